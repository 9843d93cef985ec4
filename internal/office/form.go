package office

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/yamledit"
	"ortskunde/internal/office/german"
	"ortskunde/internal/office/work"
)

// nameField holds the label of a control, an indicator or a key, which is its key in the file.
const nameField = "_name"

// afterField holds the index of the entry that a new one follows.
const afterField = "_after"

// sharedRules is where the office puts a new rule with a scope.
var sharedRules = work.Address{File: "rules/regeln.yaml"}

func networkList(path ...string) work.Address {
	return work.Address{File: authoring.NetworkFile, Path: path}
}

func formLink(entry work.Address, pairs ...string) string {
	all := []string{"datei", entry.File}
	for _, step := range entry.Path {
		all = append(all, "p", step)
	}
	return link("aendern", append(all, pairs...)...)
}

// addLink leads to the form for a new entry of a list. A file named "neu" in its folder stands for a new file.
func addLink(list work.Address, pairs ...string) string {
	return formLink(list, append(pairs, "neu", "1")...)
}

// form is made from the keys that the reader knows for an entry, so it cannot fall behind the format.
type form struct {
	// At is the entry, or for a new one its list.
	At           work.Address
	New          bool
	Title, Above string
	Fields       []*field
	Lists        []*entryList
	Errors       []string
	// Seal changes with the entry's own values.
	Seal string

	network *work.Network
	file    *yamledit.File
	root    *yamledit.Node
	// entry is empty for a new one.
	entry    *yamledit.Node
	key      authoring.Key
	stepKind string
}

// entryList is one of the entry's lists, whose entries have forms of their own.
type entryList struct {
	Name, Label string
	Main        bool
	Entries     []option
	Add         []option
	Errors      []string
}

func newForm(q *request) (*form, error) {
	n := &q.network.Network
	f := &form{At: work.Address{File: q.FormValue("datei"), Path: q.Form["p"]}, New: q.FormValue("neu") != "", network: n, stepKind: q.FormValue("art")}
	file, err := n.Open(f.At.File)
	if err != nil {
		return nil, err
	}
	f.file, f.root, f.entry = file, file.Root, file.Root.At(f.At.Path...)
	resolved := f.At
	if _, root, _ := (work.Address{File: f.At.File}).Resolve(); f.New && (len(f.At.Path) > 0 || root.Shape != authoring.OneEntry) {
		resolved = f.At.Down("")
	}
	if f.New {
		f.entry = &yamledit.Node{Shape: yamledit.Map}
	}
	_, key, rest := resolved.Resolve()
	if len(rest) > 0 || f.entry == nil || !f.New && (f.root.Empty() || key.Shape != authoring.OneEntry && len(f.At.Path) == 0) {
		return nil, work.ErrNoEntry
	}
	for _, kind := range stepKinds {
		if key.Entry() == "step" && f.entry.Get(kind) != nil {
			f.stepKind = kind
		}
	}
	f.key, f.Title, f.Seal = key, german.Entry(key.Entry()), sealOf(f.entry)
	if len(f.At.Path) > 0 {
		f.Above = f.root.Value("name")
	}
	if key.Shape == authoring.NamedEntries && slices.Contains([]string{"control", "indicator", "key"}, key.Entry()) {
		name := nonEmpty(f.entry.Key)
		f.Fields = append(f.Fields, &field{Name: nameField, Label: "Bezeichnung", Widget: textWidget, Required: true, Main: true, Values: name, Was: name})
	}
	f.addKeys(key, nil, true)
	if others := f.list().Items(); f.New && len(others) > 0 && (key.Entry() == "step" || key.Entry() == "stop") {
		after := &field{Name: afterField, Label: "Einfügen nach", Widget: choiceWidget, Main: true, Options: []option{{"0", "ganz an den Anfang"}}}
		for i, other := range others {
			after.Options = append(after.Options, option{strconv.Itoa(i + 1), strconv.Itoa(i+1) + ". " + summaryOf(other)})
		}
		after.Values, after.Required = []string{strconv.Itoa(len(others))}, true
		f.Fields = append(f.Fields, after)
	}
	// The words come first, and the citation after what it proves.
	rank := func(of *field) int {
		return map[string]int{nameField: -2, afterField: -2, "text": -1, "label": -1, "name": -1, f.stepKind: -1, "at": 1}[of.Name]
	}
	slices.SortStableFunc(f.Fields, func(a, b *field) int { return cmp.Compare(rank(a), rank(b)) })
	return f, nil
}

// sealOf leaves out the entries below, which other forms change.
func sealOf(entry *yamledit.Node) string {
	own := entry.Key
	for _, child := range entry.Children {
		if len(child.Children) == 0 || child.Children[0].Shape != yamledit.Map {
			own += child.String()
		}
	}
	return cite.Hash([]byte(own))[:12]
}

func (f *form) addKeys(of authoring.Key, path []string, main bool) {
	for _, key := range of.Keys() {
		label, at := german.Key(of.Entry(), key.Name), slices.Concat(path, []string{key.Name})
		node := f.entry.At(at...)
		otherKind := of.Entry() == "step" && f.stepKind != "" && key.Name != f.stepKind &&
			(slices.Contains(stepKinds, key.Name) || len(key.StepKinds) > 0 && !slices.Contains(key.StepKinds, f.stepKind))
		if label.Text == "" || node.Empty() && (otherKind || key.Format2 && f.network.Content.Network.Format < 2) {
			continue
		}
		shows := main && (label.Main || key.Name == f.stepKind)
		switch key.Shape {
		case authoring.OneEntry:
			first := len(f.Fields)
			f.addKeys(key, at, shows)
			for _, inner := range f.Fields[first:] {
				inner.Label = label.Text + ": " + inner.Label
			}
		case authoring.Entries, authoring.NamedEntries:
			f.addList(key, label, at, shows)
		default:
			next := f.newField(of.Entry(), key, label)
			next.Name = strings.Join(at, ".")
			next.read(node)
			next.Main = shows || !node.Empty() && key.Name != "id"
			next.Required = len(path) == 0 && (key.Name == f.stepKind || key.Required && key.Name != "id" && f.New)
			if key.Name == "text" || key.Name == "value" {
				next.Values = nonEmpty(withValues(next.Value(), f.entry))
				next.Was = next.Values
			}
			f.Fields = append(f.Fields, next)
		}
	}
}

func (f *form) newField(entry string, key authoring.Key, label german.Label) *field {
	made := &field{Label: label.Text, Example: label.Example, Widget: textWidget, Options: f.picks(label.Picks)}
	if len(key.Choices) > 0 {
		made.Options = choicesOf(entry, key)
	}
	switch picks := made.Options != nil; {
	case label.Picks == "citation":
		made.Widget = citationWidget
	case key.Shape == authoring.NamedTexts && label.Picks == "meanings":
		made.Widget = pairsWidget
	case key.Shape == authoring.NamedTexts:
		made.Widget, made.Names, made.Options = pairsWidget, made.Options, nil
	case key.Shape == authoring.Texts && picks:
		made.Widget = choicesWidget
	case key.Shape == authoring.Texts:
		made.Widget = linesWidget
	case picks:
		made.Widget = choiceWidget
	}
	return made
}

func (f *form) addList(key authoring.Key, label german.Label, path []string, main bool) {
	if f.New {
		return
	}
	at, node := f.At.Down(path...), f.entry.At(path...)
	list := &entryList{Name: strings.Join(path, "."), Label: label.Text, Main: main || !node.Empty()}
	for i, child := range node.Items() {
		name := summaryOf(child)
		if c := f.network.Card(child.Value("card")); c.Installation != nil {
			name = c.Name
		}
		list.Entries = append(list.Entries, option{formLink(at.Down(node.Step(i))), name})
	}
	list.Add = []option{{addLink(at), german.Entry(key.Entry())}}
	if key.Entry() == "step" {
		list.Add = optionsOf(stepKinds, func(kind string) option { return option{addLink(at, "art", kind), german.Key("step", kind).Text} })
	}
	f.Lists = append(f.Lists, list)
}

func (f *form) field(name string) *field {
	if i := slices.IndexFunc(f.Fields, func(candidate *field) bool { return candidate.Name == name }); i >= 0 {
		return f.Fields[i]
	}
	return nil
}

// place puts an error at its field or list: the one on its line if that can be meant, or else the likeliest.
func (f *form) place(problem work.Problem) {
	onLine := func(name string) bool { return problem.Key == name || strings.HasPrefix(problem.Key, name+".") }
	named := func(name string) bool { return slices.Contains(problem.Keys, name[strings.LastIndex(name, ".")+1:]) }
	for _, fits := range []func(*field) bool{
		func(c *field) bool { return onLine(c.Name) && (named(c.Name) || len(problem.Keys) == 0) },
		func(c *field) bool { return named(c.Name) && len(c.Values) > 0 },
		func(c *field) bool { return named(c.Name) && c.Main },
		func(c *field) bool { return named(c.Name) },
	} {
		if i := slices.IndexFunc(f.Fields, fits); i >= 0 {
			f.Fields[i].Errors, f.Fields[i].Main = append(f.Fields[i].Errors, problem.Text), true
			return
		}
	}
	if i := slices.IndexFunc(f.Lists, func(list *entryList) bool { return named(list.Name) }); i >= 0 {
		f.Lists[i].Errors, f.Lists[i].Main = append(f.Lists[i].Errors, problem.Text), true
		return
	}
	f.Errors = append(f.Errors, problem.Text)
}

// placeMissingValues marks the fields whose value the passage does not show.
func (f *form) placeMissingValues(reading *work.Reading) {
	for _, value := range reading.Result.Values {
		if value.Standing != cite.Missing {
			continue
		}
		at := f.field("at")
		if i := slices.IndexFunc(f.Fields, func(c *field) bool { return c != at && value.StandsIn(c.Value()) }); i >= 0 {
			at = f.Fields[i]
		}
		if text := missingValue(value); at != nil && !slices.Contains(at.Errors, text) {
			at.Errors = append(at.Errors, text)
		}
	}
}

func missingValue(value cite.Value) string {
	return "„" + value.German() + "“ steht nicht in der markierten Stelle. Berichtigen Sie den Wert, oder markieren Sie die Stelle, die ihn nennt."
}

type formPage struct {
	*form
	Action, Back string
	Viewer       viewer
	Phone        phone
	Letter       *work.Letter
	// Elsewhere are the errors in other entries of the same file.
	Elsewhere []option
	// Movable is set in a list, whose order matters, and Removable on any entry but the network's own.
	Movable, Removable bool
	// Card is set on a card's own form.
	Card      string
	Published bool
}

func showForm(q *request) error {
	f, err := newForm(q)
	if err != nil {
		return err
	}
	for _, field := range f.Fields {
		if proposed := q.Form["vor."+field.Name]; proposed != nil {
			field.Values, field.Main = nonEmpty(proposed...), true
		}
	}
	return f.show(q)
}

func (f *form) show(q *request) error {
	n := f.network
	page := formPage{form: f, Action: "aendern?" + q.URL.RawQuery, Back: f.next(q, f.At)}
	var marks []document.Passage
	for _, field := range f.Fields {
		if field.Widget == citationWidget {
			passages := q.passages(field.Value())
			field.Quote, marks = quotation(passages), append(marks, passages...)
		}
	}
	if letter, err := n.Letter(q.letterID()); err == nil {
		page.Letter = &letter
	}
	if page.Viewer = q.viewer(marks...); f.New {
		return render(q, "form", installationsTab, page)
	}
	for _, problem := range n.Problems {
		if problem.Entry.Equal(f.At) {
			f.place(problem)
		} else if problem.Entry.File == f.At.File {
			page.Elsewhere = append(page.Elsewhere, option{formLink(problem.Entry), problem.Text})
		}
	}
	if reading := n.ReadingAt(f.At); reading != nil {
		page.Phone = phoneOf(reading)
		f.placeMissingValues(reading)
	}
	if f.key.Entry() == "card" && !f.entry.Get("draft").Empty() {
		f.Errors = append(f.Errors, "Das ist noch ein Entwurf. Wählen Sie unter „Anlagen“ ein Muster, oder markieren Sie hier die Stelle und ergänzen Sie alles Weitere selbst.")
	}
	page.Movable, page.Removable = f.key.Shape == authoring.Entries, len(f.At.Path) > 0 || f.key.Entry() == "route"
	for _, installation := range n.Content.Installations {
		if len(f.At.Path) == 0 && installation.Origin.File == n.Path(f.At.File) {
			page.Card, page.Published = installation.ID.Slug(), n.Published(installation.ID)
		}
	}
	return render(q, "form", installationsTab, page)
}

// next is where the work goes on after an entry's form.
func (f *form) next(q *request, entry work.Address) string {
	reading := f.network.ReadingAt(entry)
	above, _, _ := work.Address{File: entry.File, Path: entry.Path[:max(len(entry.Path)-1, 0)]}.Resolve()
	switch onward := q.FormValue("weiter"); {
	case onward == "gegenlesen" && reading != nil:
		return readingLink(reading)
	case onward == "gegenlesen" || onward == "unterlage":
		return onward
	case onward == "anlagen" || len(entry.Path) == 0 || len(above.Path) == 0 && f.root.Shape != yamledit.Map:
		return "anlagen"
	}
	return formLink(above)
}
