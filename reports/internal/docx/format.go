package docx

// The margins of every page. The right one has room for text beside the body.
const (
	leftMargin = inch
	// wideLeftMargin is that of a landscape page, which needs the room.
	wideLeftMargin = inch / 2
	rightMargin    = inch
	endMargin      = inch * 3 / 4
	headerMargin   = inch / 2
	// besideWidth is the part of the right margin that text may take.
	besideWidth = inch * 3 / 4
)

const (
	shortEdge = inch * 17 / 2
	longEdge  = inch * 11
	// longestEdge is the most that Word allows.
	longestEdge = inch * 22

	usualSize = 11 * point
	// smallestSize is the least that reads well in print.
	smallestSize = 7 * point
	sizeStep     = point / 2
)

// format is the paper and type size of a section.
type format struct{ width, height, left, size twips }

// room is the width between the margins.
func (f format) room() twips { return f.width - f.left - rightMargin }

// format returns the narrowest paper that holds the section's tables, and the largest type that suits it.
func (s Section) format() format {
	f := format{width: shortEdge, height: longEdge, left: leftMargin, size: usualSize}
	if needed := s.leastRoom(); needed > f.room() {
		f.width = min(max(longEdge, needed+wideLeftMargin+rightMargin), longestEdge)
		f.height, f.left = shortEdge, wideLeftMargin
	}
	if !s.OnePage {
		return f
	}
	for smaller := f; smaller.size >= smallestSize; smaller.size -= sizeStep {
		if s.height(smaller) <= f.height {
			return smaller
		}
	}
	// A section that will not fit on one page gains little by small type.
	f.size -= point
	return f
}

func (s Section) leastRoom() (room twips) {
	for _, block := range s.Body {
		if table, ok := block.(Table); ok {
			room = max(room, sum(table.widths(smallestSize, Cell.leastWidth)))
		}
	}
	return room
}

func (s Section) height(f format) twips {
	total := endHeight(s.Header, f) + endHeight(s.Footer, f)
	for _, block := range s.Body {
		total += block.height(f)
	}
	return total
}

// endHeight is the part of the page that a header or footer takes, with its margin.
func endHeight(lines []Paragraph, f format) twips {
	total := headerMargin + endGap
	for _, line := range lines {
		total += heightOf(textOf(line.Runs), f.endSize(), f.room())
	}
	return max(total, endMargin)
}

// endSize is the type size of headers and footers.
func (f format) endSize() twips { return min(f.size, usualSize-point) }
