package listings

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// readIndexRow reads a row that names a subject, and ends in its sheet, its revision and perhaps a date.
func readIndexRow(lex *lexicon.Lexicon, line *layout.Line, h header) (listed, bool) {
	text, date := cutDate(line.Lower)
	text = strings.TrimRight(text, " \t*")
	var number model.SheetNumber
	var revision model.Revision
	rest := text
	if h.revisionFirst {
		rest, number = cutNumber(rest)
		rest, revision = cutRevision(lex, rest)
	} else {
		rest, revision = cutRevision(lex, rest)
		rest, number = cutNumber(rest)
	}
	// The figures of a subject such as "Class 1 2" stand in its own cell.
	inOwnColumns := rest == "" || strings.Contains(text[len(rest):], "\t")
	if number == "" || revision.IsZero() || !inOwnColumns {
		return listed{}, false
	}
	entry := entryAfter(line, rest, text, model.Label{Number: number, Revision: revision}, date)
	if h.series != "" && isSheetNumber(rest) {
		entry.Series, entry.hasSubject = h.series+" "+line.Text[:len(rest)], false
	}
	return entry, true
}

// readLabelRow reads a row that holds one whole label, such as "First Revised Sheet No. 4", and perhaps a date.
func readLabelRow(lex *lexicon.Lexicon, line *layout.Line) (listed, bool) {
	text, date := cutDate(line.Lower)
	text = strings.TrimRight(text, " \t*")
	rest, number := cutNumber(text)
	nouns := lex.All(sheetWord, rest)
	if number == "" || len(nouns) == 0 {
		return listed{}, false
	}
	noun := nouns[len(nouns)-1]
	subject, revision := cutRevision(lex, strings.TrimRight(rest[:noun.Start], " \t"))
	isOnlyLabel := !lex.Has(spelledRevision, subject)
	if revision.IsZero() || !isOnlyLabel || !lex.Only(numberWord, rest[noun.End:]) {
		return listed{}, false
	}
	return entryAfter(line, subject, text, model.Label{Number: number, Revision: revision}, date), true
}

// entryAfter makes the entry that stands in text, the start of a line, after its subject.
func entryAfter(line *layout.Line, subject, text string, label model.Label, date model.Date) listed {
	start := len(text) - len(strings.TrimLeft(text[len(subject):], " \t"))
	entry := listed{line: line, numbers: []model.SheetNumber{label.Number}, hasSubject: scan.HasLetter(subject)}
	entry.Label, entry.Date, entry.At = label, date, line.Locate(start, len(text))
	entry.Starred = strings.HasPrefix(text, "*") || strings.Contains(line.Lower[start:], "*")
	return entry
}

// cutDate takes a date from the end of s.
func cutDate(s string) (rest string, date model.Date) {
	dates := scan.Dates(s)
	if len(dates) == 0 {
		return s, model.Date{}
	}
	last := dates[len(dates)-1]
	if after := s[last.End:]; scan.HasLetter(after) || scan.HasDigit(after) {
		return s, model.Date{}
	}
	return s[:last.Start], last.Date
}

// cutNumber takes a sheet number from the end of s.
func cutNumber(s string) (rest string, number model.SheetNumber) {
	if number, ok := scan.SheetNumber(scan.LastWord(s)); ok {
		return withoutLastWord(s), number
	}
	return s, ""
}

// cutRevision takes a revision, spelled out or as a plain number, from the end of s.
func cutRevision(lex *lexicon.Lexicon, s string) (rest string, revision model.Revision) {
	const longestNumber = 3
	oneLess := withoutLastWord(s)
	twoLess := withoutLastWord(oneLess)
	for _, rest := range []string{withoutLastWord(twoLess), twoLess, oneLess} {
		tail := strings.TrimLeft(s[len(rest):], " \t")
		revision, length, ok := scan.RevisionAt(lex, tail)
		if ok && length == len(tail) && !revision.IsZero() {
			return rest, revision
		}
	}
	word := scan.LastWord(s)
	if n, length, ok := scan.Ordinal(word); ok && length == len(word) {
		return oneLess, model.Rev(n)
	}
	if n, err := strconv.Atoi(word); err == nil && scan.IsDigit(word[0]) && len(word) <= longestNumber {
		return oneLess, model.Rev(n)
	}
	return s, model.Revision{}
}

func withoutLastWord(s string) string {
	return strings.TrimRight(strings.TrimSuffix(s, scan.LastWord(s)), " \t")
}
