package model

import "strings"

// SheetKey tells a sheet from every other in its tariff, whatever its revision and however its label is punctuated.
type SheetKey struct {
	// Series, Division and Section each narrow the count that Number belongs to.
	Series, Division, Section string
	Number                    string
	// Page is the 2 of "Page 2 of 5". It is 0 on a sheet's first or only page.
	Page int
}

// Key returns the key of the sheet that a label alone names.
func (l Label) Key() SheetKey {
	return SheetKey{Section: foldName(l.Section), Number: strings.Join(l.Number.Parts(), ".")}
}

// Key returns the sheet's key.
func (s *Sheet) Key() SheetKey {
	key := s.Label.Key()
	key.Series, key.Division = foldName(s.Series), foldName(s.Division)
	if s.Part > 1 {
		key.Page = s.Part
	}
	return key
}

// PlaceKey returns a key for where a sheet with a serial number stands in its schedule. Unlike the number, the place
// usually outlasts a revision. It is false for any other sheet.
func (s *Sheet) PlaceKey() (SheetKey, bool) {
	key := Label{Number: s.InSchedule}.Key()
	key.Series = foldName(s.Schedule)
	return key, s.Serial && key.Series != "" && key.Number != ""
}

// Continues reports whether the sheet is a further page under the label of one before it.
func (s *Sheet) Continues(before *Sheet) bool {
	return s.Part > 1 && s.Revision == before.Revision && s.Key().Sheet() == before.Key().Sheet()
}

// Key returns the key of the sheet that the entry lists.
func (e *CheckEntry) Key() SheetKey {
	key := e.Label.Key()
	key.Series = foldName(e.Series)
	return key
}

// Sheet returns the key that all the pages of one sheet share.
func (k SheetKey) Sheet() SheetKey {
	k.Page = 0
	return k
}

// Count returns the key that all the sheets numbered in one run share.
func (k SheetKey) Count() SheetKey {
	k.Number, k.Page = "", 0
	return k
}

// foldName makes case, spacing and punctuation count for nothing.
func foldName(name string) string { return strings.Join(SheetNumber(name).Parts(), " ") }
