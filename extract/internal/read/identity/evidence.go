package identity

import (
	"iter"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Evidence is the text that speaks of the document as a whole.
type Evidence struct {
	// Front is the title page and what closely follows it, Furniture the headers and footers, and All every line.
	Front, Furniture, All []*layout.Line
	// running holds each distinct line of Furniture, in the order of first printing.
	running []runningLine
}

// runningLine is the first printing of a header or footer line.
type runningLine struct {
	*layout.Line
	// index is the line's place in Furniture, and count how often it is printed.
	index, count int
}

const (
	// frontLines is about the length of a title page, and longestPage that of a page of close print.
	frontLines  = 40
	longestPage = 80
	// headLines reaches past a header to the last line of a title.
	headLines = 15
)

// Gather picks the evidence out of a document's lines, of which some are headers and footers.
func Gather(lines, furniture []*layout.Line) Evidence {
	all, furniture := printed(lines), printed(furniture)
	front := max(min(len(all), frontLines), len(firstPage(all)))
	return Evidence{All: all, Front: all[:front], Furniture: furniture, running: distinct(furniture)}
}

func printed(lines []*layout.Line) []*layout.Line {
	return slices.DeleteFunc(slices.Clone(lines), func(l *layout.Line) bool { return len(l.Cells) == 0 })
}

// firstPage returns the lines of the first page, or none if the file has no pages.
func firstPage(lines []*layout.Line) []*layout.Line {
	lines = first(lines, longestPage)
	end := slices.IndexFunc(lines, func(l *layout.Line) bool { return l.Page == 0 || l.Page != lines[0].Page })
	if end < 0 {
		return lines
	}
	return lines[:end]
}

func distinct(furniture []*layout.Line) (running []runningLine) {
	places := map[string]int{}
	for i, line := range furniture {
		if place, seen := places[line.Lower]; seen {
			running[place].count++
			continue
		}
		places[line.Lower] = len(running)
		running = append(running, runningLine{line, i, 1})
	}
	return running
}

// prominent returns the head of the title page, and the headers and footers of the first few pages, each line once.
func (e Evidence) prominent(head int) []*layout.Line {
	lines := slices.Clone(first(e.Front, head))
	for _, r := range first(e.running, frontLines) {
		if !slices.ContainsFunc(lines, func(l *layout.Line) bool { return l.Lower == r.Lower }) {
			lines = append(lines, r.Line)
		}
	}
	return lines
}

// isFooter reports whether line i of the front comes after all the text of its page.
func (e Evidence) isFooter(i int) bool {
	furniture := first(e.Furniture, longestPage)
	isText := func(line *layout.Line) bool { return !slices.Contains(furniture, line) }
	next := slices.IndexFunc(e.Front[i:], isText)
	endsPage := next < 0 || e.Front[i+next].Page != e.Front[i].Page
	return endsPage && slices.ContainsFunc(e.Front[:i], isText)
}

// sample yields lines from all through the document: enough to count words by, however long it is.
func (e Evidence) sample() iter.Seq[*layout.Line] {
	const size = 1200
	return func(yield func(*layout.Line) bool) {
		for i := 0; i < len(e.All); i += len(e.All)/size + 1 {
			if !yield(e.All[i]) {
				return
			}
		}
	}
}

func first[T any](items []T, n int) []T { return items[:min(len(items), n)] }

// cellsOf yields the cells of a line in lower case.
func cellsOf(line *layout.Line) iter.Seq[string] { return strings.SplitSeq(line.Lower, "\t") }

// isHeading tells a title or a caption from a sentence.
func isHeading(s string) bool {
	const mostWords = 12
	return scan.WordCount(s) <= mostWords && !scan.HasVerb(s)
}

// isTitle reports whether a heading is short, or has a title's capitals.
func isTitle(text string) bool {
	const mostWordsInSentenceCase, longestLinkingWord = 5, len("under")
	if strings.HasSuffix(text, ".") && scan.WordCount(text) > mostWordsInSentenceCase {
		return false
	}
	isPlainWord := func(word string) bool { return len(word) > longestLinkingWord && scan.IsLower(word[0]) }
	return scan.WordCount(text) <= mostWordsInSentenceCase || !slices.ContainsFunc(strings.Fields(text), isPlainWord)
}

// continuesSentence reports whether a line opens in lower case, in a text that has capitals.
func continuesSentence(lines []*layout.Line, i int) bool {
	hasCapitals := func(line *layout.Line) bool { return line.Text != line.Lower }
	return scan.IsLower(lines[i].Text[0]) && slices.ContainsFunc(lines[:i], hasCapitals)
}
