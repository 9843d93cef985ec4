package pdf

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"
)

// ExamResult is a training exam in the words to print.
type ExamResult struct {
	Title, When string
	// Outcome is passed or not, and Reason why not.
	Outcome, Reason string
	Score, PassMark string
	// Differences says how the exercises departed from the trainer's.
	Differences []string
	Mistakes    []ExamMistake
}

// ExamMistake is one answer that was not the card's.
type ExamMistake struct{ Installation, Question, Verdict, Chosen, Why, Answer, Source string }

// ExamRecord is an exam by itself.
type ExamRecord struct {
	ExamResult
	Learner, Network string
	// Standing says who wrote the cards.
	Standing string
	Cards    []ExamCard
}

// ExamCard is a card that an exam covered.
type ExamCard struct{ Name, ID, Revision string }

// Exam writes the record of an exam, with lines to sign on.
func Exam(w io.Writer, record ExamRecord) error {
	d := New("ÜBUNG · Protokoll einer Übungsprüfung", "ÜBUNG · Kein Nachweis einer Befähigung oder der Ortskenntnis\n"+record.Learner+" · "+record.When)
	d.Paragraph("Dies ist ein Übungsprotokoll. Es weist keine Befähigung und keine Ortskenntnis nach und ersetzt keine Prüfung oder Einweisung des Unternehmens.")
	d.Fields(Field{"Name", record.Learner}, Field{"Titel", record.Title}, Field{"Netz", record.Network}, Field{"Karten", record.Standing})
	d.signedResult(record.fields(), "", "Geprüfte Person: Unterschrift", "Ausbilder: Name und Unterschrift")
	if len(record.Cards) > 0 {
		d.Heading("Anlagen und Kartenstand")
		var cards [][]string
		for _, c := range record.Cards {
			cards = append(cards, []string{c.Name, c.ID, c.Revision})
		}
		d.Table([]Column{{"Anlage", 3}, {"Kennung", 4}, {"Stand der Karte", 1.6}}, cards)
	}
	d.examMistakes("Fehler", record.Mistakes)
	return d.Write(w)
}

// InductionRecord is an örtliche Einweisung in the words to print.
type InductionRecord struct {
	Person, Trainer, Area string
	Routes                []string
	// Document is the operator's with its date, and Standing says who wrote the cards.
	Document, Standing string
	Days               []InductionDay
	Stops              []InductionStop
	// Exams holds every attempt, the last one last.
	Exams                           []ExamResult
	Keys, OpenPoints, Repeat, Print string
	// Covered and Learnt sum up the stops and the exercises.
	Covered, Learnt string
}

// InductionDay is a stretch of time in the yard or at the phone.
type InductionDay struct{ Date, Time, What string }

// InductionStop is the checklist of one installation.
type InductionStop struct {
	Name            string
	Shown, Operated bool
	Light, Remark   string
}

const onlyRecords = "Die App zeichnet nur auf, was eingetragen und geübt wurde. Ob die Person ortskundig ist, stellt allein der Ausbilder fest, mit seinem Kreuz und seiner Unterschrift."

// Induction writes the record of an Einweisung. What was left empty says so, since a gap could be filled in after signing.
func Induction(w io.Writer, record InductionRecord) error {
	d := New("Örtliche Einweisung: Protokoll", "Aufzeichnung der App. Gilt nur mit beiden Unterschriften.\n"+record.Person+" · "+record.Area+" · erstellt am "+record.Print)
	d.Fields(Field{"Person", record.Person}, Field{"Ausbilder", record.Trainer}, Field{"Bereich", record.Area},
		Field{"Fahrwege", cmp.Or(oneALine(record.Routes), "keine gewählt")}, Field{"Unterlage", record.Document}, Field{"Karten", record.Standing})
	d.Heading("Tage und Zeiten")
	var days, stops [][]string
	for _, day := range record.Days {
		days = append(days, []string{day.Date, day.Time, day.What})
	}
	d.tableOrNone([]Column{{"Tag", 1.2}, {"Zeit", 1.6}, {"Was", 4.2}}, days)
	d.Heading("Vor Ort gezeigt und bedient")
	word := map[bool]string{true: "ja", false: "nein"}
	for _, stop := range record.Stops {
		stops = append(stops, []string{stop.Name, word[stop.Shown], word[stop.Operated], stop.Light, stop.Remark})
	}
	d.tableOrNone([]Column{{"Anlage", 3.2}, {"Gezeigt", 0.8}, {"Selbst bedient", 1.25}, {"Licht", 1.5}, {"Bemerkung", 3}}, stops)
	exam := []Field{{"Prüfung", "Keine Prüfung liegt vor."}}
	if last := len(record.Exams) - 1; last >= 0 {
		var earlier []string
		for _, attempt := range record.Exams[:last] {
			earlier = append(earlier, attempt.When+": "+attempt.Outcome)
		}
		exam = append(record.Exams[last].fields(), Field{"Frühere Versuche", oneALine(earlier)})
		d.examMistakes("Fehler in der letzten Prüfung", record.Exams[last].Mistakes)
	}
	d.signedResult(slices.Concat([]Field{{"Person", record.Person}, {"Vor Ort", record.Covered}, {"Geübt", record.Learnt}}, exam, []Field{
		{"Schlüssel übergeben", cmp.Or(record.Keys, "keine eingetragen")}, {"Offene Punkte", cmp.Or(record.OpenPoints, "keine eingetragen")},
		{"Wiederholen bis", cmp.Or(record.Repeat, "nicht festgelegt")}, {"Ortskundig (Ausbilder kreuzt an)", "[\u00a0\u00a0\u00a0] ja\u00a0\u00a0\u00a0\u00a0\u00a0[\u00a0\u00a0\u00a0] nein"},
	}), onlyRecords, record.Person+"\nUnterschrift der eingewiesenen Person", record.Trainer+"\nUnterschrift des Ausbilders")
	return d.Write(w)
}

func oneALine(texts []string) string { return strings.Join(texts, "\n") }

func (e ExamResult) fields() []Field {
	return []Field{
		{"Prüfung", strings.TrimSpace(e.Outcome + ". " + e.Reason)}, {"Beginn", e.When}, {"Richtig", e.Score},
		{"Verlangt", e.PassMark}, {"Abweichungen", oneALine(e.Differences)},
	}
}

func (d *Document) tableOrNone(columns []Column, rows [][]string) {
	if len(rows) == 0 {
		d.Paragraph("Nichts aufgezeichnet.")
	} else {
		d.Table(columns, rows)
	}
}

// signedResult keeps the result on one page with the signatures. It lays both out on trial, and again on a new page if they broke.
func (d *Document) signedResult(fields []Field, statement string, signers ...string) {
	lay := func() {
		d.Heading("Ergebnis")
		d.Fields(fields...)
		d.Paragraph(statement)
		d.Signatures(append([]string{"Ort, Datum"}, signers...)...)
	}
	pages, drawn := len(d.pages), len(d.page().drawing)
	if lay(); len(d.pages) > pages {
		d.pages = d.pages[:pages]
		d.page().drawing = d.page().drawing[:drawn]
		d.NewPage()
		lay()
	}
}

func (d *Document) examMistakes(heading string, mistakes []ExamMistake) {
	if len(mistakes) == 0 {
		return
	}
	d.Heading(heading)
	var rows [][]cell
	for i, m := range mistakes {
		rows = append(rows, []cell{
			{plainText(smallSize, strconv.Itoa(i+1))},
			{boldText(smallSize, m.Installation), plainText(smallSize, m.Question)},
			{boldText(smallSize, m.Verdict+": "+m.Chosen), plainText(smallSize, m.Why)},
			{boldText(smallSize, m.Answer), plainText(tinySize, m.Source)},
		})
	}
	d.table([]Column{{"Nr.", 0.45}, {"Anlage und Frage", 3}, {"Gewählt", 3}, {"Laut Karte", 2.6}}, rows)
}
