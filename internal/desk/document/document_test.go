package document_test

import (
	"bytes"
	"errors"
	"fmt"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-pdf/fpdf"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/document/documenttest"
	"ortskunde/internal/fixture"
)

// instructions are fictional. Each paragraph has three lines.
const instructions = `Der Bahnübergang am Musterweg wird durch eine Lichtzeichenanlage gesichert, die das Rangier-
personal mit dem Vierkant einschaltet. Über den Bahnübergang darf mit höchstens
15 km/h gefahren werden, solange das Überwachungssignal weißes Blinklicht zeigt.
Das Ladegleis hinter der Waage liegt in einer Neigung von 2,5 ‰ und endet an einem Prellbock
ohne Signal. Dort abgestellte Fahrzeuge sind mit zwei Radvorlegern festzulegen, auch wenn sie
gleich wieder abgeholt werden sollen und die Lokomotive in der Nähe bleibt.
Die Beleuchtung der Gleisanlagen schaltet der Pförtner ein, sobald es dämmert oder Nebel aufzieht.
Sie bleibt an, bis die letzte Rangierfahrt das Werk durch das Haupttor verlassen hat und
sich bei ihm abgemeldet hat. Der Pförtner vermerkt die Uhrzeit in seinem Wachbuch.
`

func copyOf(t *testing.T, text string) (*document.Copy, []documenttest.Word) {
	t.Helper()
	pdf, words := documenttest.Reset(t, text)
	return opened(t, "a.pdf", pdf).Match(document.HashesOf(opened(t, "a.txt", []byte(instructions)).Document)), words
}

func ruleAt(from, to int, text string) card.Restriction {
	return card.Restriction{Note: card.Note{Text: text, Ground: card.Ground{Basis: card.Local, Cited: card.Cited{At: []card.Citation{{Lines: card.Lines{From: from, To: to}}}}}}}
}

func TestTheSourceCheckReadsTheCopysOwnWords(t *testing.T) {
	content := &card.Content{Network: &card.Network{Rules: []card.Restriction{ruleAt(2, 3, "Höchstens 15 km/h"), ruleAt(4, 6, "Neigung 2,5 ‰"), ruleAt(3, 3, "15 km/h")}}}
	second := strings.Join(strings.SplitAfter(instructions, "\n")[3:6], "")
	for _, c := range []struct {
		old, now string
		rule     int
		want     string
	}{
		{"", "", 0, "found [In der Stelle gefunden: „15 km/h“]"},
		{"", "", 1, "found [In der Stelle gefunden: „2,5 ‰“]"},
		{"15 km/h", "10 km/h", 0, "values_differ [Werte weichen ab. In der Stelle fehlt: „15 km/h“ Der Wortlaut weicht"},
		{"15 km/h", "115 km/h", 2, "values_differ"},
		{"2,5 ‰", "25 ‰", 1, "values_differ"},
		{"darf mit", "darf nicht mit", 0, "found [Der Wortlaut weicht"},
		{"höchstens\n", "höchstens nicht\n", 2, "found [Der Wortlaut weicht"},
		{second, "", 1, "not_found [Stelle nicht gefunden"},
	} {
		own, _ := copyOf(t, strings.Replace(instructions, c.old, c.now, 1))
		result := own.Check(content).Of(content.Network.Rules[c.rule].Cited)
		if got := fmt.Sprint(result.Verdict, " ", result.German()); !strings.HasPrefix(got, c.want) {
			t.Errorf("%q for %q: got %s, want %s", c.now, c.old, got, c.want)
		}
	}
}

const newDuty = "Während der Nachtruhe ist das Pfeifen im gesamten Werksgelände verboten, außer bei Gefahr für Personen.\n"

func withNewDuty() string {
	return strings.Replace(instructions, "Die Beleuchtung", newDuty+"Die Beleuchtung", 1)
}

func TestDutiesThatNoCardCoversAreMarkedAlsoInNewWords(t *testing.T) {
	content := &card.Content{
		Network: &card.Network{Rules: []card.Restriction{ruleAt(2, 3, "Höchstens 15 km/h"), ruleAt(6, 7, "Licht")}},
		Waivers: []card.Waiver{{Lines: []card.Lines{{From: 5, To: 5}}, Reason: "Gleis ist ausgebaut"}},
	}
	own, _ := copyOf(t, withNewDuty())
	duties := own.Check(content).Duties()
	if len(duties) != 2 || duties[0].Waiver != "Gleis ist ausgebaut" || duties[1].Waiver != "" || !strings.Contains(duties[1].Text, "verboten") || len(duties[1].Boxes) == 0 {
		t.Errorf("got %+v", duties)
	}
}

func TestAMarkedPieceBecomesLinesUnlessItsWordsAreNew(t *testing.T) {
	own, words := copyOf(t, withNewDuty())
	mark := func(from, to int) ([]card.Lines, error) {
		marked := slices.DeleteFunc(slices.Clone(words), func(w documenttest.Word) bool { return w.Line < from || w.Line > to })
		first, last := marked[0], marked[len(marked)-1]
		return own.Mark(document.Point{Page: last.Page, X: last.X, Y: last.Y}, document.Point{Page: first.Page, X: first.X, Y: first.Y})
	}
	if got, err := mark(2, 4); fmt.Sprint(got, err) != "[2-4] <nil>" {
		t.Errorf("lines 2 to 4: got %v, %v", got, err)
	}
	if got, err := mark(8, 9); fmt.Sprint(got, err) != "[7-8] <nil>" {
		t.Errorf("below the new line: got %v, %v", got, err)
	}
	if _, err := mark(7, 7); !errors.Is(err, document.NotCitable) {
		t.Errorf("the new line: got %v", err)
	}
	if _, err := own.Mark(document.Point{Page: 9}, document.Point{Page: 9}); !errors.Is(err, document.NothingMarked) {
		t.Errorf("past the last page: got %v", err)
	}
}

func TestAQuoteIsWholeSentencesWithItsPage(t *testing.T) {
	own, _ := copyOf(t, instructions)
	got := own.Quotes([]card.Lines{{From: 3, To: 3}, {From: 40, To: 41}})
	want := "Über den Bahnübergang darf mit höchstens 15 km/h gefahren werden, solange das Überwachungssignal weißes Blinklicht zeigt."
	if len(got) != 1 || got[0].Text != want || got[0].Page != 1 {
		t.Errorf("got %+v", got)
	}
}

// pdfOf draws a picture on a page that has no text, as a scanner does.
func pdfOf(t *testing.T, password string, pages ...string) []byte {
	t.Helper()
	pdf := fpdf.New("P", "mm", "A4", "")
	pdf.SetCompression(false)
	if password != "" {
		pdf.SetProtection(0, password, password)
	}
	pdf.SetFont("Helvetica", "", 11)
	for i, page := range pages {
		if pdf.AddPage(); page == "" {
			pdf.Rect(20, 20, 100, 100, "F")
			page = fmt.Sprint("Seite ", i+1)
		}
		pdf.MultiCell(0, 5, pdf.UnicodeTranslatorFromDescriptor("")(page), "", "L", false)
	}
	var file bytes.Buffer
	if err := pdf.Output(&file); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestBoxesLieOnAllTheInkOfAPage(t *testing.T) {
	upright := pdfOf(t, "", instructions)
	// Each replacement keeps the length, on which a PDF's index rests.
	turned := bytes.Replace(upright, []byte("/Parent 1 0 R"), []byte("/Rotate 90   "), 1)
	turned = bytes.Replace(turned, []byte("/Type /Page\n/Rotate 90   "), []byte("/Parent 1 0 R/Rotate 90  "), 1)
	for name, raw := range map[string][]byte{"upright.pdf": upright, "turned.pdf": turned, "plain.txt": []byte(instructions)} {
		d := opened(t, name, raw)
		if (d.Pages[0].Width > d.Pages[0].Height) != (name == "turned.pdf") {
			t.Fatalf("%s has the size %v", name, d.Pages[0])
		}
		boxes := d.Match(document.HashesOf(d.Document)).Find(card.Lines{From: 1, To: len(d.Lines())}).Boxes
		page, err := d.Image(1, 600)
		if err != nil {
			t.Fatal(err)
		}
		size, ink, outside, area := page.Bounds().Size(), 0, 0, float32(0)
		for i := range size.X * size.Y {
			if color.GrayModel.Convert(page.At(i%size.X, i/size.X)).(color.Gray).Y < 128 {
				const slack = 0.004
				x, y := float32(i%size.X)/float32(size.X), float32(i/size.X)/float32(size.Y)
				if ink++; !slices.ContainsFunc(boxes, func(b document.Box) bool {
					return x > b.Left-slack && x < b.Right+slack && y > b.Top-slack && y < b.Bottom+slack
				}) {
					outside++
				}
			}
		}
		for _, b := range boxes {
			area += (b.Right - b.Left) * (b.Bottom - b.Top)
		}
		if ink < 500 || outside > 0 || area > 0.15 {
			t.Errorf("%s: %d of %d dark pixels lie outside %d boxes, which cover %.2f of the page", name, outside, ink, len(boxes), area)
		}
	}
}

func TestAPDFGivesItsLinesAndNamesThePagesWithoutText(t *testing.T) {
	d := opened(t, "a.pdf", pdfOf(t, "", "Der BÜ 1 liegt am Kai.\nEr darf nicht befahren werden.", "", "Die Weiche 1 ist ausgebaut."))
	if got := strings.Join(d.Lines(), "|"); got != "Der BÜ 1 liegt am Kai.|Er darf nicht befahren werden.|Seite 2|Die Weiche 1 ist ausgebaut." || !slices.Equal(d.PagesWithoutText, []int{2}) {
		t.Errorf("got %q, and no text on %v", got, d.PagesWithoutText)
	}
	if _, err := d.PNG(4, 100); !errors.Is(err, document.NoSuchPage) {
		t.Errorf("page 4 of 3: got %v", err)
	}
}

func TestWhatGivesNoTextSaysWhy(t *testing.T) {
	scan := pdfOf(t, "", "", "")
	for _, c := range []struct {
		name string
		raw  []byte
		want *document.Refusal
	}{
		{"a.pdf", scan, document.Scanned},
		{"a.pdf", pdfOf(t, "geheim", "Text"), document.Locked},
		{"a.pdf", scan[:200], document.Damaged},
		{"a.pdf", nil, document.Damaged},
		{"a.pdf", pdfOf(t, "", make([]string, document.MaxPages+1)...), document.TooLarge},
		{"a.docx", []byte("PK\x03\x04"), document.WordProcessor},
		{"a.txt", []byte(" \n"), document.NoText},
		{"a.txt", bytes.Repeat([]byte("a\n"), cite.MaxLines+1), document.TooLarge},
	} {
		if _, err := document.Read(c.name, c.raw); !errors.Is(err, c.want) || !strings.Contains(err.Error(), c.name) {
			t.Errorf("want %v, got %v", c.want, err)
		}
	}
	if plan, err := document.PagePNG(scan, 2); err != nil || !bytes.HasPrefix(plan, []byte("\x89PNG")) {
		t.Errorf("a scan's page as a plan: %v", err)
	}
}

func TestHashesThatDoNotFitAreRefused(t *testing.T) {
	text := opened(t, "a.txt", []byte(instructions)).Document
	pinned, sound := card.Document{File: "a.txt", SHA256: cite.Hash(text.Raw)}, string(document.HashesOf(text).File())
	for file, fits := range map[string]bool{
		sound: true, sound[:len(sound)/2]: false, strings.Replace(sound, pinned.SHA256[:8], "00000000", 1): false,
		strings.Replace(sound, `"lengths":[`, `"lengths":[9`, 1): false, strings.Replace(sound, `"format":1`, `"format":2`, 1): false,
	} {
		folder := t.TempDir()
		if err := os.WriteFile(filepath.Join(folder, authoring.HashesFile), []byte(file), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := document.HashesIn(folder, pinned); errors.Is(err, document.NoHashes) == fits {
			t.Errorf("%.60q: got %v", file, err)
		}
	}
}

func TestThePhoneAppLinksNoPDFEngine(t *testing.T) {
	list := exec.Command("go", "list", "-deps", "./app/ortskunde")
	list.Dir, list.Env = fixture.Root(), append(os.Environ(), "GOOS=android", "GOARCH=arm64", "CGO_ENABLED=1")
	linked, err := list.Output()
	if err != nil || !bytes.Contains(linked, []byte("ortskunde/internal/ui/plan")) {
		t.Fatalf("go list: %v", err)
	}
	for _, engine := range []string{"pdfium", "wazero"} {
		if bytes.Contains(linked, []byte(engine)) {
			t.Errorf("the app links %s", engine)
		}
	}
}
