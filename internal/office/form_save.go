package office

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/yamledit"
	"ortskunde/internal/office/german"
	"ortskunde/internal/office/work"
	"ortskunde/internal/textfile"
)

const errChangedMeanwhile = german.Refusal("Dieser Eintrag wurde inzwischen anderswo geändert, deshalb ist nichts gespeichert. " +
	"Ihre Eingaben stehen noch da: Prüfen Sie sie, und speichern Sie noch einmal.")

func saveForm(q *request) error {
	f, err := newForm(q)
	if err != nil {
		return err
	}
	fresh, action := f.New || q.PostFormValue("siegel") == f.Seal, q.PostFormValue("tun")
	whole := f.take(q, fresh)
	if !fresh {
		return q.again(errChangedMeanwhile, f.show)
	}
	if !whole && action != "loeschen" {
		return q.again(german.Refusal("Es fehlt noch etwas, deshalb ist nichts gespeichert."), f.show)
	}
	saved, files := f.apply(action)
	problemsBefore := len(f.network.Problems)
	if err := f.network.Save(files); err != nil {
		return q.again(err, f.show)
	}
	q.network.notice = notice{"Gespeichert.", true}
	reading := f.network.ReadingAt(saved)
	switch onward := []string{"weiter", q.FormValue("weiter")}; {
	case action == "loeschen":
		q.network.notice.Text = "Gelöscht."
	case len(f.network.ProblemsAt(saved)) > 0 || reading != nil && reading.Result.Verdict == document.ValuesDiffer:
		q.network.notice.Text = "Gespeichert, aber noch nicht in Ordnung. Was fehlt, steht rot dabei."
		return q.goTo(formLink(saved, onward...))
	}
	if len(f.network.Problems) > problemsBefore {
		q.network.notice.Text += " Dadurch passt ein anderer Eintrag nicht mehr. Er steht unter „Anlagen“ bei „Noch zu beheben“."
	}
	return q.goTo(f.next(q, saved))
}

// take puts what was typed into the fields. A field that was not touched keeps the file's value, however new that is.
func (f *form) take(q *request, fresh bool) (whole bool) {
	whole = true
	for _, field := range f.Fields {
		shown, sent := q.PostForm["war."+field.Name]
		if !sent {
			continue
		}
		before := strings.ReplaceAll(shown[0], "\r\n", "\n")
		if !fresh && before != field.Original() {
			field.Errors, field.Main = []string{"Inzwischen steht hier: " + cmp.Or(field.Original(), "nichts")}, true
		}
		if typed := field.typed(q.PostForm); strings.Join(typed, "\n") != before {
			field.Values, field.Main = typed, true
		}
		if field.Required && len(field.Values) == 0 || slices.Contains(field.Values, "") {
			field.Errors, whole = append(field.Errors, "Bitte ausfüllen."), false
		}
	}
	if text := cmp.Or(f.field("text"), f.field("value")); text != nil && text.Value() != "" && text.Value() == text.Original() && f.choiceChanged() {
		text.Errors, text.Main, whole = append(text.Errors, "Die Auswahl ist neu, der Text noch der alte. Schreiben Sie ihn passend neu, und prüfen Sie die Art."), true, false
	}
	if name := f.field(nameField); name != nil && name.Value() != name.Original() && slices.ContainsFunc(f.list().Items(), func(n *yamledit.Node) bool { return n.Key == name.Value() }) {
		name.Errors, whole = append(name.Errors, "Diese Bezeichnung gibt es schon. Wählen Sie eine andere."), false
	}
	return whole
}

// choiceChanged is about values that the text says again in its own words, so that it could now say the opposite.
func (f *form) choiceChanged() bool {
	return slices.ContainsFunc([]string{"parking", "normal_position", "securing"}, func(key string) bool {
		choice := f.field(key)
		return choice != nil && choice.Original() != "" && choice.Value() != "" && choice.Value() != choice.Original()
	})
}

// list is the node that holds the entry, or is to hold it. It may be nil.
func (f *form) list() *yamledit.Node {
	if f.New {
		return f.root.At(f.At.Path...)
	}
	return f.root.At(f.At.Path[:max(len(f.At.Path)-1, 0)]...)
}

// apply changes the file, and gives the entry's address afterwards.
func (f *form) apply(action string) (work.Address, map[string]*yamledit.File) {
	if action == "loeschen" && !f.New {
		f.remove()
		return f.At, map[string]*yamledit.File{f.At.File: f.file}
	}
	twin := f.twinOfPicture()
	if f.write(); twin != nil && f.entry.Get("see") != nil {
		twin.Set("see", f.field("see").node())
	}
	saved := f.At
	switch list := f.list(); {
	case f.New && f.key.Shape == authoring.OneEntry:
		saved.File, f.file.Root = f.newFileName(), f.entry
	case f.New:
		saved = f.insert()
	case len(f.At.Path) > 0:
		i := slices.Index(list.Children, f.entry)
		to := min(max(i+map[string]int{"hoch": -1, "runter": 1}[action], 0), len(list.Children)-1)
		list.Children[i], list.Children[to] = list.Children[to], list.Children[i]
		saved.Path = slices.Concat(f.At.Path[:len(f.At.Path)-1], []string{list.Step(to)})
	}
	files := map[string]*yamledit.File{saved.File: f.file}
	// A network's first contact is the one who takes faults, until another is chosen.
	if f.New && f.key.Entry() == "contact" && f.At.File == authoring.NetworkFile && f.root.Get("report_to").Empty() {
		f.root.Set("report_to", yamledit.NewList(f.entry.Key))
	}
	return saved, files
}

// twinOfPicture gives the proof of the step that is edited, or the step of the proof, since the two must show the same.
// It is nil where a third entry has that picture too: only the operator knows which of them is meant.
func (f *form) twinOfPicture() *yamledit.Node {
	see := f.field("see")
	if f.New || see == nil || slices.Equal(see.Values, see.Was) {
		return nil
	}
	entries := slices.Clone(f.root.Get("secured_when").Items())
	for _, procedure := range f.root.Get("procedures").Items() {
		entries = append(entries, slices.DeleteFunc(slices.Clone(procedure.Get("steps").Items()), func(step *yamledit.Node) bool { return step.Get("secures").Empty() })...)
	}
	entries = slices.DeleteFunc(entries, func(entry *yamledit.Node) bool {
		other := field{Widget: pairsWidget}
		other.read(entry.Get("see"))
		return !slices.Equal(other.Values, see.Was)
	})
	if i := slices.Index(entries, f.entry); len(entries) == 2 && i >= 0 && entries[0].Get("id") == nil && entries[1].Get("id") != nil {
		return entries[1-i]
	}
	return nil
}

func (f *form) remove() {
	if len(f.At.Path) == 0 && f.key.Entry() == "route" {
		f.root.Children = nil
	}
	for depth := len(f.At.Path); depth > 0; depth-- {
		above := f.root.At(f.At.Path[:depth-1]...)
		if above.Remove(f.root.At(f.At.Path[:depth]...)); !above.Empty() {
			return
		}
	}
}

// write leaves the lines of every field that has not changed.
func (f *form) write() {
	for _, field := range f.Fields {
		value, keys := field.node(), strings.Split(field.Name, ".")
		changed := !slices.Equal(field.Values, field.Was)
		for _, key := range typedValues {
			if number := f.field(key); number != nil && (field.Name == "text" || field.Name == "value") {
				changed = changed || number.Value() != number.Original()
				if number.Value() != "" {
					value.Text = withPlaceholder(withPlaceholder(value.Text, key, number.Value()), key, number.Original())
				}
			}
		}
		switch {
		case !changed || field.Name == afterField:
		case field.Name == nameField:
			f.entry.Key = field.Value()
		case len(keys) == 1:
			f.entry.Set(field.Name, value)
		default:
			inner := f.entry.Ensure(keys[0], yamledit.Map)
			if inner.Set(keys[1], value); inner.Empty() {
				f.entry.Remove(inner)
			}
		}
	}
	if !f.entry.Get("draft").Empty() && (f.key.Entry() != "card" || !f.entry.Get("at").Empty()) {
		f.entry.Set("draft", nil)
	}
	if f.field("id") != nil && f.entry.Get("id").Empty() {
		id := yamledit.NewText(work.Unique(summaryOf(f.entry), f.idIsTaken))
		id.Key = "id"
		f.entry.Children = slices.Insert(f.entry.Children, 0, id)
	}
}

// idIsTaken looks through the whole file, since a step must not be called as a procedure is.
func (f *form) idIsTaken(id string) bool {
	var has func(node *yamledit.Node) bool
	has = func(node *yamledit.Node) bool {
		return node.Key == "id" && node.Text == id || slices.ContainsFunc(node.Children, has)
	}
	elsewhere := slices.Concat(f.picks("findings"), f.picks("rules"), f.picks("stretches"), f.picks("contacts"), []option{{Value: "end"}})
	return has(f.root) || f.list().Get(id) != nil && f.list().Shape == yamledit.Map || slices.ContainsFunc(elsewhere, func(o option) bool { return o.Value == id })
}

func (f *form) insert() work.Address {
	shape := yamledit.List
	if f.key.Shape == authoring.NamedEntries {
		shape, f.entry.Key = yamledit.Map, cmp.Or(f.entry.Key, work.Unique(summaryOf(f.entry), f.idIsTaken))
	}
	list := f.root
	for _, step := range f.At.Path {
		if _, err := strconv.Atoi(step); err == nil && list.Get(step) != nil {
			list = list.Get(step)
		} else {
			list = list.Ensure(step, yamledit.Map)
		}
	}
	at := len(list.Children)
	if after := f.field(afterField); after != nil {
		chosen, _ := strconv.Atoi(after.Value())
		at = min(max(chosen, 0), at)
	}
	list.Shape, list.Children = shape, slices.Insert(list.Children, at, f.entry)
	return f.At.Down(list.Step(at))
}

func (f *form) newFileName() string {
	folder, _ := path.Split(f.At.File)
	if folder == "" {
		return f.network.FreeSlug(f.entry.Value("name")) + ".yaml"
	}
	return folder + work.Unique(f.entry.Value("name"), func(slug string) bool { return textfile.Exists(f.network.Path(folder + slug + ".yaml")) }) + ".yaml"
}

func undo(q *request) error {
	if err := q.network.Undo(); err != nil {
		return err
	}
	q.tell("Die letzte Änderung ist zurückgenommen.")
	return q.goTo("anlagen")
}
