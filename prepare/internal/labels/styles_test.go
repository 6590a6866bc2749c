package labels_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
)

// TestHouseStyles compares each label and date with those of the edition that a careful drafter would have made.
func TestHouseStyles(t *testing.T) {
	for seed := range uint64(25) {
		style := housestyle.Draw(seed)
		if style.Numbering == housestyle.Serial {
			continue // its numbers are the commission's
		}
		filed := housestyle.Compose(housestyle.Invented(), style)
		amended := filed.Amend(seed)
		format := []housestyle.Format{housestyle.Word, housestyle.WordTyped}[seed%2]
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			issued, effective := amended.Filing.Issued.String(), amended.Filing.Effective.String()
			revision := reviseOn(t, amended.Draft.Print(format).Data, filed.Print(format).Data, issued, effective)
			got, want := particulars(t, revision.Tariff), particulars(t, amended.Revised.Print(format).Data)
			for _, s := range revision.Sheets {
				page := s.Pages[0] - 1
				if !slices.Equal(got[page], want[page]) {
					t.Errorf("page %d, %s: got %q, want %q", page+1, s.Label, got[page], want[page])
				}
			}
		})
	}
}

// particulars returns the words of each page's label and cancelling line, and its dates.
func particulars(t *testing.T, file []byte) (pages [][]string) {
	for _, s := range source(t, file).Filing.Tariff().Sheets {
		page := []string{string(s.CancelsNumber), s.Issued.String(), s.Effective.String(), s.Superseded.String()}
		for _, at := range []model.Position{
			s.Places.Own.Revision, s.Places.Own.Number, s.Places.Verb, s.Places.Cancelled.Revision,
		} {
			page = append(page, strings.Join(strings.Fields(at.Excerpt.Words()), " "))
		}
		pages = append(pages, page)
	}
	return pages
}
