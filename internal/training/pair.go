package training

import (
	"maps"
	"slices"

	"ortskunde/internal/card"
)

// pairs sets the card beside others at which the same thing means something else.
func (g generator) pairs() []Exercise { return append(g.lampPairs(), g.keyPair()...) }

func (g generator) pair(other generator, what, title string, questions ...Question) Exercise {
	e := g.exercise(LookAlike, other.ID.Slug()+"/"+what, title+": "+g.Name+" und "+other.Name)
	e.Editions, e.Situation, e.Questions = append(e.Editions, other.edition()), "Zum Verwechseln: "+g.Name+" und "+other.Name, questions
	return e
}

// lampPairs is for a light that proves nothing here and is the whole proof there.
// Where that proof is in doubt it is told, with its doubt, and only this side is asked.
func (g generator) lampPairs() (pairs []Exercise) {
	waits := where(g.Steps(), func(look *card.Step) bool { return onlySaysWait(g.Card, look) && firmLook(g.Card, look) })
	if len(waits) == 0 {
		return nil
	}
	sign := waits[0].See[0]
	here, asked := g.questionAfter(waits[0], Wait)
	for _, id := range g.survey.provedBy[sign.Aspect] {
		other, err := g.bank.generator(id)
		if err != nil || id == g.ID || !asked {
			continue
		}
		proofs := where(other.Steps(), func(look *card.Step) bool {
			return slices.Contains(look.Secures, other.Ref()) && len(look.See) == 1 && look.See[0].Aspect == sign.Aspect
		})
		if len(proofs) == 0 {
			continue
		}
		proves := Statement{other.Name + " ist bei diesem Bild gesichert: " + proofs[0].See.String(), proofs[0].Ground}
		e := g.pair(other, "lamp", "Gleiches Licht", here)
		if there, ok := other.questionAfter(proofs[0], Drive); ok && firmLook(other.Card, proofs[0]) {
			e.Questions = append(e.Questions, there)
		} else {
			e.Questions[0].Now = slices.Concat([]Statement{proves, {Text: "Die Fahrt steht aber vor " + g.Name + "."}}, here.Now)
		}
		e.Facts = []Statement{{g.Name + " ist bei diesem Bild noch nicht gesichert: " + sign.String(), waits[0].Ground}, proves}
		e.Pattern = patternOf(LookAlike, sign, other.ID)
		pairs = append(pairs, e)
	}
	return pairs
}

// questionAfter takes from an untroubled scenario the question that follows a look, with all its scene.
func (g generator) questionAfter(look *card.Step, right Action) (Question, bool) {
	procedure := g.Procedure(look.ID.Procedure())
	s := newScript(g.Card, procedure, Variation{})
	for i, q := range s.questions {
		if q.Step == look.Next && s.answers[i] == right {
			return q, true
		}
	}
	return Question{}, false
}

// keyPair is for a control of the same label that takes another key there.
func (g generator) keyPair() []Exercise {
	for _, control := range g.Controls {
		byKey := g.survey.keyedBy[control.Label]
		for _, key := range slices.Sorted(maps.Keys(byKey)) {
			if len(control.Keys) != 1 || slices.Contains(keysOf(g.Card), key) {
				continue
			}
			other, err := g.bank.generator(byKey[key])
			if err != nil || slices.Contains(keysOf(other.Card), control.Keys[0]) {
				continue
			}
			twin, _ := other.Control(control.Label)
			here, askedHere := g.keyQuestion(control, key)
			there, askedThere := other.keyQuestion(twin, control.Keys[0])
			if askedHere && askedThere && here.Choices[1].Text == there.Answer {
				e := g.pair(other, "key", "Anderer Schlüssel", here, there)
				e.Facts = []Statement{
					{g.Name + ", " + string(control.Label) + ": " + here.Answer, here.Ground},
					{other.Name + ", " + string(control.Label) + ": " + there.Answer, there.Ground},
				}
				e.Pattern = patternOf(LookAlike, min(here.Answer, there.Answer), max(here.Answer, there.Answer))
				return []Exercise{e}
			}
		}
	}
	return nil
}
