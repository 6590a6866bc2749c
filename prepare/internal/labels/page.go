package labels

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// page leads from the words that were read on a page to the text that prints them.
type page struct {
	*model.Sheet
	book *docx.Book
	// copies holds the paragraphs that are to be edited in place of the page's own.
	copies map[*docx.Element]*docx.Element
}

func newPage(book *docx.Book, sheet *model.Sheet) page {
	return page{Sheet: sheet, book: book, copies: map[*docx.Element]*docx.Element{}}
}

func (p page) place(at model.Position) docx.Place {
	return docx.Place{Book: p.book, Part: p.book.Line(at).Part}
}

func (p page) paragraphs(at model.Position) []*docx.Element {
	paragraphs := slices.Clone(p.book.Line(at).Paragraphs)
	for i, own := range paragraphs {
		if copied := p.copies[own]; copied != nil {
			paragraphs[i] = copied
		}
	}
	return paragraphs
}

// find returns the text of a position. Where its line has the words twice, what stands around them decides.
func (p page) find(at model.Position) (best docx.Span, found bool) {
	wanted := fold(words(at), "").letters
	if wanted == "" {
		return best, false
	}
	before := fold(at.Excerpt.Text[:at.Excerpt.Start], "").letters
	after := fold(at.Excerpt.Text[at.Excerpt.End:], "").letters
	likeness := -1
	for _, paragraph := range p.paragraphs(at) {
		text := fold(docx.Text(paragraph), p.fieldNumber(at))
		for start := range len(text.letters) {
			if !strings.HasPrefix(text.letters[start:], wanted) {
				continue
			}
			end := start + len(wanted)
			alike := sharedEnd(text.letters[:start], before) + sharedStart(text.letters[end:], after)
			if alike > likeness {
				likeness = alike
				best = docx.Span{Paragraph: paragraph, Start: text.starts[start], End: text.ends[end-1]}
			}
		}
	}
	return best, likeness >= 0
}

// fieldNumber returns what a PAGE field prints on the page of a position.
func (p page) fieldNumber(at model.Position) string {
	isRoman := p.Number != "" && strings.Trim(strings.ToLower(string(p.Number)), "ivxl") == ""
	if isRoman {
		return strings.ToLower(string(p.Number))
	}
	return strconv.Itoa(p.book.Pages[at.Page-1].Number)
}

// folded is text without its spaces and capitals, with the bytes of the source that each of its own comes from.
type folded struct {
	letters      string
	starts, ends []int
}

func fold(text, pageNumber string) (f folded) {
	var letters []byte
	for at, r := range text {
		end := at + utf8.RuneLen(r)
		switch {
		case unicode.IsSpace(r), unicode.Is(unicode.Cf, r), r == '_':
		case string(r) == docx.PageNumber:
			letters = append(letters, pageNumber...)
		case unicode.Is(unicode.Pd, r):
			letters = append(letters, '-')
		default:
			letters = utf8.AppendRune(letters, unicode.ToLower(r))
		}
		for len(f.starts) < len(letters) {
			f.starts, f.ends = append(f.starts, at), append(f.ends, end)
		}
	}
	f.letters = string(letters)
	return f
}

func isSameText(a, b string) bool { return fold(a, "").letters == fold(b, "").letters }

func sharedStart(a, b string) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}

func sharedEnd(a, b string) (n int) {
	for n < min(len(a), len(b)) && a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	return n
}

func words(at model.Position) string { return at.Excerpt.Words() }

// squeeze puts one space between the words of some text.
func squeeze(text string) string { return strings.Join(strings.Fields(text), " ") }

// change is other words for those at a position.
type change struct {
	at   model.Position
	text string
}

func (c change) isNeeded() bool { return squeeze(words(c.at)) != squeeze(c.text) }

// narrowed leaves out the words at each end that stay, since a caption may have its own look or its own cell.
func (c change) narrowed() change {
	old, revised := strings.Fields(words(c.at)), strings.Fields(c.text)
	excerpt := &c.at.Excerpt
	canSpare := func() bool { return len(old) > 1 && len(revised) > 1 }
	for canSpare() && old[0] == revised[0] {
		rest := strings.TrimSpace(excerpt.Words())[len(old[0]):]
		excerpt.Start = excerpt.End - len(strings.TrimLeft(rest, " \t"))
		old, revised = old[1:], revised[1:]
	}
	for canSpare() && old[len(old)-1] == revised[len(revised)-1] {
		excerpt.End = excerpt.Start + strings.LastIndex(excerpt.Words(), old[len(old)-1])
		old, revised = old[:len(old)-1], revised[:len(revised)-1]
	}
	c.text = strings.Join(revised, " ")
	return c
}

// edits returns the edits that make some changes. It fails if the words of one cannot be found.
func (p page) edits(changes ...change) (edits []edit, ok bool) {
	for _, c := range changes {
		if c.at.IsZero() || !c.isNeeded() {
			continue
		}
		c = c.narrowed()
		span, found := p.find(c.at)
		if !found {
			return nil, false
		}
		edits = append(edits, edit{Span: span, text: c.text, part: p.place(c.at).Part})
	}
	return edits, true
}

// reading returns what some phrases say, in the order that they print, before and after their changes.
func reading(changes ...change) (old, revised string) {
	changes = slices.DeleteFunc(slices.Clone(changes), func(c change) bool { return c.at.IsZero() })
	slices.SortFunc(changes, func(a, b change) int { return compare(a.at, b.at) })
	for i, c := range changes {
		joint := " "
		if i > 0 {
			joint = between(changes[i-1].at, c.at)
		}
		old, revised = old+joint+words(c.at), revised+joint+c.text
	}
	return squeeze(old), squeeze(revised)
}

func compare(a, b model.Position) int {
	if order := a.Compare(b); order != 0 {
		return order
	}
	return a.Excerpt.Start - b.Excerpt.Start
}

// between returns the words that join two phrases of one cell, or else a space.
func between(a, b model.Position) string {
	if a.Compare(b) != 0 || a.Excerpt.End >= b.Excerpt.Start {
		return " "
	}
	if joint := a.Excerpt.Text[a.Excerpt.End:b.Excerpt.Start]; !strings.Contains(joint, "\t") {
		return joint
	}
	return " "
}
