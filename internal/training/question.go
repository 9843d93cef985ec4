package training

import (
	"hash/fnv"
	"math/rand/v2"
	"slices"
	"unicode"
	"unicode/utf8"

	"ortskunde/internal/card"
)

// Verdict is what an answer comes to. The store keeps these values.
type Verdict string

// The verdicts.
const (
	Right Verdict = "right"
	// Unscored is for what the card does not show to be wrong, such as an early report. The question is put again.
	Unscored Verdict = "unscored"
	// Detour is needless and does no harm.
	Detour Verdict = "detour"
	Wrong  Verdict = "wrong"
	// Dangerous stops the exercise, and fails an exam.
	Dangerous Verdict = "dangerous"
)

var verdictsByGravity = []Verdict{Right, Unscored, Detour, Wrong, Dangerous}

func (v Verdict) gravity() int { return slices.Index(verdictsByGravity, v) }

// Label is the learner's word for it.
func (v Verdict) Label() string {
	return map[Verdict]string{Right: "Richtig", Unscored: "Nicht gewertet", Detour: "Umweg", Wrong: "Falsch", Dangerous: "Gefährlich"}[v]
}

// Question has exactly one right answer.
type Question struct {
	// At heads the screen. Its name is a route's, an event's or a district's where the question is about that.
	At   card.Ref
	Step card.StepID
	// Earlier is what happened before the last question, and Now what has happened since.
	Earlier []string
	Now     []Statement
	Lamps   Lamps
	// Reached counts the stops of a route that are uncovered.
	Reached int
	Prompt  string
	// Legend spells out the labels of a panel and its lamps.
	Legend string
	// Answer is what the card says, and Why its reason.
	Answer string
	Why    string
	Ground card.Ground
	// IsPanel is set where Choices are the installation's controls and the four actions, always in the same order.
	// Other questions have the answer first and then the most tempting, until they are dealt.
	IsPanel bool
	Choices []Choice
}

// Choice is an answer on offer.
type Choice struct {
	Text string
	// Signs is its picture, if it has one.
	Signs   card.Signs
	Verdict Verdict
	// Why says what would have happened, and Ground where that stands.
	Why    string
	Ground card.Ground
}

const (
	// With fewer wrong options, a guess is right too often.
	leastWrong = 2
	mostWrong  = 3
	// wrongKept is how many wrong options a deal draws from.
	wrongKept = 5
)

func newQuestion(at card.Ref, prompt, answer string, ground card.Ground) Question {
	first, size := utf8.DecodeRuneInString(prompt)
	prompt = string(unicode.ToUpper(first)) + prompt[size:]
	return Question{At: at, Prompt: prompt, Answer: answer, Ground: ground, Choices: []Choice{{Text: answer, Verdict: Right, Ground: ground}}}
}

// offer adds a wrong option. Call it with the most tempting first.
func (q *Question) offer(text string, verdict Verdict, why string) {
	if len(q.Choices) <= wrongKept && !slices.ContainsFunc(q.Choices, func(c Choice) bool { return c.Text == text }) {
		q.Choices = append(q.Choices, Choice{Text: text, Verdict: verdict, Why: why, Ground: q.Ground})
	}
}

func (q *Question) hasEnoughOptions() bool { return len(q.Choices) > leastWrong }

// Seed decides which wrong options are offered, and in which order.
type Seed uint32

func newRandom(seed Seed, purpose string) *rand.Rand {
	sum := fnv.New64a()
	sum.Write([]byte(purpose))
	return rand.New(rand.NewPCG(uint64(seed), sum.Sum64()))
}

func shuffle[T any](random *rand.Rand, list []T) {
	random.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}

// Deal gives the exercise as a learner gets it: the answer, the most tempting wrong option and further ones at random.
// The same seed deals the same on every device.
func (e Exercise) Deal(seed Seed) Exercise {
	random := newRandom(seed, string(e.ID))
	e.Questions = slices.Clone(e.Questions)
	for i := range e.Questions {
		if q := &e.Questions[i]; !q.IsPanel {
			q.Choices = slices.Clone(q.Choices)
			shuffle(random, q.Choices[2:])
			q.Choices = firstOf(1+mostWrong, q.Choices)
			shuffle(random, q.Choices)
		}
	}
	return e
}
