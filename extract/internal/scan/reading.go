package scan

import (
	"strconv"
	"strings"
)

const lettersInAlphabet = 26

// Reading is one way to count an item: Alphabet is 1, A, a, I or i.
type Reading struct {
	Alphabet byte
	Ordinal  int
}

// ItemReadings lists the ways to count an item's number: "i" is ninth or first.
func ItemReadings(number string) []Reading {
	const longest, highest = 6, 99
	if number == "" || len(number) > longest {
		return nil
	}
	if IsDigit(number[0]) {
		n, err := strconv.Atoi(number)
		if err != nil || n > highest || number[0] == '0' {
			return nil
		}
		return []Reading{{'1', n}}
	}
	letters, numerals := byte('A'), byte('I')
	if IsLower(number[0]) {
		letters, numerals = 'a', 'i'
	}
	lower := strings.ToLower(number)
	// After Z a list goes on with AA and BB.
	doubled := len(number) == 2 && number[0] == number[1] && Roman(lower) == 0
	var readings []Reading
	if IsLetter(number[0]) && (len(number) == 1 || doubled) {
		readings = append(readings, Reading{letters, int(lower[0]-'a') + 1 + lettersInAlphabet*(len(number)-1)})
	}
	if n := Roman(lower); n > 0 {
		readings = append(readings, Reading{numerals, n})
	}
	return readings
}

// String spells the count in its alphabet.
func (r Reading) String() string {
	switch r.Alphabet {
	case 'A', 'a':
		letter := string(rune(int(r.Alphabet) + (r.Ordinal-1)%lettersInAlphabet))
		return strings.Repeat(letter, 1+(r.Ordinal-1)/lettersInAlphabet)
	case 'i':
		return romanNumeral(r.Ordinal)
	case 'I':
		return strings.ToUpper(romanNumeral(r.Ordinal))
	}
	return strconv.Itoa(r.Ordinal)
}

var romanUnits = [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}

func romanNumeral(n int) string { return strings.Repeat("x", n/10) + romanUnits[n%10] }

// Roman reads a Roman numeral below 40, and returns 0 for anything else.
func Roman(s string) int {
	units := strings.TrimLeft(s, "x")
	tens := len(s) - len(units)
	for n, numeral := range romanUnits {
		if units == numeral && tens <= 3 {
			return tens*10 + n
		}
	}
	return 0
}
