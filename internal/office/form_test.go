package office_test

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/publish"
	"ortskunde/internal/fixture"
	"ortskunde/internal/office/german"
)

const lookForm = "aendern?datei=bue-1.yaml&p=procedures&p=0&p=steps&p=1"

func sample(t *testing.T) string {
	folder := filepath.Join(t.TempDir(), "musterhafen")
	if err := os.CopyFS(folder, os.DirFS(filepath.Join(fixture.Root(), "internal/desk/authoring/testdata/format-2/musterhafen"))); err != nil {
		t.Fatal(err)
	}
	return folder
}

// The sample uses every key of the format.
func TestEveryFormOpensAndSavingItUnchangedChangesNoByte(t *testing.T) {
	folder := sample(t)
	p := enter(t, folder).open("anlagen")
	before, seen, todo := filesOf(folder), map[string]bool{}, p.links("aendern")
	for name := range before {
		if filepath.Dir(name) == "." && filepath.Ext(name) == ".yaml" {
			todo = append(todo, "aendern?datei="+name)
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		if link := todo[0]; !seen[link] {
			form := p.open(link)
			seen[link], todo = true, append(todo, form.links("aendern")...)
			if form.expect("Speichern"); !strings.Contains(link, "neu=1") {
				form.press("Speichern").expect("Gespeichert.")
			}
		}
	}
	for name, text := range filesOf(folder) {
		if text != before[name] {
			t.Errorf("%s became:\n%s", name, text)
		}
	}
	if len(seen) < 100 {
		t.Errorf("only %d forms", len(seen))
	}
}

func TestEveryKeyOfTheFormatHasItsGermanLabel(t *testing.T) {
	// Other pages set these, or nothing does.
	const elsewhere = " network.format network.draft network.id network.zone network.edition network.valid_from network.quote network.plan " +
		"document.file document.sha256 card.passages card.draft "
	var walk func(of authoring.Key)
	walk = func(of authoring.Key) {
		for _, key := range of.Keys() {
			if name := of.Entry() + "." + key.Name; strings.Contains(elsewhere, " "+name+" ") {
				continue
			} else if german.Key(of.Entry(), key.Name).Text == "" {
				t.Errorf("%s has no label", name)
			}
			for _, choice := range key.Choices {
				if german.Choice(of.Entry(), key.Name, choice) == choice && !slices.Contains([]string{"der", "die", "das", "links", "rechts"}, choice) {
					t.Errorf("%s of %s has no word", choice, key.Name)
				}
			}
			walk(key)
		}
	}
	for _, kind := range authoring.FileKinds {
		walk(kind.Root())
	}
}

func TestAChangeKeepsTheRestOfItsFileAndCanBeUndone(t *testing.T) {
	folder, p := example(t)
	before := filesOf(folder)
	saved := p.open(lookForm).press("Speichern", "warn", "Nie über Weiche #12: <b>")
	want := fixture.Edit(t, before["bue-1.yaml"], "fault: stoerung\n        at: 15-16\n", "fault: stoerung\n        at: 15-16\n        warn: 'Nie über Weiche #12: <b>'\n")
	if got := filesOf(folder)["bue-1.yaml"]; got != want {
		t.Errorf("the file became:\n%s", got)
	}
	if saved.press("Rückgängig"); !maps.Equal(before, filesOf(folder)) {
		t.Error("the change was not taken back")
	}
}

func TestErrorsStandAtTheirFieldInGerman(t *testing.T) {
	for _, c := range []struct{ form, field, typed, says string }{
		{lookForm, "within", "vierzig", "keine Zeit. Schreiben Sie ganze Sekunden"},
		{lookForm, "within", "400 s", "steht nicht in der markierten Stelle"},
		{lookForm, "see", "ÜL|glüht", "kein Bild einer Lampe"},
		{lookForm, "see", "ÜL|leuchtet weiß", "„leuchtet“ steht nicht in der markierten Stelle"},
		{lookForm, "fault", "", "was gilt, wenn das Bild nicht stimmt"},
		{lookForm, "at", "", "Markieren Sie sie im PDF"},
		{lookForm, "observe", "", "Bitte ausfüllen"},
		{"aendern?datei=bue-1.yaml&p=procedures&p=1&p=steps&p=2", "next", "", "Nach der Fahrt käme das Halt"},
		{"aendern?datei=bue-1.yaml&p=controls&p=ET", "key", "", "Der Schlüssel fehlt"},
		{"aendern?datei=bue-1.yaml&p=controls&p=ET", "_name", "AT", "gibt es schon"},
		{"aendern?datei=network.yaml&p=contacts&p=leitstelle", "phones", "0171 123", "keine Rufnummer"},
		{"aendern?datei=network.yaml&p=rules&p=0", "text", "Höchstens 110 km/h", "genau so nennen"},
		{"aendern?datei=network.yaml", "document.date", "gestern", "kein Datum"},
	} {
		_, p := example(t)
		got := p.open(c.form).press("Speichern", c.field, c.typed)
		if !strings.Contains(got.errorAt(c.field), c.says) || got.says(german.Untranslated) {
			t.Errorf("%s = %q: %q, on:\n%.900s", c.field, c.typed, got.errorAt(c.field), got.text())
		}
	}
}

func TestANumberIsChangedInOnePlace(t *testing.T) {
	folder, p := example(t)
	p.open("anlagen").follow("Höchstens 10 km/h").expect("Höchstens 10 km/h").press("Speichern", "speed", "5 km/h")
	if text := filesOf(folder)["network.yaml"]; !strings.Contains(text, "speed: 5 km/h\n    text: Höchstens {speed}\n") {
		t.Error(text)
	}
}

func TestALampsPictureIsChangedInOnePlace(t *testing.T) {
	for _, form := range []string{lookForm, "aendern?datei=bue-1.yaml&p=secured_when&p=0"} {
		folder, p := example(t)
		p.open(form).press("Speichern", "see", "ÜL|blinkt")
		content, problems := publish.Read(folder, func(int, int) {})
		if c := content.ByID()["probe/bue-1"]; len(problems) > 0 || c.SecuredWhen[0].See[0].Aspect.Colour != "" || c.Step("befahren/uel").See[0].Aspect.Colour != "" {
			t.Errorf("%s: %v\n%s", form, problems, filesOf(folder)["bue-1.yaml"])
		}
	}
}

func TestHoursAreTakenAsADocumentWritesThem(t *testing.T) {
	folder, p := example(t)
	p.open("aendern?datei=network.yaml&p=contacts&p=leitstelle").press("Speichern", "hours", "Mo–Fr 6 bis 18 Uhr\nsamstags 6.30 - 12:00")
	if text := filesOf(folder)["network.yaml"]; !strings.Contains(text, "Mo-Fr 06:00-18:00") || !strings.Contains(text, "Sa 06:30-12:00") {
		t.Error(text)
	}
}

func TestABanOnParkingIsNoHint(t *testing.T) {
	_, p := example(t)
	form := p.open("aendern?datei=weiche-1.yaml&p=restrictions&neu=1").press("Speichern", "text", "Nichts abstellen", "kind", "info", "parking", "no", "at", "12")
	if !strings.Contains(form.errorAt("kind"), "für Nein „Verbot“") {
		t.Error(form.text())
	}
}

func TestAChangedChoiceCannotKeepTheOldWords(t *testing.T) {
	folder, p := example(t)
	form := p.open("aendern?datei=bue-1.yaml&p=facts&p=0").press("Speichern", "securing", "posten").expect("der Text noch der alte")
	if strings.Contains(filesOf(folder)["bue-1.yaml"], "securing: posten") {
		t.Error("it was saved with the old words")
	}
	if form.press("Speichern", "value", "Posten"); !strings.Contains(filesOf(folder)["bue-1.yaml"], "securing: posten") {
		t.Error("it was not saved with the new words")
	}
}

func TestTwoTabsAndAnEditorLoseNothing(t *testing.T) {
	folder, p := example(t)
	first, second := p.open(lookForm), p.open(lookForm)
	first.press("Speichern", "warn", "Aus dem ersten Fenster")
	rewrite(t, filepath.Join(folder, "bue-1.yaml"), "# Was angesehen wird.", "# Aus dem Editor")
	refused := second.press("Speichern", "how", "Aus dem zweiten Fenster").expect("inzwischen anderswo geändert", "Inzwischen steht hier: Aus dem ersten Fenster")
	refused.press("Speichern")
	if text := filesOf(folder)["bue-1.yaml"]; strings.Count(text, "Aus dem") != 3 {
		t.Error(text)
	}
}

func TestARouteAStepAndAContactAreMadeInForms(t *testing.T) {
	folder, p := example(t)
	list := p.open("anlagen")
	route := list.follow("+ Fahrweg").press("Speichern", "name", "Zum Kai", "order", "unknown", "at", "12").expect("noch keine Station")
	route.follow("+ Station").press("Speichern", "card", "bue-1")
	list.follow("+ Kontakt").press("Speichern", "name", "Pförtner", "at", "5")
	p.open("aendern?datei=bue-1.yaml&p=procedures&p=0").follow("+ Bedienen").press("Speichern", "do", "Pfeifen", "at", "16", "_after", "1").follow("Pfeifen").press("Nach unten")
	content, problems := authoring.Read(folder)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	_, known := content.Network.Contact("pfoertner")
	if step := content.ByID()["probe/bue-1"].Procedures[0].Steps[2]; !known || step.Text != "Pfeifen" || content.Routes[len(content.Routes)-1].Name != "Zum Kai" {
		t.Errorf("contact %v, step %q, routes %v", known, step.Text, content.Routes)
	}
}

func TestACardOfAListIsChangedAlone(t *testing.T) {
	folder := sample(t)
	p := enter(t, folder)
	before, _ := authoring.Read(folder)
	for _, listed := range before.Installations {
		if filepath.Ext(listed.Origin.File) != ".csv" {
			continue
		}
		p.open("gegenlesen?a="+listed.ID.Slug()+"/head").press("Ändern").expect("Anlage ändern").press("Speichern", "place", "Am neuen Ort")
		after, _ := authoring.Read(folder)
		for id, now := range after.ByID() {
			if changed := now.Revision != before.ByID()[id].Revision; changed != (id == listed.ID) {
				t.Errorf("%s: changed is %v", id, changed)
			}
		}
		return
	}
	t.Fatal("the sample has no list")
}

func TestABadListNamesItsCellInGermanAndWritesNothing(t *testing.T) {
	folder, p := example(t)
	before := filesOf(folder)
	p.drop("liste", "a.csv", []byte("Name;Art\nW 7;Drehscheibe\n"), "tun", "anlegen").expect("Zeile 2, Zelle B2: „Drehscheibe“ ist keine Art von Anlage")
	p.drop("liste", "a.xlsx", []byte("%PDF-1.4")).expect("Das ist ein PDF")
	unmapped := p.drop("liste", "a.csv", []byte("NR;KM_L\nBÜ 7;1,2\n")).expect("Es fehlt die Spalte Name oder Art")
	if !maps.Equal(before, filesOf(folder)) {
		t.Error("a file has changed")
	}
	unmapped.post("liste", map[string][]string{"liste": {"a.csv"}, "spalte0": {"Name"}, "spalte1": {"km"}, "art": {"crossing"}}).
		expect("km 1,200").press("Entwürfe anlegen").expect("1 Entwurf", "Beschreiben als").open("veroeffentlichen").expect("noch im Entwurf")
}
