package change

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

func cardOccurrences(c card.Card, cards map[card.ID]*card.Installation) []occurrence {
	w := cardWords{words{c.Network}, c.Installation}
	head := append(w.head(), text("Übliche Störung", usualFault(c.Installation)))
	head[0].name = ""
	all := slices.Concat(
		[]occurrence{newOccurrence(HeadSort, entry{title: "Name und Lage", fields: head}, c.Cited)},
		each(c.Facts, func(f card.Fact) occurrence {
			return newOccurrence(FactSort, w.fact(f), f.Cited).readAs(wording.FactRow(f))
		}),
		each(slices.DeleteFunc(slices.Clone(c.Restrictions), func(r card.Restriction) bool { return r.Shared != "" }), func(r card.Restriction) occurrence {
			e := w.restriction(r)
			e.fields = append(e.fields, text("Art", e.title))
			return newOccurrence(RuleSort, e, r.Cited).readAs(wording.RuleOn(c.Installation, r))
		}),
		each(c.Neighbours, func(n card.Neighbour) occurrence {
			return newOccurrence(NeighbourSort, describeNeighbour(asWritten(n, c.Installation, cards[n.ID])), n.Cited)
		}),
		each(c.Controls, func(control card.Control) occurrence {
			return newOccurrence(ControlSort, describeControl(control), control.Cited).readAs(wording.Control(c.Installation, control))
		}),
		each(c.Keys, func(k card.KeyNote) occurrence { return newOccurrence(KeySort, describeKey(k), k.Cited) }),
		each(c.Indicators, func(i card.Indicator) occurrence { return newOccurrence(IndicatorSort, describeIndicator(i), i.Cited) }),
		each(c.SecuredWhen, func(p card.Proof) occurrence { return newOccurrence(ProofSort, describeProof(p), p.Cited) }),
		each(c.Preconditions, func(p card.Precondition) occurrence {
			return newOccurrence(PreconditionSort, describePrecondition(p), p.Cited)
		}),
		each(c.Items, func(item card.Item) occurrence {
			home := w
			if other := cards[item.Installation.ID]; other != nil {
				home.card = other
			}
			return newOccurrence(ItemSort, home.item(item), item.Cited)
		}),
		each(c.Pictures, func(p card.Picture) occurrence { return newOccurrence(PictureSort, describePicture(p)).at(c.Origin) }),
	)
	if note := c.NeedsNoSecuring; note != nil {
		all = append(all, newOccurrence(UnguardedSort, w.unguarded(*note), note.Cited))
	}
	for _, procedure := range c.Procedures {
		all = append(all, w.procedureOccurrences(procedure)...)
	}
	for i := range all {
		o := &all[i]
		o.Card, o.Group, o.Cards, o.owner = c, c.Name, []card.ID{c.ID}, c.ID.Slug()
		if o.Sort == ItemSort || o.Sort == NeighbourSort {
			o.ID = card.ID(o.ID).Slug()
		}
		if o.borrowed = o.Origin.File != c.Origin.File; o.borrowed {
			o.owner = strings.TrimSuffix(filepath.Base(o.Origin.File), filepath.Ext(o.Origin.File))
		}
	}
	return all
}

func usualFault(installation *card.Installation) string {
	if faults := installation.ProceduresOf(card.FaultProcedure); len(faults) > 1 {
		return faults[0].Title
	}
	return ""
}

// asWritten turns round a neighbour that a card only has because the other card names it.
func asWritten(n card.Neighbour, own, other *card.Installation) card.Neighbour {
	if other != nil && n.Origin.File != own.Origin.File {
		if i := slices.IndexFunc(other.Neighbours, func(back card.Neighbour) bool { return back.ID == own.ID && back.Origin == n.Origin }); i >= 0 {
			return other.Neighbours[i]
		}
	}
	return n
}

func (w cardWords) procedureOccurrences(p card.Procedure) []occurrence {
	// A template's steps then read the same on all its cards.
	ownName := func(e entry) entry {
		for i, f := range e.fields {
			if p.Home == "" && w.card.JointWith.ID == "" && f.target == string(w.card.ID) && p.Origin.File != w.card.Origin.File {
				e.fields[i].value = "diese Anlage"
			}
		}
		return e
	}
	first := p.Steps[0]
	// A procedure cites nothing itself, so it stands beside the passage of its first step.
	head := newOccurrence(ProcedureSort, ownName(w.procedure(p)), card.Cited{At: slices.Clone(first.At), Origin: p.Origin})
	all := []occurrence{head}
	for i := range p.Steps {
		step := &p.Steps[i]
		cited := append([]card.Cited{step.Cited}, each(step.Posten, func(count card.PostenCount) card.Cited { return count.Cited })...)
		o := newOccurrence(StepSort, ownName(w.step(p, step)), cited...).readAs(wording.Step(card.Card{Installation: w.card, Network: w.network}, step)...)
		o.Step, o.Title = step, wording.Dotted(p.Title, fmt.Sprintf("Schritt %d von %d", i+1, len(p.Steps)))
		all = append(all, o)
	}
	return all
}
