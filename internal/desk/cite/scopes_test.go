package cite_test

import (
	"fmt"
	"strings"
	"testing"

	"ortskunde/internal/desk/cite"
	"ortskunde/internal/fixture"
)

// doubted checks one rule against one line of text, in a harbour whose cards all stand in a list in the next line.
func doubted(t *testing.T, rule, line string) (problems, doubts string) {
	t.Helper()
	files := fixture.Files{
		"network.yaml":     fixture.Edit(t, fixture.NetworkFile, "format: 1", "format: 2"),
		"sections.csv":     "from,section\n1,Abschnitt 5\n",
		"rules/a.yaml":     "- {id: a, kind: duty, topic: other, at: 2, " + rule + "}\n",
		"stretches/a.yaml": "- {id: kai, name: Kaigleis, order: unknown, cards: [g5], at: 3}\n",
	}
	for slug, head := range map[string]string{
		"g5": "Gleis 5\nkind: track\ndistrict: Ostkai Nord", "g33": "Gleis 33\nkind: track", "hbs": "Gleis HBS016\nkind: track",
		"u16": "BÜ Ü16\nkind: crossing\ntrack: Gleis 5",
	} {
		files[slug+".yaml"] = fmt.Sprintf("name: %s\nat: 3\n", head)
	}
	r := cite.Check(fixture.Content(t, fixture.Folder(t, files)), cite.NewSource("muster.txt", "040 66969 100\n"+line+"\nGleis 5, 33, HBS016 und Ü16\n"))
	return r.Problems.Error(), r.NeedReader.Error()
}

func TestAScopeAndATypedValueMustStandInTheirLines(t *testing.T) {
	const onTrack5 = "scope: {cards: [g5], at: 3}, "
	for _, c := range []struct{ rule, right, wrong, want string }{
		{"text: A, scope: {cards: [g5]}", "In Gleis 5", "Mit 5 km/h", `place "Gleis 5"`},
		{"text: A, scope: {cards: [g33]}", "Gleise 30 - 52", "Telefon 12-4538", `place "Gleis 33"`},
		{"text: A, scope: {cards: [hbs]}", "HBS015, 016", "PEU016", `place "Gleis HBS016"`},
		{"text: A, scope: {cards: [u16]}", "Am Ü 16", "Am I16", `place "BÜ Ü16"`},
		{"text: A, scope: {kinds: [track], except: [g33]}", "Gleise außer 33", "Gleise außer 34", `place "Gleis 33"`},
		{"text: A, scope: {kinds: [crossing]}", "An jedem BÜ", "In jedem Büro", `place "Bahnübergang"`},
		{"text: A, scope: {districts: [Ostkai Nord]}", "Ostkai Nord", "Westkai Nord", `place "Ostkai Nord"`},
		{"text: A, scope: {stretches: [kai]}", "Am Kaigleis", "Am Damm", `place "Kaigleis"`},
		{onTrack5 + "text: '{channel}', channel: H 43", "Kanal H43", "Kanal H 31", `channel "H 43"`},
		{onTrack5 + "text: '{speed}', speed: Schrittgeschwindigkeit", "Im Schritt", "Mit 10 km/h", "Schrittgeschwindigkeit"},
		{onTrack5 + "text: '{gradient}', gradient: 100 ‰", "100 ‰", "10 ‰, 1:100", `"100 ‰"`},
		{onTrack5 + "text: A, parking: yes", "Wagen werden abgestellt", "Es werden keine Wagen abgestellt", "parking"},
		{onTrack5 + "text: A, parking: yes", "Nicht abstoßen. Wagen werden abgestellt.", "Das Abstellen von Wagen ist im Gleis 5 bei jedem Wetter verboten.", "parking"},
		{onTrack5 + "text: A, parking: no", "Abstellen verboten", "Ein Abstellgleis", "parking"},
		{onTrack5 + "text: A, normal_position: links", "Nach links", "Nach rechts", `side "links"`},
		{onTrack5 + "text: A, securing: lights", "Lichtzeichen", "Lichtzeichen mit Halbschranken", "securing"},
	} {
		if problems, doubts := doubted(t, c.rule, c.right); problems+doubts != "" {
			t.Errorf("%s at %q: %s%s", c.rule, c.right, problems, doubts)
		}
		if problems, _ := doubted(t, c.rule, c.wrong); !strings.Contains(problems, c.want) {
			t.Errorf("%s at %q: got %q", c.rule, c.wrong, problems)
		}
	}
}

func TestAPlaceThatFollowsOnlyFromItsTrackOrDistrictNeedsAReader(t *testing.T) {
	for rule, line := range map[string]string{"text: In Gleis 5, scope: {cards: [u16]}": "In Gleis 5", "text: A, scope: {districts: [Ostkai Nord]}": "Am Ostkai"} {
		if problems, doubts := doubted(t, rule, line); problems != "" || !strings.Contains(doubts, "place") {
			t.Errorf("%s: %q, %q", rule, problems, doubts)
		}
	}
}

func TestALineThatManyCardsShareStandsForNoneOfThem(t *testing.T) {
	for cards, want := range map[string]int{"[nord]": 1, "[nord, sued]": 0} {
		content := fixture.Content(t, fixture.Folder(t, fixture.Files{
			"network.yaml": fixture.Edit(t, fixture.NetworkFile, "format: 1", "format: 2"),
			"rules/a.yaml": "- {id: a, kind: info, topic: gate, text: A, at: 2, scope: {cards: " + cards + "}}\n",
			"nord.yaml":    "name: Nordtor\nkind: gate\nat: 2\n", "sued.yaml": "name: Südtor\nkind: gate\nat: 2\n",
		}))
		if got := cite.Check(content, cite.NewSource("muster.txt", "040 66969 100\nBeide Tore\n")).Problems; len(got) != want {
			t.Errorf("%s: %v", cards, got)
		}
	}
}

func TestTheNumberOfATablesRowIsNoCountOfPosten(t *testing.T) {
	source := strings.Replace(text, "Vor dem Posten", "1 Lichtzeichen dunkel, an allen Tagen des Jahres: 2 Posten. Vorher", 1)
	for count, want := range map[string]int{"2": 0, "1": 1} {
		crossing := fixture.Edit(t, fixture.Crossing, "unstaffed: halt,", "unstaffed: halt, posten: [{count: "+count+", at: 4}],")
		if got := check(t, fixture.Files{"waivers/a.csv": waiver, "bue-1.yaml": crossing}, source).Problems; len(got) != want {
			t.Errorf("%s Posten: %v", count, got)
		}
	}
}

func TestAPhoneNumberWithoutItsExtensionIsNotTheTextsNumber(t *testing.T) {
	content := fixture.Content(t, fixture.Folder(t, fixture.Files{"network.yaml": fixture.NetworkFile, "sections.csv": "from,section\n1,Abschnitt 5\n"}))
	for line, whole := range map[string]bool{
		"040 66969 100": true, "040 66969 100 040 66969 200": true, "040 66969 100 6.00 bis 22.00 Uhr": true, "040 66969 100 12": false, "040 66969 100-12.": false,
	} {
		if problems := cite.Check(content, cite.NewSource("muster.txt", line+"\n")).Problems; strings.Contains(problems.Error(), "phone number") == whole {
			t.Errorf("%s: %v", line, problems)
		}
	}
}
