package cue

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	stampWord     = lexicon.Means("sheets.stamp")
	stampPurpose  = lexicon.Means("sheets.stamp-purpose")
	stampStatus   = lexicon.Means("sheets.stamp-status")
	stampReceived = lexicon.Means("sheets.stamp-received")

	historyWords = [...]struct {
		kind    model.StampKind
		meaning lexicon.Meaning
	}{
		{model.StampCancelled, lexicon.Means("sheets.stamp-cancelled")},
		{model.StampSuspended, lexicon.Means("sheets.stamp-suspended")},
		{model.StampPostponed, lexicon.Means("sheets.stamp-postponed")},
	}
)

// isStamp reports whether a whole line is the commission's, so that nothing on it is the sheet's own.
func isStamp(lex *lexicon.Lexicon, l *Line) bool {
	if l.Zone == layout.ZoneStamp {
		return true
	}
	if len(l.Lower) > longestFooterLine {
		return false
	}
	if _, tellsHistory := l.History(lex); tellsHistory || l.HasStatus(lex) {
		return true
	}
	end := lex.Prefix(stampWord, l.Lower)
	if end == 0 || !opensPhrase(l.Line, 0) && l.Text != l.Lower {
		return false
	}
	rest := l.Lower[end:]
	if strings.HasPrefix(rest, ":") && lex.Starts(filedCaption, l.Lower) {
		return false // the sheet's own caption
	}
	goesOn := lex.Starts(stampPurpose, rest) || lex.Starts(stampWord, rest)
	return lex.Only(stampWord, rest) || goesOn && !hasVerb(rest) && !strings.Contains(rest, ":")
}

// OpensHistory is a quick test of whether History could find anything in a line.
func OpensHistory(lex *lexicon.Lexicon, line *layout.Line) bool {
	kind, _ := historyKind(lex, line.Lower)
	return kind != ""
}

func historyKind(lex *lexicon.Lexicon, s string) (kind model.StampKind, end int) {
	for _, words := range historyWords {
		if end := lex.Prefix(words.meaning, s); end > 0 {
			return words.kind, end
		}
	}
	return "", 0
}

// History reads a stamp that cancels, suspends or postpones a sheet. Such stamps land anywhere, over the body too.
func (l *Line) History(lex *lexicon.Lexicon) (model.Stamp, bool) {
	kind, end := historyKind(lex, l.Lower)
	date := l.dateIn(end, len(l.Lower))
	if kind == "" || date == nil || date.Day.IsZero() || !opensPhrase(l.Line, 0) {
		return model.Stamp{}, false
	}
	between, tail := l.Lower[end:date.Start], l.Lower[date.End:]
	if !isPhrase(between, mostWordsToDate) || scan.HasAnyPrefix(tail, ",", " and") {
		return model.Stamp{}, false
	}
	stamp := model.Stamp{Kind: kind, Date: date.Day, At: l.At()}
	// The successor is named as "by 15 Rev. Leaf No. 349".
	if successor, named := strings.CutPrefix(between, " by "); named && lex.Has(revisionCaption, successor) {
		stamp.By, _ = scan.RevisionValue(lex, successor)
	}
	return stamp, true
}

// HasStatus reports whether the line gives a sheet's standing, as a commission's stamp of receipt does.
func (l *Line) HasStatus(lex *lexicon.Lexicon) bool {
	span, found := lex.Find(stampStatus, l.Lower)
	if !found || !strings.HasPrefix(l.Lower[span.End:], ":") {
		return false
	}
	start, end := l.Cell(span.Start)
	return start == span.Start && scan.WordCount(l.Lower[start:end]) == 2
}

// Received returns the day on which a stamp says that the commission received the sheet.
func (l *Line) Received(lex *lexicon.Lexicon) (model.Date, bool) {
	span, found := lex.Find(stampReceived, l.Lower)
	if date := l.dateIn(span.End, span.End+len(": ")+1); found && date != nil {
		return date.Day, !date.Day.IsZero()
	}
	return model.Date{}, false
}
