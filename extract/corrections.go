package extract

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Correction gives the true values for one sheet whose header or footer is misread or not read at all, or for one
// price. What it changes is recorded in the Corrections of the sheet, or for a price in those of the document.
// If it names nothing, or several things, it changes nothing and is among the filing's Problems.
type Correction struct {
	// Source says where the correction was written, for messages.
	Source string

	// Page, Line and Sheet name the sheet, and each that is given must fit. Page and Line count as in a
	// model.Position, and Line is any line of the sheet. Sheet is the number as it was read.
	Page, Line int
	Sheet      model.SheetNumber

	// The values follow. A zero value leaves what was read.
	Number model.SheetNumber
	// Section may point to an empty string, for a sheet whose number counts within no section.
	Section           *string
	Revision, Cancels model.Revision
	CancelsNumber     model.SheetNumber
	Issued, Effective model.Date

	// Price names a price as it was read, such as "$1.75", and Line is then the price's own.
	// Occurrence picks one of several that fit, counting from 1.
	Price      string
	Occurrence int
	// Amount is the price's true amount, in cents if Cents is set. NoPrice sets it aside instead.
	Amount         model.Amount
	Cents, NoPrice bool
}

// Validate says what the correction lacks, if anything.
func (c Correction) Validate() error {
	if c.Page <= 0 && c.Line <= 0 && c.Sheet == "" {
		return errors.New("a correction must say which sheet it is for, by page, line or sheet; pages count from 1")
	}
	if c.isOfPrice() {
		return c.validatePrice()
	}
	if c == (Correction{Source: c.Source, Page: c.Page, Line: c.Line, Sheet: c.Sheet, Occurrence: c.Occurrence}) {
		return errors.New("a correction needs a value to set: " +
			"number, section, revision, cancels, cancels_number, issued or effective")
	}
	for _, number := range [...]model.SheetNumber{c.Sheet, c.Number, c.CancelsNumber} {
		if number != "" && len(number.Parts()) == 0 {
			return fmt.Errorf("%q is not a sheet number, such as 14 or 14.1", number)
		}
	}
	return nil
}

// corrected returns the sheets of a document with the user's corrections made.
func corrected(sheets []model.Sheet, lines []*layout.Line, options Options) []model.Sheet {
	if len(options.Corrections) == 0 {
		return sheets
	}
	pages := pagesOf(lines)
	sheets = slices.Concat(sheets, unreadSheets(sheets, pages, options.Corrections))
	slices.SortStableFunc(sheets, func(a, b model.Sheet) int { return a.Start.Compare(b.Start) })
	asRead := slices.Clone(sheets)
	for _, c := range options.Corrections {
		for _, i := range c.targets(asRead, pages) {
			sheets[i] = c.applied(sheets[i])
		}
	}
	for i := range sheets {
		if asRead[i].Number == "" && sheets[i].Number != "" {
			sheets[i] = inCountOfNeighbour(sheets, i)
		}
	}
	return recounted(sheets, asRead)
}

// applied returns a sheet with the correction's values.
func (c Correction) applied(s model.Sheet) model.Sheet {
	s = c.labelled(s)
	if !c.Cancels.IsZero() || c.CancelsNumber != "" {
		was := cancelled(s)
		s.Cancels = cmp.Or(c.Cancels, s.Cancels)
		s.CancelsNumber = cmp.Or(c.CancelsNumber, s.CancelsNumber)
		s.SaysCancels = true
		s = recorded(s, model.FieldCancels, was, cancelled(s))
	}
	if !c.Issued.IsZero() {
		s = recorded(s, model.FieldIssued, cmp.Or(s.Issued.String(), s.IssuedMonth.String()), c.Issued.String())
		s.Issued, s.IssuedMonth = c.Issued, model.Month{}
		s.IssuedAt = cmp.Or(s.IssuedAt, s.At)
	}
	if !c.Effective.IsZero() {
		was := cmp.Or(s.Effective.String(), s.EffectiveMonth.String())
		s = recorded(s, model.FieldEffective, was, c.Effective.String())
		s.Effective, s.EffectiveMonth = c.Effective, model.Month{}
		s.EffectiveAt = cmp.Or(s.EffectiveAt, s.At)
	}
	return s
}

// labelled returns a sheet with the correction's section, number and revision.
func (c Correction) labelled(s model.Sheet) model.Sheet {
	if c.Section != nil {
		s = recorded(s, model.FieldSection, s.Section, cmp.Or(*c.Section, "none"))
		s.Section = *c.Section
	}
	if c.Number != "" {
		s = recorded(s, model.FieldNumber, string(s.Number), string(c.Number))
		if s.CancelsNumber != "" && s.CancelsNumber == s.Number {
			s.CancelsNumber = c.Number // the same misreading, a line lower
		}
		if s.Inferred {
			s.Revision = model.Revision{} // it came from the check sheet, and must not pass for read
		}
		s.Number, s.Inferred = c.Number, false
	}
	if !c.Revision.IsZero() {
		s = recorded(s, model.FieldRevision, s.Revision.String(), c.Revision.String())
		s.Revision, s.Inferred = c.Revision, false
	}
	return s
}

// cancelled names what a sheet cancels, as far as that is known.
func cancelled(s model.Sheet) string {
	if s.CancelsNumber == "" {
		return s.Cancels.String()
	}
	return model.Label{Number: s.CancelsNumber, Revision: s.Cancels}.String()
}

// recorded returns a sheet that tells of a field's correction. A field that is corrected twice has one record.
func recorded(s model.Sheet, field model.Field, was, now string) model.Sheet {
	s.Blank = slices.DeleteFunc(slices.Clone(s.Blank), func(blank model.Field) bool { return blank == field })
	s.Corrections = slices.Clone(s.Corrections)
	if i := correctionOf(&s, field); i >= 0 {
		s.Corrections[i].Now = now
		return s
	}
	s.Corrections = append(s.Corrections, model.Correction{Field: field, Was: was, Now: now, At: s.At})
	return s
}

func correctionOf(s *model.Sheet, field model.Field) int {
	return slices.IndexFunc(s.Corrections, func(c model.Correction) bool { return c.Field == field })
}

// inCountOfNeighbour returns a sheet that had no label, counted with the page that its new number follows or leads to.
func inCountOfNeighbour(sheets []model.Sheet, i int) model.Sheet {
	s := sheets[i]
	var neighbour model.Sheet
	switch {
	case i > 0 && sheets[i-1].Number != "" && sheets[i-1].Number.Compare(s.Number) <= 0:
		neighbour = sheets[i-1]
	case i+1 < len(sheets) && s.Number.Compare(sheets[i+1].Number) <= 0:
		neighbour = sheets[i+1]
	}
	s.Series, s.Division, s.Serial = neighbour.Series, neighbour.Division, neighbour.Serial
	if correctionOf(&s, model.FieldSection) < 0 {
		s.Section = neighbour.Section
	}
	return s
}

// recounted counts the pages of a sheet afresh where a corrected label parts them or joins them.
func recounted(sheets, asRead []model.Sheet) []model.Sheet {
	sheets = slices.Clone(sheets)
	for start := 0; start < len(sheets); {
		end := start + 1
		for continuesSheet(sheets, end) {
			end++
		}
		for i := start; i <= end; i++ {
			if continuesSheet(sheets, i) != continuesSheet(asRead, i) {
				countParts(sheets[start:end])
				break
			}
		}
		start = end
	}
	return sheets
}

// continuesSheet reports whether there is a page i, and it has the label of the page before.
func continuesSheet(sheets []model.Sheet, i int) bool {
	if i == 0 || i >= len(sheets) || sheets[i].Number == "" {
		return false
	}
	page, before := &sheets[i], &sheets[i-1]
	return page.Revision == before.Revision && page.Key().Sheet() == before.Key().Sheet()
}

// countParts numbers the pages of one sheet, except those that print their own "Page 2 of 5".
func countParts(pages []model.Sheet) {
	for i := range pages {
		switch {
		case pages[i].Parts > 0:
		case len(pages) == 1:
			pages[i].Part = 0
		default:
			pages[i].Part = i + 1
		}
	}
}
