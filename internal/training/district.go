package training

import (
	"cmp"
	"slices"

	"ortskunde/internal/card"
)

// districtExercises lists a district's events and its radio channel under its first card.
func (g generator) districtExercises() (exercises []Exercise) {
	if g.survey.first[g.District] != g.ID {
		return nil
	}
	emergency := g.Network.Emergency
	for _, event := range append([]card.Event{{Steps: emergency.AtOnce}}, emergency.Events...) {
		if e := g.eventExercise(event); len(e.Questions) > 0 {
			exercises = append(exercises, e)
		}
	}
	return append(exercises, g.channelExercises()...)
}

// channelExercises asks for the district's shunting channel. One that only reaches a contact is not asked: another may too.
func (g generator) channelExercises() []Exercise {
	own := g.survey.channelsIn[g.District]
	if len(own) != 1 || !firm(own[0].ground) {
		return nil
	}
	at, condition := card.Ref{ID: g.ID, Name: cmp.Or(g.District, g.Network.Name)}, joined(", ", own[0].When.Label(), own[0].Caption)
	q := newQuestion(at, joined(": ", condition, "Auf welchem Funkkanal wird in diesem Bezirk rangiert?"), string(own[0].Channel), own[0].ground)
	for _, other := range g.survey.channels.apartFrom(own[0].Channel) {
		q.offer(string(other), Wrong, "Dieser Kanal gilt an anderer Stelle im Netz.")
	}
	if !q.hasEnoughOptions() {
		return nil
	}
	return []Exercise{g.factExercise(Channel, "district", "Funkkanal", q, joined(": ", condition, "Funkkanal "+q.Answer), len(own))}
}

// eventExercise takes an event without a kind for any emergency. Its steps are told and never asked: their order may be only that of the page.
func (g generator) eventExercise(event card.Event) Exercise {
	detail, title := string(event.Kind), event.Kind.Label()
	if event.Kind == "" {
		detail, title = "emergency", "Notfall"
	}
	e, at := g.exercise(Event, detail, title), card.Ref{ID: g.ID, Name: title}
	lines := card.LinesFor(event.Steps, g.District)
	e.Situation = "Lage: " + title
	if district, _ := g.Network.District(g.District); len(lines) < len(event.Steps) || len(district.Emergency) > 0 {
		e.Situation += ", Bezirk " + g.District
	}
	var taught []any
	var cited []card.Citation
	for _, line := range lines {
		e.Facts, taught = append(e.Facts, Statement{sentences(line.Text, line.How), line.Ground}), append(taught, line.At)
		cited = including(cited, firstOf(1, line.At)...)
	}
	contacts := event.Contacts
	if len(contacts) == 0 {
		contacts = g.Network.EmergencyContacts(g.District)
	}
	// An event's own steps name whom to call, and the general contact may not be the first of them.
	// Where this card reports to a later one, the district has more than one first address.
	isShared := len(contacts) > 0 && slices.ContainsFunc(firstOf(1, g.ReportTo), func(id card.ContactID) bool { return slices.Contains(contacts[1:], id) })
	if len(contacts) > 0 && !isShared && (event.Kind == "" || len(event.Contacts) > 0) {
		first, _ := g.Network.Contact(contacts[0])
		// Who takes the district's reports is no wrong address.
		fitting := slices.Concat(contacts, firstOf(1, g.ReportTo))
		wrong := g.usualContacts(fitting)
		// The network's own contacts come before those that single cards declare.
		for _, other := range firstOf(2*mostWrong, g.Network.Contacts) {
			if !slices.Contains(fitting, other.ID) && len(wrong) < leastWrong {
				wrong = including(wrong, other.ID)
			}
		}
		// Those who are alerted later only fill up. Outside the first one's hours, the next would be right.
		if len(wrong) < leastWrong && len(first.Hours.Spans) == 0 {
			wrong = slices.Concat(contacts[1:], wrong)
		}
		q := g.contactQuestion("Wer ist laut Karte zuerst zu verständigen?", first.ID, wrong, local(card.Cited{At: slices.Concat(cited, first.At)}))
		if q.At = at; q.hasEnoughOptions() {
			e.Questions, e.Facts = append(e.Questions, q), append(e.Facts, Statement{joined(", Funk ", "Verständigen: "+first.Name, first.In(g.District).Radio.Channel), q.Ground})
			taught = append(taught, first.ID)
		}
	}
	e.Pattern = patternOf(Event, event.Kind, taught)
	return e
}
