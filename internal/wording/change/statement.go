package change

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

// StatementKey names a statement within its network, also after its words have changed: "bue-120/step/befahren/et".
// An entry without an id of its own is counted among its sort: "bue-120/rule/2".
type StatementKey string

// IsQuestion reports whether a key is that of a DutySort or an OmissionSort.
func (k StatementKey) IsQuestion() bool {
	parts := strings.Split(string(k), "/")
	return len(parts) > 1 && (Sort(parts[1]) == DutySort || Sort(parts[1]) == OmissionSort)
}

// StatementHash changes when a statement's words, values, branches or cited sections do, and not when only line numbers
// move. It also tells statements apart, so a confirmation that is kept by hash outlives a change of the count in a key.
type StatementHash string

// Sort is what kind of entry of the files a statement is.
type Sort string

// The sorts of a network's own statements.
const (
	FindingSort    Sort = "finding"
	CallsSort      Sort = "calls"
	ContactSort    Sort = "contact"
	DistrictSort   Sort = "district"
	RulebookSort   Sort = "rulebook"
	PostenSort     Sort = "posten"
	EmergencySort  Sort = "emergency"
	AtOnceSort     Sort = "at-once"
	EventSort      Sort = "event"
	SharedRuleSort Sort = "shared-rule"
	StretchSort    Sort = "stretch"
	RouteSort      Sort = "route"
	PlanSort       Sort = "plan"
)

// The sorts of a card's statements. A network has rules too.
const (
	HeadSort         Sort = "head"
	FactSort         Sort = "fact"
	RuleSort         Sort = "rule"
	NeighbourSort    Sort = "neighbour"
	ControlSort      Sort = "control"
	KeySort          Sort = "key"
	IndicatorSort    Sort = "indicator"
	ProofSort        Sort = "proof"
	UnguardedSort    Sort = "unguarded"
	PreconditionSort Sort = "precondition"
	ItemSort         Sort = "item"
	PictureSort      Sort = "picture"
	ProcedureSort    Sort = "procedure"
	StepSort         Sort = "step"
)

// The questions whether the cards say all that the document does. They are no entries of the files, and exist only beside
// the operator's copy.
const (
	DutySort     Sort = "duty"
	OmissionSort Sort = "omission"
)

// Statement is one entry of a network's files, as an operator reads and confirms it.
type Statement struct {
	Key  StatementKey
	Hash StatementHash
	Sort Sort
	// ID is the entry's id or label, if it has one.
	ID string
	// Group is the card's name, or the heading for statements of no one card. Title says which entry it is there.
	Group, Title string
	// Rows holds all that it says, the main words first.
	Rows wording.Rows
	// Crew is how a crew reads it, where that differs from Rows.
	Crew wording.Rows
	// Cited holds its own citations, and then those of its parts: a scope, a count of Posten, a finding's readings.
	Cited []card.Cited
	// Origin is where it is written: for a card of an inventory, in the row or in the template.
	Origin card.Origin
	// Card is the one under which it is listed. Its Installation is nil for a statement of the network.
	Card card.Card
	// Step is set on a step.
	Step *card.Step
	// Cards lists what must not be approved without it. The network's own rules have the id of Network.Approvable.
	Cards []card.ID
}

// Citations gives all of them, each once.
func (s Statement) Citations() (all []card.Citation) {
	for _, cited := range s.Cited {
		for _, citation := range cited.At {
			if !slices.Contains(all, citation) {
				all = append(all, citation)
			}
		}
	}
	return all
}

// occurrence is a statement on one of the cards that have it.
type occurrence struct {
	Statement
	// owner is the card or file on which it is written, and content all that a reader vouches for.
	owner, content string
	// borrowed is set where that is another card or a template.
	borrowed bool
}

// Statements lists all that a network says, each once: its findings, its own entries, and then card by card.
// What several cards take from one place in the files, in the same words, is listed under the card that has it written out.
func Statements(content *card.Content) []Statement {
	occurrences := networkOccurrences(content)
	cards := content.ByID()
	for _, installation := range content.Installations {
		occurrences = append(occurrences, cardOccurrences(card.Card{Installation: installation, Network: content.Network}, cards)...)
	}
	type identity struct {
		origin         card.Origin
		owner, content string
	}
	listedAt, sharers := map[identity]int{}, map[identity][]card.ID{}
	for i, o := range occurrences {
		id := identity{o.Origin, o.owner, o.content}
		if first, seen := listedAt[id]; !seen || occurrences[first].borrowed && !o.borrowed {
			listedAt[id] = i
		}
		sharers[id] = append(sharers[id], o.Cards...)
	}
	var statements []Statement
	counts := map[string]int{}
	for i, o := range occurrences {
		if id := (identity{o.Origin, o.owner, o.content}); listedAt[id] == i {
			o.Cards = slices.Compact(slices.Sorted(slices.Values(sharers[id])))
			statements = append(statements, o.named(counts))
		}
	}
	return statements
}

func (o occurrence) named(counts map[string]int) Statement {
	if o.borrowed && len(o.Cards) == 1 {
		o.owner = o.Card.ID.Slug()
	}
	key := joined("/", o.owner, string(o.Sort), o.ID)
	sum := sha256.Sum256([]byte(key + "\n" + o.content))
	if counts[key]++; counts[key] > 1 || o.ID == "" && o.Sort != HeadSort {
		key += "/" + strconv.Itoa(counts[key])
	}
	o.Key, o.Hash = StatementKey(key), StatementHash(hex.EncodeToString(sum[:8]))
	return o.Statement
}

func newOccurrence(sort Sort, e entry, cited ...card.Cited) occurrence {
	o := occurrence{Statement: Statement{Sort: sort, ID: e.key, Title: e.title, Cited: cited}}
	if len(cited) > 0 {
		o.Origin = cited[0].Origin
	}
	var content strings.Builder
	for _, f := range e.fields {
		if f.value != "" {
			o.Rows = append(o.Rows, wording.Row{Role: wording.Fact, Label: f.name, Text: f.value})
		}
		if f.value+f.hidden != "" {
			fmt.Fprintf(&content, "%q %q %q\n", f.name, f.value, f.hidden)
		}
	}
	for _, entry := range cited {
		fmt.Fprintf(&content, "%q\n", each(entry.At, func(c card.Citation) string { return c.Section }))
	}
	o.content = string(sort) + "\n" + content.String()
	return o
}

func (o occurrence) readAs(rows ...wording.Row) occurrence {
	o.Crew = rows
	return o
}

// at is for an entry that cites nothing.
func (o occurrence) at(origin card.Origin) occurrence {
	o.Origin = origin
	return o
}
