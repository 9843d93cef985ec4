package cite

import (
	"slices"

	"ortskunde/internal/card"
)

// scopeClaims holds each shared rule and each stretch to the places that its lines name.
func scopeClaims(content *card.Content) (claims []claim) {
	stretches := map[card.StretchID]card.Stretch{}
	for _, stretch := range content.Stretches {
		stretches[stretch.ID] = stretch
		// Listing a place tells a crew none of the duties in those lines.
		c := claim{Cited: stretch.Cited, basis: card.Local, hidden: true}
		var ids []card.ID
		for _, ref := range stretch.Cards {
			ids = append(ids, ref.ID)
		}
		claims = append(claims, c.with(cardProbes(content.Installations, ids, stretch.Name)...))
	}
	for _, rule := range content.SharedRules {
		scope := rule.Scope
		c := claim{Cited: card.Cited{At: slices.Concat(rule.At, scope.At), Origin: scope.Origin}, basis: card.Local, hidden: true, partOf: rule.At}
		c = c.with(cardProbes(content.Installations, slices.Concat(scope.Cards, scope.Except), rule.Text)...)
		for _, district := range scope.Districts {
			c = c.with(districtProbe(district))
		}
		for _, id := range scope.Stretches {
			c = c.with(stretchProbe(stretches[id]))
		}
		for _, kind := range scope.Kinds {
			c = c.with(probe{Place, kind.Label(), func(p passage) verdict { return verdictOf(p.withSections().namesKind(kind)) }})
		}
		claims = append(claims, ruleClaim(rule.Restriction), c)
	}
	return claims
}

func (p passage) overlapsAny(others []card.Citation) bool {
	return slices.ContainsFunc(others, func(other card.Citation) bool {
		return slices.ContainsFunc(p.at, func(own card.Citation) bool { return overlaps([]card.Lines{own.Lines}, other.Lines) })
	})
}

var kindWords = map[card.Kind][]string{
	card.Crossing: {"übergang", "übergäng", "überweg"}, card.Switch: {"weiche", "eow"}, card.Derailer: {"gleissperre"},
	card.Gate: {"tor"}, card.Siding: {"anschl"}, card.Track: {"gleis"},
}

func (t tokens) namesKind(kind card.Kind) bool {
	return t.hasPart(kindWords[kind]...) || kind == card.Crossing && slices.Contains(t, "bü")
}

var securingWords = map[card.Securing][]string{
	card.ByBarriers: {"schranke", "lzh", "lzv"}, card.ByLights: {"lichtzeichen", "blinklicht", "lz", "signalanlage", "strassensignal", "ampel", "lampen"},
	card.ByPosten: {"posten"}, card.BySight: {"übersicht"}, card.ByWhistle: {"pfeif", "hörbar"}, card.ByClosure: {"abschl", "umlauf", "drehkreuz", "gatter"},
}

// meaningProbes are for the typed values that are no numbers. Numbers stand in the entry's words, and are probed there.
// A fact's value is probed for a side too. A table often marks the kind of securing with a cross under a heading, so only another kind's word counts against it.
func meaningProbes(m card.Meaning, value string) (probes []probe) {
	if m.Securing != "" {
		probes = append(probes, probe{Securing, m.Securing.Label(), func(p passage) verdict {
			switch {
			case m.Securing == card.ByLights && p.tokens.hasPart("halbschranke", "lzh"):
				return missing
			case p.tokens.hasPart(securingWords[m.Securing]...):
				return matched
			case slices.ContainsFunc(card.Securings, func(other card.Securing) bool { return p.tokens.hasPart(securingWords[other]...) }):
				return missing
			}
			return needsReader
		}})
	}
	if m.Speed == card.WalkingPace {
		probes = append(probes, walkingPaceProbe())
	}
	if m.Channel != "" {
		probes = append(probes, probe{Channel, string(m.Channel), func(p passage) verdict {
			wanted := tokenise(string(m.Channel))
			// "Kanal 43" may leave the letter to a table elsewhere.
			if !p.tokens.hasRun(wanted) && slices.ContainsFunc(wanted, p.tokens.hasBareNumber) {
				return needsReader
			}
			return verdictOf(p.tokens.hasRun(wanted))
		}})
	}
	probes = append(probes, sideProbes(value+" "+string(m.Normal))...)
	if m.Parking != "" {
		probes = append(probes, probe{Parking, string(m.Parking), func(p passage) verdict {
			allows, bans := saysOfParking(p.text)
			switch {
			case allows && bans, m.Parking == card.ParkingAllowed && bans && p.tokens.hasWord("nur"):
				return needsReader
			case m.Parking == card.ParkingAllowed:
				return verdictOf(allows)
			}
			return verdictOf(bans || p.tokens.hasPart("freihalt", "freizuhalt", "freigehalt", "gesperrt"))
		}})
	}
	return probes
}

var banWords = []string{"nicht", "kein", "keine", "verboten", "untersagt", "unzulässig", "nur"}

// saysOfParking reads each sentence with a word for parking as a ban if it has a word for one, and else as leave.
func saysOfParking(text string) (allows, bans bool) {
	for _, sentence := range Sentences(text) {
		if t := tokenise(sentence); t.hasPart("abstell", "abgestellt", "abzustell", "aufstell") {
			banned := slices.ContainsFunc(t, func(token string) bool { return slices.Contains(banWords, token) })
			allows, bans = allows || !banned, bans || banned
		}
	}
	return allows, bans
}
