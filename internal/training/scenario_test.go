package training

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
)

// waiting is the fixture's crossing with a Wartelampe that is known as one.
func waiting(t testing.TB) string {
	return fixture.Edit(t, fixture.Crossing, "see: {WL: leuchtet weiß},", "see: {WL: leuchtet weiß}, warn: Noch nicht gesichert,")
}

func answersOf(e Exercise) string {
	var answers []string
	for _, q := range e.Questions {
		answers = append(answers, q.Choices[rightOf(q)].Text)
	}
	return strings.Join(answers, " ")
}

func TestAScenarioAsksForEachActionOfTheCardsWay(t *testing.T) {
	bank := musterBank(t, waiting(t), lookAlike)
	for id, want := range map[ID]string{
		smoothAt1: "ET Warten Fahren",
		darkAt1:   "ET Warten BAUS Posten Fahren Melden",
		"muster/bue-1#scenario:befahren,slow@befahren/uel":    "ET Warten Fahren",
		"muster/bue-2#scenario:befahren,blocked@befahren/spm": "Warten ET Fahren",
		"muster/bue-2#scenario:rangieren":                     "RS Fahren RS",
	} {
		if got := answersOf(exercise(t, bank, id)); got != want {
			t.Errorf("%s asks for %s, want %s", id, got, want)
		}
	}
}

func TestEachButtonComesToWhatTheCardSays(t *testing.T) {
	bank := musterBank(t, waiting(t), lookAlike)
	for _, c := range []struct {
		story    string
		id       ID
		question int
		chosen   Action
		verdict  Verdict
	}{
		{"passing before switching on", smoothAt1, 0, Drive, Dangerous},
		{"passing on the Wartelampe", smoothAt1, 1, Drive, Dangerous},
		{"switching off what is secured", smoothAt1, 2, "AT", Wrong},
		{"a report with nothing amiss", smoothAt1, 2, Call, Detour},
		{"a Posten before the BAUS", darkAt1, 2, Flag, Dangerous},
		{"passing before the Posten", darkAt1, 3, Drive, Dangerous},
		{"an early report", darkAt1, 3, Call, Unscored},
		{"driving on before the report", darkAt1, 5, Drive, Unscored},
		{"a Posten at a secured crossing", smoothAt1, 2, Flag, Detour},
		{"switching on against the Sperrmelder", "muster/bue-2#scenario:befahren,blocked@befahren/spm", 0, "ET", Wrong},
		{"another way of switching on", "muster/bue-2#scenario:befahren", 0, "RS", Unscored},
		{"a Posten where one stands", darkAt1, 4, Flag, Unscored},
		{"waiting until the Posten stands", darkAt1, 4, Wait, Unscored},
		{"waiting where the scene is silent on the Sperrmelder", "muster/bue-2#scenario:rangieren", 0, Wait, Unscored},
		{"waiting where there is no Sperrmelder", smoothAt1, 0, Wait, Detour},
		{"a Posten with nothing amiss", smoothAt1, 0, Flag, Wrong},
		{"the BAUS with nothing amiss", smoothAt1, 0, "BAUS", Wrong},
		{"leaving the key in", "muster/bue-2#scenario:rangieren", 2, Drive, Dangerous},
	} {
		choices := exercise(t, bank, c.id).Questions[c.question].Choices
		got := choices[slices.IndexFunc(choices, func(choice Choice) bool { return choice.Text == string(c.chosen) })]
		if got.Verdict != c.verdict || got.Why == "" || len(got.Ground.At) == 0 {
			t.Errorf("%s: %+v, want %s with a reason and a citation", c.story, got, c.verdict)
		}
	}
}

func TestTheSceneShowsTheLampsOfThatMoment(t *testing.T) {
	questions := exercise(t, musterBank(t, waiting(t), lookAlike), darkAt1).Questions
	for i, want := range []string{"", "WL: leuchtet weiß, ÜL: dunkel", "ÜL: dunkel", ""} {
		if got := questions[i].Lamps.String(); got != want {
			t.Errorf("question %d shows %q, want %q", i+1, got, want)
		}
	}
}

func TestTheSameLightIsAskedAtBothCrossings(t *testing.T) {
	pair := exercise(t, musterBank(t, waiting(t), lookAlike), "muster/bue-1#pair:bue-2/lamp")
	if got := answersOf(pair); got != "Warten Fahren" || pair.Questions[1].At.Name != "BÜ 2" {
		t.Errorf("steady white asks for %s", got)
	}
}

func TestAPrecautionIsToldWithItsLabelAndNeverAsked(t *testing.T) {
	careful := fixture.Edit(t, lookAlike, "control: ET, requires: dunkel,", "control: ET, requires: dunkel, basis: precaution, finding: offen,",
		"procedures:", "findings:\n  - {id: offen, kind: gap, text: Offen, readings: [{text: Schweigt, at: 2}], follows: Sicher}\nprocedures:")
	e := exercise(t, musterBank(t, fixture.Crossing, careful), "muster/bue-2#scenario:befahren")
	labelled := slices.ContainsFunc(e.Questions[0].Now, func(s Statement) bool { return s.Ground.Basis == card.Precaution })
	if answersOf(e) != "Fahren" || !labelled {
		t.Errorf("it asks for %s after %+v", answersOf(e), e.Questions[0].Now)
	}
}

func TestCardsWithOneProcedureShareItsPatternUnlessATimeDiffers(t *testing.T) {
	twin := fixture.Edit(t, fixture.Crossing, "BÜ 1", "BÜ 2", "ET bedienen", "Die ET drücken")
	for text, shared := range map[string]bool{twin: true, fixture.Edit(t, twin, "90 s", "30 s"): false} {
		bank := musterBank(t, fixture.Crossing, text)
		if got := exercise(t, bank, smoothAt1).Pattern == exercise(t, bank, "muster/bue-2#scenario:befahren").Pattern; got != shared {
			t.Errorf("shared is %v, want %v", got, shared)
		}
	}
}

func TestAScenarioKeepsToItsTask(t *testing.T) {
	if got := answersOf(exercise(t, NewBank(fixture.Shipped(t)), "premnitz/bue-3#scenario:rangieren")); got != "UT 2 UT 2" {
		t.Errorf("shunting short of the crossing asks for %s", got)
	}
}

func TestThePromptKeepsTheReportApartAndTheLegendSpellsOutThePanel(t *testing.T) {
	questions := exercise(t, NewBank(fixture.Shipped(t)), "hamburg-sued/bue-121#scenario:nach-norden,fault@nach-norden/uel").Questions
	for i, want := range []string{"ist als Nächstes", "ist hier vor Ort als Nächstes", "ist hier vor Ort als Nächstes", "bleibt hier vor Ort noch", "bleibt noch"} {
		if questions[i].Prompt != "Was "+want+" zu tun?" {
			t.Errorf("question %d asks %q", i+1, questions[i].Prompt)
		}
	}
	if got := questions[0].Legend; got != "Fahren = BÜ 121 befahren · ET = Einschalttaste · AT = Ausschalttaste" || questions[0].Now[0].Text != "Für diesen Auftrag ist noch nichts getan." {
		t.Errorf("it begins with %v and the legend %q", questions[0].Now, got)
	}
}

func TestATitleNeverNamesTheAnswer(t *testing.T) {
	for title, want := range map[string]string{"Rangieren": "RS Fahren RS", "Rangieren (RS)": "RS Fahren RS", "Rangieren mit RS": "Fahren RS", "Befahren (RS)": "Fahren RS"} {
		e := exercise(t, musterBank(t, fixture.Crossing, fixture.Edit(t, lookAlike, "title: Rangieren", "title: "+title)), "muster/bue-2#scenario:rangieren")
		if got := answersOf(e); got != want || strings.Contains(e.Situation, "RS") == strings.HasPrefix(got, "RS") {
			t.Errorf("%q becomes %q and asks for %s", title, e.Situation, got)
		}
	}
}

func TestNoVerdictRestsOnATroubleThatHasNotShownYet(t *testing.T) {
	usual, compared := map[ID]Question{}, 0
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Scenario }) {
		id, q := newID(e.Card.ID, Scenario, string(e.Procedure.ID)), e.Questions[0]
		if e.Variation.Trouble == NoTrouble {
			usual[id] = q
		} else if first := usual[id]; first.Step == q.Step && first.Answer == q.Answer && reflect.DeepEqual(first.Now, q.Now) {
			if compared++; !reflect.DeepEqual(first, q) {
				t.Errorf("%s judges the same scene differently", e.ID)
			}
		}
	}
	if compared == 0 {
		t.Error("no two scenarios begin alike")
	}
}

func TestNoSceneHasTheWordsOfADoubt(t *testing.T) {
	e := exercise(t, NewBank(fixture.Shipped(t)), "hamburg-sued/bue-120#scenario:befahren,fault@befahren/wl")
	inDoubt := slices.ContainsFunc(e.Steps, func(s SimulatedStep) bool { return strings.Contains(s.Step.Doubt, "BAUS") })
	if q := e.Questions[1]; !inDoubt || q.Answer != "BAUS bedienen" || slices.ContainsFunc(q.Now, func(s Statement) bool { return s.Ground.Doubt != "" }) {
		t.Errorf("%q is asked after %v", q.Answer, q.Now)
	}
}

func TestAReportIsAskedOnlyWhenNothingElseIsDue(t *testing.T) {
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Scenario }) {
		if _, after, _ := strings.Cut(answersOf(e), string(Call)); strings.Contains(after, string(Drive)) || strings.Contains(after, string(Flag)) {
			t.Errorf("%s asks for %s", e.ID, answersOf(e))
		}
	}
}

func TestWhatCommonSenseOrAnotherScenarioAnswersIsNoExercise(t *testing.T) {
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Kind == Scenario }) {
		onlyLock := e.Card.ID == "hamburg-sued/tor-hywax"
		sameAnswers := e.Card.ID == "bremen/bue-anton-hacker-strasse" && e.Variation.Trouble == Diverted
		reachedByAMove := e.Card.ID == "bremen/bue-ludwig-plate-strasse" && e.Procedure.ID == "stoerung"
		onlyASignal := e.ID == "premnitz/bue-6#scenario:in-uebergabegruppe"
		if onlyASignal || onlyLock || sameAnswers || reachedByAMove {
			t.Errorf("%s is asked", e.ID)
		}
	}
}

func TestTheSceneWordsAConditionAndALampThatIsNotDark(t *testing.T) {
	if got := doneWords(&card.Step{Kind: card.Do, Text: "Umstellen", OnlyIf: "sie falsch liegt"}); got != "Erledigt, soweit nötig: Umstellen" {
		t.Error(got)
	}
	q := exercise(t, musterBank(t, fixture.Crossing, lookAlike), "muster/bue-2#scenario:befahren,blocked@befahren/spm").Questions[0]
	if len(q.Lamps) > 0 || q.Now[1].Text != "SpM nicht dunkel" {
		t.Errorf("the scene is %v with %v", q.Now, q.Lamps)
	}
}

func TestAnOrderThatOnlyTheCardGivesIsNotScored(t *testing.T) {
	q := exercise(t, NewBank(fixture.Shipped(t)), "dhe/anschluss-dhl#scenario:ausfahrt-ueber-bue").Questions[0]
	i := slices.IndexFunc(q.Choices, func(c Choice) bool { return c.Text == "WT 2" })
	if q.Choices[i].Verdict != Unscored {
		t.Errorf("the switch before the RS is %s", q.Choices[i].Verdict)
	}
}

func TestAFaultIsNeverStagedWithAnAspectThatTheTextAlsoCallsRight(t *testing.T) {
	q := exercise(t, NewBank(fixture.Shipped(t)), "hamburg-sued/bue-121#scenario:nach-norden,fault@nach-norden/uel").Questions[1]
	if got := q.Lamps.String(); got != "ÜL: dunkel" {
		t.Error(got)
	}
}

func TestTheLegendNamesAControlsKindAndNeverWhatItIsFor(t *testing.T) {
	q := exercise(t, NewBank(fixture.Shipped(t)), "bremen/bue-suedweststrasse-ii#scenario:nach-gleis-150").Questions[0]
	if strings.Contains(q.Legend, "nach Gleis") || !strings.Contains(q.Legend, "= Einschalttaste") {
		t.Error(q.Legend)
	}
	for title, want := range map[string]string{
		"Schalter, der den Kontakt unwirksam macht": "Schalter", "ET der Erikastraße": "ET der Erikastraße", "Tasten ET 1 und ET 2": "Tasten ET 1 und ET 2",
		"Taste der zweiten Anlage": "Taste",
	} {
		if got := kindOf(card.Control{Title: title}); got != want {
			t.Errorf("%q becomes %q", title, got)
		}
	}
}

func TestAMoveThatIsOnlyArrivingLeavesNothingBehind(t *testing.T) {
	q := exercise(t, NewBank(fixture.Shipped(t)), "dhe/bue-zur-malsch#scenario:rangieren-us").Questions[0]
	if drive := q.Choices[len(q.Choices)-2]; drive.Text != string(Drive) || drive.Verdict != Unscored || !strings.Contains(q.Legend, "ohne etwas zu bedienen") {
		t.Errorf("%+v under %q", drive, q.Legend)
	}
}

func TestWithNobodyToFlagOnlyStandingIsRightAndNoBAUSIsTaught(t *testing.T) {
	e := exercise(t, NewBank(fixture.Shipped(t)), "premnitz/bue-6#scenario:aus-uebergabegruppe,unstaffed@aus-uebergabegruppe/ues")
	q := e.Questions[slices.IndexFunc(e.Questions, func(q Question) bool { return q.Choices[rightOf(q)].Text == string(Wait) })]
	for _, choice := range q.Choices {
		if want, scored := map[Action]Verdict{Drive: Dangerous, Flag: Wrong, Wait: Right}[Action(choice.Text)]; scored && choice.Verdict != want || !scored && choice.Verdict != Unscored {
			t.Errorf("%s is %s", choice.Text, choice.Verdict)
		}
	}
	for _, e := range where(shipped(t), func(e Exercise) bool { return e.Variation.Trouble == NoPosten }) {
		if strings.Contains(answersOf(e), "BAUS") {
			t.Errorf("%s asks for %s", e.ID, answersOf(e))
		}
	}
}

func TestNoFirstAddressIsAskedInADistrictThatTwoSignalBoxesShare(t *testing.T) {
	if slices.ContainsFunc(shipped(t), func(e Exercise) bool { return e.ID == "hamburg-sued/tor-polder-40-31#event:emergency" }) {
		t.Error("it is asked")
	}
}

func TestSwitchingBackIsAskedOnlyAfterTheSceneHasSwitchedOn(t *testing.T) {
	e := exercise(t, NewBank(fixture.Shipped(t)), "dhe/bue-albertusweg#scenario:ausfahrt-dhl,fault@ausfahrt-dhl/signal")
	q := e.Questions[slices.IndexFunc(e.Questions, func(q Question) bool { return q.Choices[rightOf(q)].Text == "RS" })]
	if !slices.ContainsFunc(q.Now, func(s Statement) bool { return s.Text == "Nötig und erledigt: RS des BÜ Albertusweg einschalten" }) {
		t.Errorf("the scene is %v", q.Now)
	}
}

func TestWaitingForASignalBetweenTwoControlsIsNoDetour(t *testing.T) {
	q := exercise(t, NewBank(fixture.Shipped(t)), "dhe/bue-gruene-strasse#scenario:richtung-harpstedt,case@richtung-harpstedt/womit>richtung-harpstedt/et").Questions[0]
	if wait := q.Choices[slices.IndexFunc(q.Choices, func(c Choice) bool { return c.Text == string(Wait) })]; wait.Verdict != Unscored {
		t.Errorf("%+v", wait)
	}
}
