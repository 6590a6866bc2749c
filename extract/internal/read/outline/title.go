package outline

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// heading is what a numbered paragraph says after its number.
type heading struct {
	title     string
	continued bool
	// whole is set when the paragraph is nothing but its heading.
	whole bool
}

func readHeading(p *Paragraph) heading {
	text, lower := p.Text[p.Body:], p.Lower[p.Body:]
	if at := scan.Continued(lexicon.Builtin(), lower); at != nil && scan.WordCount(strings.TrimSpace(lower[at[1]:])) <= 1 && (p.Kind != model.BlockProse || at[0] < 120) {
		return heading{title: CleanTitle(text[:at[0]]), continued: true, whole: true}
	}
	if p.Kind == model.BlockRow && !strings.ContainsAny(text, "\t$¢") && !strings.HasSuffix(lower, "; or") && !strings.HasSuffix(lower, "; and") ||
		p.marker.Level != model.LevelItem && strings.HasSuffix(text, ":") && scan.WordCount(text) <= 8 {
		return heading{title: CleanTitle(text), whole: true}
	}
	if end := strings.IndexAny(text, "\t$"); p.Kind == model.BlockRow && end > 0 {
		return heading{title: CleanTitle(text[:end])}
	}
	if lead := p.Sources[0].Lead; lead != "" && scan.WordCount(lead) <= 12 {
		if lead = strings.TrimLeft(strings.TrimPrefix(lead, strings.TrimSpace(p.Text[:p.Body])), " \t"); scan.HasLetter(lead) && strings.HasPrefix(text, lead) {
			return heading{title: CleanTitle(lead)}
		}
	}
	if end := RunInEnd(text); end > 0 && p.Kind == model.BlockProse && !scan.HasVerb(lower[:end]) {
		return heading{title: CleanTitle(text[:end])}
	}
	return heading{}
}

// RunInEnd returns the length of a short phrase that a colon or dash sets off from the text after it.
func RunInEnd(text string) int {
	head := text[:min(len(text), 90)]
	end := len(head)
	for _, separator := range [...]string{": ", ":\t", " - ", "- ", "\t"} {
		if i := strings.Index(head, separator); i > 0 {
			end = min(end, i)
		}
	}
	if end == len(head) || scan.WordCount(head[:end]) > 9 || strings.Contains(head[:end], ". ") {
		return 0
	}
	return end
}

// CleanTitle removes "(Cont'd.)", footnote marks and trailing punctuation.
func CleanTitle(s string) string {
	if at := scan.Continued(lexicon.Builtin(), layout.Lower(s)); at != nil && at[1] == len(s) {
		s = s[:at[0]]
	}
	s = strings.TrimFunc(s, func(r rune) bool { return layout.IsNoteMark(r) || strings.ContainsRune(" \t:,-", r) })
	if last := scan.LastWord(s); strings.Count(last, ".") == 1 && len(last) > 4 {
		s = strings.TrimSuffix(s, ".")
	}
	return strings.ReplaceAll(s, "\t", " ")
}

func alike(a, b string) bool {
	return a == "" || b == "" || words.Similarity(words.Keywords(a, nil), words.Keywords(b, nil)) >= 0.6
}

var trailingNumber = scan.NewPattern(` (\d{1,2}(?:\.\d{1,2})+)$`)

// recoverNumber mends a continued heading whose number the converter moved to its end.
func recoverNumber(p *Paragraph) {
	if p.Kind != model.BlockRow || scan.Continued(lexicon.Builtin(), p.Lower) == nil {
		return
	}
	if m := trailingNumber.Find(p.Lower); m != nil {
		p.marker = scan.Marker{Level: model.LevelDecimal, Number: m[1]}
	}
}
