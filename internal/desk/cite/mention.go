package cite

import (
	"slices"
	"strings"

	"ortskunde/internal/card"
)

// Subject is what a value is about.
type Subject string

// The first five are what a unit measures.
const (
	Time        Subject = "time"
	Speed       Subject = "speed"
	Length      Subject = "length"
	Mass        Subject = "mass"
	Gradient    Subject = "gradient"
	KeyName     Subject = "key"
	ParkingRule Subject = "parking"
)

// Mention is a value that a text gives, and that a card made from the text should give too.
type Mention struct {
	Text     string
	Subject  Subject
	quantity quantity
}

// Equals takes "2 Minuten" for 120 s.
func (m Mention) Equals(other Mention) bool {
	return m == other || m.quantity.number != "" && other.quantity.number != "" && m.quantity.equals(other.quantity)
}

// Mentions gives a text's speeds, times, lengths and gradients.
func Mentions(text string) (all []Mention) {
	in := tokenise(text)
	for i := range in {
		q, hasUnit := in.quantityAt(i)
		// The signals "S1 S2" hold no time.
		if subject := units[q.unit].subject; hasUnit && subject != Mass && (q.unit != "s" || i == 0 || in[i-1] != "s") {
			all = append(all, Mention{q.number + " " + spelling(q.unit), subject, q})
		}
	}
	if in.hasPart("schrittgeschwindigkeit") {
		all = append(all, Mention{Text: string(card.WalkingPace), Subject: Speed})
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

// KeyMentions gives a text's words for a key.
func KeyMentions(text string) (all []Mention) {
	for _, field := range strings.Fields(text) {
		if slices.ContainsFunc([]string{"schlüssel", "vierkant", "dreikant"}, func(end string) bool { return strings.HasSuffix(strings.ToLower(bare(field)), end) }) {
			all = append(all, Mention{Text: bare(field), Subject: KeyName})
		}
	}
	return all
}

// ParkingMentions gives one, if a text allows or bans parking.
func ParkingMentions(text string) []Mention {
	if allows, bans := saysOfParking(text); !allows && !bans {
		return nil
	}
	return []Mention{{Text: "Abstellen", Subject: ParkingRule}}
}
