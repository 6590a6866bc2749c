// Package terms reads billing terms from the sentences that state them.
package terms

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// sentence is one sentence of a paragraph, in lower case.
type sentence struct {
	doc       *model.Document
	paragraph *outline.Paragraph
	text      string
	offset    int
}

// Read fills in the document's terms.
func Read(doc *model.Document, paragraphs []outline.Paragraph) {
	for i := range paragraphs {
		p := &paragraphs[i]
		if p.Kind == model.BlockListing || p.Kind == model.BlockRepeat || !scan.ContainsAny(p.Lower, "days") {
			continue
		}
		for _, span := range scan.Sentences(p.Lower) {
			s := sentence{doc, p, p.Lower[span[0]:span[1]], span[0]}
			s.readPayment()
		}
	}
}

func (s sentence) locate(start, end int) model.Position {
	return s.paragraph.Locate(s.offset+start, s.offset+end)
}

func (s sentence) add(kind model.TermKind, value model.Amount, start, end int) {
	id := s.paragraph.Section
	s.doc.Terms = append(s.doc.Terms, model.Term{Kind: kind, Value: value, Section: s.doc.SectionNumber(id), SectionID: id, At: s.locate(start, end)})
}

func (s sentence) addCount(kind model.TermKind, n, start, end int) {
	s.add(kind, model.Amount(strconv.Itoa(n)), start, end)
}

// count matches a number in digits, in words, or in both.
const count = `((?:(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|[a-z]+teen|twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred|thousand)(?:[ -]| and )?)+(?:\(\d[\d,]*\))?|\(?\d[\d,]*\)?)`

// valueOf reads what count matched. Digits win over words.
func valueOf(text string) int {
	if i := strings.IndexAny(text, "0123456789"); i >= 0 {
		n, _ := strconv.Atoi(strings.ReplaceAll(strings.TrimRight(text[i:], ") "), ",", ""))
		return n
	}
	n, _, _ := scan.Cardinal(text)
	return n
}
