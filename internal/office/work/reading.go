package work

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/publish"
	"ortskunde/internal/office/german"
	"ortskunde/internal/textfile"
	"ortskunde/internal/wording"
	"ortskunde/internal/wording/change"
)

// Standing is how far a statement has been read.
type Standing string

// Changed and PassageChanged were confirmed in an earlier state.
const (
	Unread         Standing = "ungelesen"
	Confirmed      Standing = "bestätigt"
	Questioned     Standing = "Frage offen"
	Changed        Standing = "geändert"
	PassageChanged Standing = "Stelle geändert"
)

// GoneSort is that of a confirmed statement that has been deleted, which is a change to confirm like any other.
const GoneSort change.Sort = "gone"

// Reading is a statement beside its passage.
type Reading struct {
	publish.Checked
	Standing Standing
	// Before is the statement as it was confirmed last, if it has changed since.
	Before Confirmation

	// passage is a hash of the cited words, and empty without the document.
	passage string
}

// Heading is the statement's main words.
func (r *Reading) Heading() string {
	if len(r.Rows) == 0 || r.Rows[0].Label != "" {
		return r.Title
	}
	return r.Rows[0].Text
}

// Summary is all that it says, in one line.
func (r *Reading) Summary() string {
	parts := []string{r.Heading()}
	for i, row := range r.Rows {
		if i > 0 || row.Label != "" {
			parts = append(parts, row.Words())
		}
	}
	return wording.Dotted(parts...)
}

func (n *Network) listReadings() {
	// Drafts and procedures without a step say nothing yet. Both are errors, so this content is never packed.
	content := *n.Content
	content.Installations = slices.DeleteFunc(slices.Clone(content.Installations), func(i *card.Installation) bool { return n.Drafts[i.ID] })
	for _, installation := range content.Installations {
		installation.Procedures = slices.DeleteFunc(installation.Procedures, func(p card.Procedure) bool { return len(p.Steps) == 0 })
	}
	var check *document.Check
	if n.Readings, n.Duties = nil, nil; n.Copy != nil {
		check = n.Copy.Check(&content)
		n.Duties = check.Duties()
	}
	for _, statement := range publish.Statements(&content, check) {
		reading := &Reading{Checked: statement}
		if check != nil {
			reading.passage = hashOfWords(reading.citedText())
		}
		n.Readings = append(n.Readings, reading)
	}
	n.confirmWhatTheDeskApproved()
	n.judge()
}

func (r *Reading) citedText() (text string) {
	for _, passage := range r.Result.Passages {
		text += passage.Text + " "
	}
	return text
}

// hashOfWords is the same however the lines are broken.
func hashOfWords(text string) string {
	return cite.Hash([]byte(strings.NewReplacer(" ", "", "-", "").Replace(text)))[:12]
}

// judge gives each statement its standing, and adds those that are gone.
func (n *Network) judge() {
	n.Readings = slices.DeleteFunc(n.Readings, func(r *Reading) bool { return r.Sort == GoneSort })
	left := maps.Clone(n.State.Confirmed)
	for _, reading := range n.Readings {
		delete(left, reading.Hash)
	}
	earlier := map[change.StatementKey]change.StatementHash{}
	for _, hash := range slices.Sorted(maps.Keys(left)) {
		earlier[left[hash].Key] = hash
	}
	for _, reading := range n.Readings {
		confirmation, confirmed := n.State.Confirmed[reading.Hash]
		hash, changed := earlier[reading.Key]
		switch reading.Before = (Confirmation{}); {
		case !confirmed && changed:
			reading.Standing, reading.Before = Changed, left[hash]
			delete(left, hash)
		case !confirmed:
			reading.Standing = Unread
		case confirmation.Passage != reading.passage && confirmation.Passage != "" && reading.passage != "":
			reading.Standing = PassageChanged
		default:
			reading.Standing = Confirmed
		}
		if n.State.Questions[reading.Key] != "" {
			reading.Standing = Questioned
		}
	}
	for _, hash := range slices.Sorted(maps.Keys(left)) {
		n.addGone(hash, left[hash])
	}
}

// addGone lists a deleted statement after the others of its card, unless that is gone too.
func (n *Network) addGone(hash change.StatementHash, was Confirmation) {
	last := -1
	for i, reading := range n.Readings {
		if len(reading.Cards) == 1 && slices.Contains(was.Cards, reading.Cards[0]) && reading.Group != change.RoutesGroup && reading.Sort != change.FindingSort {
			last = i
		}
	}
	if last < 0 || was.Key.IsQuestion() {
		return
	}
	beside := n.Readings[last]
	n.Readings = slices.Insert(n.Readings, last+1, &Reading{Standing: Changed, Checked: publish.Checked{Statement: change.Statement{
		Key: change.StatementKey("gone/" + hash), Hash: hash, Sort: GoneSort, Group: beside.Group, Title: "Entfallen",
		Rows: wording.Rows{{Text: "Diese Aussage wurde gelöscht"}, {Label: "Bisher", Text: was.Text}}, Card: beside.Card, Cards: was.Cards,
	}}})
}

// Reading finds a statement, or gives nil.
func (n *Network) Reading(key change.StatementKey) *Reading {
	if i := slices.IndexFunc(n.Readings, func(r *Reading) bool { return r.Key == key }); i >= 0 {
		return n.Readings[i]
	}
	return nil
}

// ReadingAt finds the statement that an entry makes, or gives nil.
func (n *Network) ReadingAt(entry Address) *Reading {
	for _, reading := range n.Readings {
		if reading.Origin.File == n.Path(entry.File) && n.AddressOf(reading.Origin).Equal(entry) {
			return reading
		}
	}
	return nil
}

// Next gives the first statement after this one that is still to be read, going round once, or nil. After may be nil.
func (n *Network) Next(after *Reading) *Reading {
	start := slices.Index(n.Readings, after) + 1
	for i := range n.Readings {
		if next := n.Readings[(start+i)%len(n.Readings)]; next.Standing != Confirmed && next.Standing != Questioned {
			return next
		}
	}
	return nil
}

// ProblemsOf gives the errors in a statement's entry.
func (n *Network) ProblemsOf(reading *Reading) []Problem {
	return slices.DeleteFunc(slices.Clone(n.Problems), func(p Problem) bool {
		inThisFile := p.origin.File == reading.Origin.File && reading.Origin.File != ""
		return !inThisFile || p.origin != reading.Origin && (p.Entry.File == "" || !p.Entry.Equal(n.AddressOf(reading.Origin)))
	})
}

// Verdict is a reader's "Stimmt".
type Verdict struct {
	// Role is needed once.
	Role string
	// Answer answers a finding, or says why a card omits a value. Reason says why a value is right although the passage does not show it.
	Answer, Reason string
}

// Seal changes with all that a reader has before them, so that a page that is out of date confirms nothing.
func (r *Reading) Seal() string { return string(r.Hash) + r.passage }

// Confirm records a "Stimmt", and approves the cards that have nothing left to read.
func (n *Network) Confirm(reading *Reading, verdict Verdict) error {
	role := cmp.Or(textfile.Tidy(verdict.Role), n.State.Role)
	switch {
	case role == "" || strings.ContainsAny(role[:1], "=+-@"):
		return german.Refusal("Tragen Sie Ihre Funktion ein, etwa Eisenbahnbetriebsleiter. Sie steht später auf jeder freigegebenen Karte.")
	case len(n.ProblemsOf(reading)) > 0:
		return german.Refusal("Diese Aussage hat noch einen Fehler. Beheben Sie ihn erst unter „Ändern“.")
	case len(reading.Result.Omitted) > 0 && textfile.Tidy(verdict.Answer) == "":
		return german.Refusal("Eine Angabe der Unterlage fehlt auf der Karte. Ergänzen Sie sie unter „Ändern“, oder schreiben Sie dazu, warum die Rangierer sie nicht brauchen.")
	case reading.Result.Verdict == document.ValuesDiffer:
		if err := n.excuse(reading, verdict.Reason); err != nil {
			return err
		}
	}
	n.State.Role = role
	delete(n.State.Questions, reading.Key)
	maps.DeleteFunc(n.State.Confirmed, func(hash change.StatementHash, c Confirmation) bool {
		return hash == reading.Hash || c.Key == reading.Before.Key && c.Text == reading.Before.Text && !n.stands(hash)
	})
	if reading.Sort != GoneSort {
		n.State.Confirmed[reading.Hash] = reading.confirmation(strings.TrimSpace(verdict.Answer))
	}
	return cmp.Or(n.judgeAndSave(), n.Refresh())
}

func (n *Network) stands(hash change.StatementHash) bool {
	return slices.ContainsFunc(n.Readings, func(r *Reading) bool { return r.Hash == hash && r.Sort != GoneSort })
}

func (r *Reading) confirmation(answer string) Confirmation {
	return Confirmation{Key: r.Key, Passage: r.passage, Text: r.Summary(), Cards: r.Cards, Answer: answer}
}

// excuse gives the source check a reading for each value that the passage lacks, as an author would in readings/.
func (n *Network) excuse(reading *Reading, reason string) error {
	if textfile.Tidy(reason) == "" {
		return german.Refusal("Ein Wert steht so nicht in der Stelle. Ändern Sie ihn, oder schreiben Sie dazu, warum er trotzdem stimmt.")
	}
	for _, value := range reading.Result.Values {
		if value.Standing == cite.Missing {
			err := authoring.AddRow(n.Path("readings/buero.csv"), []string{"lines", "value", "reason"}, Ranges(CitedLines(reading.Citations())), value.Text, reason)
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// Ask records a question, which keeps the statement's cards from being approved until it is confirmed.
func (n *Network) Ask(reading *Reading, question string) error {
	if question = strings.TrimSpace(question); question == "" {
		return german.Refusal("Schreiben Sie dazu, was zu klären ist.")
	}
	n.State.Questions[reading.Key] = question
	return n.judgeAndSave()
}

func (n *Network) judgeAndSave() error {
	n.judge()
	if err := n.saveState(); err != nil {
		return err
	}
	return n.approveWhatIsConfirmed()
}
