package pattern_test

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/pattern"
	"ortskunde/internal/desk/publish"
	"ortskunde/internal/desk/starter"
	"ortskunde/internal/desk/yamledit"
	"ortskunde/internal/textfile"
)

var (
	required = pattern.Answers{"name": "Anlage: $key #9", "at": "12", "control": "ET", "lamp": "ÜL", "aspect": "blinkt weiß", "derailer": "Gs 9", "contact": "leitstelle"}
	optional = pattern.Answers{
		"place": "Am Weg", "km": "1,2", "key": "Schlüssel 9", "kept": "im Büro", "within": "30 s", "speed": "5 km/h", "count": "2",
		"length": "100 m", "gradient": "2 ‰", "holding": "Mit Hemmschuh", "wagons": "8", "how": "Feststellen", "work_at": "13", "normal_to": "nach Gleis 1", "purpose": "Fahrt: Gleis 2", "halt_place": "an der Tafel", "fault_at": "17",
	}
)

// combinations gives every way to answer the choices, with all other answers and with only the required ones.
func combinations(p pattern.Pattern) []pattern.Answers {
	all := []pattern.Answers{maps.Clone(required), maps.Clone(required)}
	maps.Copy(all[1], optional)
	for _, field := range p.Fields() {
		for _, before := range all {
			for _, choice := range field.Choices[min(1, len(field.Choices)):] {
				if field.Name == "aspect" && choice.Value != "Bü 1" || field.Name == "give_back" && before["restore"] == "" || field.Name == "article" && choice.Value != "" {
					continue
				}
				answers := maps.Clone(before)
				answers[field.Name] = choice.Value
				all = append(all, answers)
			}
		}
	}
	return all
}

func made(t *testing.T, folder string, p pattern.Pattern, answers pattern.Answers) *card.Installation {
	t.Helper()
	names := pattern.Names{Slug: "neu", DerailerSlug: "gs-9", ContactLines: "5"}
	write := func(slug string, fill func(*yamledit.Node, pattern.Answers, pattern.Names) error) {
		file, _ := yamledit.Parse(nil)
		if err := fill(file.Root, answers, names); err != nil {
			t.Fatal(err)
		}
		raw, err := file.Bytes()
		if err == nil {
			err = textfile.Write(filepath.Join(folder, slug+".yaml"), raw)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if write("neu", p.Fill); p.ID == pattern.LockedSwitch {
		write("gs-9", p.FillDerailer)
	}
	content, problems := publish.Read(folder, func(int, int) {})
	if len(problems) > 0 {
		t.Fatalf("%s with %v:\n%v", p.ID, answers, problems)
	}
	return content.ByID()["probe/neu"]
}

func TestEveryWayToAnswerKeepsTheSafetyRules(t *testing.T) {
	for _, p := range pattern.All {
		folder := t.TempDir()
		if err := starter.Example(folder, "probe"); err != nil {
			t.Fatal(err)
		}
		if len(p.Questions) < 5 || len(p.Questions) > 8 {
			t.Errorf("%s has %d questions", p.ID, len(p.Questions))
		}
		for _, answers := range combinations(p) {
			installation := made(t, folder, p, answers)
			if installation.Name != required["name"] || installation.Kind != p.Kind {
				t.Errorf("%s gives the %s %q", p.ID, installation.Kind, installation.Name)
			}
			for _, step := range installation.Steps() {
				if silent := step.ID.Procedure() == "stoerung" && answers["fault"] == "" || step.Kind == card.Stop && answers["fault"] != "stop" ||
					step.Kind == card.Observe && p.Kind != card.Crossing && answers["look"] == ""; silent != (step.Basis == card.Precaution) {
					t.Errorf("%s with %v: %s rests on %s", p.ID, answers, step.ID, step.Basis)
				}
			}
			for _, control := range installation.Controls {
				if answers["key"] == "" && control.Key != card.KeyNotStated {
					t.Errorf("%s makes up the key %q", p.ID, control.Key)
				}
			}
		}
	}
}

func TestATracksRulesNameWhatTheyAreAbout(t *testing.T) {
	folder := t.TempDir()
	if err := starter.Example(folder, "probe"); err != nil {
		t.Fatal(err)
	}
	rules := made(t, folder, pattern.All[4], pattern.Answers{"name": "Gleis 2", "at": "12", "parking": "yes", "wagons": "8", "holding": "Mit zwei Hemmschuhen"}).Restrictions
	if rules[0].Text != "Gleis 2: Abstellen erlaubt, höchstens 8 Wagen" || rules[1].Text != "Abgestellte Wagen: Mit zwei Hemmschuhen" {
		t.Errorf("%+v", rules)
	}
}

func TestADraftKeepsWhatNoQuestionAskedFor(t *testing.T) {
	file, _ := yamledit.Parse([]byte("draft: [x]\nname: Gleis 1\ndistrict: Ost\nfacts:\n  - {label: Nutzlänge, value: 80 m}\n  - {label: Belag, value: Pflaster}\n"))
	track := pattern.All[4]
	answers := track.Proposals(file.Root)
	if answers["at"] = "3"; answers["length"] != "80 m" {
		t.Errorf("the list's length is not proposed: %v", answers)
	}
	if err := track.Fill(file.Root, answers, pattern.Names{}); err != nil {
		t.Fatal(err)
	}
	raw, _ := file.Bytes()
	if text := string(raw); strings.Contains(text, "draft") || strings.Count(text, "80 m") != 1 || !strings.Contains(text, "Pflaster") || !strings.Contains(text, "district: Ost") {
		t.Error(text)
	}
}

func TestAChoiceIsHeldAgainstWhatThePassageSays(t *testing.T) {
	const gate, locked = "Die Fahrt hält vor dem Tor. Danach ist es wieder abzuschließen.", "Es ist zuerst die Gleissperre abzulegen, dann die Weiche zu stellen."
	for _, c := range []struct {
		pattern int
		passage string
		answers pattern.Answers
		want    string
	}{
		{3, gate, pattern.Answers{"halt": "", "restore": "close"}, "halt restore"},
		{3, gate, pattern.Answers{"halt": "yes", "restore": "lock"}, ""},
		{1, "Der Posten hält den Verkehr an.", pattern.Answers{"halt": ""}, ""},
		{1, "Vor dem BÜ ist anzuhalten.", pattern.Answers{"halt": ""}, "halt"},
		{2, locked, pattern.Answers{"first": "switch"}, "first"},
		{2, locked, pattern.Answers{"first": "derailer"}, ""},
	} {
		if got := strings.Join(slices.Sorted(maps.Keys(pattern.All[c.pattern].Overlooked(c.answers, c.passage))), " "); got != c.want {
			t.Errorf("%v at %q: %q, want %q", c.answers, c.passage, got, c.want)
		}
	}
}
