package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

const threeSheets = `
Original Page 1
Service is furnished by the month.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 3
The Customer may cancel at any time.
Issued: March 2, 2026   Effective: April 1, 2026`

var sheetLabelMissing = Rule{
	Name: "sheet-label-missing", Severity: Warning,
	Summary: "An unlabelled page among labelled ones",
	Doc: `A page with no number and revision cannot be cited, listed or cancelled. Covers and dividers, which
carry no dates either, are left alone.`,
	Example: example(threeSheets, "Original Page 2\n", ""),
	run: func(p *pass) {
		if !p.needLabels() {
			return
		}
		var runs grouped
		run := 0
		for i := range p.doc.Sheets {
			s := &p.doc.Sheets[i]
			if s.Number != "" {
				run = i
			}
			beforeFirst := s.At.Compare(p.labelled[0].At) < 0
			if s.Number == "" && !beforeFirst && (!s.Issued.IsZero() || !s.Effective.IsZero()) {
				runs.add(strconv.Itoa(run), p.finding(s.Start, "This page has dates but no sheet label").
					fix(`Add its number and revision, such as "Original Page 7".`))
			}
		}
		runs.report(p, "A label is missing")
	},
}

var sheetDuplicate = Rule{
	Name: "sheet-duplicate", Severity: Error,
	Summary: "One label on two pages",
	Doc: `Two pages with one number leave it unclear which is in force. The pages of a sheet that runs to
"Page 2 of 5" are not duplicates, nor are successive revisions in a partial filing.`,
	Example: example(threeSheets, "Page 3", "Page 2"),
	run: func(p *pass) {
		if !p.needLabels() {
			return
		}
		var found []Finding
		repeats, _ := duplicates(p)
		for _, r := range repeats {
			again, first := r.again, r.first
			f := p.finding(again.At, "Sheet %s appears twice", again.Name()).fix("Remove one of the pages, or renumber it.")
			if again.Revision != first.Revision {
				f = p.finding(again.At, "Sheet %s appears twice, as %s and as %s", again.Name(), first.Revision, again.Revision).
					fix("Remove the cancelled revision, or renumber the page.")
			}
			found = append(found, f.see(p.place(first.At), "its first appearance"))
		}
		p.reportEach(found, len(p.labelled), "sheets repeat an earlier number")
	},
}

type repeat struct{ again, first *model.Sheet }

// duplicates lists each sheet whose number was used before. Many repeats under other headers are no fault, but a
// book whose parts each start from 1; restarts reports that.
func duplicates(p *pass) (repeats []repeat, restarts bool) {
	type page struct {
		sheetKey
		tariff, series string
		part           int
	}
	find := func(bySeries bool) (found []repeat) {
		seen := map[page]*model.Sheet{}
		for _, s := range p.labelled {
			key := page{sheetKey: keyOf(s.Label), tariff: s.Tariff, part: s.Part}
			if bySeries {
				key.series = s.Series
			}
			if first := seen[key]; first == nil || p.doc.Partial && first.Revision != s.Revision {
				seen[key] = s
			} else {
				found = append(found, repeat{s, first})
			}
		}
		return found
	}
	const few = 3
	all, sameHeader := find(false), find(true)
	if len(all)-len(sameHeader) > few {
		return sameHeader, true
	}
	return all, false
}

var sheetSequence = Rule{
	Name: "sheet-sequence", Severity: Warning,
	Summary: "A gap, wrong order, or 44A mixed with 44.1",
	Doc: `Sheets run in order, and inserted sheets take one style of suffix. Gaps are reported only in a whole
tariff that is otherwise numbered without them, and where no check sheet settles the matter.`,
	Citation: "47 CFR 61.52(a) and 61.54(c)(2), for FCC tariffs",
	Example:  example(threeSheets+"\nOriginal Page 4\nNo deposit is required.\nIssued: March 2, 2026   Effective: April 1, 2026", "Page 4", "Page 5"),
	run: func(p *pass) {
		if !p.needLabels() {
			return
		}
		repeated := map[*model.Sheet]bool{}
		repeats, restarts := duplicates(p)
		if restarts {
			p.skip("the parts of the book each number their sheets afresh")
			return
		}
		for _, r := range repeats {
			repeated[r.again] = true
		}
		sheets := slices.DeleteFunc(slices.Clone(p.labelled), func(s *model.Sheet) bool { return repeated[s] || s.Revision.IsZero() })
		reportOrder(p, sheets)
		reportMixedSuffixes(p, sheets)
		if !p.doc.Partial && len(p.doc.CheckSheet) == 0 && len(repeated) == 0 {
			reportGaps(p, sheets)
		}
	},
}

// sameSeries reports whether two sheets are numbered from one count, unlike 143 and R1.
func sameSeries(a, b *model.Sheet) bool {
	series := func(n model.SheetNumber) string {
		return string(n[:max(0, strings.IndexAny(string(n), "0123456789"))])
	}
	return a.Section == b.Section && a.Tariff == b.Tariff && series(a.Number) == series(b.Number) && strings.ContainsAny(string(a.Number), "0123456789") == strings.ContainsAny(string(b.Number), "0123456789")
}

func reportOrder(p *pass, sheets []*model.Sheet) {
	var found []Finding
	for i := 1; i < len(sheets); i++ {
		before, s := sheets[i-1], sheets[i]
		// Some books count 5.1, 5.11, 5.2 as decimals, or 27G, 27GG, 27H by the alphabet.
		if sameSeries(before, s) && s.Number.Compare(before.Number) < 0 && (wholeNumber(s) != wholeNumber(before) || s.Number < before.Number) {
			found = append(found, p.finding(s.At, "Sheet %s comes after sheet %s", s.Name(), before.Name()).
				fix("Put the sheets in order, or correct the number.").see(p.place(before.At), "the sheet before it"))
		}
	}
	p.reportEach(found, len(sheets), "sheets are out of order")
}

func wholeNumber(s *model.Sheet) int {
	n, _ := strconv.Atoi(s.Number.Parts()[0])
	return n
}

func reportGaps(p *pass, sheets []*model.Sheet) {
	present := map[sheetKey]bool{}
	for _, s := range sheets {
		present[sheetKey{s.Section, strconv.Itoa(wholeNumber(s))}] = true
	}
	var found []Finding
	for i := 1; i < len(sheets); i++ {
		before, s := sheets[i-1], sheets[i]
		next := wholeNumber(before) + 1
		// An unlabelled page in between may be the missing sheet.
		adjacent := slices.IndexFunc(p.doc.Sheets, func(o model.Sheet) bool {
			return o.Number == "" && o.At.Compare(before.At) > 0 && o.At.Compare(s.At) < 0
		}) < 0
		if next > 1 && sameSeries(before, s) && wholeNumber(s) > next && !present[sheetKey{s.Section, strconv.Itoa(next)}] && adjacent {
			found = append(found, p.finding(s.At, "Sheet %s follows sheet %s, with no sheet %d", s.Name(), before.Name(), next).
				fix(`Add the missing sheet, or one marked "Reserved for future use".`).see(p.place(before.At), "the sheet before it"))
		}
	}
	if len(found) <= 2 {
		p.report(found...)
		return
	}
	p.report(merge(found, plural(len(found), "gap")+" in the sheet numbers, perhaps left on purpose").atMost(Note))
}

func reportMixedSuffixes(p *pass, sheets []*model.Sheet) {
	var lettered, pointed []*model.Sheet
	for _, s := range sheets {
		switch parts := s.Number.Parts(); {
		case len(parts) != 2 || wholeNumber(s) == 0 || strings.Contains(string(s.Number), "-"):
		case parts[1][0] > '9':
			lettered = append(lettered, s)
		default:
			pointed = append(pointed, s)
		}
	}
	if len(lettered) == 0 || len(pointed) == 0 {
		return
	}
	odd, usual := lettered[0], pointed[0]
	if len(pointed) < len(lettered) {
		odd, usual = usual, odd
	}
	f := p.finding(odd.At, "Inserted sheets are numbered both like %s and like %s", odd.Number, usual.Number).
		fix("Use one style of suffix throughout.").see(p.place(usual.At), "the usual style")
	if p.doc.Jurisdiction != model.Federal {
		f = f.atMost(Note)
	}
	p.report(f)
}
