package pdf

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

type indexEntry struct {
	card.Entry
	page int
}

// appendix follows a network's cards. It gives the line that tells every page where its parts are.
func (d *Document) appendix(network *card.Network, standing string, index []indexEntry, job Job) string {
	var pointers []string
	d.section(network.Name+": Verzeichnis und Anhang", networkFoot(network, standing, job))
	pointers = append(pointers, fmt.Sprintf("Verzeichnis: Seite %d", len(d.pages)))
	d.index(index)
	for _, section := range wording.Network(network) {
		number := d.blockWholeUpTo(bodyBottom-marginTop, black, section.Title, keyed, tableOf(network, section.Rows))
		if d.y += 2; slices.Contains([]string{wording.RulesTitle, wording.ContactsTitle, wording.PostenTitle, wording.EmergencyTitle}, section.Title) {
			pointers = append(pointers, fmt.Sprintf("%s: Seite %d", section.Title, number))
		}
	}
	d.blockWholeUpTo(tallRow, black, "Ausgabe und Freigabe", keyed, editionRows(network, standing, job))
	d.block(black, "So sind die Karten zu lesen", keyed, legendRows())
	return dotted(pointers...)
}

func (d *Document) index(entries []indexEntry) {
	d.table([]Column{{"Anlage", 5}, {"Art", 2.3}, {"Lage", 7.5}, {"Seite", 1}}, mapEach(entries, func(e indexEntry) []cell {
		return []cell{
			{boldText(detailSize, dotted(e.Name, statusMark(e.Status)))}, {plainText(smallSize, e.Kind.Label())},
			{plainText(smallSize, wording.Whereabouts(e.Entry))}, {boldText(detailSize, strconv.Itoa(e.page))},
		}
	}))
	d.y += 2
}

func editionRows(network *card.Network, standing string, job Job) [][]cell {
	row := func(label, value string) []cell { return keyedRow(label, plainText(bodySize, value)) }
	rows := [][]cell{
		keyedRow("Freigabe", boldText(bodySize, standing), boldText(bodySize, network.RulesStanding()), plainText(bodySize, wording.NoAuthority)),
		row("Betreiber", network.Operator),
		row("Unterlage", dotted(network.Document.Title, "Stand: "+network.Document.Date.German())),
		row("Prüfung fällig", cmp.Or(wording.Overdue(network, job.Now), network.ReviewBy.German())),
		row("Gedruckt am", job.day(network)),
	}
	if len(network.GeneralRules) > 0 {
		rules := mapEach(network.GeneralRules, func(r card.GeneralRule) string { return dotted(r.Name, r.Edition, r.Note) })
		rows = append(rows, row("Allgemeine Regeln", strings.Join(rules, "\n")))
	}
	return rows
}

func legendRows() [][]cell {
	return mapEach([]Field{
		{"→ 7", "Rechts neben jedem Schritt steht, wo es weitergeht. Immer dem Pfeil folgen, nicht der nächsten Zeile. „später 9“: Was offen geblieben ist, wird ab Schritt 9 erledigt."},
		{"In Fahrt", "Alle so bezeichneten Schritte vor dem Anfahren im Stand lesen."},
		{"Unterbrechung", "Nach einer Pause erst wieder prüfen, ob die Anlage noch gesichert ist."},
		{"Ohne Vermerk", "Die Angabe stammt aus der Unterlage des Betreibers."},
		{card.General.Label(), "Die Angabe stammt aus dem genannten Gesetz oder Regelwerk."},
		{card.Precaution.Label(), "Die Unterlage schweigt dazu. Die Karte wählt den sicheren Weg."},
		{"Unterlage unklar", "Die Unterlage ist hier widersprüchlich, lückenhaft oder schlecht lesbar."},
	}, func(f Field) []cell { return keyedRow(f.Key, plainText(detailSize, f.Value)) })
}
