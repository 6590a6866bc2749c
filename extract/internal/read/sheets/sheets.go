// Package sheets divides a document into sheets, reads their labels and dates,
// and takes headers, footers and stamps out of the body.
package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Leaf is one page of the book.
type Leaf struct {
	// Sheets has one entry for each label on the page, and is empty when the
	// document shows neither labels nor dates.
	Sheets []model.Sheet
	// Body includes lines that hold nothing but margin symbols.
	Body      []*layout.Line
	Furniture []*layout.Line
}

// Read divides the lines of one document into leaves.
func Read(lines []*layout.Line) []Leaf {
	if len(lines) == 0 {
		return nil
	}
	var pages [][]*clue
	if lines[0].Page > 0 && !isUnbroken(lines) {
		pages = markPages(lines)
	} else {
		pages = paginate(lines)
	}
	leaves := make([]Leaf, len(pages))
	known := false
	for i, page := range pages {
		leaves[i] = readLeaf(page)
		first := &leaves[i].Sheets[0]
		known = known || first.Number != "" || !first.IssuedAt.IsZero() || !first.EffectiveAt.IsZero()
	}
	if !known {
		for i := range leaves {
			leaves[i].Sheets = nil
		}
	}
	return leaves
}

// isUnbroken spots a Word file with no page breaks, headers or footers, whose sheets are all typed into the body.
func isUnbroken(lines []*layout.Line) bool {
	const longestPage = 150
	return len(lines) > longestPage && !lines[0].Geometry.HasRows() && lines[len(lines)-1].Page == lines[0].Page &&
		!slices.ContainsFunc(lines, func(l *layout.Line) bool { return l.Zone != layout.ZoneBody })
}

func readLeaf(page []*clue) Leaf {
	var leaf Leaf
	var furniture []*clue
	stamps := readStamps(page)
	for _, c := range page {
		if !c.furniture {
			leaf.Body = append(leaf.Body, c.Line)
			continue
		}
		furniture, leaf.Furniture = append(furniture, c), append(leaf.Furniture, c.Line)
		if len(c.Symbols) > 0 {
			stray := *c.Line
			stray.SetCells(nil)
			leaf.Body = append(leaf.Body, &stray)
		}
	}
	common := model.Sheet{Start: page[0].At(), Officer: readOfficer(furniture), Tariff: readTariff(furniture), Stamps: stamps}
	common.Series = seriesOf(page)
	readDates(&common, furniture)
	readAuthority(&common, furniture)
	common.At = common.Start
	for _, at := range [...]model.Position{common.EffectiveAt, common.IssuedAt} {
		if !at.IsZero() {
			common.At = at
		}
	}
	leaf.Sheets = readLabels(common, furniture)
	return leaf
}

func seriesOf(page []*clue) (series string) {
	for _, c := range page {
		if !c.furniture {
			break
		}
		end := len(c.Lower)
		if len(c.terms) > 0 {
			end = c.terms[0].Start
		}
		if len(c.captions) == 0 || len(c.terms) > 0 {
			series += lettersOf(c.Lower[:end])
		}
	}
	return series
}

// Infer labels the sheets from the check sheet, when the two line up one for one
// and agree wherever a label was read.
func Infer(sheets []model.Sheet, listed []model.CheckEntry) {
	if len(sheets) != len(listed) || len(sheets) < 2 || slices.ContainsFunc(listed, func(e model.CheckEntry) bool { return e.Unreadable }) {
		return
	}
	read := 0
	for i, sheet := range sheets {
		if sheet.Number != "" && sheet.Number != listed[i].Number {
			return
		}
		if sheet.Number != "" {
			read++
		}
	}
	if read*2 > len(sheets) {
		return // the headers survived, so a missing label is missing from the filing itself
	}
	for i := range sheets {
		if sheets[i].Number == "" {
			sheets[i].Label, sheets[i].Inferred = listed[i].Label, true
		}
	}
}
