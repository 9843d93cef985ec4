package document

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
)

// Passage is a citation's place in the copy.
type Passage struct {
	Lines card.Lines
	Found bool
	// Altered is set where the copy's letters or digits are not quite those that the cards were written from.
	Altered bool
	// Boxes has one for each printed line, in reading order. The first tells the page.
	Boxes []Box
	// Text is the copy's own words, as running text.
	Text string
}

// Find gives the place of a range of lines of the network's text.
func (c *Copy) Find(lines card.Lines) Passage {
	passage := Passage{Lines: lines}
	letters, found := c.lettersAt(lines)
	if !found {
		return passage
	}
	characters := c.wholeWords(c.charactersOf(letters))
	passage.Found, passage.Boxes, passage.Text = true, boxesOf(characters), runningText(characters)
	passage.Altered = letters.length() != c.starts[lines.To]-c.starts[lines.From-1] ||
		slices.ContainsFunc(c.lines[lines.From-1:lines.To], func(line placedLine) bool { return !line.exact })
	return passage
}

// lettersAt finds nothing where fewer than half of the blocks in and around the lines match, or where most of the letters are gone.
func (c *Copy) lettersAt(lines card.Lines) (letters span, found bool) {
	const around = 4
	if lines.From < 1 || lines.From > lines.To || lines.To > len(c.lines) {
		return span{}, false
	}
	from, to := c.starts[lines.From-1], c.starts[lines.To]
	filled := slices.DeleteFunc(slices.Clone(c.lines[lines.From-1:lines.To]), func(line placedLine) bool { return line.length() == 0 })
	if len(filled) == 0 {
		return span{}, false
	}
	letters = span{filled[0].from, filled[len(filled)-1].to}
	matches := len(c.shifts) == 0 && filled[0].exact || c.matchedShare(from/blockSize-around, to/blockSize+1+around) >= 0.5
	return letters, matches && 2*letters.length() >= to-from
}

// wholeWords completes a word that the network's text divided at a line's end.
func (c *Copy) wholeWords(s span) []character {
	for c.inWord(s.from) {
		s.from--
	}
	for c.inWord(s.to) {
		s.to++
	}
	return c.body[s.from:s.to]
}

func runningText(characters []character) string { return running(textOf(characters)) }

func running(text string) string {
	source := cite.NewSource("", text)
	return strings.Join(strings.Fields(source.Text(card.Lines{From: 1, To: len(source.Lines())})), " ")
}

// Point is a place on a page, measured as a Box is.
type Point struct {
	Page int     `json:"page"`
	X    float32 `json:"x"`
	Y    float32 `json:"y"`
}

// Mark turns the text between two points, as a mouse drags over it, into a citation. A long piece gives several ranges.
func (c *Copy) Mark(from, to Point) ([]card.Lines, error) {
	first, last := c.nearest(from), c.nearest(to)
	letters := c.lettersOf(span{min(first, last), max(first, last) + 1})
	if first < 0 || last < 0 || letters.length() == 0 {
		return nil, NothingMarked
	}
	lines := c.linesOver(letters)
	if 2*c.lettersCovered(letters, func(int) bool { return true }) <= letters.length() {
		return nil, NotCitable
	}
	var ranges []card.Lines
	for line := lines.from + 1; line <= lines.to; line++ {
		switch last := len(ranges) - 1; {
		case c.lines[line-1].length() == 0:
		case last >= 0 && line-ranges[last].From < card.MaxCitedLines:
			ranges[last].To = line
		default:
			ranges = append(ranges, card.Lines{From: line, To: line})
		}
	}
	return ranges, nil
}

// lettersCovered counts those of the letters that lie in a found line of the network's text whose number counts.
func (c *Copy) lettersCovered(letters span, counts func(line int) bool) (covered int) {
	lines := c.linesOver(letters)
	for line := lines.from + 1; line <= lines.to; line++ {
		if placed, found := c.lettersAt(card.Lines{From: line, To: line}); found && counts(line) {
			covered += min(placed.to, letters.to) - max(placed.from, letters.from)
		}
	}
	return covered
}

// nearest gives the character of the body at a point, or -1 on a page without any. A point beside a line means that line.
func (c *Copy) nearest(point Point) int {
	const heightCounts = 50
	found, least := -1, float32(math.MaxFloat32)
	for i, character := range c.body {
		if character.Page == point.Page && !unicode.IsSpace(character.value) {
			// A letter's box is only its ink, so an "a" would otherwise lose to an "l" far along the line.
			const slack = 0.004
			distance := max(character.Left-point.X, point.X-character.Right, 0) + heightCounts*max(character.Top-slack-point.Y, point.Y-character.Bottom-slack, 0)
			if distance < least {
				found, least = i, distance
			}
		}
	}
	return found
}
