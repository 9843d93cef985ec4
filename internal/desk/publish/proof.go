package publish

import (
	"strconv"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/pdf"
	"ortskunde/internal/wording"
)

// Proof sets each statement beside its passages in the operator's own copy, for pdf.Review. The name is that of its file.
func Proof(content *card.Content, own *document.Copy, name string) pdf.Proof {
	proof, check := pdf.Proof{Network: content.Network, Document: name}, own.Check(content)
	page := func(boxes []document.Box) string {
		if !own.IsPDF() || len(boxes) == 0 {
			return ""
		}
		return "Seite " + strconv.Itoa(boxes[0].Page)
	}
	for _, statement := range Statements(content, check) {
		result := statement.Result
		row := pdf.ProofStatement{
			Group: statement.Group, Title: statement.Title, Rows: statement.Rows,
			Remarks: result.German(), Alarm: result.Verdict == document.NotFound || result.Verdict == document.ValuesDiffer || len(result.Omitted) > 0,
		}
		if statement.Card.Installation != nil {
			// Names repeat between districts.
			row.Group = wording.Dotted(row.Group, statement.Card.District)
			if others := len(statement.Cards) - 1; others > 0 {
				row.Title = wording.Dotted(row.Title, "steht auf "+strconv.Itoa(others+1)+" Karten")
			}
		}
		for _, citation := range statement.Citations() {
			passage := own.Find(citation.Lines)
			place := wording.Joined(", ", citation.Section, page(passage.Boxes))
			if !passage.Found {
				place += ": nicht gefunden"
			}
			row.Passages = append(row.Passages, pdf.ProofPassage{Place: place, Text: passage.Text})
		}
		proof.Statements = append(proof.Statements, row)
	}
	for _, duty := range check.Duties() {
		proof.Duties = append(proof.Duties, pdf.ProofPassage{Place: page(duty.Boxes), Text: duty.Text, Remark: duty.Waiver})
	}
	return proof
}
