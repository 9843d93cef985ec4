package trainer

import (
	"cmp"
	"fmt"

	"ortskunde/assets"
	"ortskunde/internal/card"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/kit"
)

// sitting is a row of exercises that one learner plays.
type sitting struct {
	*Trainer
	exercises []training.Exercise
	// alike says at how many installations an exercise's pattern holds.
	alike map[training.Pattern]int
	// A sitting with no seed is dealt afresh, and one with no mode is practice.
	seed training.Seed
	mode training.Mode
	exam *training.Exam

	current *training.Play
	started int
	results []training.Result
	// interlude, if set, is on show instead of a question: something new, or a verdict.
	interlude func() kit.Page
	// wasRight is set after a right answer that needed no screen of its own.
	wasRight bool
}

func (t *Trainer) play(s *sitting) {
	s.Trainer, s.seed, s.mode = t, cmp.Or(s.seed, t.freshSeed()), cmp.Or(s.mode, training.Practice)
	s.startNext()
	s.showNewFacts()
	t.Shell.Push(&screen{trainer: t, page: s.page, back: s.leave})
}

func (s *sitting) startNext() {
	s.current, s.wasRight = training.Start(s.exercises[s.started], s.seed, s.mode), false
	s.started++
	s.showNewWay()
}

func (s *sitting) page() kit.Page {
	if s.interlude != nil {
		return s.interlude()
	}
	return s.questionPage()
}

func (s *sitting) subtitle() string {
	return kit.Joined(wordIf(len(s.exercises) > 1, fmt.Sprintf("%d von %d", s.started, len(s.exercises))), s.current.Kind.Label())
}

func (s *sitting) leave() {
	switch {
	case s.exam == nil:
		s.Shell.Pop()
	case len(s.results) == len(s.exercises):
		s.finish()
	default:
		s.confirm("Prüfung abbrechen?", "Sie zählt dann als nicht bestanden.", "Prüfung abbrechen", s.finish)
	}
}

func (s *sitting) choose(i int) {
	question := s.current.Question()
	choice := s.current.Choose(i)
	if s.current.Done() {
		s.results = append(s.results, s.learner().Record(s.current, s.exam, s.now()))
		s.save()
	} else if s.exam != nil {
		s.exam.Unfinished = new(s.current.Result(s.now()))
		s.save()
	}
	isRight := choice.Verdict == training.Right
	explained := !isRight || s.current.Done() || s.current.Kind == training.LookAlike
	if choice.Verdict == training.Dangerous || choice.Verdict == training.Unscored || explained && s.exam == nil {
		s.interlude, s.wasRight = func() kit.Page { return s.verdictPage(question, choice) }, false
		s.Shell.Turn()
		return
	}
	s.wasRight = isRight && s.exam == nil
	s.goOn()
}

func (s *sitting) goOn() {
	s.interlude = nil
	if s.current.Done() && s.started == len(s.exercises) {
		s.finish()
		return
	}
	if s.current.Done() {
		s.startNext()
	}
	s.Shell.Turn()
}

func (s *sitting) finish() {
	switch {
	case s.exam != nil:
		s.Shell.Replace(s.examScreen(s.learner().Name, s.current.Card.Network, s.exam.Summary()))
	case s.mode == training.Yard:
		s.Shell.Pop()
	default:
		s.Shell.Replace(s.screen(s.summaryPage))
	}
}

func verdictLook(verdict training.Verdict) (kit.Tone, assets.Pictogram) {
	switch verdict {
	case training.Right:
		return kit.Good, assets.Check
	case training.Unscored, training.Detour:
		return kit.Action, assets.Undo
	case training.Wrong:
		return kit.Caution, assets.Cross
	}
	return kit.Danger, assets.Stop
}

func (s *sitting) verdictPage(q training.Question, choice training.Choice) kit.Page {
	tone, icon := verdictLook(choice.Verdict)
	detail := map[training.Verdict]string{
		training.Unscored: "Nicht der gefragte Schritt, und keine Erlaubnis dafür. Noch ein Versuch.", training.Detour: "Nicht gefährlich. Noch ein Versuch.", training.Dangerous: "Die Aufgabe ist gestoppt.",
	}[choice.Verdict]
	chosen := kit.If(choice.Verdict != training.Right, kit.Flagged(tone, kit.Column(2, small("Gewählt"), kit.Text(kit.Strong, choice.Text), kit.Text(kit.Body, choice.Why))))
	var answer kit.Part
	if choice.Verdict != training.Unscored && choice.Verdict != training.Detour {
		answer = kit.Column(kit.Gap, kit.Column(2, small("Laut Karte"), kit.Text(kit.Heading, q.Answer), kit.Text(kit.Body, q.Why)), source(s.current.Card.Network, choice.Ground))
	}
	return kit.Page{Title: s.title(q), Subtitle: s.subtitle(), Foot: s.onward("Weiter", s.goOn),
		Body: kit.Column(kit.Gap, kit.Banner(tone, icon, choice.Verdict.Label(), detail), kit.If(!q.IsPanel, small(q.Prompt)), chosen, answer)}
}

func source(network *card.Network, ground card.Ground) kit.Part {
	return kit.Muted(kit.Hanging(6, kit.Mark(assets.Book, kit.Small), kit.Text(kit.Small, ground.Basis.Label()+": "+training.ShortSource(network, ground))))
}

func (s *sitting) summaryPage() kit.Page {
	faultless := 0
	var rows []kit.Part
	for i, result := range s.results {
		if result.Verdict() == training.Right {
			faultless++
		}
		rows = append(rows, namedResult(s.exercises[i].Subject(), result))
	}
	outlook := "Was falsch war, kommt wieder."
	if faultless == len(s.results) {
		outlook = "Als sicher gilt, was an zwei Tagen stimmt."
	}
	return kit.Page{Title: "Runde beendet", Subtitle: s.learner().Name, Foot: s.onward("Fertig", s.Shell.Pop), Body: kit.Column(kit.Gap, s.unsavedNotice(),
		kit.Column(0, kit.Text(kit.Title, fmt.Sprintf("%d von %d ohne Fehler", faultless, len(s.results))), small(outlook)), kit.Ruled(rows...))}
}

func namedResult(name string, result training.Result) kit.Part {
	tone, icon := verdictLook(result.Verdict())
	words := kit.Column(0, kit.Text(kit.Strong, name), small(kit.Joined(result.Kind.Label(), result.Verdict().Label())))
	return kit.Pad(2, 5, kit.Row(10, kit.Toned(tone, kit.Icon(icon, 24)), words, nil))
}
