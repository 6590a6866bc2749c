package sheets

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

// readStamps reads a page's history from what the commission added to it.
func (r *reading) readStamps(lex *lexicon.Lexicon) {
	var later []model.Stamp
	lines := r.page.Furniture()
	for i, line := range lines {
		if !line.Facts.Any(cue.Stamp) {
			continue
		}
		if stamp, found := line.History(lex); found {
			later = append(later, stamp)
		}
		if line.HasStatus(lex) {
			r.Stamps = append(r.Stamps, receipt(lex, lines[i:min(len(lines), i+2)])...)
		}
	}
	r.Stamps = append(r.Stamps, later...)
}

// receipt reads a stamp of receipt: the line with the sheet's status, and the effective date under it.
func receipt(lex *lexicon.Lexicon, lines []*cue.Line) (stamps []model.Stamp) {
	if day, found := lines[0].Received(lex); found {
		stamps = append(stamps, model.Stamp{Kind: model.StampReceived, Date: day, At: lines[0].At()})
	}
	for _, line := range lines[1:] {
		for _, c := range line.Captions {
			if c.Role == cue.RoleEffective && c.Date != nil && !c.Date.Day.IsZero() {
				stamps = append(stamps, model.Stamp{Kind: model.StampEffective, Date: c.Date.Day, At: line.At()})
			}
		}
	}
	return stamps
}
