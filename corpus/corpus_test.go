package corpus_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
)

// leaf is revision n of an invented utility's leaf. Its price is n dollars.
func leaf(n, cancels int, effective string, stamps ...string) string {
	return fmt.Sprintf(
		"Juniper Electric Company\tLeaf: 7\nPSC No: 3 Electricity\tRevision: %d\n"+
			"Initial Effective Date: %s\tSuperseding Revision: %d\n\n"+
			"RESIDENTIAL SERVICE\nBasic Service Charge\t$%d.00\n%s\n"+
			"Bills are due when they are rendered, in the State of New York.\n\nIssued by the President\n\f",
		n,
		effective,
		cancels,
		n,
		strings.Join(stamps, "\n"),
	)
}

func books(t *testing.T, texts ...string) []*corpus.Book {
	t.Helper()
	var filings []*model.Filing
	for i, text := range texts {
		filing, err := tariffcheck.Read(fmt.Sprint("file", i), []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		filings = append(filings, filing)
	}
	return corpus.Books(filings)
}

func TestInEffect(t *testing.T) {
	first := leaf(1, 0, "January 1, 2020")
	for name, c := range map[string]struct {
		leaves []string
		// want is the revision in force on 2021-06-01. A question mark is doubt.
		want string
	}{
		"replaced": {[]string{first, leaf(2, 1, "June 1, 2021")}, "2"},
		"not yet":  {[]string{first, leaf(2, 1, "June 2, 2021")}, "1"},
		"same day": {[]string{leaf(3, 2, "May 1, 2021"), leaf(2, 1, "May 1, 2021")}, "3"},
		"suspended": {
			[]string{first, leaf(2, 1, "May 1, 2021", "Suspended to 09/01/2021 by order in Case 1.")},
			"1",
		},
		"suspension over": {
			[]string{first, leaf(2, 1, "March 1, 2021", "Suspended to 05/01/2021 by order in Case 1.")},
			"2",
		},
		"postponed": {
			[]string{first, leaf(2, 1, "May 1, 2021", "Effective date postponed to 07/01/2021.")},
			"1",
		},
		"cancelled unborn": {[]string{first, leaf(2, 1, "May 1, 2021", "Cancelled effective 05/01/2021.")}, "1"},
		"withdrawn":        {[]string{leaf(1, 0, "January 1, 2020", "Cancelled effective 05/01/2021.")}, ""},
		"successor absent": {
			[]string{leaf(1, 0, "January 1, 2020", "Cancelled by 2 Rev. Leaf No. 7 Effective 05/01/2021")},
			"?",
		},
		"gap":         {[]string{first, leaf(3, 2, "January 1, 2022")}, "1?"},
		"passed over": {[]string{first, leaf(2, 1, "May 1, 2021"), leaf(3, 1, "July 1, 2021")}, "1?"},
		"two copies":  {[]string{first, first}, "1"},
		"two sheets":  {[]string{first, strings.Replace(first, "$1.00", "$9.00", 1)}, "1?"},
	} {
		day, _ := model.NewDate(2021, 6, 1)
		snapshot, got := corpus.InEffect(books(t, c.leaves...), day), ""
		for _, sheet := range snapshot.Sheets {
			got += fmt.Sprint(sheet.Revision.Int())
		}
		for _, sheet := range append(snapshot.Sheets, snapshot.Unsettled...) {
			if sheet.Uncertain != "" {
				got += "?"
			}
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q: %+v", name, got, c.want, snapshot)
		}
	}
}

func TestHistory(t *testing.T) {
	first, second := leaf(1, 0, "January 1, 2020"), leaf(2, 1, "January 1, 2021")
	for want, leaves := range map[string][]string{
		"":                  {second, first},
		"which is not here": {first, leaf(3, 2, "January 1, 2022")},
		"the same label":    {first, second, strings.Replace(second, "$2.00", "$9.00", 1)},
		"not an earlier":    {first, leaf(2, 2, "January 1, 2021")},
	} {
		sheet := corpus.Follow(books(t, leaves...), "7", "basic").Sheets[0]
		if len(sheet.Breaks) != min(len(want), 1) || !strings.Contains(fmt.Sprint(sheet.Breaks), want) ||
			len(sheet.Rates) != 1 ||
			sheet.Rates[0].Steps[0].Amount != "1.00" {
			t.Errorf("want %q: %+v", want, sheet)
		}
	}
}

func TestBooksAreToldByWhatTheySay(t *testing.T) {
	first := leaf(1, 0, "January 1, 2020")
	got := books(
		t,
		first,
		strings.Replace(first, "Juniper Electric Company", "JUNIPER ELECTRIC CO.", 1),
		strings.Replace(first, "No: 3", "No: 4", 1),
		strings.Replace(first, "Juniper", "Sorrel", 1),
	)
	if len(got) != 3 {
		t.Errorf("%d books: %v", len(got), got)
	}
}
