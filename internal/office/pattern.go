package office

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
	"ortskunde/internal/desk/document"
	"ortskunde/internal/desk/pattern"
	"ortskunde/internal/office/german"
	"ortskunde/internal/wording"
)

const errDisagrees = german.Refusal("Ihre Antworten weichen von der markierten Stelle ab, deshalb ist noch nichts gespeichert.")

type patternPage struct {
	Title, Action string
	Questions     []askedQuestion
	Viewer        viewer
	// Disagrees is set where all is answered, and only the passage says otherwise.
	Disagrees bool
	// Again is set where the answers correct a card that exists.
	Again bool
}

type askedQuestion struct {
	Text   string
	Fields []*field
	// Settled is the answer that the network has already.
	Settled wording.Rows
}

func (q *request) pattern() (pattern.Pattern, error) {
	i := slices.IndexFunc(pattern.All, func(p pattern.Pattern) bool { return string(p.ID) == q.FormValue("muster") })
	switch {
	case i < 0:
		return pattern.Pattern{}, errNoPage
	case q.network.Copy == nil:
		return pattern.Pattern{}, german.Refusal("Jede Karte nennt ihre Stelle in der Unterlage. Legen Sie zuerst unter „Unterlage“ Ihr PDF ab.")
	case len(q.network.Content.Network.Contacts) == 0:
		return pattern.Pattern{}, german.Refusal("Legen Sie zuerst unter „Anlagen“ den Kontakt an, der Störungen annimmt.")
	}
	return pattern.All[i], nil
}

func showPattern(q *request) error {
	p, err := q.pattern()
	if err != nil {
		return err
	}
	answers, network := p.Proposals(q.network.Tree(q.FormValue("entwurf")+".yaml")), q.network.Content.Network
	if len(network.ReportTo) > 0 {
		answers["contact"] = string(network.ReportTo[0])
	}
	earlier, described := q.network.DescriptionOf(q.FormValue("entwurf"))
	if described {
		answers = earlier.Answers
	}
	return patternPage{Again: described}.ask(q, p, answers, nil)
}

func (page patternPage) ask(q *request, p pattern.Pattern, answers pattern.Answers, wrong map[string]string) error {
	network := q.network.Content.Network
	page.Title, page.Action = p.Title, "muster?"+q.URL.RawQuery
	var marks []document.Passage
	for _, question := range p.Questions {
		asked := askedQuestion{Text: question.Text}
		for _, f := range question.Fields {
			shown := &field{
				Name: f.Name, Label: f.Label, Example: f.Example, Required: f.Required, Widget: textWidget,
				Values: nonEmpty(answers[f.Name]), Errors: nonEmpty(wrong[f.Name]),
			}
			switch {
			case strings.HasPrefix(f.Name, "posten_") && len(network.Posten) > 0:
				asked.Settled = wording.Posten(network)
				continue
			case f.Input == pattern.Citation:
				passages := q.passages(shown.Value())
				shown.Widget, shown.Quote, marks = citationWidget, quotation(passages), append(marks, passages...)
			case f.Input == pattern.Contact:
				shown.Widget, shown.Options = choiceWidget, contactOptions(network)
			case f.Choices != nil:
				shown.Widget = choiceWidget
				for _, choice := range f.Choices {
					shown.Options = append(shown.Options, option(choice))
				}
			}
			asked.Fields = append(asked.Fields, shown)
		}
		page.Questions = append(page.Questions, asked)
	}
	page.Viewer = q.viewer(marks...)
	return render(q, "pattern", installationsTab, page)
}

func applyPattern(q *request) error {
	p, err := q.pattern()
	if err != nil {
		return err
	}
	answers, wrong := pattern.Answers{}, map[string]string{}
	for _, f := range p.Fields() {
		answer := tidy(q.PostFormValue(f.Name))
		if strings.EqualFold(answer, card.NotStated) {
			answer = ""
		}
		switch answers[f.Name] = answer; {
		case answer == "" && f.Required && f.Input == pattern.Citation:
			wrong[f.Name] = "Ziehen Sie mit der Maus im PDF über den Absatz zu dieser Anlage."
		case answer == "" && f.Required:
			wrong[f.Name] = "Bitte ausfüllen."
		case answer != "" && f.Check != nil && f.Check(answer) != nil:
			wrong[f.Name] = german.Error(f.Check(answer))
		}
	}
	maps.Copy(wrong, p.Contradictions(answers))
	if q.network.HasNamesake(answers["name"], answers["place"], q.FormValue("entwurf")) {
		wrong["name"] = "Diese Anlage gibt es schon. Ändern Sie ihre Karte unter „Anlagen“, oder nennen Sie für eine zweite gleichen Namens den Ort."
	}
	var page patternPage
	_, page.Again = q.network.DescriptionOf(q.FormValue("entwurf"))
	show := func(q *request) error { return page.ask(q, p, answers, wrong) }
	if len(wrong) > 0 {
		return q.again(german.Refusal("Es fehlt noch etwas, deshalb ist nichts gespeichert."), show)
	}
	id, description, err := q.network.Describe(p, q.FormValue("entwurf"), answers)
	if err == nil && q.PostFormValue("trotzdem") == "" {
		// The check is that of the proof-reading, so it needs the card.
		if wrong = q.disagreements(id, p, answers); len(wrong) > 0 {
			err, page.Disagrees = cmp.Or[error](q.network.Undo(), errDisagrees), true
		}
	}
	if err == nil {
		err = q.network.KeepDescription(id, description)
	}
	if err != nil {
		return q.again(err, show)
	}
	outcome := "angelegt"
	if page.Again {
		outcome = "geändert"
	}
	q.network.notice = notice{"Die Karte für " + answers["name"] + " ist " + outcome + ". Freigegeben wird sie unter „Gegenlesen“.", true}
	return q.goTo("anlagen")
}

// disagreements gives, by field, each value that the card has and its passage lacks, or the other way round.
func (q *request) disagreements(id card.ID, p pattern.Pattern, answers pattern.Answers) map[string]string {
	var passage string
	for _, cited := range q.passages(answers["at"] + "," + answers["work_at"]) {
		passage += cited.Text + " "
	}
	wrong := p.Overlooked(answers, passage)
	say := func(text string, fits func(pattern.Field) bool) {
		name := "at"
		if i := slices.IndexFunc(p.Fields(), fits); i >= 0 {
			name = p.Fields()[i].Name
		}
		if !strings.Contains(wrong[name], text) {
			wrong[name] = strings.TrimSpace(wrong[name] + " " + text)
		}
	}
	for _, reading := range q.network.Readings {
		if reading.Card.Installation == nil || !slices.Contains(reading.Cards, id) {
			continue
		}
		for _, value := range reading.Result.Values {
			if value.Standing == cite.Missing {
				say(missingValue(value), func(f pattern.Field) bool {
					return f.Input == pattern.Words && value.StandsIn(answers[f.Name]) || f.Subject == cite.ParkingRule && value.Kind == cite.Parking
				})
			}
		}
		for _, value := range reading.Result.Omitted {
			say("Die Stelle nennt „"+value.Text+"“, Ihre Antworten nicht.", func(f pattern.Field) bool {
				return f.Subject == value.Subject && (f.Name != "speed" || !q.mentions(answers["fault_at"], value))
			})
		}
	}
	return wrong
}

// mentions reports whether the lines of an answer give a value.
func (q *request) mentions(lines string, value cite.Mention) bool {
	return slices.ContainsFunc(q.passages(lines), func(p document.Passage) bool { return slices.ContainsFunc(cite.Mentions(p.Text), value.Equals) })
}
