package scan

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Marker is the number that opens a heading or paragraph.
type Marker struct {
	Level model.Level
	// Noun is a division's word: section, schedule, rule.
	Noun string
	// Number is "2", "2.1.1", "A" or "(a)", in the case printed.
	Number string
	// Closer is the "." or ")" after an item's number.
	Closer byte
	// End is where the text after the marker starts.
	End int
}

var (
	division = NewPattern(`^(section|part|article|chapter|rule|rate schedule|schedule|rider|appendix|attachment|exhibit|service classification)[ \t]+(?:no\.? ?)?"?(\d{1,3}(?:\.0)?[a-z]?|[a-z]{1,6}(?:-[a-z0-9]{1,4})*)"?(?:\(\w\))?(?:[ \t]*[-:.,][ \t]*|[ \t]+|$)`)
	// notTitles follow a section number in a sentence that merely starts with a reference.
	notTitles = words.Of(`of above below following preceding and or for in to herein hereof is shall will
		through states provides`)
	// units follow a decimal number that is a quantity, not a section.
	units = words.Of(`per percent cents cent mbps kbps gbps mhz khz kw kwh kv kva mw mwh therms times hours hour
		minutes seconds miles days months years inch inches feet x to db dth mcf ccf`)
)

// MarkerAt reads the marker at the start of a line, given as printed and in lower case.
func MarkerAt(_ *lexicon.Lexicon, text, lower string) (Marker, bool) {
	if lower == "" {
		return Marker{}, false
	}
	if m, ok := decimalMarker(text, lower); ok {
		return m, true
	}
	if m, ok := itemMarker(text, lower); ok {
		return m, true
	}
	return divisionMarker(text, lower)
}

func divisionMarker(text, lower string) (Marker, bool) {
	if len(lower) > 160 || !HasAnyPrefix(lower, "sec", "part", "art", "chap", "ru", "rate s", "sch", "rid", "app", "att", "exh", "service c") {
		return Marker{}, false
	}
	match := division.Index(lower)
	if match == nil {
		return Marker{}, false
	}
	number, rest := Group(text, match, 2), lower[match[1]:]
	named := HasDigit(number) || number == strings.ToUpper(number) && len(number) < 12 && !notTitles.Has(strings.ToLower(number)) || Roman(number) > 0
	midNumber := rest != "" && IsDigit(rest[0]) && lower[match[1]-1] == '.'
	if !named || midNumber || notTitles.Has(strings.Trim(FirstWord(rest), ",.")) || HasVerb(rest) {
		return Marker{}, false
	}
	return Marker{Level: model.LevelDivision, Noun: Group(lower, match, 1), Number: strings.TrimSuffix(number, ".0"), End: match[1]}, true
}

func decimalMarker(text, lower string) (Marker, bool) {
	_, end := digitsAt(lower, 0)
	if end == 0 || end > 3 || lower[0] == '0' {
		return Marker{}, false
	}
	parts := 1
	for end+1 < len(lower) && lower[end] == '.' && IsDigit(lower[end+1]) {
		_, next := digitsAt(lower, end+1)
		if next-end > 3 {
			return Marker{}, false
		}
		end, parts = next, parts+1
	}
	after := skip(lower, end, ".")
	start := skip(lower, after, " \t")
	if strings.HasPrefix(lower[start:], "- ") {
		start += 2
	}
	rest := lower[start:]
	if parts < 2 || start == after && rest != "" || !opensTitle(rest) {
		return Marker{}, false
	}
	if parts == 2 && units.Has(strings.Trim(FirstWord(rest), ",.")) && (text[start] >= 'a' || HasAnyPrefix(rest, "mb", "kb", "gb")) {
		return Marker{}, false
	}
	if number, whole := strings.CutSuffix(lower[:end], ".0"); whole && parts == 2 {
		return Marker{Level: model.LevelDivision, Noun: "section", Number: number, End: start}, true
	}
	return Marker{Level: model.LevelDecimal, Number: lower[:end], End: start}, true
}

// opensTitle reports whether words, rather than more numbers, follow a marker.
func opensTitle(rest string) bool {
	cell, _, _ := strings.Cut(rest, "\t")
	return rest == "" || HasLetter(cell) && strings.IndexByte("%/$", rest[0]) < 0 && !strings.HasPrefix(rest, "¢") && len(cell) > 2
}

func itemMarker(text, lower string) (Marker, bool) {
	start := 0
	if lower[0] == '(' {
		start = 1
	}
	end := start
	for end < len(lower) && IsAlnum(lower[end]) {
		end++
	}
	if end == len(lower) || ItemReadings(text[start:end]) == nil {
		return Marker{}, false
	}
	closer := lower[end]
	if closer != ')' && (closer != '.' || start == 1) {
		return Marker{}, false
	}
	after := skip(lower, end+1, ".")
	body := skip(lower, after, " \t")
	if body == after && body < len(lower) {
		return Marker{}, false
	}
	number := text[start:end]
	if start == 1 {
		number = "(" + number + ")"
	}
	return Marker{Level: model.LevelItem, Number: number, Closer: closer, End: body}, true
}

// Reading is one way to count an item: Alphabet is 1, A, a, I or i.
type Reading struct {
	Alphabet byte
	Ordinal  int
}

// ItemReadings lists the ways to count an item's number: "i" is ninth or first.
func ItemReadings(number string) []Reading {
	if number == "" || len(number) > 6 {
		return nil
	}
	if n, err := strconv.Atoi(number); err == nil {
		if n < 1 || n > 99 || number[0] == '0' {
			return nil
		}
		return []Reading{{'1', n}}
	}
	lower := strings.ToLower(number)
	caseBit := number[0] & 0x20
	var readings []Reading
	if IsLetter(number[0]) && (len(number) == 1 || len(number) == 2 && number[0] == number[1] && lower != "ii" && lower != "xx") {
		readings = append(readings, Reading{'A' | caseBit, int(lower[0]-'a') + 1 + 26*(len(number)-1)})
	}
	if n := Roman(lower); n > 0 {
		readings = append(readings, Reading{'I' | caseBit, n})
	}
	return readings
}

var continued = NewPattern(`[ \t,-]*(?:[(\[] ?(?:cont'?d|con'?t|cont|continued)[. ]*[)\]]|\b(?:cont'?d\b\.?|con't\b\.?|cont\.$|continued\.?$))\.?\d?`)

// Continued returns the offsets of "(Cont'd.)" in any spelling, or nil.
func Continued(_ *lexicon.Lexicon, lower string) []int {
	if len(lower) > 300 {
		return nil
	}
	// The words cannot start before the punctuation that leads up to the first "con".
	from := len(strings.TrimRight(lower[:max(0, strings.Index(lower, "con"))], " \t,-(["))
	from = max(0, from-1)
	m := continued.Index(lower[from:])
	for i := range m {
		m[i] += from
	}
	return m
}
