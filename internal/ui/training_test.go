package ui

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"ortskunde/internal/card"
	"ortskunde/internal/shift"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/common"
	"ortskunde/internal/ui/trainer"
	"ortskunde/internal/ui/uitest"
)

func (p pupil) beginsARound() training.Exercise {
	fault := p.pick(training.Scenario, training.Faulty)
	p.scan(p.code(training.Yard, fault))
	p.taps("Rundgang beginnen")
	return fault
}

func (p pupil) wantRealCard() {
	p.T.Helper()
	p.Reject(trainer.Word)
	p.Expect("BÜ 120", "Schritt für Schritt")
}

func TestALessonIsSavedCopiedAndHandedOverAndNothingIsDeletedUnasked(t *testing.T) {
	teacher := newPupil(t)
	teacher.enters("Für Ausbilder", "Neue Lektion")
	teacher.types("Montag", "Weiter")
	teacher.taps("Hamburg Süd", "Ganzes Netz", "Auswählen", "BÜ 120", teacher.pick(training.Scenario, training.Faulty).Title)
	teacher.photographs("pick")
	teacher.taps("Fertig: 1 Aufgabe", "Prüfung")
	for range 5 {
		teacher.taps("5 zufällige")
	}
	teacher.photographs("lesson")
	teacher.taps("4 zufällige", "Rundgang")
	teacher.Expect("Gelöscht ist nichts")
	teacher.taps("Lektion", "Kopieren")
	teacher.types("Dienstag", "Kopieren")
	teacher.taps("Lektion löschen", "Doch nicht")
	teacher = teacher.restarted()
	teacher.enters("Für Ausbilder", "Montag", "Lektion löschen", "Löschen")
	teacher.Reject("Montag")
	teacher.taps("Dienstag", "QR-Code")

	p := newPupil(t)
	p.scansFrom(teacher)
	p.Expect("Dienstag", "30 Aufgaben")
	p.Reject("Nicht dieselben")
}

func TestWhatIsNewIsShownAndEachVerdictSaysWhy(t *testing.T) {
	p := newPupil(t)
	fault := p.pick(training.Scenario, training.Faulty)
	p.enters("Gast", "Neue Person")
	p.types("=Azubi 1", "Person anlegen")
	p.scan(p.code(training.Practice, fault))
	p.taps("Lektion beginnen")
	p.Expect("Neu", fault.Steps[0].Step.Text)
	p.photographs("new-scenario")
	p.taps("Jetzt selbst", "Warten")
	p.Expect("Umweg", "Nicht gefährlich")
	p.taps("Weiter")
	if p.offers("Warten") {
		t.Error("the detour can be taken again")
	}
	p.taps("ET")
	p.photographs("panel")
	p.taps("Melden")
	p.Expect("Nicht gewertet")
	p.taps("Weiter", "Fahren")
	p.Expect("Gefährlich", "gestoppt", "Straßenverkehr", "Örtliche Regel")
	p.photographs("dangerous")
	p.taps("Weiter", "Fertig")
	p.Expect("1 schwach")
	p.photographs("home-free")
	p.taps("Anlagen und Lernstand")
	p.photographs("progress")
	p.taps("BÜ 120")
	p.photographs("installation")
	p.taps("Szenario")
	p.Reject("Neu")
	p.app.train()
	p.taps("Für Ausbilder", "Häufigste Fehler, CSV", "Ergebnisse als CSV")
	p.photographs("misses")
	if csv := string(p.Phone.Record().Shared[0].Data); !strings.Contains(csv, "\n'=Azubi 1;") || !strings.Contains(csv, string(fault.ID)) {
		t.Errorf("the CSV is %q", csv)
	}
}

func TestAnExamIsDealtAfreshAndOneDangerousAnswerFailsIt(t *testing.T) {
	p := newPupil(t).inLargestText()
	exercises := []training.Exercise{p.pick(training.Time, ""), p.pick(training.Aspect, ""), p.pick(training.Scenario, training.Faulty)}
	firstScreens := map[string]bool{}
	for _, stray := range []training.Verdict{"", training.Dangerous, "", "", ""} {
		p.scan(p.code(training.Examination, exercises...))
		p.taps("Prüfung beginnen")
		firstScreens[p.Text()] = true
		p.plays(exercises, stray, unwatched)
		if p.Shows("Nicht bestanden") != (stray != "") {
			t.Errorf("with a %q answer: %s", stray, p.Text())
		}
	}
	if len(firstScreens) < 2 {
		t.Error("every exam began alike")
	}
	p.taps("Als PDF")
	wantOn(t, p.sharedPages()[0], "Bestanden", "gestellten Fragen", "Unterschrift")
}

func TestAnExamThatIsBrokenOffStaysOnRecordAfterARestart(t *testing.T) {
	p := newPupil(t)
	p.scan(p.code(training.Examination, p.pick(training.Scenario, training.Faulty)))
	p.taps("Prüfung beginnen", "ET")
	p.Back()
	p.taps("Doch nicht")
	p = p.restarted()
	p.enters("Für Ausbilder", "Personen nach Anlagen", "Hamburg Süd", "Ganzes Netz", "Gast", "Prüfung: Nicht bestanden")
	p.Expect("abgebrochen", "1 von 1 gestellten Fragen")
}

func realFilesIn(t *testing.T, folder string) map[string]string {
	files := map[string]string{}
	err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || entry.Name() == training.FileName {
			return err
		}
		text, err := os.ReadFile(path)
		files[path] = string(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestTrainingDialsNobodyAndWritesNothingReal(t *testing.T) {
	p := newPupil(t, func(rig *uitest.Rig, config *Config) {
		config.Session = shift.Open(rig.Now, filepath.Join(rig.Phone.Dir, "journal.db"))
		t.Cleanup(func() { _ = config.Session.Close() })
	})
	before := realFilesIn(t, p.Phone.Dir)
	fault := p.beginsARound()
	p.scanTag(crossing120)
	p.plays([]training.Exercise{fault}, "", unwatched)
	p.Expect("Szenario · Richtig")
	p.photographs("round")
	p.taps("Rundgang beenden", "Anlagen und Lernstand", "BÜ 120", fault.Procedure.Title, fault.Variation.Label(), "Weiter")
	p.photographs("walk")
	for p.offers("Weiter") {
		p.taps("Weiter")
	}
	contact, _ := fault.Card.Network.Contact(fault.Card.ReportTo[0])
	p.taps(p.Buttons()[slices.IndexFunc(p.Buttons(), func(label string) bool { return strings.Contains(label, contact.Phones[0].Display) })])
	p.Expect("niemand angerufen")
	for path, text := range realFilesIn(t, p.Phone.Dir) {
		if before[path] != text {
			t.Errorf("training wrote %s", path)
		}
	}
	if dialled := p.Phone.Record().Dialled; len(before) == 0 || len(dialled) > 0 || p.app.session.Running() {
		t.Errorf("%d real files, dialled %v, running %v", len(before), dialled, p.app.session.Running())
	}
}

func TestNotrufIsOneTapAwayAndRealAndEndsTheWalk(t *testing.T) {
	p := newPupil(t)
	p.beginsARound()
	p.scanTag(crossing120)
	p.Tap("Notruf")
	p.Reject(trainer.Word)
	p.Tap(p.Buttons()[slices.IndexFunc(p.Buttons(), func(label string) bool { return strings.Contains(label, "112") })])
	if dialled := p.Phone.Record().Dialled; !slices.Equal(dialled, []string{"112"}) || !p.Shows("BÜ 120") {
		t.Errorf("dialled %v, and the screen says: %s", dialled, p.Text())
	}
	p.Back()
	p.Expect(trainer.Word)
	p.scanTag(crossing120)
	p.wantRealCard()
}

// heldCards lets no card be read until it is released.
type heldCards struct {
	common.Cards
	release chan struct{}
}

func (h heldCards) Card(id card.ID) (card.Card, error) {
	<-h.release
	return h.Cards.Card(id)
}

func TestNotrufAnswersWhileTheExercisesArePrepared(t *testing.T) {
	release := make(chan struct{})
	p := newPupil(t, func(_ *uitest.Rig, config *Config) { config.Cards = heldCards{config.Cards, release} })
	p.app.train()
	p.taps("Netz wählen", p.app.NetworkName("bremen"))
	p.Tap("Ganzes Netz")
	p.Expect(trainer.Preparing)
	p.Tap("Notruf")
	p.Expect("112")
	close(release)
	p.Back()
	p.Await("Jetzt üben")
}

func TestATagOpensTheRealCardUnlessAWalkIsUnderWay(t *testing.T) {
	for name, interrupt := range map[string]func(p pupil) pupil{
		"a long sleep":     func(p pupil) pupil { p.SetWall(p.Now().Wall.Add(trainer.LongPause + time.Second)); return p },
		"a clock set back": func(p pupil) pupil { p.SetWall(p.Now().Wall.Add(-time.Hour)); return p },
		"a restart":        pupil.restarted,
		"its end":          func(p pupil) pupil { p.taps("Rundgang beenden"); return p },
		"an exam": func(p pupil) pupil {
			p.scan(p.code(training.Examination, p.pick(training.Time, training.NoTrouble)))
			p.taps("Prüfung beginnen")
			return p
		},
	} {
		t.Run(name, func(t *testing.T) {
			p := newPupil(t)
			p.beginsARound()
			p.Advance(trainer.LongPause - time.Minute)
			p.scanTag(crossing120)
			p.Expect(trainer.Word, "Szenario")
			p.Back()
			p = interrupt(p)
			p.scanTag(crossing120)
			p.wantRealCard()
			p.Back()
			p.Reject(trainer.Word)
		})
	}
}

func TestARestartOnlyInterruptsARound(t *testing.T) {
	p := newPupil(t)
	fault := p.beginsARound()
	p.scanTag(crossing120)
	p.plays([]training.Exercise{fault}, "", unwatched)
	p = p.restarted()
	p.enters("Rundgang fortsetzen")
	p.Expect("Szenario · Richtig")
	p.taps("Schild scannen")
	p.scanTag(crossing120)
	p.Expect(trainer.Word, "Was ist als Nächstes zu tun?")
}

func TestNoLessonTakesThePlaceOfARealRun(t *testing.T) {
	p := newPupil(t)
	p.scanTag(crossing120)
	p.Tap("Schritt für Schritt")
	p.scan(p.code(training.Practice, p.pick(training.Time, training.NoTrouble)))
	p.Expect("beginnt keine Übung")
	p.Reject("Gilt nicht für den Betrieb")
}

func TestAForeignDamagedOrNewerCodeIsNamed(t *testing.T) {
	p := newPupil(t).inLargestText()
	lesson := p.code(training.Practice, p.pick(training.Time, training.NoTrouble))
	elsewhere, _ := training.Plan{ID: 1, Person: "Azubi 1", Trainer: "Ausbilder 1", PassMark: 80, Area: training.Area{Scope: training.Scope{Network: "nirgends"}}}.Codes()
	for code, want := range map[string]string{
		lesson[:len(lesson)-3]: "beschädigt", elsewhere[0][:len(elsewhere[0])-3]: "beschädigt", elsewhere[0]: "keine lesbaren Karten",
		string(training.ReportCode) + "2:": "neueren App", string(training.ReportCode) + "1:00000000:2:3:AAAA": "1 von 3 Codes gelesen",
	} {
		p.scan(code)
		p.Expect(trainer.Word, want)
		p.CheckLayout(want)
	}
}

func (p pupil) findsFile(text string) (path string) {
	path = filepath.Join(p.Phone.Dir, training.Format1FileName)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		p.T.Fatal(err)
	}
	return path
}

func TestADamagedProgressFileIsNamedAndNothingIsLost(t *testing.T) {
	p := newPupil(t).inLargestText()
	path := p.findsFile(`{"format":1,"lear`)
	p.enters()
	p.Expect("nicht gespeichert", "beschädigt")
	p.taps("Beiseitelegen, neu beginnen")
	p.Reject("nicht gespeichert")
	if aside, _ := filepath.Glob(path + ".damaged-*"); len(aside) != 1 {
		t.Errorf("set aside: %v", aside)
	}
}

func TestOnceALearnerIsDeletedTheGuestHasTheDevice(t *testing.T) {
	p := newPupil(t)
	p.findsFile(`{"format":1,"learners":[{"name":"Azubi 1"},{"name":"Gast"},{"name":"Azubi 2"}],"current":"Azubi 2"}`)
	p.enters("Azubi 2")
	p.photographs("learners")
	p.taps("„Azubi 2“ löschen", "Löschen")
	p.Expect("Gast")
	p.Reject("Azubi")
}

// The exercise of each kind with the most words stands for the rest.
func TestNothingIsCutOffInAnExercise(t *testing.T) {
	p := newPupil(t).inLargestText()
	for _, network := range p.app.Networks {
		s, err := p.bank.Syllabus(training.Area{Scope: training.Scope{Network: network.ID}})
		if err != nil {
			t.Fatal(err)
		}
		longest := map[training.Kind]training.Exercise{}
		length := func(e training.Exercise) (most int) {
			for _, q := range e.Questions {
				most = max(most, len(q.Prompt+q.Answer+q.Lamps.String())+10*len(q.Choices))
			}
			return most
		}
		for _, e := range s.Exercises {
			if length(e) > length(longest[e.Kind]) {
				longest[e.Kind] = e
			}
		}
		var exercises []training.Exercise
		for _, kind := range training.Kinds {
			if e, has := longest[kind]; has {
				exercises = append(exercises, e)
			}
		}
		p.scan(p.code(training.Practice, exercises...))
		p.taps("Lektion beginnen")
		p.plays(exercises, "", unwatched)
		p.Expect(fmt.Sprintf("%[1]d von %[1]d ohne Fehler", len(exercises)))
	}
}
