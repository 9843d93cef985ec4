package document

import (
	"bytes"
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
	Omitted []cite.Measure
}

// Check is the source check of one state of a network on the copy.
type Check struct {
	copy    *Copy
	content *card.Content
	values  cite.Values
}

// Check runs the source check on the words that stand where the network's lines were placed.
func (c *Copy) Check(content *card.Content) *Check {
	var text strings.Builder
	for _, line := range c.lines {
		text.WriteString(c.asLine(line.span) + "\n")
	}
	return &Check{c, content, cite.ValuesOf(content, cite.NewSource("", text.String()))}
}

// Of gives the result for the entries of one statement, which must come from the content that was checked.
func (c *Check) Of(entries ...card.Cited) Result {
	result := Result{Verdict: Found}
	for _, entry := range entries {
		for _, citation := range entry.At {
			if !slices.ContainsFunc(result.Passages, func(p Passage) bool { return p.Lines == citation.Lines }) {
				result.Passages = append(result.Passages, c.copy.Find(citation.Lines))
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

// Duty is a duty or ban of the copy that no card cites.
type Duty struct {
	Boxes []Box
	// Text is the printed lines that hold it.
	Text string
	// Waiver is the author's reason for leaving it out. Without one, nobody has decided that.
	Waiver string
}

// Duties gives the copy's duties and bans that no card covers, in order. Those in words that are new are among them.
func (c *Check) Duties() (duties []Duty) {
	body := &Document{characters: c.copy.body}
	printed, carded := body.lineSpans(), cite.CardedLines(c.content)
	for _, duty := range cite.NewSource("", textOf(body.characters)).Duties() {
		characters := span{printed[duty.From-1].from, printed[duty.To-1].to}
		letters := c.copy.wordsOf(duty, characters)
		covers := func(ranges []card.Lines) bool {
			return c.copy.lettersCovered(letters, func(line int) bool {
				return slices.ContainsFunc(ranges, func(lines card.Lines) bool { return lines.Contains(line) })
			}) > 0
		}
		if covers(carded) {
			continue
		}
		shown := body.characters[characters.from:characters.to]
		uncovered := Duty{Boxes: boxesOf(shown), Text: runningText(shown)}
		if i := slices.IndexFunc(c.content.Waivers, func(w card.Waiver) bool { return covers(w.Lines) }); i >= 0 {
			uncovered.Waiver = c.content.Waivers[i].Reason
		}
		duties = append(duties, uncovered)
	}
	return duties
}

// wordsOf narrows a duty's printed lines to its own words, since a cited sentence may share a line with it.
func (c *Copy) wordsOf(duty cite.Duty, printed span) span {
	letters, words := c.lettersOf(printed), strings.Fields(duty.Says)
	reduced := func(word string) (kept []byte) {
		for _, r := range word {
			kept = appendReduced(kept, r)
		}
		return kept
	}
	text, first, last := c.letters[letters.from:letters.to], reduced(words[0]), reduced(words[len(words)-1])
	if end := bytes.LastIndex(text, last); end >= 0 {
		start := max(bytes.LastIndex(text[:end+len(last)], first), 0)
		return span{letters.from + start, letters.from + end + len(last)}
	}
	return letters
}
