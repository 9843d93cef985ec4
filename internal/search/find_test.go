package search_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"ortskunde/internal/card"
	"ortskunde/internal/fixture"
	"ortskunde/internal/search"
)

func allShipped(t testing.TB) (all []*search.Index) {
	for _, id := range []card.NetworkID{"bremen", "dhe", "hamburg-sued", "premnitz", "wuerzburg"} {
		all = append(all, shipped(t, id))
	}
	return all
}

func ids(hits []search.Hit) (found []card.ID) {
	for _, hit := range hits {
		found = append(found, hit.ID)
	}
	return found
}

// made is a network of made-up cards. One without a kind is damaged.
type made []card.Installation

func (made) Network(id card.NetworkID) (*card.Network, error) { return &card.Network{ID: id}, nil }

func (m made) Entries(card.NetworkID) (entries []card.Entry, err error) {
	for _, installation := range m {
		entries = append(entries, installation.Entry)
	}
	return entries, nil
}

func (m made) Card(id card.ID) (card.Card, error) {
	found := m[slices.IndexFunc(m, func(i card.Installation) bool { return i.ID == id })]
	if found.Kind == "" {
		return card.Card{}, errors.New("damaged")
	}
	return card.Card{Installation: &found, Network: &card.Network{}}, nil
}

func (made) SearchIndex(card.NetworkID) []byte { return nil }

func (m made) index(t testing.TB) *search.Index {
	index, err := search.Read(m, "a")
	if err != nil {
		t.Fatal(err)
	}
	return index
}

func speed(text string) []card.Restriction {
	return []card.Restriction{{Kind: card.SpeedLimit, Note: card.Note{Text: text}}}
}

// small has no topics, like a network of format 1.
var small = made{
	{Entry: card.Entry{ID: "a/gleis-7", Kind: card.Track, Name: "Gleis 7", District: "Nord"}, Restrictions: speed("Bis BÜ 104 höchstens 10 km/h")},
	{Entry: card.Entry{ID: "a/weiche-7", Kind: card.Switch, Name: "Weiche 7", District: "Süd"}, Restrictions: speed("Höchstens 15 km/h")},
	{Entry: card.Entry{ID: "a/bue-1040", Kind: card.Crossing, Name: "BÜ 1040"}, Restrictions: speed("Höchstens 5 km/h")},
	{Entry: card.Entry{ID: "a/bue-104", Kind: card.Crossing, Name: "BÜ 104", Km: "0,960", District: "Nord"}},
	{Entry: card.Entry{ID: "a/bue-104-sued", Kind: card.Crossing, Name: "BÜ 104", District: "Süd"}},
}

func TestItFindsAsPeopleType(t *testing.T) {
	all := allShipped(t)
	for want, queries := range map[card.ID][]string{
		"hamburg-sued/bue-104":        {"104", "bü104", "BUE 104", "bu 104", "Bahnübergang 104", "bu\u0308 104", "hamburg-sued/bue-104"},
		"hamburg-sued/bue-136a":       {"136a", "BÜ 136 A"},
		"bremen/bue-huettenstrasse":   {"huettenstrasse", "Hüttenstr.", "HÜTTENSTRASSE", "hütten straße", "hutten", "hüttenstrase", "hütetnstraße", "Hottenstr"},
		"bremen/bue-kap-horn-strasse": {"kap horn", "kaphorn", "Kap-Horn-Str.", "kap hurn"},
		"bremen/bue-hansator":         {"Hansa Tor"},
		"bremen/bue-waterbergstrasse": {"Waterberg Str."},
		"bremen/bue-ueberseetor-1":    {"Übersee Tor 1"},
		"bremen/weiche-120":           {"w 120", "W120", "weiche 120"},
		"hamburg-sued/weiche-ros050w": {"ros 50", "ROS050W", "ros50"},
		"dhe/anschluss-luers":         {"Luers", "lüers"},
		"hamburg-sued/tor-hywax":      {"tor hywax", "tor hiwax"},
		"wuerzburg/bue-ii":            {"bü ii"},
		"premnitz/bue-3":              {"bü 3", "beethoven"},

		"dhe/bue-harpstedter-strasse-gross-mackenstedt": {"km 8,889", "8.889"},
	} {
		for _, text := range queries {
			if got := ids(search.Find(text, all...)); len(got) == 0 || got[0] != want {
				t.Errorf("%q finds %v, want %s first", text, got[:min(len(got), 3)], want)
			}
		}
	}
}

func TestEveryCardIsFoundByItsNameAheadOfCardsWithAnother(t *testing.T) {
	all := allShipped(t)
	for _, entry := range fixture.ShippedEntries(t) {
		found := search.Find(entry.Name, all...)
		at := slices.Index(ids(found), entry.ID)
		if at < 0 || slices.ContainsFunc(found[:at], func(h search.Hit) bool { return !strings.EqualFold(h.Name, entry.Name) }) {
			t.Errorf("%q finds %v", entry.Name, ids(found[:min(len(found), max(at+1, 3))]))
		}
	}
}

func TestCardsOfTheSameNameDifferInDistrictOrNetwork(t *testing.T) {
	seen := map[[3]string]card.ID{}
	for _, entry := range fixture.ShippedEntries(t) {
		key := [3]string{entry.Name, entry.District, string(entry.ID.Network())}
		if other, twice := seen[key]; twice {
			t.Errorf("a list cannot tell %s from %s", entry.ID, other)
		}
		seen[key] = entry.ID
	}
}

func TestNamesakesComeFirstAndMentionsLast(t *testing.T) {
	if got, want := ids(search.Find("bü 104", small.index(t))), []card.ID{"a/bue-104", "a/bue-104-sued", "a/bue-1040", "a/gleis-7"}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestAnAnswerIsForThePlaceThatWasAsked(t *testing.T) {
	for text, want := range map[string]card.ID{
		"wie schnell gleis 7": "a/gleis-7", "tempo w 7": "a/weiche-7", "tempo nord": "a/gleis-7", "wie schnell in süd": "a/weiche-7",
	} {
		answers := slices.DeleteFunc(search.Find(text, small.index(t)), func(h search.Hit) bool { return h.ByName })
		if got := ids(answers); !slices.Equal(got, []card.ID{want}) {
			t.Errorf("%q is answered by %v, want only %s", text, got, want)
		}
	}
}

func TestADigitIsNeverCorrected(t *testing.T) {
	for _, text := range []string{"105", "bü 140", "bü 1041", "bü 04", "bü 204", "tempo bü 204", "km 0,961", "km 960", "", " - ", "%"} {
		if got := ids(search.Find(text, small.index(t))); got != nil {
			t.Errorf("%q finds %v", text, got)
		}
	}
}

func TestATypedZeroIsNotDroppedToBeginAnotherNumber(t *testing.T) {
	index := made{{Entry: card.Entry{ID: "a/w", Kind: card.Switch, Name: "ROS077", Km: "8,889"}}}.index(t)
	for text, finds := range map[string]bool{
		"ros0": true, "ros07": true, "ros7": true, "ros77": true, "ros0077": true, "km 8,88": true, "km 8,8890": true,
		"ros007": false, "ros770": false, "km 8,80": false,
	} {
		if found := len(search.Find(text, index)) > 0; found != finds {
			t.Errorf("%q: found is %v", text, found)
		}
	}
}

func TestAnUnknownIDHasNearestOnes(t *testing.T) {
	for typed, want := range map[string]card.ID{"hamburg/bue-120": "hamburg-sued/bue-120", "Premnitz/BUE-16": "premnitz/bue-16", "tor-hywax": "hamburg-sued/tor-hywax"} {
		if got := search.NearestIDs(fixture.ShippedEntries(t), typed, 3); got[0].ID != want {
			t.Errorf("%s: %v", typed, got)
		}
	}
}

func TestARuleOnManyCardsIsOneHitOnTheCardThatWasNamed(t *testing.T) {
	for text, want := range map[string]card.ID{"tausalz": "hamburg-sued/winter", "tausalz bü 121": "hamburg-sued/bue-121"} {
		hits := slices.DeleteFunc(search.Find(text, shipped(t, "hamburg-sued")), func(h search.Hit) bool { return !strings.Contains(h.Text, "Tausalz") })
		if len(hits) != 1 || hits[0].ID != want || hits[0].Elsewhere < 10 {
			t.Errorf("%q finds %+v", text, hits)
		}
	}
}

func TestADamagedCardIsStillFoundByItsName(t *testing.T) {
	index := append(made{{Entry: card.Entry{ID: "a/b", Name: "Kaistraße"}}}, small...).index(t)
	if got := ids(search.Find("kaistr", index)); !slices.Equal(got, []card.ID{"a/b"}) {
		t.Errorf("got %v", got)
	}
}

func TestAmongManyNetworksNamesakesAndTheOneAnswerAreFound(t *testing.T) {
	many := append(slices.Repeat([]*search.Index{small.index(t)}, 20), shipped(t, "dhe"))
	if got := ids(search.Find("gleis 7", many...)); len(got) < 20 || len(slices.Compact(got[:20])) != 1 {
		t.Errorf("got %v", got)
	}
	if got := search.Find("rufname zugleiter", many...); len(got) == 0 || !strings.Contains(got[0].Text, "Harfe") {
		t.Errorf("got %+v", got)
	}
}

func TestAChoiceOfInstallationsHasEachOnceAndNothingElse(t *testing.T) {
	hits := search.Installations("wie schnell peute", shipped(t, "hamburg-sued"))
	if len(hits) == 0 || len(slices.Compact(slices.Sorted(slices.Values(ids(hits))))) != len(hits) ||
		slices.ContainsFunc(hits, func(h search.Hit) bool { return h.Kind == "" || h.Kind == card.Other }) {
		t.Errorf("got %v", ids(hits))
	}
}

func FuzzFind(f *testing.F) {
	f.Add("wie schnell bü104 km 0,96", "Hüttenstr. 050")
	f.Fuzz(func(t *testing.T, text, name string) {
		index := append(made{{Entry: card.Entry{ID: "a/zz", Kind: card.Gate, Name: name}, Restrictions: speed(name)}}, small...).index(t)
		for _, hit := range search.Find(text, slices.Repeat([]*search.Index{index}, 6)...) {
			if hit.Snippet() == "" && hit.Name != "" {
				t.Errorf("%q finds %s with no statement", text, hit.ID)
			}
		}
		if !slices.Contains(ids(search.Find("zz", index)), "a/zz") {
			t.Errorf("a card named %q is not found by its id", name)
		}
	})
}

func TestASpeedThatHoldsOnlyInPartIsNoHitsLargeValue(t *testing.T) {
	for caption, want := range map[string]string{"": "10 km/h", "ab Weiche 3": ""} {
		rules := speed("Höchstens 10 km/h")
		rules[0].Meaning = card.Meaning{Topic: card.OnSpeed, Speed: "10 km/h", Caption: caption}
		track := made{{Entry: card.Entry{ID: "a/gleis-7", Kind: card.Track, Name: "Gleis 7"}, Restrictions: rules}}
		if hits := search.Find("tempo gleis 7", track.index(t)); len(hits) == 0 || hits[0].Text == "" || hits[0].Value != want {
			t.Errorf("with the caption %q: %+v", caption, hits)
		}
	}
}
