package training

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"

	"ortskunde/internal/card"
)

// MostExercises keeps a lesson's QR code coarse enough to read from another phone.
const MostExercises = 30

// DefaultPassMark is in per cent.
const DefaultPassMark = 80

// Draft is a lesson as its trainer keeps it.
type Draft struct {
	Title     string `json:"title,omitempty"`
	Mode      Mode   `json:"mode,omitempty"`
	PassMark  int    `json:"pass_mark,omitempty"`
	Scope     Scope  `json:"scope,omitzero"`
	Seed      Seed   `json:"seed,omitempty"`
	Exercises []ID   `json:"exercises,omitempty"`
}

// Toggle adds an exercise or takes it out.
func (d *Draft) Toggle(id ID) {
	if i := slices.Index(d.Exercises, id); i >= 0 {
		d.Exercises = slices.Delete(d.Exercises, i, i+1)
	} else {
		d.Exercises = append(d.Exercises, id)
	}
}

// Name is the title, or else the mode's word.
func (d *Draft) Name() string {
	return TidyName(string(firstOf(LongestName, []rune(cmp.Or(TidyName(d.Title), d.Mode.Label())))))
}

// Lesson is what a code holds. It names exercises by hashes, and holds no railway fact.
type Lesson struct {
	Title    string
	Mode     Mode
	PassMark int
	Network  card.NetworkID
	Seed     Seed
	version  uint8
	entries  []lessonEntry
	// digest covers every question and option as the trainer's device dealt them.
	digest [4]byte
}

type lessonEntry struct {
	Installation [4]byte
	Exercise     [3]byte
	Revision     [2]byte
}

func hashed[S ~string](text S) []byte {
	sum := sha256.Sum256([]byte(text))
	return sum[:]
}

func entryOf(e Exercise) lessonEntry {
	return lessonEntry{[4]byte(hashed(e.Card.ID)), [3]byte(hashed(e.ID)), [2]byte(hashed(e.revision()))}
}

func digestOf(exercises []Exercise, seed Seed) [4]byte {
	sum := sha256.New()
	for _, exercise := range exercises {
		for _, q := range exercise.Deal(seed).Questions {
			fmt.Fprintln(sum, q.Prompt)
			for _, choice := range q.Choices {
				fmt.Fprintln(sum, choice.Text, choice.Verdict)
			}
		}
	}
	return [4]byte(sum.Sum(nil))
}

// Drafted gives those of a draft's exercises that the cards still yield and its mode can use. The others stay in the draft.
// In the yard one thing goes wrong at an installation, so only its last scenario counts.
func (b *Bank) Drafted(draft Draft) (found []Exercise) {
	for _, id := range draft.Exercises {
		exercises, _ := b.Asked(id.Installation())
		for _, e := range where(exercises, func(e Exercise) bool { return e.ID == id && draft.Mode.canUse(e) }) {
			found = append(where(found, func(other Exercise) bool { return draft.Mode != Yard || other.Card.ID != e.Card.ID }), e)
		}
	}
	return firstOf(MostExercises, found)
}

// Offered gives an installation's exercises that a mode can use.
func (b *Bank) Offered(id card.ID, mode Mode) []Exercise {
	exercises, _ := b.Asked(id)
	return where(exercises, mode.canUse)
}

func (m Mode) canUse(e Exercise) bool { return m != Yard || e.Kind == Scenario }

// Compose fixes a draft as a lesson.
func (b *Bank) Compose(draft Draft) Lesson {
	exercises := b.Drafted(draft)
	lesson := Lesson{draft.Name(), draft.Mode, draft.PassMark, draft.Scope.Network, draft.Seed, lessonVersion, nil, digestOf(exercises, draft.Seed)}
	for _, exercise := range exercises {
		lesson.entries = append(lesson.entries, entryOf(exercise))
	}
	return lesson
}

// Opened is a lesson as this device's cards give it.
type Opened struct {
	Lesson
	Exercises []Exercise
	// Plan is set on a plan's exam, and OtherCards where that plan was made with other cards.
	Plan       PlanID
	OtherCards bool
	// Changed are the cards whose revision is not the trainer's.
	Changed []card.Ref
	// Replaced are the cards at which an exercise of the first release is gone, and another stands in.
	Replaced []card.Ref
	// Missing counts the exercises that this device's cards do not yield.
	Missing int
	// Redealt is set where questions or options differ from the trainer's, for whatever reason.
	Redealt bool
}

// Open finds a lesson's exercises. It fails where the network is not on this device.
func (b *Bank) Open(lesson Lesson) (Opened, error) {
	survey, err := b.survey(lesson.Network)
	if err != nil {
		return Opened{}, err
	}
	ids := map[[4]byte]card.ID{}
	for _, entry := range survey.entries {
		ids[[4]byte(hashed(entry.ID))] = entry.ID
	}
	opened := Opened{Lesson: lesson}
	for _, wanted := range lesson.entries {
		// An installation that is unknown or damaged yields nothing, and counts as missing.
		all, _ := b.Of(ids[wanted.Installation])
		// On the trainer's very card, an exercise can only be lacking because this release no longer asks it.
		sameCard := slices.ContainsFunc(all, func(e Exercise) bool { return entryOf(e).Revision == wanted.Revision })
		opened.add(wanted, b.Offered(ids[wanted.Installation], lesson.Mode), all, sameCard || lesson.version == 1)
	}
	opened.Redealt = digestOf(opened.Exercises, lesson.Seed) != lesson.digest
	return opened, nil
}

func (o *Opened) add(wanted lessonEntry, offered, all []Exercise, retired bool) {
	if i := slices.IndexFunc(offered, func(e Exercise) bool { return entryOf(e).Exercise == wanted.Exercise }); i >= 0 {
		o.Exercises = append(o.Exercises, offered[i])
		if entryOf(offered[i]) != wanted {
			o.Changed = including(o.Changed, offered[i].Card.Ref())
		}
		return
	}
	spare := where(offered, func(e Exercise) bool {
		return e.IsAboutItsCard() && !slices.ContainsFunc(o.Exercises, func(other Exercise) bool { return other.ID == e.ID }) &&
			!slices.ContainsFunc(o.entries, func(entry lessonEntry) bool { return entry.Exercise == entryOf(e).Exercise })
	})
	switch {
	case retired && len(spare) > 0:
		o.Exercises, o.Replaced = append(o.Exercises, spare[0]), including(o.Replaced, spare[0].Card.Ref())
	case retired && (len(offered) > 0 || o.version > 1):
		// The lesson already holds all that the installation now asks.
		o.Replaced = including(o.Replaced, all[0].Card.Ref())
	default:
		o.Missing++
	}
}

// Cards gives the card of each exercise.
func (o Opened) Cards() []card.Card {
	cards := make([]card.Card, len(o.Exercises))
	for i, exercise := range o.Exercises {
		cards[i] = exercise.Card
	}
	return cards
}

// Playable is false for an exam that lacks exercises, since it would be an easier one. One of the first release
// starts all the same and says what it lacks, since no update could bring those back.
func (o Opened) Playable() bool {
	return len(o.Exercises) > 0 && (o.Mode != Examination || o.Missing == 0 || o.version == 1)
}

// OtherCardsWords says that a plan's cards are not the trainer's.
const OtherCardsWords = "Die Karten haben hier einen anderen Stand als beim Ausbilder."

// Differences tells the learner how this is not what the trainer saw.
func (o Opened) Differences() (differences []string) {
	if o.version == 1 {
		differences = append(differences, "Der Code stammt aus einer älteren App: Die Fragen sind jetzt anders gestellt.")
	}
	if o.OtherCards {
		differences = append(differences, OtherCardsWords)
	}
	if len(o.Changed) > 0 {
		differences = append(differences, "Die Karte hat einen anderen Stand als beim Ausbilder: "+namesOf(o.Changed)+".")
	}
	if len(o.Replaced) > 0 {
		differences = append(differences, "Eine Aufgabe ist durch eine andere zur selben Anlage ersetzt: "+namesOf(o.Replaced)+".")
	}
	if o.Missing > 0 {
		differences = append(differences, fmt.Sprintf("Aufgaben, die es mit den Karten dieses Geräts nicht gibt: %d.", o.Missing))
	}
	if o.Redealt && len(differences) == 0 {
		differences = append(differences, "Fragen oder Antworten weichen ab: App oder andere Karten haben nicht den Stand des Ausbilders.")
	}
	return differences
}

func namesOf(refs []card.Ref) string {
	var names []string
	for _, ref := range refs {
		names = append(names, ref.Name)
	}
	return joined(", ", names...)
}
