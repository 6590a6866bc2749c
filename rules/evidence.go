package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// wasRead makes a test for the sheets on which a field was read.
func wasRead(field model.Field) func(*model.Sheet) bool {
	return func(s *model.Sheet) bool { return s.Evidence(field) == model.Read }
}

// wasSeen makes a test for the sheets on which a field was read, or seen to be blank.
func wasSeen(field model.Field) func(*model.Sheet) bool {
	return func(s *model.Sheet) bool { return s.Evidence(field) != model.NotFound }
}

// filter returns the items that pass a test, and leaves the list alone.
func filter[T any](list []T, test func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return !test(item) })
}

// divide returns the sheets that pass a test, and the rest.
func divide(sheets []*model.Sheet, test func(*model.Sheet) bool) (passed, rest []*model.Sheet) {
	for _, s := range sheets {
		if test(s) {
			passed = append(passed, s)
		} else {
			rest = append(rest, s)
		}
	}
	return passed, rest
}

// runsOf cuts a list of sheets wherever one does not continue from the one before it.
func runsOf(sheets []*model.Sheet, continues func(before, s *model.Sheet) bool) (runs [][]*model.Sheet) {
	start := 0
	for i := 1; i <= len(sheets); i++ {
		if i == len(sheets) || !continues(sheets[i-1], sheets[i]) {
			runs = append(runs, sheets[start:i])
			start = i
		}
	}
	return runs
}

// keep returns the sheets that pass a test, and lists the rest as not checked: "could not read a date on" their pages.
func (p *pass) keep(sheets []*model.Sheet, test func(*model.Sheet) bool, reason string) []*model.Sheet {
	kept, rest := divide(sheets, test)
	p.skipSheets(rest, reason)
	return kept
}

// needSheets reports whether the document was divided into sheets at all, and otherwise says so.
func (p *pass) needSheets() bool {
	if len(p.sheets) == 0 {
		p.skip("could not find a page header or footer; check the PDF or Word original")
	}
	return len(p.sheets) > 0
}

// readLabels returns the sheets whose labels were read, and lists the rest as not checked.
func (p *pass) readLabels() []*model.Sheet {
	if !p.needSheets() {
		return nil
	}
	p.examined("label read on", len(p.labelled), len(p.sheets), "sheet")
	return p.keep(p.sheets, wasRead(model.FieldNumber), p.whyUnlabelled())
}

func (p *pass) whyUnlabelled() string {
	if slices.ContainsFunc(p.sheets, func(s *model.Sheet) bool { return s.Inferred }) {
		return "could only infer labels from the check sheet, not read them, on"
	}
	return "could not read a sheet label on"
}

// needLabels is readLabels for a rule that needs most of the book's labels, and reports whether it has them.
func (p *pass) needLabels() bool {
	labelled := p.readLabels()
	if len(labelled) > 0 && !p.mostlyLabelled() {
		p.skipSheets(labelled, "too few labels were read to judge those on")
		p.examined("too few labels were read, so examined", 0, len(p.sheets), "sheet")
	}
	return p.mostlyLabelled()
}

func (p *pass) mostlyLabelled() bool { return len(p.labelled)*2 > len(p.sheets) }

// needWhole reports whether all of the tariff is at hand, as it must be to say that it lacks something.
func (p *pass) needWhole() bool {
	if p.doc.Partial {
		p.skip("the filing holds only part of the tariff")
		return false
	}
	return p.needAllRead()
}

func (p *pass) needAllRead() bool {
	if p.filing.Incomplete() {
		p.skip("part of the file could not be read")
	}
	return !p.filing.Incomplete()
}

// needList reports whether any row of a list was read, and otherwise tells an unread list from one not found.
func (p *pass) needList(role model.Role, name string, rows int) bool {
	switch list := p.doc.List(role); {
	case rows > 0:
		return true
	case list.Extent == model.ListNotFound:
		p.skip("no %s was found", name)
	default:
		p.skip("could not read the rows of the %s at %s", name, list.At)
	}
	return false
}
