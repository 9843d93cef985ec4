package training

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// Action is a button of a scenario's panel: a control's label, or one of Actions.
type Action string

// The actions that every panel has.
const (
	Wait  Action = "Warten"
	Flag  Action = "Posten"
	Drive Action = "Fahren"
	Call  Action = "Melden"
)

// Actions lists them in the panel's order.
var Actions = []Action{Wait, Flag, Drive, Call}

func panelOf(c card.Card) (panel []Action) {
	for _, control := range c.Controls {
		if !isDrivenOver(c, control) {
			panel = append(panel, Action(control.Label))
		}
	}
	return including(panel, Actions...)
}

// isDrivenOver reports whether a control is a contact in the track, which nobody presses.
func isDrivenOver(c card.Card, control card.Control) bool {
	uses := where(c.Steps(), func(step *card.Step) bool { return step.Control == control.Label })
	return len(uses) > 0 && !slices.ContainsFunc(uses, func(step *card.Step) bool { return step.Kind != card.Do || !step.Automatic })
}

// actionOf is empty for a step that has no button.
func actionOf(step *card.Step) Action {
	switch step.Kind {
	case card.Flag:
		return Flag
	case card.Proceed:
		return Drive
	case card.Call:
		return Call
	case card.Stop:
		return Wait
	}
	return Action(step.Control)
}

// moment is a scenario just before one of its steps. It says what each button but the right one would come to.
type moment struct {
	script
	at     int
	right  Action
	answer string
	ground card.Ground
}

// momentAt judges by the usual way until the trouble has shown, so that no verdict rests on what a learner cannot know yet.
func (s *script) momentAt(i int, right Action, answer string, ground card.Ground) moment {
	m, taken := moment{*s, i, right, answer, ground}, s.steps[i]
	hasShown := i > 0 && s.steps[i-1].troubled || taken.troubled && taken.Exit.Stays()
	if !hasShown && i < len(s.usual) && s.usual[i].Step == taken.Step {
		m.steps = s.usual
	}
	return m
}

// prompt keeps a report that is due too out of the question, and a move that is over.
func (m moment) prompt() string {
	place := ""
	if m.right != Call && m.isAmiss() {
		place = "an der Anlage "
	}
	if m.state().Stopped() || m.right == Call || m.hasPassed() && m.next(m.at, card.Proceed) == nil && m.right != Wait {
		return "Was bleibt " + place + "noch zu tun?"
	}
	return "Was ist " + place + "als Nächstes zu tun?"
}

// legend says what "Fahren" means now, and spells out the labels of the panel and of the lamps seen so far.
func (m moment) legend() string {
	driving := "weiterfahren"
	if proceed := m.next(m.at, card.Proceed); proceed != nil {
		driving = proceed.Text
	}
	var titles []string
	labels := map[string][]string{}
	add := func(label, title string) {
		if title != "" && title != label {
			titles, labels[title] = including(titles, title), including(labels[title], label)
		}
	}
	add(string(Drive), driving)
	for _, action := range panelOf(m.Card) {
		control, _ := m.Control(card.ControlLabel(action))
		add(string(action), control.Title)
	}
	for _, taken := range m.steps[:m.at+1] {
		for _, sign := range lightsOf(taken.Step) {
			indicator, _ := m.Indicator(sign.Indicator)
			add(string(sign.Indicator), indicator.Title)
		}
	}
	for n, title := range titles {
		titles[n] = joined(" / ", labels[title]...) + " = " + title
	}
	return joined(" · ", titles...)
}

func (m moment) hasPassed() bool {
	return slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool { return s.Step.Kind == card.Proceed && s.Exit.Kind == guide.Done })
}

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

func (m moment) tooEarly() Choice { return m.choice(Wrong, "Laut Karte kommt vorher: "+m.answer) }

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

func (m moment) waiting() Choice {
	if proceed := m.next(m.at, card.Proceed); m.right == Drive && proceed.Deadline != nil {
		// A delay is not harmless here, and nobody is to be hurried onto a crossing.
		return m.choice(Unscored, "Im Zweifel stehen bleiben. Hier läuft aber eine Frist von "+proceed.Deadline.Within.String())
	}
	if m.state().Stopped() {
		return m.choice(Unscored, "Die Fahrt bleibt stehen. Die Karte verlangt aber noch etwas")
	}
	return m.choice(Detour, "Das schadet nicht, aber es gibt nichts abzuwarten")
}

func (m moment) calling() Choice {
	switch {
	case m.isAmiss() || m.steps[m.at].Step.Kind == card.Stop:
		return m.choice(Unscored, "Melden schadet nicht. Gefragt ist, was an der Anlage zu tun ist")
	case m.next(m.at, card.Call) != nil:
		return m.choice(Unscored, "Das kommt auch noch. Die Karte nennt zuerst etwas anderes")
	}
	return m.choice(Detour, "Das schadet nicht, aber bisher ist nichts gestört")
}

func (m moment) flagging() Choice {
	precondition := m.unmetPrecondition(&card.Step{ID: m.steps[m.at].Step.ID, Kind: card.Flag})
	sure := m.steps[m.at:]
	if look := slices.IndexFunc(sure, func(s SimulatedStep) bool { return len(s.Step.Secures) > 0 && s.Step.Kind == card.Observe }); look >= 0 {
		sure = sure[:look]
	}
	switch {
	case m.steps[m.at].Step.Kind == card.Stop || m.state().Stopped():
		return m.choice(Wrong, "In dieser Lage sieht die Karte keine Fahrt mit Posten vor")
	case precondition != nil && m.right != Drive && (m.next(m.at, card.Proceed) != nil || m.next(m.at, card.Flag) != nil):
		// A Posten is in danger from equipment that is still at work, as before the BAUS.
		if _, isControl := m.Control(card.ControlLabel(precondition.NeedsOneOf[0])); isControl {
			return m.breaking(Dangerous, precondition)
		}
		return m.breaking(Wrong, precondition)
	case slices.ContainsFunc(sure, func(s SimulatedStep) bool { return s.Step.Kind == card.Flag }):
		return m.choice(Unscored, "Ein Posten kommt noch. Die Karte nennt zuerst etwas anderes")
	}
	return m.choice(Detour, "An dieser Stelle verlangt die Karte keinen Posten")
}

func unsecuredWords(kind card.Kind, name string) string {
	if kind == card.Crossing {
		return "Die Fahrt hätte " + name + " erreicht, ohne dass die Sicherung feststeht. Straßenverkehr hätte kreuzen können."
	}
	return "Die Fahrt wäre weitergegangen, ohne dass feststeht, dass der Weg sicher ist (" + name + ")."
}

func (m moment) driving() Choice {
	proceed := m.next(m.at, card.Proceed)
	if proceed == nil {
		return m.leaving()
	}
	needs := m.state().Unmet(m.Installation, proceed)
	if i := slices.IndexFunc(needs, func(need guide.Need) bool { return need.Unsecured.ID != "" }); i >= 0 {
		return m.choice(Dangerous, unsecuredWords(m.KindOf(needs[i].Unsecured.ID), needs[i].Unsecured.Name))
	}
	if precondition := m.unmetPrecondition(proceed); precondition != nil {
		return m.breaking(Dangerous, precondition)
	}
	if len(needs) > 0 || m.right == Wait || m.right == Flag {
		return m.choice(Dangerous, unsecuredWords(m.Kind, m.Name))
	}
	return m.tooEarly()
}

// leaving is to drive where the card has no move left: against a stop, or away from something still to do.
func (m moment) leaving() Choice {
	hasProof := len(m.SecuredWhen) > 0 && !m.hasPassed() && !m.state().Secured(m.ID)
	if m.state().Stopped() || m.next(m.at, card.Stop) != nil || hasProof && m.procedure.Unsecured {
		return m.choice(Dangerous, unsecuredWords(m.Kind, m.Name))
	}
	for _, id := range m.state().OpenItems() {
		// Until the scene says that the work is over, to drive may be to go on shunting.
		closesNow := func(s SimulatedStep) bool {
			return slices.Contains(s.Step.Closes, id) && firm(s.Step.Ground) && s.job == m.steps[m.at].job
		}
		if slices.ContainsFunc(m.steps[m.at:], closesNow) {
			item, _ := m.Item(id)
			return Choice{Verdict: Dangerous, Why: sentences("So wäre die Anlage zurückgeblieben: " + item.Text), Ground: local(item.Cited)}
		}
	}
	if m.right == Call {
		return m.choice(Unscored, "Ob erst weitergefahren wird, ist nicht gefragt. Die Karte verlangt noch etwas")
	}
	return m.tooEarly()
}

func (m moment) operating(control card.Control) Choice {
	operates := func(step *card.Step) bool { return slices.Contains(step.Controls(), control.Label) }
	later := slices.IndexFunc(m.steps[m.at:], func(s SimulatedStep) bool { return operates(s.Step) })
	precondition := m.unmetPrecondition(&card.Step{ID: m.steps[m.at].Step.ID, Kind: card.Do, Control: control.Label})
	other := m.otherMoveWith(control.Label)
	wanted, isControl := m.Control(card.ControlLabel(m.right))
	switch {
	case precondition != nil && control.Revokes && later >= 0:
		return m.breaking(Dangerous, precondition)
	case precondition != nil && later >= 0:
		return m.breaking(Wrong, precondition)
	case later >= 0 && m.right == Call:
		return m.choice(Unscored, "Das kommt, wenn die Arbeit hier beendet ist")
	case later >= 0:
		return m.tooEarly()
	case control.Revokes && m.state().Secured(m.ID):
		return m.choice(Wrong, "Das beendet die Sicherung")
	case precondition == nil && other != nil && isControl && control.Revokes == (wanted.Revokes || m.steps[m.at].Step.Revokes) && !m.hasOperated(m.at):
		return m.choice(Unscored, string(control.Label)+" gehört zu einem anderen Ablauf: "+other.Title)
	case !control.Revokes && !slices.ContainsFunc(m.Steps(), operates):
		return m.choice(Unscored, string(control.Label)+" kommt in keinem Ablauf der Karte vor")
	}
	return m.choice(Wrong, "In dieser Lage sieht die Karte das nicht vor")
}

// otherMoveWith gives another move that operates the control. It may be another way to the same end, as an RS is beside an ET.
func (m moment) otherMoveWith(label card.ControlLabel) *card.Procedure {
	for _, move := range m.ProceduresOf(card.MoveProcedure) {
		if move != m.procedure && !namesAnotherWay(m.procedure, move) && slices.ContainsFunc(move.Steps, func(step card.Step) bool { return step.Control == label }) {
			return move
		}
	}
	return nil
}

// namesAnotherWay reports whether two moves both name their way, and not the same one.
func namesAnotherWay(a, b *card.Procedure) bool {
	return a.From+a.To != "" && b.From+b.To != "" && (a.From != b.From || a.To != b.To)
}
