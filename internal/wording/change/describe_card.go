package change

import (
	"cmp"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

// cardWords puts into the crew's words what belongs to a card.
type cardWords struct {
	words
	card *card.Installation
}

var positions = map[card.Position]string{card.Before: "davor", card.BothSides: "beidseitig", card.AtHut: "am Schalthaus"}

func describeCard(c card.Card) []group {
	w := cardWords{words{c.Network}, c.Installation}
	var unguarded []card.Note
	if c.NeedsNoSecuring != nil {
		unguarded = append(unguarded, *c.NeedsNoSecuring)
	}
	return append([]group{
		one(w.head()...),
		groupOf("restrictions", c.Restrictions, w.restriction),
		groupOf("facts", c.Facts, w.fact),
		groupOf("keys", c.Keys, describeKey),
		groupOf("stretches", c.Stretches, func(on card.OnStretch) entry {
			return entry{string(on.ID), "Liegt an " + on.Name, []field{text("", on.Name), text("Reihenfolge", orders[on.Order]), refs("Davor", on.Before), refs("Danach", on.After)}}
		}),
		groupOf("controls", c.Controls, describeControl),
		groupOf("indicators", c.Indicators, describeIndicator),
		groupOf("proofs", c.SecuredWhen, describeProof),
		groupOf("unguarded", unguarded, w.unguarded),
		groupOf("preconditions", c.Preconditions, describePrecondition),
		groupOf("items", c.Items, w.item),
		groupOf("neighbours", c.Neighbours, describeNeighbour),
		groupOf("pictures", c.Pictures, describePicture),
		groupOf("procedures", c.Procedures, w.procedure),
		// "Störung" offers it first.
		groupOf("faults", c.ProceduresOf(card.FaultProcedure)[:min(1, len(c.ProceduresOf(card.FaultProcedure)))], func(p *card.Procedure) entry {
			return entry{"usual", "Übliche Störung", []field{{value: p.Title, target: string(p.ID)}}}
		}),
	}, each(c.Procedures, func(p card.Procedure) group {
		return groupOf("steps of "+string(p.ID), p.Steps, func(step card.Step) entry { return w.step(p, &step) })
	})...)
}

func (w cardWords) head() []field {
	c := w.card
	return []field{
		text("Name", c.Name), text("Zustand", c.Status.Label()), text("Art", c.Kind.Label()), text("Auch genannt", listed(c.Aliases)),
		text("Bezirk", c.District), text("Ort", c.Place), text("Gleis", c.Track), text("km", c.Km),
		w.contacts("Störungen melden an", c.ReportTo...), refs("Gemeinsam bedient mit", c.JointWith),
	}
}

func (w cardWords) fact(f card.Fact) entry {
	fact := w.row(f.Label, wording.FactRow(f))
	fact.key, fact.fields = f.Label, append(fact.fields, meaning(f.Meaning)...)
	return fact
}

func (w cardWords) unguarded(note card.Note) entry {
	return w.row("Ohne Sicherung", wording.Row{Text: note.Text, Ground: note.Ground})
}

func describeKey(k card.KeyNote) entry {
	return entry{string(k.Name), "Schlüssel " + string(k.Name), []field{text("", k.Name), text("Liegt", k.Kept), flag("Wird an der Anlage frei", k.Captive)}}
}

func describeProof(p card.Proof) entry {
	return entry{"", "Gesichert, wenn", []field{text("", p.See.String())}}
}

func describeNeighbour(n card.Neighbour) entry {
	return entry{string(n.ID), "In der Nähe: " + n.Name, []field{refs("", n.Ref), text("Lage", n.Where), flag("Kein Platz zum Halten dazwischen", n.OnePassage)}}
}

func describePicture(p card.Picture) entry {
	return entry{"", "Bild", []field{text("", p.Caption), {name: "„" + p.Caption + "“", hidden: p.SHA256}}}
}

func (w cardWords) restriction(r card.Restriction) entry {
	row := wording.RuleOn(w.card, r)
	e := w.row(row.Label, row)
	e.key = string(r.Shared)
	e.fields = slices.Concat(e.fields, meaning(r.Meaning), []field{w.target("Fahrten beginnen dann mit", "", r.Goto), text("Gilt bei", listed(r.Faults))})
	if r.Shared != "" {
		e.fields = append(e.fields, text("Art", row.Label))
	}
	return e
}

// meaning gives the typed values that a crew sees apart from the words. The topic decides where a rule shows.
func meaning(m card.Meaning) []field {
	topic := text("Thema", m.Topic.Label())
	if m.Topic == "" {
		topic.value = ""
	}
	return []field{
		topic, text("Höchstens", m.Speed), amount("Nutzlänge", m.Length), amount("Neigung", m.Gradient), text("Funkkanal", m.Channel),
		text("Gilt für", m.Caption), text("Grundstellung", m.Normal), text("Sicherung", m.Securing.Label()),
		text("Abstellen", map[card.Parking]string{card.ParkingAllowed: "ja", card.ParkingBanned: "nein"}[m.Parking]),
	}
}

func describeControl(c card.Control) entry {
	return entry{string(c.Label), "Bedienstelle " + string(c.Label), []field{
		text("", c.Label), text("Bezeichnung", c.Title), text("Schlüssel", c.Key), text("Ort", c.Place), text("Lage", positions[c.Position]),
		text("Bedienung", c.How), text("Wirkung", c.Effect), flag("Hebt die Sicherung auf", c.Revokes),
		flag("Nicht rückgängig zu machen", c.Irreversible),
	}}
}

func describeIndicator(i card.Indicator) entry {
	types := map[card.IndicatorType]string{card.LampIndicator: "Lampe", card.SignalIndicator: "Signal", card.StateIndicator: "Keine Lampe: Die Rangierer sehen ihre Lage an"}
	return entry{string(i.Label), "Anzeige " + string(i.Label), []field{
		text("", i.Label), text("Bezeichnung", i.Title), text("Art", types[i.Type]), text("Ort", i.Place), text("Lage", positions[i.Position]),
		text("Kein Nachweis", strings.Join(each(i.Means, func(m card.AspectMeaning) string { return m.Aspect.String() + ": " + outcomes[m.Means] }), "; ")),
	}}
}

func describePrecondition(p card.Precondition) entry {
	return entry{"", "Reihenfolge", []field{
		text("", p.Text), text("Grund", p.Why), text("Gilt vor", cmp.Or(string(p.BeforeControl), stepKinds[p.BeforeKind])),
		text("Zuerst", strings.ReplaceAll(listed(p.NeedsOneOf), ", ", " oder ")), text("Gilt in", listed(p.Within)),
	}}
}

func (w cardWords) item(item card.Item) entry {
	closer := text("Erledigt durch", joined(" ", string(item.ClosedBy.Installation), string(item.ClosedBy.Procedure)))
	closer.target = closer.value
	if procedure := w.card.Procedure(item.ClosedBy.Procedure); procedure != nil && item.ClosedBy.Installation == w.card.ID {
		closer.value = procedure.Title
	}
	return entry{string(item.ID), "Offener Punkt, an den die App nach der Bedienung erinnert", []field{text("", item.Text), text("Erledigt, wenn", item.Close), refs("An", item.Installation), closer}}
}

func (w cardWords) procedure(p card.Procedure) entry {
	kinds := map[card.ProcedureKind]string{
		card.MoveProcedure: "Fahrt", card.FaultProcedure: "Störung", card.CancelProcedure: "Abbruch", card.CloseProcedure: "Abschluss", card.PartProcedure: "Teilablauf",
	}
	return entry{string(p.ID), "Ablauf „" + p.Title + "“", []field{
		text("", p.Title), text("Art", kinds[p.Kind]), text("Von", p.From), text("Nach", p.To), text("Gleis", p.Track),
		text("Gilt", p.When.Label()), text("Ereignis", p.Event.Label()), refs("Betrifft", p.About...), w.target("Beginnt mit", p.ID, p.First()),
	}}
}

// refs changes when other cards are named. A card's new name is told on that card.
func refs(name string, list ...card.Ref) field {
	names := card.Names(list)
	if last := len(list) - 1; last > 1 {
		names = listed(each(list[:last], func(ref card.Ref) string { return ref.Name })) + " und " + list[last].Name
	}
	return field{name: name, value: names, target: listed(each(list, func(ref card.Ref) card.ID { return ref.ID }))}
}
