package change

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

var stepKinds = map[card.StepKind]string{
	card.Choose: "Auswahl", card.Do: "Bedienen", card.Observe: "Beobachten", card.Flag: "Posten",
	card.Proceed: "Befahren", card.Call: "Anruf", card.Stop: "Halt",
}

var outcomes = map[card.Outcome]string{card.Fault: "Störung", card.Wait: "warten", card.Divert: "anderes prüfen"}

// step compares the rows that a crew reads, and then where the step leads. What it only repeats of a control, a contact,
// an item or a rule is told once, there.
func (w cardWords) step(p card.Procedure, s *card.Step) entry {
	var deadline card.Deadline
	if s.Deadline != nil {
		deadline = *s.Deadline
	}
	fields := []field{text("", s.Text), text("Art", stepKinds[s.Kind])}
	rows := wording.Step(card.Card{Installation: w.card, Network: w.network}, s)
	for _, role := range []wording.Role{
		wording.Condition, wording.Question, wording.Then, wording.Warning, wording.Check, wording.Limit,
		wording.Otherwise, wording.Staff, wording.How, wording.Who, wording.Say, wording.Why,
	} {
		own := slices.DeleteFunc(rows.Of(role), func(row wording.Row) bool { return len(row.At) > 0 })
		fields = append(fields, text(string(role), strings.Join(each(own, func(row wording.Row) string { return row.Text }), "; ")))
	}
	return entry{string(s.ID), "Ablauf „" + p.Title + "“, Schritt „" + s.Text + "“", slices.Concat(fields, []field{
		amount("Spätestens nach", s.Within), amount("Frühestens nach", s.NotBefore), text("Gezählt ab", s.Since), text("Frist", wording.Deadline(s)),
		refs("Gestört ist dann", cmp.Or(s.Failure, &card.Failure{}).About...),
		flag("Während der Fahrt", s.Moving), flag("Schaltet beim Befahren selbst ein", s.Automatic), w.options(p.ID, s.Options),
		text("Bedienstelle", s.Control), flag("Danach nicht mehr befahren", s.Revokes), text("Zweite Bedienstelle", s.ThenControl),
		text("Bei Nein", outcomes[s.IfNot]), text("Antwort", s.Yes), text("Gegenantwort", s.No), refs("Sichert", s.Secures...),
		refs("Befährt", s.Passes...), text("Ohne Sicherung", listed(s.Unguarded)),
		w.target("Frist gezählt ab", p.ID, deadline.CountedFrom), w.target("Wenn zu spät", p.ID, deadline.Late),
		w.contacts("Ansprechen", s.Contacts()...), flag("Wartet auf Zustimmung", s.Asks),
		text("Setzt voraus", listed(s.Requires)), text("Danach gilt", listed(s.Sets)), text("Danach gilt nicht mehr", listed(s.Clears)),
		text("Sonst gilt", listed(s.SetsOnNo)), w.items("Lässt offen", s.Opens), w.items("Erledigt", s.Closes),
		w.target("Weiter mit", p.ID, s.Next), w.target("Sonst weiter mit", p.ID, s.Else),
	}, w.ground(s.Ground))}
}

// target names a step so that no other of the card reads the same.
func (w cardWords) target(name string, from card.ProcedureID, id card.StepID) field {
	step := w.card.Step(id)
	if step == nil {
		return text(name, map[card.StepID]string{card.End: "Ende"}[id])
	}
	procedure := w.card.Procedure(id.Procedure())
	words := step.Text
	twins := slices.DeleteFunc(slices.Clone(procedure.Steps), func(other card.Step) bool { return other.Text != step.Text })
	if i := slices.IndexFunc(twins, func(twin card.Step) bool { return twin.ID == id }); i > 0 {
		words += fmt.Sprintf(" (%d. Mal)", i+1)
	}
	if procedure.ID != from {
		words += " (" + procedure.Title + ")"
	}
	return field{name: name, value: words, target: string(id)}
}

func (w cardWords) options(from card.ProcedureID, options []card.Option) field {
	all := field{name: "Fälle"}
	for _, option := range options {
		own := joined(" ", option.Text, map[bool]string{true: "(üblich)"}[option.Usual])
		if len(option.Sets) > 0 {
			own += " (dann gilt " + listed(option.Sets) + ")"
		}
		all.value = joined("; ", all.value, own+" → "+w.target("", from, option.Next).value)
		all.target += own + " → " + string(option.Next) + "\n"
	}
	return all
}

func (w cardWords) items(name string, ids []card.ItemID) field {
	return field{name: name, target: listed(ids), value: listed(each(ids, func(id card.ItemID) string {
		item, _ := w.card.Item(id)
		return item.Text + " (" + item.Installation.Name + ")"
	}))}
}
