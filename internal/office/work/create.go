package work

import (
	"cmp"
	"os"
	"path/filepath"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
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
