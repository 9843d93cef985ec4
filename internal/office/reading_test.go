package office_test

import (
	"bytes"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document/documenttest"
	"ortskunde/internal/desk/edition"
	"ortskunde/internal/fixture"
	"ortskunde/internal/office/officetest"
)

const look = "gegenlesen?a=bue-1/step/befahren/uel"

func isApproved(folder, slug string) bool { return slices.Contains(approved(folder), slug) }

// allRead gives the example with every statement confirmed.
func allRead(t *testing.T) (string, page) {
	folder, p := example(t)
	p.confirmAll()
	if content, _ := authoring.Read(folder); len(approved(folder)) != len(content.Approvables()) {
		t.Fatalf("only %v are approved", approved(folder))
	}
	return folder, p
}

func TestAfterAChangeOnlyThatStatementComesAgainAlsoAfterARestart(t *testing.T) {
	folder, p := allRead(t)
	all := len(approved(folder))
	p.open(look).press("Ändern").press("Speichern", "warn", "Genau hinsehen").expect("Geändert. Bestätigt war: ÜL ansehen", "Achtung: Genau hinsehen")
	if isApproved(folder, "bue-1") || len(approved(folder)) != all-1 {
		t.Errorf("approved: %v", approved(folder))
	}
	if again := enter(t, folder).confirmAll(); again != 1 || len(approved(folder)) != all {
		t.Errorf("%d came again, approved: %v", again, approved(folder))
	}
}

func TestADeletedStatementMustBeConfirmedToo(t *testing.T) {
	folder, p := allRead(t)
	rewrite(t, filepath.Join(folder, "bue-1.yaml"), "facts:\n  - label: Sicherung\n    value: Lichtzeichen\n    securing: lights\n    at: 12\n", "")
	if p.open("gegenlesen").expect("Diese Aussage wurde gelöscht", "Lichtzeichen"); isApproved(folder, "bue-1") {
		t.Error("the card is approved without anyone having seen the change")
	}
	if again := p.confirmAll(); again != 1 || !isApproved(folder, "bue-1") {
		t.Errorf("%d came again, approved: %v", again, approved(folder))
	}
}

func TestAQuestionEndsTheApprovalUntilItIsSettled(t *testing.T) {
	folder, p := allRead(t)
	p.open(look).press("Frage").expect("was zu klären ist").press("Frage", "frage", "Sind es wirklich 30 s?").expect("Offen sind noch Ihre Fragen")
	if isApproved(folder, "bue-1") {
		t.Error("approved with a question open")
	}
	if p.open(look).expect("Sind es wirklich 30 s?").press("Stimmt"); !isApproved(folder, "bue-1") {
		t.Error("not approved again")
	}
}

func TestAPageThatIsOutOfDateConfirmsNothing(t *testing.T) {
	folder, p := example(t)
	old := p.open(look)
	rewrite(t, filepath.Join(folder, "bue-1.yaml"), "observe: ÜL ansehen", "observe: Lampe ansehen")
	old.press("Stimmt", "funktion", "Betriebsleiter").expect("inzwischen geändert", "Lampe ansehen", " 0 von ")
}

func TestAValueThatThePassageLacksIsNeitherConfirmedNorPublishedWithoutAReason(t *testing.T) {
	folder, p := allRead(t)
	form := p.open("veroeffentlichen")
	p.open(lookForm).press("Speichern", "within", "400 s")
	form.press("Signieren und veröffentlichen", "kennwort", "12345678", "wiederholung", "12345678").expect("hat sich geändert", "steht ein Wert nicht in der Stelle")
	refused := p.open(look).expect("Werte weichen ab").press("Stimmt").expect("warum er trotzdem stimmt")
	if isApproved(folder, "bue-1") || p.open("veroeffentlichen").says("Signieren") {
		t.Error("400 s passes")
	}
	refused.press("Stimmt", "grund", "Gilt seit dem Umbau").expect("fehlt aber auf der Karte: „30 s“").press("Stimmt", "antwort", "Galt vor dem Umbau")
	if !isApproved(folder, "bue-1") {
		t.Error("the reason does not count")
	}
}

func TestAValueThatACardDropsIsNeitherConfirmedNorPublishedWithoutAReason(t *testing.T) {
	folder, p := allRead(t)
	last := p.open(lookForm).press("Speichern", "within", "").open(look).press("Stimmt").expect("Fehlt der Karte etwas?", "fehlt aber auf der Karte: „30 s“")
	last.press("Stimmt").expect("warum die Rangierer sie nicht brauchen")
	if p.open("veroeffentlichen").expect("Auf 1 Karte fehlt etwas", "erst, wenn nichts mehr rot ist"); isApproved(folder, "bue-1") {
		t.Error("approved without its wait")
	}
	if p.open(lookForm).press("Speichern", "within", "30 s"); p.confirmAll() != 1 || !isApproved(folder, "bue-1") {
		t.Error("not approved with its wait back")
	}
}

func TestWhomToCallInAnEmergencyIsReadAlsoWhereNobodyWasChosen(t *testing.T) {
	_, p := example(t)
	p.open("aendern?datei=network.yaml").press("Speichern", "emergency.contacts", "").open("gegenlesen?a=network.yaml/calls/1").expect("Im Notfall rufenLeitstelle")
}

func TestAnApprovalByTheDeskToolCountsAsRead(t *testing.T) {
	folder, p := example(t)
	content, _ := authoring.Read(folder)
	if err := authoring.Approve(folder, content.Approvables(), "Betriebsleiter", "2026-01-01"); err != nil {
		t.Fatal(err)
	}
	p.open("gegenlesen").expect("Alles gelesen")
	p.open(lookForm).press("Speichern", "warn", "Genau hinsehen")
	if again := p.confirmAll(); again != 1 {
		t.Errorf("%d came again", again)
	}
}

func TestANewEditionBringsBackOnlyTheStatementsOfAChangedPassage(t *testing.T) {
	folder, p := allRead(t)
	text := filesOf(folder)["sources/beispielbahn.txt"]
	reset, _ := documenttest.Reset(t, text)
	if p.drop("unterlage", "gleich.pdf", reset); p.confirmAll() != 0 {
		t.Error("other line breaks brought statements back")
	}
	changed, _ := documenttest.Reset(t, fixture.Edit(t, text, "Handlampe", "Handlampe oder Fackel")+"Im Werk darf nicht geraucht werden.\n")
	p.drop("unterlage", "neu.pdf", changed, "stand", "01.03.2027").expect("Stand: 01.03.2027", "auf keiner Karte stehen (1)", "nicht geraucht")
	if p.open("gegenlesen").expect("Die Stelle hat sich seit Ihrer Bestätigung geändert. Bisher stand dort:"); isApproved(folder, "bue-1") {
		t.Error("a card whose Posten has another passage is still approved")
	}
	if again := p.confirmAll(); again < 1 || again > 4 {
		t.Errorf("%d came again", again)
	}
	p.open("veroeffentlichen").expect("erst, wenn nichts mehr rot ist").open("unterlage").follow("nicht geraucht").press("Mit diesem Grund weglassen", "grund", "Gilt im Werk")
	content, problems := authoring.Read(folder)
	source, err := edition.Pinned(folder, "", content.Network.Document)
	if err != nil {
		t.Fatal(err)
	}
	if problems = append(problems, cite.Check(content, source).Problems...); len(problems) > 0 {
		t.Errorf("the desk tool refuses what the office made:\n%v", problems)
	}
}

func TestADocumentThatIsOfNoUseSaysWhyAndChangesNothing(t *testing.T) {
	made := func(prepare func(*fpdf.Fpdf)) []byte {
		var file bytes.Buffer
		pdf := fpdf.New("P", "mm", "A4", "")
		prepare(pdf)
		pdf.AddPage()
		if err := pdf.Output(&file); err != nil {
			t.Fatal(err)
		}
		return file.Bytes()
	}
	other, _ := documenttest.Reset(t, strings.Repeat("Der Speiseplan der Kantine gilt für diese Woche.\n", 9))
	folder, p := example(t)
	before := filesOf(folder)
	for says, content := range map[string][]byte{
		"wohl ein Scan":              made(func(*fpdf.Fpdf) {}),
		"mit einem Kennwort":         made(func(pdf *fpdf.Fpdf) { pdf.SetProtection(0, "geheim", "geheim") }),
		"beschädigt oder kein PDF":   other[:300],
		"wohl eine andere Unterlage": other,
		"ist zu groß":                make([]byte, cite.MaxPDFSize+1),
	} {
		p.drop("unterlage", "a.pdf", content).expect(says, "Aussagen ist die Stelle gefunden")
	}
	if !maps.Equal(before, filesOf(folder)) {
		t.Error("a file has changed")
	}
}

func TestCitingOneSentenceLeavesTheDutiesThatShareItsLines(t *testing.T) {
	p := visit(t, officetest.Start(t, t.TempDir()).Address()).press("Netz anlegen", "name", "Werk", "operator", "Werk GmbH", "title", "Anweisung", "state", "NI")
	pdf, _ := documenttest.Paragraphs(t, "Anweisung für das Werk\nBei Unfällen ist anzuhalten. Danach ist die Wache zu rufen. Nichts darf verändert werden. Niemand darf gehen.\n")
	duty := p.drop("unterlage", "a.pdf", pdf).expect("auf keiner Karte stehen (4)").follow("Danach ist die Wache zu rufen.")
	left := duty.press("Schritt im Notfall").expect("Danach ist die Wache zu rufen.").press("Speichern").expect("auf keiner Karte stehen (3)")
	left.expect("Bei Unfällen ist anzuhalten.", "Nichts darf verändert werden.", "Niemand darf gehen.")
}

func TestNewPageBreaksBringNothingBackInAnOperatorsOwnNetwork(t *testing.T) {
	p := visit(t, officetest.Start(t, t.TempDir()).Address()).press("Netz anlegen", "name", "Werk", "operator", "Werk GmbH", "title", "Anweisung", "state", "NI")
	var body strings.Builder
	for i := range 90 {
		fmt.Fprintf(&body, "Am Ort %d gilt auf der ganzen Länge des Gleises bei Tag und bei Nacht und bei jedem Wetter, dass dort nicht geraucht werden darf.\n", i)
	}
	first, _ := documenttest.Reset(t, body.String())
	p.drop("unterlage", "a.pdf", first)
	for from := 1; from < 90; from += card.MaxCitedLines {
		p.open("anlagen").follow("+ Posten-Hinweis").press("Speichern", "text", "Nicht rauchen", "at", fmt.Sprintf("%d-%d", from, min(from+card.MaxCitedLines-1, 90)))
	}
	p.open("anlagen").follow("Kontakt anlegen").press("Speichern", "name", "Wache", "at", "1")
	p.confirmAll()
	second, _ := documenttest.Reset(t, "Ein neuer Absatz steht jetzt vorn.\nEr schiebt alles Weitere nach unten, auch über das Ende einer Seite.\n"+body.String())
	// The first lines now border on new words.
	if again := p.drop("unterlage", "b.pdf", second, "stand", "01.03.2027").confirmAll(); again > 2 || p.open("unterlage").says("noch zu beheben") {
		t.Errorf("%d came again", again)
	}
}
