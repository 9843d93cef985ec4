package work

import (
	"cmp"
	"encoding/json"
	"slices"

	"ortskunde/internal/card"
	"ortskunde/internal/crewfile"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/office/german"
	"ortskunde/internal/photo"
	"ortskunde/internal/textfile"
	"ortskunde/internal/wording"
	"ortskunde/internal/wording/change"
)

const (
	inboxFolder = authoring.OfficeFolder + "/posteingang/"
	inboxFile   = inboxFolder + "eintraege.json"
)

// Decision is what the operator made of a crew's entry. It is empty while the entry is open.
type Decision string

// The decisions. A fault is only taken note of.
const (
	Taken    Decision = "übernommen"
	Declined Decision = "abgelehnt"
	Noted    Decision = "zur Kenntnis genommen"
)

// Letter is a crew's entry in the inbox.
type Letter struct {
	crewfile.Entry
	From     string   `json:"from,omitempty"`
	Decision Decision `json:"decision,omitempty"`
}

// Inbox gives every entry, the newest first.
func (n *Network) Inbox() (letters []Letter, err error) {
	raw, err := n.read(inboxFile)
	if err == nil && raw != nil && json.Unmarshal(raw, &letters) != nil {
		err = german.Refusal("Die Datei " + n.Path(inboxFile) + " ist beschädigt. Benennen Sie sie um, und legen Sie die Meldungen noch einmal ab.")
	}
	return letters, err
}

func (n *Network) saveInbox(letters []Letter) error {
	slices.SortStableFunc(letters, func(a, b Letter) int { return b.At.Compare(a.At) })
	raw, err := json.MarshalIndent(letters, "", " ")
	if err != nil {
		return err
	}
	return textfile.Write(n.Path(inboxFile), raw)
}

// PhotoPath is where an entry's photo lies. The id must be valid.
func (n *Network) PhotoPath(id photo.ID) string { return n.Path(inboxFolder + id.FileName()) }

// Receive takes each of a file's entries once, and again only if the crew has changed it. It counts those of other networks.
func (n *Network) Receive(file crewfile.File) (added, foreign int, err error) {
	letters, err := n.Inbox()
	if err != nil {
		return 0, 0, err
	}
	for _, entry := range file.Entries {
		i := slices.IndexFunc(letters, func(l Letter) bool { return l.ID == entry.ID })
		switch {
		case entry.Network != n.Content.Network.ID:
			foreign++
			continue
		case i < 0:
			letters = append(letters, Letter{Entry: entry, From: file.From})
		case entry.At.After(letters[i].At):
			letters[i] = Letter{Entry: entry, From: file.From}
		default:
			continue
		}
		if added++; entry.Photo != "" {
			if err := textfile.Write(n.PhotoPath(entry.Photo), file.Photos[entry.Photo]); err != nil {
				return 0, 0, err
			}
		}
	}
	return added, foreign, n.saveInbox(letters)
}

// Letter finds an entry of the inbox.
func (n *Network) Letter(id crewfile.EntryID) (Letter, error) {
	letters, err := n.Inbox()
	if i := slices.IndexFunc(letters, func(l Letter) bool { return l.ID == id }); i >= 0 {
		return letters[i], nil
	}
	return Letter{}, cmp.Or[error](err, ErrNoEntry)
}

// Decide records a decision. A wrong statement that is taken becomes a question, so that its card loses its approval.
func (n *Network) Decide(letter Letter, decision Decision) error {
	if reading := n.ReadingOf(letter); decision == Taken && reading != nil && (letter.Kind == crewfile.WrongStatement || letter.Kind == crewfile.Missing) {
		if err := n.Ask(reading, wording.Joined(": ", "Meldung aus dem Rangierdienst", letter.Text)); err != nil {
			return err
		}
	}
	letters, err := n.Inbox()
	if err != nil {
		return err
	}
	for i := range letters {
		if letters[i].ID == letter.ID {
			letters[i].Decision = decision
		}
	}
	return n.saveInbox(letters)
}

// ReadingOf gives the statement that an entry is about, or else the head of its card, or nil.
func (n *Network) ReadingOf(letter Letter) (best *Reading) {
	seen, highest := letter.Statement, 0
	shows := func(row wording.Row) bool { return seen.Text != "" && row.Text == seen.Text }
	for _, r := range n.Readings {
		if r.Key.IsQuestion() {
			continue
		}
		onCard := slices.Contains(r.Cards, letter.Card.ID) && r.Sort != change.FindingSort
		atStep := onCard && r.Step != nil && r.Step.ID == letter.Step
		says := slices.ContainsFunc(r.Crew, shows) || slices.ContainsFunc(r.Rows, shows)
		// The best fit is last.
		fits := []bool{
			onCard && r.Sort == change.HeadSort,
			says && r.Group == change.NetworkGroup,
			says && onCard,
			atStep,
			says && onCard && r.Step == nil && r.Sort != change.ProcedureSort,
			atStep && slices.ContainsFunc(r.Rows, shows),
			onCard && r.Sort == change.ControlSort && card.ControlLabel(r.ID) == letter.Control,
			r.Sort == change.ContactSort && card.ContactID(r.ID) == letter.Contact,
			r.Sort == change.RouteSort && letter.Route != "" && card.RouteID(r.ID) == letter.Route,
		}
		for rank, fit := range fits {
			if fit && rank >= highest {
				best, highest = r, rank+1
			}
		}
	}
	return best
}
