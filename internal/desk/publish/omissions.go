package publish

import (
	"cmp"
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/wording/change"
)

// said holds the values that the statements give, by their index and by their cards.
type said struct {
	citing      citingIndex
	byStatement [][]cite.Mention
	byCard      map[card.ID][]cite.Mention
}

func newSaid(statements []change.Statement, citing citingIndex) said {
	s := said{citing, make([][]cite.Mention, len(statements)), map[card.ID][]cite.Mention{}}
	for i, statement := range statements {
		for _, row := range statement.Rows {
			s.byStatement[i] = slices.Concat(s.byStatement[i], cite.Mentions(row.Text), cite.ParkingMentions(row.Text))
		}
		for _, id := range statement.Cards {
			s.byCard[id] = append(s.byCard[id], s.byStatement[i]...)
		}
	}
	return s
}

// gives also counts what other cards say of the same lines, since a passage often serves several.
func (s said) gives(value cite.Mention, c card.Card, lines card.Lines) bool {
	return slices.ContainsFunc(s.byCard[c.ID], value.Equals) ||
		slices.ContainsFunc(s.citing.of(lines), func(i int) bool { return slices.ContainsFunc(s.byStatement[i], value.Equals) })
}

// omissionQuestion takes the statements of one card, and gives none if the card has all the values of their passages.
func (s said) omissionQuestion(statements []change.Statement, check *document.Check) []Checked {
	c := statements[0].Card
	if c.Installation == nil {
		return nil
	}
	var omitted []cite.Mention
	var texts []string
	var at []card.Citation
	seek := func(citations []card.Citation, mentions func(string) []cite.Mention) {
		for _, citation := range joined(citations) {
			for _, value := range mentions(check.Find(citation.Lines).Text) {
				if !s.gives(value, c, citation.Lines) && !slices.ContainsFunc(omitted, value.Equals) {
					omitted, texts, at = append(omitted, value), append(texts, value.Text), append(at, citation)
				}
			}
		}
	}
	var cited, withoutKey []card.Citation
	for _, statement := range statements {
		cited = append(cited, statement.Citations()...)
	}
	for _, control := range c.Controls {
		if control.Key == card.KeyNotStated {
			withoutKey = append(withoutKey, control.At...)
		}
	}
	seek(cited, cite.Mentions)
	if seek(withoutKey, cite.KeyMentions); c.Kind == card.Track {
		seek(cited, cite.ParkingMentions)
	}
	if len(omitted) == 0 {
		return nil
	}
	question := change.OmissionQuestion(statements[0], texts, joined(at))
	result := check.Of(question.Cited...)
	result.Omitted = omitted
	return []Checked{{Statement: question, Result: result}}
}

// joined makes one citation of those that overlap or touch, so that a sentence is read whole and once.
func joined(citations []card.Citation) (all []card.Citation) {
	for _, citation := range slices.SortedFunc(slices.Values(citations), func(a, b card.Citation) int { return cmp.Compare(a.From, b.From) }) {
		if last := len(all) - 1; last >= 0 && citation.From <= all[last].To+1 {
			all[last].To = max(all[last].To, citation.To)
		} else {
			all = append(all, citation)
		}
	}
	return all
}
