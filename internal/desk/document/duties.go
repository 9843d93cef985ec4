package document

import (
	"slices"
	"strings"
	"unicode"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
)

// Duty is a sentence of the copy that orders, allows or forbids.
type Duty struct {
	Boxes []Box
	Text  string
	// Lines are those of the network's text that hold the words which make it a duty. A sentence that is new has none.
	Lines card.Lines
	// Cited is set where something that a crew sees cites those words.
	Cited bool
	// Waiver is the author's reason for leaving it out. Without one, nobody has decided that.
	Waiver string
}

// Duties gives the copy's duties and bans that no card covers, in order. Those in words that are new are among them.
func (c *Check) Duties() []Duty {
	return slices.DeleteFunc(slices.Clone(c.allDuties), func(d Duty) bool { return d.Cited })
}

// CitedDuties gives the others.
func (c *Check) CitedDuties() []Duty {
	return slices.DeleteFunc(slices.Clone(c.allDuties), func(d Duty) bool { return !d.Cited })
}

func (c *Copy) duties(content *card.Content) (duties []Duty) {
	text := textOf(c.body)
	printed, carded, starts := (&Document{characters: c.body}).lineSpans(), cite.CardedLines(content), cite.SentenceStarts(text)
	var sentence, words span
	for _, found := range cite.NewSource("", text).AllDuties() {
		words = c.wordsOf(found, span{printed[found.From-1].from, printed[found.To-1].to}, words.to)
		letters := c.lettersOf(words)
		covers := func(ranges []card.Lines) bool {
			return c.lettersCovered(letters, func(line int) bool {
				return slices.ContainsFunc(ranges, func(lines card.Lines) bool { return lines.Contains(line) })
			}) > 0
		}
		lines, whole := c.linesOver(letters), words
		duty := Duty{Cited: covers(carded), Lines: card.Lines{From: lines.from + 1, To: lines.to}}
		if i := slices.IndexFunc(content.Waivers, func(w card.Waiver) bool { return covers(w.Lines) }); i >= 0 && !duty.Cited {
			duty.Waiver = content.Waivers[i].Reason
		}
		// The duties of one sentence are one, unless they have fared differently.
		if last := len(duties) - 1; words.from < sentence.to && duties[last].Cited == duty.Cited && duties[last].Waiver == duty.Waiver {
			duty.Lines.From, duties = min(duty.Lines.From, duties[last].Lines.From), duties[:last]
			whole.from = min(whole.from, sentence.from)
		}
		sentence = c.sentenceAround(whole, starts)
		shown := c.body[sentence.from:sentence.to]
		duty.Boxes, duty.Text = boxesOf(shown), runningText(shown)
		duties = append(duties, duty)
	}
	return duties
}

// sentenceAround stops short in a table that has no full stops.
func (c *Copy) sentenceAround(words span, starts []int) span {
	const reach = 300
	first, _ := slices.BinarySearch(starts, words.from+1)
	next, _ := slices.BinarySearch(starts, words.to)
	sentence := span{max(words.from-reach, 0), min(words.to+reach, len(c.body))}
	if first > 0 {
		sentence.from = max(sentence.from, starts[first-1])
	}
	if next < len(starts) {
		sentence.to = min(sentence.to, starts[next])
	}
	return sentence
}

// wordsOf narrows a duty's printed lines to its own words, since other sentences may share them. The duty before it ends at done.
func (c *Copy) wordsOf(duty cite.Duty, printed span, done int) span {
	says := strings.Fields(duty.Says)
	first, last, from := says[0], says[len(says)-1], printed.from
	for start := printed.from; start < printed.to; {
		end := start
		for end < printed.to && unicode.IsLetter(c.body[end].value) {
			end++
		}
		word := textOf(c.body[start:end])
		// A word that is divided at a line's end belongs to the next line.
		divided := word != "" && start > 1 && textOf(c.body[start-2:start]) == "-\n"
		if word == first || divided && strings.HasSuffix(first, word) {
			from = start
		}
		if start >= done && (word == last || divided && strings.HasSuffix(last, word)) {
			return span{from, end}
		}
		start = end + 1
	}
	return printed
}
