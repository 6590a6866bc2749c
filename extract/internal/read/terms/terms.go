// Package terms reads billing terms from the sentences that state them.
package terms

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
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

// Read returns the document's terms and worked examples.
func Read(_ *lexicon.Lexicon, outlined *model.Document, paragraphs []outline.Paragraph) ([]model.Term, []model.WorkedExample) {
	doc := new(*outlined)
	hasCalls := doc.Service == "" || doc.Service.IsTelephone()
	for i := range paragraphs {
		p := &paragraphs[i]
		if p.Kind == model.BlockListing || p.Kind == model.BlockRepeat {
			continue
		}
		whole := sentence{doc, p, p.Lower, 0}
		whole.readExamples(i > 0 && isExampleHeading(paragraphs[i-1].Lower))
		whole.readOutageTable(paragraphs, i)
		if !scan.ContainsAny(p.Lower, "day", "whichever", "minute", "second", "round", "hour", "month", "piu", "increment", "square", "period") {
			continue
		}
		for _, span := range scan.Sentences(p.Lower) {
			s := sentence{doc, p, p.Lower[span[0]:span[1]], span[0]}
			s.readPayment()
			s.readLateFeeChoice()
			s.readOutage()
			if hasCalls {
				s.readTiming()
				s.readRounding()
				s.readMonth()
				s.readCallRules()
			}
		}
	}
	if hasCalls {
		readCalendar(doc, paragraphs)
	}
	slices.SortStableFunc(doc.Terms, func(a, b model.Term) int { return a.At.Compare(b.At) })
	return doc.Terms, doc.Examples
}

func (s sentence) locate(start, end int) model.Position {
	return s.paragraph.Locate(s.offset+start, s.offset+end)
}

func (s sentence) add(term model.Term, start, end int) {
	term.SectionID, term.At = s.paragraph.Section, s.locate(start, end)
	term.Section = s.doc.SectionNumber(term.SectionID)
	if term.Subject == "" {
		term.Subject = s.text
	}
	s.doc.Terms = append(s.doc.Terms, term)
}

func (s sentence) addCount(kind model.TermKind, n, start, end int) {
	s.add(model.Term{Kind: kind, Value: amountOf(n)}, start, end)
}

func (s sentence) addText(kind model.TermKind, text string, start, end int) {
	s.add(model.Term{Kind: kind, Text: text}, start, end)
}

func amountOf(n int) model.Amount { return model.Amount(strconv.Itoa(n)) }

// under reports whether a heading around the sentence holds any of some phrases.
func (s sentence) under(phrases ...string) bool {
	for section := s.doc.Section(s.paragraph.Section); section != nil; section = s.doc.Section(section.Parent) {
		if scan.ContainsAny(strings.ToLower(section.Title), phrases...) {
			return true
		}
	}
	return false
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
