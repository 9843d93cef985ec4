package office_test

import (
	"fmt"
	"strings"
	"testing"

	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/document/documenttest"
)

// crossingForm is the pattern for a crossing, in a network whose document ends with one.
func crossingForm(t *testing.T) (folder string, form page) {
	folder, p := example(t)
	text := filesOf(folder)["sources/beispielbahn.txt"]
	pdf, _ := documenttest.Reset(t, text+"Am BÜ 9 ist die ET mit dem Vierkant zu bedienen. Nach 40 s zeigt das ÜS Bü 1. Es ist zu pfeifen und mit 5 km/h zu fahren.\n")
	p.drop("unterlage", "neu.pdf", pdf, "stand", "01.03.2027")
	content, _ := authoring.Read(folder)
	pinned := filesOf(folder)["sources/"+content.Network.Document.File]
	before, _, _ := strings.Cut(pinned, "BÜ 9")
	lines := fmt.Sprintf("%d-%d", strings.Count(before, "\n")+1, strings.Count(pinned, "\n"))
	return folder, p.open("muster?muster=lamp-crossing").press("Karte anlegen", "at", lines,
		"name", "BÜ 9", "control", "ET", "lamp", "ÜS", "article", "das", "aspect", "Bü 1", "within", "4 min")
}

func TestAPatternHoldsItsAnswersAgainstThePassageAtOnce(t *testing.T) {
	folder, form := crossingForm(t)
	for name, says := range map[string]string{"within": "„4 min“ steht nicht in der markierten Stelle", "speed": "Die Stelle nennt „5 km/h“", "key": "Die Stelle nennt „Vierkant“"} {
		if !strings.Contains(form.errorAt(name), says) {
			t.Errorf("%s: %q, on:\n%s", name, form.errorAt(name), form.text())
		}
	}
	if _, written := filesOf(folder)["bue-9.yaml"]; written {
		t.Error("the card was kept")
	}
	made := form.press("Karte anlegen", "within", "40 Sekunden", "speed", "5 km/h", "key", "Vierkant").expect("BÜ 9 ist angelegt")
	made.open("gegenlesen?a=bue-9/step/befahren/ansehen").expect("Zeigt das ÜS Bü 1?")
	// No question asks for the whistle, so the card lacks it until the proof-reading comes to that sentence.
	asked := made.open("gegenlesen?a=bue-9/duty/2").expect("Lesen die Rangierer das?", "Es ist zu pfeifen und mit 5 km/h zu fahren.")
	asked.press("Ändern").press("Regel für diese Anlage").press("Speichern", "text", "Pfeifen", "kind", "duty", "topic", "crossing")
	made.open("gegenlesen?a=bue-9/duty/2").expect("Pflicht: Pfeifen")
}

func TestAPatternThatDisagreesCanBeKeptButNotPublished(t *testing.T) {
	_, form := crossingForm(t)
	form.press("Trotzdem anlegen und beim Gegenlesen klären").expect("BÜ 9 ist angelegt").open("veroeffentlichen").expect("steht ein Wert nicht in der Stelle", "erst, wenn nichts mehr rot ist")
}

func TestAnAnswerCanBeCorrectedUntilTheCardIsChangedOtherwise(t *testing.T) {
	folder, form := crossingForm(t)
	list := form.press("Karte anlegen", "within", "40 s", "speed", "5 km/h", "key", "Vierkant", "halt", "yes")
	list.follow("Antworten ändern").expect("Vierkant").press("Karte ändern", "halt", "").expect("BÜ 9 ist geändert")
	files := filesOf(folder)
	if _, second := files["bue-9-2.yaml"]; second || strings.Contains(files["bue-9.yaml"], "id: halten") {
		t.Error(files["bue-9.yaml"])
	}
	if again := form.press("Karte anlegen"); !strings.Contains(again.errorAt("name"), "gibt es schon") {
		t.Error(again.text())
	}
	if list.open("aendern?datei=bue-9.yaml").press("Speichern", "aliases", "Neuner").says("Antworten ändern") {
		t.Error("the pattern would undo a change")
	}
}

func TestAStepOffTheMainWayShowsWhenItHolds(t *testing.T) {
	_, form := crossingForm(t)
	form.press("Karte anlegen", "within", "40 s", "speed", "5 km/h", "key", "Vierkant", "fault", "posten").
		open("gegenlesen?a=bue-9/duty/2").expect("Nächster Schritt nur bei: Posten nicht möglich")
}
