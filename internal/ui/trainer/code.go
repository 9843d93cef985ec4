package trainer

import (
	"errors"
	"fmt"
	"strings"

	"github.com/skip2/go-qrcode"

	"ortskunde/assets"
	"ortskunde/internal/device"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/kit"
)

// showCodes shows one code after the other, unless making them has failed.
func (t *Trainer) showCodes(kind training.CodeKind, subtitle, hint string, codes []string, err error) {
	if err != nil {
		t.tell("Das passt in keinen Code", "Ergebnisse lassen sich unter „Für Ausbilder“ auch als CSV weitergeben.")
		return
	}
	at := 0
	share := func() {
		const pixelsAModule = 12
		png, err := qrcode.Encode(codes[at], qrcode.Medium, -pixelsAModule)
		t.share(device.File{Name: fmt.Sprintf("uebung-%s-%d.png", strings.ToLower(kind.Label()), at+1), Data: png}, err)
	}
	t.push(func() kit.Page {
		title, main := kind.Label(), t.onward("Fertig", t.Shell.Pop)
		var again kit.Part
		if len(codes) > 1 {
			title = fmt.Sprintf("%s: Code %d von %d", title, at+1, len(codes))
			turn := func() {
				at = (at + 1) % len(codes)
				t.Shell.Turn()
			}
			if at < len(codes)-1 {
				main = t.onward("Nächster Code", turn)
			} else {
				again = t.minor("Wieder zum ersten Code", turn)
			}
		}
		return kit.Page{Title: title, Subtitle: subtitle, Body: kit.Column(kit.Gap, kit.QR(codes[at]), kit.Centred(small(hint)), again), Foot: t.pair("Als Bild teilen", share, main)}
	})
}

func (t *Trainer) showReport() {
	learner := t.learner()
	t.withSyllabus(learner.Area(), func(s *training.Syllabus) {
		report := learner.Report(s.Network, t.now())
		if report.Made.IsZero() {
			t.tell("Noch kein Ergebnis", "In diesem Netz hat "+learner.Name+" noch nicht geübt.")
			return
		}
		codes, err := report.Codes()
		t.showCodes(training.ReportCode, learner.Name, "Der Ausbilder scannt das in Ortskunde.", codes, err)
	})
}

// OpenCode enters training with a scanned lesson, plan or result.
func (t *Trainer) OpenCode(text string) {
	t.Enter()
	kind := training.KindOfCode(text)
	if kind == training.LessonCode {
		t.openLessonCode(text, t.showLesson)
		return
	}
	err := t.incoming.Add(text)
	if missing, of := t.incoming.Missing(); err == nil && len(missing) > 0 {
		t.askForCode(kind, missing, of)
		return
	}
	if err == nil {
		err = t.takeCollected(kind)
		t.incoming = training.Collector{}
	}
	if err != nil {
		t.refuseCode(err)
	}
}

func (t *Trainer) askForCode(kind training.CodeKind, missing []int, of int) {
	t.push(func() kit.Page {
		read := fmt.Sprintf("%d von %d Codes gelesen", of-len(missing), of)
		return kit.Page{Title: kind.Label(), Foot: t.onward("Weiter scannen", t.Scan),
			Body: kit.Notice(kit.Action, assets.Scan, read, fmt.Sprintf("Jetzt Code %d scannen. Auf dem anderen Telefon dafür „Nächster Code“ antippen.", missing[0]))}
	})
}

func (t *Trainer) takeCollected(kind training.CodeKind) error {
	if kind == training.PlanCode {
		plan, err := t.incoming.Plan()
		if err == nil {
			t.offerPlan(plan)
		}
		return err
	}
	report, err := t.incoming.Report()
	if err == nil {
		t.takeReport(report)
	}
	return err
}

// takeReport leads on to the person's Einweisung, if this device has one.
func (t *Trainer) takeReport(report *training.Report) {
	title := "Nichts Neues von " + report.Person
	if t.store.Receive(report) {
		title = "Ergebnis von " + report.Person + " übernommen"
		t.save()
	}
	desk := t.showDesk()
	main := t.onward("Personen nach Anlagen", func() {
		t.Shell.PopTo(desk)
		t.withSyllabus(training.Area{Scope: training.Scope{Network: report.Network}}, func(s *training.Syllabus) { t.showPeople(s, wholeArea) })
	})
	for _, in := range t.store.Inductions {
		if strings.EqualFold(in.Person, report.Person) && in.Network == report.Network {
			main = t.onward("Zur Einweisung", func() {
				t.Shell.PopTo(desk)
				t.openInduction(in, desk)
			})
		}
	}
	detail := kit.Joined("Geübt an "+counted(len(report.Days), "Tag", "Tagen"), counted(len(report.Exams), "Prüfung", "Prüfungen"))
	t.push(func() kit.Page {
		return kit.Page{Title: "Ergebnis", Foot: main, Body: kit.Column(kit.Gap, kit.Notice(kit.Action, assets.Check, title, detail), t.unsavedNotice())}
	})
}

func (t *Trainer) refuseCode(err error) {
	if errors.Is(err, training.ErrNewerCode) {
		t.tell("Der Code stammt aus einer neueren App", "Die App aktualisieren und noch einmal scannen.")
	} else {
		t.tell("Der Code ist beschädigt", "Noch einmal scannen, oder den Code neu anzeigen lassen.")
	}
}
