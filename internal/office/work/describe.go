package work

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/pattern"
	"ortskunde/internal/desk/yamledit"
)

// Description is how a card came from a pattern, so that an answer can be corrected.
type Description struct {
	Pattern  pattern.ID      `json:"pattern"`
	Answers  pattern.Answers `json:"answers"`
	Derailer string          `json:"derailer,omitempty"`
	// Before has each card's file as it was, a draft or nothing, and After the hash of what the pattern made of it.
	Before map[string]string `json:"before"`
	After  map[string]string `json:"after"`
}

// DescriptionOf gives none once the card has been changed in any other way, which the pattern would undo.
func (n *Network) DescriptionOf(slug string) (Description, bool) {
	d, known := n.State.Described[slug]
	for name, hash := range d.After {
		if now, _ := n.read(name); cite.Hash(now) != hash {
			return Description{}, false
		}
	}
	return d, known
}

// Describe writes a card from a pattern: into a draft, over a card that has its Description, or without a slug as a new one.
func (n *Network) Describe(p pattern.Pattern, slug string, answers pattern.Answers) (card.ID, Description, error) {
	earlier, again := n.DescriptionOf(slug)
	if slug != "" && !n.Drafts[card.NewID(n.Content.Network.ID, slug)] && (!again || earlier.Pattern != p.ID) {
		return "", Description{}, ErrNoEntry
	}
	contact, _ := n.Content.Network.Contact(card.ContactID(answers["contact"]))
	names := pattern.Names{Slug: cmp.Or(slug, n.draftOrFree(answers["name"], "")), ContactLines: Ranges(CitedLines(contact.At))}
	fills := map[string]func(*yamledit.Node, pattern.Answers, pattern.Names) error{names.Slug: p.Fill}
	if p.ID == pattern.LockedSwitch {
		names.DerailerSlug = cmp.Or(earlier.Derailer, n.draftOrFree(answers["derailer"], names.Slug))
		fills[names.DerailerSlug] = p.FillDerailer
	}
	d := Description{p.ID, answers, names.DerailerSlug, map[string]string{}, map[string]string{}}
	maps.Copy(d.Before, earlier.Before)
	files := map[string][]byte{}
	for slug, fill := range fills {
		name := slug + ".yaml"
		if c := n.Card(slug); c.Installation != nil {
			name = n.name(c.Origin.File)
		}
		if !again {
			raw, err := n.read(name)
			if d.Before[name] = string(raw); err != nil {
				return "", d, err
			}
		}
		file, err := yamledit.Parse([]byte(d.Before[name]))
		if err == nil {
			err = fill(file.Root, answers, names)
		}
		if err == nil {
			files[name], err = file.Bytes()
		}
		if d.After[name] = cite.Hash(files[name]); err != nil {
			return "", d, err
		}
	}
	if note := p.PostenNote(answers); note != nil && len(n.Content.Network.Posten) == 0 {
		var err error
		files[authoring.NetworkFile], err = n.changedNetwork(func(root *yamledit.Node) {
			root.Set("posten", &yamledit.Node{Shape: yamledit.List, Children: []*yamledit.Node{note}})
		})
		if err != nil {
			return "", d, err
		}
	}
	return card.NewID(n.Content.Network.ID, names.Slug), d, n.replace(files)
}

// KeepDescription is for a card that stays as Describe has written it.
func (n *Network) KeepDescription(id card.ID, d Description) error {
	n.State.Described[id.Slug()] = d
	return n.saveState()
}

// HasNamesake reports whether another card, which is no draft, has this name and place, so that nobody could tell them apart.
func (n *Network) HasNamesake(name, place, own string) bool {
	return slices.ContainsFunc(n.Content.Installations, func(c *card.Installation) bool {
		return !n.Drafts[c.ID] && c.ID.Slug() != own && strings.EqualFold(c.Name, name) && (c.Place == place || place == "")
	})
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
