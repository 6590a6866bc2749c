package checklist

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// field is what a part of an entry gives.
type field uint8

const (
	// noField is what stands between the others, such as a tab or "Sheet No.".
	noField field = iota
	sectionField
	numberField
	revisionField
	dateField
)

type part struct {
	field field
	text  string
}

// entry is one sheet of the list.
type entry struct {
	model.CheckEntry
	// parts are what it prints, without its star. It has none, and no row, if it was not found in the file.
	parts []part
	row   *row
	// was is what it said in the draft.
	was string
}

// isImplied reports whether only a sentence covers the sheet.
func (e *entry) isImplied() bool { return e.FromRange && e.Printed == model.EntryParts{} }

func (e *entry) get(f field) string {
	for _, p := range e.parts {
		if p.field == f {
			return p.text
		}
	}
	return ""
}

func (e *entry) set(f field, text string) {
	for i := range e.parts {
		if e.parts[i].field == f {
			e.parts[i].text = text
		}
	}
}

func (e *entry) text() string {
	var text strings.Builder
	for _, p := range e.parts {
		text.WriteString(p.text)
	}
	return text.String()
}

// words returns the entry as a person would quote it.
func (e *entry) words(mark string) string {
	words := strings.Join(strings.Fields(strings.ReplaceAll(e.text(), cellBreak, " ")), " ")
	if e.Starred {
		return words + mark
	}
	return words
}

// twin returns an entry that prints the same, and is in no row yet.
func (e *entry) twin() *entry { return &entry{CheckEntry: e.CheckEntry, parts: slices.Clone(e.parts)} }

// finder returns the entry of the first of some sheets that has one, or nil. A sheet may be nil.
type finder func(sheets ...*model.Sheet) *entry

func (l *list) finder() finder {
	byNumber := map[string][]*entry{}
	for _, e := range l.entries {
		byNumber[e.Key().Number] = append(byNumber[e.Key().Number], e)
	}
	present := map[model.SheetKey]bool{}
	for i := range l.Draft.Sheets {
		present[l.Draft.Sheets[i].Key()] = true
	}
	return func(sheets ...*model.Sheet) *entry {
		for _, s := range sheets {
			if s == nil || s.Number == "" {
				continue
			}
			if e := entryFor(s.Key().Sheet(), byNumber, present); e != nil {
				return e
			}
		}
		return nil
	}
}

// entryFor finds a sheet's entry. A list may write 163 as 163.0, and sheet 5 of section 2 as 2-5.
func entryFor(key model.SheetKey, byNumber map[string][]*entry, present map[model.SheetKey]bool) *entry {
	candidates := slices.Concat(
		byNumber[key.Section+"."+key.Number], byNumber[key.Number],
		byNumber[key.Number+".0"], byNumber[strings.TrimSuffix(key.Number, ".0")],
	)
	var likely *entry
	for _, e := range candidates {
		listed := e.Key()
		if listed.Count() == key.Count() {
			return e
		}
		// An entry that names no section is a front page's, if there is one of that number.
		mayBeSame := !differ(listed.Section, key.Section) && !differ(listed.Series, key.Series) && !present[listed]
		if likely == nil && mayBeSame {
			likely = e
		}
	}
	return likely
}

func differ(a, b string) bool { return a != "" && b != "" && a != b }
