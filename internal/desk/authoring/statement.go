package authoring

import (
	"cmp"
	"fmt"
	"strings"

	"ortskunde/internal/card"
)

func (n *networkReader) fact(entry factEntry) card.Fact {
	meaning := n.meaning(entry.meaningEntry)
	value := entry.Value
	if typed := quantities(meaning); !value.given() && len(typed) == 1 {
		value = scalar{typed[0].mark, entry.Origin}
	}
	value.text = cmp.Or(value.text, string(meaning.Normal))
	if !value.given() {
		n.add(entry.Origin, "value is missing: give the value, or write nicht angegeben")
	}
	return card.Fact{Label: entry.Label.text, Value: n.withQuantities(value, meaning), Ground: n.ground(entry.groundEntry), Meaning: meaning}
}

func (n *networkReader) restriction(entry restrictionEntry) card.Restriction {
	rule := card.Restriction{
		Kind: card.RestrictionKind(entry.Kind.text), Note: n.note(entry.noteEntry), Meaning: n.meaning(entry.meaningEntry),
		Goto: card.StepID(entry.Goto.text), Faults: texts[card.ProcedureID](split(entry.Faults)),
		Moves: texts[card.ProcedureID](split(entry.Moves)), BeforeTrip: entry.BeforeTrip.yes(),
	}
	rule.Text = n.withQuantities(entry.Text, rule.Meaning)
	if rule.Kind != card.WhileFaulty && (entry.Goto.given() || len(entry.Faults) > 0) {
		n.add(entry.Origin, "goto and faults belong only on a while_faulty restriction: remove them")
	}
	if rule.Parking != "" && (rule.Parking == card.ParkingBanned) != (rule.Kind == card.Ban) && (rule.Kind == card.Ban || rule.Kind == card.Info) {
		n.add(entry.Origin, "parking: %s contradicts kind: %s: a ban on parking is a ban, and leave to park is none", rule.Parking, rule.Kind)
	}
	if n.format > 1 && rule.Topic == "" {
		rule.Topic = map[card.RestrictionKind]card.Topic{card.SpeedLimit: card.OnSpeed, card.WhileFaulty: card.OnFaults}[rule.Kind]
		if rule.Topic == "" {
			n.add(entry.Origin, "topic is missing: %s", oneOf(card.Topics))
		}
	}
	return n.withDays(rule, entry)
}

// withDays keeps a dated rule's values in its words alone: a tile, a list or an exercise would show them without the days.
func (n *networkReader) withDays(rule card.Restriction, entry restrictionEntry) card.Restriction {
	rule.FirstDay, rule.LastDay = parsed(n.report, entry.FirstDay, ParseDate), parsed(n.report, entry.LastDay, ParseDate)
	switch {
	case rule.Days == card.Days{}:
		return rule
	case rule.Kind == card.WhileFaulty:
		n.add(entry.Origin, "a while_faulty rule holds whenever there is a fault: remove first_day and last_day")
	case rule.LastDay != "" && rule.LastDay < rule.FirstDay:
		n.add(entry.LastDay.origin, "last_day is before first_day: swap them")
	}
	rule.Meaning = card.Meaning{Topic: rule.Topic, When: rule.When}
	return rule
}

// meaning gives a typed value the topic that it implies.
func (n *networkReader) meaning(entry meaningEntry) card.Meaning {
	meaning := card.Meaning{
		Topic: card.Topic(entry.Topic.text), When: card.Situation(entry.When.text), Caption: entry.Caption.text,
		Speed: parsed(n.report, entry.Speed, card.ParseSpeed), Length: parsed(n.report, entry.Length, card.ParseMetres),
		Gradient: parsed(n.report, entry.Gradient, card.ParsePermille), Channel: card.Channel(entry.Channel.text),
		Parking: card.Parking(entry.Parking.text), Normal: card.Side(entry.Normal.text), Securing: card.Securing(entry.Securing.text),
	}
	implies := func(value scalar, topic card.Topic) {
		if value.given() {
			meaning.Topic = cmp.Or(meaning.Topic, topic)
		}
	}
	implies(entry.Speed, card.OnSpeed)
	implies(entry.Length, card.OnLength)
	implies(entry.Gradient, card.OnGradient)
	implies(entry.Channel, card.OnRadio)
	implies(entry.Parking, card.OnParking)
	implies(entry.Normal, card.OnNormalPosition)
	implies(entry.Securing, card.OnSecuring)
	return meaning
}

// quantity is a typed value, with the mark that stands for it in a text.
type quantity struct{ mark, words string }

func quantities(m card.Meaning) (given []quantity) {
	add := func(isGiven bool, mark, words string) {
		if isGiven {
			given = append(given, quantity{mark, words})
		}
	}
	add(m.Speed != "", "{speed}", string(m.Speed))
	add(m.Length > 0, "{length}", m.Length.String())
	add(m.Gradient > 0, "{gradient}", m.Gradient.String())
	add(m.Channel != "", "{channel}", string(m.Channel))
	return given
}

// withQuantities puts each typed value into the text, so that a number is written once and cannot disagree with itself.
func (n *networkReader) withQuantities(text scalar, meaning card.Meaning) string {
	filled := text.text
	for _, q := range quantities(meaning) {
		if !strings.Contains(filled, q.mark) && text.given() {
			n.add(text.origin, "the text does not show %s: write %s where it stands", q.words, q.mark)
		}
		filled = strings.ReplaceAll(filled, q.mark, q.words)
	}
	for _, mark := range []string{"{speed}", "{length}", "{gradient}", "{channel}"} {
		if n.format > 1 && strings.Contains(filled, mark) {
			n.add(text.origin, "nothing fills in %s: give the key %s", mark, strings.Trim(mark, "{}"))
		}
	}
	return filled
}

// refusePastedRules keeps a correction from reaching only some of the copies.
func (n *networkReader) refusePastedRules(installations []*card.Installation) {
	first := map[string]card.Origin{}
	for _, installation := range installations {
		for _, rule := range installation.Restrictions {
			key := fmt.Sprint(rule.Text, rule.When, rule.At, rule.Goto, rule.Faults, rule.Moves, rule.Days)
			if first[key] = cmp.Or(first[key], rule.Origin); first[key] != rule.Origin {
				n.add(rule.Origin, "this rule also stands in %s: write it once in rules/, with a scope", first[key])
			}
		}
	}
}
