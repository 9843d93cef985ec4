package wording

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// BeforeTheTrip is the title of what is due before setting off.
const BeforeTheTrip = "Vor der Abfahrt"

// Stop is a card on a trip. Move is nil where the trip leaves the direction open.
type Stop struct {
	card.Card
	Move *card.Procedure
}

// Briefing is what a crew must know of a trip. What holds at many stops stands once, in Whole.
type Briefing struct {
	Whole []Section
	// Keys names in one line all that Whole says of keys.
	Keys  string
	Stops []StopWords
}

// StopWords is what is special at one stop.
type StopWords struct {
	// Summary is the kind of securing and the first thing to do.
	Summary string
	Rows    Rows
}

// OrderNote says where the order of the stops comes from, or that it comes from nowhere.
func OrderNote(order card.Order) string {
	switch order {
	case card.ByKm:
		return "Reihenfolge nach den Kilometerangaben der Unterlage."
	case card.AsStated:
		return "Reihenfolge wie in der Unterlage beschrieben."
	case card.ByHand:
		return "Reihenfolge selbst gewählt, nicht aus der Unterlage."
	}
	return "Die Unterlage nennt keine Reihenfolge. Die Liste ist keine Fahrtfolge."
}

// Brief words a trip. A stop whose card could not be opened has no Installation, and gets no words.
func Brief(stops []Stop, order card.Order) Briefing {
	b := briefer{order: order, briefing: Briefing{Stops: make([]StopWords, len(stops))}}
	for i, stop := range stops {
		if stop.Installation != nil {
			b.stops = append(b.stops, briefedStop{stop, guide.NeedsOf(stop.Installation, stop.Move), &b.briefing.Stops[i]})
		}
	}
	for _, stop := range b.stops {
		stop.words.Summary, stop.words.Rows = summary(stop.Stop), slices.Concat(speedsOfStepsAlone(stop.Stop), postenAlways(stop.needs), consentsAndReminders(stop.Stop))
	}
	before, everyday, special := b.placeRules()
	b.briefing.Whole = filled(Section{BeforeTheTrip, before}, Section{"Schlüssel", b.keys()}, Section{"Funk", b.channels()},
		Section{"Unterwegs", everyday}, Section{"Posten", b.posten()}, Section{"Nur in besonderen Lagen", special})
	return b.briefing
}

type briefer struct {
	stops    []briefedStop
	order    card.Order
	briefing Briefing
}

type briefedStop struct {
	Stop
	needs guide.Needs
	words *StopWords
}

func summary(stop Stop) string {
	words := stop.Always().Securing.Label()
	// A whistle alone secures nothing, and only the card says what goes with it.
	if i := slices.IndexFunc(stop.Facts, func(f card.Fact) bool { return f.Securing == card.ByWhistle }); i >= 0 && stop.Always().Securing == card.ByWhistle {
		words = stop.Facts[i].Value
	}
	if stop.Move == nil || stop.Move.Steps[0].Kind == card.Choose {
		return cmp.Or(words, stop.Kind.Label())
	}
	first := &stop.Move.Steps[0]
	return Dotted(words, marked(first, Joined(": ", conditionOf(first), first.Text)))
}

// speedsOfStepsAlone leaves out a limit that one of the stop's rules says too.
func speedsOfStepsAlone(stop Stop) Rows {
	return slices.DeleteFunc(Speeds(stop), func(row Row) bool {
		return slices.ContainsFunc(guide.Obligations(stop.Installation, stop.Move), func(rule card.Restriction) bool {
			return rule.When == "" && rule.Speed != "" && limits(&card.Step{MaxSpeed: rule.Speed})[0].Text == row.Text
		})
	})
}

// Speeds gives the limits of a stop's usual way.
func Speeds(stop Stop) (rows Rows) {
	moves := []*card.Procedure{stop.Move}
	if stop.Move == nil {
		moves = stop.ProceduresOf(card.MoveProcedure)
	}
	for _, move := range moves {
		for _, taken := range guide.UsualWay(stop.Installation, move.First()) {
			for _, row := range limits(taken.Step).Of(Limit) {
				if row.Ground.Basis = taken.Step.Basis; !slices.ContainsFunc(rows, func(r Row) bool { return r.Text == row.Text }) {
					rows = append(rows, row)
				}
			}
		}
	}
	return rows
}

// placeRules puts each rule at its stops, or once on top if it can be said in a few words where it holds.
func (b *briefer) placeRules() (before, everyday, special Rows) {
	var rules []card.Restriction
	at := map[string][]int{}
	for i, stop := range b.stops {
		for _, rule := range slices.Concat(guide.Obligations(stop.Installation, stop.Move), dueBeforeTheTrip(stop.Network)) {
			if stop.Move == nil {
				rule.Text = RuleOn(stop.Installation, card.Restriction{Note: rule.Note, Moves: rule.Moves}).Text
			}
			key := Rule(rule).String()
			if at[key] == nil {
				rules = append(rules, rule)
			}
			at[key] = including(at[key], i)
		}
	}
	for _, rule := range guide.GravestFirst(rules) {
		stops, row := at[Rule(rule).String()], Rule(rule)
		where, brief := b.where(stops)
		lifted := row
		if where != "" {
			lifted.Text += " (" + where + ")"
		}
		switch {
		case rule.BeforeTrip:
			rule.BeforeTrip = false
			before = append(before, Rule(rule))
		case !rule.When.IsEveryday():
			special = append(special, lifted)
		case brief && len(stops) > 1:
			everyday = append(everyday, lifted)
		default:
			for _, i := range stops {
				b.stops[i].words.Rows = append(b.stops[i].words.Rows, row)
			}
		}
	}
	return before, everyday, special
}

func dueBeforeTheTrip(network *card.Network) []card.Restriction {
	return slices.DeleteFunc(slices.Clone(network.Rules), func(r card.Restriction) bool { return !r.BeforeTrip })
}

// where names some of the stops. It is empty for all of them, and brief if it need not list them.
func (b *briefer) where(stops []int) (words string, brief bool) {
	const fewest = 3
	first, last := b.stops[stops[0]], b.stops[stops[len(stops)-1]]
	var ofKind []int
	for i, stop := range b.stops {
		if stop.Kind == first.Kind {
			ofKind = append(ofKind, i)
		}
	}
	switch {
	case len(stops) == len(b.stops):
		return "", true
	case len(stops) >= fewest && first.Kind == card.Crossing && slices.Equal(stops, ofKind):
		return "an jedem BÜ", true
	case len(stops) >= fewest && b.order != card.OrderUnknown && stops[len(stops)-1]-stops[0] == len(stops)-1:
		return first.Name + " bis " + last.Name, true
	}
	var names []string
	for _, i := range stops {
		names = including(names, b.stops[i].Name)
	}
	return strings.Join(names, ", "), len(stops) >= fewest
}

// gathered is rows that several stops share, each with those stops.
type gathered struct {
	rows Rows
	at   [][]int
}

func (g *gathered) add(stop int, role Role, label, text string) {
	i := slices.IndexFunc(g.rows, func(row Row) bool { return row.Label == label && row.Text == text })
	if i < 0 {
		i, g.rows, g.at = len(g.rows), append(g.rows, Row{Role: role, Label: label, Text: text}), append(g.at, nil)
	}
	g.at[i] = including(g.at[i], stop)
}

func (b *briefer) placed(g gathered) Rows {
	for i := range g.rows {
		if where, _ := b.where(g.at[i]); where != "" {
			g.rows[i].Text += " (" + where + ")"
		}
	}
	return g.rows
}

// keys leaves out a captive key, which nobody can take along.
func (b *briefer) keys() Rows {
	var g gathered
	var all []string
	for i, stop := range b.stops {
		for _, need := range stop.needs.Keys {
			names := Joined(" oder ", each(append([]card.Key{need.Name}, need.Or...), func(key card.Key) string { return string(key) })...)
			if !need.Captive {
				all = including(all, Joined(", ", names, need.Kept))
			}
			switch {
			case need.Captive:
			case need.Kept != "":
				g.add(i, Key, "Besorgen", names+", "+need.Kept)
			case need.Spare && !b.usesRegularly(need.Name):
				g.add(i, Key, "Für Störung oder Abbruch", names)
			default:
				g.add(i, Key, "Mitnehmen", names)
			}
		}
		if stop.needs.KeyNotStated {
			g.add(i, Silence, "", "Schlüssel "+card.NotStated)
		}
	}
	b.briefing.Keys = strings.Join(all, "; ")
	return b.placed(g)
}

func (b *briefer) usesRegularly(key card.Key) bool {
	return slices.ContainsFunc(b.stops, func(stop briefedStop) bool {
		return slices.ContainsFunc(stop.needs.Keys, func(need guide.KeyNeed) bool { return need.Name == key && !need.Spare })
	})
}

func (b *briefer) channels() Rows {
	var g gathered
	for i, stop := range b.stops {
		if channel := stop.Channel(); channel != "" {
			g.add(i, Radio, "Kanal", string(channel))
		}
	}
	return b.placed(g)
}

// consentsAndReminders gives whom the usual way asks, and what it leaves to be put back. Summary has its first step.
func consentsAndReminders(stop Stop) (rows Rows) {
	if stop.Move == nil {
		return nil
	}
	condition, reminded := "", map[card.ItemID]bool{}
	for i, taken := range guide.UsualWay(stop.Installation, stop.Move.First()) {
		step := taken.Step
		if step.Kind == card.Choose && taken.Exit.Kind != "" {
			condition = "Im Fall „" + taken.Label() + "“"
		}
		if step.Kind == card.Call && step.Asks && i > 0 {
			rows = append(rows, Row{Duty, "", Joined(": ", condition, step.Text), card.Ground{Basis: step.Basis}})
		}
		for _, id := range step.Opens {
			if reminded[id] {
				continue
			}
			reminded[id] = true
			item, _ := stop.Item(id)
			rows.add(Remember, "Nicht vergessen", Joined(": ", condition, item.Text)+". Am Ende: "+item.Close)
		}
	}
	return rows
}

func postenAlways(needs guide.Needs) (rows Rows) {
	for _, need := range needs.Posten {
		for _, count := range need.Counts {
			if need.Always {
				rows.add(Staff, "", count.String())
			}
		}
	}
	return rows
}

// posten says when they are needed: a number for works must not read as one for every trip.
func (b *briefer) posten() Rows {
	var g gathered
	for i, stop := range b.stops {
		for _, need := range stop.needs.Posten {
			when, most := "Nur bei Störung", 0
			switch {
			case need.When != "":
				when = need.When.Label()
			case need.Always:
				when = "Auch ohne Störung"
			case slices.ContainsFunc(stop.needs.Posten, func(other guide.PostenNeed) bool { return other.Always && other.When == "" }):
				when = "Bei Störung"
			}
			if need.Precaution {
				when += " (" + card.Precaution.Label() + ")"
			}
			for _, count := range need.Counts {
				most = max(most, count.Count)
			}
			number := fmt.Sprintf("bis zu %d Posten", most)
			if most < 2 {
				number = []string{"Posten, Anzahl " + card.NotStated, "1 Posten"}[most]
			}
			if need.Together {
				number += " je BÜ, an mehreren BÜ zugleich"
			}
			g.add(i, Staff, when, number)
		}
	}
	return b.placed(g)
}
