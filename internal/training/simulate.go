package training

import (
	"fmt"
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// SimulatedStep is one step on the simulated installation, with the way that the installation lets it end.
type SimulatedStep struct {
	guide.Taken
	// State is what holds before it.
	State guide.State
	// Lead says what has changed outside before the step, and Result how the step ended.
	Lead, Result string
	// Lamps is what a look shows.
	Lamps Lamps
	// troubled is set from the step on at which the variation comes.
	troubled bool
	// job counts the procedures followed. One that closes what was left open is a later job.
	job int
}

// staysSo rules out that the installation is only slow, where the text gives no time.
const staysSo = "Auch nach einigem Warten ändert sich das Bild nicht."

// simulation follows a card as the guide does, with a variation in place of a crew's answers.
type simulation struct {
	card.Card
	variation Variation
	state     guide.State
	steps     []SimulatedStep
	lead      string
	troubled  bool
	job       int
}

// Simulate goes through a procedure, and then through those of the card that close what it left open.
func Simulate(c card.Card, procedure *card.Procedure, variation Variation) []SimulatedStep {
	s := &simulation{Card: c, variation: variation, state: guide.Begin(procedure)}
	var followed []*card.Procedure
	for next := procedure; next != nil; next = s.closingProcedure(followed) {
		followed = append(followed, next)
		if s.job++; s.job == 2 {
			s.lead = "Später: Die Arbeit hier ist beendet, und die Fahrt will weiter."
		}
		for step := c.Step(next.First()); step != nil && !s.beginsAnotherTask(step); {
			step = c.Step(s.take(step))
		}
	}
	return s.steps
}

// beginsAnotherTask reports whether a closing procedure offers a further move, which the scenario's task does not cover.
func (s *simulation) beginsAnotherTask(step *card.Step) bool {
	return s.job > 1 && slices.ContainsFunc(step.Options, func(o card.Option) bool {
		return s.Step(o.Next) != nil && s.Procedure(o.Next.Procedure()).Kind == card.MoveProcedure
	})
}

func (s *simulation) closingProcedure(followed []*card.Procedure) *card.Procedure {
	// A case that ends the procedure is the card's leave to let things stay as they are.
	if s.state.Stopped() || s.steps[len(s.steps)-1].Step.Kind == card.Choose {
		return nil
	}
	for _, id := range s.state.OpenItems() {
		item, _ := s.Item(id)
		if procedure := s.Procedure(item.ClosedBy.Procedure); item.ClosedBy.Installation == s.ID && !slices.Contains(followed, procedure) {
			// One that has a move of its own is a task of its own, and nothing says how the crew came there.
			if slices.ContainsFunc(procedure.Steps, func(step card.Step) bool { return step.Kind == card.Proceed }) {
				return nil
			}
			return procedure
		}
	}
	return nil
}

func (s *simulation) take(step *card.Step) card.StepID {
	here, trouble := step == s.variation.Step && !s.troubled, s.variation.Trouble
	s.troubled = s.troubled || here && trouble != NoPosten
	exit, result := guide.Exits(step)[0], doneWords(step)
	if step.NotBefore > 0 {
		s.lead = sentences(s.lead, fmt.Sprintf("Jetzt sind %s %s vergangen", step.Since, step.NotBefore))
	}
	switch {
	case step.Kind == card.Choose:
		option := max(slices.IndexFunc(step.Options, func(o card.Option) bool { return o.Usual }), 0)
		if here {
			option = s.variation.Option
		}
		exit, result = guide.Exits(step)[option], step.Text+" – "+step.Options[option].Text
	case here && trouble == Slow:
		s.add(step, guide.Exit{Kind: guide.NotSeen}, sentences(fmt.Sprintf("%s sind vergangen", step.Within/2), s.missedWords(step)))
		s.lead = "Kurz darauf ändert sich das Bild."
	case here && trouble == Blocked:
		s.add(step, guide.Exit{Kind: guide.NotSeen}, notSeenWords(step))
		s.lead = "Etwas später:"
	case here && trouble == Late:
		exit = guide.Exit{Kind: guide.TooLate, To: step.Deadline.Late}
		result = fmt.Sprintf("Die Fahrt wird aufgehalten und steht noch vor %s. Mehr als %s sind vergangen.", card.Names(step.Passes), step.Deadline.Within)
	case step.Kind == card.Observe && (here || s.failsAgain(step)):
		exit, result = guide.Exit{Kind: guide.NotSeen, To: step.Else}, s.missedWords(step)
		if step.Within > 0 {
			result = sentences(fmt.Sprintf("Mehr als %s sind vergangen", step.Within), result)
		} else if step.IfNot == card.Fault && !step.Moving && len(lightsOf(step)) == len(step.See) {
			result = sentences(result, staysSo)
		}
	case step.Kind == card.Flag && trouble == NoPosten && step.Else != "":
		s.troubled = true
		exit, result = guide.Exit{Kind: guide.Unstaffed, To: step.Else}, "Niemand kann als Posten sichern."
	}
	s.add(step, exit, result)
	s.state = s.state.After(s.Installation, guide.Taken{Step: step, Exit: exit})
	return exit.To
}

func (s *simulation) add(step *card.Step, exit guide.Exit, result string) {
	taken := guide.Taken{Step: step, Exit: exit}
	s.steps = append(s.steps, SimulatedStep{taken, s.state, s.lead, result, lampsAt(s.Card, taken), s.troubled, s.job})
	s.lead = ""
}

// missedWords says what the lamps show instead, where the card knows that.
func (s *simulation) missedWords(look *card.Step) string {
	lamps := lampsAt(s.Card, guide.Taken{Step: look, Exit: guide.Exit{Kind: guide.NotSeen}})
	switch {
	case len(lamps) == 1 && !lamps[0].Absent:
		return lampWords(lamps[0].Sign)
	case len(lamps) > 1:
		return lamps.String()
	}
	return notSeenWords(look)
}

func (s *simulation) failsAgain(look *card.Step) bool {
	return look.IfNot == card.Fault && slices.ContainsFunc(s.steps, func(earlier SimulatedStep) bool {
		return earlier.Outcome() == card.Fault && !earlier.Exit.Stays() && slices.Equal(earlier.Step.See, look.See)
	})
}

func doneWords(step *card.Step) string {
	done := joined(". Dann: ", step.Text, step.Then)
	switch {
	case step.Kind == card.Observe:
		return step.See.String()
	case step.Kind == card.Stop:
		return "Die Fahrt steht. Es gilt: " + done
	case step.Asks:
		return "Erledigt, ohne Einwand: " + done
	// What a conditional step leaves open is asked for later, so the scene must say that it was done.
	case step.OnlyIf != "" && len(step.Opens) > 0:
		return "Nötig und erledigt: " + done
	case step.OnlyIf != "":
		return "Erledigt, soweit nötig: " + done
	}
	return "Erledigt: " + done
}
