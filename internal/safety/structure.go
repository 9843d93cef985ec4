package safety

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// A loop would let a crew retry for ever, and hide how often the operator allows it.
func (c cardCheck) branchesGoForward() bool {
	steps := c.installation.Steps()
	position := map[card.StepID]int{card.End: len(steps)}
	for i, step := range steps {
		position[step.ID] = i
	}
	before := len(c.problems)
	for i, step := range steps {
		for _, exit := range guide.Exits(step) {
			switch to, exists := position[exit.To]; {
			case exit.Stays():
			case !exists:
				c.violation(step.Origin, "%s leads to %s, which does not exist: name a later step, a later procedure or end", step.ID.Name(), exit.To)
			case to <= i:
				c.violation(step.Origin, "%s leads back to %s: branches only go forward, so write the retry out or move that procedure down", step.ID.Name(), exit.To)
			}
		}
		if step.Deadline != nil && step.Deadline.CountedFrom != "" {
			if from, exists := position[step.Deadline.CountedFrom]; !exists || from >= i {
				c.violation(step.Origin, "counted_from names %s, which is no earlier step: name the one that starts the deadline", step.Deadline.CountedFrom)
			}
		}
	}
	return len(c.problems) == before
}

func (c cardCheck) laterMovesResolve() bool {
	before := len(c.problems)
	for _, rule := range c.installation.Restrictions {
		if rule.Goto != "" && c.installation.Step(rule.Goto) == nil {
			c.violation(rule.Origin, "goto names %s, which does not exist on %s: name a procedure, or a step as procedure/step", rule.Goto, c.installation.Name)
		}
		for _, id := range rule.Moves {
			if c.installation.Procedure(id) == nil {
				c.violation(rule.Origin, "moves names %s, which is no procedure of %s: name one that is", id, c.installation.Name)
			}
		}
		for _, id := range rule.Faults {
			if procedure := c.installation.Procedure(id); procedure == nil || procedure.Kind != card.FaultProcedure {
				c.violation(rule.Origin, "faults names %s, which is no fault procedure of this card: name one that is", id)
			}
		}
	}
	return len(c.problems) == before
}

func (c cardCheck) pathsAreFew() bool {
	counts := guide.CountPaths(c.installation)
	for _, procedure := range c.installation.Startable() {
		if counts[procedure.First()] > guide.MaxPaths {
			c.violation(procedure.Origin, "there are more than %d ways through %s, which nobody can review: split it", guide.MaxPaths, procedure.ID)
			return false
		}
	}
	if c.stepsOnAllPaths(counts) > MaxWalk {
		c.violation(c.installation.Origin, "the ways through this card have more than %d steps together, which nobody can review: split it", MaxWalk)
		return false
	}
	return true
}

// MaxWalk bounds the work on one card, whose few paths may be long, or shared by many procedures.
const MaxWalk = 200_000

// stepsOnAllPaths counts a step once for each path through it, without walking any.
func (c cardCheck) stepsOnAllPaths(paths map[card.StepID]int) int {
	from := map[card.StepID]int{}
	for _, step := range slices.Backward(c.installation.Steps()) {
		sum := paths[step.ID]
		for _, exit := range guide.Branches(step) {
			sum = min(sum+from[exit.To], MaxWalk+1)
		}
		from[step.ID] = sum
	}
	sum := 0
	for _, entrance := range c.installation.Entrances() {
		sum += from[entrance]
	}
	return sum
}

func (c cardCheck) everyStepIsReachable() {
	reached := map[card.StepID]bool{}
	for _, entrance := range c.installation.Entrances() {
		reached[entrance] = true
	}
	for _, step := range c.installation.Steps() {
		if !reached[step.ID] {
			c.violation(step.Origin, "nothing leads to %s: branch to it, or remove it", step.ID)
		}
		for _, exit := range guide.Exits(step) {
			reached[exit.To] = true
		}
	}
}

// A misspelt condition in clears, or in a precondition's exception, would otherwise pass unnoticed.
func (c cardCheck) conditionsResolve() {
	var known []card.Condition
	for _, control := range c.installation.Controls {
		known = append(known, card.Condition(control.Label))
	}
	for _, step := range c.installation.Steps() {
		known = append(append(known, step.Sets...), step.SetsOnNo...)
		for _, option := range step.Options {
			known = append(known, option.Sets...)
		}
	}
	resolve := func(origin card.Origin, conditions []card.Condition) {
		for _, condition := range conditions {
			if !slices.Contains(known, condition) {
				c.violation(origin, "nothing sets the condition %q: name a control, or set it in a step", condition)
			}
		}
	}
	for _, precondition := range c.installation.Preconditions {
		// One that came with a shared move has been checked on its own card, where its exception may be set.
		if len(precondition.Within) == 0 {
			resolve(precondition.Origin, precondition.NeedsOneOf)
		}
	}
	for _, step := range c.installation.Steps() {
		resolve(step.Origin, slices.Concat(step.Clears, step.Requires))
	}
}

// A step leads to the one below it, so a forgotten next tells a crew "nicht befahren" after a good passage.
func (c cardCheck) noPassageFallsIntoAStop() {
	steps, failsTo := c.installation.Steps(), map[card.StepID]*card.Step{}
	for _, step := range steps {
		for _, exit := range guide.Exits(step) {
			if exit.To != step.Next {
				failsTo[exit.To] = step
			}
		}
	}
	for _, passage := range steps {
		last := passage
		// The count ends a loop, which another rule reports.
		for n := 0; passage.Kind == card.Proceed && n < len(steps); n++ {
			next := c.installation.Step(last.Next)
			if next == nil || next.Kind == card.Proceed || next.Kind == card.Choose {
				break
			}
			if branch := failsTo[next.ID]; next.Kind == card.Stop && branch != nil {
				c.violation(last.Origin, "after a good passage, %s falls into the stop %s, which belongs to %s: give it a next, or next: end", last.ID.Name(), next.ID.Name(), branch.ID.Name())
				break
			}
			last = next
		}
	}
}
