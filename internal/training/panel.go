package training

import (
	"slices"
	"strings"
	"unicode"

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
		place = "hier vor Ort "
	}
	if m.state().Stopped() || m.right == Call || m.hasPassed() && m.next(m.at, card.Proceed) == nil && m.right != Wait {
		return "Was bleibt " + place + "noch zu tun?"
	}
	return "Was ist " + place + "als Nächstes zu tun?"
}

// legend says what "Fahren" means now, and spells out the labels of the panel and of the lamps seen so far.
func (m moment) legend() string {
	driving := "wegfahren und hier alles so lassen"
	switch proceed := m.next(m.at, card.Proceed); {
	case proceed != nil:
		driving = proceed.Text
	case m.mustStand() || m.right == Call:
		driving = "weiterfahren"
	case m.isArriving():
		driving = "weiterfahren, ohne etwas zu bedienen"
	}
	var titles []string
	labels := map[string][]string{}
	add := func(label, title string) {
		if title != "" && !strings.Contains(strings.ToLower(label), strings.ToLower(title)) {
			titles, labels[title] = including(titles, title), including(labels[title], label)
		}
	}
	add(string(Drive), driving)
	for _, action := range panelOf(m.Card) {
		control, _ := m.Control(card.ControlLabel(action))
		control.Title = kindOf(control)
		// The buttons "ET" and "ET an Weiche 6" differ only by where they are.
		if slices.ContainsFunc(m.Controls, func(other card.Control) bool { return strings.HasPrefix(string(other.Label), string(action)+" ") }) {
			control.Title = joined(", ", control.Title, control.Place)
		}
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

// kindOf cuts a title before its first small word: "Einschalttaste nach Gleis 150" would tell the answer.
func kindOf(control card.Control) string {
	words := strings.Fields(control.Title)
	// These small words name no move: "ET 1 und ET 2", "ET der Erikastraße".
	for i := 1; i < len(words); i++ {
		if unicode.IsLower([]rune(words[i])[0]) && (strings.HasSuffix(words[i-1], ",") || !slices.Contains([]string{"und", "oder", "bis", "der", "des"}, words[i])) {
			words = words[:i]
		}
	}
	for len(words) > 1 && unicode.IsLower([]rune(words[len(words)-1])[0]) {
		words = words[:len(words)-1]
	}
	return strings.TrimSuffix(strings.Join(words, " "), ",")
}

// isArriving reports whether a move has done nothing yet, so that there is nothing to leave behind.
func (m moment) isArriving() bool {
	return m.procedure.Kind == card.MoveProcedure && !m.hasOperated(m.at) && !m.hasPassed() && !m.isAmiss()
}

func (m moment) hasPassed() bool {
	return slices.ContainsFunc(m.steps[:m.at], func(s SimulatedStep) bool { return s.Step.Kind == card.Proceed && s.Exit.Kind == guide.Done })
}
