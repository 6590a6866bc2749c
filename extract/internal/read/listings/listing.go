// Package listings reads what a tariff lists about itself: the check sheet, the table of contents and the legend of
// symbols. It also says how much of each it read.
package listings

import (
	"slices"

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

// Read returns the lists on the pages, with the legend that was read from them.
func Read(lex *lexicon.Lexicon, pages [][]*layout.Line, furniture []*layout.Line, legend Legend) Lists {
	r := reader{
		lex:      lex,
		rows:     map[*layout.Line]bool{},
		check:    checkSheet{lex: lex},
		contents: contents{lex: lex, seen: map[titled]bool{}, printed: map[*layout.Line]model.ContentsEntry{}},
		legend:   legend,
	}
	strays := straysAmong(lex, furniture)
	for _, page := range pages {
		r.readPage(strays.restore(page))
	}
	checked := r.check.entries()
	return Lists{
		CheckSheet: checked,
		Contents:   r.contents.entries,
		Legend:     legend.entries,
		Evidence:   []model.List{r.check.evidence(checked), r.contents.evidence(), legend.evidence},
		Rows:       r.rows,
	}
}

// reader walks the pages, and hands each line to the list that it stands in.
type reader struct {
	lex      *lexicon.Lexicon
	rows     map[*layout.Line]bool
	check    checkSheet
	contents contents
	legend   Legend
	// role is the part of the tariff that the last heading opened.
	role model.Role
	// carried is set while nothing on this page has shown that the part goes on.
	carried bool
}

// topLines is how far down a page a list that runs on must have shown a row.
const topLines = 3

func (r *reader) readPage(page []*layout.Line) {
	if r.role == model.RoleContents && !listsPages(r.lex, page) {
		r.role = ""
	}
	r.carried = r.role != ""
	for i := 0; i < len(page); {
		i += r.readLine(page, i)
	}
	r.check.endPage(page, r.rows)
	r.contents.endPage(page, r.rows)
}

// readLine returns how many lines it has dealt with.
func (r *reader) readLine(page []*layout.Line, i int) int {
	line := page[i]
	title, numbered := titleOf(r.lex, line)
	if role, ok := roleOf(r.lex, title); ok && (r.role != model.RoleContents || r.startsPart(page, i)) {
		r.open(role, line, numbered)
		return 1
	}
	// An index with revisions that stands under the heading of the contents is read as the contents.
	if h, used := readHeader(r.lex, page[i:]); used > 0 && (r.role != model.RoleContents || !h.isIndex()) {
		r.role = model.RoleCheckSheet
		r.check.begin(h)
		r.markRows(page[i : i+used])
		return used
	}
	switch {
	case r.role == model.RoleCheckSheet && headsSubjects(r.lex, line):
		r.role = ""
	case r.role != model.RoleCheckSheet && startsByShape(r.lex, page[i:]) && !r.listsFormerSheets(page, i):
		r.role = model.RoleCheckSheet
		r.check.beginByShape()
	}
	hasLapsed := r.carried && i >= topLines
	endsPart := numbered || hasLapsed || r.role == model.RoleCheckSheet && r.check.isUnheaded
	used := r.readRow(page, i)
	if used > 0 {
		r.markRows(page[i : i+used])
	} else if endsPart {
		r.role = ""
	}
	return max(used, 1)
}

func (r *reader) markRows(lines []*layout.Line) {
	for _, line := range lines {
		r.rows[line] = true
	}
	r.carried = false
}

// listsFormerSheets reports whether the rows from line i on are introduced as sheets that are no longer in force.
func (r *reader) listsFormerSheets(page []*layout.Line, i int) bool {
	const reach = 3
	if i > 0 && spellsRow(r.lex, page[i-1]) {
		return true // The rows above were turned away.
	}
	return slices.ContainsFunc(page[max(i-reach, 0):i], func(line *layout.Line) bool {
		return r.lex.Has(formerWord, line.Lower)
	})
}

// readRow returns how many lines, from line i of a page, make a row of some list.
func (r *reader) readRow(page []*layout.Line, i int) (used int) {
	switch {
	case r.role == model.RoleCheckSheet:
		used = r.check.read(page, i)
	case r.role == model.RoleContents && r.contents.read(page[i:], r.carried && i < topLines):
		used = 1
	}
	if used == 0 && r.legend.rows[spotOf(page[i])] {
		return 1
	}
	return used
}

func roleOf(lex *lexicon.Lexicon, title string) (model.Role, bool) {
	const longestHeading = 70
	if len(title) <= longestHeading && lex.Ends(legendHeading, title) && !scan.HasVerb(title) {
		return model.RoleSymbols, true
	}
	return scan.RoleOf(lex, title)
}

func (r *reader) open(role model.Role, heading *layout.Line, numbered bool) {
	r.role, r.carried = role, false
	switch role {
	case model.RoleCheckSheet:
		r.check.begin(r.check.header)
		// A numbered "Check Sheets" is most often the paragraph that explains what one is.
		if !numbered {
			r.check.head(r.lex, heading)
		}
	case model.RoleContents:
		r.contents.head(r.lex, heading)
	}
}

// startsPart tells the heading "Symbols" from the contents entry "Symbols" that lost its page number.
func (r *reader) startsPart(page []*layout.Line, i int) bool {
	const reach = 2
	return i == 0 || slices.ContainsFunc(page[i+1:min(len(page), i+1+reach)], func(next *layout.Line) bool {
		_, used := readHeader(r.lex, []*layout.Line{next})
		return used > 0 || spellsRow(r.lex, next) || isProse(next) || r.legend.rows[spotOf(next)]
	})
}

// titleOf returns a line's words after any section number, and whether it has one.
func titleOf(lex *lexicon.Lexicon, line *layout.Line) (title string, numbered bool) {
	if marker, ok := scan.MarkerAt(lex, line.Text, line.Lower); ok {
		return line.Lower[marker.End:], true
	}
	return line.Lower, false
}

func isProse(line *layout.Line) bool {
	const longestLabel, longestRow = 6, 30
	count := scan.WordCount(line.Lower)
	isSentence := len(line.Cells) == 1 && count > longestLabel && scan.HasVerb(line.Lower)
	return isSentence || count > longestRow
}

func isSheetNumber(s string) bool {
	_, ok := scan.SheetNumber(s)
	return ok
}

// onlyOf reports whether every word of s has one of some meanings.
func onlyOf(lex *lexicon.Lexicon, s string, meanings ...lexicon.Meaning) bool {
	for scan.HasLetter(s) {
		end := 0
		for _, meaning := range meanings {
			end = max(end, lex.Prefix(meaning, s))
		}
		if end == 0 {
			return false
		}
		s = s[end:]
	}
	return !scan.HasDigit(s)
}
