package training

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ortskunde/internal/card"
)

// walkingKmh is the highest number that someone might mean by Schrittgeschwindigkeit. It only keeps options apart.
const walkingKmh = 10

// roundSpeeds fill up the options in a network that has few limits of its own.
var roundSpeeds = []card.Speed{"10 km/h", "25 km/h", "15 km/h", "20 km/h", "5 km/h"}

func kmhOf(speed card.Speed) int {
	kmh, _ := speed.Kmh()
	return kmh
}

// speedExercises asks for the limit itself and never for "an allowed speed", which every lower one would be.
func (g generator) speedExercises() []Exercise {
	if g.Status != card.InUse {
		return nil
	}
	byRule := g.ruleSpeeds()
	return append(byRule, g.stepSpeeds(byRule)...)
}

func (g generator) limits() []typedValue {
	return typedValues(g.Card, func(m card.Meaning) bool { return m.Speed != "" })
}

func (g generator) ruleSpeeds() (exercises []Exercise) {
	for i, limit := range g.limits() {
		if !firm(limit.ground) || g.mayBeUndercut(limit) {
			continue
		}
		conditions := []string{limit.When.Label(), limit.Caption}
		for _, move := range limit.moves {
			if procedure := g.Procedure(move); procedure != nil && limit.Caption == "" {
				conditions = append(conditions, procedure.Title)
			}
		}
		condition := joined(", ", conditions...)
		q := g.speedQuestion(speedPrompt(limit, condition), limit)
		title := joined(": ", "Höchstgeschwindigkeit", condition)
		// Two rules may come to the same question.
		isNew := !slices.ContainsFunc(exercises, func(e Exercise) bool { return e.Title == title && e.Questions[0].Answer == q.Answer })
		if isNew && q.hasEnoughOptions() {
			detail := cmp.Or(string(limit.shared), "rule-"+strconv.Itoa(i+1))
			holdsFor := limit.holdsFor(g.Card)
			if condition == "" {
				holdsFor = g.learntFor(limit.Speed, holdsFor)
			}
			exercises = append(exercises, g.factExercise(Speed, detail, title, q, joined(": ", limit.When.Label(), limit.text), limit.When, holdsFor))
		}
	}
	return exercises
}

// speedPrompt leaves a gap in the rule's own words, since a caption is too short to say where it holds. A remark with a
// number after the gap may tell the answer.
func speedPrompt(limit typedValue, condition string) string {
	before, after, found := strings.Cut(limit.text, string(limit.Speed))
	if !found || limit.Caption == "" || before+after == limit.Caption+": " {
		return joined(": ", condition, "Wie schnell darf hier höchstens gefahren werden?")
	}
	if remark := strings.LastIndex(after, " ("); remark >= 0 && strings.HasSuffix(after, ")") && strings.ContainsAny(after[remark:], "0123456789") {
		after = after[:remark]
	}
	return "Welche Höchstgeschwindigkeit fehlt? „" + joined(": ", limit.When.Label(), before+"…"+after) + "“"
}

// mayBeUndercut reports whether the card has a lower limit that a learner could rightly give for the same question.
func (g generator) mayBeUndercut(limit typedValue) bool {
	untyped := func(r card.Restriction) bool { return r.Kind == card.SpeedLimit && r.Speed == "" }
	if slices.ContainsFunc(g.Restrictions, untyped) || g.hasLowerLimit(limit.Speed, limit.When, limit.Caption) {
		return true
	}
	return slices.ContainsFunc(g.ProceduresOf(card.MoveProcedure), func(move *card.Procedure) bool {
		return slices.ContainsFunc(Simulate(g.Card, move, Variation{}), func(s SimulatedStep) bool { return isLower(s.Step.MaxSpeed, limit.Speed) })
	})
}

func isLower(speed, than card.Speed) bool { return speed != "" && kmhOf(speed) < kmhOf(than) }

// hasLowerLimit passes over a limit for another situation, and one whose caption tells it apart.
func (g generator) hasLowerLimit(than card.Speed, when card.Situation, caption string) bool {
	return slices.ContainsFunc(g.limits(), func(other typedValue) bool {
		holds := other.When == "" || other.When == card.WhenWorking || other.When == when
		return holds && isLower(other.Speed, than) && (other.Caption == "" || caption == "")
	})
}

// learntFor lets the network's usual limit be learnt once in a district, and each exception by itself.
func (g generator) learntFor(speed card.Speed, exception string) string {
	if speed == g.survey.speeds.apartFrom()[0] {
		return g.District
	}
	return exception
}

// stepSpeeds leaves out a limit that a rule's exercise already asks.
func (g generator) stepSpeeds(byRule []Exercise) (exercises []Exercise) {
	var asked []card.Speed
	for _, e := range byRule {
		asked = append(asked, card.Speed(e.Questions[0].Answer))
	}
	for _, procedure := range g.ProceduresOf(card.MoveProcedure, card.FaultProcedure) {
		proceeds := where(g.Steps(), func(step *card.Step) bool { return step.ID.Procedure() == procedure.ID && step.Kind == card.Proceed })
		if len(proceeds) == 0 {
			continue
		}
		step := proceeds[0]
		differs := func(other *card.Step) bool { return other.MaxSpeed != step.MaxSpeed || !firm(other.Ground) }
		// A general rule's speed is no local knowledge.
		if step.MaxSpeed == "" || step.Basis == card.General || slices.Contains(asked, step.MaxSpeed) || slices.ContainsFunc(proceeds, differs) || g.hasLowerLimit(step.MaxSpeed, "", "") {
			continue
		}
		situation, holdsFor := situationOf(g.Card, procedure), g.learntFor(step.MaxSpeed, string(g.ID))
		if slices.ContainsFunc(procedure.Steps, func(s card.Step) bool { return s.Kind == card.Flag && s.Next == step.ID }) {
			situation, holdsFor = sentences(situation, "Ein Posten sichert"), ""
		}
		q := g.speedQuestion(card.Names(step.Passes)+" befahren: Welche Höchstgeschwindigkeit gilt?", typedValue{Meaning: card.Meaning{Speed: step.MaxSpeed}, ground: step.Ground})
		if q.Step, q.Why = step.ID, sentences(step.How, step.Why); q.hasEnoughOptions() {
			e := g.factExercise(Speed, string(step.ID), "Tempo: "+procedure.Title, q, sentences(situation, "Höchstens "+q.Answer), holdsFor)
			e.Situation, asked = situation, append(asked, step.MaxSpeed)
			exercises = append(exercises, e)
		}
	}
	return exercises
}

// holdsElsewhere reports whether two limits name different places. Those that share a number may overlap on one track.
func holdsElsewhere(a, b typedValue) bool {
	numbers := func(text string) []string {
		return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsDigit(r) })
	}
	return a.Caption != "" && b.Caption != "" && !slices.ContainsFunc(numbers(a.text), func(number string) bool { return slices.Contains(numbers(b.text), number) })
}

// speedQuestion offers the nearest limits first, since a newcomer would never take 30 km/h for 5.
func (g generator) speedQuestion(prompt string, asked typedValue) Question {
	limit, own := asked.Speed, g.limits()
	q := newQuestion(g.Ref(), prompt, string(limit), asked.ground)
	gap := func(other card.Speed) int { return max(kmhOf(other)-kmhOf(limit), kmhOf(limit)-kmhOf(other)) }
	others := slices.SortedStableFunc(slices.Values(g.survey.speeds.apartFrom(limit)), func(a, b card.Speed) int { return gap(a) - gap(b) })
	for i, other := range append(others, roundSpeeds...) {
		mayBeWalkingPace := min(kmhOf(other), kmhOf(limit)) == 0 && max(kmhOf(other), kmhOf(limit)) <= walkingKmh
		mayHoldToo := slices.ContainsFunc(own, func(v typedValue) bool { return v.Speed == other && !holdsElsewhere(asked, v) })
		switch {
		case mayBeWalkingPace, mayHoldToo, i >= len(others) && q.hasEnoughOptions():
		case kmhOf(other) > kmhOf(limit):
			q.offer(string(other), Dangerous, "Die Fahrt wäre schneller gewesen, als hier erlaubt ist.")
		default:
			q.offer(string(other), Wrong, "Das ist nicht die Grenze: Sie liegt höher.")
		}
	}
	return q
}
