package sequence

import (
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// items draws from so few values that many repeat.
var items = rapid.SliceOfN(rapid.StringMatching(`[a-e]`), 0, 40)

func whole(old, revised []string) Stretch { return Stretch{OldEnd: len(old), NewEnd: len(revised)} }

func requireRisingAndEqual(t rapid.TB, old, revised []string, matches []Match) {
	last := Match{-1, -1}
	for _, m := range matches {
		if m.Old <= last.Old || m.New <= last.New {
			t.Fatalf("%v follows %v", m, last)
		}
		if old[m.Old] != revised[m.New] {
			t.Fatalf("%v pairs %q with %q", m, old[m.Old], revised[m.New])
		}
		last = m
	}
}

func TestCommonIsARisingListOfEqualItems(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		old, revised := items.Draw(t, "old"), items.Draw(t, "revised")
		requireRisingAndEqual(t, old, revised, Common(old, revised))
	})
}

// The lists are long enough to be anchored on their unique items.
func TestCommonKeepsAllButAMovedRun(t *testing.T) {
	const length = 300
	var old []string
	for i := range length {
		old = append(old, strconv.Itoa(i))
	}
	rapid.Check(t, func(t *rapid.T) {
		moved := rapid.IntRange(0, length/2).Draw(t, "moved")
		revised := slices.Concat(old[moved:], old[:moved])
		matches := Common(old, revised)
		requireRisingAndEqual(t, old, revised, matches)
		if len(matches) != length-moved {
			t.Errorf("%d items match, want %d", len(matches), length-moved)
		}
	})
}

func TestWalkCoversBothSidesOnce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		old, revised := items.Draw(t, "old"), items.Draw(t, "revised")
		var oldSeen, newSeen []string
		gap := func(s Stretch) {
			if s.Old == s.OldEnd && s.New == s.NewEnd {
				t.Errorf("the gap %v is empty", s)
			}
			oldSeen = append(oldSeen, old[s.Old:s.OldEnd]...)
			newSeen = append(newSeen, revised[s.New:s.NewEnd]...)
		}
		pair := func(m Match) { gap(Stretch{m.Old, m.Old + 1, m.New, m.New + 1}) }
		Walk(whole(old, revised), Common(old, revised), gap, pair)
		if !slices.Equal(oldSeen, old) || !slices.Equal(newSeen, revised) {
			t.Errorf("walked %v and %v", oldSeen, newSeen)
		}
	})
}

func TestAlikeTakesTheBestTotalAndNoPairOfZero(t *testing.T) {
	scores := [][]float64{{0.6, 0.9, 0}, {0, 0.6, 0}, {0, 0, 0}}
	got := Alike(Stretch{OldEnd: 3, NewEnd: 3}, func(old, revised int) float64 { return scores[old][revised] })
	if want := []Match{{0, 0}, {1, 1}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
