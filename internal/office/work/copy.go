package work

import (
	"cmp"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/authoring"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/edition"
	"ortskunde/internal/office/german"
	"ortskunde/internal/textfile"
	"ortskunde/internal/wording/change"
)

// copyFile has no extension, since it is a PDF or a text.
const copyFile = authoring.OfficeFolder + "/unterlage"

// openCopy falls back on the text that the folder holds, for a network that was made with the desk tool.
func (n *Network) openCopy(stamp string) {
	pinned, path := n.Content.Network.Document, n.Path(copyFile)
	if stamp == "" && pinned.File != "" {
		path = n.Path(authoring.SourcesFolder + "/" + pinned.File)
		stamp = stampOf(path)
	}
	if stamp != n.openedAs {
		n.Close()
		if n.openedAs, n.CopyError = stamp, nil; stamp != "" {
			n.opened, n.CopyError = document.Open(path)
		}
	}
	if n.opened == nil || n.Copy != nil && n.matched == pinned.SHA256 {
		return
	}
	var hashes document.Hashes
	n.Copy, n.matched = nil, pinned.SHA256
	if hashes, n.CopyError = document.HashesIn(n.Folder, pinned); n.CopyError == nil {
		n.Copy = n.opened.Match(hashes)
	}
}

// CopyVersion changes with the document, so that a browser may keep its pages.
func (n *Network) CopyVersion() string { return cite.Hash([]byte(n.openedAs))[:12] }

// TakeCopy keeps the operator's document. A network that has no text, or its own, cites this one from now on.
func (n *Network) TakeCopy(name string, raw []byte, date card.Date) error {
	const leastShare = 0.3
	opened, err := document.Read(name, raw)
	if err != nil {
		return err
	}
	pinned := n.Content.Network.Document
	own := n.State.OwnSections || pinned.SHA256 == ""
	if own {
		err = opened.BreakAtSentences()
	}
	if err == nil && pinned.SHA256 != "" {
		var hashes document.Hashes
		hashes, err = document.HashesIn(n.Folder, pinned)
		if cites := len(cite.CardedLines(n.Content)) > 0; err == nil && cites && opened.Match(hashes).Share() < leastShare {
			err = german.Refusal("„" + name + "“ ist wohl eine andere Unterlage: Vom Text, auf den die Karten verweisen, steht kaum etwas darin. Erwartet wird „" + pinned.Title + "“.")
		}
	}
	if err == nil {
		err = textfile.Write(n.Path(copyFile), raw)
	}
	if err != nil {
		_ = opened.Close() // it was only read
		return err
	}
	n.Close()
	n.opened, n.openedAs, n.State.CopyName = opened, stampOf(n.Path(copyFile)), name
	n.State.OwnSections = own
	earlier := n.Readings
	if err := cmp.Or(n.saveState(), n.Refresh(), n.noteLostSentences(earlier)); err != nil {
		return err
	}
	if pinned.SHA256 == cite.Hash(opened.Raw) && date == "" || pinned.SHA256 != "" && !n.OwnsText {
		return nil
	}
	return n.AdoptCopy(date)
}

// noteLostSentences keeps what a changed passage used to say, since the old document is gone by the time it is read again.
func (n *Network) noteLostSentences(earlier []*Reading) error {
	before := map[change.StatementHash]*Reading{}
	for _, reading := range earlier {
		before[reading.Hash] = reading
	}
	for _, reading := range n.Readings {
		if was := before[reading.Hash]; reading.Standing == PassageChanged && was != nil && was.Standing == Confirmed {
			confirmation := n.State.Confirmed[reading.Hash]
			lost := slices.DeleteFunc(cite.Sentences(was.citedText()), func(sentence string) bool { return strings.Contains(reading.citedText(), sentence) })
			confirmation.Lost = strings.Join(lost, " ")
			n.State.Confirmed[reading.Hash] = confirmation
		}
	}
	return n.saveState()
}

// AdoptCopy moves every citation to the operator's document, so that all its words can be cited.
func (n *Network) AdoptCopy(date card.Date) error {
	if n.opened == nil {
		return document.NoText
	}
	files, err := edition.Adopt(n.Folder, n.State.CopyName, n.opened, date)
	if err != nil {
		return err
	}
	if n.State.OwnSections {
		files[authoring.SectionsFile] = edition.Sections(n.opened.Lines())
	}
	// Other line breaks give a passage a few words more at its ends, which is no reason to read it again.
	// Nor is a duty that such words bring into a second passage.
	held, open := map[change.StatementHash]bool{}, map[string]bool{}
	for _, reading := range n.Readings {
		if held[reading.Hash] = reading.Standing == Confirmed; reading.Duty != nil && !held[reading.Hash] {
			open[reading.Duty.Text] = true
		}
	}
	for _, duty := range n.Duties {
		open[duty.Text] = true
	}
	if err := n.replace(files); err != nil {
		return err
	}
	n.undo = nil
	for _, reading := range n.Readings {
		if confirmation := n.State.Confirmed[reading.Hash]; held[reading.Hash] {
			confirmation.Passage = reading.passage
			n.State.Confirmed[reading.Hash] = confirmation
		} else if reading.Duty != nil && !open[reading.Duty.Text] {
			n.State.Confirmed[reading.Hash] = reading.confirmation("")
		}
	}
	return n.judgeAndSave()
}

// Waive records why a duty of the document stands on no card.
func (n *Network) Waive(duty document.Duty, reason string) error {
	if textfile.Tidy(reason) == "" {
		return german.Refusal("Der Grund fehlt. Schreiben Sie, warum das die Rangierer nicht betrifft.")
	}
	lines, err := n.LinesOf(duty)
	if err == nil {
		err = authoring.AddRow(n.Path("waivers/buero.csv"), []string{"lines", "reason"}, lines, reason)
	}
	return cmp.Or(err, n.Refresh())
}

// LinesOf gives a duty's citation.
func (n *Network) LinesOf(duty document.Duty) (string, error) {
	if len(duty.Boxes) == 0 {
		return "", document.NotCitable
	}
	first, last := duty.Boxes[0], duty.Boxes[len(duty.Boxes)-1]
	ranges, err := n.Copy.Mark(
		document.Point{Page: first.Page, X: first.Left, Y: (first.Top + first.Bottom) / 2},
		document.Point{Page: last.Page, X: last.Right, Y: (last.Top + last.Bottom) / 2})
	return Ranges(ranges), err
}

// Ranges writes lines as the files cite them.
func Ranges(ranges []card.Lines) string {
	texts := make([]string, len(ranges))
	for i, lines := range ranges {
		texts[i] = lines.String()
	}
	return strings.Join(texts, ", ")
}

// CitedLines gives the ranges of citations.
func CitedLines(citations []card.Citation) (ranges []card.Lines) {
	for _, citation := range citations {
		ranges = append(ranges, citation.Lines)
	}
	return ranges
}

// OpenDuties counts the duties that no card covers and nobody has waived.
func (n *Network) OpenDuties() (count int) {
	for _, duty := range n.Duties {
		if duty.Waiver == "" {
			count++
		}
	}
	return count
}
