// Package pattern writes a new installation's card from a few answers. What the document does not say stays
// "nicht angegeben", or becomes a labelled precaution with its finding.
package pattern

import (
	"bytes"
	"cmp"
	"embed"
	"os"
	"slices"
	"strings"
	"text/template"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/yamledit"
)

//go:embed cards
var files embed.FS

var cards = template.Must(template.New("").Option("missingkey=zero").ParseFS(files, "cards/*"))

// ID names a pattern, and its file in cards.
type ID string

// Pattern is one kind of installation.
type Pattern struct {
	ID        ID
	Title     string
	Kind      card.Kind
	Questions []Question
}

// Question has the few fields that belong together.
type Question struct {
	Text   string
	Fields []Field
}

// Input is what a field takes.
type Input string

// The kinds of field. A citation is marked in the document.
const (
	Words    Input = ""
	Citation Input = "citation"
	Contact  Input = "contact"
)

// Field is one answer. Left empty, it means that the document does not say.
type Field struct {
	Name, Label, Example string
	Input                Input
	Required             bool
	Choices              []Choice
	// Fact is the label under which an inventory gives the same value.
	Fact string
	// Subject is set where a passage can be seen to give what the field asks for.
	Subject cite.Subject
	// Check refuses what the reader would.
	Check func(string) error
}

// Choice is a fixed answer.
type Choice struct{ Value, Label string }

// Answers are by the fields' names.
type Answers map[string]string

// Fields gives the fields of all questions.
func (p Pattern) Fields() (fields []Field) {
	for _, question := range p.Questions {
		fields = append(fields, question.Fields...)
	}
	return fields
}

// Proposals gives the answers that an inventory's draft already holds, and each first choice. The draft may be nil.
func (p Pattern) Proposals(draft *yamledit.Node) Answers {
	answers := Answers{"name": draft.Value("name"), "place": draft.Value("place"), "km": draft.Value("km")}
	for _, field := range p.Fields() {
		if len(field.Choices) > 0 {
			answers[field.Name] = field.Choices[0].Value
		}
		for _, fact := range draft.Get("facts").Items() {
			if field.takes(fact) {
				answers[field.Name] = fact.Value("value")
			}
		}
	}
	return answers
}

func (f Field) takes(fact *yamledit.Node) bool {
	fits := f.Choices == nil || slices.ContainsFunc(f.Choices, func(c Choice) bool { return c.Value == fact.Value("value") })
	label := fact.Value("label")
	return f.Fact != "" && (label == f.Fact || strings.EqualFold(label, f.Label)) && fits
}

// Names are the ids that the cards need beside the answers.
type Names struct {
	Slug, DerailerSlug string
	// ContactLines is the citation of the contact who takes faults.
	ContactLines string
}

// Fill writes the card into a draft or an empty file. A draft keeps the values that no question asked for.
func (p Pattern) Fill(into *yamledit.Node, answers Answers, names Names) error {
	return p.fill(string(p.ID), into, answers, names)
}

// FillDerailer writes the second card of the LockedSwitch, which shares the switch's procedures.
func (p Pattern) FillDerailer(into *yamledit.Node, answers Answers, names Names) error {
	return Pattern{}.fill("derailer", into, answers, names)
}

// PostenNote gives the line that a network needs once one of its cards has a Posten, or nil if this card has none.
func (p Pattern) PostenNote(answers Answers) *yamledit.Node {
	lines := cmp.Or(answers["work_at"], answers["at"])
	if answers["fault"] == "posten" || answers["fault"] == "retry" {
		lines = cmp.Or(answers["fault_at"], lines)
	} else if p.ID != PostenCrossing {
		return nil
	}
	return yamledit.NewMap("text", cmp.Or(answers["posten_how"], "Art der Sicherung durch Posten: "+card.NotStated), "at", cmp.Or(answers["posten_at"], lines))
}

func (p Pattern) fill(name string, into *yamledit.Node, answers Answers, names Names) error {
	values := Answers{"pattern": string(p.ID), "kind": string(p.Kind), "slug": names.Slug, "derailer_slug": names.DerailerSlug, "contact_at": names.ContactLines}
	for _, field := range allFields() {
		values[field.Name] = answers[field.Name]
	}
	values["fault_at"] = cmp.Or(values["fault_at"], values["work_at"], values["at"])
	// No answer says which of the two passages gives it.
	values["work_at"] = strings.TrimSuffix(values["at"]+", "+values["work_at"], ", ")
	values["fault_speed"] = cmp.Or(values["fault_speed"], values["speed"])
	values["key_or_silence"] = cmp.Or(values["key"], card.NotStated)
	if _, err := card.ParseAspect(card.LampIndicator, values["aspect"]); err != nil {
		values["is_signal"] = "yes"
	}
	// The template only chooses lines. Answers go into the parsed tree, so that none is ever read as YAML.
	var text bytes.Buffer
	if err := cards.ExecuteTemplate(&text, name+".yaml", values); err != nil {
		return err
	}
	file, err := yamledit.Parse(text.Bytes())
	if err != nil {
		return err
	}
	made := filled(file.Root, values)
	for _, fact := range into.Get("facts").Items() {
		if !slices.ContainsFunc(p.Fields(), func(f Field) bool { return f.takes(fact) }) {
			facts, kept := made.Ensure("facts", yamledit.List), filled(fact, nil)
			if kept.Get("at").Empty() {
				kept.Set("at", filled(&yamledit.Node{Key: "at", Text: "$work_at"}, values))
			}
			facts.Children = append(facts.Children, kept)
		}
	}
	for _, key := range []string{"draft", "facts", "passages"} {
		into.Set(key, nil)
	}
	if p.ID != "" {
		into.Set("place", nil)
		into.Set("km", nil)
	}
	for _, child := range made.Children {
		into.Set(child.Key, child)
	}
	return nil
}

// filled copies a tree without its empty values. With values, it puts those in for each $name.
func filled(from *yamledit.Node, values Answers) *yamledit.Node {
	expand := func(text string) string {
		if values == nil {
			return text
		}
		return strings.Trim(os.Expand(text, func(name string) string { return values[name] }), " ,")
	}
	to := yamledit.NewText(expand(from.Text))
	if to.Key, to.Shape = expand(from.Key), from.Shape; to.Key == "at" {
		// Two answers often cite the same lines.
		to.Text = strings.Join(slices.Compact(slices.Sorted(strings.SplitSeq(to.Text, ", "))), ", ")
	}
	for _, child := range from.Children {
		if next := filled(child, values); !next.Empty() {
			to.Children = append(to.Children, next)
		}
	}
	return to
}

func allFields() (fields []Field) {
	for _, p := range All {
		fields = append(fields, p.Fields()...)
	}
	return fields
}
