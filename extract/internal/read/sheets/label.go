package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// labeller assembles label phrases, in reading order, into labels.
type labeller struct {
	sheets []model.Sheet
	// cancelling is set from a word like "Cancels" until its label is complete.
	cancelling bool
	// partRevision is set once "Page 2 of 5" has a revision of its own.
	partNumber string
}

// readLabels returns a copy of common for each label in the furniture, and at least one.
func readLabels(common model.Sheet, furniture []*clue) []model.Sheet {
	l := labeller{sheets: []model.Sheet{common}}
	for _, line := range furniture {
		if line.isStamp() {
			continue
		}
		if sheet := l.current(); l.cancelling && (sheet.Number == "" && sheet.Revision.IsZero() || sheet.CancelsNumber != "") {
			l.cancelling = false // it was a whole tariff that was cancelled, or that label is complete
		}
		for i := range line.terms {
			l.add(line, i, common)
		}
	}
	// With no other number, "Page 2 of 5" is the sheet's own.
	if first := &l.sheets[0]; first.Number == "" && l.partNumber != "" && !first.Revision.IsZero() {
		first.Number, first.Part, first.Parts = model.SheetNumber(l.partNumber), 0, 0
	}
	if first := &l.sheets[0]; first.Number == "" {
		first.Label = model.Label{}
	}
	return l.sheets
}

func (l *labeller) current() *model.Sheet { return &l.sheets[len(l.sheets)-1] }

func (l *labeller) add(line *clue, i int, common model.Sheet) {
	term, sheet := line.terms[i], l.current()
	var next scan.LabelTerm
	if i+1 < len(line.terms) {
		next = line.terms[i+1]
	}
	switch term.Kind {
	case scan.TermCancels:
		sheet.SaysCancels = true
		l.cancelling = sheet.Number != "" || !sheet.Revision.IsZero() || next.Kind == scan.TermRevision && !tariffBetween(line, term, next)
	case scan.TermSubstitute:
		sheet.Substitute = sheet.Substitute || !l.cancelling
		if term.Text == "lieu" {
			sheet.SaysCancels, l.cancelling = true, true
		}
	case scan.TermSection:
		if sheet.Section == "" && !l.cancelling {
			sheet.Section = term.Text
		}
	case scan.TermPart:
		if sheet.Parts == 0 {
			sheet.Part, sheet.Parts, l.partNumber = term.Part, term.Parts, term.Text
		}
	case scan.TermRevision:
		l.addRevision(term, next, common)
	case scan.TermNumber:
		switch {
		case l.cancelling && sheet.CancelsNumber == "":
			sheet.CancelsNumber = model.SheetNumber(term.Text)
		case !l.cancelling && sheet.Number == "":
			start := term.Start
			if i > 0 && line.terms[i-1].Kind == scan.TermRevision {
				start = line.terms[i-1].Start
			}
			sheet.Number, sheet.At = model.SheetNumber(term.Text), line.Locate(start, term.End)
		}
	}
}

func (l *labeller) addRevision(term, next scan.LabelTerm, common model.Sheet) {
	sheet := l.current()
	switch {
	case l.cancelling:
		if sheet.Cancels.IsZero() {
			sheet.Cancels = term.Revision
		}
	case sheet.Revision.IsZero(), next.Kind == scan.TermPart:
		sheet.Revision = term.Revision
	case next.Kind == scan.TermNumber && sheet.Number != "" && model.SheetNumber(next.Text) != sheet.Number:
		common.Label = model.Label{Section: sheet.Section, Revision: term.Revision}
		l.sheets = append(l.sheets, common)
	}
}

func tariffBetween(line *clue, a, b scan.LabelTerm) bool {
	return scan.HasDigit(line.Lower[a.End:b.Start])
}

func readDates(sheet *model.Sheet, furniture []*clue) {
	best := [2]int{-1, -1}
	// A caption with no colon is a box on a form, and converters set such a date far from its box.
	boxed := false
	for i, line := range furniture {
		for _, c := range line.captions {
			holder, value := line, c.value
			if value == nil {
				holder, value = nearbyValue(furniture, i, c)
			}
			boxed = boxed || value == nil && !c.colon
			rank, at := c.rank, line.Locate(c.start, c.end)
			var date model.Date
			if value != nil {
				rank, at, date = rank+10, holder.Locate(value.Start, value.End), value.Date
			}
			if rank <= best[c.kind] || value == nil && c.rank == 0 {
				continue
			}
			best[c.kind] = rank
			if c.kind == issued {
				sheet.Issued, sheet.IssuedAt = date, at
			} else {
				sheet.Effective, sheet.EffectiveAt = date, at
			}
		}
	}
	sheet.LooseDate = boxed && slices.ContainsFunc(furniture, func(c *clue) bool {
		return slices.ContainsFunc(scan.Dates(c.Lower), func(date scan.DateMatch) bool { return !c.claims(date) })
	})
}

var (
	issuedBy     = scan.NewPattern(`(?:issued by|issuing officer|\bby:)[ \t:]*(?:/s/ ?)?`)
	officerTitle = scan.NewPattern(`\b(?:president|treasurer|counsel|director|manager|officer|administrator|cfo|ceo)\b`)
	afterOfficer = scan.NewPattern(`\t|,? \d|,? p\.? ?o\.? box| effective`)
)

// readOfficer returns the name or title after "Issued by", or else any cell with an officer's title.
func readOfficer(furniture []*clue) string {
	clip := func(line *clue, start int) string {
		end := len(line.Text)
		if m := afterOfficer.Index(line.Lower[start:]); m != nil {
			end = start + m[0]
		}
		return strings.Trim(line.Text[start:end], " ,")
	}
	for _, line := range furniture {
		if m := issuedBy.Index(line.Lower); m != nil && line.isOfficer() {
			if name := clip(line, m[1]); scan.HasLetter(name) && name[0] != '(' && !strings.HasSuffix(name, ":") {
				return name
			}
		}
	}
	for _, line := range furniture {
		if m := officerTitle.Index(line.Lower); m != nil {
			_, start := line.CellAt(m[0])
			return clip(line, start)
		}
	}
	return ""
}

func readTariff(furniture []*clue) string {
	for _, line := range furniture {
		if numbers := scan.TariffNumbers(lexicon.Builtin(), line.Lower); len(numbers) > 0 && !scan.ContainsAny(line.Lower[:numbers[0][0]], "cancel", "replac", "supersed") {
			return strings.ToUpper(line.Text[numbers[0][0]:numbers[0][1]])
		}
	}
	return ""
}

var (
	transmittal = scan.NewPattern(`transmittal (?:no\.?|number|#)? ?:? ?(\d[\w-]*)`)
	byOrder     = scan.NewPattern(`(?:pursuant to|compliance with|authority of)[a-z ]* (?:orders?|special permission|decision)|order dated|order no`)
)

func readAuthority(sheet *model.Sheet, furniture []*clue) {
	for _, line := range furniture {
		if m := transmittal.Find(line.Lower); m != nil {
			sheet.Transmittal = strings.ToUpper(m[1])
		}
		sheet.ByOrder = sheet.ByOrder || byOrder.Match(line.Lower)
	}
}
