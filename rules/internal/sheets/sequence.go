package sheets

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const fourSheets = engine.ThreeSheets + `
Original Page 4
No deposit is required.
Issued: March 2, 2026   Effective: April 1, 2026`

// SheetSequence is the rule sheet-sequence.
var SheetSequence = engine.Rule{
	Name: "sheet-sequence", Severity: engine.Warning,
	Summary: "A gap, wrong order, or 44A mixed with 44.1",
	Doc: `Sheets run in order within their schedule, part or section, and inserted sheets take one style of suffix.
Serial numbers, as in California, follow the order of filing, so those sheets are held to their place in the schedule.
Gaps are reported only in a whole tariff that is otherwise numbered without them, and where no check sheet
settles the matter.`,
	Citation: "47 CFR 61.52(a) and 61.54(c)(2), for FCC tariffs",
	Example:  engine.NewExample(fourSheets, "Page 4", "Page 5"),
	Core:     engine.SheetLabels,
	Run: inPass(func(p *pass) {
		if !p.NeedLabels() {
			return
		}
		repeated := map[*model.Sheet]bool{}
		for _, r := range p.numbering().repeats {
			repeated[r.again] = true
		}
		_, sheets := engine.Divide(p.Labelled, func(s *model.Sheet) bool { return repeated[s] })
		serial, placed := engine.Divide(sheets, func(s *model.Sheet) bool { return s.Serial })
		reportOrder(p, placed)
		reportScheduleOrder(p, serial)
		reportMixedSuffixes(p, placed)
		whole := !p.Doc.Partial && !p.Filing.Incomplete()
		if whole && len(p.Doc.CheckSheet) == 0 && len(repeated) == 0 {
			reportGaps(p, placed)
		}
	}),
}

// countedTogether reports whether two sheets are numbered in one run, so that their numbers can be compared.
func (p *pass) countedTogether(a, b *model.Sheet) bool {
	round := p.numbering().round
	if a.Key().Count() != b.Key().Count() || round[a] != round[b] || differ(a.Tariff, b.Tariff) {
		return false
	}
	styleA, counted := styleOf(a.Number)
	styleB, alsoCounted := styleOf(b.Number)
	return counted && alsoCounted && styleA == styleB
}

func reportOrder(p *pass, sheets []*model.Sheet) {
	var found []engine.Finding
	for i := 1; i < len(sheets); i++ {
		before, s := sheets[i-1], sheets[i]
		if p.countedTogether(before, s) && stepsBack(before, s) {
			found = append(found, outOfOrder(p, before, s, before.Name(), s.Name()))
		}
		isOneSheet := s.Key().Sheet() == before.Key().Sheet() && s.Parts == before.Parts
		if isOneSheet && s.Part > 1 && s.Part < before.Part {
			found = append(
				found,
				p.Finding(s.At, "Page %d of sheet %s comes after its page %d", s.Part, s.Name(), before.Part).
					WithFix("Put the pages in order, or correct the number.").
					SeeAlso(p.Place(before.At), "the page before it"),
			)
		}
	}
	reportDisorder(p, found)
}

// reportDisorder takes many steps back for a scheme of numbering that was not understood.
func reportDisorder(p *pass, found []engine.Finding) {
	if len(found) <= engine.Few {
		p.Report(found...)
		return
	}
	p.Report(
		engine.Merge(found, words.Counted(len(found), "sheet")+" are out of order, perhaps by design").
			AtMost(engine.Note),
	)
}

func stepsBack(before, s *model.Sheet) bool {
	if s.Number.Compare(before.Number) >= 0 {
		return false
	}
	if firstFigure(s) == firstFigure(before) {
		// Some books count 5.1, 5.11, 5.2 as decimals, or 27G, 27GG, 27H by the alphabet.
		return s.Number < before.Number
	}
	// A return to 1 under a new heading, or to 1.1 after the front pages, opens a new count.
	deeper := len(s.Number.Parts()) > len(before.Number.Parts())
	opensCount := firstFigure(s) == 1 && (deeper || underOtherHeading(before, s))
	return !opensCount
}

func outOfOrder(p *pass, before, s *model.Sheet, beforeName, name string) engine.Finding {
	return p.Finding(s.At, "Sheet %s comes after sheet %s", name, beforeName).
		WithFix("Put the sheets in order, or correct the number.").
		SeeAlso(p.Place(before.At), "the sheet before it")
}

// reportScheduleOrder holds sheets with serial numbers to their places in their schedules.
func reportScheduleOrder(p *pass, serial []*model.Sheet) {
	hasPlace := func(s *model.Sheet) bool { return s.InSchedule != "" }
	sheets := p.Keep(serial, hasPlace, "could not read the place in its schedule of the serially numbered sheet on")
	var found []engine.Finding
	for i := 1; i < len(sheets); i++ {
		before, s := sheets[i-1], sheets[i]
		sameSchedule := s.Schedule != "" && s.Schedule == before.Schedule && s.InSchedule != "1"
		if sameSchedule && s.InSchedule.Compare(before.InSchedule) < 0 {
			name := string(s.InSchedule) + " of " + s.Schedule
			found = append(found, outOfOrder(p, before, s, string(before.InSchedule), name))
		}
	}
	reportDisorder(p, found)
}

// reservedBlock is the length from which a gap is taken for numbers kept in reserve, not for lost pages.
const reservedBlock = 10

func reportGaps(p *pass, sheets []*model.Sheet) {
	type place struct {
		count model.SheetKey
		whole int
	}
	present := map[place]bool{}
	for _, s := range sheets {
		present[place{s.Key().Count(), wholeNumber(s)}] = true
	}
	var found []engine.Finding
	// Only neighbours are compared, since a page whose label was not read may be the missing sheet.
	for i := 1; i < len(p.Sheets); i++ {
		before, s := p.Sheets[i-1], p.Sheets[i]
		if !isCounted(before) || !isCounted(s) || !p.countedTogether(before, s) {
			continue
		}
		next := wholeNumber(before) + 1
		if wholeNumber(s) <= next || present[place{s.Key().Count(), next}] {
			continue
		}
		f := p.Finding(s.At, "Sheet %s follows sheet %s, with no sheet %d", s.Name(), before.Name(), next).
			WithFix(`Add the missing sheet, or one marked "Reserved for future use".`).
			SeeAlso(p.Place(before.At), "the sheet before it")
		if wholeNumber(s)-next >= reservedBlock {
			f = f.AtMost(engine.Note)
		}
		found = append(found, f)
	}
	if len(found) < engine.Few {
		p.Report(found...)
		return
	}
	p.Report(
		engine.Merge(found, words.Counted(len(found), "gap")+" in the sheet numbers, perhaps left on purpose").
			AtMost(engine.Note),
	)
}

// isCounted reports whether a sheet's number was read, and is one of 1, 2, 3 in the order of the book.
// The 20 of 20-1 is a schedule's number, and those need not follow on.
func isCounted(s *model.Sheet) bool {
	style, _ := styleOf(s.Number)
	return s.Evidence(model.FieldNumber) == model.Read && !s.Serial && wholeNumber(s) > 0 && !style.chaptered
}

func reportMixedSuffixes(p *pass, sheets []*model.Sheet) {
	inserted := engine.Filter(sheets, func(s *model.Sheet) bool {
		return len(s.Number.Parts()) == 2 && wholeNumber(s) > 0 && !strings.Contains(string(s.Number), "-")
	})
	isPointed := func(s *model.Sheet) bool { return strings.ContainsAny(s.Number.Parts()[1], engine.Digits) }
	pointed, lettered := engine.Divide(inserted, isPointed)
	if len(lettered) == 0 || len(pointed) == 0 {
		return
	}
	odd, usual := lettered[0], pointed[0]
	if len(pointed) < len(lettered) {
		odd, usual = usual, odd
	}
	f := p.Finding(odd.At, "Inserted sheets are numbered both like %s and like %s", odd.Number, usual.Number).
		WithFix("Use one style of suffix throughout.").
		SeeAlso(p.Place(usual.At), "the usual style")
	if p.Doc.Jurisdiction != model.Federal {
		f = f.AtMost(engine.Note)
	}
	p.Report(f)
}
