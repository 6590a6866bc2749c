package docx

import "github.com/tariffcheck/tariffcheck/model"

// Line is a printed line, with the paragraphs that it is set from.
type Line struct {
	// Text is as the reader had it when the book was opened, with a tab between cells.
	Text string
	// Paragraphs has several where the line crosses a table or has a text box beside it.
	Paragraphs []*Element
	// Part holds the paragraphs. It is nil for text of an embedded file.
	Part *Part
}

// Line returns the line at a position that the reader gave. It is empty if there is none.
func (b *Book) Line(at model.Position) Line {
	if at.Page < 1 || at.Page > len(b.Pages) {
		return Line{}
	}
	lines := b.Pages[at.Page-1].Lines
	if at.Line < 1 || at.Line > len(lines) {
		return Line{}
	}
	return lines[at.Line-1]
}

// paragraphIndex finds paragraphs as model.WordPage counts them.
type paragraphIndex map[*Part][]*Element

func (index paragraphIndex) of(part *Part) []*Element {
	if _, listed := index[part]; !listed {
		index[part] = paragraphsOf(part)
	}
	return index[part]
}

func (b *Book) bindLines(printed []model.WordLine, index paragraphIndex) []Line {
	lines := make([]Line, len(printed))
	for i, source := range printed {
		lines[i] = Line{Text: source.Text, Part: b.Part(source.Part)}
		if lines[i].Part == nil {
			continue
		}
		paragraphs := index.of(lines[i].Part)
		for _, n := range source.Paragraphs {
			if n < len(paragraphs) {
				lines[i].Paragraphs = append(lines[i].Paragraphs, paragraphs[n])
			}
		}
	}
	return lines
}

// moveLines makes the lines that some pages take from one part lead to a copy of it.
func moveLines(pages []Page, original, copied *Part) {
	counterpart := map[*Element]*Element{}
	copies := paragraphsOf(copied)
	for i, p := range paragraphsOf(original) {
		counterpart[p] = copies[i]
	}
	for _, page := range pages {
		for i, line := range page.Lines {
			if line.Part != original {
				continue
			}
			moved := Line{Text: line.Text, Part: copied}
			for _, p := range line.Paragraphs {
				if twin := counterpart[p]; twin != nil {
					moved.Paragraphs = append(moved.Paragraphs, twin)
				}
			}
			page.Lines[i] = moved
		}
	}
}
