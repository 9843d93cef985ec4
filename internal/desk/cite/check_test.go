package cite_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/fixture"
)

// text is the fictional document that fixture.Crossing cites.
const text = `BÜ 1 im Musterhafen. Fdl Muster: Tel. (040) 669 69-100
Vor dem BÜ stehen ET, AT und BAUS, alle für den Vierkantschlüssel.
Die WL zeigt weißes Ruhelicht, nach bis zu 90 Sekunden die ÜL weißes Blinklicht.
Vor dem Posten ist die BAUS zu bedienen.
Die Bahnmeisterei muss jedes Jahr einmal den Rasen neben dem Gleis mähen und das Gras abfahren.
`

const waiver = "lines,reason\n5,upkeep\n"

func check(t *testing.T, files fixture.Files, source string) cite.Report {
	t.Helper()
	if files["bue-1.yaml"] == "" {
		files["bue-1.yaml"] = fixture.Crossing
	}
	return cite.Check(fixture.Content(t, fixture.Folder(t, files)), cite.NewSource("muster.txt", source))
}

func TestATrueCardPassesAndIsCounted(t *testing.T) {
	r := check(t, fixture.Files{"waivers/a.csv": waiver}, text)
	if len(r.Problems) > 0 || r.Matched < 15 || r.Unchecked == 0 || r.Duties != 2 || r.Carded != 1 || r.Waived != 1 {
		t.Errorf("%+v", r)
	}
}

func TestAValueThatTheLinesDoNotGiveIsAnError(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"90 s", "60 s", `bue-1.yaml:22: the number "60 s" does not stand in lines 3 of muster.txt`},
		{"90 s", "90 min", `the number "90 min"`},
		{"ET: {key: Vierkant", "ET: {key: DB 21", `the key "DB 21"`},
		{"{WL: leuchtet weiß}", "{WL: leuchtet rot}", `the aspect "rot"`},
		{"{WL: leuchtet weiß}", "{WL: dunkel}", `the aspect "dunkel"`},
		{"control: BAUS, at: 4", "control: BAUS, at: 3", `the control "BAUS"`},
		{"do: ET bedienen,", "do: ET bedienen, warn: Nur mit 5 km/h,", `the number "5 km/h"`},
		{"control: ET, at: 2", "control: ET, at: 2-9", "2-9 lies past the end of the text"},
		{"do: ET bedienen,", "do: ET bedienen, why: jedes Jahr einmal den Rasen neben dem Gleis mähen und das Gras,", "repeats 12 words in a row from line 5"},
	} {
		r := check(t, fixture.Files{"waivers/a.csv": waiver, "bue-1.yaml": fixture.Edit(t, fixture.Crossing, c.old, c.new)}, text)
		if !strings.Contains(r.Problems.Error(), c.want) {
			t.Errorf("want %q, got:\n%v", c.want, r.Problems)
		}
	}
}

func TestACountMustStandBeforeWhatItCounts(t *testing.T) {
	source := strings.Replace(text, "Vierkantschlüssel.", "Vierkantschlüssel. Im Gleis 2 stehen 6 Güterwagen mit zwei Hemmschuhen, nach 3 Minuten.", 1)
	for warning, wrong := range map[string]string{
		"Höchstens 2 Wagen": "2", "Mit drei Hemmschuhen": "drei", "Nach vier Minuten": "vier minuten",
		"Sechs Wagen, 2 Hemmschuhe, drei Minuten": "", "Im Gleis 2 Wagen sichern": "",
	} {
		edited := fixture.Edit(t, fixture.Crossing, "do: ET bedienen,", "do: ET bedienen, warn: '"+warning+"',")
		got := check(t, fixture.Files{"waivers/a.csv": waiver, "bue-1.yaml": edited}, source).Problems
		if wrong == "" && len(got) > 0 || wrong != "" && !strings.Contains(got.Error(), `the number "`+wrong+`"`) {
			t.Errorf("%s: %v", warning, got)
		}
	}
}

func TestADutyThatNothingCitesIsAnError(t *testing.T) {
	got := check(t, fixture.Files{}, text).Problems.Error()
	if !strings.Contains(got, `muster.txt:5: lines 5 say "muss", and nothing cites them`) {
		t.Errorf("got %q", got)
	}
}

func TestAReadingExcusesOneValueOnly(t *testing.T) {
	blurred := strings.Replace(text, "90 Sekunden", "9O Sekunden", 1)
	files := fixture.Files{"waivers/a.csv": waiver, "readings/a.csv": "lines,value,reason\n3,90 s,the scan has O for 0\n"}
	if r := check(t, files, blurred); len(r.Problems) > 0 || !strings.Contains(r.NeedReader.Error(), "the scan has O for 0") {
		t.Errorf("%+v", r)
	}
	files["bue-1.yaml"] = fixture.Edit(t, fixture.Crossing, "90 s", "60 s")
	if got := check(t, files, blurred).Problems; len(got) != 2 {
		t.Errorf("want the wrong value and the unused reading, got:\n%v", got)
	}
}

func TestDutiesAreFoundAcrossLinesAndNotAcrossSentences(t *testing.T) {
	for source, want := range map[string]int{
		"Die Fahrt hat am Schild anzu-\nhalten.": 1, "Das Tor ist ggf. wieder\nzu schließen.": 1, "Rauchen ist verboten.\nMan darf warten.": 2,
		"Das ist nicht zulässig.": 1, "Das Tor ist grün. Es gehört zu den Toren.": 0, "Das Gleis ist der Weg zu den Kranen.": 0,
	} {
		if got := cite.NewSource("", source).Duties(); len(got) != want {
			t.Errorf("%q: %v", source, got)
		}
	}
}

func TestAnotherEditionOfTheTextIsRefused(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "muster.txt"), []byte("\n"+text), 0o644); err != nil {
		t.Fatal(err)
	}
	_, err := cite.Open(dir, card.Document{File: "muster.txt", SHA256: cite.Hash([]byte(text))})
	if err == nil || !strings.Contains(err.Error(), "is not the text that the cards cite") {
		t.Errorf("got %v", err)
	}
}
