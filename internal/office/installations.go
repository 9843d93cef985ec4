package office

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/pattern"
	"ortskunde/internal/office/work"
	"ortskunde/internal/wording"
)

type installationsPage struct {
	Problems           []listedProblem
	Cards              []listedCard
	Patterns           []pattern.Pattern
	Lists              []*entryList
	OtherCard, Network string
	NeedsContact       string
}

type listedProblem struct {
	work.Problem
	// Link is empty where no form can mend it.
	Link string
}

type listedCard struct {
	card.Entry
	Where, State, Tone string
	// Patterns are those that fit a draft.
	Patterns []pattern.Pattern
	// From is the pattern whose answers can still be corrected.
	From pattern.ID
}

func problemsOf(n *work.Network) (listed []listedProblem) {
	for _, problem := range n.Problems {
		next := listedProblem{Problem: problem}
		if problem.Entry.File != "" {
			next.Link = formLink(problem.Entry, "weiter", "anlagen")
		}
		listed = append(listed, next)
	}
	return listed
}

func showInstallations(q *request) error {
	n := &q.network.Network
	network, back := n.Content.Network, []string{"weiter", "anlagen"}
	page := installationsPage{
		Problems: problemsOf(n), Patterns: pattern.All, Network: formLink(networkList()), OtherCard: addLink(work.Address{File: "neu.yaml"}),
	}
	if len(network.Contacts) == 0 {
		page.NeedsContact = addLink(networkList("contacts"), back...)
		page.Problems = slices.DeleteFunc(page.Problems, func(p listedProblem) bool { return slices.Contains(p.Keys, "report_to") })
	}
	approved := n.Approved()
	for _, installation := range n.Content.Installations {
		listed := listedCard{Entry: installation.Entry, Where: wording.Whereabouts(installation.Entry), State: "zu lesen", Tone: "plain"}
		switch id := installation.ID; {
		case n.Drafts[id]:
			listed.State, listed.Tone = "Entwurf", "caution"
			listed.Patterns = slices.DeleteFunc(slices.Clone(pattern.All), func(p pattern.Pattern) bool { return p.Kind != installation.Kind })
		case slices.ContainsFunc(n.Problems, func(p work.Problem) bool { return p.Card == id }):
			listed.State, listed.Tone = "Fehler", "danger"
		case approved[id]:
			listed.State, listed.Tone = "freigegeben", "good"
		}
		if description, described := n.DescriptionOf(installation.ID.Slug()); described {
			listed.From = description.Pattern
		}
		page.Cards = append(page.Cards, listed)
	}
	add := func(label, one string, to work.Address, entries []option) {
		page.Lists = append(page.Lists, &entryList{Label: label, Entries: entries, Add: []option{{addLink(to, back...), one}}})
	}
	at := func(origin card.Origin, name string) option {
		return option{formLink(n.AddressOf(origin), back...), shortened(name)}
	}
	add("Kontakte", "Kontakt", networkList("contacts"), optionsOf(network.Contacts, func(c card.Contact) option { return at(c.Origin, c.Name) }))
	add("Regeln im ganzen Netz", "Regel im ganzen Netz", networkList("rules"), optionsOf(network.Rules, func(r card.Restriction) option { return at(r.Origin, r.Text) }))
	if network.Format >= authoring.Format {
		add("Regeln für mehrere Anlagen", "Regel mit Geltungsbereich", sharedRules, optionsOf(n.Content.SharedRules, func(r card.SharedRule) option { return at(r.Origin, r.Text) }))
		add("Strecken", "Strecke", work.Address{File: "stretches/strecken.yaml"}, optionsOf(n.Content.Stretches, func(s card.Stretch) option { return at(s.Origin, s.Name) }))
	}
	add("Fahrwege", "Fahrweg", work.Address{File: "routes/neu.yaml"}, optionsOf(n.Content.Routes, func(r card.Route) option { return at(r.Origin, r.Name) }))
	add("Posten", "Posten-Hinweis", networkList("posten"), optionsOf(network.Posten, func(p card.PostenNote) option { return at(p.Origin, p.Text) }))
	emergency := optionsOf(network.EmergencyContacts(""), func(id card.ContactID) option {
		contact, _ := network.Contact(id)
		return option{formLink(networkList()), "Im Notfall rufen: " + contact.Name}
	})
	add("Notfall", "Schritt im Notfall", networkList("emergency", "steps"), append(emergency, optionsOf(network.Emergency.Steps, func(s card.Note) option { return at(s.Origin, s.Text) })...))
	return render(q, "installations", installationsTab, page)
}

func editCard(q *request) error {
	file, err := q.network.FileOf(q.FormValue("karte"))
	if err != nil {
		return err
	}
	return q.goTo(formLink(work.Address{File: file}))
}

func removeCard(q *request) error {
	c := q.network.Card(q.FormValue("karte"))
	if err := q.network.RemoveCard(q.FormValue("karte"), q.FormValue("grund")); err != nil {
		return err
	}
	q.tell("%s ist entfernt. Die Karte liegt noch im Ordner buero/entfernt.", c.Name)
	return q.goTo("anlagen")
}
