package engine

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// WasRead makes a test for the sheets on which a field was read.
func WasRead(field model.Field) func(*model.Sheet) bool {
	return func(s *model.Sheet) bool { return s.Evidence(field) == model.Read }
}

// WasSeen makes a test for the sheets on which a field was read, or seen to be blank.
func WasSeen(field model.Field) func(*model.Sheet) bool {
	return func(s *model.Sheet) bool { return s.Evidence(field) != model.NotFound }
}

// Filter returns the items that pass a test, and leaves the list alone.
func Filter[T any](list []T, test func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(item T) bool { return !test(item) })
}

// Divide returns the sheets that pass a test, and the rest.
func Divide(sheets []*model.Sheet, test func(*model.Sheet) bool) (passed, rest []*model.Sheet) {
	for _, s := range sheets {
		if test(s) {
			passed = append(passed, s)
		} else {
			rest = append(rest, s)
		}
	}
	return passed, rest
}

// RunsOf cuts a list of sheets wherever one does not continue from the one before it.
func RunsOf(sheets []*model.Sheet, continues func(before, s *model.Sheet) bool) (runs [][]*model.Sheet) {
	start := 0
	for i := 1; i <= len(sheets); i++ {
		if i == len(sheets) || !continues(sheets[i-1], sheets[i]) {
			runs = append(runs, sheets[start:i])
			start = i
		}
	}
	return runs
}

// Keep returns the sheets that pass a test, and lists the rest as not checked: "could not read a date on" their pages.
func (p *Pass) Keep(sheets []*model.Sheet, test func(*model.Sheet) bool, reason string) []*model.Sheet {
	kept, rest := Divide(sheets, test)
	p.SkipSheets(rest, reason)
	return kept
}

// NeedSheets reports whether the document was divided into sheets at all, and otherwise says so.
func (p *Pass) NeedSheets() bool {
	if len(p.Sheets) == 0 {
		p.Skip("could not find a page header or footer; check the PDF or Word original")
	}
	return len(p.Sheets) > 0
}

// ReadLabels returns the sheets whose labels were read, and lists the rest as not checked.
func (p *Pass) ReadLabels() []*model.Sheet {
	if !p.NeedSheets() {
		return nil
	}
	p.Examined("label read on", len(p.Labelled), len(p.Sheets), "sheet")
	return p.Keep(p.Sheets, WasRead(model.FieldNumber), p.WhyUnlabelled())
}

// WhyUnlabelled gives the reason for passing over the sheets whose labels were not read.
func (p *Pass) WhyUnlabelled() string {
	if slices.ContainsFunc(p.Sheets, func(s *model.Sheet) bool { return s.Inferred }) {
		return "could only infer labels from the check sheet, not read them, on"
	}
	return "could not read a sheet label on"
}

// NeedLabels is readLabels for a rule that needs most of the book's labels, and reports whether it has them.
func (p *Pass) NeedLabels() bool {
	labelled := p.ReadLabels()
	if len(labelled) > 0 && !p.MostlyLabelled() {
		p.SkipSheets(labelled, "too few labels were read to judge those on")
		p.Examined("too few labels were read, so examined", 0, len(p.Sheets), "sheet")
	}
	return p.MostlyLabelled()
}

// MostlyLabelled reports whether the labels of more than half the sheets were read.
func (p *Pass) MostlyLabelled() bool { return len(p.Labelled)*2 > len(p.Sheets) }

// NeedWhole reports whether all of the tariff is at hand, as it must be to say that it lacks something.
func (p *Pass) NeedWhole() bool {
	if p.Doc.Partial {
		p.Skip("the filing holds only part of the tariff")
		return false
	}
	return p.NeedAllRead()
}

// NeedAllRead reports whether no part of the file was lost, and otherwise says so.
func (p *Pass) NeedAllRead() bool {
	if p.Filing.Incomplete() {
		p.Skip("part of the file could not be read")
	}
	return !p.Filing.Incomplete()
}

// NeedList reports whether any row of a list was read, and otherwise tells an unread list from one not found.
func (p *Pass) NeedList(role model.Role, name string, rows int) bool {
	switch list := p.Doc.List(role); {
	case rows > 0:
		return true
	case list.Extent == model.ListNotFound:
		p.Skip("no %s was found", name)
	default:
		p.Skip("could not read the rows of the %s at %s", name, list.At)
	}
	return false
}

// NeedOutline reports whether one decimal outline runs through the document.
func (p *Pass) NeedOutline() bool {
	if !p.Doc.Numbered {
		p.Skip("could not read one outline, numbered 1.1, 1.2, through the whole tariff")
	}
	return p.Doc.Numbered
}
