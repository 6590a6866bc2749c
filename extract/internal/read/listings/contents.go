package listings

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	columnHeads = scan.NewPattern(`^(?:(?:section|page|sheet|leaf|no\.?|number|title|subject|description|revision|effective|date)s?[ \t]*)+$`)
	pageRange   = scan.NewPattern(`^(?:(?:page|sheet|leaf)s? (?:no\.? )?)?(\S+)(?: ?(?:-|to|through|thru) ?\S+)?$`)
	bareNumber  = scan.NewPattern(`^(\d{1,2}(?:\.\d+)*)\.?[ \t]+`)
)

// readContents returns 1 if the first line is an entry or a column heading.
// atPageTop is set on a fresh page that did not say the contents continue.
func readContents(doc *model.Document, lines []*layout.Line, atPageTop bool) int {
	line := lines[0]
	if columnHeads.Match(line.Lower) {
		return 1
	}
	if isProse(line) || strings.Contains(line.Lower, "$") {
		return 0
	}
	entry := model.ContentsEntry{At: line.At()}
	start, end := 0, len(line.Text)
	marker, numbered := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower)
	if numbered {
		entry.Section, start = marker.Number, marker.End
	} else if m := bareNumber.Index(line.Lower); m != nil && len(line.Cells) > 2 {
		entry.Section, start = scan.Group(line.Lower, m, 1), m[1]
	}
	if tab := strings.IndexByte(line.Text[start:], '\t'); tab >= 0 {
		end = start + tab
		readPage(&entry, line.Lower[end+1:])
	} else if number, ok := scan.SheetNumber(scan.LastWord(line.Lower)); ok && scan.HasDigit(string(number)) && len(line.Text)-len(number) > start && !atPageTop && !line.Wraps {
		entry.Page, end = number, len(line.Text)-len(number)
	}
	if len(line.Cells) == 1 && entry.Page == "" && (atPageTop || opensBody(doc, entry, lines)) {
		return 0
	}
	if entry.Title = strings.Trim(line.Text[start:end], " .-"); scan.HasLetter(entry.Title) {
		doc.Contents = append(doc.Contents, entry)
	}
	return 1
}

// opensBody tells the first real heading from an entry that has no page number.
func opensBody(doc *model.Document, entry model.ContentsEntry, lines []*layout.Line) bool {
	for _, earlier := range doc.Contents {
		if entry.Section != "" && earlier.Section == entry.Section && strings.EqualFold(earlier.Title, strings.Trim(lines[0].Text[len(lines[0].Text)-len(title(lines[0])):], " .-")) {
			return true
		}
	}
	return len(lines) > 1 && isProse(lines[1]) && (lines[0].Strong || entry.Section == "" || len(doc.Contents) == 0 || model.SheetNumber(entry.Section).Compare(model.SheetNumber(doc.Contents[len(doc.Contents)-1].Section)) <= 0)
}

func readPage(entry *model.ContentsEntry, columns string) {
	for cell := range strings.SplitSeq(columns, "\t") {
		if revision, _, ok := scan.RevisionAt(lexicon.Builtin(), cell); ok {
			entry.Revision = revision
		} else if m := pageRange.Find(cell); m != nil && entry.Page == "" {
			if number, ok := scan.SheetNumber(m[1]); ok {
				entry.Page = number
			}
		}
	}
}
