package prices

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// undecodedAmounts reports each number that has a character which could not be decoded, whether or not it became
// a price. One that is plainly money is lost content.
func undecodedAmounts(lex *lexicon.Lexicon, paragraphs []outline.Paragraph, found []*price) (problems []model.Problem) {
	priced := map[*outline.Paragraph]bool{}
	for _, p := range found {
		if p.Undecoded {
			priced[p.paragraph] = true
		}
	}
	for i := range paragraphs {
		p := &paragraphs[i]
		if !scan.HasUndecoded(p.Lower) {
			continue
		}
		inTable := p.Kind == model.BlockRow
		for _, m := range scan.Amounts(lex, p.Lower, inTable) {
			if !m.Undecoded {
				continue
			}
			printed := p.Text[m.Start:m.End]
			tabledDecimal := inTable && strings.Contains(printed, ".")
			problems = append(problems, model.Problem{
				Message: fmt.Sprintf("the number %q has a character that could not be decoded", printed),
				Lost:    m.Denomination != scan.Bare || tabledDecimal || priced[p],
				At:      p.Locate(m.Start, m.End),
			})
		}
	}
	return problems
}
