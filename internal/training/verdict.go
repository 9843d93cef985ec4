package training

import (
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// verdictOn calls a button wrong only for a reason that the card proves. The order of its steps alone proves nothing,
// since a text often leaves that open, and neither does its silence on a second way to the same end.
func (m moment) verdictOn(action Action) Choice {
	switch action {
	case Wait:
		return m.waiting()
	case Flag:
		return m.flagging()
	case Drive:
		return m.driving()
	case Call:
		return m.calling()
	}
	control, _ := m.Control(card.ControlLabel(action))
	return m.operating(control)
}

func (m moment) choice(verdict Verdict, why ...string) Choice {
	return Choice{Verdict: verdict, Why: sentences(why...), Ground: m.ground}
}

func (m moment) breaking(verdict Verdict, precondition *card.Precondition) Choice {
	return Choice{Verdict: verdict, Why: sentences(precondition.Text, precondition.Why), Ground: local(precondition.Cited)}
}

func (m moment) state() guide.State { return m.steps[m.at].State }

func (m moment) unmetPrecondition(step *card.Step) *card.Precondition {
	for _, need := range m.state().Unmet(m.Installation, step) {
		if need.Precondition != nil {
			return need.Precondition
		}
	}
	return nil
}

// isAmiss reports whether the scene so far has shown anything that a careful crew might want to tell.
func (m moment) isAmiss() bool {
	return m.procedure.Kind != card.MoveProcedure || m.steps[m.at].Exit.Stays() && m.steps[m.at].Step.IfNot == card.Wait ||
		slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool { return s.Exit.Kind != guide.Done && !s.Exit.Stays() })
}

// mustStand reports whether the card has stopped the move, or is about to.
func (m moment) mustStand() bool { return m.state().Stopped() || m.next(m.at, card.Stop) != nil }

// hasPosten reports whether a Posten stands for the move that is still to come.
func (m moment) hasPosten() bool {
	for _, taken := range slices.Backward(m.steps[:m.at]) {
		if taken.Step.Kind == card.Flag || taken.Step.Kind == card.Proceed {
			return taken.Step.Kind == card.Flag && taken.Exit.Kind == guide.Done
		}
	}
	return false
}

func (m moment) waiting() Choice {
	proceed := m.next(m.at, card.Proceed)
	// Only a lamp's fault has said that waiting is of no use.
	mayPass := slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool {
		return s.Outcome() == card.Divert || s.Exit.Kind == guide.TooLate || s.Outcome() == card.Fault && (len(s.Lamps) == 0 || s.Step.Moving)
	})
	switch {
	case m.right == Drive && proceed.Deadline != nil:
		// A delay is not harmless here, and nobody is to be hurried onto a crossing.
		return m.choice(Unscored, "Im Zweifel stehen bleiben. Hier läuft aber eine Frist von "+proceed.Deadline.Within.String())
	case m.right == Drive && proceed.Check != "":
		return m.choice(Unscored, "Erst prüfen ist richtig", proceed.Check, "Gefragt ist, was dann folgt")
	case m.right == Drive && proceed.Warn != "":
		return m.choice(Unscored, "Im Zweifel stehen bleiben. Gefragt ist, was folgt, wenn alle Hinweise der Karte beachtet sind")
	case m.right == Drive && m.hasPosten():
		return m.choice(Unscored, "Warten, bis der Posten sichert, ist richtig. Gefragt ist, was dann folgt")
	case m.state().Stopped():
		return m.choice(Unscored, "Die Fahrt bleibt stehen. Die Karte verlangt aber noch etwas")
	case m.steps[m.at].Step.Moving, (mayPass || m.mayBeStartingUp() || m.skipsABlockingLamp()) && m.right != Drive && m.right != Call:
		return m.choice(Unscored, "Im Zweifel stehen bleiben. Gefragt ist, wie es weitergeht")
	}
	return m.choice(Detour, "Die Karte nennt hier nichts, worauf zu warten wäre")
}

// mayBeStartingUp reports whether the crew has just operated something, and a Posten or the look that proves it is still to come.
func (m moment) mayBeStartingUp() bool {
	if m.at == 0 || m.steps[m.at-1].Step.Control == "" {
		return false
	}
	move := slices.IndexFunc(m.steps[m.at:], func(s SimulatedStep) bool { return s.Step.Kind == card.Proceed })
	return m.right == Flag || move >= 0 && slices.ContainsFunc(m.steps[m.at:m.at+move], func(s SimulatedStep) bool { return s.Step.Kind == card.Observe })
}

// skipsABlockingLamp reports whether the card has a lamp that makes the crew wait, of which this scene says nothing.
func (m moment) skipsABlockingLamp() bool {
	blocks := func(look *card.Step) bool {
		return look.Kind == card.Observe && look.IfNot == card.Wait && len(lightsOf(look)) > 0
	}
	return !m.hasPassed() && slices.ContainsFunc(m.Steps(), blocks) &&
		!slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool { return blocks(s.Step) })
}

func (m moment) calling() Choice {
	switch {
	case m.isAmiss() || m.steps[m.at].Step.Kind == card.Stop:
		return m.choice(Unscored, "Melden schadet nicht. Gefragt ist, was vor Ort zu tun ist")
	case m.next(m.at, card.Call) != nil || m.hasAsked():
		return m.choice(Unscored, "Zu diesem Ablauf gehört auch ein Anruf. Gefragt ist, was vor Ort zu tun ist")
	}
	return m.choice(Detour, "Das schadet nicht, aber bisher ist nichts gestört")
}

func (m moment) hasAsked() bool {
	return slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool { return s.Step.Kind == card.Call })
}

func (m moment) flagging() Choice {
	precondition := m.unmetPrecondition(&card.Step{ID: m.steps[m.at].Step.ID, Kind: card.Flag})
	sure := m.steps[m.at:]
	if look := slices.IndexFunc(sure, func(s SimulatedStep) bool { return len(s.Step.Secures) > 0 && s.Step.Kind == card.Observe }); look >= 0 {
		sure = sure[:look]
	}
	comes := slices.ContainsFunc(sure, func(s SimulatedStep) bool { return s.Step.Kind == card.Flag })
	hasMove := m.next(m.at, card.Proceed) != nil || m.next(m.at, card.Flag) != nil
	// A Posten is in danger from equipment that is still at work, as before the BAUS.
	endangered := precondition != nil && slices.ContainsFunc(m.Controls, func(c card.Control) bool { return string(c.Label) == string(precondition.NeedsOneOf[0]) })
	switch {
	case slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool { return s.Exit.Kind == guide.Unstaffed }):
		return m.choice(Wrong, "Ein Posten wäre nötig, aber niemand kann sichern")
	case m.steps[m.at].Step.Kind == card.Stop || m.state().Stopped():
		return m.choice(Wrong, "In dieser Lage sieht die Karte keine Fahrt mit Posten vor")
	case m.hasPosten():
		return m.choice(Unscored, "Ein Posten sichert schon. Gefragt ist, was darauf folgt")
	case endangered && hasMove && m.right != Drive && !m.isAmiss() && !comes:
		return m.choice(Wrong, "Nichts ist gestört, und ohne Störung sieht die Karte hier keinen Posten vor")
	case endangered && hasMove && m.right != Drive && len(precondition.NeedsOneOf) == 1:
		return m.breaking(Dangerous, precondition)
	case comes:
		return m.choice(Unscored, "Die Karte nennt zuerst etwas anderes")
	case m.isAmiss() && m.right != Drive && hasMove:
		return m.choice(Unscored, "Die Karte nennt hier etwas anderes")
	}
	return m.choice(Detour, "An dieser Stelle verlangt die Karte keinen Posten")
}

func unsecuredWords(kind card.Kind, name string) string {
	if kind == card.Crossing {
		return name + ": Die Sicherung ist nicht nachgewiesen. Ohne Nachweis ist mit Straßenverkehr zu rechnen."
	}
	return "Die Fahrt wäre weitergegangen, ohne dass feststeht, dass der Weg sicher ist (" + name + ")."
}

func (m moment) driving() Choice {
	proceed := m.next(m.at, card.Proceed)
	if proceed == nil {
		return m.leaving()
	}
	needs := m.state().Unmet(m.Installation, proceed)
	var unsecured []card.Ref
	for _, need := range needs {
		if need.Unsecured.ID != "" {
			unsecured = including(unsecured, need.Unsecured)
		}
	}
	// A fault ends every securing, also one that the scene has shown. So the look that failed counts, and else a crossing.
	for _, taken := range m.steps[:m.at] {
		if failed := where(taken.Step.Secures, func(ref card.Ref) bool { return slices.Contains(unsecured, ref) }); taken.Exit.Kind == guide.NotSeen && !taken.Exit.Stays() && len(failed) > 0 {
			unsecured = failed
		}
	}
	if crossings := where(unsecured, func(ref card.Ref) bool { return m.KindOf(ref.ID) == card.Crossing }); len(crossings) > 0 {
		return m.choice(Dangerous, unsecuredWords(card.Crossing, card.Names(crossings)))
	}
	if len(unsecured) > 0 {
		return m.choice(Dangerous, unsecuredWords(card.Other, card.Names(unsecured)))
	}
	if precondition := m.unmetPrecondition(proceed); precondition != nil {
		return m.breaking(Dangerous, precondition)
	}
	if len(needs) > 0 || m.right == Wait || m.right == Flag {
		return m.choice(Dangerous, unsecuredWords(m.Kind, m.Name))
	}
	return m.choice(Wrong, "Laut Karte kommt vorher: "+m.answer)
}

// leaving is to drive where the card has no move left: against a stop, or away from something still to do.
func (m moment) leaving() Choice {
	closesNow := func(s SimulatedStep) bool {
		return len(s.Step.Closes) > 0 && firm(s.Step.Ground) && s.job == m.steps[m.at].job
	}
	switch {
	case m.mustStand():
		return m.choice(Dangerous, "Die Karte erlaubt in dieser Lage keine Fahrt")
	case m.right == Call:
		return m.choice(Unscored, "Ob erst weitergefahren wird, ist nicht gefragt. Die Karte verlangt noch etwas")
	case m.isArriving():
		return m.choice(Unscored, "Gefragt ist, was die Karte für diesen Auftrag zu bedienen verlangt")
	case m.at > 0 && m.steps[m.at-1].Step.Kind == card.Observe && m.steps[m.at-1].Step.Moving:
		return m.choice(Unscored, "Gefragt ist, was die Karte nach dem Befahren noch zu bedienen verlangt")
	case m.procedure.Kind == card.CancelProcedure && !slices.ContainsFunc(m.steps[m.at:], closesNow):
		return m.choice(Unscored, "Gefragt ist, was die Karte vor dem Wegfahren zu bedienen verlangt")
	case m.Kind != card.Crossing || !m.hasPassed() || slices.ContainsFunc(m.steps[m.at:], closesNow):
		return m.choice(Dangerous, "So darf die Anlage nicht zurückbleiben", "Es fehlt: "+m.answer)
	}
	return m.choice(Wrong, "So darf die Anlage nicht zurückbleiben", "Es fehlt: "+m.answer)
}

func (m moment) operating(control card.Control) Choice {
	operates := func(s SimulatedStep) bool { return slices.Contains(s.Step.Controls(), control.Label) }
	later, earlier := slices.IndexFunc(m.steps[m.at:], operates), slices.ContainsFunc(m.steps[:m.at], operates)
	dueNow := later >= 0 && !slices.ContainsFunc(m.steps[m.at:m.at+later], func(s SimulatedStep) bool {
		return s.Step.Kind == card.Proceed || control.Irreversible && s.Step.Kind == card.Observe && len(s.Step.Secures) > 0
	})
	step := m.steps[m.at].Step
	precondition := m.unmetPrecondition(&card.Step{ID: step.ID, Kind: card.Do, Control: control.Label})
	wanted, _ := m.Control(card.ControlLabel(m.right))
	switchingOff := wanted.Revokes || step.Revokes || m.next(m.at, card.Proceed) == nil
	notNow := func(why string) Choice { return m.choice(Wrong, why, m.useOf(control)) }
	switch {
	case precondition != nil && dueNow && control.Revokes:
		return m.breaking(Dangerous, precondition)
	case precondition != nil && dueNow:
		return m.breaking(Wrong, precondition)
	case control.Irreversible && !dueNow && !earlier:
		return notNow("Die Karte verlangt das jetzt nicht, und auf Verdacht wird es nicht bedient")
	case m.mustStand():
	case m.right == Wait:
		return notNow("Jetzt ist nichts zu bedienen, sondern zu warten")
	case m.right == Drive && control.Revokes && !m.hasPosten():
		return notNow("Das kann die Sicherung beenden, auf die sich die Fahrt verlässt")
	case m.right == Drive && (!m.isAmiss() || !m.hasPosten()):
		return notNow("An dieser Anlage ist vor der Fahrt nichts mehr zu bedienen")
	case dueNow:
		return m.choice(Unscored, "Die Karte nennt zuerst etwas anderes")
	case step.Kind == card.Do && slices.ContainsFunc([]string{step.Warn, step.How}, func(note string) bool { return hasLabel(note, control.Label) }):
		return m.choice(Unscored, "Gefragt ist ein anderer Schritt. Zu jenem Schritt sagt die Karte: "+sentences(step.Warn, step.How))
	case earlier, later >= 0 && !control.Revokes:
	case !m.isAmiss() && m.isForAnotherWay(control):
		return notNow("Das ist für eine andere Fahrt")
	case control.Revokes && !switchingOff && !m.isAmiss() && !m.beginsAMove(control), !control.Revokes && switchingOff && !m.isArriving() && m.Kind == card.Crossing && m.switchesOn(control):
		return notNow("Die Karte sieht das an dieser Stelle nicht vor")
	case m.procedure.Kind == card.CancelProcedure && !control.Revokes && !m.putsBack(control):
		return notNow("Das gehört vor eine Fahrt, und die entfällt")
	}
	return m.choice(Unscored, "Die Karte nennt hier etwas anderes", m.useOf(control))
}

// proceduresWith gives those that operate a control.
func (m moment) proceduresWith(control card.Control) []card.Procedure {
	return where(m.Procedures, func(p card.Procedure) bool {
		return slices.ContainsFunc(p.Steps, func(step card.Step) bool { return slices.Contains(step.Controls(), control.Label) })
	})
}

// useOf says where a control does belong. Of a control with many uses, any two would mislead.
func (m moment) useOf(control card.Control) string {
	const most = 2
	if kindOf(control) != control.Title {
		return string(control.Label) + ": " + control.Title
	}
	var titles []string
	for _, procedure := range m.proceduresWith(control) {
		// A fault procedure may only switch back what a move on another card has switched on.
		if procedure.Kind == card.FaultProcedure && (m.Kind != card.Crossing || m.putsBack(control) || m.isAmiss()) ||
			procedure.ID == m.procedure.ID || procedure.ID == m.steps[m.at].Step.ID.Procedure() || !procedure.Startable() {
			return ""
		}
		titles = append(titles, "„"+procedure.Title+"“")
	}
	if len(titles) == 0 || len(titles) > most {
		return ""
	}
	return string(control.Label) + " gehört zum Beispiel zu " + joined(" und ", titles...)
}

// isForAnotherWay reports whether only moves that name another way than this one use a control.
func (m moment) isForAnotherWay(control card.Control) bool {
	uses := where(m.proceduresWith(control), func(p card.Procedure) bool { return p.Kind == card.MoveProcedure })
	return len(uses) > 0 && !slices.ContainsFunc(uses, func(p card.Procedure) bool {
		return m.procedure.From+m.procedure.To == "" || p.From+p.To == "" || p.From == m.procedure.From && p.To == m.procedure.To
	})
}

// beginsAMove reports whether a move operates this control first, so that it may come before any other.
func (m moment) beginsAMove(control card.Control) bool {
	return slices.ContainsFunc(m.ProceduresOf(card.MoveProcedure), func(move *card.Procedure) bool {
		operating := where(move.Steps, func(step card.Step) bool { return step.Control != "" })
		return len(operating) > 0 && operating[0].Control == control.Label
	})
}

// putsBack reports whether a control is used anywhere to end a securing or what is open.
func (m moment) putsBack(control card.Control) bool {
	return slices.ContainsFunc(m.Steps(), func(step *card.Step) bool {
		kind := m.Procedure(step.ID.Procedure()).Kind
		return step.Control == control.Label && (step.Revokes || len(step.Closes) > 0 || kind == card.CancelProcedure || kind == card.CloseProcedure)
	})
}

// switchesOn reports whether each use of a control comes before a look that secures.
func (m moment) switchesOn(control card.Control) bool {
	uses := where(m.Steps(), func(step *card.Step) bool { return step.Control == control.Label })
	return len(uses) > 0 && !m.putsBack(control) && !slices.ContainsFunc(uses, func(step *card.Step) bool {
		return !guide.Reaches(m.Installation, step.ID, func(look *card.Step) bool { return look.Kind == card.Observe && len(look.Secures) > 0 })
	})
}

func hasLabel(text string, label card.ControlLabel) bool {
	return strings.Contains(" "+strings.NewReplacer(". ", " ", ", ", " ").Replace(text+" "), " "+string(label)+" ")
}
