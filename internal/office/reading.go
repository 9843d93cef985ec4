package office

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/office/german"
	"ortskunde/internal/office/work"
	"ortskunde/internal/wording"
	"ortskunde/internal/wording/change"
)

type readingPage struct {
	*work.Reading
	Groups []*group
	Viewer viewer
	Phone  phone
	Fields wording.Rows
	Source string
	Checks []check
	// Shared names the cards that all have this statement.
	Shared           string
	Problems         []work.Problem
	Question, Answer string
	// Lost is what the passage said when it was confirmed, and says no more.
	Lost string
	// Plan stands in for the document beside the statement of the Lageplan.
	Plan              *card.Plan
	NeedsRole, Differ bool
	Previous, Next    string
	// Resting are the statements that rest on this finding.
	Resting []*work.Reading
	// Questions is for the last page, which has no statement.
	Questions []*work.Reading
}

// group is a card, or one of the network's headings, in the list at the side.
type group struct {
	Name, State, Tone string
	Current           bool
	Readings          []*work.Reading
	// First is the first that is still to be read.
	First change.StatementKey
}

type check struct{ Text, Tone string }

func showReading(q *request) error {
	n := q.network
	reading := n.Reading(change.StatementKey(q.FormValue("a")))
	if reading == nil {
		reading = n.Next(nil)
	}
	page := readingPage{Reading: reading, Groups: groupsOf(&n.Network, reading)}
	if reading == nil {
		page.Questions = slices.DeleteFunc(slices.Clone(n.Readings), func(r *work.Reading) bool { return r.Standing != work.Questioned })
		return render(q, "read", readingTab, page)
	}
	page.Viewer, page.Phone, page.Source, page.Checks = q.viewer(reading.Result.Passages...), phoneOf(reading), sourceOf(reading), checksOf(reading)
	page.Fields, page.Problems = fieldsOf(reading), n.ProblemsOf(reading)
	page.Question = cmp.Or(q.PostFormValue("frage"), n.State.Questions[reading.Key])
	page.Answer = cmp.Or(q.PostFormValue("antwort"), n.State.Confirmed[reading.Hash].Answer, reading.Before.Answer)
	if page.Lost = n.State.Confirmed[reading.Hash].Lost; reading.Sort == change.PlanSort {
		page.Plan = n.Content.Network.Plan
	}
	page.NeedsRole, page.Differ = n.State.Role == "", reading.Result.Verdict == document.ValuesDiffer
	if i := slices.Index(n.Readings, reading); i >= 0 {
		page.Previous = readingLink(n.Readings[(i+len(n.Readings)-1)%len(n.Readings)])
		page.Next = readingLink(n.Readings[(i+1)%len(n.Readings)])
	}
	if len(reading.Cards) > 1 && reading.Card.Installation != nil && reading.Duty == nil {
		page.Shared = fmt.Sprintf("Steht genauso auf %d Karten und wird nur einmal gelesen.", len(reading.Cards))
	}
	for _, other := range n.Readings {
		rests := func(row wording.Row) bool { return string(row.Finding) == reading.ID }
		if reading.Sort == change.FindingSort && other.Duty == nil && slices.ContainsFunc(other.Crew, rests) {
			page.Resting = append(page.Resting, other)
		}
	}
	return render(q, "reading", readingTab, page)
}

func readingLink(reading *work.Reading) string { return link("gegenlesen", "a", string(reading.Key)) }

// fieldsOf leaves out the row that is the heading.
func fieldsOf(reading *work.Reading) wording.Rows {
	if len(reading.Rows) > 0 && reading.Rows[0].Label == "" {
		return reading.Rows[1:]
	}
	return reading.Rows
}

func sourceOf(reading *work.Reading) string {
	var sections, pages []string
	for _, citation := range reading.Citations() {
		if citation.Section != "" && !slices.Contains(sections, citation.Section) {
			sections = append(sections, citation.Section)
		}
	}
	for _, passage := range reading.Result.Passages {
		if len(passage.Boxes) > 0 && !slices.Contains(pages, fmt.Sprint(passage.Boxes[0].Page)) {
			pages = append(pages, fmt.Sprint(passage.Boxes[0].Page))
		}
	}
	return wording.Dotted(strings.Join(sections, "; "), wording.Prefixed("Seite ", strings.Join(pages, ", ")))
}

// checksOf colours the check's sentences, of which the gravest comes first and the matched values last.
func checksOf(reading *work.Reading) (checks []check) {
	result := reading.Result
	for _, sentence := range result.German() {
		checks = append(checks, check{sentence, "caution"})
	}
	switch {
	case result.Verdict == document.NotFound || result.Verdict == document.ValuesDiffer || len(result.Omitted) > 0:
		checks[0].Tone = "danger"
	case result.Verdict == document.Uncited:
		checks[0].Tone = "plain"
	}
	if slices.ContainsFunc(result.Values, func(v cite.Value) bool { return v.Standing == cite.Matched }) {
		checks[len(checks)-1].Tone = "good"
	}
	return checks
}

func groupsOf(n *work.Network, current *work.Reading) (groups []*group) {
	byName := map[string]*group{}
	for _, reading := range n.Readings {
		name := reading.Group
		if reading.Card.Installation != nil {
			name = string(reading.Card.ID)
		}
		if byName[name] == nil {
			byName[name] = &group{Name: reading.Group}
			groups = append(groups, byName[name])
		}
		g := byName[name]
		g.Readings, g.Current = append(g.Readings, reading), g.Current || reading == current
	}
	approved := n.Approved()
	for _, g := range groups {
		counts := map[work.Standing]int{}
		for _, reading := range g.Readings {
			if counts[reading.Standing]++; g.First == "" && reading.Standing != work.Confirmed {
				g.First = reading.Key
			}
		}
		first, left := g.Readings[0], len(g.Readings)-counts[work.Confirmed]
		switch g.First = cmp.Or(g.First, first.Key); {
		case counts[work.Questioned] > 0:
			g.State, g.Tone = counted(counts[work.Questioned], "Frage", "Fragen"), "danger"
		case counts[work.Changed]+counts[work.PassageChanged] > 0:
			g.State, g.Tone = "geändert", "caution"
		case left == 0 && first.Card.Installation != nil && approved[first.Card.ID], left == 0 && g.Name == change.NetworkGroup && approved[n.Content.Network.Approvable().ID]:
			g.State, g.Tone = "freigegeben", "good"
		case left == 0:
			g.State, g.Tone = "gelesen", "good"
		default:
			g.State, g.Tone = fmt.Sprintf("%d von %d", counts[work.Confirmed], len(g.Readings)), "plain"
		}
	}
	return groups
}

func judgeReading(q *request) error {
	n := q.network
	reading := n.Reading(change.StatementKey(q.FormValue("a")))
	if reading == nil {
		return work.ErrNoEntry
	}
	var err error
	switch verdict := q.FormValue("urteil"); {
	case verdict == "aendern":
		return q.edit(reading)
	case verdict == "frage":
		err = n.Ask(reading, q.FormValue("frage"))
	case q.FormValue("siegel") != reading.Seal():
		err = german.Refusal("Diese Aussage oder ihre Stelle hat sich inzwischen geändert und wurde nicht bestätigt. Bitte lesen Sie sie noch einmal.")
	default:
		after := n.Next(reading)
		err = n.Confirm(reading, work.Verdict{Role: q.FormValue("funktion"), Answer: q.FormValue("antwort"), Reason: q.FormValue("grund")})
		if err == nil && after != nil && after != reading {
			return q.goTo(readingLink(after))
		}
	}
	if err != nil {
		return q.again(err, showReading)
	}
	if next := n.Next(reading); next != nil {
		return q.goTo(readingLink(next))
	}
	return q.goTo("gegenlesen")
}

// edit opens a statement's form. A statement that only one card of a list has is changed in a file of that card's own.
func (q *request) edit(reading *work.Reading, pairs ...string) error {
	n := q.network
	if reading.Duty != nil {
		return q.goTo("unterlage", "a", string(reading.Key))
	}
	if c := reading.Card; c.Installation != nil && work.Listed(c.Installation) && (len(reading.Cards) == 1 || n.AddressOf(reading.Origin).File == "") {
		if _, err := n.FileOf(c.ID.Slug()); err != nil {
			return err
		}
		was := reading
		reading = nil
		for _, now := range n.Readings {
			if slices.Contains(now.Cards, c.ID) && now.Sort == was.Sort && now.Summary() == was.Summary() {
				reading = now
			}
		}
		if reading == nil {
			return q.goTo(formLink(work.Address{File: c.ID.Slug() + ".yaml"}, pairs...))
		}
	}
	if reading.Sort == change.PlanSort {
		return q.goTo("lageplan")
	}
	entry := n.AddressOf(reading.Origin)
	if entry.File == "" {
		return work.ErrNoEntry
	}
	return q.goTo(formLink(entry, append(pairs, "weiter", "gegenlesen")...))
}
