package office

import (
	"cmp"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/yamledit"
	"ortskunde/internal/office/german"
	"ortskunde/internal/textfile"
)

// widget is how a field is drawn.
type widget string

const (
	textWidget     widget = "text"
	choiceWidget   widget = "choice"
	linesWidget    widget = "lines"
	choicesWidget  widget = "choices"
	pairsWidget    widget = "pairs"
	citationWidget widget = "citation"
)

type option struct{ Value, Label string }

// field is one key of an entry in a form.
type field struct {
	// Name is the key's path within the entry, with dots.
	Name, Label, Example string
	Widget               widget
	Required, Main       bool
	// Values has one text, a list, or names and values in turn. Was is what the file had when the form was made.
	Values, Was []string
	// Options are those of the value, and Names those of a pair's first half.
	Options, Names []option
	Quote          string
	Errors         []string
}

// Value is the field's text, a line for each of a list's.
func (f *field) Value() string { return strings.Join(f.Values, "\n") }

// Original is Was in the same form.
func (f *field) Original() string { return strings.Join(f.Was, "\n") }

// Wide reports whether half a line would cut off the value, or an option.
func (f *field) Wide() bool {
	const half = 22
	return len([]rune(f.Value())) > half || slices.ContainsFunc(f.Options, func(o option) bool { return len([]rune(o.Label)) > half })
}

// selection is one select element.
type selection struct {
	Name, Label, Value string
	Options            []option
}

func selectionOf(name, label, value string, options []option) selection {
	has := func(value string) bool {
		return slices.ContainsFunc(options, func(o option) bool { return o.Value == value })
	}
	if !has(value) && value != "" {
		options = append([]option{{value, value}}, options...)
	}
	if options != nil && !has("") {
		options = append([]option{{"", "–"}}, options...)
	}
	return selection{name, label, value, options}
}

// Rows gives the selects of each line, with an empty line at the end of a list. One without options is typed into.
func (f *field) Rows() (rows [][]selection) {
	switch f.Widget {
	case pairsWidget:
		for pair := range slices.Chunk(slices.Concat(f.Values, []string{"", ""}), 2) {
			name := selectionOf(f.Name, f.Label, pair[0], f.Names)
			value := selectionOf(f.Name, f.Label, pair[1], f.Options)
			if f.Names == nil {
				name.Options = nil
			}
			if f.Options == nil {
				value.Options = nil
			}
			rows = append(rows, []selection{name, value})
		}
	case choicesWidget:
		for _, value := range slices.Concat(f.Values, []string{""}) {
			rows = append(rows, []selection{selectionOf(f.Name, f.Label, value, f.Options)})
		}
	default:
		rows = append(rows, []selection{selectionOf(f.Name, f.Label, f.Value(), f.Options)})
	}
	return rows
}

func choicesOf(entry string, key authoring.Key) (options []option) {
	for _, choice := range key.Choices {
		options = append(options, option{choice, german.Choice(entry, key.Name, choice)})
	}
	return options
}

// read takes the field's values from its node, which may be nil.
func (f *field) read(node *yamledit.Node) {
	switch f.Widget {
	case pairsWidget:
		for _, child := range node.Items() {
			f.Values = append(f.Values, child.Key, child.Text)
		}
	case citationWidget:
		f.Values = nonEmpty(strings.Join(node.Texts(), ", "))
	case linesWidget, choicesWidget:
		f.Values = node.Texts()
	default:
		f.Values = nonEmpty(node.Value())
	}
	f.Was = f.Values
}

// typed gives what the browser sent for the field.
func (f *field) typed(form url.Values) (values []string) {
	sent := form[f.Name]
	switch f.Widget {
	case pairsWidget:
		for pair := range slices.Chunk(sent[:len(sent)/2*2], 2) {
			if len(nonEmpty(pair...)) > 0 {
				values = append(values, tidy(pair[0]), tidy(pair[1]))
			}
		}
		return values
	case linesWidget:
		if values = nonEmpty(strings.Split(form.Get(f.Name), "\n")...); f.Name == "hours" && strings.Join(values, "\n") != f.Original() {
			for i, line := range values {
				values[i] = asHours(line)
			}
		}
		return values
	case choicesWidget:
		return nonEmpty(sent...)
	}
	return nonEmpty(form.Get(f.Name))
}

func (f *field) node() *yamledit.Node {
	switch f.Widget {
	case pairsWidget:
		return yamledit.NewMap(f.Values...)
	case linesWidget, choicesWidget:
		return yamledit.NewList(f.Values...)
	}
	return yamledit.NewText(f.Value())
}

var (
	spokenDay   = regexp.MustCompile(`(?i)\b(?:(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch)s?\b`)
	spokenSpan  = regexp.MustCompile(` ?(?:–|-| bis ) ?`)
	spokenClock = regexp.MustCompile(`\b(\d{1,2})(?:[.:](\d\d))?(?: Uhr)?\b`)
)

// asHours spells "Mo–Fr 6 bis 18 Uhr" as the format does. It leaves what that would not make readable.
func asHours(typed string) string {
	short := spokenDay.ReplaceAllStringFunc(typed, func(day string) string { return strings.ToUpper(day[:1]) + day[1:2] })
	spelled := spokenClock.ReplaceAllStringFunc(spokenSpan.ReplaceAllString(short, "-"), func(clock string) string {
		parts := spokenClock.FindStringSubmatch(clock)
		return fmt.Sprintf("%02s:%s", parts[1], cmp.Or(parts[2], "00"))
	})
	if _, err := card.ParseSpans(spelled); err != nil {
		return typed
	}
	return spelled
}

func tidy(text string) string { return textfile.Tidy(textfile.Plain(text)) }

func nonEmpty(texts ...string) (kept []string) {
	for _, text := range texts {
		if text = tidy(text); text != "" {
			kept = append(kept, text)
		}
	}
	return kept
}

// typedValues are the keys whose number is written once, with a placeholder where the text shows it.
var typedValues = []string{"speed", "length", "gradient", "channel"}

// withValues gives a text as a crew reads it, since an operator should never meet a placeholder.
func withValues(text string, entry *yamledit.Node) string {
	for _, key := range typedValues {
		if value := entry.Value(key); value != "" {
			text = strings.ReplaceAll(text, "{"+key+"}", value)
		}
	}
	return text
}

// withPlaceholder does not take the 5 of "15 km/h" or "2,5 ‰" for a value.
func withPlaceholder(text, key, value string) string {
	if value == "" {
		return text
	}
	return regexp.MustCompile(`(^|[^\pL\d,])`+regexp.QuoteMeta(value)+`($|[^\pL\d])`).ReplaceAllString(text, "${1}{"+key+"}${2}")
}
