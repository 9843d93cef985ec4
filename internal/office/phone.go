package office

import (
	"fmt"
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/office/work"
	"ortskunde/internal/wording"
	"ortskunde/internal/wording/change"
)

// phone is a statement in the rows that a crew reads. It has no title where a crew sees nothing of it.
type phone struct {
	Title, Subtitle string
	Heading         wording.Rows
	Signs           card.Signs
	Rows            wording.Rows
	// Answers has the main one last.
	Answers []string
}

func phoneOf(reading *work.Reading) phone {
	if reading == nil || reading.Sort == work.GoneSort {
		return phone{}
	}
	c := reading.Card
	p := phone{Title: reading.Group, Subtitle: reading.Title, Rows: reading.Crew}
	switch step := reading.Step; {
	case step != nil:
		p.Heading, p.Signs = reading.Crew.Of(wording.Condition, wording.Action, wording.Question), step.See
		p.Rows = reading.Crew.Without(wording.Condition, wording.Action, wording.Question)
		for _, exit := range guide.Exits(step) {
			p.Answers = append(p.Answers, guide.Taken{Step: step, Exit: exit}.Label())
		}
		if step.Kind != card.Choose {
			slices.Reverse(p.Answers)
		}
	case reading.Sort == change.FindingSort:
		doubt := slices.IndexFunc(reading.Rows, func(row wording.Row) bool { return row.Label == change.CrewReadsLabel })
		if doubt < 0 {
			return phone{}
		}
		p.Title, p.Subtitle = c.Network.Name, ""
		p.Rows = wording.Rows{{Role: wording.Warning, Text: wording.DoubtLabel + reading.Rows[doubt].Text}}
	case reading.Sort == change.HeadSort || reading.Sort == change.OmissionSort:
		p.Subtitle, p.Rows = wording.Whereabouts(c.Entry), slices.Concat(wording.Facts(c), wording.RulesOn(c.Installation, c.Restrictions))
		if moves := c.ProceduresOf(card.MoveProcedure); len(moves) > 0 {
			p.Rows = slices.Concat(glanceRows(c, moves[0]), wording.Facts(c))
		}
	case reading.Sort == change.DutySort:
		if p.Subtitle = ""; len(p.Rows) == 0 {
			p.Rows = wording.Rows{{Role: wording.Warning, Text: "Nichts, was die Rangierer lesen, verweist auf diesen Satz."}}
		}
	case reading.Sort == change.ProcedureSort:
		p.Subtitle, p.Rows = reading.Heading(), glanceRows(c, c.Procedure(card.ProcedureID(reading.ID)))
	case len(p.Rows) == 0:
		p.Rows = reading.Rows
	}
	return p
}

// glanceRows is empty for a procedure that cannot be walked, as one may be while it is edited.
func glanceRows(c card.Card, procedure *card.Procedure) wording.Rows {
	steps := c.Steps()
	for i, step := range steps {
		for _, exit := range guide.Exits(step) {
			if !exit.Stays() && exit.To != card.End && !slices.Contains(steps[i+1:], c.Step(exit.To)) {
				return nil
			}
		}
	}
	if procedure == nil {
		return nil
	}
	glance := wording.GlanceAt(c, procedure)
	rows := glance.Tiles
	for _, line := range glance.Lines {
		if line.Head.Role = wording.Action; line.Number > 0 {
			line.Head.Text = fmt.Sprintf("%d. %s", line.Number, line.Head.Words())
			line.Head.Label = ""
		}
		rows = slices.Concat(rows, wording.Rows{line.Head}, line.Rest)
	}
	for _, item := range guide.Reminders(c.Installation, procedure) {
		rows = append(rows, wording.Row{Role: wording.Remember, Label: "Am Ende", Text: item.Close})
	}
	return slices.Concat(rows, glance.Rules, glance.Fallbacks)
}
