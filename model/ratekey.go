package model

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// RatePath is the headings that lead to a price, each list from the outside in.
type RatePath struct {
	Caption, Row, Column []string
}

// Path returns the rate's Caption, RowPath and ColumnPath.
// A rate that has none of them takes its path from Headings, Label and Column, and failing those from Name.
func (r *Rate) Path() RatePath {
	if len(r.Caption)+len(r.RowPath)+len(r.ColumnPath) > 0 {
		return RatePath{r.Caption, r.RowPath, r.ColumnPath}
	}
	path := RatePath{r.Headings, nameParts(r.Label), nameParts(r.Column)}
	name, own := nameParts(r.Name), len(path.Row)+len(path.Column)
	if len(path.Caption) > 0 || len(name) <= own {
		return path
	}
	if own == 0 {
		path.Row, own = name[len(name)-1:], 1
	}
	path.Caption = slices.Clip(name[:len(name)-own])
	return path
}

func nameParts(name string) []string {
	if name == "" {
		return nil
	}
	return strings.Split(name, " / ")
}

// Parts returns the whole path as a new list: caption, row, column.
func (p RatePath) Parts() []string { return slices.Concat(p.Caption, p.Row, p.Column) }

// RateKey tells what a price is for. It is equal for paths that have the same words in the same order, whatever their
// case, spacing, punctuation and footnote marks, and wherever they were cut into parts.
// Its spelling may change between releases, so it is for comparing and not for storing.
type RateKey string

// Key returns the key of the rate's path.
func (r *Rate) Key() RateKey { return r.Path().Key() }

// Key returns the path's key.
func (p RatePath) Key() RateKey {
	var key []byte
	for _, parts := range [...][]string{p.Caption, p.Row, p.Column} {
		for _, part := range parts {
			key = appendFolded(key, part)
		}
	}
	return RateKey(key)
}

// appendFolded adds what counts of a text to a key. Numbers stay apart, so that 1-15, 11-5 and 1.15 all differ.
func appendFolded(key []byte, text string) []byte {
	for i, r := range text {
		switch {
		case digitAt(text, i):
			if digitAt(key, len(key)-1) && !continuesNumber(text, i) {
				key = append(key, ' ')
			}
			key = append(key, byte(r))
		case r == '.' && isDecimalPoint(text, i):
			key = append(key, '.')
		case countsInKey(r):
			key = utf8.AppendRune(key, unicode.ToLower(r))
		}
	}
	return key
}

func digitAt[T string | []byte](text T, i int) bool {
	return i >= 0 && i < len(text) && text[i] >= '0' && text[i] <= '9'
}

// continuesNumber reports whether a digit follows another, or a thousands separator.
func continuesNumber(text string, i int) bool {
	const group = 3
	afterComma := digitAt(text, i-2) && text[i-1] == ','
	return digitAt(text, i-1) || afterComma && digitAt(text, i+1) && digitAt(text, i+group-1)
}

func isDecimalPoint(text string, i int) bool { return digitAt(text, i-1) && digitAt(text, i+1) }

// countsInKey holds for letters, but not the raised ones that mark footnotes, and for the signs that bound a tier.
func countsInKey(r rune) bool {
	if r < utf8.RuneSelf {
		return unicode.IsLetter(r) || r == '<' || r == '>'
	}
	return unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r) || strings.ContainsRune("≤≥¼½¾", r)
}
