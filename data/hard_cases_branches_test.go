package data_test

import (
	"slices"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
	"ortskunde/internal/guide"
)

// Hamburg 3966-3974: there is an AT on each side, and the far one is for a move that has crossed.
func TestWithoutPostenAt1331NobodyIsSentOverTheCrossing(t *testing.T) {
	stopped := following(t, ways(t, "hamburg-sued/bue-1331"), kind(card.Stop))
	always(t, stopped, operates("AT"))
	never(t, stopped, says("hinter dem BÜ"))
}

func TestAtDHEAMoveWithoutPostenIsNotToldToClearTheCrossing(t *testing.T) {
	for _, id := range []card.ID{"dhe/bue-uferweg", "dhe/bue-gruene-strasse", "dhe/bue-klosterdamm", "dhe/weiche-eow-2"} {
		never(t, following(t, ways(t, id), leavesBy(guide.Unstaffed)), says("räumen"))
	}
}

// Hamburg 2922-2923, 3237-3239.
func TestWithoutPostenTheCrossingIsSwitchedOffAgain(t *testing.T) {
	always(t, following(t, ways(t, "hamburg-sued/bue-133", "vom-anschluss"), kind(card.Stop)), operates("AT"))
	always(t, following(t, ways(t, "hamburg-sued/bue-205", "richtung-206"), kind(card.Stop)), operates("HAT"))
}

// Hamburg 3269-3272.
func TestDarkLampAtTheRSOf205And206LeadsToHETAndStillToPosten(t *testing.T) {
	paths := ways(t, "hamburg-sued/bue-205", "rangieren-205", "rangieren-206")
	alwaysBefore(t, paths, operates("HET"), kind(card.Flag))
	always(t, following(t, paths, operates("HET")), kind(card.Flag))
}

// Hamburg 4123-4126: the Zieltaste serves moves from the other side.
func TestMoveFromTheHerzstueckIsNeverSentToTheZieltasteAgain(t *testing.T) {
	for _, id := range []card.ID{"hamburg-sued/weiche-peu002", "hamburg-sued/weiche-peu006", "hamburg-sued/weiche-peu007"} {
		never(t, through(t, ways(t, id, "vom-herzstueck"), operates("Auth.2")), operates("Zieltaste"))
	}
}

// Hamburg 4298-4302: the Gleissperre is unlocked after the switch.
func TestCancellingAtROS050WLeavesALockedGleissperreAlone(t *testing.T) {
	paths := through(t, ways(t, "hamburg-sued/weiche-ros050w", "abbrechen"), chose("Nur die Weiche"))
	never(t, paths, operates("Schloss der Gleissperre"))
	always(t, paths, operates("Riegelschloss"))
}

// Hamburg 4288-4290, DHE 895-896.
func TestASwitchFoundOpenBecomesAnOpenItemBeforeTheMove(t *testing.T) {
	alwaysBefore(t, ways(t, "hamburg-sued/weiche-ros050w", "ausfahren"), opensItem("hamburg-sued/weiche-ros050w#weiche"), kind(card.Proceed))
	alwaysBefore(t, ways(t, "dhe/weiche-annenheide", "von-adelheide"), opensItem("dhe/weiche-annenheide#links"), kind(card.Proceed))
}

// DHE 412-416 and 1102-1106, Bremen 3683 and 3744.
func TestFaultBranchesPutBackTheRSAndTheCrankedSwitch(t *testing.T) {
	for _, id := range []card.ID{"dhe/bue-albertusweg", "dhe/bue-gruene-strasse"} {
		alwaysBefore(t, following(t, ways(t, id, "rangieren"), operates("HET")), operates("RS"), operates("HAT"))
	}
	for _, id := range []card.ID{"bremen/bue-getreidestrasse", "bremen/bue-kaffee-hag"} {
		always(t, following(t, ways(t, id, "gleis-142"), kind(card.Flag)), operates("RS"))
	}
	always(t, following(t, ways(t, "dhe/weiche-eow-1", "stoerung"), passes("dhe/weiche-eow-1")), operates("Handkurbel"))
}

// DHE 463-465 against 589; Bremen 1058 against 2496, 3781 and 2430-2435.
func TestNoKindOfSecuringIsCertainWhereTheTextIsNot(t *testing.T) {
	for id, want := range map[card.ID][]card.Securing{
		"dhe/bue-annenheider-strasse": nil, "bremen/bue-goosestrasse-i": nil, "bremen/bue-lloydstrasse": nil,
		"bremen/bue-emder-strasse": {card.ByLights, card.ByBarriers},
	} {
		var certain []card.Securing
		for _, fact := range fixture.ShippedCard(t, id).Facts {
			if fact.Securing != "" && fact.Doubt == "" {
				certain = append(certain, fact.Securing)
			}
		}
		if !slices.Equal(certain, want) {
			t.Errorf("%s states %v, want %v", id, certain, want)
		}
	}
}

// Bremen 2948-2966, 3314, 3527-3534 and 3597-3604: the ET is keyed only after a halt.
func TestAnETThatNeedsAHaltSaysSoInItsStep(t *testing.T) {
	for id, procedures := range map[card.ID][]card.ProcedureID{
		"bremen/bue-suedweststrasse-ii":   {"anschluss-ohne-weiterfahrt", "nach-gleis-150", "nach-gleis-155-156", "in-den-anschluss"},
		"bremen/bue-ludwig-plate-strasse": {"gleis-434-ueberseestadt"},
		"bremen/bue-goosestrasse-i":       {"gleis-142-inlandshafen", "gleis-32-inlandshafen"},
		"bremen/bue-goosestrasse-ii":      {"nach-gleis-33", "richtung-inlandshafen"},
	} {
		alwaysBefore(t, ways(t, id, procedures...), says("Anhalten"), kind(card.Proceed))
	}
}
