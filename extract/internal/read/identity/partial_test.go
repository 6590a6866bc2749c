package identity_test

import (
	"strconv"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/model"
)

// labelled returns one page for each sheet number.
func labelled(numbers ...model.SheetNumber) (sheets []model.Sheet) {
	for i, number := range numbers {
		label := model.Label{Number: number, Revision: model.Rev(1)}
		sheets = append(sheets, model.Sheet{Label: label, Start: model.Position{Page: i + 1}})
	}
	return sheets
}

// listing returns a check sheet whose first entries are starred.
func listing(sheets, starred int) (entries []model.CheckEntry) {
	for i := range sheets {
		label := model.Label{Number: model.SheetNumber(strconv.Itoa(i + 1))}
		entries = append(entries, model.CheckEntry{Label: label, Starred: i < starred})
	}
	return entries
}

// outlined gives a document contents that list sections 1 to 3, and a heading for each of some sections.
func outlined(doc model.Document, numbers ...string) model.Document {
	doc.Contents = []model.ContentsEntry{{Section: "1"}, {Section: "2"}, {Section: "3"}}
	for i, number := range numbers {
		doc.Sections = append(doc.Sections, model.Section{Number: number, Level: model.LevelDivision})
		doc.Headings = append(doc.Headings, model.Heading{Section: model.SectionID(i + 1)})
	}
	return doc
}

func TestIsPartial(t *testing.T) {
	footersLost := model.Document{Sheets: make([]model.Sheet, 3), CheckSheet: listing(12, 12)}
	threePages := model.Document{Sheets: labelled("1", "5", "9"), CheckSheet: listing(12, 0)}
	continued := outlined(footersLost, "1", "2", "3")
	continued.Headings[1].Continued = true
	resumed := outlined(footersLost, "1", "2.1", "Schedule 2", "3")
	resumed.Headings[2].Continued = true
	for _, c := range []struct {
		name string
		doc  model.Document
		want bool
	}{
		{"every listed sheet", model.Document{Sheets: labelled("1", "2", "3"), CheckSheet: listing(3, 1)}, false},
		{"one sheet lost", model.Document{Sheets: labelled("1", "2", "4"), CheckSheet: listing(4, 0)}, false},
		{"the starred sheets", model.Document{Sheets: labelled("1", "2", "3"), CheckSheet: listing(9, 3)}, true},
		{"footers lost", outlined(footersLost, "1", "2", "3"), false},
		{"footers and a section lost", outlined(footersLost, "1", "3"), true},
		{"a section that opens midway", continued, true},
		{"a section that is first named after its start", resumed, false},
		{"a page of each section", outlined(threePages, "1", "2", "3"), true},
		{"sheets from the first", model.Document{Sheets: labelled("1", "2", "3")}, false},
		{"sheets from the middle", model.Document{Sheets: labelled("14", "15")}, true},
		{"scattered sheets", model.Document{Sheets: labelled("1", "7", "19")}, true},
		{"sections from the first", outlined(model.Document{}, "1"), false},
		{"sections from the middle", outlined(model.Document{}, "3"), true},
		{"a new version in full", outlined(model.Document{Replaces: "2.0.0"}, "3"), false},
	} {
		if got := identity.IsPartial(&c.doc); got != c.want {
			t.Errorf("%s: got %v", c.name, got)
		}
	}
}
