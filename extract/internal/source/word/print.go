package word

import (
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// printout is a page being put together.
type printout struct {
	layout.Page
	opening  layout.Opening
	problems []model.Problem
	// sources holds, for each line, the paragraphs that begin in it.
	sources [][]*element
}

func (r *reader) printPage(p *page) (layout.Page, []model.Problem) {
	out := r.setPage(p)
	return out.Page, out.problems
}

// setPage sets a page's body and notes between its header and footer.
func (r *reader) setPage(p *page) printout {
	out := printout{Page: layout.Page{Number: p.index + 1}, opening: p.opening}
	if p.section == nil || r.err != nil {
		return out
	}
	r.page = p
	out.add(r.furniture(p.header), layout.ZoneHeader)
	out.add(p.body, layout.ZoneBody)
	for _, i := range p.body {
		for _, n := range i.notes {
			out.add(r.noteLines(n), layout.ZoneBody)
		}
	}
	out.add(r.furniture(p.footer), layout.ZoneFooter)
	if p.holdsOnlyPictures() {
		// Under a header it is a map or a form. With no text at all it may be a whole scanned sheet.
		out.report(len(out.Lines) == 0, "holds only a picture, and any text in it was not read")
	}
	for i := range out.Lines {
		if len(out.Lines[i].Text) > r.limits.LineLength {
			r.fail(r.limits.TooLongLine())
		}
	}
	return out
}

func (p *page) holdsOnlyPictures() bool {
	return slices.ContainsFunc(p.body, func(i item) bool { return i.picture }) &&
		!slices.ContainsFunc(p.body, func(i item) bool { return i.hasText() })
}

func (r *reader) furniture(name string) []item {
	root, err := r.part(name)
	r.fail(err)
	return r.blocks(root)
}

// noteLines lays out a note, with its mark before its first line.
func (r *reader) noteLines(n note) []item {
	items := r.blocks(n.content)
	first := slices.IndexFunc(items, func(i item) bool { return i.hasText() })
	if first < 0 || n.mark == "" {
		return items
	}
	opening := &items[first]
	cell := &opening.line.Cells[0]
	cell.Text = n.mark + " " + cell.Text
	if len(cell.Words) > 0 {
		cell.Words = slices.Insert(cell.Words, 0, layout.Word{Text: n.mark, Style: layout.Raised})
	}
	for i := range opening.struck {
		opening.struck[i].Offset += len(n.mark) + 1
	}
	opening.line.SetCells(opening.line.Cells)
	return items
}

func (out *printout) add(items []item, zone layout.Zone) {
	for _, i := range items {
		number := len(out.Lines) + 1
		for _, struck := range i.struck {
			struck.Line, struck.Alone = number, !i.hasText()
			out.Struck = append(out.Struck, struck)
		}
		for _, loss := range i.losses {
			out.report(true, loss)
		}
		if !i.hasText() {
			continue
		}
		line := i.line
		line.Page, line.Number, line.Zone = out.Number, number, zone
		line.Geometry, line.Opening = layout.Ruled, out.opening
		for c := range line.Cells {
			measureWords(&line.Cells[c])
		}
		out.Lines = append(out.Lines, line)
		out.sources = append(out.sources, i.sources)
	}
}

func (out *printout) report(lost bool, what string) {
	out.problems = append(out.problems, model.Problem{
		Message: fmt.Sprintf("page %d %s", out.Number, what),
		Lost:    lost,
		At:      model.Position{Page: out.Number},
	})
}
