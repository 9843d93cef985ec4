package office

import (
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/office/german"
	"ortskunde/internal/office/work"
	"ortskunde/internal/wording/change"
)

type copyPage struct {
	*work.Network
	Viewer  viewer
	Trouble string
	// Cited counts the statements with a citation.
	Cited, Found, Again int
	Differing, Missing  []*work.Reading
	Open, Waived        []listedDuty
	// Duty is the one that was picked, if any.
	Duty *listedDuty
	// Asked is the statement that led here, if a card cites the duty already.
	Asked *work.Reading
	Cards []option
}

type listedDuty struct {
	document.Duty
	Number string
}

func showCopy(q *request) error {
	n := q.network
	page := copyPage{Network: &n.Network, Cards: cardOptions(n.Content)}
	if n.CopyError != nil {
		page.Trouble = german.Error(n.CopyError)
	}
	for _, reading := range n.Readings {
		switch reading.Result.Verdict {
		case document.Found:
			page.Found++
		case document.ValuesDiffer:
			page.Found, page.Differing = page.Found+1, append(page.Differing, reading)
		case document.NotFound:
			page.Missing = append(page.Missing, reading)
		}
		if reading.Standing == work.PassageChanged || reading.Standing == work.Changed {
			page.Again++
		}
	}
	page.Cited = page.Found + len(page.Missing)
	var marked document.Passage
	for i, duty := range n.Duties {
		listed := listedDuty{duty, strconv.Itoa(i)}
		if duty.Waiver == "" {
			page.Open = append(page.Open, listed)
		} else {
			page.Waived = append(page.Waived, listed)
		}
		if q.FormValue("pflicht") == listed.Number {
			page.Duty, marked.Boxes = &listed, duty.Boxes
		}
	}
	if reading := n.Reading(change.StatementKey(q.FormValue("a"))); reading != nil && reading.Duty != nil {
		page.Duty, page.Asked, marked.Boxes = &listedDuty{Duty: *reading.Duty}, reading, reading.Duty.Boxes
	}
	page.Viewer = q.viewer(marked)
	return render(q, "copy", copyTab, page)
}

func takeCopy(q *request) error {
	dropped, err := q.uploads("datei")
	var date card.Date
	if typed := q.FormValue("stand"); err == nil && typed != "" {
		date, err = authoring.ParseDate(typed)
	}
	if err == nil {
		err = q.network.TakeCopy(dropped[0].name, dropped[0].content, date)
	}
	if err != nil {
		return q.again(err, showCopy)
	}
	q.tell("„%s“ ist eingelesen.", dropped[0].name)
	return q.goTo("unterlage")
}

func adoptCopy(q *request) error {
	date, err := authoring.ParseDate(q.FormValue("stand"))
	if err == nil {
		err = q.network.AdoptCopy(date)
	}
	if err != nil {
		return q.again(err, showCopy)
	}
	q.tell("Die Karten verweisen jetzt auf Ihr PDF.")
	return q.goTo("unterlage")
}

// decideDuty knows a duty by its words too, since its number changes with every card.
func decideDuty(q *request) error {
	n := q.network
	var duty document.Duty
	onward := "unterlage"
	if reading := n.Reading(change.StatementKey(q.FormValue("a"))); reading != nil && reading.Duty != nil {
		duty, onward = *reading.Duty, "gegenlesen"
	} else if number, _ := strconv.Atoi(q.FormValue("pflicht")); number >= 0 && number < len(n.Duties) {
		duty = n.Duties[number]
	}
	if duty.Text == "" || duty.Text != q.FormValue("text") {
		return work.ErrNoEntry
	}
	lines, err := n.LinesOf(duty)
	var list work.Address
	proposed := []string{"vor.at", lines, "vor.text", proposedText(duty), "weiter", onward}
	switch where := q.FormValue("wohin"); {
	case err != nil:
	case where == "netz":
		list = networkList("rules")
	case where == "mehrere":
		list = sharedRules
	case where == "notfall":
		list = networkList("emergency", "steps")
	case where == "posten":
		list = networkList("posten")
	case where == "ablauf":
		return editCard(q)
	case where == "karte" && len(workedAsOne(n.Content, q.FormValue("karte"))) > 1:
		list = sharedRules
		for _, slug := range workedAsOne(n.Content, q.FormValue("karte")) {
			proposed = append(proposed, "vor.scope.cards", slug)
		}
	case where == "karte":
		list.Path = []string{"restrictions"}
		list.File, err = n.FileOf(q.FormValue("karte"))
	default:
		err = n.Waive(duty, q.FormValue("grund"))
	}
	if err != nil {
		return q.again(err, showCopy)
	}
	if list.File != "" {
		return q.goTo(addLink(list, proposed...))
	}
	q.tell("Der Grund ist festgehalten.")
	if next := slices.IndexFunc(n.Duties, func(d document.Duty) bool { return d.Waiver == "" }); next >= 0 {
		return q.goTo("unterlage", "pflicht", strconv.Itoa(next))
	}
	return q.goTo("unterlage")
}

// proposedText is empty for a sentence so long that the source check would refuse it as copied.
func proposedText(duty document.Duty) string {
	if len(strings.Fields(duty.Text)) >= cite.CopiedRun {
		return ""
	}
	return duty.Text
}

// workedAsOne gives a card and those that print the same procedures, all of which need a rule about them.
func workedAsOne(content *card.Content, slug string) (slugs []string) {
	id := card.NewID(content.Network.ID, slug)
	if own := content.ByID()[id]; own != nil && own.JointWith.ID != "" {
		slugs = append(slugs, own.JointWith.ID.Slug())
	}
	for _, installation := range content.Installations {
		if (installation.ID == id || installation.JointWith.ID == id) && !slices.Contains(slugs, installation.ID.Slug()) {
			slugs = append(slugs, installation.ID.Slug())
		}
	}
	return slugs
}
