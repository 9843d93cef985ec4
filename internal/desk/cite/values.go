package cite

import (
	"slices"

	"ortskunde/internal/card"
)

// Standing says whether a value was seen in its cited lines.
type Standing string

// Unsettled is a value that needs a reader.
const (
	Matched   Standing = "matched"
	Unsettled Standing = "unsettled"
	Missing   Standing = "missing"
)

// Value is one typed value of an entry, as the forward check saw it.
type Value struct {
	Kind     ValueKind
	Text     string
	Standing Standing
}

// German is the value as a card shows it.
func (v Value) German() string {
	if v.Kind == Parking {
		return map[card.Parking]string{card.ParkingAllowed: "Abstellen erlaubt", card.ParkingBanned: "Abstellen verboten"}[card.Parking(v.Text)]
	}
	if mentions := Mentions(v.Text); len(mentions) == 1 && v.Kind == Number {
		return mentions[0].Text
	}
	return v.Text
}

// StandsIn reports whether the value is among these words.
func (v Value) StandsIn(words string) bool {
	if mentions := Mentions(v.Text); len(mentions) > 0 {
		return slices.ContainsFunc(Mentions(words), mentions[0].Equals)
	}
	return tokenise(words).hasRun(tokenise(v.Text))
}

// Values holds the values of a network's entries. An entry is known by the address of its first citation, since all
// entries of an inventory's row have the same origin, and often the same lines.
type Values map[*card.Citation][]Value

// ValuesOf runs the forward check on a whole network.
func ValuesOf(content *card.Content, source *Source) Values {
	c := newChecker(content, source)
	c.values = Values{}
	c.forwardNetwork()
	for _, installation := range content.Installations {
		c.forwardCard(installation)
	}
	return c.values
}

// Of gives the values of an entry of the content that was checked.
func (v Values) Of(entry card.Cited) []Value {
	if len(entry.At) == 0 {
		return nil
	}
	return v[&entry.At[0]]
}

func (c *checker) note(claim claim, probe probe, standing Standing) {
	at := claim.At
	if claim.partOf != nil {
		at = claim.partOf
	}
	if c.values != nil && len(at) > 0 {
		c.values[&at[0]] = append(c.values[&at[0]], Value{probe.kind, probe.value, standing})
	}
}

// CardedLines gives the lines that are cited by something that a crew sees.
func CardedLines(content *card.Content) []card.Lines {
	claims := slices.Concat(networkClaims(content), scopeClaims(content))
	for _, installation := range content.Installations {
		claims = append(claims, cardClaims(installation)...)
	}
	return cardedLines(claims)
}

func cardedLines(claims []claim) (cited []card.Lines) {
	for _, claim := range claims {
		for _, citation := range claim.At {
			if !claim.hidden {
				cited = append(cited, citation.Lines)
			}
		}
	}
	return cited
}
