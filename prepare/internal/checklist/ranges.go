package checklist

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// runShape is the number of an entry such as "4 through 9".
var runShape = lazy.Regexp(`^(\d+)(\D+)(\d+)$`)

// takeFromRun gives one sheet of an entry such as "4 through 9" its own, between those for the rest.
// It returns nil if it cannot.
func (l *list) takeFromRun(sheet *entry) *entry {
	n, _ := strconv.Atoi(string(sheet.Number))
	for _, run := range l.entries {
		found := runShape().FindStringSubmatch(run.get(numberField))
		if found == nil || !run.FromRange || run.At != sheet.At || !l.canEdit(run) {
			continue
		}
		first, _ := strconv.Atoi(found[1])
		last, _ := strconv.Atoi(found[3])
		if first <= n && n <= last {
			return l.split(run, [][2]int{{first, n - 1}, {n, n}, {n + 1, last}}, found[2])
		}
	}
	// It is all that is left of its run.
	at := slices.IndexFunc(l.entries, func(e *entry) bool { return e.row != nil && e.Key() == sheet.Key() })
	if at < 0 {
		return nil
	}
	return l.entries[at]
}

// split makes an entry of each of three stretches that has any sheets, and returns the middle one.
func (l *list) split(run *entry, stretches [][2]int, through string) (middle *entry) {
	var previous *entry
	for i, stretch := range stretches {
		first, last := stretch[0], stretch[1]
		if first > last {
			continue
		}
		e := run
		if previous != nil {
			e = previous.twin()
			l.insert(e, previous, true)
		} else if _, ok := l.blockOf(run.row); !ok {
			return nil
		}
		e.Number, e.FromRange = model.SheetNumber(strconv.Itoa(first)), first < last
		e.set(numberField, string(e.Number))
		if e.FromRange {
			e.set(numberField, string(e.Number)+through+strconv.Itoa(last))
		}
		if i == 1 {
			middle = e
		}
		previous = e
	}
	return middle
}

// extendRange makes a sentence such as "Pages 1 to 58 inclusive" reach the last sheet.
func (l *list) extendRange() {
	var end *entry
	for _, e := range l.entries {
		if e.isImplied() {
			end = e
		}
	}
	if end == nil {
		return
	}
	filed, now := lastWholeNumber(l.Filed), lastWholeNumber(l.Draft)
	if l.Changes.Partial && now <= filed || now == filed {
		return
	}
	sentence := regexp.MustCompile(`(?i)\b(` + strconv.Itoa(filed) + `|` + strconv.Itoa(now) + `),?\s+inclusive`)
	for _, p := range l.Book.Line(end.At).Paragraphs {
		at := sentence.FindStringSubmatchIndex(docx.Text(p))
		if at == nil || !mayChange(l.Job, end.At) {
			continue
		}
		if last := (docx.Span{Paragraph: p, Start: at[2], End: at[3]}); last.Text() != strconv.Itoa(now) {
			replace(l.Job, end.At, last, strconv.Itoa(now))
		}
		return
	}
	l.Leave(l.SheetAt(end.At), "Make the check sheet's range of sheets end at %d.", now)
}

func lastWholeNumber(doc *model.Document) (last int) {
	for i := range doc.Sheets {
		if n, err := strconv.Atoi(string(doc.Sheets[i].Number)); err == nil {
			last = max(last, n)
		}
	}
	return last
}
