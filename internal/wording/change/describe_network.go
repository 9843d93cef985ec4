package change

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

// words puts into the crew's words what belongs to a network.
type words struct{ network *card.Network }

func describeNetwork(content *card.Content) []group {
	n := content.Network
	w := words{n}
	events := each(n.Emergency.Events, func(event card.Event) group {
		g := w.rows(event.Kind.Label(), wording.EmergencyLines(event.Steps, ""))
		g.entries = append(g.entries, entry{"contacts", event.Kind.Label(), []field{w.contacts("Melden an", event.Contacts...)}})
		return g
	})
	var plans []*card.Plan
	var pins []card.Pin
	if n.Plan != nil {
		plans, pins = append(plans, n.Plan), n.Plan.Pins
	}
	posten, arms := w.rows("Sicherung durch Posten", wording.Posten(n)), map[card.Arm]string{card.ArmUp: "Arm hoch", card.ArmOut: "Arm seitlich"}
	for i, note := range n.Posten {
		posten.entries[i].fields = append(posten.entries[i].fields, text("Bild", arms[note.Arm]))
	}
	return append([]group{
		one(w.networkHead()...),
		groupOf("contacts", n.Contacts, describeContact),
		groupOf("districts", n.Districts, w.district),
		groupOf("rules", n.Rules, func(r card.Restriction) entry {
			rule := w.row("Regel im Netz ("+r.Kind.Label()+")", wording.Rule(r))
			rule.fields = append(rule.fields, meaning(r.Meaning)...)
			return rule
		}),
		posten,
		w.rows("Im Notfall", each(n.Emergency.Steps, func(step card.Note) wording.Row { return wording.Row{Text: step.Text, Ground: step.Ground} })),
		w.rows("Im Notfall zuerst", wording.EmergencyLines(n.Emergency.AtOnce, "")),
		groupOf("rulebooks", n.GeneralRules, describeRulebook),
		groupOf("plan", plans, describePlan),
		groupOf("pins", pins, describePin),
		groupOf("routes", content.Routes, func(route card.Route) entry { return describeRoute(content, route) }),
	}, events...)
}

func (w words) networkHead() []field {
	n := w.network
	makers := map[card.Provenance]string{card.ModelTranscribed: "einem KI-Modell", card.ByOperator: "dem Betreiber"}
	return slices.Concat([]field{
		text("Name", n.Name), text("Betreiber", n.Operator), text("Zeitzone", n.Zone), text("Feiertage wie in", n.State),
		text("Karten von", makers[n.Provenance]), text("Abgleich fällig bis", n.ReviewBy.German()),
		text("Unterlage", n.Document.Title), text("Stand der Unterlage", n.Document.Date.German()),
	}, w.whomToCall())
}

func (w words) whomToCall() []field {
	return []field{w.contacts("Störungen melden an", w.network.ReportTo...), w.contacts("Im Notfall rufen", w.network.EmergencyContacts("")...)}
}

func (w words) district(d card.District) entry {
	return entry{d.Name, "Bezirk " + d.Name, []field{
		text("", d.Name), w.contacts("Störungen melden an", d.ReportTo...), w.contacts("Im Notfall rufen", d.Emergency...),
	}}
}

func describePlan(plan *card.Plan) entry {
	return entry{"plan", "Lageplan", []field{text("", plan.Caption), {name: "Bild", hidden: plan.SHA256}}}
}

func describePin(pin card.Pin) entry {
	place := strings.ReplaceAll(fmt.Sprintf("%g %% von links, %g %% von oben", pin.X, pin.Y), ".", ",")
	return entry{string(pin.ID), "Im Lageplan: " + pin.Name, []field{refs("", pin.Ref), text("Stelle", place)}}
}

func describeRulebook(r card.GeneralRule) entry {
	return entry{string(r.ID), "Regelwerk " + r.Name, []field{text("", r.Name), text("Ausgabe", r.Edition), text("Anmerkung", r.Note)}}
}

func describeContact(c card.Contact) entry {
	return entry{string(c.ID), "Kontakt " + c.Name, []field{
		text("", c.Name), text("Aufgabe", c.Role), text("Telefon", phones(c)), text("Funkkanal", c.Radio.Channel),
		text("Funkkanal je Bezirk", strings.Join(each(slices.Sorted(maps.Keys(c.Channels)), func(d string) string { return d + " " + string(c.Channels[d]) }), ", ")),
		text("Rufname", c.Radio.CallSign), text("Besetzt", c.Hours.String()), text("Hinweis", c.Note),
	}}
}

func phones(c card.Contact) string {
	return listed(each(c.Phones, func(phone card.Phone) string { return phone.Display }))
}

var orders = map[card.Order]string{card.ByKm: "nach km", card.AsStated: "laut Unterlage", card.OrderUnknown: "unbekannt"}

func describeRoute(content *card.Content, route card.Route) entry {
	cards := content.ByID()
	stops := field{name: "Anlagen"}
	for _, stop := range route.Stops {
		name := stop.Name
		if installation := cards[stop.ID]; installation != nil && installation.Procedure(stop.Procedure) != nil {
			name += " (" + installation.Procedure(stop.Procedure).Title + ")"
		}
		stops.value = joined(" → ", stops.value, name)
		stops.target += string(stop.ID) + "?" + string(stop.Procedure) + " "
	}
	return entry{string(route.ID), "Strecke " + route.Name, []field{text("", route.Name), text("Reihenfolge", orders[route.Order]), text("Ab", route.From), text("Rückfahrt", route.Return), stops}}
}

// contacts changes when others are named. A contact's own changes are told once, for the network.
func (w words) contacts(name string, ids ...card.ContactID) field {
	names := each(ids, func(id card.ContactID) string {
		contact, _ := w.network.Contact(id)
		return joined(" ", cmp.Or(contact.Name, string(id)), phones(contact))
	})
	return field{name: name, value: strings.Join(names, ", dann "), target: listed(ids)}
}

func (w words) row(title string, row wording.Row) entry {
	return entry{title: title, fields: append([]field{text("", row.Text)}, w.ground(row.Ground)...)}
}

// rows is for notes whose order matters.
func (w words) rows(title string, rows wording.Rows) group {
	return groupOf(title, rows, func(row wording.Row) entry { return w.row(joined(", ", title, row.Label), row) }).ordered(title + ", Reihenfolge")
}

func (w words) ground(ground card.Ground) []field {
	rule, _ := w.network.GeneralRule(ground.Rule)
	basis := field{name: "Grundlage", value: joined(": ", ground.Basis.Label(), rule.Name), target: string(ground.Basis) + " " + string(ground.Rule)}
	return []field{basis, text("Unklar in der Unterlage", ground.Doubt)}
}
