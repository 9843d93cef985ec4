package cite_test

import (
	"slices"
	"testing"

	"ortskunde/internal/desk/cite"
)

func TestAHeadingANumberAndAnAbbreviationCutNoSentence(t *testing.T) {
	text := "10. Notfälle im Werk\nBei Unfällen ist sofort anzuhalten. Danach ist die Wache unter Tel.\n069 112 bzw. über Funk zu rufen, siehe Abs. Drei. Es gilt das Schild\n„Halt“. Sonst nichts.\n"
	want := []string{
		"10. Notfälle im Werk", "Bei Unfällen ist sofort anzuhalten.", "Danach ist die Wache unter Tel.\n069 112 bzw. über Funk zu rufen, siehe Abs. Drei.",
		"Es gilt das Schild\n„Halt“.", "Sonst nichts.",
	}
	if got := cite.Sentences(text); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
}
