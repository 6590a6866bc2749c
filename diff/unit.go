package diff

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// unit is a paragraph or row to compare. One that a page break cut in two is whole again here.
type unit struct {
	doc    *model.Document
	blocks []*model.Block
	sheet  *model.Sheet
	role   role
	// section is the number of the section that the unit is in, and marker the number printed at its start.
	section, marker string
	// key is equal for units whose text differs only in ways that are not changes.
	key   string
	rates []*model.Rate
	// partners holds, for each rate, the same price on the other side.
	partners []*model.Rate

	ignore   []Substitution
	keywords words.Set
}

func (u *unit) first() *model.Block { return u.blocks[0] }

// words returns the unit's keywords without its amounts, so that a row is known by its label.
func (u *unit) words() words.Set {
	if u.keywords == nil {
		var list []string
		for _, b := range u.blocks {
			list = append(list, words.Split(b.Text[b.Body:])...)
		}
		u.keywords = words.NewSet(slices.DeleteFunc(append(list, ""), func(w string) bool {
			return w == "" || slices.ContainsFunc(u.rates, func(r *model.Rate) bool { return strings.Trim(string(r.Amount), "-.%") == w })
		}))
	}
	return u.keywords
}

// token is a word with the space or tab after it.
type token struct {
	text, key string
	block     *model.Block
	start     int
}

func (t token) at() model.Position {
	// A hyphenated word can end in the next block.
	return t.block.Locate(t.start, min(t.start+len(strings.TrimRight(t.text, " \t")), len(t.block.Text)))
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
	stem, hyphenated := strings.CutSuffix(strings.TrimSuffix(text, " "), "-")
	return text == "$ " || hyphenated && stem != "" && unicode.IsLetter(rune(stem[len(stem)-1])) && (atBlockStart || strings.HasSuffix(text, " "))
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
			afterLetter = c|0x20 >= 'a' && c|0x20 <= 'z'
		}
	}
	return key.String()
}

func canonical(name string, ignore []Substitution) string {
	for _, sub := range ignore {
		if strings.EqualFold(name, sub.Old) || strings.EqualFold(name, sub.New) {
			return strings.ToLower(strings.ReplaceAll(sub.New, " ", ""))
		}
	}
	return name
}

// unitsOf lists what is to be compared of a document, within some sheets if any are given.
func (c *comparison) unitsOf(doc *model.Document, scope map[*model.Sheet]bool) (units []*unit) {
	running := words.NewSet(slices.Concat(c.old.Running, c.new.Running))
	rates := doc.Rates
	var open *unit
	for i := range doc.Blocks {
		b := &doc.Blocks[i]
		n := 0
		for n < len(rates) && (i+1 == len(doc.Blocks) || rates[n].At.Compare(doc.Blocks[i+1].At) < 0) {
			n++
		}
		own := rates[:n]
		rates = rates[n:]
		sheet := doc.SheetAt(b.At)
		if scope != nil && !scope[sheet] {
			continue
		}
		part := content
		isRunning := len(own) == 0 && len(b.Text) < 100 && running.Has(words.Key(b.Text))
		switch {
		case isCheckRow(doc, b):
			part = listed
		case b.Kind == model.BlockRepeat, isRunning:
			part = repeated
		}
		u := open
		if part != content || open == nil || !continues(open, b, sheet) {
			u = &unit{
				doc: doc, sheet: sheet, section: doc.SectionNumber(b.Section), ignore: c.options.Ignore, role: part,
				marker: strings.TrimRight(b.Text[:b.Body], " \t.-:"),
			}
			units = append(units, u)
		}
		if part == content {
			open = u
		}
		u.blocks, u.key = append(u.blocks, b), u.key+keyFor(b.Text[b.Body:], c.options.Ignore)
		for j := range own {
			u.rates, u.partners = append(u.rates, &own[j]), append(u.partners, nil)
		}
	}
	return units
}

// continues reports whether a block is the rest of a sentence that the previous page left unfinished.
func continues(u *unit, b *model.Block, sheet *model.Sheet) bool {
	last := u.blocks[len(u.blocks)-1]
	turned := last.At.Page != b.At.Page || u.doc.SheetAt(last.At) != sheet
	return turned && last.Kind == model.BlockProse && b.Body == 0 && last.Section == b.Section && !strings.Contains(b.Text, "\t") &&
		!strings.ContainsAny(last.Text[len(last.Text)-1:], `.:;?!)"`)
}
