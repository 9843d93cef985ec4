package trainer

import (
	"fmt"
	"strings"

	"ortskunde/assets"
	"ortskunde/internal/pdf"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/kit"
)

func (t *Trainer) openLessonCode(code string, next func(training.Opened, *training.Syllabus)) {
	lesson, err := training.ParseLesson(code)
	if err != nil {
		t.refuseCode(err)
		return
	}
	t.withSyllabus(training.Area{Scope: training.Scope{Network: lesson.Network}}, func(s *training.Syllabus) {
		if opened, err := t.bank.Open(lesson); err != nil {
			t.tell("Karten nicht lesbar", err.Error())
		} else {
			next(opened, s)
		}
	})
}

func (t *Trainer) showLesson(lesson training.Opened, s *training.Syllabus) {
	rules := map[training.Mode]string{
		training.Practice: "Neues wird erst gezeigt, dann gefragt. Nach jedem Fehler stehen Grund und Fundstelle da.",
		training.Examination: fmt.Sprintf("Zum Bestehen müssen %d %% der Antworten stimmen. Eine Aufgabe kann mehrere Fragen haben. Jede hat einen Versuch; nur nach „Nicht gewertet“ kommt sie noch einmal. "+
			"Mit einer gefährlichen Antwort oder einem Abbruch ist die Prüfung nicht bestanden.", lesson.PassMark),
		training.Yard: "Die echten Schilder scannen. Was dort passiert, hat der Ausbilder festgelegt. Nur am Telefon üben: Die echte Anlage nicht bedienen.",
	}[lesson.Mode]
	t.push(func() kit.Page {
		return kit.Page{
			Title: lesson.Mode.Label(), Subtitle: s.Network.Name, Foot: kit.If(lesson.Playable(), t.onward(lesson.Mode.Label()+" beginnen", func() { t.begin(lesson, s) })),
			Body: kit.Column(kit.Gap,
				kit.If(!lesson.Playable(), kit.Banner(kit.Caution, assets.Ban, "So nicht möglich", "Erst die Karten auf den Stand des Ausbilders bringen.")),
				differences(lesson.Differences()), t.unsavedNotice(),
				kit.Text(kit.Title, lesson.Title), kit.Text(kit.Strong, exerciseCount(len(lesson.Exercises))), kit.Text(kit.Body, rules),
				kit.If(lesson.Plan == 0, t.learnerLink())),
		}
	})
}

// ownTitle is empty for a lesson that is only named after its mode.
func ownTitle(lesson training.Lesson) string {
	return wordIf(lesson.Title != lesson.Mode.Label(), lesson.Title)
}

func differences(texts []string) kit.Part {
	return kit.If(len(texts) > 0, kit.Notice(kit.Caution, assets.Warning, "Nicht dieselben Aufgaben wie beim Ausbilder", strings.Join(texts, " ")))
}

func (t *Trainer) begin(lesson training.Opened, s *training.Syllabus) {
	learner := t.learner()
	if learner.Scope.Network != lesson.Network {
		learner.Scope = training.Scope{Network: lesson.Network}
	}
	if lesson.Mode == training.Yard {
		t.beginRound(lesson)
		return
	}
	next := &sitting{exercises: lesson.Exercises, seed: lesson.Seed, mode: lesson.Mode, alike: s.Alike}
	if lesson.Mode == training.Examination {
		// Whoever has seen the lesson, or a neighbour's phone, meets another order and other options.
		next.seed = t.freshSeed()
		next.exercises, next.exam = training.Shuffled(lesson.Exercises, next.seed), learner.BeginExam(lesson, t.now())
		next.exam.Standing = pdf.StandingOf(lesson.Cards())
		t.save()
	}
	t.Shell.PopTo(t.home)
	t.play(next)
}
