package diff_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

type sheets = []model.Sheet

func sheet(number model.SheetNumber, revision int) model.Sheet {
	return model.Sheet{Label: model.Label{Number: number, Revision: model.Rev(revision)}}
}

// inBook is a sheet as a whole book shows it, and alone the same in a filing of its one schedule.
func inBook(schedule string, number model.SheetNumber, revision int) model.Sheet {
	s := alone(schedule, number, revision)
	s.Series = schedule
	return s
}

func alone(schedule string, number model.SheetNumber, revision int) model.Sheet {
	s := sheet(number, revision)
	s.Schedule = schedule
	return s
}

func serial(number, cancels, place model.SheetNumber) model.Sheet {
	return model.Sheet{
		Label: model.Label{Number: number}, CancelsNumber: cancels, Serial: true, Schedule: "W-1", InSchedule: place,
	}
}

func page(part int, s model.Sheet) model.Sheet {
	s.Part = part
	return s
}

func filingOf(list sheets, partial bool) *model.Filing {
	return &model.Filing{Documents: []model.Document{{Kind: model.KindTariff, Sheets: list, Partial: partial}}}
}

func nameOf(s *model.Sheet) string {
	if s == nil {
		return "none"
	}
	return strings.TrimSpace(s.Series + " " + s.Name())
}

func TestSheetsArePaired(t *testing.T) {
	book := sheets{sheet("1", 0), inBook("A", "1", 0), inBook("B", "1", 0), inBook("B", "2", 0)}
	for name, c := range map[string]struct {
		old, revised sheets
		partial      bool
		want         string
	}{
		"numbers restart": {
			old: book, revised: sheets{book[0], book[1], inBook("B", "1", 1), book[3]},
			want: "revised B 1 > B 1",
		},
		"a filing of one schedule": {
			old: book, revised: sheets{alone("B", "1", 1)}, partial: true,
			want: "revised B 1 > 1",
		},
		"a filing of a new schedule": {
			old: book, revised: sheets{alone("C", "1", 0), alone("C", "2", 0)}, partial: true,
			want: "added none > 1; added none > 2",
		},
		"a schedule is renamed": {
			old: book, revised: sheets{book[0], inBook("Z", "1", 1), book[2], book[3]},
			want: "revised A 1 > Z 1",
		},
		"serial numbers": {
			old: sheets{serial("40", "", "1"), serial("41", "", "2"), serial("42", "", "3")},
			revised: sheets{
				serial("40", "", "1"), serial("90", "", "2"), serial("91", "41", "3"), serial("92", "42", "4"),
			},
			want: "added none > 90; revised 41 > 91; revised 42 > 92",
		},
		"serial numbers, some revisions apart": {
			old: sheets{serial("40", "", "1")}, revised: sheets{serial("90", "65", "1")},
			want: "revised 40 > 90",
		},
		"a sheet gains a page": {
			old: sheets{sheet("7", 0)}, revised: sheets{page(1, sheet("7", 1)), page(2, sheet("7", 1))},
			want: "revised 7 > 7",
		},
		"a sheet loses a page": {
			old: sheets{page(1, sheet("7", 0)), page(2, sheet("7", 0))}, revised: sheets{sheet("7", 1)},
			want: "revised 7 > 7",
		},
		"punctuation alone": {old: sheets{sheet("7-A", 0)}, revised: sheets{sheet("7A", 0)}},
	} {
		var got []string
		for _, s := range diff.Compare(filingOf(c.old, false), filingOf(c.revised, c.partial), diff.Options{}).Sheets {
			got = append(got, fmt.Sprint(s.Status, " ", nameOf(s.Old), " > ", nameOf(s.New)))
		}
		if got := strings.Join(got, "; "); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestACheckSheetListsEachSheetOnce(t *testing.T) {
	for want, c := range map[string]struct{ old, revised sheets }{
		"A 1 Original; B 1 1st Revised*; B 2 Original*": {
			old:     sheets{inBook("A", "1", 0), inBook("B", "1", 0)},
			revised: sheets{page(1, alone("B", "1", 1)), page(2, alone("B", "1", 1)), alone("B", "2", 0)},
		},
		"40; 91*": {
			old:     sheets{serial("40", "", "1"), serial("41", "", "2")},
			revised: sheets{serial("91", "41", "2")},
		},
	} {
		var got []string
		for _, e := range diff.CheckSheet(filingOf(c.old, false).Tariff(), filingOf(c.revised, true).Tariff()) {
			row := strings.TrimSpace(fmt.Sprint(e.Series, " ", e.Number, " ", e.Revision))
			if e.Starred {
				row += "*"
			}
			got = append(got, row)
		}
		if got := strings.Join(got, "; "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
