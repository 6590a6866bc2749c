package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	sectionNouns   = lexicon.Means("prose.section")
	paragraphNouns = lexicon.Means("prose.paragraph")

	// leadIns can introduce a number with no noun: "as set forth in 2.6.1".
	leadIns = words.Of(`in under see per to of by with`)
	joiners = words.Of(`and or through thru and/or`)

	citedNumber = scan.NewPattern(
		`^(?:[a-z]?\d{1,3}(?:\.\d{1,3})*(?:[a-z]\b)?|[ivx]{2,6}\b|[a-z]\b|\([a-z0-9]{1,4}\))` +
			`(?:\.(?:\d{1,2}|[a-z]|[ivx]{2,4})\b|\.? ?\((?:\d{1,2}|[a-z]|[ivx]{2,4})\)| [b-z]\.(?:\d{1,2}\b)?| a\.)*`)
)

// citation is a reference that has been read, and not yet looked up.
type citation struct {
	model.Reference
	// path is the parts of the number cited.
	path  []string
	reach reach
}

// mention is a number in a paragraph, with the words that introduce it.
type mention struct {
	// lead is where its noun starts, and equals start if it has none.
	lead, start, end int
	// division is the noun of "Rule 7".
	division string
	// inParagraphs is set after a noun such as "paragraph".
	inParagraphs bool
	// listed is set on a number that follows another reference, after a comma or "and".
	listed bool
}

// readCitations finds the cross-references of a paragraph. nouns are those of the divisions that the tariff has.
func readCitations(lex *lexicon.Lexicon, p *outline.Paragraph, nouns map[string]bool) (found []citation) {
	const longestTitle = 60
	s := p.Lower
	var last mention
	for i := p.Body; i < len(s); i += len(scan.FirstWord(s[i:])) + 1 {
		if !mayBeNumber(s[i:]) || i < last.end {
			continue
		}
		m, ok := mentionAt(lex, s, i, last, nouns)
		if !ok {
			continue
		}
		c, ok := m.cite(lex, p)
		if !ok {
			continue
		}
		// The words just after an earlier reference are its title, and not this one's subject.
		if gap := m.lead - last.end; last.end > 0 && gap < len(c.Subject) && gap < longestTitle && !m.listed {
			c.Subject = ""
		}
		found, last = append(found, c), m
	}
	return found
}

// mayBeNumber is a quick test that spares most words the lexicon.
func mayBeNumber(s string) bool {
	if len(s) == 1 || !scan.IsLetter(s[0]) || !scan.IsLetter(s[1]) {
		return true
	}
	for i := range len(s) {
		if c := s[i]; c != 'i' && c != 'v' && c != 'x' {
			return !scan.IsLetter(c)
		}
	}
	return true
}

// mentionAt reads the number at start, if the words before it introduce one.
func mentionAt(lex *lexicon.Lexicon, s string, start int, last mention, nouns map[string]bool) (mention, bool) {
	const longestNumber = 48
	m := mention{lead: start, start: start}
	word, wordStart := wordBefore(s, start)
	if word == "no." {
		word, wordStart = wordBefore(s, wordStart)
	}
	isNoun := !strings.ContainsAny(word, ",;:") && (!strings.HasSuffix(word, ".") || scan.IsCitingNoun(lex, word))
	switch {
	case isNoun && lex.Is(sectionNouns, word):
		m.lead = wordStart
	case isNoun && lex.Is(paragraphNouns, word):
		m.lead, m.inParagraphs = wordStart, true
	case nouns[word]:
		m.lead, m.division = wordStart, word
	case !isDotted(scan.FirstWord(s[start:])):
		return m, false
	case last.end > 0 && joinsList(s[last.end:start]):
		m.listed, m.division = true, last.division
	case !leadIns.Has(word):
		return m, false
	}
	match := citedNumber.Index(s[start:min(len(s), start+longestNumber)])
	if match == nil {
		return m, false
	}
	m.end = start + match[1]
	return m, !goesOn(s[m.end:])
}

// wordBefore returns the word that ends just before an offset, without an opening bracket.
func wordBefore(s string, offset int) (word string, start int) {
	end := max(0, offset-1)
	word = strings.TrimLeft(scan.LastWord(s[:end]), "(")
	return word, end - len(word)
}

// isDotted reports whether a word starts like 2.1 or A2.1.
func isDotted(word string) bool {
	if word != "" && scan.IsLetter(word[0]) {
		word = word[1:]
	}
	return word != "" && scan.IsDigit(word[0]) && strings.Contains(word, ".")
}

func joinsList(between string) bool {
	word := strings.Trim(between, " .,")
	return word == "" && strings.Contains(between, ",") || joiners.Has(word)
}

// goesOn reports whether what follows a number makes it part of something else: 16-108, 1.5% or 5:054.
func goesOn(after string) bool {
	if after == "" {
		return false
	}
	joined := len(after) > 1 && strings.IndexByte("-/.:'", after[0]) >= 0 && scan.IsAlnum(after[1])
	return joined || scan.IsAlnum(after[0]) || after[0] == '%'
}

// cite makes a citation of the number, unless it is a quantity, an article or another document's.
func (m mention) cite(lex *lexicon.Lexicon, p *outline.Paragraph) (citation, bool) {
	number := p.Lower[m.start:m.end]
	sentence := sentenceStart(p, m.start)
	r := reachOf(lex, p.Lower[min(sentence, m.lead):m.lead], p.Lower[m.end:])
	if r == foreign {
		return citation{}, false
	}
	mayBeQuantity := m.lead == m.start && !m.listed && strings.Count(number, ".") < 2 && scan.IsDigit(number[0])
	mayBeArticle := p.Text[m.start:m.end] == "a" && !strings.HasPrefix(p.Lower[m.end:], ".")
	if (mayBeQuantity || mayBeArticle) && !r.isInward() {
		return citation{}, false
	}
	target := strings.TrimSuffix(p.Text[m.start:m.end], ".")
	c := citation{path: path(m.division, target), reach: r}
	c.Reference = model.Reference{
		Target:   target,
		Relative: m.isRelative(number),
		From:     p.Section,
		Subject:  p.Text[min(sentence, m.lead):m.lead],
		At:       p.Locate(m.lead, m.end),
	}
	if m.division != "" {
		c.Target = strings.ToUpper(m.division[:1]) + m.division[1:] + " " + target
	}
	if r == unsaid && m.followsName(lex, p) {
		c.reach = unknown
	}
	return c, true
}

// followsName reports whether a name stands right before the noun, as in "Commission Rule 5".
func (m mention) followsName(lex *lexicon.Lexicon, p *outline.Paragraph) bool {
	word, start := wordBefore(p.Lower, m.lead)
	if word == "" || start < p.Body || !scan.IsUpper(p.Text[start]) || strings.HasSuffix(word, ".") {
		return false
	}
	return !scan.Cites(lex, word) && len(words.Keywords(word, nil)) > 0
}

// isRelative reports whether the number is counted within the citing section, as in "paragraph B".
func (m mention) isRelative(number string) bool {
	if m.division != "" || hasPrefix(number) {
		return false
	}
	return !scan.IsDigit(number[0]) || m.inParagraphs && !strings.Contains(number, ".")
}

func sentenceStart(p *outline.Paragraph, offset int) int {
	const longestSentence = 1000
	from := max(p.Body, offset-longestSentence)
	sentences := scan.Sentences(p.Lower[from : offset+1])
	return from + sentences[len(sentences)-1][0]
}
