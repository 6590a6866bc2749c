// Package phrase makes the small pieces of a report's text: counts, lists, places and excerpts.
package phrase

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/model"
)

// Letter names a column as a spreadsheet does: A for 0, and AA after Z.
func Letter(i int) string {
	if i >= 26 {
		return Letter(i/26-1) + Letter(i%26)
	}
	return string(rune('A' + i))
}

// Parenthesized gives "(text)", or nothing when there is no text.
func Parenthesized(text string) string {
	if text == "" {
		return ""
	}
	return "(" + text + ")"
}

// Positive gives a number's digits, or nothing for one that is not above zero.
func Positive(n int) string {
	if n <= 0 {
		return ""
	}
	return strconv.Itoa(n)
}

// Clip cuts an excerpt to its words and about reach bytes on each side.
func Clip(e model.Excerpt, reach int) (before, words, after string) {
	before, words, after = e.Text[:e.Start], e.Words(), e.Text[e.End:]
	if len(before) > reach {
		_, rest, _ := strings.Cut(before[len(before)-reach:], " ")
		before = "..." + rest
	}
	if len(words) > 3*reach {
		return before, Shorten(words, 3*reach), ""
	}
	return before, words, Shorten(after, reach)
}

// Shorten cuts text after the last whole word within most bytes.
func Shorten(text string, most int) string {
	if len(text) <= most {
		return text
	}
	return text[:max(0, strings.LastIndexByte(text[:most], ' '))] + "..."
}

// Sentence gives text a capital.
func Sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Count gives "1 sheet" or "2 sheets".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// JoinKnown joins the parts that are not empty.
func JoinKnown(separator string, parts ...string) string {
	var known []string
	for _, part := range parts {
		if part != "" {
			known = append(known, part)
		}
	}
	return strings.Join(known, separator)
}

// Labelled gives "section 2.1", or nothing when there is no value.
func Labelled[T ~string](label string, value T) string {
	if value == "" {
		return ""
	}
	return label + " " + string(value)
}

// Where gives file:line, which editors can open, or the page of a paged file.
func Where(file string, at model.Position) string {
	switch {
	case at.IsZero():
		return file
	case at.Page > 0:
		return fmt.Sprintf("%s, page %d", file, at.Page)
	}
	return fmt.Sprintf("%s:%d", file, at.Line)
}

// Counted gives "3 unchanged", or nothing for none.
func Counted(n int, what string) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprint(n, " ", what)
}
