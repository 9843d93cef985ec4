package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"
)

// gesture is a mouse button at a place, in dp.
type gesture struct{ x, y, button int }

var (
	tapMainAnswer  = gesture{250, 600, 1}
	tapSearch      = gesture{70, 600, 1}
	tapFirstResult = gesture{180, 165, 1}
	tapBack        = gesture{24, 28, 1}
	scrollDown     = gesture{180, 400, 5}
)

func (g gesture) aim() string   { return fmt.Sprintf("mousemove %d %d", g.x, g.y) }
func (g gesture) click() string { return fmt.Sprintf("click --delay 0 %d", g.button) }

// String is the whole gesture for xdotool.
func (g gesture) String() string { return g.aim() + " sleep 0.05 " + g.click() }

// betweenTaps outwaits the guard against double taps.
const betweenTaps = 700 * time.Millisecond

// freshApp starts with an empty data folder.
func (b bench) freshApp(args ...string) (launch, error) {
	data := filepath.Join(b.scratch, "data")
	return launch{append([]string{b.program("ortskunde")}, args...), data}, os.RemoveAll(data)
}

func (b bench) emptyWindow() launch { return launch{args: []string{b.program("emptywindow")}} }

func (b bench) window() error {
	d, err := b.openDisplay()
	if err != nil {
		return err
	}
	defer d.close()
	return errors.Join(b.appStart(d), b.idle(d), b.steps(d), b.lists(d))
}

func (b bench) appStart(d *display) error {
	app, err := b.freshApp("ortskunde://" + crossing)
	if err != nil {
		return err
	}
	veteran := launch{app.args, filepath.Join(b.scratch, "long-history")}
	if err := fillJournal(veteran.data); err != nil {
		return err
	}
	starts, err := d.startInTurns(app, b.emptyWindow(), veteran)
	if err != nil {
		return err
	}
	printRatio("app start with a tag to the drawn card", starts[0].took, "an empty Fyne window", starts[1].took, 1.5)
	more := starts[0].memory - starts[1].memory
	row{"its peak memory", starts[0].memory.String(), "an empty Fyne window: " + starts[1].memory.String(), more.String() + " more", "at most 50 MB more", more <= 50}.print()
	printRatio("the same start with 100,000 journal events", starts[2].took, "none", starts[0].took, 1.1)
	return nil
}

func (b bench) idle(d *display) error {
	const stretch = 20 * time.Second
	app, err := b.freshApp("ortskunde://hamburg-sued/bue-121")
	if err != nil {
		return err
	}
	// One stretch alone varies by half on a shared machine.
	const turns = 3
	var stretches [2][]time.Duration
	var changes [2]int
	for range turns {
		for i, l := range []launch{app, b.emptyWindow()} {
			r, err := d.settled(l)
			if err != nil {
				return err
			}
			took, changed, err := r.use(nothing, stretch)
			if r.stop(); err != nil {
				return err
			}
			stretches[i] = append(stretches[i], took)
			changes[i] += changed
		}
	}
	used := [2]time.Duration{median(stretches[0]), median(stretches[1])}
	row{
		"20 s on a card with no flashing lamp", words(used[0]) + " of CPU", "an empty Fyne window: " + words(used[1]),
		fmt.Sprintf("%d changes on screen", changes[0]), "no redraw, no polling of ours", changes[0] == 0 && ratio(used[0], used[1]) < 1.25,
	}.print()
	return nil
}

// costOf gives the median processor time in the tenth of a second after a gesture, of the times that it changed the screen.
// That includes Fyne's idle ticks. After each gesture comes undo, if there is one.
func (r *running) costOf(count int, g, undo gesture) (time.Duration, error) {
	var costs []time.Duration
	for range count {
		if err := r.display.xdotool(g.aim()); err != nil {
			return 0, err
		}
		time.Sleep(betweenTaps)
		before := r.display.picture()
		used, _, err := r.use(func() error { return r.display.xdotool(g.click()) }, 100*time.Millisecond)
		if err != nil {
			return 0, err
		}
		if !r.display.shows(before) {
			costs = append(costs, used)
		}
		if undo != (gesture{}) {
			time.Sleep(betweenTaps) // a new screen takes no press at first
			if err := r.display.xdotool(undo.String()); err != nil {
				return 0, err
			}
		}
	}
	if len(costs) < count*2/3 {
		return 0, fmt.Errorf("only %d of %d times did %q change the screen", len(costs), count, g)
	}
	return median(costs), nil
}

// steps takes a crossing without a flashing lamp, whose frames would count as well.
func (b bench) steps(d *display) error {
	app, err := b.freshApp("ortskunde://premnitz/bue-30")
	if err != nil {
		return err
	}
	r, err := d.settled(app)
	if err != nil {
		return err
	}
	defer r.stop()
	cost, err := r.costOf(5, tapMainAnswer, gesture{})
	if err == nil {
		printUnder("a step in the real window, CPU", cost, frame)
	}
	return err
}

// searching starts the app with a tag, which chooses the network, and types into its search.
func (d *display) searching(app launch, keys string) (*running, error) {
	r, err := d.settled(app)
	if err != nil {
		return nil, err
	}
	if err := d.xdotool(fmt.Sprint(tapBack, " sleep 1 ", tapSearch, " sleep 3 type --delay 300 ", keys)); err != nil {
		r.stop()
		return nil, err
	}
	time.Sleep(betweenTaps)
	return r, nil
}

func (b bench) lists(d *display) error {
	app, err := b.freshApp("ortskunde://" + crossing)
	if err != nil {
		return err
	}
	for _, m := range []struct {
		work, keys   string
		action, undo gesture
	}{
		{"opening a card in the real window, CPU", "121", tapFirstResult, tapBack},
		{"scrolling a long list in the real window, CPU", "b", scrollDown, gesture{}},
	} {
		r, err := d.searching(app, m.keys)
		if err != nil {
			return err
		}
		// A visit to a card ends the cursor's blinking, whose frames would count as well.
		err = d.xdotool(fmt.Sprint(tapFirstResult, " sleep 1 ", tapBack, " sleep 1"))
		var cost time.Duration
		if err == nil {
			cost, err = r.costOf(15, m.action, m.undo)
		}
		if r.stop(); err != nil {
			return err
		}
		printUnder(m.work, cost, frame)
	}
	return nil
}
