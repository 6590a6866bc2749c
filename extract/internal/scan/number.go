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
	if value, end := digitsAt(s, 0); end > 0 {
		start := skip(s, end, " ")
		switch stop := lettersEnd(s, start); {
		case end > 4:
		case HasAnyPrefix(s[start:stop], "st", "nd", "rd", "th") && (stop == start+2 || strings.HasPrefix(s[start+2:], "rev")):
			return value, start + 2, true
		case s[end:stop] == "d":
			return value, stop, true
		}
		return 0, 0, false
	}
	value, length, ordinal := spelled(s)
	return value, length, ordinal
}

// Cardinal reads a whole number spelled out at the start of s.
func Cardinal(s string) (value, length int, ok bool) {
	value, length, ordinal := spelled(s)
	return value, length, length > 0 && !ordinal
}

func spelled(s string) (value, length int, ordinal bool) {
	thousands := 0
	for i := 0; i < len(s) && !ordinal; {
		end := lettersEnd(s, i)
		word := s[i:end]
		n, isCardinal := cardinals[word]
		if m, isOrdinal := ordinals[word]; isOrdinal {
			n, ordinal = m, true
		}
		switch {
		case isCardinal || ordinal:
			if open := value % 100; length > 0 && open != 0 && (open < 20 || open%10 != 0 || n > 9) {
				return thousands + value, length, false
			}
			value += n
		case (word == "hundred" || word == "hundredth") && value < 100:
			value, ordinal = max(value, 1)*100, word == "hundredth"
		case word == "thousand" && thousands == 0:
			thousands, value = max(value, 1)*1000, 0
		case word == "and" && length > 0 && value%100 == 0 && thousands+value >= 100:
			i = skip(s, end, " ")
			continue
		default:
			return thousands + value, length, false
		}
		length, i = end, skip(s, end, " -")
	}
	return thousands + value, length, ordinal
}

// Roman reads a Roman numeral below 40, and returns 0 for anything else.
func Roman(s string) int {
	units := strings.TrimLeft(s, "x")
	tens := len(s) - len(units)
	for n, numeral := range [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"} {
		if units == numeral && tens <= 3 {
			return tens*10 + n
		}
	}
	return 0
}
