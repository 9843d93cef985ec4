package document

import (
	"strings"
	"unicode"
)

// span is a run of characters or letters, without its end.
type span struct{ from, to int }

func (s span) length() int { return s.to - s.from }

// lineSpans gives the characters of each of the document's own lines, with its line end.
func (d *Document) lineSpans() (lines []span) {
	from := 0
	for i, c := range d.characters {
		if c.value == '\n' {
			lines, from = append(lines, span{from, i + 1}), i+1
		}
	}
	return lines
}

// withoutRunningLines drops a PDF's headers and footers: lines near the edge that, but for their digits, stand at the
// same height on many pages. They would otherwise cut every passage that runs over a page's end.
func (d *Document) withoutRunningLines() (body []character) {
	type repeated struct {
		words  string
		height int
	}
	const edge, heights, fewestPages = 0.12, 200, 2
	lines := d.lineSpans()
	keys, count := make([]repeated, len(lines)), map[repeated]int{}
	for i, line := range lines {
		characters := d.characters[line.from:line.to]
		if boxes := boxesOf(characters); d.IsPDF() && len(boxes) > 0 && (boxes[0].Bottom < edge || boxes[0].Top > 1-edge) {
			words := strings.FieldsFunc(textOf(characters), func(r rune) bool { return !unicode.IsLetter(r) })
			keys[i] = repeated{strings.Join(words, " "), 1 + int(boxes[0].Top*heights)}
			count[keys[i]]++
		}
	}
	for i, line := range lines {
		if count[keys[i]] < max(fewestPages, len(d.Pages)/3) {
			body = append(body, d.characters[line.from:line.to]...)
		}
	}
	return body
}

// boxesOf gives one box for each printed line that the characters lie in.
func boxesOf(characters []character) (boxes []Box) {
	open := false
	for _, c := range characters {
		if unicode.IsSpace(c.value) {
			open = open && c.value != '\n'
			continue
		}
		// A text file's long line is wrapped without a line end.
		if last := len(boxes) - 1; open && c.Page == boxes[last].Page && (c.Top < boxes[last].Bottom-0.001 || c.Left >= boxes[last].Left+c.Right-c.Left && c.Right >= boxes[last].Right) {
			b := &boxes[last]
			b.Left, b.Top, b.Right, b.Bottom = min(b.Left, c.Left), min(b.Top, c.Top), max(b.Right, c.Right), max(b.Bottom, c.Bottom)
		} else {
			boxes, open = append(boxes, c.Box), true
		}
	}
	return boxes
}
