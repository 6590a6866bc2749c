package lexicon

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestSieveStopsAtEveryWord(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`([ab]{1,10}|[12]{1,3}|[ ,$¢é]){1,12}`).Draw(t, "text")
		words := split(text)
		sought := words[:rapid.IntRange(0, len(words)).Draw(t, "count")]
		starts := newSieve(slices.Values(sought))
		var stops []int
		for i := starts.next(text, 0, 0); i < len(text); i = starts.next(text, 0, i+1) {
			stops = append(stops, i)
		}
		for start, end := nextWord(text, 0); start < end; start, end = nextWord(text, end) {
			if slices.Contains(sought, text[start:end]) && !slices.Contains(stops, start) {
				t.Fatalf("stopped at %v, and not at %d", stops, start)
			}
		}
	})
}

func TestSievePassesOverPartsOfWords(t *testing.T) {
	const text = "calculated later, and late"
	got := newSieve(slices.Values([]string{"late"})).next(text, 0, 0)
	if want := len(text) - len("late"); got != want {
		t.Errorf("stopped at %d, want %d", got, want)
	}
}

func TestEndsSeesWordingsThatOverlap(t *testing.T) {
	if !with(t, "late payment", "payment charge").Ends(trial, "a late payment charge.") {
		t.Error("the first wording hid the last")
	}
}
