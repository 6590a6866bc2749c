package cue

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Role is what a date means to its sheet.
type Role uint8

// The roles. Where a sheet has both, RoleIssued outranks RoleFiled and RoleFirstEffective outranks RoleEffective.
const (
	RoleIssued Role = iota + 1
	RoleFiled
	RoleFirstEffective
	RoleEffective
	RoleExpires
	// RoleSuperseded is the effective date of the sheet that this one replaces.
	RoleSuperseded
)

// Fact returns the fact that a date in this role states, if any.
func (r Role) Fact() Facts {
	switch r {
	case RoleIssued, RoleFiled:
		return Issued
	case RoleFirstEffective, RoleEffective:
		return Effective
	}
	return 0
}

// Caption is the words that announce a date.
type Caption struct {
	Role       Role
	Start, End int
	Colon      bool
	// Date is set when the date is on the same line.
	Date *Date
	// Open is set when nothing of substance follows in the cell, so that the date is elsewhere or blank.
	Open bool
	// RunsOn is set when unknown words follow to the end of the cell.
	RunsOn bool
	// Wraps is set when the cell ends in the first half of a date.
	Wraps bool
	// Loose is set when unknown words stand around the caption, so that the line may be part of the body.
	Loose bool
}

func (c Caption) awaitsDate() bool { return c.Open && !c.Loose }

var (
	filedCaption = lexicon.Means("sheets.filed")
	previousWord = lexicon.Means("sheets.previous")
	captionWords = [...]struct {
		role    Role
		meaning lexicon.Meaning
	}{
		{RoleIssued, lexicon.Means("sheets.issued")},
		{RoleFiled, filedCaption},
		{RoleFirstEffective, lexicon.Means("sheets.first-effective")},
		{RoleEffective, lexicon.Means("sheets.effective")},
	}
	expires       = lexicon.Means("sheets.expires")
	otherDate     = lexicon.Means("sheets.other-date")
	beforeCaption = lexicon.Means("sheets.before-caption")
	beforeDate    = lexicon.Means("sheets.before-date")
	cancelsWord   = lexicon.Means("sheets.cancels")
)

// Bounds on the unknown words that may keep a caption company.
const (
	longestCaptionLine = 260
	mostWordsToDate    = 10
	mostWordsAfterDate = 12
	// strayLetters come from a hidden bookmark, or from noise on a scan.
	strayLetters = 1
)

// captionsIn finds the date captions of a line. A sentence that starts "Effective June 1, 2020, this service" has none.
func captionsIn(lex *lexicon.Lexicon, l *Line) (kept []Caption) {
	if len(l.Lower) > longestCaptionLine {
		return nil
	}
	var found []Caption
	for start, end := range Cells(l.Line) {
		found = append(found, captionWordings(lex, l.Lower[:end], start)...)
	}
	if len(l.Dates) > 0 {
		kept = appendExpiry(lex, kept, l, 0)
	}
	from := 0
	for i, c := range found {
		limit := len(l.Lower)
		if i+1 < len(found) {
			limit = found[i+1].Start
		}
		cellStart, _ := l.Cell(c.Start)
		lead := l.Lower[max(cellStart, min(from, c.Start)):c.Start]
		if !c.readLead(lex, l, lead) || !c.readValue(lex, l, limit) {
			continue
		}
		kept, from = append(kept, c), c.End
		if c.Date != nil {
			kept, from = appendExpiry(lex, kept, l, c.Date.End), c.Date.End
		}
	}
	return kept
}

// captionWordings lists the captions' words in s[from:]. "Effective for service rendered" is one caption, not two.
func captionWordings(lex *lexicon.Lexicon, s string, from int) (found []Caption) {
	var all []Caption
	for _, words := range captionWords {
		for _, span := range lex.All(words.meaning, s[from:]) {
			all = append(all, Caption{Role: words.role, Start: from + span.Start, End: from + span.End})
		}
	}
	slices.SortStableFunc(all, func(a, b Caption) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	for _, c := range all {
		if len(found) > 0 && found[len(found)-1].takesIn(lex, s, c) {
			continue
		}
		if !lex.Starts(authority, s[c.Start:]) && !lex.Starts(officerCaption, s[c.Start:]) {
			c.Colon = strings.HasPrefix(strings.TrimLeft(s[c.End:], " "), ":")
			found = append(found, c)
		}
	}
	return found
}

func (c Caption) takesIn(lex *lexicon.Lexicon, s string, next Caption) bool {
	if next.Start < c.End {
		return true
	}
	return c.Role.Fact() == Effective && lex.Only(beforeDate, s[c.End:next.End])
}

// readLead reports whether the words before a caption in its cell allow it to be one.
func (c *Caption) readLead(lex *lexicon.Lexicon, l *Line, lead string) bool {
	switch {
	case len(strings.Trim(lead, " 0123456789.,;:-()[]|*")) <= strayLetters, lex.Only(beforeCaption, lead):
		return true
	case hasVerb(lead):
		return false
	case lex.Starts(previousWord, lead) && len(l.Terms) == 0, lex.Starts(cancelsWord, lead) && !c.Colon:
		isEffective := c.Role == RoleEffective
		c.Role = RoleSuperseded
		return isEffective
	case c.Colon:
		return true
	}
	// After other words, "Issued" is usually an order's date. "Effective" is the sheet's if it starts a phrase.
	c.Loose = true
	return c.Role == RoleEffective && scan.IsLetter(l.Text[c.Start]) && l.Text[c.Start] != l.Lower[c.Start]
}

// readValue reports whether what follows a caption, up to a limit, suits one.
func (c *Caption) readValue(lex *lexicon.Lexicon, l *Line, limit int) bool {
	s := l.Lower
	if date := l.dateIn(c.End, limit); date != nil && c.reaches(lex, s[c.End:date.Start]) {
		c.Date = date
		return c.endsWell(lex, s[date.End:max(date.End, min(limit, scan.CellEnd(s, date.End)))])
	}
	rest := s[c.End:min(limit, scan.CellEnd(s, c.End))]
	broken := brokenDateStart(rest)
	c.Open, c.Wraps = lex.Only(beforeDate, rest[:broken]), broken < len(rest)
	if c.Open || !isPhrase(rest, mostWordsToDate) {
		return c.Open
	}
	// Unknown words may run on to a date on the next line.
	c.RunsOn = opensPhrase(l.Line, c.Start) && !scan.HasDigit(rest[:broken]) && !announcesOtherDate(lex, rest)
	c.Loose = c.Loose || !c.Colon
	return c.Colon || c.RunsOn
}

// reaches reports whether a caption governs a date that some words part it from.
func (c *Caption) reaches(lex *lexicon.Lexicon, between string) bool {
	if lex.Only(beforeDate, between) {
		return true
	}
	inOtherCell := strings.Contains(strings.TrimLeft(between, ": \t"), "\t")
	if inOtherCell || !isPhrase(between, mostWordsToDate) || announcesOtherDate(lex, between) {
		return false
	}
	c.Loose = c.Loose || !c.Colon
	return true
}

func announcesOtherDate(lex *lexicon.Lexicon, s string) bool {
	return lex.Has(otherDate, s) || lex.Has(expires, s) || lex.Has(cancelsWord, s)
}

// endsWell reports whether the words after a date leave it a caption's, and not a sentence's.
func (c *Caption) endsWell(lex *lexicon.Lexicon, tail string) bool {
	const mostLooseWords = 6
	switch {
	case lex.Only(beforeDate, tail), lex.Starts(officerCaption, tail), lex.Starts(authority, tail):
		return true
	case lex.Starts(expires, tail):
		return !hasVerb(tail)
	case c.Colon:
		return isPhrase(tail, mostWordsAfterDate)
	}
	c.Loose = true
	return isPhrase(tail, mostLooseWords) && !strings.HasPrefix(tail, ",")
}

func isPhrase(s string, mostWords int) bool {
	return scan.WordCount(strings.Trim(s, " :\t")) <= mostWords && !hasVerb(s)
}

// appendExpiry adds the caption of a date that follows another, as in "..., expiring December 31, 2026".
func appendExpiry(lex *lexicon.Lexicon, captions []Caption, l *Line, from int) []Caption {
	length := lex.Prefix(expires, l.Lower[from:])
	date := l.dateIn(from+length, len(l.Lower))
	if length == 0 || date == nil || !lex.Only(beforeDate, l.Lower[from+length:date.Start]) {
		return captions
	}
	return append(captions, Caption{Role: RoleExpires, Start: from, End: from + length, Date: date})
}

// dateFacts counts the captions that are sure by their own line. Others need Tie, or the book's design.
func (l *Line) dateFacts() (facts Facts) {
	for _, c := range l.Captions {
		if c.Colon || c.Date != nil && !c.Loose {
			facts |= c.Role.Fact()
		}
	}
	return facts
}

// IsOtherDate reports whether the words before a date say that it is none of the sheet's own.
func (l *Line) IsOtherDate(lex *lexicon.Lexicon, date Date) bool {
	start, _ := l.Cell(date.Start)
	return l.Facts.Any(Stamp|Authority) || announcesOtherDate(lex, l.Lower[start:date.Start]) && len(l.Captions) == 0
}

// IsCaptionedDate reports whether the line is some other date, such as an expiry, with its caption.
func (l *Line) IsCaptionedDate(lex *lexicon.Lexicon) bool {
	if len(l.Dates) == 0 {
		return false
	}
	lead := l.Lower[:l.Dates[0].Start]
	return lex.Starts(expires, lead) || lex.Starts(otherDate, lead) || lex.Starts(previousWord, lead)
}

// IsOnlyDate reports whether the line is a date, with at most the words that lead up to one.
func (l *Line) IsOnlyDate(lex *lexicon.Lexicon) bool {
	if len(l.Dates) == 0 {
		return false
	}
	first, last := l.Dates[0], l.Dates[len(l.Dates)-1]
	return lex.Only(beforeDate, l.Lower[:first.Start]) && !scan.HasLetter(l.Lower[last.End:])
}

// OpensWithCaption is a quick test for the dates whose captions open a cell of a line, whatever follows them.
func OpensWithCaption(lex *lexicon.Lexicon, line *layout.Line) (facts Facts) {
	for start, end := range Cells(line) {
		cell := strings.TrimLeft(line.Lower[start:end], "0123456789")
		afterStray := cell[min(len(cell), strayLetters):]
		for _, words := range captionWords {
			opens := lex.Starts(words.meaning, cell) || len(cell) < end-start && lex.Starts(words.meaning, afterStray)
			if opens && !lex.Starts(authority, cell) && !lex.Starts(officerCaption, cell) {
				facts |= words.role.Fact()
			}
		}
	}
	return facts
}
