package training

import (
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/wording"
)

// situationOf words the task. A title may say how to do it, so it stands only where typed values do not tell the procedures apart.
func situationOf(c card.Card, procedure *card.Procedure) string {
	title := strings.ReplaceAll(titleWithoutHint(c, procedure), ": ", " – ")
	alike := where(c.ProceduresOf(procedure.Kind), func(other *card.Procedure) bool { return other.When == procedure.When })
	passes := slices.ContainsFunc(procedure.Steps, func(step card.Step) bool { return slices.Contains(step.Passes, c.Ref()) })
	switch {
	case procedure.Kind == card.CancelProcedure && len(alike) == 1:
		return "Lage: Die Anlage ist schon bedient, aber die Fahrt entfällt"
	case procedure.Kind == card.CancelProcedure:
		return "Die Anlage ist schon bedient. Neue Lage: " + title
	case procedure.Kind != card.MoveProcedure:
		return "Lage: " + title
	case c.Kind == card.Crossing && passes && len(alike) == 1 && (procedure.When != "" || len(c.ProceduresOf(card.MoveProcedure)) == 1):
		return "Auftrag: " + joined(" – ", procedure.When.Label(), c.Name+" befahren")
	}
	return "Auftrag: " + title
}

// titleWithoutHint drops a closing bracket that names a control, unless only that tells two procedures apart.
func titleWithoutHint(c card.Card, procedure *card.Procedure) string {
	task, hint, _ := strings.Cut(procedure.Title, " (")
	alike := where(c.Startable(), func(other *card.Procedure) bool {
		return other.Title == task || strings.HasPrefix(other.Title, task+" (")
	})
	if len(alike) == 1 && strings.HasSuffix(hint, ")") && slices.ContainsFunc(c.Controls, func(control card.Control) bool { return names(hint, control) }) {
		return task
	}
	return procedure.Title
}

// names reports whether a text has a control's title, or its label's first word.
func names(text string, control card.Control) bool {
	label, _, _ := strings.Cut(string(control.Label), " ")
	return slices.ContainsFunc(strings.Fields(text), func(word string) bool {
		word = strings.Trim(word, "()„“:?,.")
		return word != "" && (word == strings.TrimRight(label, ".") || word == control.Title)
	})
}

func (g generator) procedureExercise(kind Kind, procedure *card.Procedure, variation Variation) Exercise {
	e := g.exercise(kind, string(procedure.ID)+variation.id(), procedure.Title)
	if variation.Trouble != NoTrouble {
		e.Title += " · " + variation.Label()
	}
	e.Procedure, e.Variation, e.Situation, e.Steps = procedure, variation, situationOf(g.Card, procedure), Simulate(g.Card, procedure, variation)
	return e
}

func (g generator) walks() (walks []Exercise) {
	for _, procedure := range g.Startable() {
		walks = append(walks, g.procedureExercise(Walk, procedure, Variation{}))
	}
	return walks
}

// scenarios leaves out a variation that changes no answer, and a fault that a move's scenario already runs into with a fuller scene.
func (g generator) scenarios() (scenarios []Exercise) {
	reached := map[card.StepID]bool{}
	for _, procedure := range g.ProceduresOf(card.MoveProcedure, card.FaultProcedure, card.CancelProcedure) {
		var usual []Action
		for _, variation := range Variations(g.Card, procedure) {
			s := newScript(g.Card, procedure, variation)
			isNew := procedure.Kind != card.FaultProcedure || slices.ContainsFunc(s.questions, func(q Question) bool { return !reached[q.Step] })
			repeats := variation.Trouble != Slow && variation.Trouble != OtherCase && slices.Equal(usual, s.answers)
			if variation.Trouble == NoTrouble {
				usual = s.answers
			}
			if !isNew || repeats || !s.isWorthAsking() {
				continue
			}
			e := g.procedureExercise(Scenario, procedure, variation)
			e.Questions, e.Pattern = s.questions, s.pattern()
			scenarios = append(scenarios, e)
			for i, taken := range s.steps {
				if s.guessesACase(i) {
					break
				}
				reached[taken.Step.ID] = true
			}
		}
	}
	return scenarios
}

// script turns simulated steps into questions on the installation's panel. What may not be asked is told.
type script struct {
	card.Card
	procedure *card.Procedure
	trouble   Trouble
	// usual is the way that a learner must expect until the trouble shows.
	steps, usual []SimulatedStep
	questions    []Question
	// answers are those of all questions, and troubledAnswers those from the variation on.
	answers, troubledAnswers []Action
	earlier                  []string
	now                      []Statement
	lamps                    Lamps
	lampsFailed              bool
}

func newScript(c card.Card, procedure *card.Procedure, variation Variation) *script {
	s := &script{Card: c, procedure: procedure, trouble: variation.Trouble, steps: Simulate(c, procedure, variation), usual: Simulate(c, procedure, Variation{})}
	s.write()
	return s
}

func (s *script) write() {
	if s.procedure.Unsecured {
		s.tell(Statement{Text: s.waitedFor()})
	}
	for i, taken := range s.steps {
		step := taken.Step
		if s.guessesACase(i) {
			return
		}
		s.tell(Statement{Text: taken.Lead})
		if action := actionOf(step); action != "" && s.mayAsk(i) {
			why := sentences(s.whoActs(step), reasons(step))
			if i > 0 && s.steps[i-1].Exit.Kind == guide.Unstaffed {
				why = "" // the stop may serve other branches too, and give their reason
			}
			s.ask(i, action, step.Text, why, step.Ground)
		}
		result := Statement{Text: taken.Result}
		// A doubt's words may name the next step, so they stand only where the way is shown.
		// What is seen, or happens, is no precaution.
		if step.Basis == card.Precaution && taken.Exit.Kind == guide.Done && !slices.Contains([]card.StepKind{card.Choose, card.Observe, card.Proceed}, step.Kind) {
			result.Ground = card.Ground{Cited: step.Cited, Basis: step.Basis}
		}
		if !s.standsAlready(i) {
			s.tell(result)
		}
		// While the proof takes its time, the Wartelampe stays lit.
		if !taken.Exit.Stays() || i == 0 || !onlySaysWait(s.Card, s.steps[i-1].Step) {
			s.updateLamps(taken)
		}
		if step.Kind == card.Observe && firmLook(s.Card, step) {
			s.askToWait(i)
		}
	}
}

// standsAlready reports whether a step without a button only repeats one that no move has followed, such as a second halt.
func (s *script) standsAlready(i int) bool {
	step := s.steps[i].Step
	for _, earlier := range slices.Backward(s.steps[:i]) {
		if earlier.Step.Kind == card.Proceed && earlier.Exit.Kind == guide.Done || earlier.Result == s.steps[i].Result {
			return step.Kind == card.Do && step.Control == "" && earlier.Step.Kind == card.Do
		}
	}
	return false
}

// waitedFor says that a fault which a scenario begins with is no slow installation.
func (s *script) waitedFor() string {
	var longest card.Seconds
	for _, look := range s.Steps() {
		if len(look.Secures) > 0 {
			longest = max(longest, look.Within)
		}
	}
	if longest == 0 {
		return staysSo
	}
	return "Seit dem Einschalten sind mehr als " + longest.String() + " vergangen."
}

// guessesACase reports whether a failed move has come to a choice whose first option may be about another move.
// The fault procedure's own scenarios take each of its cases.
func (s *script) guessesACase(i int) bool {
	step := s.steps[i].Step
	return step.Kind == card.Choose && s.trouble != OtherCase && s.steps[i].troubled && len(s.ProceduresOf(card.MoveProcedure)) > 1 &&
		step.ID.Procedure() != s.procedure.ID && !slices.ContainsFunc(step.Options, func(o card.Option) bool { return o.Usual })
}

// updateLamps keeps a picture in view while the crew only looks, and a failed one also while it merely stops.
func (s *script) updateLamps(taken SimulatedStep) {
	step := taken.Step
	switch {
	case len(taken.Lamps) > 0:
		s.lamps = taken.Lamps.Pictured()
		s.lampsFailed = taken.Exit.Kind != guide.Done
	case step.Kind == card.Choose, step.Kind == card.Observe, s.lampsFailed && step.Kind == card.Do && step.Control == "":
	default:
		s.lamps = nil
	}
}

func (s *script) mayAsk(i int) bool {
	step := s.steps[i].Step
	// The scene does not say whether an optional step's condition holds.
	if !firm(step.Ground) || s.steps[i].Exit.Kind != guide.Done || step.Optional || step.OnlyIf != "" || s.mayBeDriven(i) {
		return false
	}
	stillToDo := slices.ContainsFunc(s.steps[i+1:], func(later SimulatedStep) bool {
		return later.job == s.steps[i].job && actionOf(later.Step) != "" && actionOf(later.Step) != Call
	})
	switch step.Kind {
	case card.Call:
		// No card proves that a report must come before the rest, and nobody would look for a request under "Melden".
		return !step.Asks && !stillToDo && s.next(i, card.Proceed) == nil && !s.hasJustCome(i, card.Call) && s.hasFinishedTheTask(i)
	case card.Stop:
		return !stillToDo
	case card.Proceed:
		// One move over two installations is one decision, and after a Posten that was only told, none is left.
		return !s.hasJustCome(i, card.Proceed) && (!s.hasJustCome(i, card.Flag) || len(s.questions) > 0 && s.questions[len(s.questions)-1].Step == s.steps[i-1].Step.ID)
	}
	mayDriveFirst := s.next(i, card.Proceed) != nil && s.momentAt(i, actionOf(step), "", step.Ground).driving().Verdict != Dangerous
	return !mayDriveFirst && !s.isGivenAway(i)
}

// hasFinishedTheTask reports whether a troubled way has come as far as the usual one: else more than the report is left.
func (s *script) hasFinishedTheTask(i int) bool {
	count := func(steps []SimulatedStep, action Action) int {
		return len(where(steps, func(taken SimulatedStep) bool { return actionOf(taken.Step) == action }))
	}
	state := s.steps[i].State
	// A passage's warning is often about what lies ahead.
	warned := slices.ContainsFunc(s.steps[:i], func(taken SimulatedStep) bool { return taken.Step.Kind == card.Proceed && taken.Step.Warn != "" })
	return !state.Stopped() && !warned && len(state.OpenItems()) == 0 && !slices.ContainsFunc(s.usual, func(taken SimulatedStep) bool {
		action := actionOf(taken.Step)
		return action != "" && action != Call && count(s.steps[:i], action) < count(s.usual, action)
	})
}

func (s *script) taskNamesAControl() bool {
	return slices.ContainsFunc(strings.Fields(situationOf(s.Card, s.procedure)), func(word string) bool {
		word = strings.Trim(word, "(),")
		return len(word) > 1 && slices.ContainsFunc(s.Controls, func(control card.Control) bool { return strings.HasPrefix(string(control.Label), word) })
	})
}

func (s *script) hasJustCome(i int, kind card.StepKind) bool {
	return i > 0 && s.steps[i-1].Step.Kind == kind
}

// isGivenAway reports whether the task or the scene has named a step's button before its first use.
func (s *script) isGivenAway(i int) bool {
	action := actionOf(s.steps[i].Step)
	// An option often says what to do, or is too vague to tell it.
	if s.hasJustCome(i, card.Choose) && (s.steps[i].Step.Control != "" || s.procedure.Kind != card.MoveProcedure) {
		return true
	}
	shown := strings.ReplaceAll(situationOf(s.Card, s.procedure), s.Name, "")
	for _, taken := range s.steps[:i] {
		if actionOf(taken.Step) == action {
			return false
		}
		shown += " " + taken.Result
	}
	control, _ := s.Control(card.ControlLabel(action))
	return names(shown, card.Control{Label: card.ControlLabel(action), Title: control.Title})
}

// mayBeDriven reports whether a step may be to run over a contact, for which "Fahren" would be a fair answer.
// A first control that takes no key is often such a loop.
func (s *script) mayBeDriven(i int) bool {
	step := s.steps[i].Step
	control, _ := s.Control(step.Control)
	return step.Kind == card.Do && (step.Automatic || step.Moving || control.Key == card.NoKey && !s.hasOperated(i))
}

func (s *script) hasOperated(i int) bool {
	return slices.ContainsFunc(s.steps[:i], func(taken SimulatedStep) bool { return taken.Step.Control != "" })
}

func (s *script) askToWait(i int) {
	const answer = "Stehen bleiben und warten"
	look := s.steps[i].Step
	switch {
	case s.steps[i].Exit.Stays() && look.IfNot != card.Wait:
		// On the move nobody waits for a signal: the crew brakes, and the card says what follows.
		if !look.Moving {
			s.ask(i, Wait, answer, sentences("Die Anlage darf bis zu "+look.Within.String()+" brauchen", look.Why), look.Ground)
		}
	case s.steps[i].Exit.Stays():
		// Unless a lamp says so, or only the move is left and no person must act, the crew itself may be who ends the wait.
		if next := s.Step(look.Next); len(s.steps[i].Lamps) > 0 || next != nil && next.Kind == card.Proceed && look.WaitFor != card.WaitForPerson {
			s.ask(i, Wait, answer, look.WaitWhy, look.Ground)
		}
	case s.steps[i].Exit.Kind == guide.Done && onlySaysWait(s.Card, look) && !s.steps[i+1].Exit.Stays():
		s.ask(i+1, Wait, answer, sentences(look.Warn, look.Why), look.Ground)
		if !s.steps[i].troubled {
			s.troubledAnswers = nil // a failure of the next look has not shown yet
		}
	}
}

// whoActs says how many Posten secure, or whom a report goes to.
func (s *script) whoActs(step *card.Step) (words string) {
	for _, row := range wording.Step(s.Card, step).Of(wording.Staff, wording.Contact) {
		words = sentences(words, row.Words())
	}
	return words
}

// reasons never lets a right "Fahren" read as a permission.
func reasons(step *card.Step) string {
	why, warning := wording.Prefixed("Grund: ", step.Why), wording.Prefixed("Achtung: ", step.Warn)
	if step.Kind == card.Proceed {
		// A passage needs no reason, so its reason is that of its warning.
		return sentences(step.Check, wording.Prefixed("Höchstens ", string(step.MaxSpeed)), warning, why, wording.ConsentStillNeeded)
	}
	return sentences(why, warning)
}

func (s *script) tell(statement Statement) {
	if statement.Text != "" && (len(s.now) == 0 || s.now[len(s.now)-1].Text != statement.Text) {
		s.now = append(s.now, statement)
	}
}

// ask puts the question of the moment before step i.
func (s *script) ask(i int, right Action, answer, why string, ground card.Ground) {
	m := s.momentAt(i, right, answer, ground)
	q := Question{
		At: s.Ref(), Step: s.steps[i].Step.ID, Earlier: slices.Clip(s.earlier), Now: s.now, Lamps: s.lamps,
		Prompt: m.prompt(), Legend: m.legend(), Answer: answer, Why: why, Ground: ground, IsPanel: true,
	}
	hasActed := slices.ContainsFunc(s.steps[:i], func(taken SimulatedStep) bool {
		return taken.Step.Kind != card.Observe && taken.Step.Kind != card.Choose
	})
	if !hasActed && len(s.questions) == 0 && right != Drive && s.procedure.Kind == card.MoveProcedure && len(s.Controls) > 0 && !s.taskNamesAControl() {
		q.Now = append([]Statement{{Text: "Für diesen Auftrag ist noch nichts getan."}}, s.now...)
	}
	for _, action := range panelOf(s.Card) {
		choice := Choice{Verdict: Right, Ground: ground}
		if action != right {
			choice = m.verdictOn(action)
		}
		choice.Text = string(action)
		q.Choices = append(q.Choices, choice)
	}
	for _, statement := range s.now {
		s.earlier = append(s.earlier, statement.Text)
	}
	s.now, s.questions, s.answers = nil, append(s.questions, q), append(s.answers, right)
	if s.steps[i].troubled {
		s.troubledAnswers = append(s.troubledAnswers, right)
	}
}

// isWorthAsking leaves out a scenario that common sense answers: a lone report, a halt before a shut gate, or a gate's only lock.
// Calling off is asked only at a crossing, since elsewhere the scene could not say how far the crew had come.
func (s *script) isWorthAsking() bool {
	if s.procedure.Kind == card.CancelProcedure && s.Kind != card.Crossing || s.procedure.Kind == card.FaultProcedure && s.trouble == Blocked {
		return false
	}
	if when := s.procedure.When; when != "" && slices.ContainsFunc(s.Restrictions, func(rule card.Restriction) bool { return rule.When == when && rule.Doubt != "" }) {
		return false // the text may also be read to ask for less in this situation
	}
	hasChoice := s.Kind == card.Crossing || len(s.Controls) > 1
	operates := func(action Action) bool { return action == Flag || hasChoice && !slices.Contains(Actions, action) }
	switch s.trouble {
	case NoTrouble:
		isDictated := slices.ContainsFunc(s.steps, func(taken SimulatedStep) bool {
			control, operated := s.Control(taken.Step.Control)
			return operated && names(situationOf(s.Card, s.procedure), control)
		})
		return slices.ContainsFunc(s.answers, operates) ||
			s.procedure.Kind == card.MoveProcedure && !isDictated && slices.ContainsFunc(s.questions, showsALocalLamp)
	case Slow, Blocked:
		return len(s.troubledAnswers) > 0 && s.troubledAnswers[0] == Wait
	case Faulty, NoPosten:
		return slices.ContainsFunc(s.troubledAnswers, operates) || slices.Contains(s.troubledAnswers, Wait) && slices.ContainsFunc(s.answers, operates)
	}
	return slices.ContainsFunc(s.troubledAnswers, operates)
}

// showsALocalLamp is false for a signal such as Bü 1, which means the same everywhere.
func showsALocalLamp(q Question) bool {
	return slices.ContainsFunc(q.Lamps, func(lamp Lamp) bool { return lamp.Aspect.Signal == "" })
}

// pattern holds all that is typed on the way, so that a card with another time, key or lamp is an exception.
// A trouble teaches what follows it, whichever way led there.
func (s *script) pattern() Pattern {
	trouble := s.trouble
	taught := []any{s.Kind, s.procedure.Kind, trouble}
	for _, taken := range s.steps {
		step := taken.Step
		if step.Kind == card.Choose || step.Kind == card.Do && step.Control == "" || trouble != NoTrouble && !taken.troubled {
			continue
		}
		control, _ := s.Control(step.Control)
		taught = append(taught, step.Kind, taken.Exit.Kind, step.Controls(), control.Keys, timesOf(step), step.MaxSpeed)
		for _, lamp := range taken.Lamps {
			taught = append(taught, lamp.Aspect, lamp.Absent)
		}
		for _, posten := range step.Posten {
			taught = append(taught, posten.Count)
		}
		if trouble == Slow || trouble == Blocked {
			break
		}
	}
	return patternOf(Scenario, taught...)
}

// next gives the first step of that kind from step i on, or nil.
func (s *script) next(i int, kind card.StepKind) *card.Step {
	if n := slices.IndexFunc(s.steps[i:], func(taken SimulatedStep) bool { return taken.Step.Kind == kind }); n >= 0 {
		return s.steps[i+n].Step
	}
	return nil
}
