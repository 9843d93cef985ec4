package wording

import (
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// StepByStep is the guide's name.
const StepByStep = "Schritt für Schritt"

// Arrow stands between the actions of a chain.
const Arrow = " → "

// report stands for a call in a chain.
const report = "melden"

// Glance is a procedure as someone who knows the place needs it. It is derived, so it cannot disagree with the guide.
type Glance struct {
	// Tiles are the key, the speed and the channel, where there is one.
	Tiles Rows
	Lines []Line
	// Rules are those that bind this move.
	Rules Rows
	// Fallbacks say what follows if a proof does not show. Every other look has its way out in its own line.
	Fallbacks Rows
}

// Line is one step of the usual way, or a condition that holds for the steps after it.
type Line struct {
	Step *card.Step
	// Number counts from 1. It is 0 for a condition.
	Number int
	Head   Row
	Rest   Rows
}

// GlanceAt sums up the usual way through a procedure.
func GlanceAt(c card.Card, procedure *card.Procedure) Glance {
	way, rules := guide.UsualWay(c.Installation, procedure.First()), guide.Binding(c.Installation, procedure)
	glance := Glance{Lines: Lines(c, way)}
	speed, rules := speedTile(rules, way)
	glance.Tiles, glance.Rules = slices.Concat(keyTile(c, way), speed, channelTile(c)), Rules(rules)
	for _, line := range glance.Lines {
		if line.Step.Kind == card.Observe && line.Step.Else != "" && len(line.Step.Secures) > 0 {
			glance.addFallback(c, line.Step)
		}
	}
	addWaysOut(c, glance.Lines, glance.Fallbacks)
	return glance
}

// LinesFrom words the usual way from a step on, where no glance follows it: each look has its own way out.
func LinesFrom(c card.Card, from card.StepID) []Line {
	lines := Lines(c, guide.UsualWay(c.Installation, from))
	addWaysOut(c, lines, nil)
	return lines
}

// addWaysOut tells each look what follows its no, unless that is told already.
func addWaysOut(c card.Card, lines []Line, told Rows) {
	for i, line := range lines {
		if step := line.Step; step.Kind == card.Observe && step.Else != "" {
			if otherwise := wayOut(c, step); !slices.ContainsFunc(told, func(row Row) bool { return row.Text == otherwise.Text }) {
				lines[i].Rest = append(lines[i].Rest, otherwise)
			}
		}
	}
}

// SharedGlance is what holds before a direction is picked: the keys of all, the channel, and a fallback only if all have the same.
func SharedGlance(c card.Card) Glance {
	var ways guide.Path
	var fallbacks []string
	for _, move := range c.ProceduresOf(card.MoveProcedure) {
		ways = append(ways, guide.UsualWay(c.Installation, move.First())...)
		own := ""
		if rows := GlanceAt(c, move).Fallbacks; len(rows) == 1 {
			own = rows[0].Text
		}
		fallbacks = including(fallbacks, own)
	}
	shared := Glance{Tiles: slices.Concat(keyTile(c, ways), channelTile(c))}
	if len(fallbacks) == 1 {
		shared.Fallbacks.add(Otherwise, "Wenn die Anzeige nicht stimmt", fallbacks[0])
	}
	return shared
}

// addFallback names every look that has this way out, since the second of two signals may have another.
func (g *Glance) addFallback(c card.Card, proof *card.Step) {
	row := wayOut(c, proof)
	if slices.ContainsFunc(g.Fallbacks, func(other Row) bool { return other.Text == row.Text }) {
		return
	}
	var numbers []string
	for _, line := range g.Lines {
		if line.Step.Kind == card.Observe && line.Step.Else != "" && wayOut(c, line.Step).Text == row.Text {
			numbers = append(numbers, strconv.Itoa(line.Number))
		}
	}
	row.Label = "Wenn " + strings.Join(numbers, " oder ") + " nicht stimmt"
	g.Fallbacks = append(g.Fallbacks, row)
}

// Lines words the steps of a way in a few words each, with all their limits and warnings.
func Lines(c card.Card, way guide.Path) (lines []Line) {
	number := 0
	for _, taken := range way {
		step := taken.Step
		if step.Kind == card.Choose && taken.Exit.Kind != "" {
			head := Row{Condition, "Ab hier für den Fall", taken.Label(), step.Ground}
			lines = append(lines, Line{Step: step, Head: head, Rest: Step(c, step).Of(Warning)})
			continue
		}
		number++
		line := Line{step, number, Row{Role: Action, Text: step.Text, Ground: step.Ground}, lineDetails(c, step)}
		switch step.Kind {
		case card.Observe:
			line.Head.Role, line.Head.Text = Question, guide.Expected(step)
		case card.Choose:
			line.Rest.add(Otherwise, "", "Je nach Fall weiter: "+StepByStep)
		}
		line.Head.Label = Prefixed("Nur wenn ", step.OnlyIf)
		lines = append(lines, line)
	}
	return lines
}

func lineDetails(c card.Card, step *card.Step) Rows {
	all := Step(c, step)
	rows := all.Of(Then, Warning, Check, Time, Limit, Staff, Who, Otherwise)
	switch control, operates := c.Control(step.Control); {
	case operates && control.Place != "":
		rows = append(Rows{{Role: Place, Text: control.Place}}, rows...)
	case step.Kind == card.Observe:
		rows = append(all.Of(Meaning), rows...)
	case step.Kind == card.Call || step.Kind == card.Stop:
		for _, contact := range c.Contacts(step.Contacts()[:min(len(step.Contacts()), 1)]) {
			rows.add(Contact, "", contact.Name)
		}
	}
	// The rules of a situation stand among the glance's own.
	return slices.DeleteFunc(rows, func(row Row) bool { return len(row.At) > 0 })
}

// wayOut gives what follows a failed look: a chain where that is one straight line, and else the first action alone.
func wayOut(c card.Card, look *card.Step) Row {
	steps, whole := guide.StraightLine(c.Installation, look.Else)
	var links []string
	switch {
	case len(steps) == 0:
		links = []string{"Ende"}
	case !whole && steps[0].Kind == card.Choose:
		links = []string{"weiter " + StepByStep}
	case !whole && slices.ContainsFunc(steps, isFlag):
		// The line is straight as far as the Posten, which is what a crew must be ready for.
		for _, step := range steps[:slices.IndexFunc(steps, isFlag)+1] {
			links = append(links, marked(step, link(c, step)))
		}
		links = append(links, "weiter "+StepByStep)
	case !whole:
		links = []string{marked(steps[0], Joined(": ", conditionOf(steps[0]), steps[0].Text)), "weiter " + StepByStep}
	default:
		for _, step := range withoutWhatGoesWithoutSaying(steps) {
			links = append(links, marked(step, link(c, step)))
		}
		// Two calls in a row are one "melden".
		links = slices.CompactFunc(links, func(a, b string) bool { return a == report && b == report })
	}
	return Row{Role: Otherwise, Label: "Sonst", Text: strings.Join(links, Arrow)}
}

func isFlag(step *card.Step) bool { return step.Kind == card.Flag }

// withoutWhatGoesWithoutSaying ends a chain at its Posten if only the passage and the report follow. The glance names whom to call.
func withoutWhatGoesWithoutSaying(steps []*card.Step) []*card.Step {
	for i, step := range slices.Backward(steps) {
		if step.Kind == card.Flag {
			return steps[:i+1]
		}
		if step.Kind != card.Proceed && step.Kind != card.Call {
			break
		}
	}
	return steps
}

func link(c card.Card, step *card.Step) string {
	plain := !step.Revokes && !step.Optional && step.Then == "" && len(step.Closes) == 0
	switch {
	case step.Kind == card.Flag && slices.Equal(step.Secures, []card.Ref{c.Ref()}):
		return "Posten"
	case step.Kind == card.Flag:
		return "Posten am " + card.Names(step.Secures)
	case step.Kind == card.Call:
		return report
	case step.Control != "" && plain:
		return Joined(": ", conditionOf(step), string(step.Control))
	}
	return Joined(": ", conditionOf(step), Joined(Arrow, step.Text, step.Then))
}

func conditionOf(step *card.Step) string {
	if step.NotBefore > 0 {
		return Joined(", ", Prefixed("nur wenn ", step.OnlyIf), "frühestens nach "+step.NotBefore.String())
	}
	return Prefixed("nur wenn ", step.OnlyIf)
}

func marked(step *card.Step, words string) string {
	if step.Basis == card.Precaution {
		return words + " (" + step.Basis.Label() + ")"
	}
	return words
}

// Rows gives the whole glance, for a medium that draws nothing.
func (g Glance) Rows() Rows {
	rows := slices.Clone(g.Tiles)
	for _, line := range g.Lines {
		head := line.Head
		head.Text = Dotted(append([]string{head.Text}, each(line.Rest, Row.Words)...)...)
		if line.Number > 0 {
			head.Label, head.Text = strconv.Itoa(line.Number), head.Words()
		}
		rows = append(rows, head)
	}
	return slices.Concat(rows, g.Rules, g.Fallbacks)
}
