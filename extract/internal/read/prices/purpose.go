package prices

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	returnedCheck = lexicon.Means("prices.returned-check")
	checkWord     = lexicon.Means("prices.unit-check")
	refused       = lexicon.Means("prices.refused")
	lateCharge    = lexicon.Means("prices.late-charge")
	lateWord      = lexicon.Means("prices.late")
	restoral      = lexicon.Means("prices.restoral")
	collection    = lexicon.Means("prices.collection")
	bareLabel     = lexicon.Means("prices.bare-label")
)

// purposeOf singles out the charges for returned checks and for late payment.
func purposeOf(lex *lexicon.Lexicon, p *price, g governing, kind model.RateKind) model.Purpose {
	restores := lex.Has(restoral, g.label)
	own, wider := g.label, g.label
	switch {
	case p.inProse():
		own, wider = p.leadIn, p.leadIn+" "+g.nearestHeading()
	case isBare(lex, g.label):
		own += " " + g.nearestHeading()
		wider = own
	}
	isLate := lex.Has(lateCharge, own)
	namesOtherDebt := restores || lex.Has(lateWord, g.label) || lex.Has(collection, g.label)
	forOtherDebt := namesOtherDebt || isLate && p.inProse()
	switch {
	case kind != model.Recurring && !forOtherDebt && namesReturnedCheck(lex, wider):
		return model.ForReturnedCheck
	case isLate && (!restores || !p.inProse()):
		return model.ForLatePayment
	}
	return ""
}

// isBare reports whether a label leaves it to its heading to say what the price is for.
func isBare(lex *lexicon.Lexicon, label string) bool {
	const mostWords = 2
	service, _ := splitPlain(lex, label)
	return service == "" || scan.WordCount(service) <= mostWords && lex.Has(bareLabel, label)
}

func namesReturnedCheck(lex *lexicon.Lexicon, s string) bool {
	check, namesCheck := lex.Find(checkWord, s)
	return lex.Has(returnedCheck, s) || namesCheck && lex.Has(refused, s[check.End:])
}
