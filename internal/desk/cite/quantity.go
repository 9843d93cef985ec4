package cite

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

type unit struct {
	subject Subject
	factor  float64
}

var units = map[string]unit{
	"s": {Time, 1}, "sec": {Time, 1}, "sek": {Time, 1}, "sekunde": {Time, 1}, "sekunden": {Time, 1},
	"min": {Time, 60}, "minute": {Time, 60}, "minuten": {Time, 60}, "stunde": {Time, 3600}, "stunden": {Time, 3600},
	"km/h": {Speed, 1}, "m": {Length, 1}, "meter": {Length, 1}, "metern": {Length, 1}, "cm": {Length, 0.01}, "mm": {Length, 0.001},
	"t": {Mass, 1}, "tonnen": {Mass, 1}, "‰": {Gradient, 1}, "promille": {Gradient, 1}, "%": {Gradient, 10},
}

// quantity is a number with its unit.
type quantity struct {
	number string
	unit   string
}

func (q quantity) String() string { return q.number + " " + q.unit }

func (t tokens) quantityAt(i int) (quantity, bool) {
	if i+1 >= len(t) || values(t[i]) == nil {
		return quantity{}, false
	}
	_, isUnit := units[t[i+1]]
	return quantity{t[i], t[i+1]}, isUnit
}

func (q quantity) equals(other quantity) bool {
	mine, theirs := units[q.unit], units[other.unit]
	for _, a := range values(q.number) {
		for _, b := range values(other.number) {
			if difference := a*mine.factor - b*theirs.factor; mine.subject == theirs.subject && difference*difference < 1e-12 {
				return true
			}
		}
	}
	return false
}

// find takes a number without any unit as a table's cell, whose heading a reader has to check.
func (q quantity) find(in tokens) verdict {
	result := missing
	for i, token := range in {
		other, hasUnit := in.quantityAt(i)
		switch {
		case hasUnit && q.equals(other):
			return matched
		case q.unit == "‰" && i > 0 && in[i-1] == "1" && len(token) >= 3 && !strings.ContainsAny(token, ".,"):
			// The 100 of 1:100 is no cell in ‰.
		case !hasUnit && isNumber(token) && sameToken(token, q.number):
			result = needsReader
		}
	}
	return result
}

var (
	digits = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[0-9]+`) })
	// moreDigits finds an extension. A group that begins with 0 may be the next number.
	moreDigits = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^( ?- ?| )[1-9][0-9]*($|[^0-9.,]|[.,]($|[^0-9]))`) })
)

// dialled reports whether neighbouring groups of digits spell the whole number, in any German form.
func dialled(e164 string, text string) bool {
	national := strings.TrimPrefix(e164, "+49")
	forms := []string{national, "0" + national, "49" + national, "490" + national, "0049" + national, strings.TrimPrefix(e164, "+")}
	spans := digits().FindAllStringIndex(text, -1)
	for start := range spans {
		number := ""
		for _, span := range spans[start:min(start+len(e164), len(spans))] {
			if number += text[span[0]:span[1]]; slices.Contains(forms, number) && !moreDigits().MatchString(text[span[1]:]) {
				return true
			}
		}
	}
	return false
}

func itoa(n int) string { return strconv.Itoa(n) }
