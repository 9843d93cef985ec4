package wording_test

import (
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/finish"
	"ortskunde/internal/fixture"
	"ortskunde/internal/guide"
	"ortskunde/internal/wording"
)

func glanceOf(c card.Card, move card.ProcedureID) string {
	return lines(wording.GlanceAt(c, c.Procedure(move)).Rows())
}

func briefingOf(t *testing.T, ids ...card.ID) string {
	var stops []wording.Stop
	for _, id := range ids {
		stops = append(stops, wording.Stop{Card: fixture.ShippedCard(t, id)})
	}
	return sections(wording.Brief(stops, card.ByHand).Whole)
}

func wantMatch(t *testing.T, text string, patterns ...string) {
	t.Helper()
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(text) {
			t.Errorf("nothing matches %s in\n%s", pattern, text)
		}
	}
}

func TestTheGlanceTellsProofFromWartelampeAndNamesTheFallback(t *testing.T) {
	wantMatch(t, glanceOf(fixture.Card(t, fixture.Crossing), "befahren"), `Schlüssel: Vierkant`, `2: WL leuchtet weiß · Noch nicht gesichert\n`,
		`3: ÜL blinkt weiß · Erst dann: BÜ 1 gesichert · Kann bis 90 s dauern\n`, `Wenn 2 oder 3 nicht stimmt: BAUS → Posten\n`)
}

func TestTheFallbackKeepsBothHalvesOfAPairAndItsLeastWait(t *testing.T) {
	c := fixture.Card(t, fixture.Edit(t, fixture.Crossing, "do: BAUS bedienen, control: BAUS,",
		"do: AT bedienen, control: AT, then: BAUS bedienen, then_control: BAUS, not_before: 4 min, since: der ET,"))
	wantMatch(t, glanceOf(c, "befahren"), `nicht stimmt: frühestens nach 4 min: AT bedienen → BAUS bedienen → Posten\n`)
}

func TestALookAfterTheMoveGivesTheGlanceNoFallback(t *testing.T) {
	c := fixture.Card(t, fixture.Edit(t, fixture.Crossing, "kind: fault", "kind: move",
		"      - {id: halt,", "      - {id: aus, observe: WL ansehen, see: {WL: dunkel}, wait: Warten, next: melden, at: 4}\n      - {id: halt,",
		"befahren, next: melden,", "befahren,"))
	if got := wording.GlanceAt(c, c.Procedure("stoerung")).Fallbacks; len(got) > 0 {
		t.Errorf("got %q", got)
	}
}

func TestShippedGlancesKeepTheOrderOfTheText(t *testing.T) {
	for name, test := range map[string]struct {
		id      card.ID
		move    card.ProcedureID
		pattern string
	}{
		"a missing consent means waiting, not a Posten": {"hamburg-sued/bue-132", "von-norden",
			`(?s)1: Zustimmung: liegt vor · Sonst warten.*2: ET.*BÜ 132 gesichert.*befahren · Gefahrenraum.*Wenn 3 oder 4 nicht stimmt: AT → BAUS → ET → Posten`},
		"the HET is for the first of two crossings": {"hamburg-sued/bue-205", "richtung-206", `Wenn 2 nicht stimmt: .*HET.*\n  Wenn 4 nicht stimmt: .*BÜ 206.*RS`},
		"the Posten comes before the move":          {"hamburg-sued/bue-1331", "befahren", `ÜL leuchtet.*\n.*durch Posten sichern.*\n.*BÜ 1331 befahren`},
		"the look back comes after the move":        {"wuerzburg/bue-iii", "von-weiche-408", `Weiche 408 aufschließen.*\n.*Ls 2.*\n.*BÜ III befahren.*\n.*Straßensignale dunkel`},
		"a derailer that is on is taken off":        {"wuerzburg/gleissperre-iia", "befahren", `Wenn 1 nicht stimmt: .*ablegen → weiter Schritt für Schritt`},
		"and so it is behind a dark signal":         {"wuerzburg/bue-i", "von-weiche-408", `nicht stimmt: nur wenn die Gs IIa aufliegt: .*ablegen → weiter Schritt für Schritt`},
		"the weather governs only the lamps":        {"dhe/anschluss-stadt-delmenhorst", "ausfahrt", `1: [^:]*festlegen.*\n  2: Nur wenn .*unsichtig ist: .*Blinkleuchten`},
		"a long stay governs only the locking":      {"hamburg-sued/gleis-ros775", "einfahren", `einfahren.*\n  [^0-9]*15 Minuten.*\n.*Gleissperre auflegen`},
	} {
		t.Run(name, func(t *testing.T) { wantMatch(t, glanceOf(fixture.ShippedCard(t, test.id), test.move), test.pattern) })
	}
}

func TestAGlanceKeepsEachConditionWarningAndPrecautionAtItsStep(t *testing.T) {
	for _, c := range fixture.ShippedCards(t) {
		for _, move := range c.ProceduresOf(card.MoveProcedure) {
			glance, way := wording.GlanceAt(c, move), guide.UsualWay(c.Installation, move.First())
			for i, taken := range way {
				step, line := taken.Step, glance.Rows()[len(glance.Tiles)+i].String()
				wanted := []string{step.OnlyIf, step.Warn, step.Doubt}
				if step.Basis == card.Precaution {
					wanted = append(wanted, "Vorsichtsmaßnahme")
				}
				if step.Kind == card.Choose && taken.Exit.Kind != "" {
					wanted = append(wanted, step.Options[taken.Exit.Option].Text)
				}
				for _, want := range wanted {
					if !strings.Contains(line, want) {
						t.Errorf("%s %s: %q is not in %q", c.ID, step.ID, want, line)
					}
				}
			}
		}
	}
}

func TestABriefingHasTheDutiesAndSaysWhenAPostenIsNeeded(t *testing.T) {
	content, err := fixture.Shipped(t).Content("hamburg-sued")
	if err != nil {
		t.Fatal(err)
	}
	route := content.Routes[slices.IndexFunc(content.Routes, func(route card.Route) bool { return route.ID == "worthdamm" })]
	wantMatch(t, sections(wording.Brief(stopsOf(content, route), route.Order).Whole), `Vor der Abfahrt\n(  .*\n)*  Pflicht: Kupplungen langmachen`,
		`Bei Arbeiten: bis zu 2 Posten \(BÜ 136A\)`, `Nur bei Störung: .*\(BÜ 136A\)`, `Auch ohne Störung: .*BÜ 1148`)
}

func TestNoBriefingLosesABanOrDutyOfAStop(t *testing.T) {
	for _, network := range []card.NetworkID{"bremen", "dhe", "hamburg-sued", "premnitz", "wuerzburg"} {
		content, err := fixture.Shipped(t).Content(network)
		if err != nil {
			t.Fatal(err)
		}
		for _, route := range content.Routes {
			stops := stopsOf(content, route)
			briefing := wording.Brief(stops, route.Order)
			for i, stop := range stops {
				shown := sections(briefing.Whole) + lines(briefing.Stops[i].Rows)
				for _, rule := range guide.Obligations(stop.Installation, stop.Move) {
					if !strings.Contains(shown, rule.Text) {
						t.Errorf("%s at %s lacks %q", route.ID, stop.ID, rule.Text)
					}
				}
			}
		}
	}
}

func TestABriefingTellsKeysToCarryFromThoseKeptElsewhere(t *testing.T) {
	wantMatch(t, briefingOf(t, "hamburg-sued/tor-hywax"), `Besorgen: Schlüssel Hywax, beim EVU`)
	wantMatch(t, briefingOf(t, "bremen/bue-hafenrandstrasse"), `Mitnehmen: DB 21`, `: .*I⁰`)
	ros775 := briefingOf(t, "hamburg-sued/gleis-ros775")
	if wantMatch(t, ros775, `Besorgen: Schlüssel ROS050W, beim Ww Hsw`); strings.Contains(ros775, "Schlüssel der Gleissperre") {
		t.Errorf("a captive key cannot be taken along:\n%s", ros775)
	}
}

func TestEachKindHasItsVerbAndOnlyACrossingIsGesichert(t *testing.T) {
	kinds := map[card.ID]card.Kind{}
	for _, entry := range fixture.ShippedEntries(t) {
		kinds[entry.ID] = entry.Kind
	}
	verbs := map[card.Kind]string{
		card.Crossing: "gesichert", card.Derailer: "abgelegt", card.Gate: "offen", card.Switch: "befahrbar", card.Siding: "befahrbar", card.Track: "befahrbar", card.Other: "befahrbar",
	}
	for _, c := range fixture.ShippedCards(t) {
		for _, step := range c.Steps() {
			for _, ref := range step.Secures {
				if got := wording.Proved(c.Installation, []card.Ref{ref}); got != ref.Name+" "+verbs[kinds[ref.ID]] {
					t.Errorf("%s %s: %q of a %s", c.ID, step.ID, got, kinds[ref.ID])
				}
			}
		}
	}
}

func TestAPrecautionIsNeverABanAndKeepsItsLabel(t *testing.T) {
	rule := card.Restriction{Kind: card.Ban, Note: card.Note{Text: "Nicht ohne Posten", Ground: card.Ground{Basis: card.Precaution}}}
	if row := wording.Rule(rule); row.Role == wording.Ban || row.String() != "Pflicht: Nicht ohne Posten · Vorsichtsmaßnahme" {
		t.Errorf("got %+v", row)
	}
	c := fixture.Card(t, fixture.Crossing)
	c.Step("stoerung/baus").Basis = card.Precaution
	wantMatch(t, glanceOf(c, "befahren"), `BAUS \(Vorsichtsmaßnahme\) → Posten`)
	for _, id := range []card.ID{"premnitz/bue-1", "premnitz/bue-30"} {
		wantMatch(t, glanceOf(fixture.ShippedCard(t, id), "befahren"), `Posten sichern · Vorsichtsmaßnahme`)
		wantMatch(t, briefingOf(t, id), `Auch ohne Störung \(Vorsichtsmaßnahme\): Posten`)
	}
}

func TestAFlashingLampDoesNotFitTheAnswerForASteadyOne(t *testing.T) {
	for _, id := range []card.ID{"hamburg-sued/bue-121", "hamburg-sued/bue-373", "hamburg-sued/weiche-peu002"} {
		c := fixture.ShippedCard(t, id)
		way := guide.UsualWay(c.Installation, c.ProceduresOf(card.MoveProcedure)[0].First())
		proof := way[slices.IndexFunc(way, func(taken guide.Taken) bool { return len(taken.Step.Secures) > 0 })]
		wantMatch(t, lines(wording.Step(c, proof.Step).Of(wording.Question)), `ohne zu blinken`)
		wantMatch(t, proof.Label(), `blinkt nicht|Ruhelicht`)
		wantMatch(t, proof.StateLabel(), `blinkt nicht|Ruhelicht`)
	}
}

// prose names the fields that an author may reword at will.
var prose = regexp.MustCompile(`^(Text|Title|How|Warn|Why|Who|Then|Since|Check|Say|WaitWhy|OnlyIf|Yes|No|Place|Effect|Value|Doubt|Close)$`)

func reword(value reflect.Value, name string) {
	switch value.Kind() {
	case reflect.Struct:
		for field, inner := range value.Fields() {
			reword(inner, field.Name)
		}
	case reflect.Slice:
		for i := range value.Len() {
			reword(value.Index(i), name)
		}
	case reflect.String:
		if prose.MatchString(name) && value.String() != "" {
			value.SetString("anders gesagt")
		}
	}
}

// keysAndButtons is what a card asks a crew to bring and lets it press, without any of the card's sentences.
func keysAndButtons(c card.Card) (all []string) {
	for _, move := range append(c.ProceduresOf(card.MoveProcedure), nil) {
		needs := guide.NeedsOf(c.Installation, move)
		all = append(all, fmt.Sprint(needs.Keys, needs.KeyNotStated, len(needs.Posten), len(guide.Binding(c.Installation, move))))
	}
	for _, step := range c.Steps() {
		all = append(all, fmt.Sprint(step.ID, guide.Exits(step)))
		for _, trouble := range guide.Troubles(c.Installation, step) {
			all = append(all, string(trouble.To))
		}
	}
	return all
}

func TestRewordingACardChangesNoKeyAndNoButton(t *testing.T) {
	for _, network := range []string{"bremen", "dhe", "hamburg-sued", "premnitz", "wuerzburg"} {
		content := fixture.Content(t, "../../data/networks/"+network)
		var before [][]string
		for _, installation := range content.Installations {
			before = append(before, keysAndButtons(card.Card{Installation: installation}))
		}
		for i, installation := range content.Installations {
			reword(reflect.ValueOf(installation).Elem(), "")
			finish.Card(installation, installation.KindOf)
			if after := keysAndButtons(card.Card{Installation: installation}); !slices.Equal(before[i], after) {
				t.Errorf("%s:\nbefore %q\nafter  %q", installation.ID, before[i], after)
			}
		}
	}
}

func TestWhileAFaultIsOpenEveryLookOfTheSummaryHasItsWayOut(t *testing.T) {
	looks := 0
	for _, c := range fixture.ShippedCards(t) {
		for _, rule := range c.Restrictions {
			for _, line := range wording.LinesFrom(c, rule.Goto) {
				if line.Step.Kind == card.Observe && line.Step.Else != "" {
					if looks++; len(line.Rest.Of(wording.Otherwise)) == 0 {
						t.Errorf("%s: %s shows only what is expected", c.ID, line.Step.ID)
					}
				}
			}
		}
	}
	if looks == 0 {
		t.Error("no shipped card has such a look")
	}
}
