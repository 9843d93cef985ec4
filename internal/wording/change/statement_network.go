package change

import (
	"fmt"
	"slices"
	"strconv"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

// The groups of the statements that belong to no one card.
const (
	FindingsGroup = "Offene Fragen"
	NetworkGroup  = "Regeln im Netz"
	SharedGroup   = "Regeln für mehrere Anlagen"
	RoutesGroup   = "Strecken und Fahrwege"
)

func networkOccurrences(content *card.Content) []occurrence {
	n, w := content.Network, words{content.Network}
	rules := []card.ID{n.Approvable().ID}
	var all []occurrence
	add := func(group string, cards []card.ID, occurrences ...occurrence) {
		for _, o := range occurrences {
			o.Group, o.Cards, o.Card, o.owner = group, cards, card.Card{Network: n}, card.RulesSlug
			all = append(all, o)
		}
	}
	// The place of a note among its sort is part of what it says.
	notes := func(sort Sort, title string, rows wording.Rows, more ...field) (occurrences []occurrence) {
		for i, row := range rows {
			e := w.row(fmt.Sprintf("%s · %d von %d", title, i+1, len(rows)), row)
			e.fields = slices.Concat(e.fields, []field{text("Gilt", row.Label), {hidden: title + strconv.Itoa(i)}}, more)
			occurrences = append(occurrences, newOccurrence(sort, e, row.Cited).readAs(row))
		}
		return occurrences
	}
	showing := cardsShowing(content)
	for _, finding := range card.ByUrgency(content.Findings) {
		add(FindingsGroup, each(finding.Cards, refID), describeFinding(finding))
	}
	add(NetworkGroup, rules, newOccurrence(CallsSort, entry{title: "Wen anrufen", fields: append(w.whomToCall(), field{hidden: listed(n.Emergency.Contacts)})}).at(n.Origin))
	for _, contact := range n.Contacts {
		add(NetworkGroup, slices.Concat(rules, showing.contact[contact.ID]), newOccurrence(ContactSort, describeContact(contact), contact.Cited).readAs(wording.ContactRow(contact)))
	}
	add(NetworkGroup, rules, each(n.Districts, func(d card.District) occurrence { return newOccurrence(DistrictSort, w.district(d), d.Cited) })...)
	add(NetworkGroup, rules, each(n.GeneralRules, func(r card.GeneralRule) occurrence {
		return newOccurrence(RulebookSort, describeRulebook(r)).at(n.Origin)
	})...)
	add(NetworkGroup, rules, each(n.Rules, func(r card.Restriction) occurrence {
		return newOccurrence(RuleSort, w.rule(r), r.Cited).readAs(wording.Rule(r))
	})...)
	posten := notes(PostenSort, wording.PostenTitle, wording.Posten(n))
	for i, note := range n.Posten {
		posten[i].content += string(note.Arm)
	}
	add(NetworkGroup, slices.Concat(rules, showing.posten), posten...)
	add(NetworkGroup, rules, notes(AtOnceSort, "Im Notfall zuerst", wording.EmergencyLines(n.Emergency.AtOnce, ""))...)
	add(NetworkGroup, rules, notes(EmergencySort, "Im Notfall", each(n.Emergency.Steps, func(step card.Note) wording.Row {
		return wording.Row{Role: wording.Action, Text: step.Text, Ground: step.Ground}
	}))...)
	for _, event := range n.Emergency.Events {
		add(NetworkGroup, rules, notes(EventSort, event.Kind.Label(), wording.EmergencyLines(event.Steps, ""), w.contacts("Melden an", event.Contacts...))...)
	}
	if plan := n.Plan; plan != nil {
		e := describePlan(plan)
		e.fields = append(e.fields, refs("Eingetragen", each(plan.Pins, func(pin card.Pin) card.Ref { return pin.Ref })...), field{hidden: fmt.Sprint(plan.Pins)})
		add(NetworkGroup, rules, newOccurrence(PlanSort, e).at(plan.Origin))
	}
	for _, rule := range content.SharedRules {
		reach := showing.rule[rule.Shared]
		e := w.rule(rule.Restriction)
		e.fields = append(e.fields, text("Gilt für die Abläufe", listed(rule.Moves)), text("Gilt bei", listed(rule.Faults)), text("Fahrten beginnen dann mit", rule.Goto), refs("Steht auf", reach...))
		add(SharedGroup, each(reach, refID), newOccurrence(SharedRuleSort, e, rule.Cited, rule.Scope.Cited).readAs(wording.Rule(rule.Restriction)))
	}
	for _, stretch := range content.Stretches {
		e := entry{string(stretch.ID), "Abschnitt " + stretch.Name, []field{text("", stretch.Name), text("Reihenfolge", orders[stretch.Order]), refs("Anlagen", stretch.Cards...)}}
		add(RoutesGroup, each(stretch.Cards, refID), newOccurrence(StretchSort, e, stretch.Cited))
	}
	add(RoutesGroup, rules, each(content.Routes, func(route card.Route) occurrence {
		return newOccurrence(RouteSort, describeRoute(content, route), route.Cited)
	})...)
	return all
}

func refID(ref card.Ref) card.ID { return ref.ID }

func (w words) rule(r card.Restriction) entry {
	row := wording.Rule(r)
	e := w.row(row.Label, row)
	e.key, e.fields = string(r.Shared), slices.Concat(e.fields, []field{text("Art", row.Label)}, meaning(r.Meaning))
	return e
}

// CrewReadsLabel marks the row of a finding that a crew sees.
const CrewReadsLabel = "Das Personal liest"

func describeFinding(finding card.Finding) occurrence {
	fields := []field{text("", finding.Text)}
	for i, reading := range finding.Readings {
		fields = append(fields, text("Stelle "+strconv.Itoa(i+1), reading.Text))
	}
	fields = append(fields, text("Die Karte", finding.Follows), text(CrewReadsLabel, finding.Crew), refs("Betrifft", finding.Cards...))
	readings := each(finding.Readings, func(reading card.Reading) card.Cited { return reading.Cited })
	return newOccurrence(FindingSort, entry{string(finding.ID), finding.Kind.Label(), fields}, readings...).at(finding.Origin)
}

// shownOn gives the cards whose revision holds something that is written elsewhere.
type shownOn struct {
	contact map[card.ContactID][]card.ID
	rule    map[card.SharedRuleID][]card.Ref
	posten  []card.ID
}

func cardsShowing(content *card.Content) shownOn {
	on := shownOn{contact: map[card.ContactID][]card.ID{}, rule: map[card.SharedRuleID][]card.Ref{}}
	for _, installation := range content.Installations {
		named := slices.Clone(installation.ReportTo)
		for _, step := range installation.Steps() {
			if named = append(named, step.Contacts()...); step.Kind == card.Flag {
				on.posten = append(on.posten, installation.ID)
			}
		}
		for _, id := range named {
			on.contact[id] = append(on.contact[id], installation.ID)
		}
		for _, rule := range installation.Restrictions {
			on.rule[rule.Shared] = append(on.rule[rule.Shared], installation.Ref())
		}
	}
	return on
}
