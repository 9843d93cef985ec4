package training

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// Lamp is an indicator of the simulated installation.
type Lamp struct {
	card.Sign
	// Absent is set where the card only knows that the indicator does not show this aspect.
	Absent bool
}

// Words names what the lamp shows.
func (l Lamp) Words() string {
	switch {
	case !l.Absent:
		return l.Aspect.String()
	case !isLit(l.Sign):
		return "nicht " + l.Aspect.String()
	case l.Aspect.Signal != "":
		return "kein " + string(l.Aspect.Signal)
	}
	return "nicht „" + l.Aspect.String() + "“"
}

// Lamps is what the simulated installation shows: only those lamps of which the card says something at that moment.
type Lamps []Lamp

func (l Lamps) String() string {
	words := make([]string, len(l))
	for i, lamp := range l {
		words[i] = string(lamp.Indicator) + ": " + lamp.Words()
	}
	return joined(", ", words...)
}

// Pictured leaves out a lamp that is only known not to be dark, which has no picture.
func (l Lamps) Pictured() Lamps {
	return where(l, func(lamp Lamp) bool { return !lamp.Absent || isLit(lamp.Sign) })
}

func lightsOf(step *card.Step) card.Signs {
	return where(step.See, func(sign card.Sign) bool { return sign.Aspect.State == "" })
}

func isLit(sign card.Sign) bool { return sign.Aspect.Light != card.Unlit }

func showing(signs card.Signs) (lamps Lamps) {
	for _, sign := range signs {
		lamps = append(lamps, Lamp{Sign: sign})
	}
	return lamps
}

// onlySaysWait reports whether a look is at a lamp that lights before the proof and proves nothing, as a Wartelampe does.
func onlySaysWait(c card.Card, look *card.Step) bool {
	if len(look.See) != 1 || len(look.Secures) > 0 {
		return false
	}
	proof := c.Step(look.Next)
	return guide.MeansWait(c.Installation, look) && proof != nil && len(proof.Secures) > 0 && len(lightsOf(proof)) > 0
}

func lampsAt(c card.Card, taken guide.Taken) Lamps {
	look, lights := taken.Step, lightsOf(taken.Step)
	switch {
	case taken.Exit.Kind == guide.Done && onlySaysWait(c, look):
		lamps := showing(lights)
		for _, sign := range where(lightsOf(c.Step(look.Next)), isLit) {
			if sign.Indicator != lights[0].Indicator {
				lamps = append(lamps, failedLamp(c, sign, card.Fault))
			}
		}
		return lamps
	case taken.Exit.Kind == guide.Done:
		return showing(lights)
	case len(lights) == 0 || len(lights) < len(look.See):
		return nil
	}
	// A lamp that must be dark beside a lit one only says that the wait is over, so a failed look says nothing of it.
	if lit := where(lights, isLit); len(lit) > 0 {
		lights = lit
	}
	var lamps Lamps
	for _, sign := range lights {
		lamps = append(lamps, failedLamp(c, sign, look.IfNot))
	}
	return lamps
}

// failedLamp shows an aspect that leads to that outcome, and never one that the card gives another meaning.
func failedLamp(c card.Card, wanted card.Sign, outcome card.Outcome) Lamp {
	indicator, _ := c.Indicator(wanted.Indicator)
	dark := card.Aspect{Light: card.Unlit}
	// Where the text is in doubt about the proof, the other aspect may be the very one that it also names.
	disputed := !firmLook(c, &card.Step{See: card.Signs{wanted}})
	if i := slices.IndexFunc(indicator.Means, func(m card.AspectMeaning) bool { return m.Means == outcome && m.Aspect != wanted.Aspect }); i >= 0 && !disputed {
		return Lamp{Sign: card.Sign{Indicator: wanted.Indicator, Aspect: indicator.Means[i].Aspect}}
	}
	if wanted.Aspect.Signal == "" && isLit(wanted) && outcome != card.Divert && (indicator.MeaningOf(dark) == "" || indicator.MeaningOf(dark) == outcome) {
		return Lamp{Sign: card.Sign{Indicator: wanted.Indicator, Aspect: dark}}
	}
	return Lamp{Sign: wanted, Absent: true}
}

// firmLook reports whether no look at these aspects is in doubt, anywhere on the card.
func firmLook(c card.Card, look *card.Step) bool {
	return firm(look.Ground) && !slices.ContainsFunc(c.Steps(), func(other *card.Step) bool {
		return other.Doubt != "" && slices.ContainsFunc(other.See, func(sign card.Sign) bool { return slices.Contains(look.See, sign) })
	})
}
