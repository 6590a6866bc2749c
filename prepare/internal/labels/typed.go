package labels

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// pages returns the pages of the sheet, each with only the places that are on the sheet. A new sheet that was typed
// without a head or a foot gets its neighbour's.
func (w *writer) pages() (pages []page) {
	for _, read := range w.sheet.Pages {
		own := *read
		if at := own.Places.Own.Number; w.job.SheetAt(at) != w.sheet {
			own.Places = model.Places{}
		}
		for _, at := range []*model.Position{&own.IssuedAt, &own.EffectiveAt} {
			if w.job.SheetAt(*at) != w.sheet {
				*at = model.Position{}
			}
		}
		p := newPage(w.job.Book, &own)
		p.refreshFields()
		pages = append(pages, p)
	}
	if w.sheet.Filed == nil {
		w.furnish(pages[0])
	}
	return pages
}

// furnish copies to a page the typed head and foot of the nearest sheet, where it lacks what they hold.
func (w *writer) furnish(p page) {
	neighbour := first(w.house.nearest(p.Sheet), func(s *model.Sheet) bool {
		at := s.Places.Own.Number
		return at.Page == s.Start.Page && w.job.SheetAt(at) != w.sheet && s.Number != model.TitleSheet
	})
	lacksLabel := p.Places.Own.Number.IsZero()
	lacksDates := !slices.ContainsFunc(w.sheet.Pages, w.isDated)
	if neighbour == nil || !lacksLabel && !lacksDates {
		return
	}
	for _, edge := range []struct {
		lines  []model.Position
		isHead bool
	}{{neighbour.Header, true}, {neighbour.Footer, false}} {
		holds := func(at model.Position) bool {
			isOn := func(line model.Position) bool { return line.Compare(at) == 0 }
			return w.job.Book.Line(at).Part == w.job.Book.Main && slices.ContainsFunc(edge.lines, isOn)
		}
		givesLabel := lacksLabel && holds(neighbour.Places.Own.Number)
		givesDates := lacksDates && (holds(neighbour.IssuedAt) || holds(neighbour.EffectiveAt))
		if !givesLabel && !givesDates || !w.copyLines(p, edge.lines, edge.isHead) {
			continue
		}
		if givesLabel {
			p.Places, p.Revision, p.Cancels = neighbour.Places, neighbour.Revision, neighbour.Cancels
			p.Places.Superseded = model.Position{}
		}
		if holds(neighbour.Places.Superseded) {
			p.Places.Superseded = neighbour.Places.Superseded
		}
		if holds(neighbour.IssuedAt) {
			p.Issued, p.IssuedAt = neighbour.Issued, neighbour.IssuedAt
		}
		if holds(neighbour.EffectiveAt) {
			p.Effective, p.EffectiveAt = neighbour.Effective, neighbour.EffectiveAt
		}
	}
}

func (w *writer) isDated(s *model.Sheet) bool {
	return w.job.SheetAt(s.IssuedAt) == w.sheet || w.job.SheetAt(s.EffectiveAt) == w.sheet
}

// copyLines sets a copy of the blocks that print some lines at the top of the sheet, or at its foot.
func (w *writer) copyLines(p page, lines []model.Position, isHead bool) bool {
	book, pages := w.job.Book, w.sheet.Range()
	blocks := blocksOf(book, lines)
	target := pages.Last
	if isHead {
		target = pages.First
	}
	book.StartSections([]int{pages.First, pages.Last + 1})
	own := blocksOn(book, target)
	if len(blocks) == 0 || len(own) == 0 {
		return false
	}
	place := docx.Place{Book: book, Part: book.Main}
	var copies []*docx.Element
	for _, block := range blocks {
		copied := place.Adopt(block, place)
		twins := docx.Find(copied, "p")
		for i, paragraph := range docx.Find(block, "p") {
			p.copies[paragraph] = twins[i]
		}
		dropBreaks(copied)
		book.AssignPage(copied, target)
		copies = append(copies, copied)
	}
	if isHead {
		docx.Remove(docx.Child(own[0], "pPr", "pageBreakBefore"))
		for _, copied := range copies {
			docx.InsertBefore(own[0], copied)
		}
	} else {
		appendBlocks(own[len(own)-1], copies)
	}
	return true
}

// blocksOf returns the blocks of the body from the first that prints one of some lines to the last, and any rule that
// is drawn next to them.
func blocksOf(book *docx.Book, lines []model.Position) []*docx.Element {
	if len(lines) == 0 {
		return nil
	}
	var printing []*docx.Element
	for _, at := range lines {
		printing = append(printing, book.Line(at).Paragraphs...)
	}
	blocks := blocksOn(book, lines[0].Page)
	start, end := len(blocks), 0
	for i, block := range blocks {
		if slices.ContainsFunc(
			docx.Find(block, "p"),
			func(p *docx.Element) bool { return slices.Contains(printing, p) },
		) {
			start, end = min(start, i), i+1
		}
	}
	if end == 0 {
		return nil
	}
	if start > 0 && isRule(blocks[start-1]) {
		start--
	}
	if end < len(blocks) && isRule(blocks[end]) {
		end++
	}
	return blocks[start:end]
}

func isRule(block *docx.Element) bool {
	return docx.Child(block, "pPr", "pBdr") != nil && strings.TrimSpace(docx.Text(block)) == ""
}

// dropBreaks takes from a copied block whatever would turn the page.
func dropBreaks(block *docx.Element) {
	for _, e := range docx.Find(block, "br", "sectPr", "pageBreakBefore") {
		if !docx.Is(e, "br") || docx.Attr(e, "type") == "page" {
			docx.Remove(e)
		}
	}
}

// appendBlocks sets blocks after the last of a page, a line apart, and moves the end of the section after them.
func appendBlocks(last *docx.Element, blocks []*docx.Element) {
	end := docx.BreakIn(last)
	blocks = slices.Insert(blocks, 0, docx.New("p"))
	if !docx.Is(blocks[len(blocks)-1], "p") {
		blocks = append(blocks, docx.New("p"))
	}
	for _, block := range blocks {
		docx.InsertAfter(last, block)
		last = block
	}
	if end != nil {
		docx.Remove(end)
		docx.Add(docx.Ensure(last, "pPr"), end)
	}
}
