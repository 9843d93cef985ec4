package cite

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"ortskunde/internal/card"
)

// Duty is a place where the text orders, allows or forbids.
type Duty struct {
	card.Lines
	// Says holds the words that make it one, such as "darf" or "ist ... anzuhalten".
	Says string
}

type word struct {
	text string
	line int
	// last is set at the end of a sentence.
	last bool
}

var (
	modals      = []string{"darf", "dürfen", "muss", "muß", "müssen", "verboten", "untersagt", "unzulässig"}
	permissions = []string{"zulässig", "gestattet", "erlaubt", "zugelassen"}
	auxiliaries = []string{"ist", "sind", "hat", "haben"}

	abbreviations = []string{"bzw", "ca", "ggf", "gem", "vgl", "evtl", "einschl", "inkl", "max", "min", "mind", "nr", "abs", "fa", "str", "gl", "sog", "fmdl", "vsl", "tel"}

	// A separable verb takes its "zu" inside: anzuhalten.
	separableVerb = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(ab|an|auf|aus|bei|bereit|dar|durch|ein|entgegen|fern|fest|fort|frei|heran|her|hin|los|mit|nach|sicher|statt|um|vor|wahr|weiter|zu|zurück)zu\pL{2,}(en|ln|rn)$`)
	})
)

// Duties gives the text's duties and bans in order, at most one a line.
func (s *Source) Duties() []Duty {
	return slices.CompactFunc(s.AllDuties(), func(a, b Duty) bool { return a.To == b.To })
}

// AllDuties also gives the further ones of a line.
func (s *Source) AllDuties() (duties []Duty) {
	add := func(from, to word, says string) {
		duties = append(duties, Duty{card.Lines{From: from.line, To: to.line}, says})
	}
	var auxiliary, previous word
	for _, w := range s.words() {
		switch {
		case slices.Contains(modals, strings.ToLower(w.text)):
			add(w, w, w.text)
		case previous.text == "nicht" && slices.Contains(permissions, w.text):
			add(previous, w, "nicht "+w.text)
		case slices.Contains(auxiliaries, strings.ToLower(w.text)):
			auxiliary = w
		case auxiliary.text != "" && (separableVerb().MatchString(w.text) || previous.text == "zu" && isInfinitive(w.text)):
			add(auxiliary, w, auxiliary.text+" ... zu ... "+w.text)
			auxiliary = word{}
		}
		if previous = w; w.last {
			auxiliary = word{}
		}
	}
	return duties
}

func isInfinitive(text string) bool {
	articles := []string{"den", "einen", "diesen", "allen", "deren", "dessen", "ihren", "seinen", "anderen", "beiden"}
	return unicode.IsLower([]rune(text)[0]) && strings.HasSuffix(text, "n") && !slices.Contains(articles, text)
}

func (s *Source) words() []word {
	var words []word
	carried := ""
	for number := 1; number <= len(s.lines); number++ {
		line, divided := s.line(number)
		fields := strings.Fields(carried + line)
		if carried = ""; divided && len(fields) > 0 {
			carried, fields = fields[len(fields)-1], fields[:len(fields)-1]
		}
		for _, field := range fields {
			if text := bare(field); text != "" {
				words = append(words, word{text, number, endsSentence(field, text)})
			}
		}
	}
	return words
}

func bare(field string) string {
	return strings.TrimFunc(field, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func endsSentence(field, text string) bool {
	abbreviated := len([]rune(text)) == 1 || strings.Contains(text, ".") || slices.Contains(abbreviations, strings.ToLower(text))
	return strings.HasSuffix(field, "!") || strings.HasSuffix(field, ".") && !abbreviated
}
