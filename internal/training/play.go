package training

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"ortskunde/internal/card"
	"ortskunde/internal/wording"
)

// Mode is the setting in which an exercise is played. Lesson codes and the store keep these values.
type Mode string

// The modes.
const (
	Practice Mode = "practice"
	// Examination allows one scored try a question.
	Examination Mode = "exam"
	// Yard starts an installation's exercise when its real tag is scanned.
	Yard Mode = "yard"
)

// Modes lists them by their byte in a lesson code, so it may only be added to.
var Modes = []Mode{Practice, Examination, Yard}

// Label is the trainer's word for it.
func (m Mode) Label() string {
	return map[Mode]string{Practice: "Lektion", Examination: "Prüfung", Yard: "Rundgang"}[m]
}

// Mistake keeps its own words, so that it can be read after the card has changed.
type Mistake struct {
	At        card.Ref    `json:"at"`
	Step      card.StepID `json:"step,omitempty"`
	Situation string      `json:"situation,omitempty"`
	Prompt    string      `json:"prompt"`
	Chosen    string      `json:"chosen"`
	Answer    string      `json:"answer"`
	Verdict   Verdict     `json:"verdict"`
	Why       string      `json:"why,omitempty"`
	Source    string      `json:"source,omitempty"`
}

// Question is the prompt with what led to it.
func (m Mistake) Question() string { return sentences(m.Situation, m.Prompt) }

// Result is one exercise as it was played.
type Result struct {
	At       time.Time `json:"at"`
	Exercise ID        `json:"exercise"`
	Kind     Kind      `json:"kind"`
	Mode     Mode      `json:"mode"`
	Cards    []Edition `json:"cards"`
	// Right counts the Questions that were answered rightly at the first try.
	Questions int       `json:"questions"`
	Right     int       `json:"right"`
	Mistakes  []Mistake `json:"mistakes,omitempty"`
}

// Verdict is that of the gravest mistake.
func (r Result) Verdict() Verdict {
	verdict := Right
	for _, mistake := range r.Mistakes {
		if mistake.Verdict.gravity() > verdict.gravity() {
			verdict = mistake.Verdict
		}
	}
	return verdict
}

// Play is one learner's way through an exercise.
type Play struct {
	Exercise
	result Result
	at     int
	tried  []int
	erred  bool
}

// Start deals the exercise and stands at its first question.
func Start(e Exercise, seed Seed, mode Mode) *Play {
	return &Play{Exercise: e.Deal(seed), result: Result{Exercise: e.ID, Kind: e.Kind, Mode: mode, Cards: e.Editions, Questions: len(e.Questions)}}
}

// Done reports whether no question is left, or a dangerous answer has stopped the exercise.
func (p *Play) Done() bool { return p.at >= len(p.Questions) }

// Question is what is asked now. It must not be called once the play is Done.
func (p *Play) Question() Question { return p.Questions[p.at] }

// Tried reports whether this choice of the present question has already been tried.
func (p *Play) Tried(choice int) bool { return slices.Contains(p.tried, choice) }

// Choose answers the present question. An unscored choice leads back to it, and outside an exam a detour does too.
func (p *Play) Choose(i int) Choice {
	q := p.Question()
	choice := q.Choices[i]
	if choice.Verdict != Right && choice.Verdict != Unscored {
		p.result.Mistakes, p.erred = append(p.result.Mistakes, p.mistake(q, choice)), true
	} else if choice.Verdict == Right && !p.erred {
		p.result.Right++
	}
	switch {
	case choice.Verdict == Dangerous:
		p.at = len(p.Questions)
	case choice.Verdict == Unscored, choice.Verdict == Detour && p.result.Mode != Examination:
		p.tried = append(p.tried, i)
	default:
		p.at, p.tried, p.erred = p.at+1, nil, false
	}
	return choice
}

func (p *Play) mistake(q Question, choice Choice) Mistake {
	// Any line of the scene may be the one that decides, such as the direction or an earlier fault.
	situation := sentences(append([]string{p.Situation}, q.Earlier...)...)
	for _, statement := range q.Now {
		situation = sentences(situation, statement.Text)
	}
	if len(q.Now) == 0 {
		situation = sentences(situation, q.Lamps.String())
	}
	return Mistake{q.At, q.Step, situation, q.Prompt, choice.Text, q.Answer, choice.Verdict, choice.Why, Source(p.Card.Network, choice.Ground)}
}

// Result is the play so far.
func (p *Play) Result(at time.Time) Result {
	result := p.result
	result.At = at.UTC().Truncate(time.Second)
	return result
}

// Source words a ground's citations in one line.
func Source(network *card.Network, ground card.Ground) string {
	return cmp.Or(joined("; ", wording.Rulebook(network, ground.Rule), wording.Citation(ground.Cited)), card.NotStated)
}

// ShortSource fits under an answer on a phone. A record has the whole Source.
func ShortSource(network *card.Network, ground card.Ground) string {
	const named = 2
	more := len(ground.At) - named
	if more < 2 {
		return Source(network, ground)
	}
	ground.At = ground.At[:named]
	return fmt.Sprintf("%s und %d weitere Stellen", Source(network, ground), more)
}
