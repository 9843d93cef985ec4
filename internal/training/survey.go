package training

import (
	"cmp"
	"maps"
	"slices"

	"ortskunde/internal/card"
)

// survey is what one pass over a network's cards collects, so that wrong options can come from the place itself.
type survey struct {
	network *card.Network
	entries []card.Entry
	routes  []card.Route
	// position numbers the cards so that those of a district lie together.
	position map[card.ID]int
	// first is the card under which a district's own exercises are listed.
	first map[string]card.ID

	speeds    counts[card.Speed]
	times     counts[card.Seconds]
	keys      counts[card.Key]
	channels  counts[card.Channel]
	contacts  counts[card.ContactID]
	securings counts[card.Securing]

	// specialKeys are those that a crew does not carry anyway.
	specialKeys []card.Key
	// channelsIn gives the different channels that a district's cards name.
	channelsIn map[string][]typedValue
	// roads are the crossings whose names do not tell theirs, and unbanned the tracks whose cards have nothing against parking.
	roads, unbanned []card.Entry
	// provedBy gives cards at which a lamp with that aspect is the whole proof.
	provedBy map[card.Aspect][]card.ID
	// keyedBy gives, for a control's label, the first card for each key that such a control takes.
	keyedBy map[card.ControlLabel]map[card.Key]card.ID
}

// counts says how often each value occurs.
type counts[T cmp.Ordered] map[T]int

func (c counts[T]) add(values ...T) {
	var none T
	for _, value := range values {
		if value != none {
			c[value]++
		}
	}
}

// apartFrom has the commonest first, since a newcomer takes the usual value for the one that holds everywhere.
func (c counts[T]) apartFrom(excluded ...T) []T {
	values := where(slices.Collect(maps.Keys(c)), func(value T) bool { return !slices.Contains(excluded, value) })
	slices.SortFunc(values, func(a, b T) int { return cmp.Or(cmp.Compare(c[b], c[a]), cmp.Compare(a, b)) })
	return values
}

// newSurvey leaves out a damaged card: that costs wrong options only, and its own exercises report it.
func newSurvey(cards Cards, network card.NetworkID) (*survey, error) {
	s := &survey{
		position: map[card.ID]int{}, first: map[string]card.ID{}, speeds: counts[card.Speed]{}, times: counts[card.Seconds]{},
		keys: counts[card.Key]{}, channels: counts[card.Channel]{}, contacts: counts[card.ContactID]{}, securings: counts[card.Securing]{},
		channelsIn: map[string][]typedValue{}, provedBy: map[card.Aspect][]card.ID{}, keyedBy: map[card.ControlLabel]map[card.Key]card.ID{},
	}
	var err error
	if s.network, err = cards.Network(network); err != nil {
		return nil, err
	}
	if s.entries, err = cards.Entries(network); err != nil {
		return nil, err
	}
	if s.routes, err = cards.Routes(network); err != nil {
		return nil, err
	}
	for _, contact := range s.network.Contacts {
		s.channels.add(card.Channel(contact.Radio.Channel))
	}
	byDistrict := slices.SortedStableFunc(slices.Values(s.entries), func(a, b card.Entry) int { return cmp.Compare(a.District, b.District) })
	for i, entry := range byDistrict {
		if c, err := cards.Card(entry.ID); err == nil {
			s.position[c.ID] = i
			s.countValues(c)
			s.listCard(c)
		}
	}
	// A key that is kept for an installation or two tempts nobody elsewhere.
	const leastCards = 4
	maps.DeleteFunc(s.keys, func(key card.Key, cards int) bool { return cards < leastCards && slices.Contains(s.specialKeys, key) })
	return s, nil
}

func (s *survey) countValues(c card.Card) {
	for _, meaning := range c.Meanings() {
		s.speeds.add(meaning.Speed)
		s.channels.add(meaning.Channel)
		s.securings.add(meaning.Securing)
	}
	for _, step := range c.Steps() {
		s.speeds.add(step.MaxSpeed)
		s.times.add(timesOf(step)...)
	}
	s.contacts.add(firstOf(1, c.ReportTo)...)
	s.keys.add(keysOf(c)...)
	for _, note := range c.Keys {
		s.specialKeys = including(s.specialKeys, note.Name)
	}
}

func (s *survey) listCard(c card.Card) {
	const twinsKept = 3
	// A district of nothing but notes is no place.
	if c.Kind != card.Other {
		s.first[c.District] = cmp.Or(s.first[c.District], c.ID)
	}
	for _, value := range typedValues(c, func(m card.Meaning) bool { return m.Channel != "" }) {
		if !slices.ContainsFunc(s.channelsIn[c.District], func(known typedValue) bool { return known.Channel == value.Channel }) {
			s.channelsIn[c.District] = append(s.channelsIn[c.District], value)
		}
	}
	if roadOf(c) != "" {
		s.roads = append(s.roads, c.Entry)
	}
	if hasNothingAgainstParking(c) {
		s.unbanned = append(s.unbanned, c.Entry)
	}
	for _, proof := range c.SecuredWhen {
		if len(proof.See) == 1 && c.Kind == card.Crossing {
			aspect := proof.See[0].Aspect
			s.provedBy[aspect] = firstOf(twinsKept, including(s.provedBy[aspect], c.ID))
		}
	}
	for _, control := range c.Controls {
		if len(control.Keys) != 1 {
			continue
		}
		if s.keyedBy[control.Label] == nil {
			s.keyedBy[control.Label] = map[card.Key]card.ID{}
		}
		byKey := s.keyedBy[control.Label]
		byKey[control.Keys[0]] = cmp.Or(byKey[control.Keys[0]], c.ID)
	}
}

// near gives the entries of one of the survey's lists that lie around a card, those of its district first.
func (s *survey) near(c card.Card, list []card.Entry) []card.Entry {
	const reach = 12
	at, _ := slices.BinarySearchFunc(list, s.position[c.ID], func(e card.Entry, position int) int { return s.position[e.ID] - position })
	distance := func(e card.Entry) int {
		apart := max(s.position[e.ID]-s.position[c.ID], s.position[c.ID]-s.position[e.ID])
		if e.District != c.District {
			apart += len(s.entries)
		}
		return apart
	}
	around := where(list[max(at-reach, 0):min(at+reach, len(list))], func(e card.Entry) bool { return e.ID != c.ID })
	slices.SortStableFunc(around, func(a, b card.Entry) int { return distance(a) - distance(b) })
	return around
}
