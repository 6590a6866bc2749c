package symbols

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
)

// brackets are the pair that a book sets round a symbol. They are empty for bare letters.
type brackets string

const (
	round  brackets = "()"
	square brackets = "[]"
	bare   brackets = ""
)

func bracketsOf(text string) brackets {
	switch text[0] {
	case '(':
		return round
	case '[':
		return square
	}
	return bare
}

// spell writes symbols side by side. Several bare letters would read as a word, so they get brackets.
func (b brackets) spell(symbols []model.Symbol) string {
	if b == bare && len(symbols) == 1 {
		return string(symbols[0])
	}
	if b == bare {
		b = round
	}
	var text strings.Builder
	for _, symbol := range symbols {
		text.WriteString(string(b[:1]) + string(symbol) + string(b[1:]))
	}
	return text.String()
}

const (
	// bracketed is "(I)", "[W]", "(C,T)" or "(M1)", with any letter that says by what leave it is filed: "(I)(x)".
	bracketed = `[(\[][A-Z][A-Z\d]?(?:[,/ ]+[A-Z][A-Z\d]?)*[)\]](?:\([s-uw-z]\))?`
	blanks    = " \u00a0\t"
)

var (
	// stampShape finds what may be a stamp: symbols in brackets, bare letters, or a typed bar.
	stampShape = lazy.Regexp(bracketed + `(?: *` + bracketed + `)*|[A-Z](?:[/,][A-Z])*\b|\|`)
	letters    = lazy.Regexp(`[A-Z]+`)
	// amountEnd and amountStart find an amount at the edge of some text.
	amountEnd   = lazy.Regexp(`(?:\$\s*[\d,]*\d|\.\d+|\d[%¢])\)?[%¢*]*$`)
	amountStart = lazy.Regexp(`^\(?(?:\$\s*(?:\.?\d|$)|[\d,]*\.\d|\d+ ?[%¢])`)
)

func symbolsIn(text string) (symbols []model.Symbol) {
	for _, found := range letters().FindAllString(text, -1) {
		symbols = with(symbols, model.Symbol(found))
	}
	return symbols
}

// isOnlyStamps reports whether a text is blank but for symbols and bars.
func isOnlyStamps(text string) bool {
	const longest = 24
	text = strings.TrimSpace(text)
	return len(text) <= longest && strings.TrimSpace(stampShape().ReplaceAllString(text, "")) == ""
}

func squeeze(text string) string { return strings.Join(strings.Fields(text), "") }

// opening returns the first words of a text.
func opening(text string, most int) string {
	fields := strings.Fields(text)
	if len(fields) > most {
		fields = append(fields[:most], "…")
	}
	return strings.Join(fields, " ")
}
