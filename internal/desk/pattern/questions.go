package pattern

import (
	"ortskunde/internal/card"
	"ortskunde/internal/desk/cite"
)

// The patterns.
const (
	LampCrossing   ID = "lamp-crossing"
	PostenCrossing ID = "posten-crossing"
	LockedSwitch   ID = "locked-switch"
	Gate           ID = "gate"
	Track          ID = "track"
)

// All lists the patterns as the office offers them.
var All = []Pattern{
	{LampCrossing, "Bahnübergang mit Einschalttaste und Lampe", card.Crossing, []Question{
		identity("BÜ 1"), halt,
		{"Womit wird eingeschaltet?", []Field{
			{Name: "control", Label: "Taste", Example: "ET", Required: true},
			{Name: "control_place", Label: "Wo ist sie?", Example: "am Mast rechts"}, key,
		}},
		{"Woran sieht man, dass der BÜ gesichert ist?", []Field{
			{Name: "securing", Label: "Der BÜ hat", Choices: []Choice{silent, {"lights", "Lichtzeichen ohne Schranken"}, {"barriers", "Lichtzeichen und Schranken"}}},
			{Name: "lamp", Label: "Lampe oder Signal", Example: "ÜL", Required: true},
			{Name: "article", Label: "Artikel dazu", Choices: []Choice{{"die", "die"}, {"das", "das"}, {"der", "der"}, {"", "keiner, wie bei „Lo 2“"}}},
			{Name: "aspect", Label: "Bild", Required: true, Choices: aspects()},
			{Name: "within", Label: "Längste Wartezeit", Example: "30 s", Subject: cite.Time, Check: checked(card.ParseSeconds)}, workLines,
		}},
		speed,
		{"Was gilt, wenn das Bild ausbleibt?", []Field{
			fault(Choice{"posten", "Durch Posten sichern"}, Choice{"retry", "Noch einmal bedienen, dann durch Posten sichern"}), postenCount,
			{Name: "fault_speed", Label: "Mit Posten höchstens", Example: "Schrittgeschwindigkeit", Subject: cite.Speed, Check: checked(card.ParseSpeed)}, faultLines,
		}},
		postenHow, contact,
	}},
	{PostenCrossing, "Bahnübergang mit Posten", card.Crossing, []Question{
		identity("BÜ 2"), halt,
		{"Wie viele Posten sichern?", []Field{postenCount, workLines}},
		postenHow, speed, contact,
	}},
	{LockedSwitch, "Verschlossene Weiche mit Gleissperre", card.Switch, []Question{
		identity("Weiche 1"),
		{"Wie liegt die Weiche in Grundstellung?", []Field{
			{Name: "normal", Label: "Grundstellung", Fact: "Grundstellung", Choices: []Choice{silent, {"links", "links"}, {"rechts", "rechts"}}},
			{Name: "normal_to", Label: "Wohin führt sie dann?", Example: "nach Gleis 1"},
			{Name: "purpose", Label: "Wofür wird sie aufgeschlossen?", Example: "Fahrt nach Gleis 2"},
		}},
		{"Welche Gleissperre gehört dazu?", []Field{
			{Name: "derailer", Label: "Gleissperre", Example: "Gs 1", Required: true},
			{Name: "derailer_place", Label: "Wo liegt sie?", Example: "im Gleis 2"},
			{Name: "derailer_normal", Label: "Ihre Grundstellung", Choices: []Choice{silent, {"aufgelegt", "aufgelegt"}, {"abgelegt", "abgelegt"}}},
		}},
		{"Mit welchem Schlüssel wird aufgeschlossen?", []Field{key, kept}},
		{"Was wird zuerst bedient?", []Field{
			{Name: "first", Label: "Zuerst", Choices: []Choice{silent, {"derailer", "Die Gleissperre"}, {"switch", "Die Weiche"}}},
			{Name: "how", Label: "Was gilt für das zweite?", Example: "Mit dem Folgeschlüssel"}, look,
		}},
		{"Muss danach wieder verschlossen werden?", []Field{{Name: "restore", Label: "Danach", Choices: []Choice{silent, {"lock", "Ja, in Grundstellung"}}}, giveBack, workLines}},
		{"Was gilt, wenn sich eine von beiden nicht stellen lässt?", []Field{fault(), faultLines}}, contact,
	}},
	{Gate, "Tor", card.Gate, []Question{
		identity("Tor 1"), halt,
		{"Mit welchem Schlüssel wird geöffnet?", []Field{key, kept}},
		{"Was ist beim Öffnen zu beachten?", []Field{{Name: "how", Label: "In wenigen Worten", Example: "Beide Flügel feststellen"}, look}},
		{"Was gilt nach der Fahrt?", []Field{
			{Name: "restore", Label: "Danach", Choices: []Choice{silent, {"close", "Wieder schließen"}, {"lock", "Wieder verschließen"}}}, giveBack, workLines,
		}},
		speed, {"Was gilt, wenn es sich nicht öffnen lässt?", []Field{fault(), faultLines}}, contact,
	}},
	{Track, "Gleis", card.Track, []Question{
		identity("Gleis 1"),
		{"Wie lang ist es nutzbar?", []Field{{Name: "length", Label: "Nutzlänge", Example: "180 m", Fact: "Länge", Subject: cite.Length, Check: checked(card.ParseMetres)}}},
		{"Wie stark ist es geneigt?", []Field{{Name: "gradient", Label: "Größte Neigung", Example: "2,5 ‰", Fact: "Neigung", Subject: cite.Gradient, Check: checked(card.ParsePermille)}}},
		speed,
		{"Dürfen Wagen abgestellt werden?", []Field{
			{Name: "parking", Label: "Abstellen", Subject: cite.ParkingRule, Choices: []Choice{silent, {"yes", "Ja"}, {"no", "Nein"}}},
			{Name: "wagons", Label: "Höchste Zahl der Wagen", Example: "8"},
		}},
		{"Wie werden abgestellte Wagen gesichert?", []Field{{Name: "holding", Label: "In wenigen Worten", Example: "Mit Hemmschuh sichern"}, workLines}},
	}},
}

var (
	silent      = Choice{"", "Die Unterlage sagt dazu nichts"}
	key         = Field{Name: "key", Label: "Schlüssel", Example: "Vierkant, oder: keiner", Fact: "Schlüssel", Subject: cite.KeyName}
	kept        = Field{Name: "kept", Label: "Wo liegt er?", Example: "beim Pförtner"}
	giveBack    = Field{Name: "give_back", Label: "Schlüssel zurückbringen", Choices: []Choice{silent, {"yes", "Ja"}}}
	postenCount = Field{Name: "count", Label: "Zahl der Posten", Example: "1"}
	faultLines  = Field{Name: "fault_at", Label: "Stelle zur Störung, falls eine andere", Input: Citation}
	workLines   = Field{Name: "work_at", Label: "Weitere Stelle zu dieser Anlage", Input: Citation}
	speed       = Question{"Gilt hier eine eigene Höchstgeschwindigkeit?", []Field{
		{Name: "speed", Label: "Höchstens", Example: "5 km/h", Fact: "Geschwindigkeit", Subject: cite.Speed, Check: checked(card.ParseSpeed)},
	}}
	halt = Question{"Muss davor gehalten werden?", []Field{
		{Name: "halt", Label: "Halt", Choices: []Choice{silent, {"yes", "Ja"}}}, {Name: "halt_place", Label: "Wo genau?", Example: "an der Haltetafel"},
	}}
	look      = Field{Name: "look", Label: "Vor der Fahrt nachsehen, ob der Weg frei ist", Choices: []Choice{silent, {"yes", "Die Unterlage verlangt das"}}}
	postenHow = Question{"Wie sichert ein Posten in Ihrem Netz?", []Field{
		{Name: "posten_how", Label: "Art der Sicherung", Example: "Verkehr mit der Fahne anhalten"},
		{Name: "posten_at", Label: "Stelle zum Posten, falls eine andere", Input: Citation},
	}}
	contact = Question{"Wer wird gerufen, wenn es nicht weitergeht?", []Field{{Name: "contact", Label: "Kontakt", Input: Contact, Required: true}}}
)

func identity(example string) Question {
	return Question{"Wie heißt die Anlage, und wo liegt sie?", []Field{
		{Name: "name", Label: "Name", Example: example, Required: true}, {Name: "place", Label: "Ort oder Straße"}, {Name: "km", Label: "km"},
		{Name: "at", Label: "Stelle in der Unterlage", Input: Citation, Required: true},
	}}
}

func fault(more ...Choice) Field {
	return Field{Name: "fault", Label: "Bei Störung", Choices: append([]Choice{silent, {"report", "Melden; mehr sagt die Unterlage nicht"}, {"stop", "Nicht fahren und melden"}}, more...)}
}

// aspects are those that can prove a crossing secured. The first is none, so that nobody keeps one unread.
func aspects() []Choice {
	choices := []Choice{{"", "Bitte wählen"}}
	add := func(aspect string) { choices = append(choices, Choice{aspect, aspect}) }
	for _, light := range []card.Light{card.Flashing, card.Steady} {
		for _, colour := range card.Colours {
			add(string(light) + " " + string(colour))
		}
		add(string(light))
	}
	for _, signal := range []string{"Bü 1", "Bü 1 blinkt weiß", "Bü 1 leuchtet weiß"} {
		add(signal)
	}
	return choices
}

func checked[T card.Seconds | card.Speed | card.Metres | card.Permille](parse func(string) (T, error)) func(string) error {
	return func(text string) error {
		_, err := parse(text)
		return err
	}
}
