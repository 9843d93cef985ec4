package training

import (
	"encoding/binary"
	"errors"
	"hash/crc32"
	"strings"
	"testing"

	"ortskunde/internal/fixture"
	"ortskunde/internal/tag"
)

var musterDraft = Draft{Title: "Prüfung Süd", Mode: Examination, PassMark: 90, Seed: 42, Scope: Scope{Network: "muster"}, Exercises: []ID{darkAt1, keyAt1, speedAt2}}

// version1 was made from musterDraft. Codes get printed, so it must open for good.
const version1 = "ORTSKUNDE-LEKTION:AEAVUAAAAAVL5G7PD4DA2A3NOVZXIZLSKBZMHPDGOVXGOICTYO6GIKNRU5Z3257TCN4STMNHOOXUSXYTPENZAFQ5AUORGZ7MBDNSA4I"

// version2 was made from the same draft.
const version2 = "ORTSKUNDE-LEKTION:AIAVUAAAAAVLGE6QJUDA2A3NOVZXIZLSKBZMHPDGOVXGOICTYO6GIKNRU5Z3257TCN4STMNHOOXUSXYTPENZAFQ5AUORGZ7MMXUEKTA"

func opened(t *testing.T, bank *Bank, code string) Opened {
	t.Helper()
	lesson, err := ParseLesson(code)
	if err != nil {
		t.Fatal(err)
	}
	found, err := bank.Open(lesson)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

func offered(e Exercise) (text string) {
	for _, q := range e.Questions {
		for _, choice := range q.Choices {
			text += q.Prompt + choice.Text
		}
	}
	return text
}

func TestACodeOfVersion1StillOpens(t *testing.T) {
	got := opened(t, musterBank(t, fixture.Crossing, lookAlike), version1)
	if got.Title != "Prüfung Süd" || got.Mode != Examination || got.PassMark != 90 || got.Seed != 42 || len(got.Exercises) != 3 || got.Exercises[2].ID != speedAt2 {
		t.Errorf("%+v", got.Lesson)
	}
	if words := got.Differences(); !got.Playable() || len(words) != 1 || !strings.Contains(words[0], "älteren App") {
		t.Errorf("it says %q", words)
	}
}

func TestACodeOfVersion2StillOpens(t *testing.T) {
	got := opened(t, musterBank(t, fixture.Crossing, lookAlike), version2)
	if got.Title != "Prüfung Süd" || len(got.Exercises) != 3 || got.Exercises[2].ID != speedAt2 || len(got.Changed)+len(got.Replaced) > 0 {
		t.Errorf("%+v", got.Lesson)
	}
}

func TestAnExerciseOfTheFirstReleaseThatIsGoneGivesWayToAnotherAndSaysSo(t *testing.T) {
	bank := musterBank(t, fixture.Crossing, lookAlike)
	lesson := bank.Compose(Draft{Mode: Examination, PassMark: 80, Scope: wholeMuster.Scope, Exercises: []ID{keyAt1, smoothAt1}})
	lesson.version, lesson.entries[0].Exercise = 1, [3]byte(hashed("muster/bue-1#order:befahren"))
	got := opened(t, bank, lesson.Code())
	if len(got.Exercises) != 2 || got.Exercises[0].Card.Name != "BÜ 1" || got.Exercises[0].ID == smoothAt1 || got.Exercises[1].ID != smoothAt1 ||
		!got.Playable() || !strings.Contains(strings.Join(got.Differences(), ""), "ersetzt: BÜ 1") {
		t.Errorf("%d exercises, and it says %q", len(got.Exercises), got.Differences())
	}
}

func TestAnExerciseThatIsNoLongerAskedOnTheSameCardGivesWayToo(t *testing.T) {
	bank := musterBank(t, fixture.Crossing, lookAlike)
	lesson := bank.Compose(musterDraft)
	lesson.entries[0].Exercise = [3]byte(hashed(ID("muster/bue-1#scenario:gone")))
	if got := opened(t, bank, lesson.Code()); got.Missing > 0 || len(got.Replaced) != 1 || len(got.Exercises) != len(lesson.entries) || !got.Playable() {
		t.Errorf("%d exercises, and it says %q", len(got.Exercises), got.Differences())
	}
}

func TestAnotherModeDeletesNothingFromADraft(t *testing.T) {
	bank, draft := musterBank(t, fixture.Crossing, lookAlike), musterDraft
	if draft.Mode = Yard; len(bank.Drafted(draft)) != 1 {
		t.Error("the yard takes more than the scenario")
	}
	if draft.Mode = Practice; len(bank.Drafted(draft)) != 3 {
		t.Error("exercises are lost")
	}
}

func TestTheSameCodeGivesTheSameExercisesOrSaysWhyNot(t *testing.T) {
	trainers := musterBank(t, fixture.Crossing, lookAlike)
	code := trainers.Compose(musterDraft).Code()
	if _, err := tag.Parse(code); err == nil {
		t.Error("the code reads as a tag")
	}
	same := opened(t, musterBank(t, fixture.Crossing, lookAlike), code)
	for i, id := range musterDraft.Exercises {
		if offered(same.Exercises[i].Deal(same.Seed)) != offered(exercise(t, trainers, id).Deal(musterDraft.Seed)) {
			t.Errorf("%s is dealt otherwise", id)
		}
	}
	if len(same.Differences()) > 0 {
		t.Error(same.Differences())
	}
	changed := opened(t, musterBank(t, fixture.Crossing, fixture.Edit(t, lookAlike, "20 km/h", "15 km/h")), code)
	if words := changed.Differences(); len(words) != 1 || !strings.HasSuffix(words[0], ": BÜ 2.") || !changed.Playable() {
		t.Errorf("a changed card gives %q", words)
	}
	lacking := opened(t, musterBank(t, fixture.Crossing, fixture.Edit(t, lookAlike, "max_speed: 20 km/h, ", "")), code)
	if lacking.Missing != 1 || lacking.Playable() {
		t.Errorf("an exam that lacks %d exercises can be taken", lacking.Missing)
	}
	keyOnly := musterDraft
	keyOnly.Exercises = []ID{keyAt1}
	otherPeer := musterBank(t, fixture.Crossing, strings.ReplaceAll(lookAlike, "DB 21", "Dreikant"))
	if got := opened(t, otherPeer, trainers.Compose(keyOnly).Code()); len(got.Changed) > 0 || len(got.Differences()) != 1 {
		t.Errorf("other wrong options give %q", got.Differences())
	}
}

func sealed(body []byte) string {
	return string(LessonCode) + codeAlphabet.EncodeToString(binary.BigEndian.AppendUint32(body, crc32.ChecksumIEEE(body)))
}

func TestADamagedForeignOrNewerCodeIsRefused(t *testing.T) {
	// The last character also holds bits that stand for nothing.
	for i := len(LessonCode); i < len(version1)-1; i++ {
		other := "A"
		if version1[i] == 'A' {
			other = "B"
		}
		for _, text := range []string{version1[:i], version1[:i] + other + version1[i+1:]} {
			if _, err := ParseLesson(text); !errors.Is(err, ErrDamagedCode) {
				t.Errorf("%s: %v", text, err)
			}
		}
	}
	for text, want := range map[string]error{"ortskunde://muster/bue-1": ErrForeignCode, sealed([]byte{lessonVersion + 1}): ErrNewerCode} {
		if _, err := ParseLesson(text); !errors.Is(err, want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

// The checksum is added here, or the fuzzer would never get past it.
func FuzzParseLesson(f *testing.F) {
	whole, _ := codeAlphabet.DecodeString(version1[len(LessonCode):])
	f.Add(whole[:len(whole)-crc32.Size])
	bank := musterBank(f, fixture.Crossing, lookAlike)
	f.Fuzz(func(t *testing.T, body []byte) {
		_, _ = ParseLesson(string(LessonCode) + string(body))
		code := sealed(body[:len(body):len(body)])
		lesson, err := ParseLesson(code)
		if err != nil {
			return
		}
		if lesson.Code() != code {
			t.Errorf("%s is written back as %s", code, lesson.Code())
		}
		if found, err := bank.Open(lesson); err == nil && lesson.version > 1 && len(found.Exercises)+found.Missing != len(lesson.entries) {
			t.Errorf("%s loses exercises", code)
		}
	})
}
