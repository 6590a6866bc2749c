package listings

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// header describes the columns of a check sheet.
type header struct {
	sections bool
	// groups holds the left edge of each group's revision column.
	groups []float32
}

var headerWords = words.Of(`section page pages sheet sheets leaf no number revision revisions rev level of except
	as indicated effective date issued current issue status version`)

func readHeader(line *layout.Line) (header, bool) {
	s := line.Lower
	if len(s) > 200 || !strings.Contains(s, "rev") || !scan.ContainsAny(s, "page", "sheet", "leaf") {
		return header{}, false
	}
	for _, word := range words.Split(s) {
		if !headerWords.Has(word) {
			return header{}, false
		}
	}
	h := header{sections: strings.Contains(s, "section")}
	for from := 0; strings.Contains(s[from:], "rev"); {
		from += strings.Index(s[from:], "rev")
		h.groups = append(h.groups, line.Span(from, from+3).Left)
		from += 3
	}
	return h, true
}

// listed is an entry as printed, before its noise is resolved against its neighbours.
type listed struct {
	model.CheckEntry
	// numbers and sections hold every candidate in a doubled or run-on cell.
	numbers  []model.SheetNumber
	sections []string
	group    int
	x        float32
}

// readRow returns the entries of one line: whatever precedes each revision names its sheet.
func readRow(line *layout.Line, h header) []listed {
	s := line.Lower
	dates := scan.Dates(s)
	var row []listed
	from := 0 // where the current entry's sheet starts
	for i := 0; i < len(s); {
		var last *listed
		if len(row) > 0 && strings.Trim(s[from:i], " \t") == "" {
			last = &row[len(row)-1]
		}
		revision, length, readable := revisionAt(s, from, i, h)
		switch {
		case len(dates) > 0 && i >= dates[0].Start:
			if last != nil {
				last.Date = dates[0].Date
			}
			i, from, dates = max(i, dates[0].End), max(i, dates[0].End), dates[1:]
		case s[i] == '*' && last != nil:
			last.Starred = true
			i, from = i+1, i+1
		case length > 0:
			entry := locate(line, from, i, h)
			entry.Revision, entry.Unreadable, entry.x = revision, !readable, line.Span(i, i+length).Left
			entry.At = line.Locate(from+len(s[from:i])-len(strings.TrimLeft(s[from:i], " \t")), i+length)
			row, i, from = append(row, entry), i+length, i+length
		case scan.IsAlnum(s[i]):
			for i < len(s) && (scan.IsAlnum(s[i]) || s[i] == '.' || s[i] == '-') {
				i++
			}
		default:
			i++
		}
	}
	return row
}

// revisionAt reads a revision at i, for the sheet named in s[from:i].
func revisionAt(s string, from, i int, h header) (revision model.Revision, length int, readable bool) {
	named := strings.Trim(s[from:i], " \t*")
	if !scan.IsAlnum(s[i]) {
		return revision, 0, false
	}
	word := scan.FirstWord(s[i:])
	if revision, length, ok := scan.RevisionAt(lexicon.Builtin(), s[i:]); ok && (named != "" || !scan.IsDigit(s[i])) && !startsWithPage(s[i:]) {
		return revision, length, !revision.IsZero()
	}
	if named == "" {
		return revision, 0, false
	}
	if n, length, ok := scan.Ordinal(s[i:]); ok {
		return model.Rev(n), length, true
	}
	if strings.HasPrefix(word, "orig") {
		return revision, len(word), false
	}
	// A bare number is the revision only when the row spells no revision out.
	digits := strings.TrimRight(word, "*")
	n, err := strconv.Atoi(digits)
	if err == nil && len(h.groups) > 0 && s[i-1] == '\t' && (!h.sections || strings.Contains(named, "\t")) && !spellsRevision(s) {
		return model.Rev(n), len(digits), true
	}
	return revision, 0, false
}

// startsWithPage spots "14  Revised", where the number is the page and not an ordinal.
func startsWithPage(s string) bool {
	_, err := strconv.Atoi(scan.FirstWord(s))
	return err == nil && strings.HasPrefix(s[len(scan.FirstWord(s)):], "\t")
}

var ordinalWord = scan.NewPattern(`orig|rev|\d(?:st|nd|rd|th)\b|first|second|third`)

func spellsRevision(s string) bool { return ordinalWord.Match(s) }

// locate reads the section and sheet number from the text before a revision.
func locate(line *layout.Line, from, to int, h header) listed {
	var entry listed
	named := line.Lower[from:to]
	entry.Starred = strings.Contains(named, "*")
	cells := strings.Split(strings.Trim(strings.ReplaceAll(named, "*", ""), " \t"), "\t")
	page := strings.Fields(cells[len(cells)-1])
	if len(cells) > 1 && h.sections {
		entry.sections = sectionNames(strings.Fields(cells[len(cells)-2]))
	} else if h.sections && len(page) > 1 && len(line.Cells) == 1 {
		entry.sections, page = sectionNames(page[:len(page)-1]), page[len(page)-1:]
	}
	for i, word := range page {
		if number, ok := scan.SheetNumber(word); ok {
			if i > 0 && page[0] == "title" && number != "1" {
				entry.numbers = []model.SheetNumber{model.TitleSheet + " " + number}
			} else if i == 0 || page[0] != "title" {
				entry.numbers = append(entry.numbers, number)
			}
		}
	}
	return entry
}

func sectionNames(list []string) (names []string) {
	for _, word := range list {
		switch number, ok := scan.SheetNumber(word); {
		case ok:
			names = append(names, strings.TrimSuffix(string(number), ".0"))
		case len(word) > 4 && word != "section" && scan.IsLetter(word[0]):
			names = append(names, strings.ToUpper(word[:1])+word[1:])
		}
	}
	return names
}
