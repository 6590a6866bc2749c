package pdf

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
)

// versionless presents every file as PDF 1.7. The library refuses a 2.0 header, or a space after the version.
type versionless struct{ *bytes.Reader }

func newVersionless(data []byte) versionless { return versionless{bytes.NewReader(data)} }

func (v versionless) ReadAt(p []byte, offset int64) (int, error) {
	const header = "%PDF-1.7\n"
	n, err := v.Reader.ReadAt(p, offset)
	if offset == 0 {
		copy(p[:n], header)
	}
	return n, err
}

// checkSizes refuses the numbers by which the library would allocate without looking.
// Running out of memory cannot be recovered from.
func checkSizes(data []byte) error {
	inHugeStream := func(rest []byte) bool {
		const reach = 2048
		at := len(data) - len(rest)
		dictionary := data[max(0, at-reach) : at+min(len(rest), reach)]
		return slices.ContainsFunc([]string{"/Size", "/Index", "/W"}, func(key string) bool {
			return anyAfter(dictionary, key, startsHuge)
		})
	}
	hugeReferences := anyAfter(data, "/XRef", inHugeStream) || anyAfter(data, "xref", isHugeTable)
	if hugeReferences || anyAfter(data, "/Columns", startsHuge) {
		return errors.New("the cross-reference table is damaged")
	}
	return nil
}

// anyAfter reports whether what follows any occurrence of a word passes a test.
func anyAfter(data []byte, word string, test func(rest []byte) bool) bool {
	for {
		_, rest, found := bytes.Cut(data, []byte(word))
		if !found || test(rest) {
			return found
		}
		data = rest
	}
}

// leading returns the start of some text that is made of the given characters.
func leading(text []byte, characters string) []byte {
	return text[:len(text)-len(bytes.TrimLeft(text, characters))]
}

// startsHuge reads the number, or the array of them, at the start of some text.
func startsHuge(text []byte) bool {
	notDigit := func(r rune) bool { return r < '0' || r > '9' }
	return slices.ContainsFunc(bytes.FieldsFunc(leading(text, "0123456789[+ \t\r\n"), notDigit), isHuge)
}

// isHugeTable reads a table, in which each run of entries follows the number of its first object and a count.
func isHugeTable(text []byte) bool {
	words := bytes.Fields(leading(text, "0123456789fn \t\r\n"))
	isNumber := func(i int) bool { return words[i][0] <= '9' }
	for i := 0; i+4 < len(words); i++ {
		opensRun := isNumber(i+1) && isNumber(i+2) && !isNumber(i+4)
		if opensRun && isHuge(words[i]) {
			return true
		}
	}
	return false
}

func isHuge(digits []byte) bool {
	const mostObjects = 4 << 20
	n, err := strconv.Atoi(string(digits))
	return errors.Is(err, strconv.ErrRange) || n > mostObjects
}
