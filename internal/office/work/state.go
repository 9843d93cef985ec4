package work

import (
	"encoding/json"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/office/german"
	"ortskunde/internal/textfile"
	"ortskunde/internal/wording/change"
)

const (
	stateFile   = authoring.OfficeFolder + "/stand.json"
	stateFormat = 1
)

// State is what the office remembers beside the network's own files.
type State struct {
	Format int `json:"format"`
	// Role is who approves, never a person.
	Role string `json:"role,omitempty"`
	// CopyName is the name under which the operator's document was dropped in.
	CopyName string `json:"copy_name,omitempty"`
	// OwnSections is set where the office wrote sections.csv, and so may write it again.
	OwnSections bool                                  `json:"own_sections,omitempty"`
	Confirmed   map[change.StatementHash]Confirmation `json:"confirmed"`
	Questions   map[change.StatementKey]string        `json:"questions"`
	// Approved holds the approvals that rest on Confirmed. Any other comes from the desk tool.
	Approved map[card.ID]card.Revision `json:"approved"`
	// Described is by the slugs of the cards that came from a pattern.
	Described map[string]Description `json:"described,omitempty"`
}

// Confirmation is one "Stimmt".
type Confirmation struct {
	Key change.StatementKey `json:"key"`
	// Passage is a hash of the cited words, or empty if the document was not at hand.
	Passage string `json:"passage,omitempty"`
	// Text and Cards tell what is missing, and where, if the statement is deleted.
	Text  string    `json:"text"`
	Cards []card.ID `json:"cards,omitempty"`
	// Lost holds the sentences of the passage that a new edition no longer has.
	Lost string `json:"lost,omitempty"`
	// Answer is the operator's answer to a finding, or why the card omits a value.
	Answer string `json:"answer,omitempty"`
}

func (n *Network) readState() error {
	n.State = State{
		Format: stateFormat, Confirmed: map[change.StatementHash]Confirmation{},
		Questions: map[change.StatementKey]string{}, Approved: map[card.ID]card.Revision{}, Described: map[string]Description{},
	}
	raw, err := n.read(stateFile)
	if err != nil || raw == nil {
		return err
	}
	state := &n.State
	if json.Unmarshal(raw, state) != nil || state.Format != stateFormat || state.Confirmed == nil || state.Questions == nil || state.Approved == nil || state.Described == nil {
		return german.Refusal("Die Datei " + n.Path(stateFile) + " ist beschädigt oder stammt aus einem neueren Programm. " +
			"Holen Sie sie aus Ihrer Sicherung zurück, oder benennen Sie sie um: Dann gelten nur noch die ganz freigegebenen Karten als gelesen.")
	}
	return nil
}

// saveState has the next Refresh read everything again if it fails, so that memory never says more than the disk.
func (n *Network) saveState() error {
	raw, err := json.Marshal(n.State)
	if err == nil {
		err = textfile.Write(n.Path(stateFile), raw)
	}
	if n.noteWritten(stateFile); err != nil {
		n.stamps = nil
	}
	return err
}
