package cli

import (
	"fmt"
	"text/tabwriter"

	"ortskunde/internal/card"
	"ortskunde/internal/training"
	"ortskunde/internal/wording"
)

type drillsCommand struct {
	IDs []string `arg:"" optional:"" name:"id" help:"Only the exercises of these installations."`
	networkFlag
	Questions bool          `help:"Print each question with its options and their verdicts."`
	Seed      training.Seed `help:"With --questions: deals other wrong options, in another order." placeholder:"N"`
	jsonFlag
}

func (drillsCommand) Help() string {
	return examples("drills --network premnitz", "drills hamburg-sued/bue-120 --questions")
}

type drillJSON struct {
	ID           training.ID      `json:"id"`
	Installation card.ID          `json:"installation"`
	Kind         training.Kind    `json:"kind"`
	Title        string           `json:"title"`
	Revision     card.Revision    `json:"revision"`
	Situation    string           `json:"situation,omitempty"`
	Pattern      training.Pattern `json:"pattern,omitempty"`
	Taught       []string         `json:"taught,omitempty"`
	Questions    []questionJSON   `json:"questions,omitempty"`
}

type questionJSON struct {
	Heading string       `json:"heading"`
	Band    []string     `json:"band,omitempty"`
	Told    []string     `json:"told"`
	Legend  string       `json:"legend,omitempty"`
	Prompt  string       `json:"prompt"`
	Options []answerJSON `json:"options"`
	Answer  string       `json:"answer"`
	Why     string       `json:"why,omitempty"`
}

type answerJSON struct {
	Text    string           `json:"text"`
	Verdict training.Verdict `json:"verdict"`
	Why     string           `json:"why,omitempty"`
}

func (c drillsCommand) Run(d *desk) error {
	cards, err := d.cards(c.IDs, c.Network)
	if err != nil {
		return err
	}
	opened, err := d.snapshot()
	if err != nil {
		return err
	}
	bank, drills := training.NewBank(opened), []drillJSON{}
	for _, found := range cards {
		exercises, err := bank.Of(found.ID)
		if err != nil {
			return err
		}
		drills = append(drills, mapped(exercises, c.describe)...)
	}
	if c.JSON {
		return printJSON(d, drills)
	}
	table := tabwriter.NewWriter(d.out, 0, 0, 2, ' ', 0)
	for _, drill := range drills {
		if c.Questions {
			printQuestions(d, drill)
		} else {
			fmt.Fprintf(table, "%s\t%s\t%s\n", drill.ID, drill.Kind, drill.Title)
		}
	}
	return table.Flush()
}

func (c drillsCommand) describe(e training.Exercise) drillJSON {
	drill := drillJSON{ID: e.ID, Installation: e.Card.ID, Kind: e.Kind, Title: e.Title, Revision: e.Card.Revision, Situation: e.Situation, Pattern: e.Pattern}
	if c.Questions {
		drill.Taught = mapped(e.Facts, func(fact training.Statement) string { return fact.Text })
		drill.Questions = mapped(e.Deal(c.Seed).Questions, func(q training.Question) questionJSON { return newQuestionJSON(e, q) })
	}
	return drill
}

func newQuestionJSON(e training.Exercise, q training.Question) questionJSON {
	told := mapped(q.Now, func(event training.Statement) string {
		if event.Ground.Basis == card.Precaution {
			return event.Text + " [" + card.Precaution.Label() + "]"
		}
		if event.Ground.Doubt != "" {
			return event.Text + " [" + wording.DoubtLabel + event.Ground.Doubt + "]"
		}
		return event.Text
	})
	if len(q.Lamps) > 0 {
		told = append(told, "("+q.Lamps.String()+")")
	}
	options := mapped(q.Choices, func(c training.Choice) answerJSON { return answerJSON{c.Text, c.Verdict, c.Why} })
	band := mapped(e.Stops[:q.Reached], func(stop training.Stop) string { return stop.Name })
	return questionJSON{q.At.Name, band, told, q.Legend, q.Prompt, options, q.Answer, q.Why}
}

func printQuestions(d *desk, drill drillJSON) {
	if len(drill.Questions) == 0 {
		return
	}
	d.printf("%s\n", dotted(string(drill.ID), drill.Situation))
	for _, q := range drill.Questions {
		for _, line := range q.Told {
			d.printf("  %s\n", line)
		}
		d.printf("  %s\n", q.Prompt)
		for _, option := range q.Options {
			d.printf("    %-9s  %s\n", option.Verdict, option.Text)
		}
	}
	d.printf("\n")
}
