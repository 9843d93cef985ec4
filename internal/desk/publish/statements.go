package publish

import (
	"cmp"
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/wording/change"
)

// Checked is a statement with what the operator's copy says to it.
type Checked struct {
	change.Statement
	Result document.Result
}

// Statements lists all that an operator reads. Check is nil without their copy.
//
// A cited duty counts as covered, although the card may have dropped it. So a card whose passages hold duties, or values
// that no card gives, ends with the question whether it is complete.
func Statements(content *card.Content, check *document.Check) (all []Checked) {
	statements := change.Statements(content)
	said := newSaid(statements)
	var own []card.Citation
	for i, statement := range statements {
		if all = append(all, Checked{Statement: statement}); check == nil {
			continue
		}
		all[len(all)-1].Result = check.Of(statement.Cited...)
		if statement.Card.Installation == nil {
			continue
		}
		own = append(own, statement.Citations()...)
		if i+1 == len(statements) || statements[i+1].Card.Installation != statement.Card.Installation {
			all, own = append(all, completeness(statement.Card, joined(own), said, check)...), nil
		}
	}
	return all
}

// completeness gives no statement where there is nothing to ask.
func completeness(c card.Card, citations []card.Citation, said said, check *document.Check) []Checked {
	result := check.Of(card.Cited{At: citations})
	var duties, values []string
	for _, passage := range result.Passages {
		duties = append(duties, cite.DutySentences(passage.Text)...)
		for _, value := range cite.Measures(passage.Text) {
			if !said.gives(value, c, passage.Lines) && !slices.ContainsFunc(result.Omitted, value.Equals) {
				result.Omitted, values = append(result.Omitted, value), append(values, value.Text)
			}
		}
	}
	if len(duties)+len(values) == 0 {
		return nil
	}
	return []Checked{{change.Completeness(c, citations, duties, values), result}}
}

// joined makes one citation of those that overlap or touch, so that a sentence is read whole and once.
func joined(citations []card.Citation) (all []card.Citation) {
	slices.SortFunc(citations, func(a, b card.Citation) int { return cmp.Compare(a.From, b.From) })
	for _, citation := range citations {
		if last := len(all) - 1; last >= 0 && citation.From <= all[last].To+1 {
			all[last].To = max(all[last].To, citation.To)
		} else {
			all = append(all, citation)
		}
	}
	return all
}

// said holds the values of all statements, by the cards that have them and by the lines that they cite.
type said struct {
	onCard map[card.ID][]cite.Measure
	ofLine map[int][]cite.Measure
}

func newSaid(statements []change.Statement) said {
	s := said{map[card.ID][]cite.Measure{}, map[int][]cite.Measure{}}
	for _, statement := range statements {
		var values []cite.Measure
		for _, row := range statement.Rows {
			values = append(values, cite.Measures(row.Text)...)
		}
		for _, id := range statement.Cards {
			s.onCard[id] = append(s.onCard[id], values...)
		}
		for _, citation := range statement.Citations() {
			for line := citation.From; line <= citation.To && len(values) > 0; line++ {
				s.ofLine[line] = append(s.ofLine[line], values...)
			}
		}
	}
	return s
}

// gives also counts what other cards say of the same lines, since a passage often serves several.
func (s said) gives(value cite.Measure, c card.Card, lines card.Lines) bool {
	for line := lines.From; line <= lines.To; line++ {
		if slices.ContainsFunc(s.ofLine[line], value.Equals) {
			return true
		}
	}
	return slices.ContainsFunc(s.onCard[c.ID], value.Equals)
}
