package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	condition      = lexicon.Means("sheets.condition")
	commissionName = lexicon.Means("identity.commission")
	stampWord      = lexicon.Means("sheets.stamp")
)

// Standing returns the standing phrases of all a book's pages.
func Standing(lex *lexicon.Lexicon, book template.Book) (all model.Standing) {
	for i := range book.Pages {
		page := standingOf(lex, &book.Pages[i])
		all.Header, all.Footer = append(all.Header, page.Header...), append(all.Footer, page.Footer...)
	}
	return all
}

func standingOf(lex *lexicon.Lexicon, page *template.Page) model.Standing {
	return model.Standing{Header: standingIn(lex, page.Header), Footer: standingIn(lex, page.Footer)}
}

// standingIn returns what is left of some lines without the particulars of the sheet's revision.
func standingIn(lex *lexicon.Lexicon, lines []*cue.Line) (phrases []model.Position) {
	citing := false
	for _, line := range lines {
		citing = citing && mayEndCitation(line)
		if line.Facts.Any(cue.Stamp) {
			continue
		}
		for start, end := range cue.Cells(line.Line) {
			cited := start
			if !citing {
				cited = citationStart(lex, line, start, end)
			}
			phrases = append(phrases, phrasesIn(lex, line, start, cited)...)
			if span, found := lex.Find(condition, line.Lower[cited:end]); found {
				phrases = append(phrases, line.Locate(cited+span.Start, cited+span.End))
			}
			citing = cited < end && mayWrap(line)
		}
	}
	return phrases
}

// mayWrap reports whether a line is long enough to run on to the next.
func mayWrap(line *cue.Line) bool {
	const fullLine = 60
	endsInNumber := scan.HasDigit(scan.LastWord(line.Lower)) && !strings.HasSuffix(line.Lower, ",")
	endsInDate := len(line.Dates) > 0 && line.Dates[len(line.Dates)-1].End == len(line.Lower)
	return len(line.Cells) == 1 && len(line.Lower) >= fullLine && (!endsInNumber || endsInDate)
}

func mayEndCitation(line *cue.Line) bool {
	return len(line.Cells) == 1 && !line.Facts.Any(cue.Officer|cue.Label|cue.Dated)
}

// isOfStamp spots the parts of a stamp that share a line with the sheet's own words: what was done, and by whom.
func isOfStamp(lex *lexicon.Lexicon, text string) bool {
	const longestRegulator = 7
	namesOnlyRegulator := scan.WordCount(text) <= longestRegulator && lex.Ends(commissionName, text)
	return lex.Starts(stampWord, text) || namesOnlyRegulator
}

// citationStart returns where a cell starts to name the order, the letter or the cancelled sheet, or else its end.
func citationStart(lex *lexicon.Lexicon, line *cue.Line, start, end int) int {
	if span, found := lex.Find(authority, line.Lower[start:end]); found {
		end = start + span.Start
	}
	for _, term := range line.Terms {
		namesAnother := term.Kind == scan.TermCancels || term.Kind == scan.TermInLieu
		if namesAnother && term.Start >= start {
			end = min(end, term.Start)
		}
	}
	return end
}

// phrasesIn returns the stretches of a cell that lie between its label terms and dates.
func phrasesIn(lex *lexicon.Lexicon, line *cue.Line, start, end int) (phrases []model.Position) {
	for _, skipped := range append(particularsOf(line), lexicon.Span{Start: end, End: end}) {
		if stop := min(skipped.Start, end); stop > start {
			const joints = " ,;:-|()"
			text := strings.TrimLeft(line.Lower[start:stop], joints)
			from := stop - len(text)
			text = strings.TrimRight(text, joints)
			if saysSomething(lex, text) && !isOfStamp(lex, text) {
				phrases = append(phrases, line.Locate(from, from+len(text)))
			}
		}
		start = max(start, skipped.End)
	}
	return phrases
}

// particularsOf returns the label terms, dates and captions of a line, in order.
func particularsOf(line *cue.Line) (spans []lexicon.Span) {
	for _, term := range line.Terms {
		spans = append(spans, lexicon.Span{Start: term.Start, End: term.End})
	}
	for _, date := range line.Dates {
		spans = append(spans, lexicon.Span{Start: date.Start, End: date.End})
	}
	for _, caption := range line.Captions {
		span := lexicon.Span{Start: caption.Start, End: caption.End}
		switch {
		case caption.Role == cue.RoleSuperseded:
			span.Start, span.End = line.Cell(caption.Start)
		case caption.Wraps:
			_, span.End = line.Cell(caption.Start)
		case caption.Date != nil:
			span.End = max(span.End, caption.Date.End)
		}
		spans = append(spans, span)
	}
	slices.SortFunc(spans, func(a, b lexicon.Span) int { return a.Start - b.Start })
	return spans
}

// saysSomething is false for a bare number, which counts pages or filings, for a word that joins the terms of a
// label, and for the caption of its box.
func saysSomething(lex *lexicon.Lexicon, text string) bool {
	const longestJoiner = 3
	isScrap := scan.WordCount(text) == 1 && (scan.HasDigit(text) || len(text) <= longestJoiner)
	return scan.HasLetter(text) && !isScrap && cue.BoxOf(lex, text) == cue.NoBox && !cue.EndsInCaption(lex, text)
}
