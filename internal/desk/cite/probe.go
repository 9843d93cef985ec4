package cite

import (
	"slices"
	"strings"

	"ortskunde/internal/card"
)

type verdict int

const (
	missing verdict = iota
	needsReader
	matched
)

// ValueKind is what sort of typed value a probe looks for.
type ValueKind string

// The kinds of value.
const (
	Number    ValueKind = "number"
	Key       ValueKind = "key"
	Control   ValueKind = "control"
	Indicator ValueKind = "indicator"
	Aspect    ValueKind = "aspect"
	Phone     ValueKind = "phone number"
	Side      ValueKind = "side"
	Place     ValueKind = "place"
	Securing  ValueKind = "kind of securing"
	Channel   ValueKind = "channel"
	Parking   ValueKind = "word on parking"
)

// passage is what a claim cites.
type passage struct {
	text   string
	tokens tokens
	at     []card.Citation
	// around is all that the document says of the installation.
	around []numbers
}

// probe looks for one typed value. Probes come from the card's values, never from a quotation that an author supplies.
type probe struct {
	kind  ValueKind
	value string
	find  func(passage) verdict
}

// measures reports whether the value is a time, speed or length. No basis lets an author make one of those up.
func (p probe) measures() bool {
	return p.kind == Number && strings.ContainsFunc(p.value, func(r rune) bool { return !strings.ContainsRune("0123456789.,", r) })
}

func verdictOf(found bool) verdict {
	if found {
		return matched
	}
	return missing
}

// textProbes takes the numbers out of a card's own words.
func textProbes(text string) []probe {
	var probes []probe
	all := tokenise(text)
	for i, token := range all {
		q, hasUnit := all.quantityAt(i)
		switch thing := all.countedAt(i); {
		case i > 0 && slices.Contains(documentParts, all[i-1]):
		case hasUnit && !all.isDesignation(i):
			probes = append(probes, probe{Number, q.String(), func(p passage) verdict { return q.find(p.tokens) }})
		case thing != "":
			probes = append(probes, countProbe(token, thing))
		case isNumber(token):
			probes = append(probes, nameNumberProbe(token))
		}
	}
	return probes
}

// documentParts come before a number that points into the document, and is no fact of the railway.
var documentParts = []string{"anlage", "anhang", "abschnitt", "absatz", "zeile"}

// isDesignation tells the crossing "Ü 6t" from six tonnes.
func (t tokens) isDesignation(number int) bool {
	return number > 0 && len([]rune(t[number-1])) == 1 && t[number+1] == "t"
}

// nameNumberProbe is for the 142 of "Gleis 142", which a passage often leaves to its heading.
func nameNumberProbe(number string) probe {
	return probe{Number, number, func(p passage) verdict {
		switch {
		case p.tokens.hasNumber(number):
			return matched
		case slices.ContainsFunc(p.around, func(n numbers) bool { return n.has(number) }):
			return needsReader
		}
		return missing
	}}
}

func numberProbe(number string) probe {
	return probe{Number, number, func(p passage) verdict { return verdictOf(p.tokens.hasNumber(number)) }}
}

// postenProbe does not take the number of a table's row for the count, where another count stands beside the word Posten.
func postenProbe(count int) probe {
	const before, after, mostPosten = 6, 3, 4
	return probe{Number, itoa(count), func(p passage) verdict {
		var beside tokens
		for i, token := range p.tokens {
			if strings.HasSuffix(token, "posten") {
				beside = append(beside, p.tokens[max(i-before, 0):min(i+after, len(p.tokens))]...)
			}
		}
		for other := 1; other <= mostPosten; other++ {
			if slices.Contains(beside, itoa(other)) {
				return verdictOf(beside.hasNumber(itoa(count)))
			}
		}
		return verdictOf(p.tokens.hasNumber(itoa(count)))
	}}
}

func walkingPaceProbe() probe {
	return probe{Number, string(card.WalkingPace), func(p passage) verdict { return verdictOf(p.tokens.hasPart("schritt")) }}
}

func phoneProbe(phone card.Phone) probe {
	return probe{Phone, phone.Display, func(p passage) verdict { return verdictOf(dialled(string(phone.Number), p.text)) }}
}

func keyProbe(key card.Key) probe {
	return probe{Key, string(key), func(p passage) verdict {
		wanted := slices.DeleteFunc(tokenise(string(key)), func(token string) bool { return token == "schlüssel" })
		if p.tokens.hasRun(wanted) {
			return matched
		}
		for _, token := range wanted {
			// Every text has small words somewhere, so only names and numbers count.
			named := isNumber(token) || !slices.Contains(smallWords, token)
			if named && !p.tokens.hasWord(strings.TrimSuffix(token, "schlüssel")) {
				return missing
			}
		}
		return matched
	}}
}

var smallWords = []string{"der", "die", "das", "des", "dem", "den", "für", "von", "vom", "zum", "zur", "aus", "mit", "und", "oder", "im", "am", "in"}

// labelProbe finds "ET2b" as it stands. It finds "ET am Lo 1" by its first word or its title, unless the text gives that word another number.
func labelProbe(kind ValueKind, label, title string) probe {
	return probe{kind, label, func(p passage) verdict {
		wanted := tokenise(label)
		if len(wanted) == 0 || p.tokens.hasRun(wanted) {
			return matched
		}
		named := p.tokens.hasWord(wanted[0])
		if words := tokenise(title); !named && len(words) > 0 {
			named = p.tokens.hasWord(words[0])
		}
		switch {
		case !named, len(wanted) > 1 && isNumber(wanted[1]) && p.tokens.numbered(wanted[0]) && !p.tokens.hasRun(designation(wanted)):
			return missing
		case slices.ContainsFunc(wanted, func(token string) bool { return isNumber(token) && !p.tokens.hasNumber(token) }):
			return needsReader
		}
		return matched
	}}
}

// designation is a label's word, its number, and the letter after that if there is one.
func designation(label tokens) tokens {
	if len(label) > 2 && len(label[2]) == 1 {
		return label[:3]
	}
	return label[:2]
}

func (t tokens) numbered(word string) bool {
	for i := 1; i < len(t); i++ {
		if t[i-1] == word && isNumber(t[i]) {
			return true
		}
	}
	return false
}

var lightWords = map[card.Light][]string{
	card.Flashing: {"blink"},
	card.Steady:   {"ruhelicht", "standlicht", "dauerlicht", "leuchte", "leuchtung", "angeschaltet", "lichter", "rotlicht"},
	card.Unlit:    {"dunkel", "erlisch", "erlosch", "erlösch", "verlisch"},
}

func aspectProbes(aspect card.Aspect) []probe {
	var probes []probe
	add := func(value string, find func(passage) verdict) {
		if value != "" {
			probes = append(probes, probe{Aspect, value, find})
		}
	}
	add(string(aspect.Signal), func(p passage) verdict { return verdictOf(p.tokens.hasRun(tokenise(string(aspect.Signal)))) })
	add(string(aspect.Light), func(p passage) verdict { return verdictOf(p.tokens.hasPart(lightWords[aspect.Light]...)) })
	add(string(aspect.Colour), func(p passage) verdict {
		colour := tokenise(string(aspect.Colour))[0]
		return verdictOf(slices.ContainsFunc(p.tokens, func(token string) bool { return strings.HasPrefix(token, colour) }))
	})
	// A state is in the card's own words, so only a reader can tell whether it is the text's.
	add(aspect.State, func(passage) verdict { return needsReader })
	return probes
}

// sideProbes guards a switch's position, where a swap is as bad as a wrong number.
func sideProbes(text string) []probe {
	says := func(t tokens, side string) bool {
		return slices.ContainsFunc(t, func(token string) bool { return strings.HasPrefix(token, side) || token == side[:1] })
	}
	var probes []probe
	for _, sides := range [][2]string{{"links", "rechts"}, {"rechts", "links"}} {
		if !slices.ContainsFunc(tokenise(text), func(token string) bool { return token == sides[0] || token == sides[0]+"lage" }) {
			continue
		}
		probes = append(probes, probe{Side, sides[0], func(p passage) verdict {
			switch {
			case says(p.tokens, strings.TrimSuffix(sides[0], "s")):
				return matched
			case says(p.tokens, sides[1]):
				return missing
			}
			return needsReader
		}})
	}
	return probes
}
