package ui

import (
	"bytes"
	"fmt"
	"image/png"
	"regexp"
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
	"ortskunde/internal/scan"
	"ortskunde/internal/shift"
	"ortskunde/internal/tag"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/kit"
	"ortskunde/internal/ui/trainer"
	"ortskunde/internal/ui/uitest"
)

// pupil is a phone in training. It checks every screen that it taps on: framed, with Notruf, and nothing cut off.
type pupil struct {
	*uitest.Rig
	app  *App
	bank *training.Bank
	// changes are kept for a restart.
	changes []func(*uitest.Rig, *Config)
}

func newPupil(t testing.TB, changes ...func(*uitest.Rig, *Config)) pupil {
	rig := uitest.New(t)
	config := Config{Cards: fixture.Shipped(t), Session: shift.New(rig.Now), Device: rig.Phone, Preferences: rig.App.Preferences(), After: rig.After, Do: rig.Do}
	for _, change := range changes {
		change(rig, &config)
	}
	p := pupil{rig, New(rig.Window, config), training.NewBank(config.Cards), changes}
	rig.Window.Resize(uitest.Size)
	p.app.Listen()
	return p
}

func (p pupil) restarted() pupil {
	return newPupil(p.T, append(slices.Clone(p.changes), func(rig *uitest.Rig, _ *Config) {
		rig.Phone.Dir = p.Phone.Dir
		rig.SetWall(p.Now().Wall)
	})...)
}

// inLargestText is the look in which most is cut off.
func (p pupil) inLargestText() pupil {
	look := p.app.Shell.Look()
	look.TextScale = kit.LargestText
	p.app.Shell.SetLook(look)
	return p
}

func (p pupil) settle() {
	p.T.Helper()
	p.Flush()
	p.AwaitThat("the exercises", func() bool { return !p.Shows(trainer.Preparing) })
}

func (p pupil) taps(labels ...string) {
	p.T.Helper()
	for _, label := range labels {
		p.Tap(label)
		p.settle()
		p.Expect(trainer.Word, "Notruf")
		p.CheckLayout(p.TextInView())
	}
}

// enters goes into training from the app's first screen, which on a new phone asks for a network, and taps on.
func (p pupil) enters(labels ...string) {
	p.T.Helper()
	if !p.offers("Ausbildung") {
		p.Tap(p.app.Networks[0].Name)
	}
	p.taps(append([]string{"Ausbildung"}, labels...)...)
}

func (p pupil) types(text, done string) {
	p.T.Helper()
	p.Type(text)
	p.taps(done)
}

func (p pupil) scan(text string) {
	p.T.Helper()
	p.Phone.OpenLink(text)
	p.settle()
}

func (p pupil) scanTag(id card.ID) { p.scan(tag.Link{ID: id}.String()) }

func (p pupil) offers(label string) bool { return slices.Contains(p.Buttons(), label) }

// photographs checks the screen by day, by night and in the largest text, and writes the pictures if they are wanted.
func (p pupil) photographs(name string) {
	p.T.Helper()
	usual := p.app.Shell.Look()
	night, large := usual, usual
	night.Night, large.TextScale = true, kit.LargestText
	for suffix, look := range map[string]kit.Look{"day": usual, "night": night, "large": large} {
		p.app.Shell.SetLook(look)
		p.CheckLayout(name)
		p.Screenshot("training-" + name + "-" + suffix)
	}
	p.app.Shell.SetLook(usual)
}

// scansFrom reads every code off the other phone's screen, from its pixels, and gives their number.
func (p pupil) scansFrom(other pupil) (count int) {
	p.T.Helper()
	for first := ""; ; count++ {
		var screen bytes.Buffer
		if err := png.Encode(&screen, other.Window.Canvas().Capture()); err != nil {
			p.T.Fatal(err)
		}
		codes, err := scan.Read(bytes.NewReader(screen.Bytes()))
		if err != nil || len(codes) != 1 {
			p.T.Fatalf("the screen shows %d codes: %v", len(codes), err)
		}
		if codes[0].Text == first {
			return count
		}
		if p.scan(codes[0].Text); first == "" {
			first = codes[0].Text
		}
		for _, onward := range []string{"Nächster Code", "Wieder zum ersten Code"} {
			if other.offers(onward) {
				other.taps(onward)
				break
			}
		}
	}
}

var exerciseNumber = regexp.MustCompile(`\d+\Wvon\W\d+\W·`)

// plays a sitting to its end as one who knows these exercises, and tells them apart by the screen alone.
// It takes the first option with the stray verdict, once. Each screen is given to seen.
func (p pupil) plays(known []training.Exercise, stray training.Verdict, seen func(kind string)) {
	p.T.Helper()
	var possible []training.Exercise
	for number, asked := "none", 0; ; {
		if i := slices.IndexFunc(p.Buttons(), func(label string) bool { return slices.Contains([]string{"Gemerkt", "Jetzt selbst", "Weiter"}, label) }); i >= 0 {
			seen(p.Buttons()[i])
			p.taps(p.Buttons()[i])
			continue
		}
		if p.offers("Fertig") || p.offers("Schild scannen") {
			return
		}
		if now := exerciseNumber.FindString(p.Text()); now != number {
			number, asked, possible = now, 0, slices.Clone(known)
		}
		var q training.Question
		possible, q = p.recognises(possible, asked)
		seen(string(possible[0].Kind))
		i := slices.IndexFunc(q.Choices, func(c training.Choice) bool { return c.Verdict == stray && p.offers(c.Text) })
		if i >= 0 {
			stray = ""
		} else {
			i = slices.IndexFunc(q.Choices, func(c training.Choice) bool { return c.Verdict == training.Right })
		}
		if p.taps(q.Choices[i].Text); !p.Shows("Noch ein Versuch") {
			asked++
		}
	}
}

// recognises keeps the exercises whose question of that number is on the screen, and gives the one that explains most of it.
func (p pupil) recognises(exercises []training.Exercise, number int) ([]training.Exercise, training.Question) {
	p.T.Helper()
	text, buttons := p.Text(), p.Buttons()
	explained := func(e training.Exercise) int {
		if number >= len(e.Questions) {
			return 0
		}
		q := e.Questions[number]
		words := []string{e.Kind.Label(), q.Prompt, e.Situation}
		if e.Route == "" {
			words = append(words, q.At.Name)
		}
		if q.Reached > 0 {
			words = append(words, e.Stops[q.Reached-1].Name)
		}
		for _, told := range q.Now {
			words = append(words, told.Text)
		}
		if !q.IsPanel && !slices.Contains(buttons, q.Answer) || slices.ContainsFunc(words, func(w string) bool { return !uitest.Says(text, w) }) {
			return 0
		}
		return len(strings.Join(words, ""))
	}
	exercises = slices.DeleteFunc(exercises, func(e training.Exercise) bool { return explained(e) == 0 })
	if len(exercises) == 0 {
		p.T.Fatalf("no exercise has this as question %d: %s", number+1, text)
	}
	slices.SortStableFunc(exercises, func(a, b training.Exercise) int { return explained(b) - explained(a) })
	return exercises, exercises[0].Questions[number]
}

func unwatched(string) {}

// photographer takes the first screen of each kind.
func (p pupil) photographer(prefix string) func(string) {
	taken := map[string]bool{}
	return func(kind string) {
		if !taken[kind] {
			taken[kind] = true
			p.photographs(fmt.Sprint(prefix, "-", strings.ReplaceAll(kind, " ", "-")))
		}
	}
}

const crossing120 card.ID = "hamburg-sued/bue-120"

// pick gives the first exercise of BÜ 120 with that kind and trouble, so that no test leans on a card's wording.
func (p pupil) pick(kind training.Kind, trouble training.Trouble) training.Exercise {
	exercises, err := p.bank.Of(crossing120)
	i := slices.IndexFunc(exercises, func(e training.Exercise) bool { return e.Kind == kind && e.Variation.Trouble == trouble })
	if err != nil || i < 0 {
		p.T.Fatalf("no %s with trouble %q: %v", kind, trouble, err)
	}
	return exercises[i]
}

func (p pupil) code(mode training.Mode, exercises ...training.Exercise) string {
	draft := training.Draft{Title: "Montag", Mode: mode, PassMark: 70, Seed: 7, Scope: training.Scope{Network: exercises[0].Card.Network.ID}}
	for _, exercise := range exercises {
		draft.Exercises = append(draft.Exercises, exercise.ID)
	}
	return p.bank.Compose(draft).Code()
}
