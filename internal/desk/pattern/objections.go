package pattern

import (
	"regexp"
	"strconv"
	"strings"
)

// Contradictions says, by field and in German, where one answer needs another.
func (p Pattern) Contradictions(answers Answers) map[string]string {
	wrong := map[string]string{}
	if answers["kept"] != "" && answers["key"] == "" {
		wrong["key"] = "Nennen Sie auch den Schlüssel, der dort liegt."
	}
	if answers["give_back"] != "" && answers["restore"] == "" {
		wrong["restore"] = "Der Schlüssel geht erst zurück, wenn wieder verschlossen ist. Wählen Sie das, oder lassen Sie beides offen."
	}
	if answers["normal_to"] != "" && answers["normal"] == "" {
		wrong["normal"] = "Wählen Sie auch die Seite."
	}
	for _, name := range []string{"count", "fault_speed"} {
		if p.ID == LampCrossing && answers[name] != "" && answers["fault"] != "posten" && answers["fault"] != "retry" {
			wrong[name] = "Das gilt nur mit Posten. Wählen Sie das bei Störung, oder leeren Sie das Feld."
		}
	}
	if _, err := strconv.Atoi(answers["wagons"]); answers["wagons"] != "" && (err != nil || answers["parking"] != "yes") {
		wrong["wagons"] = "Hier steht nur die Zahl, und nur, wenn abgestellt werden darf."
	}
	if answers["halt_place"] != "" && answers["halt"] == "" {
		wrong["halt"] = "Sie nennen einen Ort zum Halten. Wählen Sie Ja, oder leeren Sie ihn."
	}
	if answers["derailer"] != "" && answers["derailer"] == answers["name"] {
		wrong["derailer"] = "Die Gleissperre braucht einen anderen Namen als die Weiche."
	}
	return wrong
}

var (
	haltsBefore = regexp.MustCompile(`(?i)[^.]*(\bvor (de[mr]|jede[mr]) [^.]*(hält|halten)|hält (\pL+ )?vor)\b[^.]*`)
	locks       = regexp.MustCompile(`(?i)[^.]*(zu verschlie|abzuschlie|wieder verschlossen|wieder abgeschlossen)[^.]*`)
	comesFirst  = regexp.MustCompile(`(?i)\b(?:zuerst|zunächst|erst)\b[^.]*?(gleissperre|\bgs\b|weiche)`)
)

// Overlooked says, by field and in German, where a passage seems to speak against a choice. The source check sees only values.
func (p Pattern) Overlooked(answers Answers, passage string) map[string]string {
	doubts := map[string]string{}
	quote := func(name, words string) {
		if words != "" {
			doubts[name] = "Die Stelle sagt: „" + strings.TrimSpace(words) + "“"
		}
	}
	if halt, asked := answers["halt"]; asked && halt == "" {
		quote("halt", haltsBefore.FindString(passage))
	}
	if restore, asked := answers["restore"]; asked && restore != "lock" {
		quote("restore", locks.FindString(passage))
	}
	if match := comesFirst.FindStringSubmatch(passage); match != nil && p.ID == LockedSwitch {
		if answers["first"] != map[bool]string{true: "switch", false: "derailer"}[strings.EqualFold(match[1], "weiche")] {
			quote("first", match[0]+" …")
		}
	}
	return doubts
}
