package cite

import (
	"strings"

	"ortskunde/internal/card"
)

// DutySentences gives the sentences of a running text that order, allow or forbid.
func DutySentences(text string) (duties []string) {
	fields, start := strings.Fields(text), 0
	for i, field := range fields {
		if i == len(fields)-1 || endsSentence(field, bare(field)) {
			if sentence := strings.Join(fields[start:i+1], " "); len(NewSource("", sentence).Duties()) > 0 {
				duties = append(duties, sentence)
			}
			start = i + 1
		}
	}
	return duties
}

// Measure is a speed, a time, a length or a gradient, as a text gives it.
type Measure struct {
	Text      string
	Dimension Dimension
	quantity  quantity
}

// Equals takes "2 Minuten" for 120 s.
func (m Measure) Equals(other Measure) bool {
	return m == other || m.quantity.number != "" && other.quantity.number != "" && m.quantity.equals(other.quantity)
}

// Measures gives those of a text.
func Measures(text string) (all []Measure) {
	in := tokenise(text)
	for i := range in {
		q, hasUnit := in.quantityAt(i)
		// The signals "S1 S2" hold no time.
		if dimension := units[q.unit].dimension; hasUnit && dimension != Mass && (i == 0 || in[i-1] != q.unit || q.unit != "s") {
			all = append(all, Measure{q.number + " " + spelling(q.unit), dimension, q})
		}
	}
	if in.hasPart("schrittgeschwindigkeit") {
		all = append(all, Measure{Text: string(card.WalkingPace), Dimension: Speed})
	}
	return all
}

// spelling gives a unit that is written out its capital back.
func spelling(unit string) string {
	if len(unit) <= len("km/h") {
		return unit
	}
	return strings.ToUpper(unit[:1]) + unit[1:]
}
