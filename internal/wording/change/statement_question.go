package change

import (
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/guide"
	"ortskunde/internal/wording"
)

// ProcedureRole is that of a procedure's title, or a condition, above steps.
const ProcedureRole wording.Role = "Ablauf"

// DutyQuestion asks whether the statements that cite a sentence give it. It is the numberth on the card, or heading, of one of them.
func DutyQuestion(under Statement, citing []Statement, number int, sentence string, at card.Citation) Statement {
	s := question(DutySort, under, number, strings.NewReplacer(" ", "", "-", "").Replace(sentence), "Pflicht der Unterlage", "Lesen die Rangierer das?")
	s.Rows, s.Cited = append(s.Rows, wording.Row{Role: wording.Fact, Label: "Unterlage", Text: sentence}), []card.Cited{{At: []card.Citation{at}}}
	var procedure card.ProcedureID
	for _, statement := range citing {
		s.Cards = append(s.Cards, statement.Cards...)
		// Other cards that cite it mostly say the same.
		if own := statement.Card.Installation; own != nil && own != s.Card.Installation {
			continue
		}
		step := statement.Step
		if step != nil && step.ID.Procedure() != procedure {
			procedure = step.ID.Procedure()
			s.Crew = append(s.Crew, wording.Row{Role: ProcedureRole, Text: s.Card.Procedure(procedure).Title})
		}
		if answer := onlyAfter(statement.Card, step); answer != "" {
			s.Crew = append(s.Crew, wording.Row{Role: ProcedureRole, Text: "Nächster Schritt nur bei: " + answer})
		}
		if s.Crew = append(s.Crew, statement.Crew.Without(wording.Consent, wording.Meaning)...); step != nil && step.Kind == card.Flag {
			s.Crew = append(s.Crew, wording.Posten(s.Card.Network)...)
		}
	}
	s.Cards = slices.Compact(slices.Sorted(slices.Values(s.Cards)))
	return s
}

// onlyAfter gives the answers that lead to a step off the main way, which in a plain list would contradict the step before it.
func onlyAfter(c card.Card, step *card.Step) string {
	if step == nil {
		return ""
	}
	var answers []string
	for _, earlier := range c.Procedure(step.ID.Procedure()).Steps {
		for _, exit := range guide.Exits(&earlier) {
			switch {
			case exit.To != step.ID:
			case exit.Kind == guide.Done && earlier.Kind != card.Choose:
				return ""
			default:
				answers = append(answers, guide.Taken{Step: &earlier, Exit: exit}.Label())
			}
		}
	}
	return strings.Join(slices.Compact(answers), " oder ")
}

// OmissionQuestion asks for the values that a card's passages give and the card does not.
func OmissionQuestion(head Statement, omitted []string, at []card.Citation) Statement {
	s := question(OmissionSort, head, 1, strings.Join(omitted, "\n"), "Vollständigkeit", "Fehlt der Karte etwas?")
	s.Cited, s.Cards, s.Origin = []card.Cited{{At: at}}, []card.ID{head.Card.ID}, head.Card.Origin
	return s
}

func question(sort Sort, under Statement, number int, content, title, words string) Statement {
	o := newOccurrence(sort, entry{"", title, []field{text("", words)}})
	o.Card, o.Group, o.owner, o.content = under.Card, under.Group, card.RulesSlug, content
	if under.Card.Installation != nil {
		o.owner = under.Card.ID.Slug()
	}
	return o.named(map[string]int{joined("/", o.owner, string(sort)): number - 1})
}
