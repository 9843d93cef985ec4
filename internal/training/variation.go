package training

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// Trouble is what goes wrong in a scenario. The values are part of exercise ids.
type Trouble string

// The troubles.
const (
	NoTrouble Trouble = ""
	// Faulty fails an observation, and again each time that it is repeated.
	Faulty Trouble = "fault"
	// Diverted fails an observation for a reason that is no fault.
	Diverted Trouble = "divert"
	// Slow shows the aspect late, but within the card's time.
	Slow Trouble = "slow"
	// Blocked makes the crew wait, as for a neighbour that is switched on.
	Blocked Trouble = "blocked"
	Late    Trouble = "late"
	// NoPosten is a crossing with nobody to flag.
	NoPosten Trouble = "unstaffed"
	// OtherCase takes another option of a choose step.
	OtherCase Trouble = "case"
)

// Variation is a trouble at a step. The zero value lets all go well.
type Variation struct {
	Trouble Trouble
	Step    *card.Step
	Option  int
}

func (v Variation) id() string {
	switch {
	case v.Trouble == NoTrouble:
		return ""
	case v.Step == nil:
		return "," + string(v.Trouble)
	case v.Trouble == OtherCase:
		return "," + string(v.Trouble) + "@" + string(v.Step.ID) + ">" + string(v.Step.Options[v.Option].Next)
	}
	return "," + string(v.Trouble) + "@" + string(v.Step.ID)
}

// Label tells a trainer what will go wrong.
func (v Variation) Label() string {
	switch {
	case v.Trouble == NoTrouble:
		return "Ohne weitere Störung"
	case v.Trouble == Slow:
		return "Die Anlage ist langsam"
	case v.Trouble == Late:
		return "Die Frist läuft ab"
	case v.Trouble == OtherCase:
		return v.Step.Text + " " + v.Step.Options[v.Option].Text
	case v.Step == nil:
		return "Kein Posten möglich"
	case v.Trouble == NoPosten:
		return notSeenTitle(v.Step) + ", kein Posten möglich"
	}
	return notSeenTitle(v.Step)
}

var troubleOfOutcome = map[card.Outcome]Trouble{card.Fault: Faulty, card.Divert: Diverted, card.Wait: Blocked}

// Variations gives all that the card lets go wrong on a procedure's usual way, after the zero value.
func Variations(c card.Card, procedure *card.Procedure) []Variation {
	variations := []Variation{{}}
	for _, usual := range Simulate(c, procedure, Variation{}) {
		step := usual.Step
		// A precaution's failure is the card's own, and a look at lamps and a state together does not say which has failed.
		if lights := len(lightsOf(step)); step.Kind == card.Observe && step.Basis != card.Precaution && (lights == 0 || lights == len(step.See) || step.No != "") {
			variations = append(variations, Variation{Trouble: troubleOfOutcome[step.IfNot], Step: step})
		}
		if step.Within > 0 {
			variations = append(variations, Variation{Trouble: Slow, Step: step})
		}
		if step.Deadline != nil && firm(step.Ground) {
			variations = append(variations, Variation{Trouble: Late, Step: step})
		}
		for i := range step.Options {
			other := Variation{OtherCase, step, i}
			// A fault's last case is "anything else", which makes no scene.
			isCatchAll := procedure.Kind == card.FaultProcedure && i == len(step.Options)-1 && i > 1
			if i != usual.Exit.Option && !isCatchAll && !slices.ContainsFunc(variations, func(v Variation) bool { return v.id() == other.id() }) {
				variations = append(variations, other)
			}
		}
	}
	for _, v := range variations {
		if (v.Trouble == NoTrouble || v.Trouble == Faulty) && mayLackPosten(c, Simulate(c, procedure, v)) {
			return append(variations, Variation{Trouble: NoPosten, Step: v.Step})
		}
	}
	return variations
}

// mayLackPosten reports whether a way has a flag that the text demands, and that can go unstaffed. Where an earlier choice leads to the same
// stop, the way has already answered that the Posten are there. Nobody is to learn a control that cannot be undone
// for a Posten who then never comes.
func mayLackPosten(c card.Card, steps []SimulatedStep) bool {
	flag := slices.IndexFunc(steps, func(s SimulatedStep) bool {
		return s.Step.Kind == card.Flag && s.Step.Else != "" && firm(s.Step.Ground)
	})
	return flag >= 0 && !slices.ContainsFunc(steps[:flag], func(s SimulatedStep) bool {
		control, _ := c.Control(s.Step.Control)
		return control.Irreversible || slices.ContainsFunc(s.Step.Options, func(o card.Option) bool { return o.Next == steps[flag].Step.Else })
	})
}

// notSeenTitle names the trouble in a list.
func notSeenTitle(look *card.Step) string {
	switch {
	case len(lightsOf(look)) == len(look.See):
		return guide.Missed(look)
	case look.No != "":
		return look.Text + ": " + look.No
	}
	return look.Text + ": Nicht „" + look.See[0].Aspect.State + "“"
}

// notSeenWords tells the trouble in a scene, which must also say what was looked at.
func notSeenWords(look *card.Step) string {
	if len(lightsOf(look)) < len(look.See) && look.No == "" {
		return "„" + look.See[0].String() + "“ trifft nicht zu"
	}
	return notSeenTitle(look)
}
