package cite

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"
)

// tokens are a text's words and numbers in lower case. "DB21", "DB 21" and "DB-21" give the same ones.
type tokens []string

var tokenPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`km\s?/\s?h|\d+(?:[.,]\d+)?|\pL+|[‰%]`) })

var spelledOut = sync.OnceValue(func() *strings.Replacer { return strings.NewReplacer(" ½", ",5", "½", ",5", "ß", "ss", "⁰", " 0") })

func tokenise(text string) tokens {
	text = spelledOut().Replace(text)
	found := tokenPattern().FindAllString(strings.ToLower(norm.NFKC.String(text)), -1)
	for i, token := range found {
		found[i] = strings.ReplaceAll(token, " ", "")
	}
	return found
}

func isNumber(token string) bool { return token[0] >= '0' && token[0] <= '9' }

var numberWords = map[string]float64{
	"ein": 1, "eine": 1, "einen": 1, "einem": 1, "einer": 1, "zwei": 2, "beide": 2, "beiden": 2, "drei": 3, "vier": 4, "fünf": 5, "sechs": 6,
	"sieben": 7, "acht": 8, "neun": 9, "zehn": 10, "elf": 11, "zwölf": 12, "fünfzehn": 15, "zwanzig": 20, "dreissig": 30,
}

// values gives what a token can mean: "1.250" is 1250 to one writer and 1,25 to another.
func values(token string) []float64 {
	if value, ok := numberWords[token]; ok {
		return []float64{value}
	}
	if !isNumber(token) {
		return nil
	}
	value, _ := strconv.ParseFloat(strings.Replace(token, ",", ".", 1), 64)
	if whole, rest, _ := strings.Cut(token, "."); len(rest) == 3 {
		thousands, _ := strconv.ParseFloat(whole+rest, 64)
		return []float64{value, thousands}
	}
	return []float64{value}
}

func sameToken(a, b string) bool {
	if a == b {
		return true
	}
	if !isNumber(a) && !isNumber(b) {
		return false
	}
	return sameValue(a, b)
}

func sameValue(a, b string) bool {
	return slices.ContainsFunc(values(a), func(value float64) bool { return slices.Contains(values(b), value) })
}

// numbers is a set of all that some tokens can mean.
type numbers map[float64]bool

// numbers also looks inside "408.4816" and "12,13", which are often two numbers.
func (t tokens) numbers() numbers {
	found := numbers{}
	for _, token := range t {
		meant := values(token)
		if at := strings.IndexAny(token, ".,"); at > 0 && isNumber(token) {
			meant = slices.Concat(meant, values(token[:at]), values(token[at+1:]))
		}
		for _, value := range meant {
			found[value] = true
		}
	}
	return found
}

func (n numbers) has(number string) bool {
	return slices.ContainsFunc(values(number), func(value float64) bool { return n[value] })
}

func (t tokens) hasNumber(number string) bool { return t.numbers().has(number) }

// hasWord lets a long word match inside a compound or with another ending. A short one, such as "ET", must stand alone.
func (t tokens) hasWord(word string) bool {
	const shortestStem = 5
	if len([]rune(word)) < shortestStem {
		return slices.Contains(t, word)
	}
	return t.hasPart(strings.TrimSuffix(strings.TrimSuffix(word, "n"), "e"))
}

func (t tokens) hasPart(parts ...string) bool {
	return slices.ContainsFunc(t, func(token string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(token, part) })
	})
}

func (t tokens) hasRun(run tokens) bool {
	for start := 0; start+len(run) <= len(t); start++ {
		if slices.EqualFunc(t[start:start+len(run)], run, sameToken) {
			return true
		}
	}
	return false
}
