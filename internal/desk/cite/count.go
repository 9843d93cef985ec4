package cite

import (
	"slices"
	"strings"
)

// countedThings are what operators' texts count, as the stems that their compounds and plurals share.
var countedThings = []string{"wagen", "achse", "hemmschuh", "radvorleger", "handbrems", "feststellbrems"}

// numberedThings come before a number that names one of them: "im Gleis 2 Wagen abstellen" counts nothing.
var numberedThings = []string{"gleis", "gleise", "gleisen", "weiche", "tor", "bü"}

// countedAt gives what the token at i counts, as "zwei" does in "zwei Hemmschuhe", or nothing.
func (t tokens) countedAt(i int) string {
	if i+1 >= len(t) || values(t[i]) == nil || i > 0 && slices.Contains(numberedThings, t[i-1]) {
		return ""
	}
	for _, thing := range countedThings {
		if strings.Contains(t[i+1], thing) {
			return thing
		}
	}
	return ""
}

// mayBeArticle is true of the "ein" in "ein Wagen".
func mayBeArticle(token string) bool { return strings.HasPrefix(token, "ein") }

// countProbe does not take a track's number for a count of wagons, and reads a count that is written as a word.
func countProbe(count, thing string) probe {
	return probe{Number, count, func(p passage) verdict {
		contradicted := false
		for i, token := range p.tokens {
			if p.tokens.countedAt(i) != thing {
				continue
			}
			if sameValue(token, count) {
				return matched
			}
			contradicted = contradicted || !mayBeArticle(token) && !mayBeArticle(count)
		}
		if contradicted || isNumber(count) && nameNumberProbe(count).find(p) == missing {
			return missing
		}
		return needsReader
	}}
}
