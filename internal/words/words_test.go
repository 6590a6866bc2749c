package words_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

func TestHolds(t *testing.T) {
	for _, c := range []struct {
		text, phrase string
		want         bool
	}{
		{"Toll-Free Service", "toll free", true},
		{"Rate: N/A", "n/a", true},
		{"Freedom Plan", "free", false},
		{"Fairfax Plan", "fax", false},
		{"Free of toll", "toll free", false},
	} {
		if got := words.Holds(c.text, "absent", c.phrase); got != c.want {
			t.Errorf("%q holds %q: got %v", c.text, c.phrase, got)
		}
	}
}
