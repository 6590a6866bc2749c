// Package inserts finds the pages that a drafter has added between the sheets on file, and numbers them.
//
// Such a page bears a copy of its neighbour's label, or none. Where a PAGE field prints the labels, it has also
// pushed every later sheet to a wrong number. So the pages are known by their text, not by their labels.
package inserts

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// Number returns the draft's sheets with the numbers that they should have, and keeps the book's PAGE fields in step
// with the sheets on file. Inserted lists, by index, the pages that were given a number which they do not print yet.
func Number(book *docx.Book, draft, filed *model.Document) (sheets []model.Sheet, inserted []int) {
	n := numberer{book: book, filed: filed, sheets: slices.Clone(draft.Sheets), scheme: schemeOf(draft)}
	if slices.EqualFunc(draft.Sheets, filed.Sheets, sameNumber) {
		return n.sheets, nil
	}
	matches := pairPages(pagesOf(filed), pagesOf(draft))
	n.undoShifts(matches)

	taken := map[model.SheetKey]bool{}
	known := map[int]bool{}
	for _, m := range matches {
		taken[n.sheets[m.New].Key().Sheet()], known[m.New] = true, true
	}
	for i := range n.sheets {
		if !known[i] && n.lacksNumber(i, taken) {
			n.insert(i, known)
			inserted = append(inserted, i)
		}
		taken[n.sheets[i].Key().Sheet()] = true
	}
	return n.sheets, inserted
}

func sameNumber(a, b model.Sheet) bool { return a.Key() == b.Key() }

type numberer struct {
	book   *docx.Book
	filed  *model.Document
	sheets []model.Sheet
	scheme scheme
}

// isCounted reports whether a PAGE field prints a sheet's number.
func (n *numberer) isCounted(s *model.Sheet) bool {
	hasField := func(p *docx.Element) bool { return strings.Contains(docx.Text(p), docx.PageNumber) }
	printsCount := string(s.Number) == strconv.Itoa(n.book.Pages[s.Start.Page-1].Number)
	return printsCount && slices.ContainsFunc(n.book.Line(s.At).Paragraphs, hasField)
}

// undoShifts restarts the count of pages wherever it has left the sheets on file.
func (n *numberer) undoShifts(matches []sequence.Match) {
	var counted []sequence.Match
	for _, m := range matches {
		if n.isCounted(&n.sheets[m.New]) {
			counted = append(counted, m)
		}
	}
	for _, m := range counted {
		s, before := &n.sheets[m.New], &n.filed.Sheets[m.Old]
		number, err := strconv.Atoi(string(before.Number))
		if err != nil {
			continue
		}
		if s.CancelsNumber == s.Number {
			s.CancelsNumber = before.Number
		}
		s.Number = before.Number
		if n.book.Pages[s.Start.Page-1].Number != number {
			n.book.RestartCount(s.Start.Page, number)
		}
	}
}

// lacksNumber reports whether a page that is not on file is a sheet of its own, with no number of its own.
func (n *numberer) lacksNumber(i int, taken map[model.SheetKey]bool) bool {
	s := &n.sheets[i]
	if i == 0 || n.sheets[i-1].Number == "" || n.sheets[i-1].Serial {
		return false // nothing to count on from, or the commission gives the number
	}
	ranOver := n.book.Pages[s.Start.Page-1].Overflow && (s.Overflow || s.Number == "")
	isPartOfSheet := ranOver || s.Parts > 1 && !s.Overflow
	return !isPartOfSheet && (s.Number == "" || taken[s.Key().Sheet()])
}

// insert numbers a page so that it falls between the one before it and the next that is on file.
func (n *numberer) insert(i int, known map[int]bool) {
	before, s := &n.sheets[i-1], &n.sheets[i]
	var next model.SheetNumber
	for later := i + 1; later < len(n.sheets) && next == ""; later++ {
		if known[later] && n.sheets[later].Key().Count() == before.Key().Count() {
			next = n.sheets[later].Number
		}
	}
	s.Section, s.Series, s.Division = before.Section, before.Series, before.Division
	s.Number = n.scheme.between(before.Number, next)
	s.Part, s.Parts, s.Overflow = 0, 0, false
}

// page is a page's body.
type page struct {
	key   model.SheetKey
	text  string
	words words.Set
}

func pagesOf(doc *model.Document) []page {
	texts := map[*model.Sheet][]string{}
	for i := range doc.Blocks {
		sheet := doc.SheetAt(doc.Blocks[i].At)
		texts[sheet] = append(texts[sheet], doc.Blocks[i].Text)
	}
	pages := make([]page, len(doc.Sheets))
	for i := range doc.Sheets {
		list := words.Split(strings.Join(texts[&doc.Sheets[i]], " "))
		pages[i] = page{key: doc.Sheets[i].Key().Sheet(), text: strings.Join(list, " "), words: words.NewSet(list)}
	}
	return pages
}

// pairPages pairs the pages that say the same, and between those the ones that are most alike.
func pairPages(filed, draft []page) (matches []sequence.Match) {
	const (
		leastAlike = 0.4
		// sameLabelBonus alone is enough to pair a sheet that was rewritten, where no other page is like it.
		sameLabelBonus = 0.1
	)
	score := func(i, j int) (sum float64) {
		if likeness := words.Similarity(filed[i].words, draft[j].words); likeness >= leastAlike {
			sum = likeness
		}
		if filed[i].key == draft[j].key {
			sum += sameLabelBonus
		}
		return sum
	}
	text := func(p page) string { return p.text }
	same := sequence.Common(sequence.Keys(filed, text), sequence.Keys(draft, text))
	sequence.Walk(sequence.Stretch{OldEnd: len(filed), NewEnd: len(draft)}, same,
		func(s sequence.Stretch) { matches = append(matches, sequence.Alike(s, score)...) },
		func(m sequence.Match) { matches = append(matches, m) })
	return matches
}
