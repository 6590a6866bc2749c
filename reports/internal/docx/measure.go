package docx

import (
	"strings"
	"unicode"
)

// twips is Word's measure of length, a twentieth of a point.
type twips int

const (
	point twips = 20
	inch  twips = 72 * point
)

func textOf(runs []Run) string {
	var text strings.Builder
	for _, run := range runs {
		text.WriteString(run.Text)
	}
	return text.String()
}

// widthOf estimates the width of text in Times New Roman. It errs on the wide side, so that it serves for bold too.
func widthOf(text string, size twips) twips {
	hundredths := 0
	for _, r := range text {
		switch {
		case strings.ContainsRune(" .,:;ijl", r):
			hundredths += 28
		case strings.ContainsRune("()-/ftrI", r):
			hundredths += 38
		case strings.ContainsRune("%MW@&m—", r):
			hundredths += 98
		case unicode.IsUpper(r), r == 'w':
			hundredths += 73
		default:
			hundredths += 52
		}
	}
	return size * twips(hundredths) / 100
}

func widestWord(text string, size twips) (width twips) {
	for word := range strings.FieldsSeq(text) {
		width = max(width, widthOf(word, size))
	}
	return width
}

// heightOf estimates the height of text that wraps in some room.
func heightOf(text string, size, room twips) twips {
	const leadingPercent = 116
	lines := 1 + widthOf(text, size)/max(room, 1)
	return lines * size * leadingPercent / 100
}

func sum(lengths []twips) (total twips) {
	for _, length := range lengths {
		total += length
	}
	return total
}
