// Package listings reads the lists at the front of a tariff: the check sheet, the
// table of contents and the legend of symbols.
package listings

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Lists is what a tariff lists about itself.
type Lists struct {
	CheckSheet []model.CheckEntry
	Contents   []model.ContentsEntry
	Legend     []model.LegendEntry
	// Evidence says how much of each list was read.
	Evidence []model.List
	// Rows holds the lists' lines, which must not be taken for headings or prices.
	Rows map[*layout.Line]bool
}

// Read returns the lists on the pages.
func Read(_ *lexicon.Lexicon, pages [][]*layout.Line) Lists {
	doc := &model.Document{}
	rows := map[*layout.Line]bool{}
	var check checkSheet
	var role model.Role
	for _, page := range pages {
		if role == model.RoleContents && !listsPages(page) {
			role = ""
		}
		carried := role
		for i := 0; i < len(page); i++ {
			line := page[i]
			if r, ok := scan.RoleOf(lexicon.Builtin(), title(line)); ok && (role != model.RoleContents || startsPart(page, i)) {
				role, carried = r, ""
				continue
			}
			if _, ok := readHeader(line); ok && role != model.RoleCheckSheet && (role != model.RoleContents || !hasSubject(line)) {
				role = model.RoleCheckSheet
			}
			used := 0
			switch role {
			case model.RoleCheckSheet:
				used = check.read(page[i:])
			case model.RoleContents:
				used = readContents(doc, page[i:], i <= 2 && carried != "")
			}
			if used == 0 {
				used = readLegend(doc, page[i:], role == model.RoleSymbols)
			}
			for _, row := range page[i : i+used] {
				rows[row] = true
			}
			if _, numbered := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower); used == 0 && (numbered || carried != "" && i >= 3) {
				role = ""
			}
			if used > 0 {
				i, carried = i+used-1, ""
			}
		}
		check.endPage()
	}
	return Lists{CheckSheet: check.entries(), Contents: doc.Contents, Legend: doc.Legend, Rows: rows}
}

// title returns a line's words after any section number.
func title(line *layout.Line) string {
	if marker, ok := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower); ok {
		return line.Lower[marker.End:]
	}
	return line.Lower
}

// startsPart tells the heading "Symbols" from the contents entry "Symbols" that lost its page number.
func startsPart(page []*layout.Line, i int) bool {
	if i == 0 {
		return true
	}
	for _, next := range page[i+1 : min(len(page), i+3)] {
		if _, isHeader := readHeader(next); isHeader || isProse(next) || legendRow.Match(next.Text) {
			return true
		}
	}
	return false
}

func isProse(line *layout.Line) bool {
	return len(line.Cells) == 1 && scan.WordCount(line.Lower) > 6 && scan.HasVerb(line.Lower) || scan.WordCount(line.Lower) > 30
}

func hasSubject(line *layout.Line) bool {
	return scan.ContainsAny(line.Lower, "title", "subject", "description", "schedule")
}

// listsPages reports whether a fair share of a page's lines end in a page number.
func listsPages(page []*layout.Line) bool {
	n := 0
	for _, line := range page {
		if _, numbered := scan.SheetNumber(scan.LastWord(line.Lower)); numbered && !strings.Contains(line.Lower, "\tsheet no") {
			n++
		}
	}
	return n*3 >= len(page)
}
