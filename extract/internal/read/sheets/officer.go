package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// readOfficer takes what stands after or under "Issued by", or else any cell with an officer's title.
func (r *reading) readOfficer(lex *lexicon.Lexicon, lines []*cue.Line) {
	for i, line := range lines {
		if !line.Facts.Any(cue.Officer) {
			continue
		}
		end, _ := cue.OfficerCaption(lex, line.Line)
		rest := strings.TrimLeft(line.Lower[end:], " :")
		_, cellStart := line.CellAt(end)
		// The next cell is the name only if a colon leads to it. Otherwise it is the next column.
		if strings.HasPrefix(rest, "\t") && strings.HasSuffix(line.Lower[:len(line.Lower)-len(rest)], ":") {
			rest = rest[1:]
		}
		if r.takeOfficer(lex, line, len(line.Lower)-len(rest)) {
			return
		}
		for _, ref := range cue.Around(lines, i, cellStart) {
			if ref.Line > i && r.takeOfficer(lex, lines[ref.Line], ref.Start) {
				return
			}
		}
		if strings.HasPrefix(rest, "\t") && r.takeOfficer(lex, line, len(line.Lower)-len(rest)+1) {
			return
		}
	}
	for i, line := range lines {
		if title, found := cue.OfficerTitle(lex, line.Lower); found {
			start, _ := line.Cell(title.Start)
			if r.takeNameAbove(lex, lines, i, start) || r.takeOfficer(lex, line, start) {
				return
			}
		}
	}
}

// takeNameAbove takes the name over a cell that holds only a title.
func (r *reading) takeNameAbove(lex *lexicon.Lexicon, lines []*cue.Line, i, start int) bool {
	if !lex.Starts(officerTitle, lines[i].Lower[start:]) || lines[i].Gap && lines[i].Geometry.HasRows() {
		return false
	}
	for _, ref := range cue.Around(lines, i, start) {
		if above := lines[ref.Line]; ref.Line < i && cue.IsName(above.Text[ref.Start:ref.End]) {
			return r.takeOfficer(lex, above, ref.Start)
		}
	}
	return false
}

var (
	officerTitle   = lexicon.Means("sheets.officer-title")
	officerCaption = lexicon.Means("sheets.officer")
	authority      = lexicon.Means("sheets.authority")
	// addressStart ends a name that shares its cell with a street or a box.
	addressStart = scan.NewPattern(`,? \d|,? p\.? ?o\.? box`)
)

// takeOfficer takes the name or title that starts at an offset of a line, if there is one.
func (r *reading) takeOfficer(lex *lexicon.Lexicon, line *cue.Line, start int) bool {
	if strings.HasPrefix(line.Lower[start:], "/s/") {
		start += len("/s/")
	}
	end := scan.CellEnd(line.Lower, start)
	for _, caption := range line.Captions {
		if caption.End > start {
			end = max(start, min(end, caption.Start))
		}
	}
	if m := addressStart.Index(line.Lower[start:end]); m != nil {
		end = start + m[0]
	}
	name, lower := strings.TrimRight(strings.TrimLeft(line.Text[start:end], " ,."), " ,"), line.Lower[start:end]
	if name == "" || !scan.IsLetter(name[0]) || strings.HasSuffix(name, ":") {
		return false
	}
	isDate := slices.ContainsFunc(line.Dates, func(d cue.Date) bool { return d.Start == start })
	if isDate || lex.Starts(authority, lower) || lex.Starts(officerCaption, lower) {
		return false
	}
	r.Officer, r.OfficerAt = name, line.Locate(start, end)
	return true
}
