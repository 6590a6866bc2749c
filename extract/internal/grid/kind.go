package grid

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var abbreviations = lexicon.Means("outline.abbreviation")

// classify tells prose, rows and footnotes apart. The outline decides later which rows are headings.
func classify(lex *lexicon.Lexicon, p *Paragraph) model.BlockKind {
	const fewestJustifiedWords = 9
	body := p.Lower[p.Body:]
	justified := len(p.Sources) == 1 && isRunningText(p.Sources[0]) && scan.WordCount(body) >= fewestJustifiedWords
	inColumns := strings.Contains(body, "\t") && !justified
	switch {
	case isNote(p.Lower) && (!inColumns || scan.HasVerb(body)):
		return model.BlockFootnote
	case !inColumns && isProse(lex, body):
		return model.BlockProse
	}
	return model.BlockRow
}

func isProse(lex *lexicon.Lexicon, body string) bool {
	const (
		fewestWords = 5
		// A label and its price seldom take more words than these, with a verb and without.
		mostWithVerb, mostWithoutVerb = 12, 24
		// wordsPerPrice is how sparse the prices of a sentence are.
		wordsPerPrice = 6
	)
	count := scan.WordCount(body)
	if count < fewestWords {
		return false
	}
	if count > mostWithoutVerb && strings.Count(body, "$")*wordsPerPrice < count {
		return true
	}
	labelsPrice := count <= mostWithVerb && endsInPrice(body) && (strings.Contains(body, ":") || endsInMonth(body))
	if scan.HasVerb(body) && !strings.HasSuffix(body, ")") && !labelsPrice {
		return true
	}
	if body[0] == '$' && strings.Count(body, "$") == 1 {
		return false // one line of a list of prices
	}
	punctuated := strings.HasSuffix(body, ".") || strings.HasSuffix(body, ";")
	return punctuated && scan.Continued(lex, body) == nil && !lex.Is(abbreviations, scan.LastWord(body))
}

// isRunningText reports whether a line is words in one column, rather than a table row.
func isRunningText(line *layout.Line) bool {
	const (
		longestHangingTerm = 12
		// widestJustifiedGap is in points. Justified text opens gaps that look like columns, but small ones.
		widestJustifiedGap = 26
	)
	cells := line.Cells
	if len(cells) > 1 && len(cells[0].Text) <= longestHangingTerm {
		cells = cells[1:]
	}
	if len(cells) <= 1 {
		return true
	}
	if !line.Geometry.HasColumns() || headsColumns(line, cells) {
		return false
	}
	for i := 1; i < len(cells); i++ {
		if cells[i].Left-cells[i-1].Right > widestJustifiedGap || !scan.HasLetter(cells[i].Text) {
			return false
		}
	}
	return true
}

// headsColumns reports whether cells are the headings of a table's columns, with or without a stub.
func headsColumns(line *layout.Line, cells []layout.Cell) bool {
	const (
		wordsPerHeading = 4
		// stubShare is the part of the page's width that the rows' labels take.
		stubShare           = 0.3
		fewestNarrowColumns = 4
	)
	if scan.WordCount(line.Text) <= wordsPerHeading*len(cells) && line.Left() > line.Width*stubShare {
		return true
	}
	stub, columns := cells[0], cells[1:]
	inLowerCase := func(c layout.Cell) bool { return c.Text[0] >= 'a' }
	hasStub := scan.WordCount(stub.Text) > 2
	return hasStub && len(columns) >= fewestNarrowColumns && !slices.ContainsFunc(columns, inLowerCase)
}

// isFigure reports whether a line is one amount with two decimals, or a dollar sign parted from its amount.
func isFigure(s string) bool {
	whole, cents, _ := strings.Cut(s, ".")
	return s == "$" || whole != "" && len(cents) == 2 && strings.Trim(whole+cents, "$0123456789,") == ""
}

func endsInPrice(s string) bool {
	const longestPrice = 24 // with its unit
	return strings.Contains(s[max(0, len(s)-longestPrice):], "$") && !strings.HasSuffix(s, ".")
}

// endsInMonth reports whether the word before a price is a month, such as the "May" that looks like a verb.
func endsInMonth(s string) bool {
	label := strings.TrimRight(s[:strings.LastIndexByte(s, '$')], " ,0123456789")
	return scan.Month(scan.LastWord(label)) > 0
}

var noteWord = scan.NewPattern(`^note ?\(?\d\)?(?: ?[:.-]|\t)`)

// NoteMark returns the length of the footnote mark that starts a text, or 0.
func NoteMark(lower string) int {
	if strings.HasPrefix(lower, "note") {
		if m := noteWord.Index(lower); m != nil {
			return m[1]
		}
	}
	return max(0, strings.IndexFunc(lower, func(r rune) bool { return !layout.IsNoteMark(r) }))
}

func isNote(lower string) bool { return NoteMark(lower) > 0 && scan.WordCount(lower) > 2 }

// RunInEnd returns the length of a short phrase that a colon or dash sets off from the text after it.
func RunInEnd(text string) int {
	const longest, mostWords = 90, 9
	head := text[:min(len(text), longest)]
	end := len(head)
	for _, separator := range [...]string{": ", ":\t", " - ", "- ", "\t"} {
		if i := strings.Index(head, separator); i > 0 {
			end = min(end, i)
		}
	}
	if end == len(head) || scan.WordCount(head[:end]) > mostWords || strings.Contains(head[:end], ". ") {
		return 0
	}
	return end
}
