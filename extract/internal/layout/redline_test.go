package layout

import (
	"slices"
	"testing"
)

// inked reads <underlined> and {struck} text.
func inked(marked string) (text string, inks []Ink) {
	ink := Unmarked
	switches := map[rune]Ink{'<': Underscored, '{': CrossedOut, '>': Unmarked, '}': Unmarked}
	for _, r := range marked {
		if next, switched := switches[r]; switched {
			ink = next
			continue
		}
		text, inks = text+string(r), append(inks, ink)
	}
	return text, inks
}

func TestInsertions(t *testing.T) {
	for _, test := range []struct{ lines, want []string }{
		{[]string{"Due in {ten} <Twenty> days"}, []string{"Twenty"}},
		{[]string{"Line\t{$4.00} $5.00"}, []string{"$5.00"}},
		{[]string{"<Trunk Line>\t<$9.00>"}, []string{"Trunk Line", "$9.00"}},
		{[]string{"<Meters are read by the>", "<Company.>"}, []string{"Meters are read by the", "Company."}},
		{[]string{"[W] <Una Finch>"}, []string{"Una Finch"}},
		{[]string{"2.1 <Payment of Bills>", "<From>\t<To>\t<Rate>"}, nil},
		{[]string{"<Standard house connection> - A line to one dwelling."}, nil},
		{[]string{"Write to <rates@tansy.example>"}, nil},
	} {
		var finder Insertions
		var got []string
		for _, line := range test.lines {
			text, inks := inked(line)
			for _, s := range finder.In(text, inks) {
				got = append(got, text[s.Start:s.End])
			}
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%q: got %q, want %q", test.lines, got, test.want)
		}
	}
}
