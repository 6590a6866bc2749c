// Package prices finds every price in the body, in tables, label lines and
// sentences, and works out what each is for.
package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// price is an amount with all the words that govern it, nearest first.
type price struct {
	value
	paragraph *outline.Paragraph
	section   model.SectionID
	column    string
	label     string
	groups    []string
	// siblings holds the other column headings of the table.
	siblings string
	// leadIn is the sentence that introduces the table.
	leadIn     string
	unreadable bool
	afterText  int
}

func (p *price) inProse() bool {
	return p.paragraph.Kind == model.BlockProse || p.paragraph.Kind == model.BlockFootnote
}

type reader struct {
	lex      *lexicon.Lexicon
	doc      *model.Document
	rows     []row
	found    []*price
	aside    []model.SetAside
	problems []model.Problem
	table    table
	labels   labels
	leadIn   string
	// afterText counts the paragraphs since the first priced row of the section, and is -1 before it.
	afterText int
}

// Prices is what became of a document's amounts.
type Prices struct {
	Rates    []model.Rate
	SetAside []model.SetAside
	// Problems tells of the amounts that could not be named or decoded.
	Problems []model.Problem
}

// Read finds the prices of a body.
func Read(lex *lexicon.Lexicon, doc *model.Document, paragraphs []outline.Paragraph) Prices {
	r := reader{lex: lex, doc: doc, labels: labels{lex: lex}, rows: make([]row, len(paragraphs))}
	for i := range paragraphs {
		r.rows[i] = readRow(lex, &paragraphs[i])
	}
	for i := range r.rows {
		r.read(i)
	}
	r.endSection(true)
	names := newNamer(lex, doc, paragraphs)
	rates := make([]model.Rate, 0, len(r.found))
	for _, p := range r.found {
		if rate, ok := names.rate(p); ok {
			rates = append(rates, rate)
		}
	}
	return Prices{rates, r.aside, append(r.problems, undecodedAmounts(lex, paragraphs, r.found)...)}
}

func (r *reader) read(i int) {
	row := &r.rows[i]
	p := row.Paragraph
	if p.Opens {
		r.endSection(r.doc.Section(p.Section).Level != model.LevelItem)
	}
	switch {
	case p.Kind == model.BlockProse, p.Kind == model.BlockFootnote:
		r.readProse(p)
	case p.Kind == model.BlockListing, p.Kind == model.BlockRepeat:
	case len(row.values) > 0 && r.readPriced(i):
	case len(row.values) > 0 && r.table.used:
		r.labels.fresh = nil // a row of the table that holds some other figure
	case p.Kind == model.BlockRow:
		r.readUnpriced(i)
	}
}

// endSection settles the loose ends. Column headings outlive a lettered item, since one table may span several.
func (r *reader) endSection(closesTable bool) {
	r.keepLostRow()
	r.problems = append(r.problems, r.labels.adoptOrphans()...)
	r.labels, r.afterText = labels{lex: r.lex}, -1
	if closesTable {
		r.table, r.leadIn = table{}, ""
	}
}

// readUnpriced sorts a row's cells into column headings and a label for the rows below.
func (r *reader) readUnpriced(i int) {
	row := &r.rows[i]
	cells := row.cells()
	below := r.nextPriced(i)
	stub := row.stubLength(cells, below)
	if stub < len(cells) {
		headings := cells[stub:]
		if below != nil && len(below.values) > len(headings) {
			headings = partBounds(r.lex, headings)
		}
		r.table.addHeadings(headings, cells[:stub])
		r.labels.lost = nil
		if stub > 0 && columnBound(r.lex, layout.Lower(cells[stub].Text)) == model.Maximum {
			lost := &price{paragraph: row.Paragraph, section: row.Section, unreadable: true}
			lost.label, lost.column, lost.End = cells[0].Text, cells[stub].Text, len(row.Text)
			r.labels.lost = lost
		}
	}
	// Several stubs head columns that hold no prices.
	if stub == 0 || row.Opens || stub > 1 && stub < len(cells) {
		return
	}
	line := row.Sources[0]
	wraps := stub == 1 && line.Geometry.HasRows() && !line.Gap && cells[0].Text[0] >= 'a'
	if !wraps || !r.labels.extend(cells[0].Text) {
		r.labels.add(joinCells(cells[:stub]), cells[0].Left, line.Geometry.HasColumns())
	}
}

// stubLength counts the cells of a row that stand before the prices of the row below, if there is one.
func (r *row) stubLength(cells []layout.Cell, below *row) int {
	stub := -1
	if below != nil {
		stub = below.firstColumn(cells)
	} else if len(cells) > 1 || !r.Sources[0].Geometry.HasColumns() {
		stub = slices.IndexFunc(cells, isPastFirstColumn)
	}
	if stub < 0 {
		return len(cells)
	}
	return stub
}

// keepLostRow keeps a row that has a heading where its maximum should be, with nothing under it.
func (r *reader) keepLostRow() {
	if r.labels.lost != nil {
		r.found, r.labels.lost = append(r.found, r.labels.lost), nil
	}
}

// nextPriced returns the next row with prices, if it is in the same table.
func (r *reader) nextPriced(i int) *row {
	const reach = 10
	for j := i + 1; j < min(len(r.rows), i+reach); j++ {
		next := &r.rows[j]
		if next.Kind == model.BlockProse || next.Opens && r.doc.Section(next.Section).Level != model.LevelItem {
			break
		}
		if len(next.values) > 0 {
			return next
		}
	}
	return nil
}

// readPriced returns false if none of the row's numbers turns out to be a price.
func (r *reader) readPriced(i int) bool {
	row := &r.rows[i]
	values := r.keepPrices(row)
	if len(values) == 0 {
		return false
	}
	r.table.used, r.labels.lost, r.afterText = true, nil, max(r.afterText, 0)
	r.labels.outdent(row.cells()[0].Left, row.Sources[0].Geometry.HasColumns())
	r.nameStacks(values, len(row.Sources[0].Cells) > 1)
	r.labels.unwrap(values)
	last := &values[len(values)-1]
	if last.lead == "" && scan.HasLetter(row.trailing) && !strings.HasSuffix(row.trailing, ":") {
		last.lead, row.trailing = r.labels.under(last)+row.trailing, ""
	}
	for _, v := range values {
		p := &price{value: v, paragraph: row.Paragraph, section: row.Section, afterText: r.afterText}
		p.column, p.siblings, p.leadIn = v.heading, r.table.all, r.leadIn
		if row.Opens {
			p.section = r.doc.Section(row.Section).Parent
		}
		r.labels.name(p, len(values) == 1 && r.loneAmountFollows(i))
		r.found = append(r.found, p)
	}
	r.labels.endRow(row.trailing)
	return true
}

func (r *reader) loneAmountFollows(i int) bool {
	return i+1 < len(r.rows) && len(r.rows[i+1].values) == 1 && r.rows[i+1].values[0].lead == ""
}

// keepPrices gives each value its column and label, and folds the numbers that are not prices into the label.
func (r *reader) keepPrices(row *row) []value {
	var kept []value
	label := ""
	for i, v := range row.values {
		v.heading = r.table.heading(r.lex, row, i)
		if isBoundWord(r.lex, layout.Lower(v.ownCellLead)) {
			// The heading slipped into the first cell of its column.
			v.heading, v.lead = v.ownCellLead, strings.TrimSpace(strings.TrimSuffix(v.lead, v.ownCellLead))
			r.table = table{}
			r.table.addHeadings([]layout.Cell{{Text: v.heading, Left: v.span.Left, Right: v.span.Right}}, nil)
		}
		switch {
		case len(kept) == 0:
			label = strings.TrimSpace(label + " " + v.lead)
		case v.lead != "" && !isRange(v.lead):
			label = v.lead
		}
		if !r.isPrice(row, i, &v, label) {
			if isRange(v.lead) {
				v.heading = ""
			}
			if len(kept) == 0 {
				label = strings.TrimSpace(label + " " + strings.TrimSpace(v.heading+" "+row.Text[v.Start:v.End]))
			}
			continue
		}
		if len(kept) > 0 && isRange(v.lead) {
			kept[len(kept)-1].heading, v.heading = "Minimum", "Maximum"
			r.table.all += " maximum"
		}
		v.stacked = len(kept) > 0 && v.lead == "" && v.cell == kept[len(kept)-1].cell
		v.lead = label
		kept = append(kept, v)
	}
	return kept
}

func isRange(lead string) bool { return lead == "-" || strings.EqualFold(lead, "to") }
