package prose

import (
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var inDigits = scan.NewPattern(`^\(\$? ?(\d[\d,]*(?:\.\d+)?|\.\d+) ?(%|¢)?\)`)

// readNumerals finds each "ten (10)", "five dollars ($5.00)" and "two percent (2%)".
func readNumerals(doc *model.Document, p *outline.Paragraph) {
	s := p.Lower
	for i := p.Body; i+2 < len(s); i++ {
		if s[i] != '(' || !scan.IsDigit(s[i+1]) && s[i+1] != '$' {
			continue
		}
		start, value, ok := spelledBefore(s[:i])
		if !ok {
			continue
		}
		m := inDigits.Find(s[i:min(len(s), i+24)])
		if m == nil {
			continue
		}
		if m[2] == "¢" {
			value = value.Shift(2)
		}
		digits := model.Amount(strings.ReplaceAll(m[1], ",", ""))
		if isCutShort(s[:start], s[start:], value.String(), string(digits)) {
			continue
		}
		// In "(1) this one (2) that one", the digits number a list.
		if n, _ := strconv.Atoi(m[1]); n > 1 && strings.Contains(s[p.Body:start], "("+strconv.Itoa(n-1)+") ") && value.Equal(decimal.NewFromInt(1)) {
			continue
		}
		doc.Numerals = append(doc.Numerals, model.Numeral{Words: model.Amount(value.String()), Digits: digits, At: p.Locate(start, i+len(m[0]))})
	}
}

// isCutShort spots words that are only the end of the number. Its start was garbled ("f orty-five"), or left on another page.
func isCutShort(before, spelled, value, digits string) bool {
	whole, _, _ := strings.Cut(digits, ".")
	isTail := len(whole) > len(value) && strings.HasSuffix(whole, value) || scan.HasAnyPrefix(spelled, "hundred", "thousand")
	return isTail && (before == "" || before == "and " || strings.HasSuffix(before, "-"))
}

// spelledBefore reads the number spelled out at the end of s. Cents come back as dollars.
func spelledBefore(s string) (start int, value decimal.Decimal, ok bool) {
	s = strings.TrimRight(s, " ")
	unit, perCent := scan.LastWord(s), strings.HasSuffix(s, " per cent")
	if isUnit := scan.HasAnyPrefix(unit, "dollar", "percent") || unit == "cent" || unit == "cents"; isUnit {
		s = strings.TrimSuffix(strings.TrimRight(strings.TrimSuffix(s, unit), " "), " per")
	}
	start = len(s)
	for rest := s; ; {
		cut := strings.LastIndexAny(rest, " -\t(\"") + 1
		if word := rest[cut:]; scan.IsNumberWord(word) {
			start = cut
		} else if word != "and" || start == len(s) || !scan.HasAnyPrefix(scan.LastWord(rest[:max(cut-1, 0)]), "hundred", "thousand") {
			break
		}
		if cut == 0 {
			break
		}
		rest = rest[:cut-1]
	}
	n, length, whole := scan.Cardinal(s[start:])
	before := strings.TrimRight(s[:start], " -")
	if !whole || start+length != len(s) || scan.HasAnyPrefix(scan.LastWord(before), "point", "million", "billion") {
		return 0, value, false
	}
	value = decimal.NewFromInt(int64(n))
	if strings.HasPrefix(unit, "cent") && !perCent {
		value = value.Shift(-2)
		if lead := strings.TrimSuffix(strings.TrimSuffix(before, " and"), ","); strings.HasPrefix(scan.LastWord(lead), "dollar") {
			from, dollars, spelled := spelledBefore(lead)
			return from, value.Add(dollars), spelled
		}
	}
	return start, value, !strings.HasSuffix(before, "half of") && !strings.HasSuffix(before, "ths of") && !strings.HasSuffix(before, "quarter of")
}
