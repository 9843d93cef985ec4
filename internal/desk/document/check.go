package document

import (
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
)

// Verdict is what the copy says to one statement.
type Verdict string

// The verdicts. Found does not say that the statement is right: only a reader can.
const (
	Found        Verdict = "found"
	NotFound     Verdict = "not_found"
	ValuesDiffer Verdict = "values_differ"
	// Uncited is for a statement without a citation, such as the list of whom to call.
	Uncited Verdict = "uncited"
)

// Result is the source check of one statement, on the copy's words.
type Result struct {
	Verdict Verdict
	// Passages has one for each citation.
	Passages []Passage
	// Values is empty unless every passage was found.
	Values []cite.Value
	// Omitted is set only where a whole card is held against its passages.
	Omitted []cite.Mention
}

// Check is the source check of one state of a network on the copy.
type Check struct {
	*Copy
	values    cite.Values
	allDuties []Duty
}

// Check runs the source check on the words that stand where the network's lines were placed.
func (c *Copy) Check(content *card.Content) *Check {
	var text strings.Builder
	for _, line := range c.lines {
		text.WriteString(c.asLine(line.span) + "\n")
	}
	return &Check{c, cite.ValuesOf(content, cite.NewSource("", text.String())), c.duties(content)}
}

// Of gives the result for the entries of one statement, which must come from the content that was checked.
func (c *Check) Of(entries ...card.Cited) Result {
	result := Result{Verdict: Found}
	for _, entry := range entries {
		for _, citation := range entry.At {
			if !slices.ContainsFunc(result.Passages, func(p Passage) bool { return p.Lines == citation.Lines }) {
				result.Passages = append(result.Passages, c.Find(citation.Lines))
			}
		}
		for _, value := range c.values.Of(entry) {
			if !slices.Contains(result.Values, value) {
				result.Values = append(result.Values, value)
			}
		}
	}
	switch {
	case len(result.Passages) == 0:
		result.Verdict = Uncited
	case slices.ContainsFunc(result.Passages, func(p Passage) bool { return !p.Found }):
		result.Verdict, result.Values = NotFound, nil
	case len(result.valuesThat(cite.Missing)) > 0:
		result.Verdict = ValuesDiffer
	}
	return result
}

func (r Result) valuesThat(standing cite.Standing) (quoted []string) {
	for _, value := range r.Values {
		if text := "„" + value.German() + "“"; value.Standing == standing && !slices.Contains(quoted, text) {
			quoted = append(quoted, text)
		}
	}
	return quoted
}

// German says what a reader should know, the gravest first. It may be empty.
func (r Result) German() (sentences []string) {
	tell := func(before string, standing cite.Standing) {
		if values := r.valuesThat(standing); len(values) > 0 {
			sentences = append(sentences, before+strings.Join(values, ", "))
		}
	}
	switch r.Verdict {
	case NotFound:
		sentences = append(sentences, "Stelle nicht gefunden. Bitte in der Unterlage selbst suchen.")
	case Uncited:
		sentences = append(sentences, "Dazu ist keine Stelle angegeben.")
	}
	tell("Werte weichen ab. In der Stelle fehlt: ", cite.Missing)
	var omitted []string
	for _, value := range r.Omitted {
		omitted = append(omitted, "„"+value.Text+"“")
	}
	if len(omitted) > 0 {
		sentences = append(sentences, "Steht in der Unterlage, fehlt aber auf der Karte: "+strings.Join(omitted, ", "))
	}
	if slices.ContainsFunc(r.Passages, func(p Passage) bool { return p.Altered }) {
		sentences = append(sentences, "Der Wortlaut weicht von der Fassung ab, aus der die Karte entstand.")
	}
	tell("Bitte selbst vergleichen: ", cite.Unsettled)
	tell("In der Stelle gefunden: ", cite.Matched)
	return sentences
}
