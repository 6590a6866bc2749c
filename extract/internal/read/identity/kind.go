package identity

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	looseLeaf    = lexicon.Means("identity.loose-leaf")
	sheetLabel   = lexicon.Means("identity.sheet-label")
	notice       = lexicon.Means("identity.notice")
	tariffSelf   = lexicon.Means("identity.tariff-self")
	availability = lexicon.Means("identity.availability")
	chargeWords  = lexicon.Means("identity.charge")
	party        = lexicon.Means("identity.party")
	otherSelf    = lexicon.Means("identity.other-self")
)

// tariffWeight is the evidence that makes a tariff. It is low, because refusing a tariff is the worse fault.
const tariffWeight = 3

// IsTariff looks for a mark that only a tariff bears. Failing that it weighs the document's form and language
// against the signs of another kind of paper, since permits, contracts and orders have numbers, dates and prices too.
func IsTariff(lex *lexicon.Lexicon, doc *model.Document, e Evidence) bool {
	head := readHead(lex, e)
	if len(doc.CheckSheet) > 1 || bearsTariffMark(lex, e, head) {
		return true
	}
	text := readLanguage(lex, e)
	dated := anySheet(doc, func(s *model.Sheet) bool { return !s.EffectiveAt.IsZero() })
	unitRow := hasUnitRow(lex, e)
	priced := unitRow || slices.ContainsFunc(doc.Rates, isPrice)
	numbered := slices.ContainsFunc(doc.Sections, isNumbered)
	hasForm := priced || numbered || dated || head.tariff
	isLabel := func(line *layout.Line) bool { return lex.Has(sheetLabel, line.Lower) }
	signs := []struct {
		met    bool
		weight int
	}{
		{anySheet(doc, hasRevision) || anySheet(doc, hasBothDates), 3},
		{head.tariff, 2},
		// Much is written about tariffs. The words count in full only with something of a tariff's form.
		{text.tariff > 0, 1},
		{text.tariff > 0 && hasForm, 1},
		{slices.ContainsFunc(e.prominent(headLines), isLabel), 2},
		{text.availability, 2},
		{text.charges, 1},
		{priced, 1},
		{unitRow, 1},
		{numbered, 1},
		{text.parties || dated || doc.Service != "", 1},
		// A page of rules has no prices, and may never say what it is part of.
		{anySheet(doc, isDatedPage) && text.parties && doc.Service != "", 2},
		{head.other != nil, -9},
		{text.other > text.tariff, -3},
	}
	weight := 0
	for _, sign := range signs {
		if sign.met {
			weight += sign.weight
		}
	}
	return weight >= tariffWeight
}

func anySheet(doc *model.Document, test func(*model.Sheet) bool) bool {
	for i := range doc.Sheets {
		if test(&doc.Sheets[i]) {
			return true
		}
	}
	return false
}

func hasRevision(s *model.Sheet) bool { return s.Number != "" && !s.Revision.IsZero() }

func hasBothDates(s *model.Sheet) bool { return !s.IssuedAt.IsZero() && !s.EffectiveAt.IsZero() }

func isDatedPage(s *model.Sheet) bool { return s.Number != "" && !s.EffectiveAt.IsZero() }

func isPrice(r model.Rate) bool { return r.Amount != "" && r.Kind != model.OtherCharge }

func isNumbered(s model.Section) bool {
	return s.Level == model.LevelDecimal || s.Level == model.LevelDivision
}

// hasUnitRow looks for a row of a table that prices a utility's service, as in "All kWh  $0.09".
func hasUnitRow(lex *lexicon.Lexicon, e Evidence) bool {
	return slices.ContainsFunc(e.Front, func(line *layout.Line) bool {
		if len(line.Cells) < 2 || !isHeading(line.Lower) || !strings.ContainsAny(line.Lower, "$¢") {
			return false
		}
		return slices.ContainsFunc(services, func(kind serviceWords) bool { return lex.Has(kind.words, line.Lower) })
	})
}

// bearsTariffMark looks for a loose-leaf label, a notice of adoption or cancellation, or a tariff number of its own.
func bearsTariffMark(lex *lexicon.Lexicon, e Evidence, head head) bool {
	for _, r := range e.running {
		if lex.Has(looseLeaf, r.Lower) && !scan.HasVerb(r.Lower) {
			return true
		}
	}
	// What stands under the heading of another paper is that paper's subject.
	top := first(e.Front, headLines)
	if head.other != nil {
		top = top[:slices.Index(top, head.other)]
	}
	for _, line := range top {
		if isHeading(line.Lower) && (lex.Has(looseLeaf, line.Lower) || lex.Has(notice, line.Lower) && head.tariffWord) {
			return true
		}
	}
	return slices.ContainsFunc(readNumbers(lex, e).own, func(n ownNumber) bool {
		placed := slices.Contains(top, n.line) || n.running && head.other == nil
		return placed && (n.Regulated || n.Titled)
	})
}

// language is the telling words of the text.
type language struct {
	// tariff and other count the lines where the document speaks of itself as a tariff, and as another paper.
	tariff, other                  int
	availability, charges, parties bool
}

func readLanguage(lex *lexicon.Lexicon, e Evidence) (l language) {
	for _, line := range e.All {
		if lex.Has(tariffSelf, line.Lower) {
			l.tariff++
		}
		if lex.Has(otherSelf, line.Lower) {
			l.other++
		}
		l.availability = l.availability || opensClause(lex, line.Lower)
		l.charges = l.charges || lex.Has(chargeWords, line.Lower)
		l.parties = l.parties || lex.Has(party, line.Lower)
	}
	return l
}

// opensClause spots the heading "Availability", with or without a number before it and its text after.
func opensClause(lex *lexicon.Lexicon, s string) bool {
	heading, _, _ := strings.Cut(s, ":")
	const longestNumber = len("viii.")
	if number := scan.FirstWord(heading); len(number) <= longestNumber && strings.HasSuffix(number, ".") {
		heading = heading[len(number):]
	}
	return lex.Is(availability, heading)
}
