package prices

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var codeHeading = lexicon.Means("tables.code")

// readRow finds the prices among the values of a table's row.
func (r *reader) readRow(p *outline.Paragraph) {
	if len(p.Values) == 0 {
		r.noteUnpriced(p)
		r.noteLabel(p)
		return
	}
	row := r.keepPrices(r.candidates(p))
	if len(row) == 0 {
		return
	}
	r.afterText = max(r.afterText, 0)
	r.partStacks(row)
	r.mendConverted(row)
	for _, priced := range row {
		priced.label, priced.column = strings.Join(priced.labels, " "), strings.Join(priced.columns, " ")
		priced.afterText = r.afterText
	}
	r.found = append(r.found, row...)
}

// candidates gives each value of a row its words.
func (r *reader) candidates(p *outline.Paragraph) (row []*price) {
	// before is the words between the last value and the next one in its cell.
	before := ""
	for i, v := range p.Values {
		c := r.candidate(p, v)
		if v.Stacked && i > 0 {
			c.follow(row[i-1], before)
		}
		words := c.readRest(r.lex, v.Rest)
		before = ""
		switch {
		case i+1 < len(p.Values) && p.Values[i+1].Stacked:
			before = words
		case strings.HasSuffix(words, ":") && isConverted(p):
			c.leftOver = words
		default:
			c.addTrailing(c.unit, words)
		}
		c.readBeside(r.lex, v.Beside)
		row = append(row, c)
	}
	return row
}

func (r *reader) candidate(p *outline.Paragraph, v grid.Value) *price {
	c := &price{paragraph: p, section: p.Section, cell: v.Value, leadIn: r.lead.billing}
	c.AmountMatch = v.AmountMatch
	c.Start, c.End = v.Start, v.End
	if c.Amount == "" && !c.Undecoded {
		c.text = p.Text[c.Start:c.End]
	}
	if p.Opens {
		c.section = r.doc.Section(p.Section).Parent
	}
	c.labels = slices.Clip(v.Labels)
	code := ""
	if n := len(c.labels); n > 1 && isCode(c.labels[n-1]) && r.lex.Has(codeHeading, layout.Lower(v.Table.Headings)) {
		c.labels, code = c.labels[:n-1:n-1], c.labels[n-1]
	}
	for _, heading := range v.Column {
		c.columns = append(c.columns, outline.Title(r.lex, heading))
	}
	if r.lead.label != "" && !isConverted(p) {
		c.groups = []string{r.lead.label}
	}
	c.groups = append(c.groups, r.labelsInForce(v.Caption, p)...)
	c.captions = len(c.groups)
	c.groups = append(c.groups, r.labelsInForce(v.Groups, p)...)
	if _, known := r.siblings[v.Table]; !known {
		r.siblings[v.Table] = layout.Lower(v.Table.Headings)
	}
	c.siblings = r.siblings[v.Table]
	c.details = details{
		block: v.Block, trailing: code, sentence: r.lead.sentence, number: r.doc.SectionNumber(p.Section),
	}
	return c
}

// labelsInForce leaves out the labels that are the headings of sections, and those of a section that has ended.
func (r *reader) labelsInForce(labels []*table.Label, row *outline.Paragraph) (texts []string) {
	for _, label := range labels {
		p := r.printed[label]
		if p != nil && (p.Opens || r.stretch.closed[label]) {
			continue
		}
		// An indent shows what a label governs, although the item before it is still open.
		if p == nil || label.Indents || r.isWithin(row.Section, p.Section) {
			texts = append(texts, label.Text)
		}
	}
	return texts
}

func (r *reader) isWithin(inner, outer model.SectionID) bool {
	for inner != outer && inner != model.NoSection {
		inner = r.doc.Section(inner).Parent
	}
	return inner == outer
}

// follow names a value from the words that part it from the one before, in the same cell.
func (p *price) follow(before *price, words string) {
	switch {
	case grid.IsRange(words):
		p.columns = append(slices.Clone(before.columns), "Maximum")
		before.columns = append(before.columns, "Minimum")
		p.siblings += " minimum maximum"
		before.siblings = p.siblings
	case scan.HasLetter(words) && len(before.labels) > 1:
		p.labels = append(slices.Clone(before.labels[:len(before.labels)-1]), words)
	case scan.HasLetter(words):
		p.labels = []string{words}
	default:
		p.labels = before.labels
	}
}

// readRest reads the footnote marks and unit after an amount, and returns the other words of its cell.
func (p *price) readRest(lex *lexicon.Lexicon, rest string) string {
	if rest == "" {
		return ""
	}
	rest = " " + rest
	suffix := value{}
	end := suffix.readSuffix(lex, rest, layout.Lower(rest))
	p.unit, p.notes = suffix.unit, suffix.notes
	return strings.TrimSpace(rest[end:])
}

// readBeside reads the cells of text after a row's values: a unit, a code or a condition.
func (p *price) readBeside(lex *lexicon.Lexicon, cells []string) {
	for _, text := range cells {
		if isCode(text) {
			p.details.trailing = text
			continue
		}
		suffix := price{}
		words := suffix.readRest(lex, text)
		p.unit = cmp.Or(p.unit, suffix.unit)
		p.notes = append(p.notes, suffix.notes...)
		p.addTrailing(suffix.unit, words)
	}
}

// addTrailing adds the words after an amount to its name, unless they are only its unit or too many to say.
func (p *price) addTrailing(unit, words string) {
	const mostWords = 12
	words = strings.TrimRight(words, ";,. ")
	if !scan.HasLetter(words) || isConjunction(strings.TrimLeft(words, ";, ")) {
		return
	}
	text := strings.TrimSpace(unit + " " + words)
	if strings.ContainsAny(words[:1], ",;") {
		text = unit + words
	}
	if scan.WordCount(text) > mostWords {
		p.details.trailing = text
		return
	}
	p.labels = append(slices.Clip(p.labels), strings.TrimLeft(text, ";, "))
}

// isCode reports whether a cell is an ordering code, such as 1FR. A name needs one only where it is all that differs.
func isCode(text string) bool {
	const longest = 6
	return len(text) <= longest && scan.HasLetter(text) && text == strings.ToUpper(text) && !strings.Contains(text, " ")
}

func isConjunction(word string) bool {
	return slices.Contains([]string{"and", "or", "plus"}, layout.Lower(word))
}
