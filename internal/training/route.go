package training

import (
	"fmt"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
)

// Stop is an installation on the band of a route.
type Stop struct {
	card.Entry
	// Securing is empty where the card names none.
	Securing string
}

// stopsALeg keeps an exercise on a long line short enough to learn at once.
const stopsALeg = 6

// routeExercises gives the legs of the routes that begin at the card.
func (g generator) routeExercises() (exercises []Exercise) {
	for _, route := range g.survey.routes {
		if len(route.Stops) > 0 && route.Stops[0].ID == g.ID {
			exercises = append(exercises, g.exercisesOn(route)...)
		}
	}
	return exercises
}

// exercisesOn asks for the order only where the text gives it. Of any other route it asks the keys alone.
func (g generator) exercisesOn(route card.Route) (exercises []Exercise) {
	var cards []generator
	var band []Stop
	for _, stop := range route.Stops {
		c, err := g.bank.generator(stop.ID)
		if err != nil {
			return nil // the damaged card's own exercises report it
		}
		// A note on an area lies at no one place.
		if c.Kind != card.Other {
			securing, _ := securingOf(c.Card)
			cards, band = append(cards, c), append(band, Stop{c.Entry, securingWords(securing)})
		}
	}
	at := card.Ref{ID: g.ID, Name: route.Name}
	keys, asksKeys := g.routeKeysQuestion(at, route, cards)
	keysFact := Statement{"Schlüssel für die Fahrt: " + keys.Answer, keys.Ground}
	if route.Order == card.OrderUnknown {
		if !asksKeys {
			return nil
		}
		e := g.factExercise(WhichKey, "route/"+string(route.ID), "Schlüssel: "+route.Name, keys, keysFact.Text, min(route.ID, route.Return), max(route.ID, route.Return))
		e.Route, e.Situation, e.Editions = route.ID, "Fahrt: "+route.Name, editionsOf(g, cards)
		return []Exercise{e}
	}
	legs := (len(band) + stopsALeg - 1) / stopsALeg
	for leg := range legs {
		from, to := leg*len(band)/legs, (leg+1)*len(band)/legs
		e := g.exercise(Route, fmt.Sprintf("%s/%d", route.ID, leg+1), route.Name)
		// A remark in brackets may say how the stops are secured.
		name, _, _ := strings.Cut(route.Name, " (")
		if e.Situation = joined(", ", "Fahrt: "+name, startOf(route)); legs > 1 {
			e.Title += fmt.Sprintf(", Teil %d von %d", leg+1, legs)
		}
		// The stop before the leg shows where the move stands.
		shownFrom := max(from-1, 0)
		e.Route, e.Stops, e.Editions = route.ID, band[shownFrom:to], editionsOf(g, cards[from:to])
		if leg == 0 && asksKeys {
			e.Questions, e.Facts = []Question{keys}, []Statement{keysFact}
		}
		for i := from; i < to; i++ {
			// The doubt on a hazard may be about where the stop lies.
			placed := !slices.ContainsFunc(cards[i].Restrictions, func(r card.Restriction) bool { return r.Kind == card.Hazard && r.Doubt != "" })
			if q, ok := nextStopQuestion(at, route, band, i); ok && placed {
				q.Reached = i - shownFrom
				e.Questions = append(e.Questions, q)
			}
			// A row of crossings that are secured alike is asked at its ends only, or once if they need no action.
			securing, _ := securingOf(cards[i].Card)
			inARow := i > 0 && band[i-1].Securing == band[i].Securing && (i > from && i < to-1 || needsNoAction(securing))
			if q, ok := cards[i].securingQuestion(); ok && !inARow {
				q.Reached = i + 1 - shownFrom
				e.Questions = append(e.Questions, q)
			}
		}
		if len(e.Questions) > 0 {
			e.Pattern = patternOf(Route, legTaught(e))
			exercises = append(exercises, e)
		}
	}
	return exercises
}

func startOf(route card.Route) string {
	if route.From == "" || shareAWord(route.Name, route.From) {
		return ""
	}
	return "ab " + route.From
}

func legTaught(e Exercise) (taught []string) {
	for _, stop := range e.Stops {
		taught = append(taught, string(stop.ID), stop.Securing)
	}
	return taught
}

func editionsOf(first generator, others []generator) []Edition {
	editions := []Edition{first.edition()}
	for _, other := range others {
		editions = including(editions, other.edition())
	}
	return editions
}

// nextStopQuestion offers only later stops of the same route: any other installation might lie in between.
func nextStopQuestion(at card.Ref, route card.Route, band []Stop, i int) (Question, bool) {
	prompt := "Welche dieser Anlagen kommt als Nächstes?"
	if i == 0 {
		prompt = "Welche dieser Anlagen kommt zuerst?"
	}
	q := newQuestion(at, prompt, band[i].Name, local(route.Cited))
	// A name may tell a stop's place: by its km, or as the route's start or end.
	tellsItself := func(n int) bool {
		stop := band[n]
		return stop.Km != "" && strings.Contains(stop.Name, string(stop.Km)) || n == 0 && shareAWord(stop.Name, route.From) ||
			n == len(band)-1 && shareAWord(stop.Name, route.Name)
	}
	for n := i + 1; n < len(band); n++ {
		if !tellsItself(n) {
			q.offer(band[n].Name, Wrong, band[n].Name+" kommt erst später.")
		}
	}
	return q, !tellsItself(i) && q.hasEnoughOptions()
}

// routeKeysQuestion offers sets with one key swapped: one too many does no harm, and the longest set must not be the answer.
// It is not asked where the text names no key for a control, or a choice of keys.
func (g generator) routeKeysQuestion(at card.Ref, route card.Route, cards []generator) (Question, bool) {
	var needed, named []card.Key
	for _, c := range cards {
		stop := route.Stops[slices.IndexFunc(route.Stops, func(s card.RouteStop) bool { return s.ID == c.ID })]
		needs := guide.NeedsOf(c.Installation, c.Procedure(stop.Procedure))
		// Without a procedure, these are the keys of every move at that stop.
		unsure := stop.Procedure == "" && len(needs.Keys) > 1 && len(c.ProceduresOf(card.MoveProcedure)) > 1
		if unsure || needs.KeyNotStated || slices.ContainsFunc(needs.Keys, func(key guide.KeyNeed) bool { return len(key.Or) > 0 }) {
			return Question{}, false
		}
		for _, key := range where(needs.Keys, func(key guide.KeyNeed) bool { return !key.Captive }) {
			needed = including(needed, key.Name)
		}
		named = including(named, keysOf(c.Card)...)
	}
	list := func(keys []card.Key) string { return joined(", ", slices.Sorted(slices.Values(keys))...) }
	q := newQuestion(at, "Welche Schlüssel müssen auf diese Fahrt mit, auch für Störungen?", list(needed), local(route.Cited))
	for _, other := range g.survey.keys.apartFrom(named...) {
		for i, key := range needed {
			// A key that is kept for this place alone tells itself by its name.
			if g.survey.keys[key] > 0 && !shareAWord(string(other), q.Answer) {
				q.offer(list(slices.Replace(slices.Clone(needed), i, i+1, other)), Wrong, "Es fehlt: "+sentences(string(key)))
			}
		}
	}
	return q, q.hasEnoughOptions()
}
