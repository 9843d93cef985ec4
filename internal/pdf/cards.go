package pdf

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/tag"
	"ortskunde/internal/wording"
)

// detailSize is for what stands under a step's action.
const detailSize = 8.6

// Cards writes the paper fallback: for each network its cards in the given order, then its appendix.
func Cards(w io.Writer, cards []card.Card, job Job) error {
	if len(cards) == 0 {
		return errors.New("there are no cards to print")
	}
	d := blankDocument(CardsKind.title())
	done := 0
	for _, group := range byNetwork(cards, func(c card.Card) *card.Network { return c.Network }) {
		network, first := group[0].Network, len(d.pages)
		index := make([]indexEntry, len(group))
		for i, c := range group {
			index[i] = indexEntry{c.Entry, len(d.pages) + 1}
			if err := d.card(c, job); err != nil {
				return err
			}
			done++
			job.report(done, len(cards))
		}
		pointers := d.appendix(network, groupStanding(group, standingOnCards), index, job)
		for _, p := range d.pages[first:] {
			p.foot += "\n" + pointers
		}
	}
	return d.Write(w)
}

// byNetwork groups in the order of first appearance.
func byNetwork[T any](list []T, networkOf func(T) *card.Network) [][]T {
	var groups [][]T
	place := map[card.NetworkID]int{}
	for _, element := range list {
		id := networkOf(element).ID
		if _, known := place[id]; !known {
			place[id], groups = len(groups), append(groups, nil)
		}
		groups[place[id]] = append(groups[place[id]], element)
	}
	return groups
}

func (d *Document) card(c card.Card, job Job) error {
	code, err := newQRCode(tag.Link{ID: c.ID})
	if err != nil {
		return err
	}
	d.head, d.foot = "", networkFoot(c.Network, groupStanding([]card.Card{c}, approvedInShort), job)
	pages := d.fewestPages(func() {
		d.NewPage()
		d.cardHead(c, code, job)
		d.cardBody(c)
	})
	pages[0].bookmark(c.Name, 0)
	for i, p := range pages {
		// The sheet's number comes first, since a long name is clipped.
		if len(pages) > 1 {
			p.head = dotted(fmt.Sprintf("Blatt %d von %d", i+1, len(pages)), statusMark(c.Status), c.Name)
		}
	}
	return nil
}

func statusMark(status card.Status) string {
	if status == card.InUse {
		return ""
	}
	return strings.ToUpper(status.Label())
}

func (d *Document) cardHead(c card.Card, code qrCode, job Job) {
	const side, quiet = 25.0, 4.0
	p := d.page()
	p.code(code, marginLeft+bodyWidth-side, marginTop-quiet, side)
	box := rect{marginLeft, marginTop - 2, bodyWidth - side - quiet - 2, 60}
	end := p.text(box.x, box.y, black, d.face.fitted(box,
		boldText(titleSize, c.Name),
		plainText(bodySize, dotted(c.Kind.Label(), c.Network.Name, wording.Whereabouts(c.Entry))),
		labelText(smallSize, "Auch", strings.Join(c.Aliases, ", ")),
		boldText(smallSize, unbrokenKey(c)),
	))
	d.y = max(end+2, marginTop+side)
	for _, warning := range []string{statusMark(c.Status), wording.Overdue(c.Network, job.Now)} {
		if warning != "" {
			banner := d.layRow([]float64{1}, cell{boldText(headingSize+3, warning)})
			banner.ground = black
			d.row(banner, nil)
			d.y += 2
		}
	}
}

// unbrokenKey gives the card's standing with the groups of the key's fingerprint kept on one line.
func unbrokenKey(c card.Card) string {
	if c.Approval == nil {
		return wording.Standing(c)
	}
	key := c.Approval.Signer.Short()
	return strings.Replace(wording.Standing(c), key, strings.ReplaceAll(key, " ", "\u00a0"), 1)
}
