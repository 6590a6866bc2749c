package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// percentage matches "40%", "forty percent" and "forty percent (40%)".
var percentage = scan.NewPattern(`(?:` + numberWord + `[ -])+(?:percent|per cent)(?: \([\d.]+ ?%\))?` +
	`|\d*\.?\d+\)? ?(?:%|percent|per cent)`)

// share is a percentage and its place.
type share struct {
	lexicon.Span
	value model.Amount
}

func sharesIn(text string) (found []share) {
	for _, m := range percentage.All(text) {
		words := text[m[0]:m[1]]
		value := amountOf(valueOf(words))
		if digits := strings.TrimFunc(words, isNoFigure); digits != "" {
			value = model.Amount(digits)
		}
		found = append(found, share{matched(m), value + "%"})
	}
	return found
}

func isNoFigure(r rune) bool { return r != '.' && (r < '0' || r > '9') }

// isDiscount reports whether a percentage can come off a charge.
func (s share) isDiscount() bool {
	const whole = 100
	return s.value.Decimal().Ceil().IntPart() <= whole
}
