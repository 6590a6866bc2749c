package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	nouns = words.Of(`section sections subsection subsections sub-section paragraph paragraphs subparagraph sec.`)
	// leadIns can introduce a number with no noun: "as set forth in 2.6.1".
	leadIns = words.Of(`in under see per to of by with`)
	joiners = words.Of(`and or through thru and/or`)

	cited = scan.NewPattern(`^(?:\d{1,3}(?:\.\d{1,3})*(?:[a-z]\b)?|[a-z]\b|\([a-z0-9]{1,4}\))(?:\.(?:\d{1,2}|[a-z]|[ivx]{2,4})\b|\.? ?\((?:\d{1,2}|[a-z]|[ivx]{2,4})\)| [b-z]\.(?:\d{1,2}\b)?| a\.)*`)
	// elsewhere marks a citation of a statute, a regulation or another tariff.
	elsewhereAfter  = scan.NewPattern(`^[.,]? ?(?:\([^)]{3,40}\) )?(?:(?:and|or|through|,) ?[\d.()a-z]+ )*(?:(?:of|in) (?:the |its |our |that |such )?(?:[a-z0-9.'&"-]+,? ){0,7}?(?:act|code|statutes?|laws?|rules|regulations|agreement|contract|order|constitution|guidelines|manual|standards?|ordinance|title|chapter|part|f\.?c\.?c\.?|federal|interstate|no\.|rider|schedule|form)(?:\W|$)|[a-z. ]{0,20}(?:code|statutes|stats|c\.?f\.?r|u\.?s\.?c)\b|et\.? seq)`)
	elsewhereBefore = scan.NewPattern(`(?:c\.?f\.?r|u\.?s\.?c|code|act|statutes?|stats?|laws?|rules?|no\.? ?\d+|(?:title|chapter|part|article|schedule|rider) [\w-]+|[a-z]\.r\.s|a\.a\.c|nycrr|idapa|§)[.,]* $`)
	pointsInward    = scan.NewPattern(`^[.,]? ?(?:above|below|preceding|following|herein|hereof|(?:of|in) (?:this|these))\b`)
)

// references finds the cross-references of a paragraph.
func (r *resolver) references(p *outline.Paragraph) (found []model.Reference) {
	s := p.Lower
	previous, listEnd := "", -1
	for i := p.Body; i < len(s); {
		word := scan.FirstWord(s[i:])
		noun := nouns.Has(previous)
		listed := listEnd >= 0 && (i-listEnd <= 2 && s[listEnd] == ',' || joiners.Has(previous) && i-listEnd <= len(previous)+4)
		if word != "" && (noun || scan.IsDigit(word[0]) && strings.Contains(word, ".") && (listed || leadIns.Has(previous))) {
			if ref, end := r.reference(p, i, previous, listed); end > 0 {
				found, listEnd = append(found, ref), end
			}
		}
		previous, i = strings.TrimLeft(word, "("), i+len(word)+1
	}
	return found
}

// reference reads the number at start, and returns its end, or 0 if it cites nothing in this tariff.
func (r *resolver) reference(p *outline.Paragraph, start int, previous string, listed bool) (model.Reference, int) {
	s := p.Lower
	m := cited.Index(s[start:min(len(s), start+48)])
	if m == nil {
		return model.Reference{}, 0
	}
	end := start + m[1]
	after := s[end:min(len(s), end+120)]
	inward := pointsInward.Match(after)
	relative := !scan.IsDigit(s[start]) || strings.Contains(previous, "paragraph") && !strings.Contains(s[start:end], ".")
	lead := start
	if nouns.Has(previous) {
		lead -= len(previous) + 1
	}
	switch {
	case len(after) > 1 && (scan.IsAlnum(after[0]) || strings.IndexByte("-%/.:'", after[0]) >= 0 && (scan.IsAlnum(after[1]) || after[0] == '%')):
		return model.Reference{}, 0
	case lead == start && !listed && !inward && strings.Count(s[start:end], ".") < 2:
		return model.Reference{}, 0
	case s[start:end] == "a" && !inward && !strings.HasPrefix(after, "."):
		return model.Reference{}, 0
	case !inward && elsewhereAfter.Match(after), elsewhereBefore.Match(s[max(0, lead-32):lead]):
		return model.Reference{}, 0
	}
	ref := model.Reference{Target: strings.TrimSuffix(p.Text[start:end], "."), Relative: relative, From: p.Section, At: p.Locate(lead, end)}
	for _, sentence := range scan.Sentences(s) {
		if sentence[0] <= start && start < sentence[1] {
			ref.Subject = p.Text[min(max(sentence[0], p.Body), lead):lead]
		}
	}
	if !r.resolve(&ref, inward) {
		return model.Reference{}, 0
	}
	return ref, min(end, len(s)-1)
}
