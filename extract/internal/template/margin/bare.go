package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// priceLetters are believed among the figures of a row. Others, as in "1.5 M" or "64 K", may be units there.
const priceLetters = "CDINRT"

func isPriceLetter(word string) bool { return len(word) == 1 && strings.Contains(priceLetters, word) }

// addText adds a cell with no bracketed symbols. One such as "0.21 I 0.12R" is cut at each letter.
func (s *stripper) addText(cell layout.Cell) {
	if !isFiguresAndLetters(cell.Text) || !s.mayFollowRow(cell.Text) {
		s.pieces = append(s.pieces, piece{Cell: cell})
		return
	}
	for cell.Text != "" {
		at := strings.IndexAny(cell.Text, priceLetters)
		if at < 0 {
			s.pieces = append(s.pieces, piece{Cell: cell})
			return
		}
		figures := strings.TrimRight(cell.Text[:at], " ")
		if figures != "" {
			s.pieces = append(s.pieces, piece{Cell: cell.Slice(0, len(figures))})
		}
		letter := cell.Slice(at, at+1)
		s.pieces = append(s.pieces, piece{Cell: letter, found: bare(letter.Text), attached: figures != ""})
		cell = from(cell, at+1)
	}
}

// isFiguresAndLetters reports whether a text holds prices, single letters beside them, and nothing else.
func isFiguresAndLetters(s string) bool {
	if s == "" || !startsWithFigure(s) && !isPriceLetter(scan.FirstWord(s)) {
		return false
	}
	prices, letters := 0, 0
	for word := range strings.FieldsSeq(s) {
		if last := len(word) - 1; isPriceLetter(word[last:]) {
			word = word[:last]
			letters++
		}
		switch {
		case isPrice(word) && !scan.HasLetter(word):
			prices++
		case word != "" && word != "$":
			return false
		}
	}
	return letters > 0 && letters <= prices+1 && prices > 0
}

// mayFollowRow reports whether figures and letters make sense after the pieces so far. At the start of a line "2.10 C"
// is a section, and after a label "R 0.21" is a class and its price.
func (s *stripper) mayFollowRow(text string) bool {
	if len(s.pieces) == 0 {
		return strings.HasPrefix(text, "$")
	}
	return startsWithFigure(text) || s.pieces[len(s.pieces)-1].isAmount()
}

// readBareLetters marks as symbols the cells of letters that stand in the margin or beside a price.
func (s *stripper) readBareLetters(line *layout.Line) {
	leads := s.pieces.lettersLead()
	for i := 0; i < len(s.pieces); i++ {
		p := &s.pieces[i]
		if !p.isText() || len(p.Text) >= longestGroup {
			continue
		}
		text := p.Text
		if s.lowerCase {
			text = upper(text)
		}
		inMargin := s.pieces.inMargin(line, i)
		besidePrice := s.pieces.followsPrice(i) || leads && s.pieces.leadsPrice(i)
		switch {
		case !inMargin && !besidePrice:
		case text == "CR":
			i -= s.readCR(line, i)
		case bare(text) == nil, s.isValue(i):
		case inMargin, isPriceLetter(text):
			p.found = bare(text)
		}
	}
}

// readCR takes piece i as two symbols if it is out in the margin, or else joins it to its amount as a credit.
// It returns how many pieces that saved.
func (s *stripper) readCR(line *layout.Line, i int) int {
	credits := s.pieces.followsPrice(i)
	outside := line.Geometry.HasColumns() && s.pieces.inMargin(line, i)
	switch {
	case outside && (!credits || !touches(s.pieces[i-1].Cell, s.pieces[i].Cell)):
		s.pieces[i].found = []model.Symbol{"C", "R"}
	case credits && !s.isValue(i):
		s.pieces[i-1].Cell = join(s.pieces[i-1].Cell, s.pieces[i].Cell)
		s.pieces = slices.Delete(s.pieces, i, i+1)
		return 1
	}
	return 0
}

// inMargin reports whether piece i ends the line where a letter with no brackets can only be a symbol.
func (r row) inMargin(line *layout.Line, i int) bool {
	const marginStart = 0.85 // of the page's width
	if i < len(r)-1 {
		return false
	}
	if line.Geometry.HasColumns() {
		return r[i].Left > marginStart*line.Width
	}
	return i > 0 && r[i-1].isAmount()
}

// followsPrice reports whether a price stands just before piece i. A number that opens a line of words is a section's.
func (r row) followsPrice(i int) bool {
	if i == 0 || !r[i-1].isText() || !isPrice(scan.LastWord(r[i-1].Text)) {
		return false
	}
	text := r[i-1].Text
	if strings.ContainsAny(text, "$¢") {
		return true
	}
	return !scan.HasLetter(text) && (i > 1 || i+1 < len(r) && r[i+1].isFigure())
}

func (r row) leadsPrice(i int) bool {
	return i > 0 && i+1 < len(r) && isPriceLetter(r[i].Text) && isPrice(r[i+1].Text)
}

// lettersLead reports whether the row puts its letters before their prices. One such letter alone may be a class.
func (r row) lettersLead() bool {
	count := 0
	for i := range r {
		if r.leadsPrice(i) {
			count++
		}
	}
	return count > 1 && r[len(r)-1].isAmount()
}

// isValue reports whether piece i stands in a column of its own, such as one of zones or classes.
func (s *stripper) isValue(i int) bool {
	letter := s.pieces[i].Cell
	if slices.ContainsFunc(s.columns.values, func(c layout.Cell) bool { return c.Overlap(letter) > 0 }) {
		return true
	}
	beside := s.pieces[max(i-1, 0):min(i+2, len(s.pieces))]
	if !slices.ContainsFunc(beside, piece.isAmount) {
		return false
	}
	return slices.ContainsFunc(s.columns.headings, func(heading layout.Cell) bool {
		headsAmount := func(p piece) bool { return p.isAmount() && p.Overlap(heading) > 0 }
		if heading.Overlap(letter) < (letter.Right-letter.Left)/2 || slices.ContainsFunc(beside, headsAmount) {
			return false
		}
		isWord := scan.HasLetter(heading.Text) && len(heading.Text) > len("(T)")
		return isWord && !s.lex.Is(symbolHeading, layout.Lower(heading.Text))
	})
}

// letterColumns is what a page shows of columns whose letters are values.
type letterColumns struct {
	// values holds a cell from each column that has, beside an amount, a letter that is no symbol.
	values []layout.Cell
	// headings holds the cells of the last row of words.
	headings []layout.Cell
}

func findLetterColumns(lines []layout.Line) letterColumns {
	const most = 32 // is more columns than a page holds, and bounds the search
	var columns letterColumns
	for i := range lines {
		cells := lines[i].Cells
		for j := 1; j < len(cells) && len(columns.values) < most; j++ {
			cell := cells[j]
			isOther := len(cell.Text) == 1 && scan.IsUpper(cell.Text[0]) && isUnusual(model.Symbol(cell.Text))
			known := func(c layout.Cell) bool { return c.Overlap(cell) > 0 }
			if isOther && endsInAmount(cells[j-1].Text) && !slices.ContainsFunc(columns.values, known) {
				columns.values = append(columns.values, cell)
			}
		}
	}
	return columns
}

// pass takes note of the next line down the page.
func (c *letterColumns) pass(line *layout.Line) {
	hasFigure := func(c layout.Cell) bool { return startsWithFigure(c.Text) || endsInAmount(c.Text) }
	if len(line.Cells) > 1 && !slices.ContainsFunc(line.Cells, hasFigure) {
		c.headings = line.Cells
	}
}
