package redline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// line is a paragraph that says something, with all that its section's headers and footers say.
type line struct{ text, furniture string }

// readingOf returns all that a book says, in order.
func readingOf(book *docx.Book) (lines []line) {
	said := map[*docx.Part]string{}
	for _, s := range book.Sections() {
		var furniture strings.Builder
		for _, role := range docx.Roles {
			part := s.Shown(role)
			if _, known := said[part]; !known {
				said[part] = strings.Join(linesOf(book, part), "\n")
			}
			furniture.WriteString(said[part] + "\f")
		}
		for _, text := range textsOf(book, s.Blocks) {
			lines = append(lines, line{text, furniture.String()})
		}
	}
	return lines
}

// linesOf returns what a header or footer says. The part may be nil.
func linesOf(book *docx.Book, part *docx.Part) []string {
	if part == nil {
		return nil
	}
	return textsOf(book, docx.Blocks(part.Root()))
}

func textsOf(book *docx.Book, blocks []*element) (texts []string) {
	for _, block := range blocks {
		if !docx.Is(block, "p") {
			texts = append(texts, textsOf(book, docx.Members(block, "p", "tbl", "tr", "tc"))...)
			continue
		}
		runs := docx.Runs(block)
		if text := docx.TextOfRuns(runs); strings.TrimSpace(text) != "" {
			texts = append(texts, text)
		}
		for _, run := range runs {
			for _, s := range storiesIn(book, run) {
				texts = append(texts, textsOf(book, docx.Blocks(s.content))...)
			}
		}
	}
	return texts
}

var verdictWords = map[docx.Verdict]string{docx.Accept: "accepting", docx.Reject: "rejecting"}

// verify settles a copy of the redline, and holds it to what the book on that side said.
func verify(marked *docx.Book, verdict docx.Verdict, want []line) error {
	settled := marked.Clone()
	settled.Settle(verdict)
	got := readingOf(settled)
	if slices.Equal(got, want) {
		return nil
	}
	n := 0
	for n < min(len(got), len(want)) && got[n] == want[n] {
		n++
	}
	near := slices.Concat(want[n:], got[n:])[0].text
	return fmt.Errorf("%s the changes would not give back the page that says %.40q", verdictWords[verdict], near)
}
