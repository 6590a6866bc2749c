package grid

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// title returns the centred text of each line that heads the page. A book of rate schedules has no running outline,
// and instead heads each page with the schedule that it belongs to.
func (pg page) title() (texts []string) {
	const mostLines = 5
	for i, line := range pg.lines[:min(len(pg.lines), mostLines)] {
		text := centredText(line)
		// Only the first line may share its row, with a sheet's label.
		alone := len(line.Cells) == 1 || i == 0 && len(line.Cells) == 2 && scan.HasDigit(line.Text)
		if text == "" || !alone || !pg.mayBeTitle(line) {
			break
		}
		texts = append(texts, text)
	}
	return texts
}

func (pg page) mayBeTitle(line *layout.Line) bool {
	if pg.listed[line] || strings.Contains(line.Text, "$") || scan.HasVerb(line.Lower) {
		return false
	}
	if _, standard := scan.RoleOf(pg.lex, line.Lower); standard {
		return false
	}
	marker, numbered := scan.MarkerAt(pg.lex, line.Text, line.Lower)
	return !numbered || marker.Level == model.LevelDivision && marker.Noun != scan.SectionNoun
}

// centredText returns the short cell that is set in the middle of the page, if there is one.
func centredText(line *layout.Line) string {
	const (
		mostWords = 12
		// These are shares of the page's width.
		mostOffCentre, leastIndent = 0.09, 0.2
	)
	if !line.Geometry.HasColumns() {
		return ""
	}
	for _, c := range line.Cells {
		offset := (c.Left+c.Right)/2 - line.Width/2
		centred := max(offset, -offset) < line.Width*mostOffCentre
		// A full line of text is in the middle too.
		standsOut := c.Left > line.Width*leastIndent || line.Strong || scan.IsCapitals(c.Text)
		if centred && standsOut && scan.WordCount(c.Text) <= mostWords {
			return c.Text
		}
	}
	return ""
}
