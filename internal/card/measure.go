package card

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// Seconds is a time that the operator's text states. Zero means none.
type Seconds int

// ParseSeconds reads "90 s" or "4 min", also with the unit written out.
func ParseSeconds(text string) (Seconds, error) {
	for unit, factor := range map[string]int{"s": 1, "Sekunden": 1, "Sek.": 1, "min": 60, "Minute": 60, "Minuten": 60, "Min.": 60} {
		if number, ok := strings.CutSuffix(text, unit); ok {
			if n, err := strconv.ParseUint(strings.TrimSpace(number), 10, 16); err == nil && n > 0 {
				return Seconds(int(n) * factor), nil
			}
		}
	}
	return 0, fmt.Errorf("%q is not a time: write whole seconds or minutes, such as 90 s or 4 min", text)
}

// Duration converts for arithmetic on clocks.
func (s Seconds) Duration() time.Duration { return time.Duration(s) * time.Second }

func (s Seconds) String() string {
	if s > 120 && s%60 == 0 {
		return fmt.Sprintf("%d min", s/60)
	}
	return fmt.Sprintf("%d s", int(s))
}

// Speed is "20 km/h" or WalkingPace; empty means none is stated.
type Speed string

// WalkingPace is a speed for which the texts give no number.
const WalkingPace Speed = "Schrittgeschwindigkeit"

// ParseSpeed reads "20 km/h" or "Schrittgeschwindigkeit".
func ParseSpeed(text string) (Speed, error) {
	if Speed(text) == WalkingPace {
		return WalkingPace, nil
	}
	if number, ok := strings.CutSuffix(text, "km/h"); ok {
		if n, err := strconv.ParseUint(strings.TrimSpace(number), 10, 8); err == nil && n > 0 {
			return Speed(fmt.Sprintf("%d km/h", n)), nil
		}
	}
	return "", fmt.Errorf("%q is not a speed: write 20 km/h or %s", text, WalkingPace)
}

// Kmh gives the number, which WalkingPace and the empty speed lack.
func (s Speed) Kmh() (kmh int, ok bool) {
	kmh, err := strconv.Atoi(strings.TrimSuffix(string(s), " km/h"))
	return kmh, err == nil
}

// Exceeds is false where either has no number.
func (s Speed) Exceeds(limit Speed) bool {
	own, ok := s.Kmh()
	most, limitOK := limit.Kmh()
	return ok && limitOK && own > most
}

// Km is a place on a line as the operator writes it, such as "8,889".
type Km string
