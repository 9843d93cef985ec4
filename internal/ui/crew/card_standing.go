package crew

import (
	"slices"

	"ortskunde/assets"
	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/journal"
	"ortskunde/internal/shift"
	"ortskunde/internal/ui/cardview"
	"ortskunde/internal/ui/common"
	"ortskunde/internal/ui/kit"
	"ortskunde/internal/ui/openwork"
	"ortskunde/internal/wording"
)

const (
	shuntingEnded = "Rangieren beendet"
	isFaultOver   = "Ist die Störung behoben?"
)

// mainAction follows what the app knows: an open fault comes first, then what the crew has left open.
func (s *cardScreen) mainAction(standing shift.Standing) kit.Part {
	a, main := s.screens, kit.Button{Label: wording.StepByStep, Tone: kit.Action}
	switch {
	case standing.Fault != nil && s.hasMoves():
		main.Label, main.OnTap = "Störung behoben?", func() { a.askIfFaultIsOver(s.card) }
		if standing.LaterMove != "" {
			main.Label, main.OnTap = "Fahrt bei Störung", func() { a.startRoundFault(s.card) }
			if guide.Reaches(s.card.Installation, standing.LaterMove, func(step *card.Step) bool { return step.Kind == card.Flag }) {
				main.Label = "Mit Posten"
			}
		}
	case len(standing.Items) > 0 && (s.move == nil || len(s.reopens(s.move)) > 0):
		main.Label, main.OnTap = shuntingEnded, func() { a.OpenWork.Close(standing.Items[len(standing.Items)-1]) }
	case s.move != nil:
		main.OnTap = func() { a.startRun(s.card, s.move) }
	case s.hasMoves():
		return kit.Muted(kit.Text(kit.Label, "Erst oben die Fahrt wählen"))
	default:
		main = kit.Button{Label: "Kontakte", Icon: assets.Phone, OnTap: func() { a.Lookup.ShowContacts(s.card) }}
	}
	return main.Main()
}

// reopens gives the open items that the move would have the crew open again.
func (s *cardScreen) reopens(move *card.Procedure) []journal.Item {
	allIsWell := func(t guide.Taken) bool { return t.Exit.Kind == guide.Done }
	return s.screens.Session.AlreadyOpen(guide.Reachable(s.card.Installation, move.First(), allIsWell))
}

// whileFaulty stands in place of the glance, whose usual way does not hold.
func (s *cardScreen) whileFaulty(standing shift.Standing) kit.Part {
	scene, c := s.screens.Scene(s.card), s.card
	rules := slices.DeleteFunc(guide.Binding(c.Installation, s.move), func(r card.Restriction) bool { return r.When == card.WhenWorking })
	way := scene.Lines(wording.LinesFrom(c, standing.LaterMove))
	return kit.Column(6, kit.Smaller(1, cardview.Rows(wording.RulesOn(c.Installation, rules))), way, scene.Fallback(nil))
}

// openItems names what is open here, each with the one tap that says it is put right.
func (s *cardScreen) openItems(standing shift.Standing) kit.Part {
	a := s.screens
	return kit.Column(6, kit.Each(standing.Items, func(item journal.Item) kit.Part {
		words := kit.Hanging(6, kit.Mark(assets.Key, kit.Label), kit.Text(kit.Label, kit.Joined(openwork.ItemWords(item), "seit "+a.When(item.Since))))
		done := kit.Button{Label: "Erledigt: " + item.Close, Tone: kit.Caution, Outline: true, OnTap: func() {
			a.Session.CloseItem(item.ID)
			a.Shell.Turn()
		}}
		return kit.Flagged(kit.Caution, kit.Column(4, words, kit.Smaller(1, done.Minor())))
	})...)
}

// whileOpen stands in place of a glance that would say to turn a key that is in.
func (s *cardScreen) whileOpen(standing shift.Standing) kit.Part {
	var closing kit.Part
	for _, item := range standing.Items {
		home, err := s.screens.Cards.Card(item.ClosedBy.Installation)
		if err == nil && home.Procedure(item.ClosedBy.Procedure) != nil {
			procedure := home.Procedure(item.ClosedBy.Procedure)
			closing = kit.Section("Zum Schluss: "+procedure.Title, s.screens.Scene(home).Lines(wording.LinesFrom(home, procedure.First())))
		}
	}
	goOn := kit.Button{Label: "Weiter rangieren", Tone: kit.Action, Outline: true, OnTap: func() { s.screens.startRun(s.card, s.move) }}
	return kit.Column(6, s.course(), goOn.Minor(), s.binding(), closing, s.screens.Scene(s.card).Fallback(nil))
}

// askIfFaultIsOver is for where the text says nothing of later moves.
func (a *Screens) askIfFaultIsOver(c card.Card) {
	standing := a.Session.Standing(c)
	over := kit.Button{Label: "Ja, behoben", Tone: kit.Action, Outline: true, OnTap: func() {
		a.Shell.Pop()
		a.OpenWork.AskToEnd(*standing.Fault, "Ist behoben", a.Session.ClearFault)
	}}
	still := kit.Button{Label: "Nein, weiter gestört", Icon: assets.Warning, Tone: kit.Action, OnTap: func() {
		a.Shell.Pop()
		a.startRoundFault(c)
	}}
	page := common.CardPage(c)
	page.Question = kit.Column(kit.Gap, kit.Text(kit.Title, isFaultOver), a.OpenWork.FaultNotice(*standing.Fault))
	page.Foot = kit.Column(24, over.Main(), still.Main())
	a.Push(page)
}

func (a *Screens) startRoundFault(c card.Card) {
	standing := a.Session.Standing(c)
	if standing.LaterMove == "" && standing.Procedure == nil {
		a.askWhatIsWrong(c)
	} else if err := a.Session.StartRoundFault(c, standing); err != nil {
		a.ShowDamage(err)
	} else {
		a.showRun(&guideScreen{screens: a, card: c})
	}
}
