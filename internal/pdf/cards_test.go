package pdf_test

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
	"ortskunde/internal/guide"
	"ortskunde/internal/pdf"
	"ortskunde/internal/wording"
)

var printJob = pdf.Job{Now: time.Date(2026, 12, 28, 6, 0, 0, 0, time.UTC)}

func printedCards(t *testing.T, cards ...card.Card) string {
	t.Helper()
	return printed(t, func(w io.Writer) error { return pdf.Cards(w, cards, printJob) })
}

// textByCard joins each card's pages. Its last page ends with its id and revision.
func textByCard(t *testing.T, pages []string, cards []card.Card) map[card.ID]string {
	t.Helper()
	texts := map[card.ID]string{}
	for _, c := range cards {
		for len(pages) > 0 && !strings.Contains(texts[c.ID], string(c.ID)+"·Fassung") {
			if !strings.Contains(pages[0], "VerzeichnisundAnhang") {
				texts[c.ID] += pages[0]
			}
			pages = pages[1:]
		}
	}
	return texts
}

func TestEveryRowOfACardIsOnItsOwnPages(t *testing.T) {
	t.Parallel()
	var cards []card.Card
	for i, c := range fixture.ShippedCards(t) {
		if exhaustive() || i%10 == 0 || c.ID == "hamburg-sued/bue-120" || c.Network.ID == "wuerzburg" {
			cards = append(cards, c)
		}
	}
	file := printedCards(t, cards...)
	pages := pagesOf(t, file)
	texts := textByCard(t, pages, cards)
	for _, c := range cards {
		wanted, rows := []string{c.Name}, slices.Concat(wording.Cautions(c), wording.Facts(c), wording.Equipment(c))
		for _, move := range c.ProceduresOf(card.MoveProcedure) {
			// Paper has no glance at a move so short that it would only repeat the steps.
			if glance := wording.GlanceAt(c, move); len(glance.Lines) > 2 || len(glance.Fallbacks) > 0 {
				glance.Rules = nil // they are among the cautions
				rows = append(rows, glance.Rows()...)
			}
		}
		for i, step := range c.Steps() {
			marks := map[bool]string{true: "In Fahrt:"}[step.Moving] + map[bool]string{true: "HALT."}[step.Kind == card.Stop]
			wanted = append(wanted, strconv.Itoa(i+1)+wording.Prefixed("Nur wenn:", step.OnlyIf)+marks+step.Text)
			rows = append(rows, wording.Step(c, step)...)
			for _, option := range step.Options {
				wanted = append(wanted, option.Text+"→")
			}
		}
		for _, row := range rows {
			wanted = append(wanted, row.Label, row.Text+wording.Prefixed("[", row.Basis()), row.Doubt)
		}
		wantPrinted(t, string(c.ID), texts[c.ID], wanted...)
	}
	for i, page := range pages {
		wantPrinted(t, fmt.Sprint("page ", i+1), page, "Von einem Modell übertragen, vom Betreiber nicht freigegeben.")
		if strings.Contains(page, "[U+") {
			t.Errorf("page %d holds a character that the typeface lacks", i+1)
		}
	}
	if exhaustive() {
		wantOnThePaper(t, file)
	}
}

func TestBranchesLeadToTheRightNumbers(t *testing.T) {
	pages := pagesOf(t, printedCards(t, fixture.Card(t, fixture.Crossing)))
	wantPrinted(t, "the card", strings.Join(pages, ""),
		"ab Schritt 5 Bei Störung: ÜL dunkel", "ÜL blinkt weiß · Erst dann: BÜ 1 gesichert",
		"3 ÜL ansehen Blinkt ÜL weiß? Kann bis 90 s dauern", "Ja: ÜL blinkt weiß → 4 Nein → 5",
		"Befahren und geräumt → Ende Nicht frei: Halt → warten, wieder 4",
		"5 BAUS bedienen", "Posten sichert → 7 Posten nicht möglich → 8", "Befahren und geräumt → 9",
		"9 Störung melden Fdl Muster: 040 66969100", "10 AT bedienen", "Vom Betreiber erstellt, ohne signierte Freigabe.")
}

func TestALockedCardAndAnOverdueReviewAreSaidOnTop(t *testing.T) {
	c := fixture.Card(t, fixture.Crossing)
	c.Status, c.Network.ReviewBy = card.Locked, "2026-12-27"
	c.Steps()[0].Ground = card.Ground{Basis: card.Precaution, Doubt: "Taste fraglich"}
	wantPrinted(t, "the card", pagesOf(t, printedCards(t, c))[0],
		"GESPERRT ACHTUNG: Die Prüfung dieser Karten war am 27.12.2026 fällig.", "ET bedienen [Vorsichtsmaßnahme] Unterlage unklar: Taste fraglich")
}

func TestIndexAndFootPointToTheRightPages(t *testing.T) {
	cards := []card.Card{fixture.ShippedCard(t, "hamburg-sued/bue-205"), fixture.ShippedCard(t, "hamburg-sued/bue-120")}
	file := printedCards(t, cards...)
	pages := pagesOf(t, file)
	pointedTo := func(text, pattern string) string {
		t.Helper()
		match := regexp.MustCompile(pattern).FindStringSubmatch(text)
		if match == nil {
			t.Fatalf("nothing matches %s", pattern)
		}
		number, _ := strconv.Atoi(match[1])
		return pages[number-1]
	}
	network := cards[0].Network
	wantPrinted(t, "the emergency page", pointedTo(pages[0], `Notfall:Seite(\d+)`), network.Emergency.Steps[0].Text, "Feuerwehr und Rettungsdienst 112")
	wantPrinted(t, "the Posten page", pointedTo(pages[0], `Posten:Seite(\d+)`), network.Posten[0].Text)
	index := pointedTo(pages[0], `Verzeichnis:Seite(\d+)`)
	wantPrinted(t, "the page of BÜ 120", pointedTo(index, `BÜ120.*?km`+string(cards[1].Km)+`(\d+)`), "BÜ 120 Bahnübergang", "Blatt 1 von")
	wantOnThePaper(t, file)
}

func TestEndlessWordsStayOnThePaper(t *testing.T) {
	c := fixture.Card(t, fixture.Crossing)
	c.Name, c.Network.Name = strings.Repeat("Bahnübergang ", 20), strings.Repeat("Hafen", 30)
	c.Steps()[0].How = strings.Repeat("drehen ", 2000)
	file := printedCards(t, c)
	if got := strings.Count(strings.Join(pagesOf(t, file), ""), "drehen"); got != 2000 {
		t.Errorf("%d of 2000 words are printed", got)
	}
	wantOnThePaper(t, file)
	for _, size := range signSizes {
		signs := []pdf.Sign{{Card: c, Procedure: c.Procedure("befahren")}}
		wantOnThePaper(t, printedSigns(t, size, signs))
	}
}

func TestEveryFindingIsPrintedWithItsReadings(t *testing.T) {
	t.Parallel()
	summaries, err := fixture.Shipped(t).Networks()
	if err != nil {
		t.Fatal(err)
	}
	var reports []pdf.FindingsOf
	var wanted []string
	for _, summary := range summaries {
		content, err := fixture.Shipped(t).Content(summary.ID)
		if err != nil {
			t.Fatal(err)
		}
		reports = append(reports, pdf.FindingsOf{Network: content.Network, Findings: content.Findings})
		for _, finding := range content.Findings {
			wanted = append(wanted, finding.Text, finding.Follows, finding.Crew)
			for _, reading := range finding.Readings {
				wanted = append(wanted, reading.Text+reading.At[0].Section+", Z. "+reading.At[0].String())
			}
		}
	}
	if len(wanted) == 0 {
		t.Fatal("no findings to print")
	}
	file := printed(t, func(w io.Writer) error { return pdf.Findings(w, reports, printJob) })
	wantPrinted(t, "the report", strings.Join(pagesOf(t, file), ""), wanted...)
	wantOnThePaper(t, file)
}

func BenchmarkAllCards(b *testing.B) {
	cards := fixture.ShippedCards(b)
	for b.Loop() {
		if err := pdf.Cards(io.Discard, cards, printJob); err != nil {
			b.Fatal(err)
		}
	}
}

func TestOnPaperAWayThatLeavesSomethingOpenPointsToClosingIt(t *testing.T) {
	t.Parallel()
	for _, c := range fixture.ShippedCards(t) {
		if c.ID != "wuerzburg/weiche-408" {
			continue
		}
		text := strings.Join(pagesOf(t, printedCards(t, c)), "")
		item := guide.Reminders(c.Installation, nil)[0]
		closing := slices.Index(c.Steps(), c.Step(c.Procedure(item.ClosedBy.Procedure).First())) + 1
		wantPrinted(t, c.Name, text, "später "+strconv.Itoa(closing), "Später "+c.Procedure(item.ClosedBy.Procedure).Title)
		return
	}
	t.Fatal("no such card")
}
