package document

import (
	"strings"

	"ortskunde/internal/desk/cite"
)

// BreakAtSentences gives each sentence of the document's text a line of its own, and drops headers and footers. A citation
// takes whole lines: so it covers no duty beside it, and keeps its words and its length when the pages are set anew.
func (d *Document) BreakAtSentences() (err error) {
	var text strings.Builder
	for _, sentence := range cite.Sentences(textOf(d.withoutRunningLines())) {
		// The rows of a table have no full stop, and each must be citable alone.
		const mostLines = 8
		if strings.HasSuffix(sentence, ".") && strings.Count(sentence, "\n") < mostLines {
			sentence = running(sentence)
		}
		text.WriteString(sentence + "\n")
	}
	withoutText := d.PagesWithoutText
	d.Document, err = cite.FromText("", []byte(text.String()))
	d.PagesWithoutText = withoutText
	return err
}
