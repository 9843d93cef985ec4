package work

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/pattern"
	"ortskunde/internal/desk/starter"
	"ortskunde/internal/desk/yamledit"
	"ortskunde/internal/textfile"
)

// Facts are what a new network starts with.
type Facts struct{ Name, Operator, State, Title string }

// Create makes a network's folder, which must not exist yet.
func Create(folder string, facts Facts) error {
	return CreateWith(folder, func(staged string) error {
		if err := starter.Frame(staged, card.NetworkID(filepath.Base(folder))); err != nil {
			return err
		}
		n := &Network{Folder: staged}
		raw, err := n.changedNetwork(func(root *yamledit.Node) {
			for _, pair := range [][2]string{{"draft", ""}, {"edition", ""}, {"name", facts.Name}, {"operator", facts.Operator}, {"state", facts.State}} {
				root.Set(pair[0], yamledit.NewText(pair[1]))
			}
			root.Get("document").Set("title", yamledit.NewText(facts.Title))
			root.Get("document").Set("date", yamledit.NewText(card.NotStated))
		})
		if err != nil {
			return err
		}
		return textfile.Write(n.Path(authoring.NetworkFile), raw)
	})
}

// CreateWith makes a folder whole or not at all.
func CreateWith(folder string, fill func(staged string) error) error {
	staged := filepath.Join(filepath.Dir(folder), ".neu-"+filepath.Base(folder))
	defer os.RemoveAll(staged)
	if err := cmp.Or(os.RemoveAll(staged), fill(staged)); err != nil {
		return err
	}
	return os.Rename(staged, folder)
}

// Describe writes a card from a pattern, into a draft or, without its slug, as a new one. It gives the card's id.
func (n *Network) Describe(p pattern.Pattern, draft string, answers pattern.Answers) (card.ID, error) {
	if draft != "" && !n.Drafts[card.NewID(n.Content.Network.ID, draft)] {
		return "", ErrNoEntry
	}
	contact, _ := n.Content.Network.Contact(card.ContactID(answers["contact"]))
	names := pattern.Names{Slug: cmp.Or(draft, n.draftOrFree(answers["name"], "")), ContactLines: Ranges(CitedLines(contact.At))}
	fills := map[string]func(*yamledit.Node, pattern.Answers, pattern.Names) error{names.Slug: p.Fill}
	if p.ID == pattern.LockedSwitch {
		names.DerailerSlug = n.draftOrFree(answers["derailer"], names.Slug)
		fills[names.DerailerSlug] = p.FillDerailer
	}
	files := map[string]*yamledit.File{}
	for slug, fill := range fills {
		name := slug + ".yaml"
		if c := n.Card(slug); c.Installation != nil {
			name = n.name(c.Origin.File)
		}
		file, err := n.Open(name)
		if err == nil {
			err = fill(file.Root, answers, names)
		}
		if files[name] = file; err != nil {
			return "", err
		}
	}
	if note := p.PostenNote(answers); note != nil && len(n.Content.Network.Posten) == 0 {
		file, err := n.Open(authoring.NetworkFile)
		if err != nil {
			return "", err
		}
		file.Root.Set("posten", &yamledit.Node{Shape: yamledit.List, Children: []*yamledit.Node{note}})
		files[authoring.NetworkFile] = file
	}
	return card.NewID(n.Content.Network.ID, names.Slug), n.Save(files)
}

// draftOrFree prefers the inventory's draft of that name, so that no installation stands there twice.
func (n *Network) draftOrFree(name, other string) string {
	i := slices.IndexFunc(n.Content.Installations, func(c *card.Installation) bool { return n.Drafts[c.ID] && strings.EqualFold(c.Name, name) })
	if i >= 0 && n.Content.Installations[i].ID.Slug() != other {
		return n.Content.Installations[i].ID.Slug()
	}
	if n.FreeSlug(name) == other {
		name += " Gleissperre"
	}
	return n.FreeSlug(name)
}
