package office_test

import (
	"os"
	"path/filepath"
	"testing"

	"ortskunde/internal/desk/document/documenttest"
	"ortskunde/internal/device"
	"ortskunde/internal/fixture"
	"ortskunde/internal/office/officetest"
)

func written(t *testing.T, name string, content []byte) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestBrowserWuerzburgIsProofReadChangedPublishedAndShownAsApproved(t *testing.T) {
	b := officetest.NewBrowser(t)
	text, err := os.ReadFile(filepath.Join(fixture.Sources(t), "wuerzburg.txt"))
	if err != nil {
		t.Fatal(err)
	}
	// In the operator's own copy, one phone number ends in another digit.
	pdf, _ := documenttest.Reset(t, fixture.Edit(t, string(text), "1415", "1416"))
	home := t.TempDir()
	b.Open(officetest.Start(t, home).Address())
	b.Click("Hafeneisenbahn Würzburg")
	b.Fill("PDF hierher ziehen", written(t, "sbv.pdf", pdf))
	b.Expect("Werte weichen ab (1)")
	b.Shot()
	b.Click("Weiter zum Gegenlesen")
	b.Expect("Offene Fragen", "Ihre Antwort")
	b.Shot()
	b.Fill("Ihre Funktion", "Eisenbahnbetriebsleiter")
	b.Press("\r")
	read, changed := 1, 0
	for ; !b.Shows("Alles gelesen") && read < 1000; read++ {
		if read%60 == 0 {
			b.Shot()
		}
		if b.Shows("Werte weichen ab") {
			b.Shot()
			b.Press("a")
			b.Expect("steht nicht in der markierten Stelle")
			b.Shot()
			b.Fill("Rufnummern", "0931 36-1416")
			b.Click("Speichern")
			changed++
		}
		if b.Shows("fehlt aber auf der Karte") {
			b.Shot()
			b.Fill("Nur falls die Rangierer das nicht brauchen", "Beschreibt nur die Technik")
		}
		b.Press("\r")
	}
	if t.Logf("%d statements", read); changed != 1 {
		t.Errorf("%d values differed", changed)
	}
	b.Click("Veröffentlichen")
	b.Expect("Karten sind freigegeben", "36-1416")
	if b.Shot(); b.Shows("nicht freigegeben") {
		t.Error(b.Text())
	}
	b.Fill("Kennwort", "nur zur Probe")
	b.Fill("Kennwort wiederholen", "nur zur Probe")
	b.Click("Signieren und veröffentlichen")
	b.Expect("Ausgabe 1 ist signiert")

	phone := officetest.NewPhone(t)
	pick := func(button, name, then string) {
		content, err := os.ReadFile(filepath.Join(home, "wuerzburg/buero/ausgabe-1", name))
		if err != nil {
			t.Fatal(err)
		}
		phone.Phone.Picked = &device.File{Name: name, Data: content}
		phone.Tap(button)
		phone.Await(then)
	}
	phone.Tap("Einstellungen")
	phone.Tap("Aktualisierungen")
	pick("Signaturschlüssel eintragen", "betrieb.pub", "Fingerabdruck")
	phone.Tap("Stimmt überein")
	pick("Paket einspielen", "wuerzburg-1.okpack", "Paket eingespielt")
	phone.Expect("36-1416")
	phone.Tap("Gelesen")
	phone.App.OpenLink("ortskunde://wuerzburg/bue-i")
	phone.Await("BÜ I")
	for phone.Scroll(1000) {
	}
	phone.Expect("Vom Betreiber freigegeben")
}

func TestBrowserQuestionByKeyboardPinsAndInbox(t *testing.T) {
	b := officetest.NewBrowser(t)
	_, p := example(t)
	b.Open(p.address(look))
	b.Shot()
	b.Type("fStimmt das auch im Winter?")
	b.Press("\r")
	b.Expect("1 Frage")
	b.Open(p.address(lookForm))
	b.Fill("Längste Wartezeit", "lange")
	b.Press("\r")
	b.Expect("„lange“ ist keine Zeit")
	b.Shot()
	b.Click("Rückgängig")
	b.Click("BÜ 1")
	b.Shot()
	b.Open(p.address("gegenlesen?a=bue-1/duty/1"))
	b.Expect("Lesen die Rangierer das?")
	b.Shot()
	b.Click("Ändern")
	b.Shot()
	b.Click("Anlagen")
	b.Click("Lageplan")
	b.Fill("Bild oder PDF", written(t, "plan.png", picture(t)))
	b.ClickPlan(0.25, 0.5)
	b.Expect("BÜ 1 (eingetragen)")
	b.Shot()
	b.Open(p.address("gegenlesen?a=network.yaml/plan/plan"))
	b.Shot()
	b.Click("Posteingang")
	b.Fill("Meldungen der Rangierer", written(t, "a.okmeldung", crewsFile(t)))
	b.Shot()
	b.Open(p.address("meldung?meldung=a"))
	b.Expect("Dauert <script>länger</script>")
	b.Shot()
}

func TestBrowserBackBringsARefusedFormAsItWasLeft(t *testing.T) {
	b := officetest.NewBrowser(t)
	_, p := example(t)
	b.Open(p.address("muster?muster=gate"))
	b.Fill("Wo genau?", "an der Tafel")
	b.Click("Karte anlegen")
	b.Expect("Es fehlt noch etwas")
	b.Fill("Name", "Tor 7")
	b.Click("Karte anlegen")
	b.Back()
	if name, place := b.Value("Name"), b.Value("Wo genau?"); name != "Tor 7" || place != "an der Tafel" {
		t.Errorf("%q and %q, on:\n%s", name, place, b.Text())
	}
}
