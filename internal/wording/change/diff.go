package change

import (
	"cmp"
	"fmt"
	"slices"

	"ortskunde/internal/card"
)

// NoReason stands in where a network drops an id without a redirect, while its tag may still hang.
const NoReason = "Die Karte wurde ohne Angabe eines Grundes entfernt. Vor dem Bedienen oder Befahren beim Betreiber nachfragen."

// Diff tells what a crew can see of the difference between two states of one network. Either may be nil.
// Citations are left out: where a fact stands changes nothing that a crew does.
func Diff(before, after *card.Content) []Change {
	var changes []Change
	switch {
	case before == nil:
		changes = []Change{OfNetwork(after.Network, Added, fmt.Sprintf("Neues Netz, Karten: %d", len(after.Installations)))}
		before = &card.Content{}
	case after == nil:
		changes = []Change{OfNetwork(before.Network, Removed, "Netz entfernt")}
		after = &card.Content{}
	default:
		changes = slices.Concat(
			compare(OfNetwork(after.Network, Changed, ""), describeNetwork(before), describeNetwork(after)),
			approvalChanges(before, after))
	}
	return append(changes, cardChanges(before, after)...)
}

// OfNetwork is a change of a network as a whole.
func OfNetwork(network *card.Network, kind Kind, what string) Change {
	return Change{Subject: Subject(network.ID), Name: network.Name, Kind: kind, What: what}
}

func ofCard(installation *card.Installation, kind Kind, what string) Change {
	return Change{Subject: Subject(installation.ID), Name: installation.Name, Kind: kind, What: what}
}

func cardChanges(before, after *card.Content) []Change {
	var changes []Change
	cards, redirects := after.ByID(), card.RedirectsByID(after.Redirects)
	known := map[card.ID]bool{}
	for _, old := range before.Installations {
		redirect := redirects[old.ID]
		now := cards[cmp.Or(redirect.Now, old.ID)]
		if now == nil {
			changes = append(changes, ofCard(old, Removed, "Karte entfernt. "+cmp.Or(redirect.Reason, NoReason)))
			continue
		}
		known[now.ID] = true
		if now.ID != old.ID {
			renamed := ofCard(now, Renamed, "Kennung (das alte Schild führt hierher)")
			renamed.Old, renamed.New = string(old.ID), string(now.ID)
			changes = append(changes, renamed)
		}
		changes = append(changes, compare(ofCard(now, Changed, ""),
			describeCard(card.Card{Installation: old, Network: before.Network}), describeCard(card.Card{Installation: now, Network: after.Network}))...)
	}
	for _, now := range after.Installations {
		if !known[now.ID] {
			changes = append(changes, ofCard(now, Added, "Neue Karte ("+now.Kind.Label()+")"))
		}
	}
	return append(changes, redirectChanges(before, after)...)
}

// redirectChanges is for the tags of cards that were gone before, and now lead elsewhere or say something else.
func redirectChanges(before, after *card.Content) []Change {
	var changes []Change
	redirects := card.RedirectsByID(after.Redirects)
	for _, old := range before.Redirects {
		if now, kept := redirects[old.Old]; kept && now != old {
			change := OfNetwork(after.Network, Changed, "Altes Schild "+string(old.Old))
			change.Old, change.New = cmp.Or(string(old.Now), old.Reason), cmp.Or(string(now.Now), now.Reason)
			changes = append(changes, change)
		}
	}
	return changes
}

// firstOf keeps the news of a first proof-reading from filling pages with names.
func firstOf(names []string) string {
	const most = 12
	if len(names) <= most+1 {
		return listed(names)
	}
	return fmt.Sprintf("%s und %d weitere Karten", listed(names[:most]), len(names)-most)
}

// approvalChanges are told once for the network: a card that was only approved has not changed.
func approvalChanges(before, after *card.Content) []Change {
	var given, ended []string
	compare := func(name string, had, has *card.Approval) {
		if has != nil && (had == nil || had.Revision != has.Revision || had.Date != has.Date || had.By != has.By) {
			given = append(given, name)
		} else if has == nil && had != nil {
			ended = append(ended, name)
		}
	}
	compare("Regeln und Notfallschritte", before.Network.Approval, after.Network.Approval)
	cards := before.ByID()
	for _, now := range after.Installations {
		var had *card.Approval
		if old := cards[now.ID]; old != nil {
			had = old.Approval
		}
		compare(now.Name, had, now.Approval)
	}
	var changes []Change
	if len(given) > 0 {
		changes = append(changes, OfNetwork(after.Network, Changed, "Vom Betreiber freigegeben: "+firstOf(given)))
	}
	if len(ended) > 0 {
		changes = append(changes, OfNetwork(after.Network, Changed, "Nicht mehr freigegeben: "+listed(ended)))
	}
	return changes
}
