package data_test

import (
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
	"ortskunde/internal/guide"
)

const (
	dheGruene = card.ID("dhe/bue-gruene-strasse")
	dheErika  = card.ID("dhe/bue-erikastrasse")
	dheLuers  = card.ID("dhe/anschluss-luers")
)

// dheOperatesET matches every Einschalttaste of the regular way: ET, ET1 and ET2.
func dheOperatesET(t guide.Taken) bool {
	return strings.HasPrefix(string(t.Step.Control), "ET")
}

// dheSwitchedOnByET lists the cards on whose regular way the text has a crew operate an ET.
var dheSwitchedOnByET = []card.ID{
	"dhe/bue-nordenhamer-strasse", // 454, 504-506
	dheGruene, dheErika,           // 521-528
	"dhe/bue-am-stadion",          // 572
	"dhe/bue-annenheider-strasse", // 596, 605
	"dhe/bue-am-grossen-heerweg",  // 629-631
	"dhe/bue-zur-malsch",          // 661
	"dhe/bue-gross-ippener-weg",   // 688
	"dhe/bue-hasberger-strasse",   // 399-400, 707
	"dhe/bue-albertusweg",         // 732, 744
	"dhe/anschluss-stumpfgleis",   // 744
	"dhe/anschluss-dhl",           // 1158-1160
	"dhe/weiche-eow-2",            // 1158-1160
}

// Lines 520-529.
func TestDHECrewWithBue1AtGrueneStrasseStillChecksErikastrasse(t *testing.T) {
	paths := ways(t, dheGruene, "richtung-harpstedt")
	never(t, paths, secures(dheGruene).and(secures(dheErika)))
	never(t, paths, looksAt("Signal BÜ1").and(secures(dheErika)))
	alwaysBefore(t, paths, secures(dheErika), passes(dheErika))
}

// Lines 526-529: only the infrared switch works both crossings.
func TestDHECrewThatUsesTheETAtGrueneStrasseAlsoSwitchesOnErikastrasse(t *testing.T) {
	for _, path := range through(t, ways(t, dheGruene, "richtung-harpstedt"), operates("ET")) {
		for i, taken := range path {
			if operates("ET")(taken) && !operates("Schlüsselschalter")(path[i+1]) {
				t.Fatalf("Erikastraße stays off on %v", trace(path))
			}
		}
	}
}

// Lines 403-407: 2 minutes to reach the contact, 4 minutes between two switch-ons.
func TestDHECrewThatLeavesLateWaitsFourMinutesBeforeTheNextET(t *testing.T) {
	late := leavesBy(guide.TooLate)
	for _, id := range dheSwitchedOnByET {
		t.Run(string(id), func(t *testing.T) {
			paths := through(t, ways(t, id), dheOperatesET)
			repeats := 0
			for _, path := range paths {
				first := slices.IndexFunc(path, dheOperatesET)
				for _, taken := range path[first+1:] {
					if taken.Step.Control != path[first].Step.Control {
						continue
					}
					repeats++
					if taken.Step.NotBefore != 4*60 {
						t.Fatalf("the ET is repeated after %d s on %v", taken.Step.NotBefore, trace(path))
					}
				}
			}
			if repeats == 0 {
				t.Fatal("a late crew is never sent back to the ET")
			}
			never(t, paths, late.and(func(t guide.Taken) bool { return t.Step.Deadline.Within != 2*60 }))
		})
	}
}

// Lines 951-961.
func TestDHECrewAtLuersApproachesOnlyWithConsentAndWithoutHoses(t *testing.T) {
	paths := ways(t, dheLuers)
	order := []match{
		says("Ausschaltkontakt"),
		operates("UT"),
		says("Gleissperre aufschließen"),
		says("Weiche 2 aufschließen"),
		looksAt("Torflügel").and(ends(card.Seen)),
		func(t guide.Taken) bool { return t.Step.Asks && t.Step.Contact == "luers" && done(t) },
		looksAt("Schläuche").and(ends(card.Seen)),
		kind(card.Proceed),
	}
	for i := 1; i < len(order); i++ {
		alwaysBefore(t, paths, order[i-1], order[i])
	}
	hoseAttached := looksAt("Schläuche").and(not(done))
	never(t, through(t, paths, hoseAttached), kind(card.Proceed))
}

// Lines 962-963 name derailer and gate; 828-829 add the switch.
func TestDHECrewLeavingLuersRestoresWeiche2Too(t *testing.T) {
	for _, item := range []card.ItemID{"dhe/weiche-2-luers#links", "dhe/gleissperre-luers#abgelegt", "dhe/tor-luers#offen"} {
		opens := func(t guide.Taken) bool { return slices.Contains(t.Step.Opens, item) }
		closes := func(t guide.Taken) bool { return slices.Contains(t.Step.Closes, item) }
		alwaysBefore(t, ways(t, dheLuers, "bedienen"), opens, kind(card.Proceed))
		for _, path := range ways(t, dheLuers, "abschluss", "abbruch") {
			if !slices.ContainsFunc(path, closes) {
				t.Errorf("%s stays open on %v", item, trace(path))
			}
		}
	}
}

// Lines 684-688.
func TestDHECrewDoesNotTakeTheUTLampForASecuredCrossing(t *testing.T) {
	const id = card.ID("dhe/bue-gross-ippener-weg")
	paths := through(t, ways(t, id), looksAt("Lampe der UT"))
	never(t, paths, secures(id))
	never(t, paths, kind(card.Proceed))
}

// Lines 412-416: an RS or RT holds the crossing until it is turned back.
func TestDHECrewThatCallsOffShuntingTurnsTheRSBack(t *testing.T) {
	for id, label := range map[card.ID]card.ControlLabel{
		dheGruene: "RS", "dhe/bue-albertusweg": "RS", "dhe/anschluss-dhl": "RS", "dhe/weiche-eow-2": "RS",
		"dhe/bue-annenheider-strasse": "RT", "dhe/bue-zur-malsch": "RT",
	} {
		t.Run(string(id), func(t *testing.T) {
			alwaysBefore(t, ways(t, id, "abbruch"), looksAt("BÜ").and(ends(card.Seen)), operates(label))
		})
	}
}

// Lines 506-507.
func TestDHECrewAtNordenhamerStrasseNeverSwitchesOnAgainstTheSignals(t *testing.T) {
	for _, label := range []card.ControlLabel{"ET", "HET"} {
		alwaysBefore(t, ways(t, "dhe/bue-nordenhamer-strasse"), looksAt("Signale").and(ends(card.Seen)), operates(label))
	}
}

// Lines 520-521 hold for shunting moves too.
func TestDHEEveryMoveStopsAtTheSignBeforeGrueneStrasse(t *testing.T) {
	paths := ways(t, dheGruene, "richtung-harpstedt", "richtung-delmenhorst", "rangieren")
	alwaysBefore(t, paths, says("Vor Schild"), passes(dheGruene))
}

// The text asks for a look at Weiche 3 (829-831), at the gate of Luers (955-956) and, on the way back,
// at the switch in Annenheide (894). Elsewhere it names only the operation (850-851, 872, 954, 1266-1268, 1284-1286).
func TestDHECrewSeesWhichLooksAreTheOperatorsAndWhichAreOurs(t *testing.T) {
	for _, want := range []struct {
		id        card.ID
		procedure card.ProcedureID
		basis     card.Basis
	}{
		{"dhe/weiche-3", "", card.Local},
		{"dhe/tor-luers", "", card.Local},
		{"dhe/weiche-annenheide", "von-adelheide", card.Local},
		{"dhe/weiche-annenheide", "nach-adelheide", card.Precaution},
		{"dhe/tor-kaserne", "", card.Precaution},
		{"dhe/weiche-2-luers", "", card.Precaution},
		{"dhe/gleissperre-luers", "", card.Precaution},
		{"dhe/anschluss-dhef", "", card.Precaution},
		{"dhe/weiche-dhef", "", card.Precaution},
		{"dhe/gleissperre-dhef", "", card.Precaution},
		{"dhe/gleisbremsschuhe-dhef", "", card.Precaution},
		{"dhe/tor-dhef-halle", "", card.Precaution},
	} {
		t.Run(fixture.ShippedCard(t, want.id).Name+" "+string(want.procedure), func(t *testing.T) {
			paths := ways(t, want.id)
			if want.procedure != "" {
				paths = ways(t, want.id, want.procedure)
			}
			looks := kind(card.Observe)
			if want.procedure != "" {
				looks = looksAt("Weiche")
			}
			each(t, paths, looks, func(t guide.Taken) bool { return t.Step.Basis == want.basis })
		})
	}
}

// Lines 829-831, 869-871: both lie on the way of every move to the barracks.
func TestDHECrewBoundForTheBarracksLooksAtWeiche3AndStopsAtTheGate(t *testing.T) {
	restricts(t, "dhe/anschluss-bundeswehr", "Weiche 3", "Endlage")
	restricts(t, "dhe/anschluss-bundeswehr", "Kasernentor halten", "Kasernenfeldwebel")
}

// Lines 647-651, 866-868: a card that gives the speed of a whole line must not hide a slower stretch in it.
func TestDHECrewIsToldOfTheSlowerStretchesOfItsLine(t *testing.T) {
	for _, id := range []card.ID{
		"dhe/anschluss-bundeswehr", "dhe/anschluss-dhl", "dhe/anschluss-stumpfgleis",
		"dhe/weiche-eow-2", "dhe/weiche-6", "dhe/bue-km-1-500", "dhe/bue-km-1-612",
	} {
		restricts(t, id, "Albertusweg", "Rautentafel", "20 km/h")
	}
	for _, id := range []card.ID{"dhe/strecke-delmenhorst-harpstedt", "dhe/bahnhof-gross-mackenstedt"} {
		restricts(t, id, "8,889", "Richtung Harpstedt", "20 km/h")
	}
}

// Lines 399-402.
func TestDHECrewNeverMovesOffAfterAnETWithoutALookAtStandstill(t *testing.T) {
	for _, id := range dheSwitchedOnByET {
		for _, path := range through(t, ways(t, id), dheOperatesET) {
			unseen := false
			for _, taken := range path {
				if unseen && taken.Step.Moving {
					t.Fatalf("%s moves off unseen on %v", id, trace(path))
				}
				unseen = dheOperatesET(taken) || unseen && taken.Step.Kind != card.Observe
			}
		}
	}
}

// Lines 892-894, 392-394: the contact lies before the switch, and the crossing resets after 2 ½ minutes.
func TestDHECrewThatStopsAtTheSwitchInAnnenheideLooksAgainAndCanSwitchOnAgain(t *testing.T) {
	const crossing = card.ID("dhe/bue-annenheider-strasse")
	for _, id := range []card.ID{crossing, "dhe/weiche-annenheide"} {
		paths := ways(t, id, "von-adelheide")
		alwaysBefore(t, paths, func(t guide.Taken) bool { return t.Step.Automatic }, looksAt("Weiche"))
		each(t, paths, operates("Anschlussweiche").and(says("Linkslage")), warns("2 ½ Minuten"))
		afterTheStop := following(t, paths, says("Linkslage stellen"))
		alwaysBefore(t, afterTheStop, secures(crossing), passes(crossing))
		through(t, afterTheStop, operates("ET"))
	}
}

// Lines 456-457, 526-527: the two lie 160 m apart.
func TestDHECrewReadsErikastrasseBeforeItEntersGrueneStrasse(t *testing.T) {
	if slices.ContainsFunc(fixture.ShippedCard(t, dheGruene).Neighbours, func(n card.Neighbour) bool { return n.OnePassage }) {
		t.Error("the card denies room to stop, but lines 520-521 have a move from Harpstedt stop between the two")
	}
	for _, path := range through(t, ways(t, dheGruene, "richtung-harpstedt"), passes(dheGruene).and(says("Grüne Straße"))) {
		i := slices.IndexFunc(path, passes(dheGruene))
		if !path[i].Step.Moving || !path[i+1].Step.Moving || !looksAt("ÜS Erikastraße")(path[i+1]) {
			t.Fatalf("the crew must tap between the two on %v", trace(path))
		}
	}
}

// Lines 1161-1164, 1103-1108.
func TestDHECrewLeavingDHLWorksEOW2OnEveryCard(t *testing.T) {
	for id, move := range map[card.ID]card.ProcedureID{
		"dhe/bue-albertusweg": "ausfahrt-dhl", "dhe/anschluss-dhl": "ausfahrt-adelheide", "dhe/weiche-eow-2": "ausfahrt-adelheide",
	} {
		paths := ways(t, id, move)
		alwaysBefore(t, paths, says("Schienenkontakt der EOW 2"), looksAt("Weichensignal Rechtslage"))
		alwaysBefore(t, paths, secures("dhe/weiche-eow-2"), passes("dhe/bue-albertusweg"))
		always(t, following(t, paths, looksAt("Weichensignal Rechtslage").and(not(done))), says("Unterhaltungsdienst"))
	}
}

// Lines 1024-1028: only the flashing lamps depend on the weather.
func TestDHECrewInTheTownSidingSecuresWagonsInAnyWeather(t *testing.T) {
	paths := ways(t, "dhe/anschluss-stadt-delmenhorst", "ausfahrt", "abschluss")
	never(t, paths, kind(card.Choose))
	always(t, paths, says("festlegen").and(func(t guide.Taken) bool { return t.Step.OnlyIf == "" }))
	each(t, paths, says("Blinkleuchten"), func(t guide.Taken) bool { return strings.Contains(t.Step.OnlyIf, "unsichtig") })
}

// Lines 422-424 ask for HET and HAT, and for no Posten.
func TestDHESperrfahrtShowsItsPostenAsOurPrecautionAndNamesWhomToAsk(t *testing.T) {
	const id = card.ID("dhe/bue-uferweg")
	if title := fixture.ShippedCard(t, id).Procedure("sperrfahrt").Title; strings.Contains(title, "Posten") {
		t.Errorf("%q reads as the operator's rule", title)
	}
	paths := ways(t, id, "sperrfahrt")
	each(t, paths, either(kind(card.Flag), kind(card.Stop)), func(t guide.Taken) bool { return t.Step.Basis == card.Precaution })
	each(t, paths, kind(card.Stop), func(t guide.Taken) bool { return t.Step.Contact == "zugleiter" })
}

// Lines 660-662, 406-407: the 4 minutes are for operating the ET again.
func TestDHECrewAtZurMalschIsNotToldToWaitBeforeItsFirstET(t *testing.T) {
	each(t, ways(t, "dhe/bue-zur-malsch", "abfahrt"), says("ET bedienen").and(operates("ET")),
		warns("Ein zweites Mal").and(func(t guide.Taken) bool { return t.Step.NotBefore == 0 }))
}

// Lines 848, 881, 1119-1126: 25 km/h is the speed of the whole branch.
func TestDHECrewThatMustGoCarefullyIsNotShownTheLinesSpeedAtThatStep(t *testing.T) {
	for _, id := range []card.ID{"dhe/anschluss-bundeswehr", "dhe/tor-kaserne", "dhe/weiche-eow-1"} {
		never(t, ways(t, id), func(t guide.Taken) bool { return t.Step.MaxSpeed == "25 km/h" })
		restricts(t, id, "Anschlussbahn", "25 km/h")
	}
}

// Lines 433-437, 500-501.
func TestDHEKeysAreNamedOneByOne(t *testing.T) {
	for id, want := range map[card.ID][]card.Key{
		"dhe/bue-uferweg":        {"Anlagenschlüssel groß", "Anlagenschlüssel klein"},
		"dhe/bue-bremer-strasse": {"Anlagenschlüssel klein", "DB 21", "Vierkant"},
	} {
		if het, _ := fixture.ShippedCard(t, id).Control("HET"); !slices.Equal(het.Keys, want) {
			t.Errorf("%s needs %q, want %q", id, het.Keys, want)
		}
	}
	if keys := fixture.ShippedCard(t, "dhe/bue-asternstrasse").Keys; len(keys) != 1 || !strings.Contains(keys[0].Kept, "Schlüsselkasten") {
		t.Errorf("the key of the winches is kept %+v", keys)
	}
}

func TestDHERulesReachTheirCardsAndNoOthers(t *testing.T) {
	const sidings = "anschluss-bundeswehr anschluss-luers anschluss-stadt-delmenhorst anschluss-stumpfgleis anschluss-dhl anschluss-dhef anschluss-hadeler"
	for _, want := range []struct{ lines, words, on, notOn string }{
		{"216, 41-42", "abstoßen", sidings + " gleis-101 weiche-3", "bahnhof-delmenhorst"},
		{"198", "Seil oder Kette", sidings, "bahnhof-delmenhorst"},
		{"201", "Flurförderfahrzeugen", sidings, "bahnhof-delmenhorst"},
		{"188, 848", "30 km/h", "bue-uferweg bahnhof-annenheide", "bue-brendelweg anschluss-luers"},
		{"848, 1027", "höchstens 25 km/h", "bue-km-0-160 tor-luers tor-kaserne", "bue-uferweg bue-anschluss-stadt anschluss-dhef"},
		{"206-208", "gut beleuchtet", "bue-km-0-160 bue-zeppelinweg bue-brennereiweg", "bue-brendelweg"},
		{"417-418, 612", "außer RS oder RT", "bue-zur-malsch weiche-eow-2", "bue-annenheider-strasse bue-uferweg"},
		{"428-431", "in gleicher Richtung", "bue-uferweg bue-klosterdamm bue-albertusweg", "bue-asternstrasse bue-km-0-160"},
		{"849-850", "Spitze des ersten Wagens", "bue-brendelweg weiche-eow-1 tor-luers", "bue-riedeweg weiche-dhef"},
		{"883-884, 1146-1147, 1288-1290", "Kleinlok", "tor-kaserne weiche-eow-1 tor-dhef-halle", "anschluss-luers"},
		{"964-965", "Freiwerden", "tor-luers weiche-2-luers gefahrgut", "anschluss-dhl"},
		{"352-354", "1:300", "bahnhof-heiligenrode gleis-3-heiligenrode", "gleis-2-harpstedt"},
		{"1243-1246", "1:77", "weiche-dhef weiche-dhef-halle", "gleis-2-harpstedt"},
	} {
		for reached, slugs := range map[bool]string{true: want.on, false: want.notOn} {
			for _, slug := range strings.Fields(slugs) {
				if oneSays(fixture.ShippedCard(t, card.ID("dhe/"+slug)).Restrictions, []string{want.words}) != reached {
					t.Errorf("%q (lines %s) on %s: want %v", want.words, want.lines, slug, reached)
				}
			}
		}
	}
}

// bindsMove tells whether the first screen of a move has a rule with these words. With no move, it asks of all.
func bindsMove(t *testing.T, id card.ID, move card.ProcedureID, words string) bool {
	t.Helper()
	c := fixture.ShippedCard(t, id)
	procedure := c.Procedure(move)
	if move != "" && procedure == nil {
		t.Fatalf("%s has no %s", id, move)
	}
	return oneSays(guide.Binding(c.Installation, procedure), []string{words})
}

func TestDHEFirstScreenHasTheRulesOfItsMoveAndNoOthers(t *testing.T) {
	for _, want := range []struct {
		lines, slug string
		move        card.ProcedureID
		words       string
		binds       bool
	}{
		{"425-427", "bue-uferweg", "befahren", "Halt in der Einschaltstrecke", true},
		{"428-431", "bue-uferweg", "befahren", "Gegenkontakt", true},
		{"41-42", "gleis-532", "", "Regeln der DB", true},
		{"88-90", "bue-nordenhamer-strasse", "richtung-harpstedt", "nach Delmenhorst-Süd", true},
		{"88-90", "bue-nordenhamer-strasse", "richtung-delmenhorst", "nach Delmenhorst-Süd", false},
		{"527-529", "bue-gruene-strasse", "richtung-harpstedt", "ET der Erikastraße", true},
		{"529-530", "bue-gruene-strasse", "richtung-delmenhorst", "ET der Erikastraße", false},
		{"577-580", "bue-am-stadion", "abfahrt", "Halt Richtung Delmenhorst", false},
		{"650-651", "bue-harpstedter-strasse-gross-mackenstedt", "sperrfahrt", "20 km/h", true},
		{"741-742", "bue-albertusweg", "stumpfgleis-zurueck", "80 m lang", true},
		{"741-742", "bue-albertusweg", "befahren", "80 m lang", false},
		{"742-743", "anschluss-stumpfgleis", "", "Gegenrichtung", true},
		{"876-877", "tor-kaserne", "einfahrt", "Sonderausweis", true},
		{"962-963", "anschluss-luers", "bedienen", "Nach der Bedienung", true},
		{"1020-1021", "anschluss-stadt-delmenhorst", "bedienen", "besetzt die Spitze", false},
		{"1252-1255", "anschluss-dhef", "einfahrt", "unverzüglich auflegen", true},
	} {
		if bindsMove(t, card.ID("dhe/"+want.slug), want.move, want.words) != want.binds {
			t.Errorf("%q (lines %s) on %s %s: want %v", want.words, want.lines, want.slug, want.move, want.binds)
		}
	}
}

// Lines 188, 710-712: the branch has a rulebook of its own, which the text does not hold.
func TestDHECrewTowardsLemwerderIsToldThat30KmhMayBeTooMuch(t *testing.T) {
	for _, id := range []card.ID{"dhe/strecke-lemwerder", "dhe/bue-hasberger-strasse"} {
		rules := fixture.ShippedCard(t, id).Restrictions
		if i := slices.IndexFunc(rules, func(r card.Restriction) bool { return r.Speed == "30 km/h" }); i < 0 || rules[i].Doubt == "" {
			t.Errorf("%s gives no 30 km/h with a doubt", id)
		}
	}
}

// Lines 856-859.
func TestDHECrewLeavesTheSwitchInAnnenheideOnlyOnTheZugleitersWord(t *testing.T) {
	each(t, ways(t, "dhe/weiche-annenheide", "nach-adelheide"), says("gerade stellen"),
		func(t guide.Taken) bool { return strings.Contains(t.Step.OnlyIf, "Zugleiter") })
}

// Lines 735-737, 1168-1170.
func TestDHECrewAtAlbertuswegClearsTheLoopsBeforeItTurnsTheRSBack(t *testing.T) {
	each(t, ways(t, "dhe/weiche-eow-2", "einfahrt-eow-2"), says("Schaltschleifen frei"),
		func(t guide.Taken) bool { return strings.Contains(t.Step.See.String(), "Schaltschleifen") })
}
