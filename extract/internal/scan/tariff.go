package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

var tariffNumber = NewPattern(`(?:\b(?:tariff|price list|catalog|schedule|volume)\b ?(?:f\.?c\.?c\.? ?)?|\b(?:f\.? ?c\.? ?c|f\.?e\.?r\.?c|[a-z]?\.?p\.? ?[us]\.? ?c(?:\.? ?o)?|[a-z]\.?c\.?c)\b\.? ?(?:[a-z.]+ ){0,2}?)(?:no|number)\b\.?:? ?([a-z]{0,2}-?\d+(?:\.\d+)*(?:-?[a-z]\b)?)|\bvolume (\d+)`)

// TariffNumbers finds "Tariff No. 4", "F.C.C. No. 1" and the like, as the offsets of each number.
func TariffNumbers(_ *lexicon.Lexicon, s string) [][2]int {
	var found [][2]int
	for _, m := range tariffNumber.All(s) {
		if strings.HasSuffix(s[:m[0]], "rate ") || strings.Contains(s[m[0]:m[1]], "sheet") || strings.Contains(s[m[0]:m[1]], "case") {
			continue
		}
		found = append(found, [2]int{max(m[2], m[4]), max(m[3], m[5])})
	}
	return found
}
