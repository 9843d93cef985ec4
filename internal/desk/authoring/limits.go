package authoring

import (
	"strings"
	"unicode"

	"github.com/goccy/go-yaml/token"

	"ortskunde/internal/card"
	"ortskunde/internal/textfile"
)

// The limits of one file lie well above real use. docs/authoring.md sets them beside the shipped networks.
const (
	MaxYAMLSize   = 256 << 10
	MaxCSVSize    = 4 << 20
	MaxLineLength = 10_000
	MaxYAMLTokens = 40_000
	MaxNesting    = 16
	// MaxKeys holds for one entry, and for the columns of a table. The parser's time grows with its square.
	MaxKeys = 500
	MaxRows = 20_000
	// MaxCells counts the filled cells of one table.
	MaxCells = 300_000
	// MaxEmptyLines in a row hold for YAML, whose lexer copies a block of text once for each empty line at its end.
	MaxEmptyLines = 100
	MaxProblems   = 5_000
)

// readText notes why a file cannot be read.
func (r *report) readText(path string, limit int64) (text string, ok bool) {
	raw, err := textfile.Read(path, limit)
	if err == nil {
		text, err = textfile.Decode(raw)
	}
	if err != nil {
		r.add(card.Origin{File: path}, "%v", err)
		return "", false
	}
	number := 0
	for line := range strings.Lines(text) {
		if number++; len(line) > MaxLineLength {
			r.add(card.Origin{File: path, Line: number}, "the line is longer than %d characters: break or shorten it", MaxLineLength)
			return "", false
		}
		if strings.ContainsFunc(line, func(r rune) bool { return unicode.IsControl(r) && !unicode.IsSpace(r) }) {
			r.add(card.Origin{File: path, Line: number}, "the line holds an invisible control character: type it again")
			return "", false
		}
	}
	return text, true
}

func (r *report) emptyLinesAreFew(path, text string) bool {
	number, empty := 0, 0
	for line := range strings.Lines(text) {
		number, empty = number+1, empty+1
		if strings.TrimSpace(line) != "" {
			empty = 0
		}
		if empty > MaxEmptyLines {
			r.add(card.Origin{File: path, Line: number}, "there are more than %d empty lines in a row: delete them", MaxEmptyLines)
			return false
		}
	}
	return true
}

// tokensAreFew runs before the parser, which recurses on nesting and copies an entry's keys once for each key.
func (r *report) tokensAreFew(path string, tokens token.Tokens) bool {
	type level struct{ column, keys int }
	var block []level
	flow := 0
	for i, t := range tokens {
		origin := card.Origin{File: path, Line: t.Position.Line}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			flow++
		case token.SequenceEndType, token.MappingEndType:
			flow = max(flow-1, 0)
		case token.AnchorType, token.AliasType, token.TagType, token.MergeKeyType, token.MappingKeyType:
			r.add(origin, noAnchors)
			return false
		case token.SequenceEntryType, token.MappingValueType:
			next := level{column: t.Position.Column}
			if t.Type == token.MappingValueType && i > 0 {
				next = level{tokens[i-1].Position.Column, 1}
			}
			for flow == 0 && len(block) > 0 && block[len(block)-1].column >= next.column {
				if last := block[len(block)-1]; last.column == next.column {
					next.keys += last.keys
				}
				block = block[:len(block)-1]
			}
			if flow == 0 {
				block = append(block, next)
			}
			if next.keys > MaxKeys {
				r.add(origin, "an entry has at most %d keys: split it", MaxKeys)
				return false
			}
		}
		switch {
		case flow+len(block) > MaxNesting:
			r.add(origin, "this is nested more than %d levels deep, which the format never needs: look for a missing bracket", MaxNesting)
			return false
		case i >= MaxYAMLTokens:
			r.add(origin, "the file has more than %d keys, values and marks: split it", MaxYAMLTokens)
			return false
		}
	}
	return true
}
