package flow

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// StrikeOn and StrikeOff enclose struck text until its line is added, so that it holds its room while the line is
// cut into cells. Unicode sets both aside for such use.
const (
	StrikeOn  = "\uFDD0"
	StrikeOff = "\uFDD1"

	strikeMarks = StrikeOn + StrikeOff
)

func hasStrikeMark(s string) bool {
	return strings.Contains(s, StrikeOn) || strings.Contains(s, StrikeOff)
}

var strikeMarksAsUndecoded = strings.NewReplacer(
	StrikeOn,
	string(layout.Undecoded),
	StrikeOff,
	string(layout.Undecoded),
)

// Unmarked returns a file's own text with nothing in it that could pass for StrikeOn or StrikeOff.
func Unmarked(s string) string {
	if !hasStrikeMark(s) {
		return s
	}
	return strikeMarksAsUndecoded.Replace(s)
}

// Live returns the part of a phrase that is not marked as struck.
func Live(s string) string {
	if !hasStrikeMark(s) {
		return s
	}
	live, _, _ := part(s, 0)
	return live
}

// takeStruck leaves the live text in each cell, and returns the rest with its offsets in the line to be.
func (p *Pages) takeStruck(cells []layout.Cell) (all []layout.Struck) {
	start := 0
	for i := range cells {
		cell := &cells[i]
		if p.striking > 0 || hasStrikeMark(cell.Text) {
			var struck []layout.Struck
			cell.Text, struck, p.striking = part(cell.Text, p.striking)
			for _, s := range struck {
				s.Offset += start
				all = append(all, s)
			}
		}
		if cell.Text != "" {
			start += len(cell.Text) + len("\t")
		}
	}
	return all
}

// part divides a text that starts with some strikes open, and returns how many are open at its end.
func part(s string, open int) (live string, struck []layout.Struck, stillOpen int) {
	var kept, crossed strings.Builder
	endStretch := func() {
		if text := layout.Squeeze(crossed.String()); text != "" {
			struck = append(struck, layout.Struck{Text: text, Offset: kept.Len()})
		}
		crossed.Reset()
	}
	for s != "" {
		end := strings.IndexAny(s, strikeMarks)
		switch {
		case strings.HasPrefix(s, StrikeOn):
			open, s = open+1, s[len(StrikeOn):]
			continue
		case strings.HasPrefix(s, StrikeOff):
			open, s = max(open-1, 0), s[len(StrikeOff):]
			continue
		case end < 0:
			end = len(s)
		}
		piece := s[:end]
		s = s[end:]
		if open > 0 {
			crossed.WriteString(piece)
			continue
		}
		endStretch()
		if kept.Len() == 0 || strings.HasSuffix(kept.String(), " ") {
			piece = strings.TrimLeft(piece, " ")
		}
		kept.WriteString(piece)
	}
	endStretch()
	live = strings.TrimRight(kept.String(), " ")
	for i := range struck {
		struck[i].Offset = min(struck[i].Offset, len(live))
	}
	return live, struck, open
}
