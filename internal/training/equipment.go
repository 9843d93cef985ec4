package training

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ortskunde/internal/card"
)

// keysOf gives every key that the card names.
func keysOf(c card.Card) (keys []card.Key) {
	for _, control := range c.Controls {
		keys = including(including(keys, control.Keys...), control.OrKeys...)
	}
	for _, note := range c.Keys {
		keys = including(keys, note.Name)
	}
	return keys
}

// keyExercises asks once for each key of the card that alone operates a control.
func (g generator) keyExercises() (exercises []Exercise) {
	var asked []string
	for _, control := range g.Controls {
		if q, ok := g.keyQuestion(control, ""); ok && !slices.Contains(asked, q.Answer) {
			asked = append(asked, q.Answer)
			exercises = append(exercises, g.factExercise(WhichKey, string(control.Label), "Schlüssel für "+string(control.Label), q,
				"Schlüssel für "+spelledOut(control)+": "+q.Answer, g.Kind, g.District))
		}
	}
	return exercises
}

// keyQuestion offers the tempting key first, if there is one. A key that is kept for this place alone tells itself by its name.
func (g generator) keyQuestion(control card.Control, tempting card.Key) (Question, bool) {
	uses := where(g.Steps(), func(step *card.Step) bool { return slices.Contains(step.Controls(), control.Label) })
	if len(control.Keys) != 1 || len(control.OrKeys) > 0 || len(uses) == 0 || g.survey.keys[control.Keys[0]] == 0 || g.KeyNote(control.Keys[0]).Captive ||
		shareAWord(g.Name+" "+string(control.Label), string(control.Keys[0])) || slices.ContainsFunc(uses, func(step *card.Step) bool { return step.Doubt != "" }) {
		return Question{}, false
	}
	q := newQuestion(g.Ref(), g.Name+": Welcher Schlüssel passt zu „"+spelledOut(control)+"“?", string(control.Keys[0]), local(control.Cited))
	q.Step = uses[0].ID
	for _, key := range append([]card.Key{tempting}, g.survey.keys.apartFrom(control.Keys...)...) {
		if key != "" && !shareAWord(string(key), q.Answer) {
			q.offer(string(key), Wrong, "Dieser Schlüssel wird an anderer Stelle gebraucht.")
		}
	}
	// Some crossings are switched on without a key.
	if len(q.Choices) == leastWrong && g.Kind == card.Crossing && !slices.ContainsFunc(g.Controls, func(c card.Control) bool { return c.Key == card.NoKey }) {
		q.offer("Keiner, es geht ohne Schlüssel", Wrong, "Die Karte nennt dafür einen Schlüssel.")
	}
	return q, q.hasEnoughOptions()
}

func spelledOut(control card.Control) string {
	if control.Title == "" || strings.Contains(control.Title, string(control.Label)) {
		return cmp.Or(control.Title, string(control.Label))
	}
	return string(control.Label) + " (" + control.Title + ")"
}

// aspectExercises asks once for each lamp picture that proves a crossing secured. What a signal such as Bü 1
// means is no local knowledge, and "leuchtet" may mean steady or flashing, unless the card tells the two apart.
func (g generator) aspectExercises() (exercises []Exercise) {
	var asked []card.Aspect
	for _, look := range g.Steps() {
		lit := where(lightsOf(look), isLit)
		if g.Kind != card.Crossing || len(lit) != 1 || !slices.Contains(look.Secures, g.Ref()) || !firmLook(g.Card, look) {
			continue
		}
		proof := lit[0]
		if proof.Aspect.Signal != "" || proof.Aspect.Light == card.Steady && !slices.Contains(look.NotFlashing, proof.Indicator) || slices.Contains(asked, proof.Aspect) {
			continue
		}
		q := newQuestion(g.Ref(), "Welches Bild zeigt hier, dass die Anlage gesichert ist?", lampWords(proof), look.Ground)
		if q.Step, q.Choices[0].Signs = look.ID, lit; len(look.See) > 1 {
			q.Why = "Verlangt ist: " + sentences(look.See.String())
		}
		for _, sign := range g.falsePictures(look, proof) {
			q.Choices = append(q.Choices, Choice{lampWords(sign), card.Signs{sign}, Dangerous, unsecuredWords(g.Kind, g.Name), look.Ground})
		}
		if len(q.Choices) == leastWrong && q.Choices[1].Signs[0].Indicator == proof.Indicator {
			q.offer("Beides gilt: Blinklicht oder Dauerlicht", Dangerous, unsecuredWords(g.Kind, g.Name))
		}
		if q.hasEnoughOptions() {
			indicator, _ := g.Indicator(proof.Indicator)
			if indicator.Title != "" {
				q.Legend = string(indicator.Label) + " = " + indicator.Title
			}
			e := g.factExercise(Aspect, string(look.ID), "Bild: "+string(proof.Indicator), q, "Vor der Fahrt muss zu sehen sein: "+look.See.String(), g.Kind)
			e.Situation, asked = g.situationAt(look), append(asked, proof.Aspect)
			exercises = append(exercises, e)
		}
	}
	return exercises
}

func lampWords(sign card.Sign) string {
	if sign.Aspect.Light == card.Steady {
		return sign.String() + ", ohne zu blinken"
	}
	return sign.String()
}

// falsePictures gives what the card's lamps can show and no proof of the card holds.
func (g generator) falsePictures(look *card.Step, proof card.Sign) (signs card.Signs) {
	for _, step := range g.Steps() {
		if step.Next == look.ID && onlySaysWait(g.Card, step) {
			signs = append(signs, step.See[0])
		}
	}
	swapped := proof
	swapped.Aspect.Light = map[card.Light]card.Light{card.Steady: card.Flashing, card.Flashing: card.Steady}[proof.Aspect.Light]
	return where(including(signs, swapped), func(sign card.Sign) bool {
		return !slices.ContainsFunc(g.SecuredWhen, func(p card.Proof) bool { return slices.Contains(p.See, sign) })
	})
}

// situationAt names the procedure of a step, where the card has several that it could be.
func (g generator) situationAt(step *card.Step) string {
	procedure := g.Procedure(step.ID.Procedure())
	if procedure.Kind == card.MoveProcedure && len(g.ProceduresOf(card.MoveProcedure)) == 1 {
		return ""
	}
	return situationOf(g.Card, procedure)
}

func timesOf(step *card.Step) []card.Seconds {
	times := []card.Seconds{step.Within, step.NotBefore}
	if step.Deadline != nil {
		times = append(times, step.Deadline.Within)
	}
	return where(times, func(s card.Seconds) bool { return s > 0 })
}

// timeExercises asks once for each time that the card states.
func (g generator) timeExercises() (exercises []Exercise) {
	var asked []card.Seconds
	for _, step := range g.Steps() {
		times := timesOf(step)
		if len(times) != 1 || !firm(step.Ground) || slices.Contains(asked, times[0]) {
			continue
		}
		q, title, fact := g.timeQuestion(step, times[0])
		e := g.factExercise(Time, string(step.ID), title, q, fact, title)
		e.Situation, asked = g.situationAt(step), append(asked, times[0])
		exercises = append(exercises, e)
	}
	return exercises
}

func (g generator) timeQuestion(step *card.Step, own card.Seconds) (q Question, title, fact string) {
	var subject, prompt string
	switch {
	case step.Within > 0:
		title, subject, prompt = "Längste Wartezeit", step.See.String(), "Wie lange darf es höchstens dauern, bis dieses Bild erscheint?"
	case step.NotBefore > 0:
		title, subject, prompt = "Mindestwartezeit", step.Text, "Wie viel Zeit muss dafür "+step.Since+" mindestens vergangen sein?"
	default:
		title, subject, prompt = "Frist", step.Text, "Wie viel Zeit bleibt dafür höchstens, gezählt "+step.Deadline.From+"?"
	}
	q = newQuestion(g.Ref(), "„"+subject+"“: "+prompt, own.String(), step.Ground)
	q.Step = step.ID
	others := g.survey.times.apartFrom(own)
	offered := []card.Seconds{own}
	for i, other := range append(others, 2*own, own/2, 3*own) {
		words, fits := inUnitOf(own, other)
		// Nobody can tell 7 s from 8 s in the yard.
		tooClose := slices.ContainsFunc(offered, func(time card.Seconds) bool { return 5*max(time, other) < 6*min(time, other) })
		// A deadline may be the cautious one of two times that the text gives.
		tooClose = tooClose || step.Deadline != nil && other > own && 2*other < 3*own
		if other == 0 || !fits || tooClose || i >= len(others) && q.hasEnoughOptions() {
			continue
		}
		switch offered = append(offered, other); {
		case step.Deadline != nil && other > own:
			q.offer(words, Dangerous, "Die Fahrt hätte sich nach Ablauf der Frist noch auf die Sicherung verlassen.")
		default:
			q.offer(words, Wrong, "Die Karte nennt dafür eine andere Zeit.")
		}
	}
	counted := step.Since
	if step.Deadline != nil {
		counted = step.Deadline.From
	}
	return q, title, sentences(subject, joined(" ", title+": "+own.String(), counted))
}

// inUnitOf words another time in the unit of the answer, if it is a whole number of them.
func inUnitOf(answer, other card.Seconds) (words string, fits bool) {
	const minute = 60
	if inSeconds := "%d s"; answer.String() == fmt.Sprintf(inSeconds, int(answer)) {
		return fmt.Sprintf(inSeconds, int(other)), true
	}
	return fmt.Sprintf("%d min", other/minute), other%minute == 0
}

// contactExercises asks once for each contact that the card reports to. The wrong ones are those to whom other cards report.
func (g generator) contactExercises() (exercises []Exercise) {
	named := slices.Concat(g.ReportTo, g.Network.EmergencyContacts(g.District))
	for _, step := range g.Steps() {
		named = append(named, step.Contacts()...)
	}
	var asked []card.ContactID
	for _, procedure := range g.ProceduresOf(card.FaultProcedure) {
		calls := where(procedure.Steps, func(step card.Step) bool { return step.Kind == card.Call })
		if len(calls) != 1 || calls[0].Asks || !firm(calls[0].Ground) || slices.Contains(asked, calls[0].Contact) {
			continue
		}
		if q := g.contactQuestion("Wem wird das laut Karte gemeldet?", calls[0].Contact, g.usualContacts(named), calls[0].Ground); q.hasEnoughOptions() {
			q.Step = calls[0].ID
			e := g.factExercise(Contact, string(calls[0].Contact), "Wem melden: "+procedure.Title, q,
				sentences(situationOf(g.Card, procedure), "Meldung an "+q.Answer), g.District)
			e.Situation, asked = situationOf(g.Card, procedure), append(asked, calls[0].Contact)
			exercises = append(exercises, e)
		}
	}
	return exercises
}

func (g generator) contactQuestion(prompt string, right card.ContactID, wrong []card.ContactID, ground card.Ground) Question {
	contact, _ := g.Network.Contact(right)
	q := newQuestion(g.Ref(), prompt, contact.Name, ground)
	q.Why = sentences(contact.Role)
	for _, id := range wrong {
		if other, _ := g.Network.Contact(id); !strings.Contains(other.Name, contact.Name) {
			q.offer(other.Name, Wrong, sentences("Das ist dafür nicht die erste Adresse", roleOf(other)))
		}
	}
	return q
}

func roleOf(contact card.Contact) string {
	if contact.Role == "" {
		return ""
	}
	return contact.Name + ": " + contact.Role
}

// usualContacts gives those to whom several cards report first. A single siding's owner tempts nobody elsewhere.
func (g generator) usualContacts(apartFrom []card.ContactID) []card.ContactID {
	const leastCards = 5
	return where(g.survey.contacts.apartFrom(apartFrom...), func(id card.ContactID) bool { return g.survey.contacts[id] >= leastCards })
}
