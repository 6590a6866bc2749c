package prose

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

// unit is the word that may end a spelled number.
type unit uint8

const (
	noUnit unit = iota
	dollars
	cents
	percent
)

func unitOf(word string) unit {
	switch word {
	case "dollar", "dollars":
		return dollars
	case "cent", "cents":
		return cents
	case "percent", "percentum":
		return percent
	}
	return noUnit
}

// denominators holds the fractions that have an exact decimal value.
var denominators = map[string]int64{
	"half": 2, "quarter": 4, "fourth": 4, "fifth": 5, "eighth": 8, "tenth": 10,
	"sixteenth": 16, "twentieth": 20, "hundredth": 100, "thousandth": 1000,
}

// largerNumbers come before words that are only the end of a number.
var largerNumbers = words.Of(`point million billion`)

// spelledNumber is a number in words.
type spelledNumber struct {
	start int
	value decimal.Decimal
	unit  unit
	// whole is the "one" of "half of one percent", which the digits may repeat alone.
	whole decimal.Decimal
}

// backward reads a text from its end, a word at a time.
type backward struct {
	text string
	// start is where the words already taken begin.
	start int
}

func (b *backward) peek() (word string, start int) {
	rest := strings.TrimRight(b.text[:b.start], " -\t")
	start = strings.LastIndexAny(rest, " -\t(\"") + 1
	return rest[start:], start
}

func (b *backward) word() string {
	word, _ := b.peek()
	return word
}

func (b *backward) skip() { _, b.start = b.peek() }

// take moves past the word if it comes next.
func (b *backward) take(word string) bool {
	if b.word() != word {
		return false
	}
	b.skip()
	return true
}

// spelledBefore reads the number that is spelled out at the end of a text.
func spelledBefore(text string) (spelledNumber, bool) {
	b := &backward{text: text, start: len(text)}
	n := spelledNumber{unit: b.unit()}
	var ok bool
	if denominators[strings.TrimSuffix(b.word(), "s")] > 0 {
		n.value, ok = b.mixedFraction(n.unit != noUnit)
	} else {
		n.value, ok = b.cardinal()
	}
	if !ok {
		return n, false
	}
	n.start = b.start
	switch {
	case largerNumbers.Has(strings.TrimSuffix(b.word(), ",")):
		return n, false
	case b.take("of"):
		return n.asFraction(b)
	}
	return n.withDollars(b)
}

func (b *backward) unit() unit {
	u := unitOf(b.word())
	if u == noUnit {
		return u
	}
	b.skip()
	if u == cents && b.take("per") {
		return percent
	}
	return u
}

// cardinal reads a whole number. It fails where the number words make more than one, as in "nine one one".
func (b *backward) cardinal() (decimal.Decimal, bool) {
	const mostWords = 16
	end := b.start
	for range mostWords {
		ahead := *b
		ahead.take("and")
		word := ahead.word()
		joined := ahead.start != b.start || word == "thousand,"
		afterHundreds := b.start < end && scan.HasAnyPrefix(word, "hundred", "thousand")
		if !scan.IsNumberWord(word) && word != "thousand," || joined && !afterHundreds {
			break
		}
		ahead.skip()
		*b = ahead
	}
	phrase := strings.ReplaceAll(strings.TrimRight(b.text[b.start:end], " -\t"), ",", "")
	value, length, ok := scan.Cardinal(phrase)
	return decimal.NewFromInt(int64(value)), ok && length == len(phrase)
}

// fraction reads "one-tenth" or "three quarters". "Twenty-fifth" is none, since its noun is not plural.
func (b *backward) fraction() (decimal.Decimal, bool) {
	singular, plural := strings.CutSuffix(b.word(), "s")
	denominator := denominators[singular]
	if denominator == 0 {
		return decimal.Zero, false
	}
	b.skip()
	one := decimal.NewFromInt(1)
	numerator, ok := one, b.take("a")
	if !ok {
		numerator, ok = b.cardinal()
	}
	return numerator.Div(decimal.NewFromInt(denominator)), ok && plural != numerator.Equal(one)
}

// mixedFraction reads "one and one-half". A fraction alone needs a unit, since "one quarter (3)" may be months.
func (b *backward) mixedFraction(hasUnit bool) (decimal.Decimal, bool) {
	part, ok := b.fraction()
	ahead := *b
	if !ok || !ahead.take("and") || !scan.IsNumberWord(ahead.word()) {
		return part, ok && hasUnit
	}
	whole, ok := ahead.cardinal()
	*b = ahead
	return whole.Add(part), ok
}

// asFraction reads the "one-tenth" before "of one percent", if the word before "of" is a fraction at all.
func (n spelledNumber) asFraction(b *backward) (spelledNumber, bool) {
	word := strings.TrimSuffix(b.word(), "s")
	_, _, isOrdinal := scan.Ordinal(word)
	if !isOrdinal && denominators[word] == 0 && !strings.Contains(word, "/") {
		return n, true
	}
	share, ok := b.mixedFraction(true)
	return spelledNumber{start: b.start, value: share.Mul(n.value), unit: n.unit, whole: n.value}, ok
}

// withDollars adds the "five dollars and" before "ten cents".
func (n spelledNumber) withDollars(b *backward) (spelledNumber, bool) {
	joined := b.take("and")
	if unitOf(strings.TrimSuffix(b.word(), ",")) != dollars || n.unit != cents && (!joined || n.unit != noUnit) {
		return n, true
	}
	b.skip()
	whole, ok := b.cardinal()
	return spelledNumber{start: b.start, value: whole.Add(n.value.Shift(-2)), unit: dollars}, ok && n.unit == cents
}
