package guide

import (
	"slices"

	"ortskunde/internal/card"
)

// KeyNeed is a key, or several of which one will do.
type KeyNeed struct {
	card.KeyNote
	Or []card.Key
	// Spare is set where only a fault, calling off or putting things back needs it.
	Spare bool
}

// PostenNeed says when a move needs Posten, and how many. Counts is empty where the text gives no number.
type PostenNeed struct {
	// Always is set where the move itself has a Posten, and When where only that situation has. Otherwise a fault needs them.
	Always bool
	When   card.Situation
	Counts []card.PostenCount
	// Together is set where several crossings are flagged at once. Counts may then be for each of them.
	Together bool
	// Precaution is set where no rule asks for any of them.
	Precaution bool
}

// Needs is what a crew must bring to an installation.
type Needs struct {
	Keys []KeyNeed
	// KeyNotStated is set where the text names no key for a control that may be needed.
	KeyNotStated bool
	Posten       []PostenNeed
}

// NeedsOf gives those of one move, or of all if it is nil.
func NeedsOf(installation *card.Installation, move *card.Procedure) Needs {
	planned := []*card.Procedure{move}
	if move == nil {
		planned = installation.ProceduresOf(card.MoveProcedure)
	}
	var needs Needs
	possible, regular := possibleSteps(installation, planned), regularSteps(installation, planned)
	named := map[card.Key]bool{}
	for _, control := range installation.Controls {
		for _, key := range slices.Concat(control.Keys, control.OrKeys) {
			named[key] = true
		}
		operates := func(step *card.Step) bool { return slices.Contains(step.Controls(), control.Label) }
		// Only a control that belongs to another direction is left out.
		if slices.ContainsFunc(possible, operates) || !slices.ContainsFunc(installation.Steps(), operates) {
			needs.addKeys(installation, control, len(planned) > 0 && !slices.ContainsFunc(regular, operates))
		}
	}
	for _, key := range installation.Keys {
		if !named[key.Name] {
			needs.Keys = append(needs.Keys, KeyNeed{KeyNote: key})
		}
	}
	for _, step := range possible {
		if step.Kind == card.Flag {
			when := installation.Procedure(step.ID.Procedure()).When
			next := installation.Step(step.Next)
			together := len(step.Posten) > 0 && next != nil && next.Kind == card.Flag
			needs.addPosten(PostenNeed{Together: together, Always: slices.Contains(regular, step), When: when, Precaution: step.Basis == card.Precaution}, step.Posten)
		}
	}
	return needs
}

func (n *Needs) addKeys(installation *card.Installation, control card.Control, spare bool) {
	n.KeyNotStated = n.KeyNotStated || control.Key == card.KeyNotStated
	for _, key := range control.Keys {
		i := slices.IndexFunc(n.Keys, func(need KeyNeed) bool { return need.Name == key && slices.Equal(need.Or, control.OrKeys) })
		if i < 0 {
			i, n.Keys = len(n.Keys), append(n.Keys, KeyNeed{installation.KeyNote(key), control.OrKeys, true})
		}
		n.Keys[i].Spare = n.Keys[i].Spare && spare
	}
}

func (n *Needs) addPosten(need PostenNeed, counts []card.PostenCount) {
	i := slices.IndexFunc(n.Posten, func(known PostenNeed) bool { return known.Always == need.Always && known.When == need.When })
	if i < 0 {
		i, n.Posten = len(n.Posten), append(n.Posten, need)
	}
	n.Posten[i].Precaution = n.Posten[i].Precaution && need.Precaution
	n.Posten[i].Together = n.Posten[i].Together || need.Together
	for _, count := range counts {
		if !slices.ContainsFunc(n.Posten[i].Counts, func(known card.PostenCount) bool { return known.String() == count.String() }) {
			n.Posten[i].Counts = append(n.Posten[i].Counts, count)
		}
	}
}

// regularSteps are all that the planned procedures lead to while every look goes well, whatever the crew chooses.
func regularSteps(installation *card.Installation, planned []*card.Procedure) (steps []*card.Step) {
	for _, procedure := range planned {
		steps = append(steps, Reachable(installation, procedure.First(), func(t Taken) bool {
			next := installation.Procedure(t.Exit.To.Procedure())
			return t.Exit.Kind == Done && next != nil && next.Kind != card.FaultProcedure
		})...)
	}
	return steps
}

// possibleSteps are all that the planned procedures, a fault, calling off or closing what they open can lead to.
func possibleSteps(installation *card.Installation, planned []*card.Procedure) []*card.Step {
	var steps []*card.Step
	var visit func(card.StepID)
	visit = func(id card.StepID) {
		step := installation.Step(id)
		if step == nil || slices.Contains(steps, step) {
			return
		}
		steps = append(steps, step)
		for _, exit := range Exits(step) {
			// Calling off asks what was switched on. Only what the plan opens has to be put back.
			from, to := installation.Procedure(id.Procedure()), installation.Procedure(exit.To.Procedure())
			if to != nil && (from.Kind != card.CancelProcedure || to.Kind != card.CloseProcedure) {
				visit(exit.To)
			}
		}
		for _, id := range step.Opens {
			item, _ := installation.Item(id)
			if closing := installation.Procedure(item.ClosedBy.Procedure); closing != nil && item.ClosedBy.Installation == installation.ID {
				visit(closing.First())
			}
		}
	}
	for _, procedure := range slices.Concat(planned, installation.ProceduresOf(card.FaultProcedure, card.CancelProcedure)) {
		visit(procedure.First())
	}
	return steps
}

// Reminders gives the items that a move leaves for a later procedure to close. With no move, it gives those of all.
func Reminders(installation *card.Installation, move *card.Procedure) (items []card.Item) {
	planned := []*card.Procedure{move}
	if move == nil {
		planned = installation.ProceduresOf(card.MoveProcedure)
	}
	steps := regularSteps(installation, planned)
	// A derailer that is found on is taken off on a side way of the move itself.
	for _, procedure := range planned {
		for i := range procedure.Steps {
			steps = append(steps, &procedure.Steps[i])
		}
	}
	for _, item := range installation.Items {
		if item.ClosedBy.Procedure != "" && slices.ContainsFunc(steps, func(step *card.Step) bool { return slices.Contains(step.Opens, item.ID) }) {
			items = append(items, item)
		}
	}
	return items
}

// LeftOpen gives the items that a path opens and does not close.
func LeftOpen(installation *card.Installation, path Path) (items []card.Item) {
	for _, taken := range path {
		if taken.Exit.Kind != Done {
			continue
		}
		items = slices.DeleteFunc(items, func(item card.Item) bool { return slices.Contains(taken.Step.Closes, item.ID) })
		for _, id := range taken.Step.Opens {
			item, _ := installation.Item(id)
			items = append(items, item)
		}
	}
	return items
}
