package symbols

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// form is a way to hold a symbol.
type form int

const (
	inColumn form = iota
	afterTab
	inBox
	inFrame
	afterAmount
	beforeAmount
	afterSpaces
	// alone is a paragraph of the body that holds nothing else.
	alone
)

// stamp is some symbols that the draft prints side by side, or a typed bar that carries one down the page.
type stamp struct {
	docx.Span
	form form
	// at is the line that it speaks of. It is printed on another if lone is set.
	at   model.Position
	lone bool
	// gap is the white space that parts it from its text or amount.
	gap string
	// kept is what it must say in place of symbols.
	symbols, kept []model.Symbol
	keepsBar      bool
}

func (s *stamp) isBar() bool { return len(s.symbols) == 0 }

func (s *stamp) isOnAmount() bool { return s.form == afterAmount || s.form == beforeAmount }

// findStamps returns the symbols of the whole book, in its order. Only what the reader took for a mark is one, so the
// letters of paragraphs, references and legends are not.
func (m *marker) findStamps() (stamps []*stamp) {
	marksOn := map[int][]model.Mark{}
	for _, mark := range m.Draft.Marks {
		marksOn[mark.At.Page] = append(marksOn[mark.At.Page], mark)
	}
	for i, page := range m.Book.Pages {
		marks := marksOn[i+1]
		for n, line := range page.Lines {
			if len(marks) > 0 && line.Part == m.Book.Main {
				stamps = append(stamps, m.stampsOn(model.Position{Page: i + 1, Line: n + 1}, marks)...)
			}
		}
	}
	return stamps
}

// stampsOn returns the stamps of one line, given the marks of its page.
func (m *marker) stampsOn(at model.Position, marks []model.Mark) (stamps []*stamp) {
	line := m.Book.Line(at)
	lone := isOnlyStamps(line.Text) && !m.isTextLine(at)
	isHere := func(mark model.Mark) bool { return mark.At.Compare(at) == 0 }
	if !lone && !slices.ContainsFunc(marks, isHere) && !strings.HasSuffix(line.Text, "|") {
		return nil
	}
	for _, p := range line.Paragraphs {
		piece, _ := pieceOf(p, line)
		for _, s := range candidates(piece) {
			s.at, s.lone = at, lone
			if s.isBar() || s.tieTo(marks) {
				stamps = append(stamps, s)
			}
		}
	}
	return stamps
}

// isTextLine reports whether the reader kept a line as part of the text.
func (m *marker) isTextLine(at model.Position) bool {
	block := m.Draft.BlockAt(at)
	isIt := func(line model.BlockLine) bool { return line.At.Compare(at) == 0 }
	return block != nil && slices.ContainsFunc(block.Lines, isIt)
}

// tieTo reports whether a stamp is one of a page's marks. One that stands alone moves to the line that it marks.
func (s *stamp) tieTo(marks []model.Mark) bool {
	var nearest *model.Mark
	distance := func(mark *model.Mark) int { return max(mark.At.Line-s.at.Line, s.at.Line-mark.At.Line) }
	for i := range marks {
		mark := &marks[i]
		if mark.Symbol == s.symbols[0] && (nearest == nil || distance(mark) < distance(nearest)) {
			nearest = mark
		}
	}
	switch {
	case nearest == nil:
		return false
	case s.lone:
		s.at = nearest.At
		return true
	}
	return distance(nearest) == 0 && !s.isLeftIn(nearest.At.Excerpt.Text)
}

// isLeftIn reports whether a line that has lost its symbols still has this one's letters, after the same word.
func (s *stamp) isLeftIn(stripped string) bool {
	if s.form == inBox || s.form == inFrame {
		return false
	}
	before := strings.Fields(docx.Text(s.Paragraph)[:s.Start])
	switch {
	case len(before) > 0:
		return strings.Contains(squeeze(stripped), before[len(before)-1]+squeeze(s.Text()))
	case s.form == inColumn && sibling(docx.Enclosing(s.Paragraph, "tc"), -1) != nil:
		return false
	}
	return strings.HasPrefix(squeeze(stripped), squeeze(s.Text()))
}

// candidates returns what has the shape and the place of a stamp in one printed line of a paragraph.
func candidates(piece docx.Span) (stamps []*stamp) {
	text := piece.Text()
	for _, found := range stampShape().FindAllStringIndex(text, -1) {
		start, end := found[0], found[1]
		s := &stamp{
			Span:    docx.Span{Paragraph: piece.Paragraph, Start: piece.Start + start, End: piece.Start + end},
			symbols: symbolsIn(text[start:end]),
		}
		if s.classify(text[:start], text[end:]) {
			stamps = append(stamps, s)
		}
	}
	return stamps
}

// classify sets a stamp's form from the text on each side of it, and reports whether a stamp can stand there.
func (s *stamp) classify(before, after string) bool {
	left, right := strings.TrimRight(before, blanks), strings.TrimLeft(after, blanks)
	s.gap = before[len(left):]
	endsLine, isTabbed := isOnlyStamps(after), strings.Contains(s.gap, "\t")
	const widestCloseGap = 3
	isClose := len(s.gap) <= widestCloseGap && !isTabbed
	leadsAmount := amountStart().MatchString(right) && !strings.HasPrefix(after, "\t")
	switch {
	case endsLine && isOnlyStamps(before):
		s.form = formOfOwn(s.Paragraph, isTabbed)
	case s.isBar() && (!endsLine || s.gap == ""):
		return false
	case leadsAmount && (!amountEnd().MatchString(left) || !isClose || bracketsOf(s.Text()) == square):
		s.form, s.gap = beforeAmount, after[:len(after)-len(right)]
	case amountEnd().MatchString(left) && (isClose || !endsLine):
		s.form = afterAmount
	case endsLine && isTabbed:
		s.form = afterTab
	case endsLine && s.gap != "":
		s.form = afterSpaces
	default:
		return false
	}
	return true
}

// formOfOwn tells how a paragraph that holds nothing but stamps is set.
func formOfOwn(p *docx.Element, isTabbed bool) form {
	switch {
	case docx.Enclosing(p, "txbxContent") != nil:
		return inBox
	case docx.Child(p, "pPr", "framePr") != nil:
		return inFrame
	case docx.Enclosing(p, "tc") != nil:
		return inColumn
	case isTabbed:
		return afterTab
	}
	return alone
}
