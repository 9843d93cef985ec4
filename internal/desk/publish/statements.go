package publish

import (
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/wording/change"
)

// Checked is a statement with what the operator's copy says to it.
type Checked struct {
	change.Statement
	Result document.Result
	// Duty is set on a change.DutySort.
	Duty *document.Duty
}

// Statements lists all that an operator reads. Check is nil without their copy.
//
// Every statement can be right while a card drops half of its passage. So each card or heading ends with the questions in
// the other direction: one for the values that it omits, and one for each duty that it cites.
func Statements(content *card.Content, check *document.Check) (all []Checked) {
	statements := change.Statements(content)
	if check == nil {
		for _, statement := range statements {
			all = append(all, Checked{Statement: statement})
		}
		return all
	}
	citing := citingByLine(statements)
	said, duties, first := newSaid(statements, citing), dutyQuestions(statements, citing, check), 0
	for i, statement := range statements {
		all = append(all, Checked{Statement: statement, Result: check.Of(statement.Cited...)})
		if i+1 < len(statements) && statements[i+1].Card.Installation == statement.Card.Installation && statements[i+1].Group == statement.Group {
			continue
		}
		all = append(all, said.omissionQuestion(statements[first:i+1], check)...)
		for ; first <= i; first++ {
			all = append(all, duties[first]...)
		}
	}
	return all
}

// citingIndex gives, for each line of the network's text, the indexes of the statements that carry it to a crew.
type citingIndex map[int][]int

func citingByLine(statements []change.Statement) citingIndex {
	citing := citingIndex{}
	for i, statement := range statements {
		for _, citation := range statement.Citations() {
			for line := citation.From; line <= citation.To && statement.Sort != change.FindingSort && statement.Sort != change.StretchSort; line++ {
				citing[line] = append(citing[line], i)
			}
		}
	}
	return citing
}

func (c citingIndex) of(lines card.Lines) (indexes []int) {
	for line := lines.From; line <= lines.To; line++ {
		indexes = append(indexes, c[line]...)
	}
	return slices.Compact(slices.Sorted(slices.Values(indexes)))
}

// dutyQuestions are by the index of a statement that cites the duty, on the card that has the most of those.
func dutyQuestions(statements []change.Statement, citing citingIndex, check *document.Check) map[int][]Checked {
	duties, dutiesOf := check.CitedDuties(), map[int]int{}
	for _, duty := range duties {
		for _, i := range citing.of(duty.Lines) {
			dutiesOf[i]++
		}
	}
	questions, counts := map[int][]Checked{}, map[*card.Installation]int{}
	for _, duty := range duties {
		indexes := citing.of(duty.Lines)
		// A sentence that is all of one statement's duties, and no other's, is read with that statement.
		if len(indexes) == 0 || len(indexes) == 1 && dutiesOf[indexes[0]] == 1 {
			continue
		}
		var all []change.Statement
		first, onCard := indexes[0], map[*card.Installation]int{}
		for _, i := range indexes {
			if all = append(all, statements[i]); statements[i].Card.Installation != nil {
				onCard[statements[i].Card.Installation]++
			}
			if onCard[statements[i].Card.Installation] > onCard[statements[first].Card.Installation] {
				first = i
			}
		}
		under := statements[first]
		at := card.Citation{Lines: duty.Lines}
		for _, citation := range under.Citations() {
			if citation.From <= at.To && at.From <= citation.To {
				at.Section = citation.Section
			}
		}
		counts[under.Card.Installation]++
		question := change.DutyQuestion(under, all, counts[under.Card.Installation], duty.Text, at)
		result := check.Of(question.Cited...)
		result.Passages[0].Boxes, result.Passages[0].Text = duty.Boxes, duty.Text
		questions[first] = append(questions[first], Checked{question, result, &duty})
	}
	return questions
}
