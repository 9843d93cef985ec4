package training

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"unicode"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
	"ortskunde/internal/guide"
)

var shippedOnce struct {
	sync.Once
	exercises []Exercise
}

func exercisesOf(t testing.TB, cards Cards, entries []card.Entry) (all []Exercise) {
	bank := NewBank(cards)
	for _, entry := range entries {
		exercises, err := bank.Of(entry.ID)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, exercises...)
	}
	return all
}

func shipped(t testing.TB) []Exercise {
	shippedOnce.Do(func() { shippedOnce.exercises = exercisesOf(t, fixture.Shipped(t), fixture.ShippedEntries(t)) })
	return shippedOnce.exercises
}

func TestEveryProcedureHasAWalkAndEveryExerciseItsOwnID(t *testing.T) {
	ids := map[ID]bool{}
	for _, e := range shipped(t) {
		if ids[e.ID] || e.Title == "" || (e.Kind == Walk) != (e.Pattern == "") || (e.Kind == Walk) != (len(e.Questions) == 0) {
			t.Errorf("%s is there twice, or lacks title, pattern or questions", e.ID)
		}
		ids[e.ID] = true
	}
	for _, c := range fixture.ShippedCards(t) {
		for _, procedure := range c.Startable() {
			if id := newID(c.ID, Walk, string(procedure.ID)); !ids[id] {
				t.Errorf("no %s", id)
			}
		}
	}
}

func TestEveryQuestionHasOneAnswerAndEveryOtherOptionAReason(t *testing.T) {
	for _, e := range shipped(t) {
		for _, q := range e.Deal(1).Questions {
			var texts []string
			for i, choice := range q.Choices {
				if slices.Contains(texts, choice.Text) || choice.Text == "" || i != rightOf(q) && (choice.Verdict == Right || choice.Why == "") {
					t.Errorf("%s offers %+v", e.ID, choice)
				}
				texts = append(texts, choice.Text)
			}
			if rightOf(q) < 0 || !firm(q.Ground) {
				t.Errorf("%s asks %q, which has no firm answer", e.ID, q.Prompt)
			}
		}
	}
}

func TestThePanelStaysTheSameThroughAScenario(t *testing.T) {
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Scenario }) {
		var want []string
		for _, control := range e.Card.Controls {
			if !isDrivenOver(e.Card, control) {
				want = append(want, string(control.Label))
			}
		}
		want = append(want, "Warten", "Posten", "Fahren", "Melden")
		for _, q := range e.Deal(1).Questions {
			if !slices.EqualFunc(q.Choices, want, func(c Choice, text string) bool { return c.Text == text }) {
				t.Errorf("%s offers %v", e.ID, q.Choices)
			}
		}
	}
}

// The guide's own state is the witness: it knows nothing of verdicts.
func TestAScenarioKeepsToTheGuideAndPassingUnsecuredIsDangerous(t *testing.T) {
	unsecured := 0
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Scenario }) {
		for i, taken := range e.Steps {
			if needs := taken.State.Unmet(e.Card.Installation, taken.Step); len(needs) > 0 {
				t.Errorf("%s takes %s without %+v", e.ID, taken.Step.ID, needs)
			}
			next := slices.IndexFunc(e.Steps[i:], func(s SimulatedStep) bool { return s.Step.Kind == card.Proceed })
			if next <= 0 || !slices.ContainsFunc(taken.State.Unmet(e.Card.Installation, e.Steps[i+next].Step), func(n guide.Need) bool { return n.Unsecured.ID != "" }) {
				continue
			}
			for _, q := range where(e.Questions, func(q Question) bool { return q.Step == taken.Step.ID }) {
				if unsecured++; !slices.ContainsFunc(q.Choices, func(c Choice) bool { return c.Text == string(Drive) && c.Verdict == Dangerous }) {
					t.Errorf("%s lets a move pass unsecured at %s", e.ID, q.Step)
				}
			}
		}
	}
	if unsecured == 0 {
		t.Error("no question stands before an unsecured crossing")
	}
}

func TestTheOrderOfARouteIsAskedOnlyWhereTheTextGivesIt(t *testing.T) {
	asked := 0
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Route }) {
		routes, _ := fixture.Shipped(t).Routes(e.Card.Network.ID)
		route := routes[slices.IndexFunc(routes, func(r card.Route) bool { return r.ID == e.Route })]
		if route.Order == card.OrderUnknown {
			t.Errorf("%s asks for an unknown order", e.ID)
		}
		place := func(name string) int {
			return slices.IndexFunc(route.Stops, func(s card.RouteStop) bool { return s.Name == name })
		}
		for _, q := range where(e.Questions, func(q Question) bool { return place(q.Answer) >= 0 }) {
			asked++
			if e.Stops[q.Reached].Name != q.Answer || slices.ContainsFunc(q.Choices, func(c Choice) bool { return place(c.Text) < place(q.Answer) }) {
				t.Errorf("%s: %s is not the next stop, or not covered", e.ID, q.Answer)
			}
		}
	}
	if asked == 0 {
		t.Error("no order is asked")
	}
}

// reworded gives the shipped cards with all free text in another alphabet. Names, labels and typed values stay.
type reworded struct{ Cards }

var freeText = []string{
	"Text", "How", "Warn", "Why", "Who", "Then", "Since", "WaitWhy", "Yes", "No", "Check", "Say", "OnlyIf", "Title", "Value", "Label",
	"Effect", "Close", "Doubt", "Role", "Note", "Caption", "Kept", "Where", "When", "State",
}

func (r reworded) Card(id card.ID) (card.Card, error) {
	c, err := r.Cards.Card(id)
	labels := []string{string(Flag)}
	for _, control := range c.Controls {
		labels = append(labels, strings.TrimRight(strings.Fields(string(control.Label))[0], "."))
	}
	return rewordedCopy(reflect.ValueOf(c), false, labels).Interface().(card.Card), err
}

func foreign(r rune) rune {
	if unicode.IsLetter(r) {
		return r + 0x4e00
	}
	return r
}

func rewordedCopy(value reflect.Value, isFree bool, labels []string) reflect.Value {
	clone := reflect.New(value.Type()).Elem()
	clone.Set(value)
	switch value.Kind() {
	case reflect.String:
		if isFree && value.Type() == reflect.TypeFor[string]() {
			words := strings.Split(value.String(), " ")
			for i, word := range words {
				if !slices.Contains(labels, strings.Trim(word, "()„“:?,.")) {
					words[i] = strings.Map(foreign, word)
				}
			}
			clone.SetString(strings.Join(words, " "))
		}
	case reflect.Pointer:
		if !value.IsNil() {
			clone.Set(rewordedCopy(value.Elem(), false, labels).Addr())
		}
	case reflect.Slice:
		clone.Set(reflect.MakeSlice(value.Type(), value.Len(), value.Len()))
		for i := range value.Len() {
			clone.Index(i).Set(rewordedCopy(value.Index(i), false, labels))
		}
	case reflect.Struct:
		for i := range value.NumField() {
			if field := value.Type().Field(i); field.IsExported() {
				clone.Field(i).Set(rewordedCopy(value.Field(i), slices.Contains(freeText, field.Name), labels))
			}
		}
	}
	return clone
}

func TestRewordingACardChangesNoDrill(t *testing.T) {
	meaning := func(e Exercise) string {
		text := fmt.Sprint(e.ID, e.Pattern)
		for _, q := range e.Deal(1).Questions {
			text += "\n" + string(q.Step)
			for _, choice := range q.Choices {
				text += " " + string(choice.Verdict)
			}
		}
		return text
	}
	before, after := shipped(t), exercisesOf(t, reworded{fixture.Shipped(t)}, fixture.ShippedEntries(t))
	if len(before) != len(after) || before[0].Title == after[0].Title {
		t.Fatalf("%d exercises became %d, and %q became %q", len(before), len(after), before[0].Title, after[0].Title)
	}
	for i := range before {
		if meaning(before[i]) != meaning(after[i]) {
			t.Errorf("%s\nbecame %s", meaning(before[i]), meaning(after[i]))
		}
	}
}

func TestNoStepOfAnEventIsAnOption(t *testing.T) {
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Event }) {
		for _, q := range e.Questions {
			for _, line := range e.Card.Network.Emergency.Lines() {
				if slices.ContainsFunc(q.Choices, func(c Choice) bool { return c.Text == line.Text }) {
					t.Errorf("%s gives a verdict on %q", e.ID, line.Text)
				}
			}
		}
	}
}

func TestNoOptionIsACoinTossAContactOrInAnotherUnit(t *testing.T) {
	for _, e := range shipped(t) {
		for _, q := range e.Questions {
			if !q.hasEnoughOptions() {
				t.Errorf("%s is a coin toss", e.ID)
			}
			for _, c := range q.Choices {
				mixed := e.Kind == Time && strings.Fields(c.Text)[1] != strings.Fields(q.Answer)[1]
				if mixed || c.Text == "DSS 1" || c.Text == card.ByClosure.Label() {
					t.Errorf("%s offers %s", e.ID, c.Text)
				}
			}
		}
	}
}

func TestNoOptionTellsItselfOrIsRightToo(t *testing.T) {
	bank := NewBank(fixture.Shipped(t))
	for id, never := range map[ID]string{
		"hamburg-sued/bue-1103#securing:usual":                          "Posten", // a pushed move needs one
		"hamburg-sued/bue-373#time:befahren/uel":                        "8 s",
		"dhe/anschluss-dhl#route:dhl-annenheide/1":                      "BÜ km 0,615",
		"bremen/bue-louis-krages-strasse#key:route/anschluss-kloeckner": "DB 21",
		"hamburg-sued/gleis-ros701#parking:ban":                         "Gleis HBS104",
	} {
		for _, q := range exercise(t, bank, id).Questions {
			if slices.ContainsFunc(q.Choices, func(c Choice) bool { return c.Text == never }) {
				t.Errorf("%s offers %s", id, never)
			}
		}
	}
	for _, id := range []ID{"bremen/dienstweg-i2d#road:place", "hamburg-sued/gleis-ros775#key:Riegelschloss", "bremen/bue-i1#securing:usual", "bremen/bue-ueberseetor-1#key:route/zum-fabrikenufer"} {
		if slices.ContainsFunc(shipped(t), func(e Exercise) bool { return e.ID == id }) {
			t.Errorf("%s is asked", id)
		}
	}
}

func TestTwoNamesOfOneRoadAreNeverBothOptions(t *testing.T) {
	if !mayBeOnePlace("Windhukstraße", "Hafen, Ecke Windhukstraße") || mayBeOnePlace("Hafen, Windhukstraße", "Hafen, Kap-Horn-Weg") {
		t.Error("a shared road must count, and a shared area must not")
	}
}

func TestASpeedsOptionsAreNearItButNeverThoseOfTheSameTrack(t *testing.T) {
	bank := NewBank(fixture.Shipped(t))
	offers := func(e Exercise, speed string) bool {
		return slices.ContainsFunc(e.Questions[0].Choices, func(c Choice) bool { return c.Text == speed })
	}
	if !offers(exercise(t, bank, "bremen/geschwindigkeiten#speed:gleiswaage"), "10 km/h") {
		t.Error("the next limit is no option")
	}
	if offers(exercise(t, bank, "bremen/gleis-148-ueberseestadt#speed:gleis-148"), "5 km/h") {
		t.Error("the limit for a part of that stretch is an option")
	}
}

func TestALimitForOnePlaceIsAskedInTheWordsOfItsRule(t *testing.T) {
	q := exercise(t, NewBank(fixture.Shipped(t)), "bremen/gleis-7-inlandshafen#speed:einfahrt-7-8").Questions[0]
	if q.Prompt != "Welche Höchstgeschwindigkeit fehlt? „Als Zugfahrt: Einfahrt auf Hp 2 am Signal A mit höchstens …“" {
		t.Error(q.Prompt)
	}
}

func TestALongCitationIsCutUnderAnAnswer(t *testing.T) {
	network := bremen(t).Network
	for cited, want := range map[int]int{3: 3, 6: 2} {
		got := ShortSource(network, local(card.Cited{At: make([]card.Citation, cited)}))
		named := Source(network, local(card.Cited{At: make([]card.Citation, want)}))
		if rest, ok := strings.CutPrefix(got, named); !ok || (rest == " und 4 weitere Stellen") != (want < cited) {
			t.Errorf("%d citations read %q", cited, got)
		}
	}
}
