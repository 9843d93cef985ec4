package trainer

import (
	"slices"
	"strings"
	"unicode/utf8"

	"ortskunde/assets"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/cardview"
	"ortskunde/internal/ui/kit"
)

// questionPage keeps the answers at the foot for as long as the whole scene fits above them, if need be without what came earlier.
// The legend may scroll.
func (s *sitting) questionPage() kit.Page {
	const earlierShown = 2
	q := s.current.Question()
	legend := small(strings.ReplaceAll(q.Legend, " = ", "\u00a0=\u00a0"))
	page := kit.Page{Title: s.title(q), Subtitle: s.subtitle(), Foot: s.options(q)}
	if q.IsPanel {
		page.Foot = s.panel(q)
	}
	for _, earlier := range []int{earlierShown, 0} {
		if page.Body = s.scene(q, earlier); s.Shell.Fits(page) {
			page.Body = kit.Column(6, page.Body, legend)
			return page
		}
	}
	page.Body, page.Foot = kit.Column(kit.Gap, s.scene(q, earlierShown), page.Foot, legend), nil
	return page
}

// routeTitle stands in for a route's name, which is too long for the bar.
const routeTitle = "Fahrweg"

func (s *sitting) title(q training.Question) string {
	if s.current.Route != "" {
		return routeTitle
	}
	return q.At.Name
}

func (s *sitting) scene(q training.Question, earlier int) kit.Part {
	praise := kit.If(s.wasRight, kit.Toned(kit.Good, kit.Hanging(6, kit.Mark(assets.Check, kit.Label), kit.Text(kit.Label, "Das war richtig."))))
	before := small(kit.Prefixed("Davor: ", strings.Join(q.Earlier[max(len(q.Earlier)-earlier, 0):], " › ")))
	picture := lamps(q.Lamps)
	if stops := s.current.Stops; len(stops) > 0 {
		from := max(q.Reached-1-earlier, 0)
		asksNext := q.Reached < len(stops) && stops[q.Reached].Name == q.Answer
		picture = band(stops[from:q.Reached], q.Reached-from-1, asksNext)
	}
	situation, prompt := kit.Text(kit.Label, s.current.Situation), kit.Text(kit.Title, strings.ReplaceAll(q.Prompt, " …", "\u00a0…"))
	if s.current.Kind == training.Scenario {
		c := s.current.Card
		situation = kit.Row(10, kit.Toned(kit.Action, kit.Icon(kit.KindIcon(c.Kind), 30)), kit.Column(0, situation, small(wordIf(!strings.Contains(c.Name, c.Place) && earlier > 0, c.Place))), nil)
	}
	if q.IsPanel || earlier == 0 {
		prompt = kit.Text(kit.Heading, q.Prompt)
	}
	return kit.Column(6, praise, situation, before, statements(q.Now), picture, prompt)
}

// band draws stops in running order. The first so many say how they are secured, and a covered one may follow.
func band(stops []training.Stop, withSecuring int, covered bool) kit.Part {
	hasKm := slices.ContainsFunc(stops, func(stop training.Stop) bool { return stop.Km != "" })
	var rows []kit.Part
	for i, stop := range stops {
		words := kit.Column(0, kit.Text(kit.Strong, stop.Name), small(wordIf(i < withSecuring || covered, stop.Securing)))
		rows = append(rows, cardview.BandStop{
			Km: stop.Km, Icon: kit.KindIcon(stop.Kind), Words: words, KmColumn: hasKm, Above: i > 0, Below: i < len(stops)-1 || covered, Next: i == withSecuring && !covered,
		}.Part())
	}
	if covered {
		rows = append(rows, cardview.BandStop{Icon: assets.Question, Words: kit.Text(kit.Strong, "?"), KmColumn: hasKm, Above: len(stops) > 0, Next: true}.Part())
	}
	return kit.Column(0, rows...)
}

func lampPicture(lamp training.Lamp, side float32) kit.Part {
	if lamp.Absent {
		return kit.Wide(side, kit.AtLeast(side, kit.Centred(kit.Icon(assets.Cross, side*0.7))))
	}
	return kit.Aspect(lamp.Aspect, side)
}

func lampPictures(shown training.Lamps, side float32) kit.Part {
	return kit.If(len(shown) > 0, kit.Wide(float32(len(shown))*(side+4), kit.Columns(2, kit.Each(shown, func(lamp training.Lamp) kit.Part { return lampPicture(lamp, side) })...)))
}

// lamps is what the simulated installation shows.
func lamps(shown training.Lamps) kit.Part {
	var lines []kit.Part
	for pair := range slices.Chunk(shown, 2) {
		lines = append(lines, kit.Columns(kit.Gap, kit.Each(pair, func(lamp training.Lamp) kit.Part {
			return kit.Row(kit.Gap, lampPicture(lamp, 56), kit.Column(0, small(string(lamp.Indicator)), kit.Text(kit.Label, lamp.Words())), nil)
		})...))
	}
	return kit.TextAtMost(kit.LargeText, kit.Column(kit.Gap, lines...))
}

// answer keeps its place once it has been tried, and then takes no tap.
func (s *sitting) answer(i int, choice training.Choice, ground func(kit.Space) kit.Ground, face kit.Part) kit.Part {
	if s.current.Tried(i) {
		return kit.On(kit.Soft(kit.Plain), kit.Muted(face))
	}
	return kit.Tappable(choice.Text, s.tap(func() { s.choose(i) }), kit.On(ground, face))
}

func (s *sitting) options(q training.Question) kit.Part {
	var buttons []kit.Part
	for i, choice := range q.Choices {
		words := kit.Text(kit.Strong, choice.Text)
		for _, sign := range choice.Signs {
			words = kit.Row(kit.Gap, kit.Aspect(sign.Aspect, 40), words, nil)
		}
		buttons = append(buttons, s.answer(i, choice, kit.Outlined(kit.Action), kit.AtLeast(52, kit.Pad(12, 6, words))))
	}
	return kit.Column(6, buttons...)
}

var actionIcons = map[training.Action]assets.Pictogram{training.Wait: assets.Clock, training.Flag: assets.Flag, training.Drive: assets.Forward, training.Call: assets.Radio}

// panel has the installation's controls above the four actions.
func (s *sitting) panel(q training.Question) kit.Part {
	const gap, shortLabel = 6, 9
	var controls, actions []kit.Part
	perRow := 3
	for i, choice := range q.Choices {
		if icon, isAction := actionIcons[training.Action(choice.Text)]; isAction {
			face := kit.AtLeast(kit.MainHeight, kit.Centred(kit.Column(2, kit.Icon(icon, 22), kit.Text(kit.Label, choice.Text))))
			actions = append(actions, s.answer(i, choice, kit.Solid(kit.Action), face))
			continue
		}
		if utf8.RuneCountInString(choice.Text) > shortLabel {
			perRow = 2
		}
		controls = append(controls, s.answer(i, choice, kit.Outlined(kit.Action), kit.AtLeast(kit.MinorHeight, kit.Pad(4, 2, kit.Centred(kit.Text(kit.Label, choice.Text))))))
	}
	var rows []kit.Part
	for row := range slices.Chunk(controls, perRow) {
		rows = append(rows, kit.Columns(gap, row...))
	}
	return kit.TextAtMost(1.12, kit.Column(gap, append(rows, kit.Columns(gap, actions...))...))
}
