package diff

import (
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/model"
)

// token is a word with the space or tab after it.
type token struct {
	text, key string
	block     *model.Block
	start     int
}

// word is the token without its space.
func (t token) word() string { return strings.TrimRight(t.text, " \t") }

func (t token) at() model.Position {
	// A hyphenated word can end in the next block.
	return t.block.Locate(t.start, min(t.start+len(t.word()), len(t.block.Text)))
}

// prints reports whether the token is some or all of a price.
func (t token) prints(r *model.Rate) bool {
	x := r.At.Excerpt
	return x.Text == t.block.Text && t.start < x.End && x.Start < t.start+len(t.text)
}

func textOf(tokens []token) string {
	var text strings.Builder
	for _, t := range tokens {
		text.WriteString(t.text)
	}
	return text.String()
}

// tokensOf cuts units into words. A word that a line or page break hyphenated is one token.
func tokensOf(units []*unit) (tokens []token) {
	for _, u := range units {
		for _, b := range u.blocks {
			if n := len(tokens); n > 0 && !strings.HasSuffix(tokens[n-1].text, "-") {
				tokens[n-1].text += " "
			}
			tokens = appendTokens(tokens, b, u.ignore)
		}
	}
	for i := range tokens {
		tokens[i].key = keyFor(tokens[i].text, units[0].ignore)
	}
	return tokens
}

func appendTokens(tokens []token, b *model.Block, ignore []Substitution) []token {
	for start := 0; start < len(b.Text); {
		end := start + nameAt(b.Text[start:], ignore)
		if i := strings.IndexAny(b.Text[end:], " \t"); i >= 0 {
			end += i + 1
		} else {
			end = len(b.Text)
		}
		if n := len(tokens); n > 0 && joinsNext(tokens[n-1].text, start == 0) {
			tokens[n-1].text += b.Text[start:end]
		} else {
			tokens = append(tokens, token{text: b.Text[start:end], block: b, start: start})
		}
		start = end
	}
	return tokens
}

// joinsNext reports whether a token is half a word: a lone dollar sign, or a word broken at a hyphen.
func joinsNext(text string, atBlockStart bool) bool {
	if text == "$ " || text == "$\t" {
		return true
	}
	word, spaced := strings.CutSuffix(text, " ")
	stem, hyphenated := strings.CutSuffix(word, "-")
	if !hyphenated || stem == "" {
		return false
	}
	return unicode.IsLetter(rune(stem[len(stem)-1])) && (atBlockStart || spaced)
}

// nameAt returns the length of a name to be ignored at the start of s, so that a name of several words is one token.
func nameAt(s string, ignore []Substitution) (length int) {
	for _, sub := range ignore {
		for _, name := range [...]string{sub.Old, sub.New} {
			if len(name) > length && len(s) >= len(name) && strings.EqualFold(s[:len(name)], name) {
				length = len(name)
			}
		}
	}
	return length
}

// keyFor reduces text to what counts: no spacing, no hyphens within words, one kind of quote.
func keyFor(text string, ignore []Substitution) string {
	var key strings.Builder
	key.Grow(len(text))
	afterLetter := false
	for i := 0; i < len(text); i++ {
		if n := nameAt(text[i:], ignore); n > 0 && !afterLetter {
			key.WriteString(canonical(text[i:i+n], ignore))
			i += n - 1
			continue
		}
		switch c := text[i]; {
		case c == ' ' || c == '\t':
			afterLetter = false
		case c == '-' && afterLetter:
		case c == '\'':
			key.WriteByte('"')
		default:
			key.WriteByte(c)
			afterLetter = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'
		}
	}
	return key.String()
}

// canonical returns the one spelling for both names of a substitution.
func canonical(name string, ignore []Substitution) string {
	for _, sub := range ignore {
		if strings.EqualFold(name, sub.Old) || strings.EqualFold(name, sub.New) {
			return strings.ToLower(strings.ReplaceAll(sub.New, " ", ""))
		}
	}
	return name
}
