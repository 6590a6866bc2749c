package sheets_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

// headed makes a book from headers that a semicolon divides, each a name and a label that a bar divides.
func headed(headers string) []string {
	var edges [][2]string
	for header := range strings.SplitSeq(headers, "; ") {
		edges = append(
			edges,
			[2]string{company + "\n" + strings.Replace(header, "|", "                    ", 1), dates},
		)
	}
	return book(edges...)
}

func place(s model.Sheet) string {
	s.Revision = model.Revision{}
	return label(s)
}

func TestSeries(t *testing.T) {
	for _, c := range []struct{ name, headers, want string }{
		{"each schedule counts its own",
			"Schedule 7|Page 1; Schedule 7|Page 2; Schedule 9|Page 1; Rider B|Page 1",
			"1 in Schedule 7; 2 in Schedule 7; 1 in Schedule 9; 1 in Rider B"},
		{"one count runs through the schedules",
			"Schedule 7|Page 1; Schedule 7|Page 2; Schedule 9|Page 3; Rider B|Page 4",
			"1; 2; 3; 4"},
		{"a number used again is no restart",
			"Schedule 7|Page 4; Schedule 8|Page 5; Schedule 9|Page 5; Rider B|Page 7",
			"4; 5; 5; 7"},
		{"nor is one page misnumbered 1",
			"Schedule 7|Page 4; Schedule 8|Page 5; Schedule 9|Page 1; Rider B|Page 7",
			"4; 5; 1; 7"},
		{"pages swapped within a schedule",
			"Schedule 7|Page 1; Schedule 7|Page 2; Schedule 9|Page 2; Schedule 9|Page 1",
			"1 in Schedule 7; 2 in Schedule 7; 2 in Schedule 9; 1 in Schedule 9"},
		{"each schedule is a tariff",
			"Tariff No. 30|Sheet 1 of 2; Tariff No. 30|Sheet 2 of 2; Tariff No. 31|Sheet 1 of 1",
			"1 in Tariff 30; 2 in Tariff 30; 1 in Tariff 31"},
		{"named in words",
			"General Terms|Page 1; General Terms|Page 2; Forms|Page 1; Forms|Page 2",
			"1 in General Terms; 2 in General Terms; 1 in Forms; 2 in Forms"},
		{"not named at all",
			"|Page 1; |Page 2; |Page 3; |Page 1; |Page 2",
			"1 in Part 1; 2 in Part 1; 3 in Part 1; 1 in Part 2; 2 in Part 2"},
		{"front pages before 1-1",
			"|Page 1; |Page 2; |Page 1-1; |Page 1-2",
			"1; 2; 1-1; 1-2"},
		{"sections are no series",
			"Section 1|Page 1; Section 1|Page 2; Section 2|Page 1",
			"1 of section 1; 2 of section 1; 1 of section 2"},
		{"a sheet runs over several pages by habit",
			"|Sheet 4; |Sheet 4; |Sheet 4; |Sheet 5; |Sheet 5",
			"4 page 1/0; 4 page 2/0; 4 page 3/0; 5 page 1/0; 5 page 2/0"},
		{"one repeat is no habit",
			"|Sheet 4; |Sheet 5; |Sheet 5; |Sheet 7",
			"4; 5; 5; 7"},
		{"a second number counts the pages",
			"Sheet No. 4|Page 1; Sheet No. 4|Page 2; Sheet No. 5|Page 1",
			"4 page 1/0; 4 page 2/0; 5"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, read(headed(c.headers)...), place, c.want) })
	}
}

func TestPagePrintedTwiceKeepsItsKey(t *testing.T) {
	for _, headers := range []string{
		"Schedule 7|Page 1; Schedule 8|Page 1; Schedule 9|Page 1",
		"|Sheet 4; |Sheet 4; |Sheet 4; |Sheet 5; |Sheet 5",
		"Tariff No. 30|Sheet 1 of 1; Tariff No. 31|Sheet 1 of 2; Tariff No. 31|Sheet 2 of 2",
	} {
		pages := headed(headers)
		got := read(slices.Insert(pages, 1, pages[1])...)
		if got[1].Key() != got[2].Key() || got[0].Key() == got[1].Key() || got[2].Key() == got[3].Key() {
			t.Errorf(
				"%s: the keys are %v, %v, %v and %v",
				headers,
				got[0].Key(),
				got[1].Key(),
				got[2].Key(),
				got[3].Key(),
			)
		}
	}
}
