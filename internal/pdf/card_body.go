package pdf

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/wording"
)

// keyed is the width of a label beside that of its value.
var keyed = []float64{1, 4.3}

// cardBody puts the rules before any step.
func (d *Document) cardBody(c card.Card) {
	block := func(title string, rows wording.Rows) { d.block(shade, title, keyed, tableOf(c.Network, rows)) }
	block("Zu beachten", wording.Cautions(c))
	numbers := numberSteps(c)
	d.block(shade, "Wo beginnen", keyed, startRows(c, numbers))
	for _, procedure := range c.ProceduresOf(card.MoveProcedure) {
		glance := wording.GlanceAt(c, procedure)
		glance.Rules = nil // they stand above
		// A glance at a move with nothing to operate or see would only repeat its steps.
		if len(glance.Lines) > 2 || len(glance.Fallbacks) > 0 {
			rows := glance.Rows()
			for _, item := range guide.Reminders(c.Installation, procedure) {
				later := wording.Row{Label: "Später", Text: "An " + item.Installation.Name + ": " + item.Close}
				if closer := closerOf(c, item); closer != nil {
					later.Text = closer.Title + " (ab Schritt " + numbers[closer.First()] + ")"
				}
				if !slices.ContainsFunc(rows, func(row wording.Row) bool { return row.Text == later.Text }) {
					rows = append(rows, later)
				}
			}
			block("Auf einen Blick: "+direction(procedure)+" (ausführlich ab Schritt "+numbers[procedure.First()]+")", rows)
		}
	}
	later := closingSteps(c, numbers)
	for i := range c.Procedures {
		d.procedure(c, &c.Procedures[i], numbers, later)
	}
	block("Angaben", slices.Concat(wording.Facts(c), wording.Equipment(c), wording.Surroundings(c)))
	d.pictures(c.Pictures)
	block("Störungen melden, erste Wahl zuerst", mapEach(c.Contacts(c.ReportTo), wording.ContactRow))
	block("Weitere Kontakte", mapEach(furtherContacts(c), wording.ContactRow))
	d.flow(0, labelText(tinySize, "Quelle", dotted(c.Network.Document.Title, wording.Citation(c.Cited), string(c.ID), prefixed("Fassung ", c.Revision))))
}

func keyedRow(label string, value ...passage) []cell {
	return []cell{{boldText(detailSize, label)}, value}
}

func tableOf(network *card.Network, rows wording.Rows) [][]cell {
	return mapEach(rows, func(row wording.Row) []cell {
		return keyedRow(row.Label, grounded(network, plainText(bodySize, row.Text), row)...)
	})
}

// grounded follows a statement with the mark of its basis, unless that is the operator's text, and with its doubt.
func grounded(network *card.Network, statement passage, row wording.Row) cell {
	if basis := row.Basis(); basis != "" {
		rule, _ := network.GeneralRule(row.Rule)
		statement.spans = append(statement.spans, span{" [" + basis + prefixed(": ", rule.Name) + "]", false})
	}
	return cell{statement, plainText(detailSize, prefixed(wording.DoubtLabel, row.Doubt))}
}

// startRows says at which step each situation begins. A short card shows that by itself.
func startRows(c card.Card, numbers stepNumbers) [][]cell {
	const fewSteps = 8
	if len(c.Steps()) <= fewSteps {
		return nil
	}
	return mapEach(c.Startable(), func(procedure *card.Procedure) []cell {
		return keyedRow("ab Schritt "+numbers[procedure.First()], plainText(bodySize, procedureTitle(procedure)))
	})
}

// furtherContacts are those whom only a step names.
func furtherContacts(c card.Card) []card.Contact {
	var ids []card.ContactID
	for _, step := range c.Steps() {
		ids = append(ids, step.Contacts()...)
	}
	return c.Contacts(slices.DeleteFunc(ids, func(id card.ContactID) bool { return slices.Contains(c.ReportTo, id) }))
}
