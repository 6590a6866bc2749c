package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// CheckSheetAbsent is the rule check-sheet-absent.
var CheckSheetAbsent = engine.Rule{
	Name: "check-sheet-absent", Severity: engine.Error,
	Summary: "A listed sheet that the filing lacks",
	Doc: `A whole tariff must hold every sheet that it lists. A partial filing must hold every starred one. A sheet is
not reported while a page whose label was not read stands where it belongs.`,
	Example: engine.NewExample(withCheckSheet, "3      1st Revised*  4/1/2026\n",
		"3      1st Revised*  4/1/2026\n4      Original*     4/1/2026\n"),
	Core: engine.CheckSheet,
	Run: inPass(func(p *pass) {
		l, ok := p.needListing()
		if !ok || !p.NeedAllRead() || !p.NeedLabels() {
			return
		}
		due := engine.Filter(l.entries, func(e *model.CheckEntry) bool { return e.Starred || !p.Doc.Partial })
		present, doubtful, gaps := p.presentEntries(l), p.doubtfulNumbers(l), unreadGaps(p.Doc)
		var found []engine.Finding
		unsure := 0
		for _, e := range due {
			switch mayHold := func(g gap) bool { return g.mayHold(e) }; {
			case present[e.Key()], e.Number == model.TitleSheet && p.Doc.Sheets[0].Number == "":
			case doubtful[e.Key().Number], slices.ContainsFunc(gaps, mayHold):
				unsure++
			default:
				found = append(
					found,
					p.Finding(e.At, "The check sheet lists %s, but the filing has no such sheet", e.Label).
						WithFix("Add the sheet, or correct the check sheet."),
				)
			}
		}
		if engine.Widespread(len(found), len(due)) {
			found, unsure = nil, unsure+len(found)
		}
		if unsure > 0 {
			p.Skip("could not match %s to the labels that were read", words.Counted(unsure, "listed sheet"))
		}
		if l.Extent != model.ListWhole {
			p.Skip("could not read all of the check sheet")
		}
		p.Examined("accounted for", len(due)-unsure, len(due), "listed sheet")
		p.Report(found...)
	}),
}

// presentEntries returns the keys of the entries that some sheet answers to, misprints included.
func (p *pass) presentEntries(l *listing) map[model.SheetKey]bool {
	present := map[model.SheetKey]bool{}
	for _, s := range p.Labelled {
		e := l.entryOf[s]
		if e == nil {
			e = p.misprintOf(l, s)
		}
		if e != nil {
			present[e.Key()] = true
		}
	}
	return present
}

// doubtfulNumbers returns the numbers of the sheets whose entries cannot be told.
func (p *pass) doubtfulNumbers(l *listing) map[string]bool {
	numbers := map[string]bool{}
	for _, s := range p.Labelled {
		if l.doubtful[s] {
			numbers[s.Key().Number] = true
		}
	}
	return numbers
}

// gap is a run of pages whose labels were not read, between two sheets. Either is nil at an end of the book.
type gap struct{ before, after *model.Sheet }

func unreadGaps(doc *model.Document) (gaps []gap) {
	var before *model.Sheet
	open := false
	for i := range doc.Sheets {
		s := &doc.Sheets[i]
		if s.Evidence(model.FieldNumber) != model.Read {
			open = true
			continue
		}
		if open {
			gaps = append(gaps, gap{before, s})
		}
		before, open = s, false
	}
	if open {
		gaps = append(gaps, gap{before, nil})
	}
	return gaps
}

// mayHold reports whether a listed sheet could be one of the gap's pages.
func (g gap) mayHold(e *model.CheckEntry) bool {
	// A neighbour in another section, or with a serial number, sets no bound.
	bounds := func(s *model.Sheet) bool { return s != nil && !s.Serial && !conflict(s.Key(), e.Key()) }
	if g.before != nil && g.after != nil {
		if g.before.Key().Count() != g.after.Key().Count() || g.before.Number.Compare(g.after.Number) > 0 {
			return true
		}
		if conflict(g.before.Key(), e.Key()) {
			return false
		}
	}
	tooEarly := bounds(g.before) && e.Number.Compare(g.before.Number) < 0
	tooLate := bounds(g.after) && e.Number.Compare(g.after.Number) > 0
	return !tooEarly && !tooLate
}
