package redline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// source is a block with what its document knows of it.
type source struct {
	*model.Block
	doc   *model.Document
	sheet *model.Sheet
	// depth is that of the block's section.
	depth int
	marks []model.Mark
	rates []*model.Rate
}

type sources map[*model.Block]*source

func sourcesOf(filings ...*model.Filing) sources {
	all := sources{}
	for _, filing := range filings {
		if filing == nil {
			continue
		}
		for i := range filing.Documents {
			all.add(&filing.Documents[i])
		}
	}
	return all
}

func (all sources) add(doc *model.Document) {
	for i := range doc.Blocks {
		block := &doc.Blocks[i]
		all[block] = &source{Block: block, doc: doc, sheet: doc.SheetAt(block.At)}
		if section := doc.Section(block.Section); section != nil {
			all[block].depth = section.Depth
		}
	}
	for _, mark := range doc.Marks {
		if beside := all[doc.BlockAt(mark.At)]; beside != nil {
			beside.marks = append(beside.marks, mark)
		}
	}
	for i := range doc.Rates {
		if within := all[doc.BlockAt(doc.Rates[i].At)]; within != nil {
			within.rates = append(within.rates, &doc.Rates[i])
		}
	}
}

// headingsOver returns the headings that the price in a cell was read under.
func (s *source) headingsOver(cell int) []string {
	for _, rate := range s.rates {
		if at := rate.At.Excerpt; at.Text == s.Text && strings.Count(at.Text[:at.Start], "\t") == cell {
			return rate.ColumnPath
		}
	}
	return nil
}

// of returns the sources of some blocks. One that is in no document is taken to be on the given sheet.
func (all sources) of(blocks []*model.Block, sheet *model.Sheet) []*source {
	found := make([]*source, len(blocks))
	for i, block := range blocks {
		found[i] = all[block]
		if found[i] == nil {
			found[i] = &source{Block: block, sheet: sheet}
		}
	}
	return found
}

// inMargin stands for the cell of a symbol that is beside the whole line.
const inMargin = -1

// cellOf returns the cell that a symbol is printed against.
func (s *source) cellOf(mark model.Mark) int {
	line := mark.At.Excerpt
	if line.Start == 0 && line.End == len(line.Text) {
		return inMargin
	}
	earlier := strings.Count("\t"+strings.ReplaceAll(line.Text[:line.Start], "\t", "\t\t"), "\t"+line.Words()+"\t")
	for i, cell := range strings.Split(s.Text, "\t") {
		if cell != line.Words() {
			continue
		}
		if earlier == 0 {
			return i
		}
		earlier--
	}
	return inMargin
}

// symbolsOf returns, once each, the symbols of some blocks whose cell is wanted.
func symbolsOf(blocks []*source, wanted func(cell int) bool) (symbols []model.Symbol) {
	for _, block := range blocks {
		for _, mark := range block.marks {
			if wanted(block.cellOf(mark)) && !slices.Contains(symbols, mark.Symbol) {
				symbols = append(symbols, mark.Symbol)
			}
		}
	}
	return symbols
}

// symbols returns the redline of a piece's symbols, each after a lead.
func (p piece) symbols(lead string, wanted func(cell int) bool) (text Text) {
	old, revised := symbolsOf(p.old, wanted), symbolsOf(p.new, wanted)
	for _, symbol := range old {
		if !slices.Contains(revised, symbol) {
			text = text.plus(diff.Delete, lead+"("+string(symbol)+")")
		}
	}
	for _, symbol := range revised {
		op := diff.Insert
		if slices.Contains(old, symbol) {
			op = diff.Equal
		}
		text = text.plus(op, lead+"("+string(symbol)+")")
	}
	return text
}
