package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// A sheet number is pieces joined by points and hyphens: 14, 14.1, 44A, R226, C-1.00, GS-TOU4-1, 40310-E.
const (
	mostPieces = 6
	// Longer runs of letters are words, and longer runs of digits are docket or account numbers.
	mostLetters = 4
	mostDigits  = 6
	// mostSuffixLetters bounds a piece of letters alone that ends a number.
	mostSuffixLetters = 2
)

// SheetNumber reads text that is a sheet number and nothing else.
func SheetNumber(s string) (model.SheetNumber, bool) {
	number, end := sheetNumberAt(s, 0)
	return model.SheetNumber(number), number != "" && end == len(s)
}

func sheetNumberAt(s string, start int) (number string, end int) {
	number, end = spelledSheetNumber(s, start)
	if runsIntoUndecoded(s[end:]) || strings.HasSuffix(s[:start], undecoded) {
		return "", start
	}
	return number, end
}

func spelledSheetNumber(s string, start int) (number string, end int) {
	if end = numberedEnd(s, start); end > start {
		if strings.HasPrefix(s[end:], "/") {
			return "", start // a date or a fraction
		}
		return strings.ToUpper(strings.ReplaceAll(s[start:end], " ", "")), end
	}
	switch word := s[start:alnumEnd(s, start)]; {
	case word == "title":
		return string(model.TitleSheet), start + len(word)
	case Roman(word) > 0:
		return word, start + len(word)
	}
	return "", start
}

// numberedEnd returns the end of the longest run of pieces that holds a digit, or start if there is none.
func numberedEnd(s string, start int) int {
	end := start
	for i, pieces := start, 0; pieces < mostPieces; pieces++ {
		stop := alnumEnd(s, i)
		piece := s[i:stop]
		if !isNumberPiece(piece) {
			break
		}
		isSuffix := end == i-1 && len(piece) <= mostSuffixLetters
		if HasDigit(piece) || isSuffix {
			end = stop
		}
		if i = afterJoint(s, stop); i == stop {
			break
		}
	}
	return end
}

// afterJoint skips the point or hyphen before another piece. A hyphen between digits may have spaces around it.
func afterJoint(s string, i int) int {
	const spaced = " - "
	switch rest := s[i:]; {
	case len(rest) > 1 && (rest[0] == '.' || rest[0] == '-') && IsAlnum(rest[1]):
		return i + 1
	case len(rest) > len(spaced) && strings.HasPrefix(rest, spaced) && IsDigit(rest[len(spaced)]):
		return i + len(spaced)
	}
	return i
}

func isNumberPiece(piece string) bool {
	if _, end := digitsAt(piece, 0); end > 0 && HasAnyPrefix(piece[end:], "st", "nd", "rd", "th") {
		return false // an ordinal
	}
	for i := 0; i < len(piece); {
		letters := lettersEnd(piece, i)
		_, digits := digitsAt(piece, letters)
		if letters-i > mostLetters || digits-letters > mostDigits {
			return false
		}
		i = digits
	}
	return piece != ""
}
