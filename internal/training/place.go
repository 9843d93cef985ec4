package training

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"ortskunde/internal/card"
)

// typedValue is a fact or rule of a card. Its words are only shown.
type typedValue struct {
	card.Meaning
	text   string
	ground card.Ground
	moves  []card.ProcedureID
	shared card.SharedRuleID
}

func typedValues(c card.Card, wanted func(card.Meaning) bool) (values []typedValue) {
	for _, fact := range c.Facts {
		values = append(values, typedValue{Meaning: fact.Meaning, text: fact.Label + ": " + fact.Value, ground: fact.Ground})
	}
	for _, rule := range c.Restrictions {
		values = append(values, typedValue{rule.Meaning, rule.Text, rule.Ground, rule.Moves, rule.Shared})
	}
	return where(values, func(v typedValue) bool { return wanted(v.Meaning) })
}

// holdsFor is what a value is learnt for: its shared rule, or else its own card.
func (v typedValue) holdsFor(c card.Card) string { return cmp.Or(string(v.shared), string(c.ID)) }

// roadOf is empty where the name tells the road, and for a staff path, at which a crew has nothing to do.
func roadOf(c card.Card) string {
	if c.Kind != card.Crossing || c.Status != card.InUse || c.NeedsNoSecuring != nil || c.Place == card.NotStated || shareAWord(c.Name, c.Place) {
		return ""
	}
	return c.Place
}

// shareAWord reports whether two names overlap, so that one gives the other away or may mean the same.
func shareAWord(a, b string) bool {
	const shortestWord, shortestNumber = 4, 3
	telling := func(word string) bool {
		return len(word) >= shortestWord || len(word) >= shortestNumber && unicode.IsDigit(rune(word[0]))
	}
	a, b = strings.ToLower(a), strings.ToLower(b)
	within := func(words, text string) bool {
		apart := strings.FieldsFunc(words, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		return strings.Contains(text, words) || slices.ContainsFunc(apart, func(word string) bool { return telling(word) && strings.Contains(text, word) })
	}
	return within(a, b) || within(b, a)
}

// mayBeOnePlace passes over an area that stands before a comma in both.
func mayBeOnePlace(a, b string) bool {
	_, inA, hasA := strings.Cut(a, ", ")
	if _, inB, hasB := strings.Cut(b, ", "); hasA && hasB {
		return shareAWord(inA, inB)
	}
	return shareAWord(a, b)
}

func (g generator) roadExercises() []Exercise {
	road := roadOf(g.Card)
	if road == "" {
		return nil
	}
	q := newQuestion(g.Ref(), "Welche Straße oder Ortsangabe gehört zu "+g.Name+"?", road, local(g.Cited))
	for _, other := range g.survey.near(g.Card, g.survey.roads) {
		// A track or district is often named after a road.
		nearby := g.Track != "" && shareAWord(g.Track, other.Place) || g.District != "" && shareAWord(g.District, other.Place)
		if !nearby && !slices.ContainsFunc(q.Choices, func(c Choice) bool { return mayBeOnePlace(c.Text, other.Place) }) {
			q.offer(other.Place, Wrong, "Dort liegt zum Beispiel "+other.Name+".")
		}
	}
	if !q.hasEnoughOptions() {
		return nil
	}
	return []Exercise{g.factExercise(Road, "place", "Welche Straße", q, "Straße oder Ort: "+road, g.ID)}
}

// securingOf is empty where the card names none, or several.
func securingOf(c card.Card) (card.Securing, card.Ground) {
	values := typedValues(c, func(m card.Meaning) bool { return m.Securing != "" })
	if len(values) == 0 || slices.ContainsFunc(values, func(v typedValue) bool { return v.Securing != values[0].Securing || !firm(v.ground) }) {
		return "", card.Ground{}
	}
	return values[0].Securing, values[0].ground
}

// securingWords tells lights from barriers, which have lights too. The kinds that need no action often come together,
// and are one answer: the card's own words then say which.
func securingWords(securing card.Securing) string {
	switch {
	case securing == card.ByLights:
		return "Technisch, ohne Schranken"
	case securing == card.ByBarriers:
		return "Technisch, mit Schranken"
	case needsNoAction(securing):
		return "Ohne Technik und ohne Posten"
	}
	return securing.Label()
}

// needsNoAction reports whether a move passes such a crossing with neither a Posten nor a proof. These kinds often come together.
func needsNoAction(securing card.Securing) bool {
	return securing == card.BySight || securing == card.ByWhistle || securing == card.ByClosure
}

func (g generator) securingQuestion() (Question, bool) {
	securing, ground := securingOf(g.Card)
	q := newQuestion(g.Ref(), g.Name+": Wie wird dieser Übergang bei einer gezogenen Fahrt im Regelfall gesichert?", securingWords(securing), ground)
	for _, value := range typedValues(g.Card, func(m card.Meaning) bool { return m.Securing != "" }) {
		q.Why = sentences(q.Why, value.text)
	}
	// A pushed move may need a Posten where a pulled one does not, and a Posten may have lights to help.
	flagged := slices.ContainsFunc(g.ProceduresOf(card.MoveProcedure), func(move *card.Procedure) bool {
		return slices.ContainsFunc(move.Steps, func(step card.Step) bool { return step.Kind == card.Flag })
	})
	for _, other := range g.survey.securings.apartFrom(securing) {
		switch {
		case other == card.ByPosten && flagged && needsNoAction(securing), other == card.ByLights && securing == card.ByPosten && len(g.Controls) > 0:
		case !needsNoAction(other):
			q.offer(securingWords(other), Wrong, "So werden hier andere Bahnübergänge gesichert.")
		case !needsNoAction(securing):
			q.offer(securingWords(other), Dangerous, "Hier reicht das nicht: Wer sich darauf verlässt, fährt über einen ungesicherten Übergang.")
		}
	}
	return q, securing != "" && g.Kind == card.Crossing && g.Status == card.InUse && q.hasEnoughOptions()
}

func (g generator) securingExercises() []Exercise {
	q, ok := g.securingQuestion()
	// Where a Posten is all that there is to do, the scenario asks the same.
	if !ok || q.Answer == securingWords(card.ByPosten) && len(g.Controls) == 0 && len(g.Procedures) > 0 {
		return nil
	}
	// The network's usual securing is learnt once, and each exception by itself.
	holdsFor := g.ID
	if q.Answer == securingWords(g.survey.securings.apartFrom()[0]) {
		holdsFor = ""
	}
	return []Exercise{g.factExercise(Securing, "usual", "Wie gesichert", q, q.Why, holdsFor)}
}

func isAboutParking(m card.Meaning) bool { return m.Topic == card.OnParking || m.Parking != "" }

// hasNothingAgainstParking is false where any rule might forbid it: one on parking, a gradient, or a ban without a topic.
func hasNothingAgainstParking(c card.Card) bool {
	mayForbid := func(m card.Meaning) bool {
		return m.Parking != card.ParkingAllowed && (isAboutParking(m) || m.Topic == card.OnGradient)
	}
	return c.Kind == card.Track && c.Status == card.InUse && len(typedValues(c, mayForbid)) == 0 &&
		!slices.ContainsFunc(c.Restrictions, func(r card.Restriction) bool { return r.Kind == card.Ban && r.Topic == "" })
}

func (g generator) parkingExercises() []Exercise {
	bans := typedValues(g.Card, func(m card.Meaning) bool { return m.Parking == card.ParkingBanned && m.When == "" })
	if g.Kind != card.Track || g.Status != card.InUse || len(bans) == 0 || !firm(bans[0].ground) {
		return nil
	}
	at := card.Ref{ID: g.ID, Name: cmp.Or(g.District, g.Network.Name)}
	q := newQuestion(at, "Für welches dieser Gleise gilt, ganz oder in einem Abschnitt, ein eigenes Abstellverbot?", g.Name, bans[0].ground)
	for _, other := range g.survey.near(g.Card, g.survey.unbanned) {
		// The heading names the district, and so would rule out any other's track.
		if other.District == g.District {
			q.offer(other.Name, Wrong, "Für "+other.Name+" nennt die Karte kein eigenes Abstellverbot.")
		}
	}
	if !q.hasEnoughOptions() {
		return nil
	}
	return []Exercise{g.factExercise(Parking, "ban", "Abstellverbot", q, "Abstellverbot: "+bans[0].text, g.ID)}
}
