package pdf

import (
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/wording"
)

// stepNumbers run through a whole card, so that a branch into another procedure needs one number only.
type stepNumbers map[card.StepID]string

func numberSteps(c card.Card) stepNumbers {
	numbers := stepNumbers{card.End: "Ende"}
	for i, step := range c.Steps() {
		numbers[step.ID] = strconv.Itoa(i + 1)
	}
	return numbers
}

// closingSteps gives, for each step at which a way ends with something left open, where to go on. Paper reminds nobody.
func closingSteps(c card.Card, numbers stepNumbers) map[card.StepID]string {
	later := map[card.StepID]string{}
	for _, procedure := range c.Startable() {
		for path := range guide.Paths(c.Installation, procedure) {
			for _, item := range guide.LeftOpen(c.Installation, path) {
				where, last := item.Installation.Name, path[len(path)-1].Step.ID
				if closer := closerOf(c, item); closer != nil {
					where = numbers[closer.First()]
				}
				if where = ", später\u00a0" + where; !strings.Contains(later[last]+",", where+",") {
					later[last] += where
				}
			}
		}
	}
	return later
}

// closerOf gives the procedure that closes an item, if this card prints it.
func closerOf(c card.Card, item card.Item) *card.Procedure {
	closer := c.Procedure(item.ClosedBy.Procedure)
	if closer == nil || !slices.Contains([]card.ID{c.ID, c.JointWith.ID, closer.Home}, item.ClosedBy.Installation) {
		return nil
	}
	return closer
}

func procedureTitle(procedure *card.Procedure) string {
	title := direction(procedure)
	switch {
	case procedure.Kind == card.FaultProcedure:
		return "Bei Störung: " + title
	case !procedure.Startable():
		return "Nur nach Verweis: " + title
	}
	return title
}

func (d *Document) procedure(c card.Card, procedure *card.Procedure, numbers stepNumbers, later map[card.StepID]string) {
	ground := black
	if !procedure.Startable() {
		ground = shade
	}
	rows := make([][]cell, len(procedure.Steps))
	for i := range procedure.Steps {
		step := &procedure.Steps[i]
		rows[i] = []cell{{boldText(bodySize+1, numbers[step.ID])}, stepCell(c, step), branchCell(step, numbers, later)}
	}
	d.block(ground, procedureTitle(procedure), []float64{9.5, 120, 48.5}, rows)
}

func stepCell(c card.Card, step *card.Step) (lines cell) {
	for _, row := range wording.Step(c, step) {
		words := plainText(detailSize, row.Text)
		switch row.Role {
		case wording.Action:
			lead := map[bool]string{true: "In Fahrt: "}[step.Moving] + map[bool]string{true: "HALT. "}[step.Kind == card.Stop]
			words = boldText(bodySize+0.5, lead+row.Text)
		case wording.Condition, wording.Question, wording.Warning, wording.Time, wording.Limit, wording.Staff:
			words = boldText(detailSize, row.Words())
		default:
			if row.Label != "" {
				words = labelText(detailSize, row.Label, row.Text)
			}
		}
		lines = append(lines, grounded(c.Network, words, row)...)
	}
	if step.Kind == card.Flag {
		lines = append(lines, postenCell(c.Network)...)
	}
	return lines
}

// postenCell saves turning the page where the network's way is short.
func postenCell(network *card.Network) (lines cell) {
	const few = 2
	if len(network.Posten) > few {
		return cell{labelText(detailSize, "Ablauf", "siehe „"+wording.PostenTitle+"“ (Seitenzahl unten)")}
	}
	for _, row := range wording.Posten(network) {
		lines = append(lines, grounded(network, plainText(detailSize, row.Words()), row)...)
	}
	return lines
}

// branchCell names every way on, even to the next line: on paper nothing stops a reader from sliding into another branch.
func branchCell(step *card.Step, numbers stepNumbers, later map[card.StepID]string) cell {
	exits := slices.DeleteFunc(guide.Exits(step), func(exit guide.Exit) bool { return exit.Kind == guide.Unanswered })
	var lines cell
	for _, exit := range exits {
		target := "→\u00a0" + numbers[exit.To]
		if exit.To == card.End {
			target += later[step.ID]
		}
		if exit.Stays() {
			target = "→\u00a0warten, wieder\u00a0" + numbers[step.ID]
		}
		// The gap tells a wrapped answer from the next one.
		lines = append(lines, passage{detailSize, []span{{guide.Taken{Step: step, Exit: exit}.Label() + " ", false}, {target, true}}}, plainText(3, "\n"))
	}
	return lines[:len(lines)-1]
}
