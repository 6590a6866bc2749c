package scan

import "strings"

var (
	cardinals = numberWords(`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
		fifteen sixteen seventeen eighteen nineteen`, `twenty thirty forty fifty sixty seventy eighty ninety`)
	ordinals = numberWords(`zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
		thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth`,
		`twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth`)
)

func numberWords(units, tens string) map[string]int {
	values := map[string]int{}
	for i, word := range strings.Fields(units) {
		values[word] = i
	}
	for i, word := range strings.Fields(tens) {
		values[word] = 20 + 10*i
	}
	return values
}

// IsNumberWord reports whether a word can be part of a number spelled out.
func IsNumberWord(word string) bool {
	_, ok := cardinals[word]
	return ok || word == "hundred" || word == "thousand"
}

// Ordinal reads "2nd", "2 nd" or "one hundred twenty-first" at the start of s.
func Ordinal(s string) (value, length int, ok bool) {
	const mostDigits = 4
	value, end := digitsAt(s, 0)
	if end == 0 {
		return spelled(s)
	}
	start := skip(s, end, " ")
	letters := s[start:lettersEnd(s, start)]
	// A lost space leaves "2ndrevised".
	suffix, _, _ := strings.Cut(letters, "rev")
	suffixed := len(suffix) == 2 && HasAnyPrefix(suffix, "st", "nd", "rd", "th")
	switch {
	case end > mostDigits:
		return 0, 0, false
	case suffixed:
		return value, start + 2, true
	case letters == "d" && start == end:
		return value, end + 1, true
	}
	return 0, 0, false
}

// Cardinal reads a whole number spelled out at the start of s.
func Cardinal(s string) (value, length int, ok bool) {
	value, length, ordinal := spelled(s)
	return value, length, length > 0 && !ordinal
}

// spelled reads as many words as make one number.
func spelled(s string) (value, length int, ordinal bool) {
	thousands := 0
	for i := 0; i < len(s) && !ordinal; {
		end := lettersEnd(s, i)
		word := s[i:end]
		n, isCardinal := cardinals[word]
		nth, isOrdinal := ordinals[word]
		afterHundreds := value%100 == 0 && thousands+value >= 100
		switch {
		case isCardinal && canAdd(value, n):
			value += n
		case isOrdinal && canAdd(value, nth):
			value, ordinal = value+nth, true
		case (word == "hundred" || word == "hundredth") && value < 100:
			value, ordinal = max(value, 1)*100, word == "hundredth"
		case word == "thousand" && thousands == 0:
			thousands, value = max(value, 1)*1000, 0
		case word == "and" && afterHundreds:
			i = skip(s, end, " ")
			continue
		default:
			return thousands + value, length, false
		}
		length, i = end, skip(s, end, " -")
	}
	return thousands + value, length, ordinal
}

// canAdd reports whether a word worth n goes on with a number, as "one" does after "twenty" and not after "twelve".
func canAdd(value, n int) bool {
	open := value % 100
	wholeTens := open >= 20 && open%10 == 0
	return open == 0 || wholeTens && n <= 9
}
