package cite

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// SentenceStarts gives the offset, in runes, of each sentence of a text that is broken into printed lines. A heading or a
// table's row counts as a sentence, and is known by being much shorter than the lines around it.
func SentenceStarts(text string) (starts []int) {
	const around = 3
	lines := strings.Split(text, "\n")
	offset, ended := 0, true
	for number, line := range lines {
		before := ""
		for i, field := range strings.Split(line, " ") {
			if word := bare(field); word != "" {
				first, _ := utf8.DecodeRuneInString(word)
				if len(starts) == 0 || ended && (unicode.IsUpper(first) || unicode.IsDigit(first) && before == "") {
					starts = append(starts, offset)
				}
				// The "10." that begins a line numbers it.
				ended, before = endsSentence(strings.TrimRight(field, "“\")"), word) && (i > 0 || !unicode.IsDigit(first)), word
			}
			offset += utf8.RuneCountInString(field) + 1
		}
		longest := slices.MaxFunc(lines[max(number-around, 0):min(number+around+1, len(lines))], func(a, b string) int { return len(a) - len(b) })
		ended = ended || 10*len(line) < 6*len(longest)
	}
	return starts
}

// Sentences cuts a text at its SentenceStarts.
func Sentences(text string) (sentences []string) {
	runes, starts := []rune(text), SentenceStarts(text)
	for i, start := range starts {
		sentences = append(sentences, strings.TrimSpace(string(runes[start:append(starts, len(runes))[i+1]])))
	}
	return sentences
}
