package trainer

import (
	"fmt"
	"slices"

	"ortskunde/assets"
	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/cardview"
	"ortskunde/internal/ui/kit"
)

func (t *Trainer) walkLinks(exercises []training.Exercise) kit.Part {
	walks := slices.DeleteFunc(slices.Clone(exercises), func(e training.Exercise) bool { return e.Kind != training.Walk })
	return kit.Section("Durchgehen, mit Gründen", kit.Ruled(kit.Each(walks, func(walk training.Exercise) kit.Part {
		return t.link(assets.Eye, walk.Title, "", func() { t.chooseVariation(walk) })
	})...))
}

func (t *Trainer) chooseVariation(walk training.Exercise) {
	variations := training.Variations(walk.Card, walk.Procedure)
	if len(variations) == 1 {
		t.showWalk(walk)
		return
	}
	t.push(func() kit.Page {
		return kit.Page{Title: walk.Card.Name, Subtitle: walk.Title, Rows: listOf(small("Wie soll sich die Anlage verhalten?"), variations, func(v training.Variation) kit.Part {
			return t.link(troubleIcon(v.Trouble), v.Label(), "", func() {
				walk.Steps = training.Simulate(walk.Card, walk.Procedure, v)
				t.showWalk(walk)
			})
		})}
	})
}

func troubleIcon(trouble training.Trouble) assets.Pictogram {
	switch trouble {
	case training.NoTrouble:
		return assets.Check
	case training.Slow, training.Late, training.Blocked:
		return assets.Clock
	case training.OtherCase:
		return assets.Question
	}
	return assets.Warning
}

// walkThrough shows each step as the guide does, and what the simulated installation makes of it.
type walkThrough struct {
	*Trainer
	training.Exercise
	at int
}

func (t *Trainer) showWalk(walk training.Exercise) {
	w := &walkThrough{Trainer: t, Exercise: walk}
	t.Shell.Push(&screen{trainer: t, page: w.page, back: func() { w.move(-1) }})
}

func (w *walkThrough) move(by int) {
	if w.at+by < 0 || w.at+by == len(w.Steps) {
		w.Shell.Pop()
		return
	}
	w.at += by
	w.Shell.Turn()
}

func (w *walkThrough) page() kit.Page {
	taken := w.Steps[w.at]
	scene := cardview.Scene{Card: w.Card, Now: w.now(), Dial: func(card.Phone) { w.tell("In der Übung wird niemand angerufen", "") }}
	var given kit.Part
	if taken.Exit.Kind != guide.Done || taken.Step.Kind == card.Choose {
		given = kit.Flagged(kit.Caution, kit.Column(4, small("In dieser Übung"), kit.Text(kit.Strong, taken.Result), lamps(taken.Lamps.Pictured()), kit.If(taken.Step.Kind == card.Observe, small("Darunter steht, was zu sehen sein müsste."))))
	}
	label := "Weiter"
	switch {
	case w.at == len(w.Steps)-1:
		label = "Durchgang beenden"
	case taken.Exit.Stays():
		label = "Warten"
	}
	return kit.Page{
		Title: w.Card.Name, Subtitle: fmt.Sprintf("Durchgang · %d von %d", w.at+1, len(w.Steps)), Foot: w.onward(label, func() { w.move(1) }),
		Body: kit.Column(kit.Gap, kit.Progress(kit.Action, w.at+1, len(w.Steps)), small(taken.Lead), given, scene.Step(taken.Step), source(w.Card.Network, taken.Step.Ground)),
	}
}
