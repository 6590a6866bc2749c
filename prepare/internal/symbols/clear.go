package symbols

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// rewrite makes a stamp say what it must, or takes it away with whatever served only to hold it.
func (m *marker) rewrite(s *stamp) {
	isRight := slices.Equal(s.symbols, s.kept)
	if s.isBar() && s.keepsBar || !s.isBar() && isRight {
		return
	}
	text := bracketsOf(s.Text()).spell(s.kept)
	switch {
	case s.form == inBox:
		rewriteBox(s, text)
	case text != "":
		s.Replace(text)
	case s.form == beforeAmount:
		docx.Span{Paragraph: s.Paragraph, Start: s.Start, End: s.End + len(s.gap)}.Replace("")
	default:
		erase(s)
	}
}

// erase removes a stamp and the white space before it, unless that also leads to something that stays.
func erase(s *stamp) {
	span := s.Span
	rest := docx.Text(s.Paragraph)[s.End:]
	if s.form == afterAmount && !strings.Contains(s.gap, "\t") || isLineOver(rest) {
		span.Start -= len(s.gap)
	}
	span.Replace("")
	isSpare := docx.IsBlank(s.Paragraph) && docx.BreakIn(s.Paragraph) == nil
	if s.form == inFrame && isSpare && s.Paragraph.NextSibling() != nil {
		docx.Remove(s.Paragraph)
	}
}

// isLineOver reports whether the rest of a paragraph has nothing more on the current line.
func isLineOver(rest string) bool {
	rest = strings.TrimLeft(rest, blanks)
	return rest == "" || rest[0] == '\n' || strings.HasPrefix(rest, docx.PageBreak)
}

// rewriteBox edits each stored form of a text box, and removes a drawing that is left with nothing to show.
func rewriteBox(s *stamp, text string) {
	drawing := drawingOf(s.Paragraph)
	for _, p := range twins(s.Paragraph) {
		docx.Span{Paragraph: p, Start: s.Start, End: s.End}.Replace(text)
	}
	if len(s.kept) > len(s.symbols) {
		widen(drawing, len(s.kept))
	}
	hasText := slices.ContainsFunc(docx.Find(drawing, "p"), func(p *docx.Element) bool { return !docx.IsBlank(p) })
	if !hasText && len(tagged(drawing, "blip", "imagedata")) == 0 {
		removeDrawing(drawing)
	}
}

// removeDrawing also removes a run that is left empty.
func removeDrawing(drawing *docx.Element) {
	run := drawing.Parent()
	if run == nil {
		return
	}
	handOverShapeTypes(drawing)
	docx.Remove(drawing)
	if len(docx.Contents(run)) == 0 {
		docx.Remove(run)
	}
}

// handOverShapeTypes passes the definitions that Word stores with the first shape of a kind to the next such shape.
func handOverShapeTypes(drawing *docx.Element) {
	body := docx.Enclosing(drawing, "body")
	for _, definition := range tagged(drawing, "shapetype") {
		own := tagged(drawing, "shape")
		for _, shape := range tagged(body, "shape") {
			if docx.Attr(shape, "type") == "#"+docx.Attr(definition, "id") && !slices.Contains(own, shape) {
				docx.InsertBefore(shape, definition)
				break
			}
		}
	}
}
