package corpus_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
)

func newYear(year int) model.Date {
	day, _ := model.NewDate(year, 1, 1)
	return day
}

// filed gives some sheets to a filing that takes effect at the start of a year, and is named for it.
func filed(year int, sheets ...model.Sheet) *model.Filing {
	for i := range sheets {
		sheets[i].Start = model.Position{Page: i + 1}
		if sheets[i].EffectiveMonth.IsZero() {
			sheets[i].Effective = newYear(year)
		}
	}
	return &model.Filing{File: fmt.Sprint(year), Documents: []model.Document{{Kind: model.KindTariff, Sheets: sheets}}}
}

func TestSheetsAreBoundByTheirKeys(t *testing.T) {
	first := func(revision int, schedule, series string) model.Sheet {
		label := model.Label{Number: "1", Revision: model.Rev(revision)}
		return model.Sheet{Label: label, Schedule: schedule, Series: series}
	}
	serial := func(number, cancels model.SheetNumber) model.Sheet {
		return model.Sheet{Label: model.Label{Number: number}, CancelsNumber: cancels, Serial: true}
	}
	inPart := func(division string) model.Sheet {
		return model.Sheet{Label: first(0, "", "").Label, Division: division}
	}
	secondPage := first(0, "", "")
	secondPage.Part = 2
	byMonth := first(1, "", "")
	byMonth.EffectiveMonth = model.MonthOf(newYear(2021))

	for name, c := range map[string]struct {
		filings []*model.Filing
		// want lists the sheets in force at the end, each with the year of its file.
		want string
	}{
		"a schedule filed alone": {
			[]*model.Filing{filed(2021, first(1, "B", "")), filed(2020, first(0, "A", "A"), first(0, "B", "B"))},
			"B 1 2021; A 1 2020",
		},
		"only single schedules": {
			[]*model.Filing{filed(2020, first(0, "A", "")), filed(2021, first(3, "B", ""))},
			"A 1 2020; B 1 2021",
		},
		"serial numbers": {
			[]*model.Filing{
				filed(2020, serial("50", ""), serial("12", "")),
				filed(2021, serial("70", "50")),
				filed(2022, serial("81", "70")),
			},
			"81 2022; 12 2020",
		},
		"parts": {
			[]*model.Filing{filed(2020, inPart("10")), filed(2021, inPart("9"))},
			"9 1 2021; 10 1 2020",
		},
		"two pages":           {[]*model.Filing{filed(2020, first(0, "", ""), secondPage)}, "1 2020"},
		"a month with no day": {[]*model.Filing{filed(2020, first(0, "", "")), filed(2021, byMonth)}, "1 2021"},
	} {
		var got []string
		for _, s := range corpus.InEffect(corpus.Books(c.filings), newYear(2030)).Sheets {
			row := fmt.Sprint(s.Series+s.Division, " ", s.Number, " ", s.File, " ", s.Uncertain)
			got = append(got, strings.TrimSpace(row))
		}
		if got := strings.Join(got, "; "); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestAGapInSerialNumbersIsBridgedAndDoubted(t *testing.T) {
	placed := func(number, cancels model.SheetNumber) model.Sheet {
		label := model.Label{Number: number}
		return model.Sheet{Label: label, CancelsNumber: cancels, Serial: true, Schedule: "W-1", InSchedule: "1"}
	}
	books := corpus.Books([]*model.Filing{filed(2020, placed("50", "12")), filed(2024, placed("81", "70"))})
	for year, want := range map[int]string{2022: "50: Sheet 81 replaces sheet 70, which is not here", 2025: "81: "} {
		sheets := corpus.InEffect(books, newYear(year)).Sheets
		if len(sheets) != 1 || sheets[0].Name()+": "+sheets[0].Uncertain != want {
			t.Errorf("%d: got %#v, want %q", year, sheets, want)
		}
	}
}
