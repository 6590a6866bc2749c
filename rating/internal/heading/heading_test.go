package heading

import (
	"strings"
	"testing"
)

func TestPartAmong(t *testing.T) {
	for path, want := range map[string]struct {
		part    Part
		seconds int
	}{
		"Initial thirty (30) seconds": {Initial, 30},
		"Each Add'l 1/10 Minute":      {Additional, 6},
		"First / 18 Seconds":          {Initial, 18},
		"6 seconds thereafter":        {Additional, 6},
		"Each minute":                 {WholeCall, 60},
	} {
		h, rest, found := PartAmong(strings.Split("Heron Plan / "+path, " / "))
		if !found || h.Part != want.part || h.Seconds != want.seconds {
			t.Errorf("%s gave %+v, want %+v", path, h, want)
		}
		if left := Tidied(Join(rest)); left != "Heron Plan" {
			t.Errorf("%s left %q", path, left)
		}
	}
	if h, _, found := PartAmong([]string{"First Harbor Plan"}); found {
		t.Errorf("a plan's name gave %+v", h)
	}
}

func TestLengthIn(t *testing.T) {
	for text, want := range map[string]int{"Next 12 seconds": 12, "Every minute": 60, "Later on": 0, "": 0} {
		if got := LengthIn(text); got != want {
			t.Errorf("%q gave %d seconds, want %d", text, got, want)
		}
	}
}

func TestChoicesContradictOnlyWithinADimension(t *testing.T) {
	for _, c := range []struct {
		name, asked string
		want        bool
	}{
		{"InterLATA", "intra-LATA", true},
		{"InterLATA", "intrastate", false},
		{"InterLATA and IntraLATA", "intralata", false},
		{"Zone 2", "zone 3", true},
		{"Zone 2", "band 3", false},
		{"Two Year Term", "24 months", false},
		{"Two Year Term", "month-to-month", true},
	} {
		if got := ChoicesIn(c.name).Contradict(ChoicesIn(c.asked)); got != c.want {
			t.Errorf("%q contradicts %q: %t", c.name, c.asked, got)
		}
	}
}

func TestWithoutChoicesDropsOnlyThoseAskedFor(t *testing.T) {
	got := WithoutChoices("Heron Plan (Zone 2) / Dedicated", ChoicesIn("zone 2").Has)
	if want := "Heron Plan / Dedicated"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
