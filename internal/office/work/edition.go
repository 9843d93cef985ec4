package work

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"aead.dev/minisign"

	"ortskunde/data"
	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/publish"
	"ortskunde/internal/desk/yamledit"
	"ortskunde/internal/office/german"
	"ortskunde/internal/pack"
	"ortskunde/internal/pdf"
	"ortskunde/internal/snapshot"
	"ortskunde/internal/textfile"
	"ortskunde/internal/wording/change"
)

// The files of a published edition, beside its pack.
const (
	CardsFile  = "karten.pdf"
	SignsFile  = "schilder.pdf"
	NoticeFile = "aushang.pdf"
	KeyFile    = "betrieb.pub"
)

const editionPrefix = "ausgabe-"

// EditionFolder is where an edition's files lie in the network's folder.
func EditionFolder(edition card.Edition) string {
	return fmt.Sprintf("%s/%s%d/", authoring.OfficeFolder, editionPrefix, edition)
}

// PackFile is the name of an edition's pack.
func (n *Network) PackFile(edition card.Edition) string {
	return fmt.Sprintf("%s-%d.okpack", n.Content.Network.ID, edition)
}

// Editions gives those that the office has published, the newest first.
func (n *Network) Editions() (editions []card.Edition) {
	entries, _ := os.ReadDir(n.Path(authoring.OfficeFolder)) // a network need have none
	for _, entry := range entries {
		if number, err := strconv.Atoi(strings.TrimPrefix(entry.Name(), editionPrefix)); err == nil && entry.IsDir() {
			editions = append(editions, card.Edition(number))
		}
	}
	slices.SortFunc(editions, func(a, b card.Edition) int { return cmp.Compare(b, a) })
	return editions
}

// NextEdition lies above every one that may have been packed, here or by the desk tool.
func (n *Network) NextEdition() card.Edition {
	return slices.Max(append(n.Editions(), n.Content.Network.Edition)) + 1
}

// lastPacked is nil before the first edition.
func (n *Network) lastPacked() (*card.Content, error) {
	editions := n.Editions()
	if len(editions) == 0 {
		return nil, nil
	}
	path := n.Path(EditionFolder(editions[0]) + n.PackFile(editions[0]))
	last, err := pack.ReadFile(path)
	if err != nil {
		return nil, german.Refusal("Das letzte Paket, " + path + ", fehlt oder ist beschädigt. Holen Sie es aus der Sicherung, oder verschieben Sie seinen Ordner.")
	}
	return contentOf(last)
}

func contentOf(made *pack.Pack) (*card.Content, error) {
	opened, err := made.Open(made.OwnKey())
	if err != nil {
		return nil, err
	}
	return opened.Whole, opened.Close()
}

// Changes tells what crews will read as new: since the last edition, or else since the cards that the app ships.
func (n *Network) Changes() ([]string, error) {
	before, err := n.lastPacked()
	if err != nil {
		return nil, err
	}
	if before == nil {
		shipped, err := snapshot.Open(data.Snapshot)
		if err != nil {
			return nil, err
		}
		defer shipped.Close()
		before, _ = shipped.Content(n.Content.Network.ID) // an operator's own network is not among them
	}
	var texts []string
	for _, changed := range change.Diff(before, n.asSigned()) {
		texts = append(texts, changed.Text())
	}
	return texts, nil
}

// asSigned gives the cards with their standing approvals, as a phone will read them from the pack.
func (n *Network) asSigned() *card.Content {
	approvals := map[card.ID]*card.Approval{}
	for _, approval := range n.Content.StandingApprovals() {
		approvals[approval.Card] = &approval
	}
	content, network := *n.Content, *n.Content.Network
	network.Approval, content.Network, content.Installations = approvals[network.Approvable().ID], &network, nil
	for _, installation := range n.Content.Installations {
		signed := *installation
		signed.Approval = approvals[signed.ID]
		content.Installations = append(content.Installations, &signed)
	}
	return &content
}

// Differing gives the statements with a value that their passage does not show.
func (n *Network) Differing() []*Reading {
	return slices.DeleteFunc(slices.Clone(n.Readings), func(r *Reading) bool { return r.Result.Verdict != document.ValuesDiffer })
}

// Omitting gives the cards' last statements where a value of the document is missing, and nobody has said why.
func (n *Network) Omitting() []*Reading {
	return slices.DeleteFunc(slices.Clone(n.Readings), func(r *Reading) bool { return len(r.Result.Omitted) == 0 || r.Standing == Confirmed })
}

// Ready reports whether the network passes all that the desk tool asks of a pack. Like it, this minds what the cards leave out
// only where the folder holds the text that the cards cite.
func (n *Network) Ready() bool {
	return len(n.Content.Installations) > 0 && len(n.Problems)+len(n.Drafts)+len(n.Differing()) == 0 && (!n.OwnsText || n.OpenDuties()+len(n.Omitting()) == 0)
}

// Keys are the network's signing keys.
func (n *Network) Keys() publish.KeyFiles {
	return publish.KeyFilesAt(n.Path(authoring.OfficeFolder + "/" + KeyFile))
}

// secret makes the pair of keys if the network has none yet.
func (n *Network) secret(passphrase string) (minisign.PrivateKey, error) {
	keys, id, ask := n.Keys(), n.Content.Network.ID, func() (string, error) { return passphrase, nil }
	if textfile.Exists(keys.Secret) {
		return publish.Unlock(keys.Secret, id, ask)
	}
	if err := os.MkdirAll(n.Path(authoring.OfficeFolder), 0o755); err != nil {
		return minisign.PrivateKey{}, err
	}
	_, secret, err := keys.Create([]card.NetworkID{id}, ask)
	return secret, err
}

// Release is what an operator decides when publishing.
type Release struct {
	// ValidFrom is empty for at once.
	ValidFrom  card.Date
	Quote      bool
	Passphrase string
}

// Publish writes the next edition's files, all or none.
func (n *Network) Publish(release Release) error {
	switch {
	case !n.Ready():
		return german.Refusal("Die Prüfung ist nicht bestanden, deshalb wurde nichts veröffentlicht.")
	case n.Content.Network.Format < authoring.Format && (release.Quote || release.ValidFrom != ""):
		return ErrFormat1
	case release.Quote && n.Copy == nil:
		return german.Refusal("Für den Wortlaut im Paket fehlt Ihr PDF. Legen Sie es unter „Unterlage“ ab.")
	}
	content, network := *n.Content, *n.Content.Network
	network.Edition, network.ValidFrom, network.Quoting = n.NextEdition(), release.ValidFrom, release.Quote
	content.Network = &network
	secret, err := n.secret(release.Passphrase)
	if err != nil {
		return err
	}
	publish.Quote(&content, n.Copy)
	packed, made, err := publish.Sign(&content, secret)
	if err != nil {
		return err
	}
	files, err := n.printouts(made)
	if err != nil {
		return err
	}
	files[EditionFolder(network.Edition)+n.PackFile(network.Edition)] = packed
	files[authoring.NetworkFile], err = n.changedNetwork(func(root *yamledit.Node) {
		root.Set("edition", yamledit.NewText(fmt.Sprint(network.Edition)))
		root.Set("valid_from", yamledit.NewText(string(release.ValidFrom)))
		root.Set("quote", yamledit.NewText(map[bool]string{true: "true"}[release.Quote]))
	})
	if err == nil {
		err = authoring.Publish(n.Folder, authoring.Unlisted(n.Folder, n.Content))
	}
	if err == nil {
		err = n.replace(files)
	}
	n.undo = nil
	return err
}

// printouts come from the pack, read back as a phone reads it, so that paper and phones agree.
func (n *Network) printouts(made *pack.Pack) (map[string][]byte, error) {
	now, errNow := contentOf(made)
	before, errBefore := n.lastPacked()
	changes, errChanges := n.Changes()
	if err := cmp.Or(errNow, errBefore, errChanges); err != nil {
		return nil, err
	}
	cards, signs := changedSince(before, now)
	if len(changes) == 0 {
		changes = []string{"An den Karten hat sich nichts geändert."}
	}
	key, job := made.OwnKey().File(), pdf.Job{Now: time.Now()}
	writers := map[string]func(io.Writer) error{NoticeFile: func(w io.Writer) error {
		return pdf.WriteNotice(w, pdf.Notice{Network: now.Network, Pack: n.PackFile(made.Edition), Key: string(key), Fingerprint: made.Signer(), Changes: changes})
	}}
	if len(cards) > 0 {
		writers[CardsFile] = func(w io.Writer) error { return pdf.Cards(w, cards, job) }
	}
	if len(signs) > 0 {
		writers[SignsFile] = func(w io.Writer) error { return pdf.Signs(w, signs, pdf.PostSign, job) }
	}
	files := map[string][]byte{EditionFolder(made.Edition) + KeyFile: key}
	for name, write := range writers {
		var file bytes.Buffer
		if err := write(&file); err != nil {
			return nil, err
		}
		files[EditionFolder(made.Edition)+name] = file.Bytes()
	}
	return files, nil
}

// changedSince gives the paper cards and signs to print. The network's rules stand behind the cards, so a change there prints them all.
func changedSince(before, now *card.Content) (cards []card.Card, signs []pdf.Sign) {
	old, all := map[card.ID]*card.Installation{}, before == nil
	if before != nil {
		old, all = before.ByID(), before.Network.Approvable() != now.Network.Approvable()
	}
	for _, installation := range now.Installations {
		c, was := card.Card{Installation: installation, Network: now.Network}, old[installation.ID]
		if all || was == nil || was.Revision != c.Revision || (was.Approval == nil) != (installation.Approval == nil) {
			cards = append(cards, c)
		}
		if was == nil || was.Name != c.Name {
			signs = append(signs, pdf.Sign{Card: c})
		}
	}
	return cards, signs
}

// PrintAll writes every paper card, or every sign, of the last edition.
func (n *Network) PrintAll(w io.Writer, file string) error {
	last, err := n.lastPacked()
	if last == nil {
		return cmp.Or[error](err, german.Refusal("Karten und Schilder gibt es nach dem ersten Veröffentlichen."))
	}
	cards, signs := changedSince(nil, last)
	if file == SignsFile {
		return pdf.Signs(w, signs, pdf.PostSign, pdf.Job{Now: time.Now()})
	}
	return pdf.Cards(w, cards, pdf.Job{Now: time.Now()})
}
