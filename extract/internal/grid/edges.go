package grid

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// Placed returns the paragraph's block with the edges of its cells. A cell that wraps takes in all of its lines.
func (p *Paragraph) Placed() model.Block {
	block := p.Block
	block.Measured = p.Sources[0].Geometry.HasColumns()
	block.Cells = make([]model.Edges, strings.Count(p.Text, "\t")+1)
	index, counted := 0, 0
	for i, line := range p.Sources {
		offset := p.Lines[i].Offset
		for j := range line.Cells {
			cell := &line.Cells[j]
			if offset >= len(p.Text) {
				break
			}
			if offset > counted {
				index += strings.Count(p.Text[counted:offset], "\t")
				counted = offset
			}
			block.Cells[index] = joined(block.Cells[index], model.Edges{Left: cell.Left, Right: cell.Right})
			offset += len(cell.Text) + 1
		}
	}
	return block
}

func joined(known, more model.Edges) model.Edges {
	if known == (model.Edges{}) {
		return more
	}
	return model.Edges{Left: min(known.Left, more.Left), Right: max(known.Right, more.Right)}
}
