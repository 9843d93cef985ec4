package trainer

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"ortskunde/assets"
	"ortskunde/internal/card"
	"ortskunde/internal/training"
	"ortskunde/internal/ui/kit"
)

// induction is a trainer's screens for one Einweisung.
type induction struct {
	*Trainer
	*training.Induction
	syllabus *training.Syllabus
	// desk is the screen below.
	desk *screen
}

func (t *Trainer) openInduction(in *training.Induction, desk *screen) {
	t.withSyllabus(in.Area, func(s *training.Syllabus) { t.push(induction{t, in, s, desk}.page) })
}

func (in induction) report() *training.Report {
	return in.store.ReportOn(in.Person, in.syllabus.Network, in.now())
}

// handedOver is the plan with the cards as they are now.
func (in induction) handedOver() training.Plan {
	plan := in.Plan
	plan.Digest = in.syllabus.Digest
	return plan
}

func (in induction) page() kit.Page {
	report, state := in.report(), "Noch keines"
	if !report.Made.IsZero() {
		state = "Stand: " + in.syllabus.Network.Zone.In(report.Made).Format(dayAndHour)
	}
	showCode := func() {
		codes, err := in.handedOver().Codes()
		in.showCodes(training.PlanCode, in.Person, "Die Person scannt das in Ortskunde.", codes, err)
	}
	return kit.Page{Title: in.Person, Subtitle: in.scopeName(in.Scope), Foot: in.pair("Plan-Code", showCode, in.onward("Rundgang", in.startChecklist)),
		Body: kit.Column(kit.Gap, in.unsavedNotice(), in.dayRows(in.syllabus, report.ByPattern(), report.ExamsOf(in.ID), nil), kit.Rule(),
			kit.Ruled(
				in.link(assets.Scan, "Ergebnis scannen", state, in.Scan),
				in.link(assets.Book, "Abschluss und Protokoll", "Rundgang: "+in.covered(), func() { in.push(in.closingPage) }),
				in.link(assets.Check, "Personen nach Anlagen", "", func() { in.showPeople(in.syllabus.Planned(), "des Plans") })),
			routeList(in.syllabus), in.passMarks(&in.PassMark),
			kit.Section("Weiteres",
				in.minor("Auf diesem Gerät üben", func() { in.offerPlan(in.handedOver()) }),
				in.minor("Für andere Person kopieren", in.copy),
				in.deleteButton("Einweisung löschen", "Plan, Rundgang und alle Einträge für "+in.Person+" gehen verloren.", func() {
					in.store.Inductions = slices.DeleteFunc(in.store.Inductions, func(other *training.Induction) bool { return other == in.Induction })
				})))}
}

func (in induction) copy() {
	in.askName("Wer wird eingewiesen?", "", "Plan kopieren", nil, func(person string) {
		plan := in.Plan
		plan.Person = person
		in.addInduction(plan, in.desk)
	})
}

func (in induction) covered() string {
	checks := in.Checklist(in.syllabus)
	open := slices.DeleteFunc(slices.Clone(checks), training.Check.IsDone)
	return fmt.Sprintf("%d von %d Anlagen besucht", len(checks)-len(open), len(checks))
}

func (in induction) closingPage() kit.Page {
	const longestKeys, longestPoints = 200, 1000
	var keys []string
	for _, key := range in.syllabus.Keys {
		keys = append(keys, string(key))
	}
	exams := in.report().ExamsOf(in.ID)
	exam := kit.Notice(kit.Caution, assets.Info, "", "Es liegt keine Prüfung vor. So steht es dann auch im Protokoll.")
	if len(exams) > 0 {
		exam = in.examLink(in.Person, in.syllabus.Network, exams[len(exams)-1])
	}
	return kit.Page{Title: "Abschluss", Subtitle: in.Person, Foot: in.onward("Protokoll als PDF", in.shareRecord), Body: kit.Column(kit.Gap, in.unsavedNotice(),
		kit.Ruled(exam, in.link(assets.Place, "Rundgang", in.covered(), in.startChecklist),
			in.link(assets.Key, "Schlüssel übergeben", cmp.Or(in.Keys, "Keine eingetragen"), func() {
				in.editNote("Schlüssel übergeben", in.Person, in.Keys, longestKeys, keys, func(text string) { in.Keys = text })
			}),
			in.link(assets.Pencil, "Offene Punkte", cmp.Or(in.OpenPoints, "Keine eingetragen"), func() {
				in.editNote("Offene Punkte", in.Person, in.OpenPoints, longestPoints, nil, func(text string) { in.OpenPoints = text })
			})),
		in.repeatChoice(), small("Die App zeichnet nur auf. Die Ortskenntnis bestätigt der Ausbilder mit seiner Unterschrift."))}
}

// repeatChoice presets nothing: the interval is the railway undertaking's rule, which the app does not know.
func (in induction) repeatChoice() kit.Part {
	dates, labels := []card.Date{""}, map[card.Date]string{"": "offen"}
	for _, months := range []int{6, 12, 24} {
		date := card.Date(in.syllabus.Network.Zone.In(in.now()).AddDate(0, months, 0).Format(time.DateOnly))
		dates, labels[date] = append(dates, date), fmt.Sprintf("%d Mon.", months)
	}
	title := "Wiederholen in"
	if in.RepeatBy != "" {
		title = "Wiederholen bis " + in.RepeatBy.German()
	}
	return kit.Section(title, oneOf(in.Trainer, &in.RepeatBy, dates, func(date card.Date) string { return labels[date] }))
}
