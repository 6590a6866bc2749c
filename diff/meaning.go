package diff

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// operative words change what a clause does, however small the edit.
var operative = words.Of(`not no never may must shall will only unless except all any or and
	before after greater less lesser`)

// meaningOf tells a changed rule from a change of wording alone: spelling, punctuation or a section number.
func meaningOf(edits []edit) model.Meaning {
	if slices.ContainsFunc(edits, edit.changesSense) {
		return model.MeansChanged
	}
	return model.MeansText
}

func (e edit) changesSense() bool {
	before, after := words.Split(textOf(e.old)), words.Split(textOf(e.new))
	oneWord := len(before) == 1 && len(after) == 1
	if slices.Equal(before, after) || oneWord && isRespelling(before[0], after[0]) {
		return false
	}
	touched := slices.Concat(before, after)
	return operative.HasAny(touched) || len(words.Keywords(strings.Join(touched, " "), nil)) > 0
}

// isRespelling reports whether two words start alike and differ in a letter or two, or are both section numbers.
func isRespelling(a, b string) bool {
	const leastHead, mostChanged = 2, 2
	if isFigure(a) || isFigure(b) {
		return strings.Count(a, ".") > 1 && strings.Count(b, ".") > 1
	}
	// Two letters are all that tell interstate from intrastate.
	if operative.Has(a) || operative.Has(b) || strings.HasPrefix(a, "int") {
		return false
	}
	head, tail := sharedEnds(a, b)
	return head >= leastHead && max(len(a), len(b))-head-tail <= mostChanged
}

// sharedEnds counts the bytes with which two words both begin, and those of the rest with which both end.
func sharedEnds(a, b string) (head, tail int) {
	shorter := min(len(a), len(b))
	for head < shorter && a[head] == b[head] {
		head++
	}
	for head+tail < shorter && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head, tail
}

var usualSymbols = map[model.Meaning]model.Symbol{
	model.MeansIncrease: "I", model.MeansReduction: "R", model.MeansNew: "N", model.MeansDiscontinued: "D",
	model.MeansChanged: "C", model.MeansText: "T", model.MeansMoved: "M",
}

// symbolFor returns the legend's symbol for a meaning. A short legend covers the rest with its symbol for a change,
// unless the letters are prescribed.
func symbolFor(doc *model.Document, meaning model.Meaning) model.Symbol {
	for _, wanted := range [...]model.Meaning{meaning, model.MeansChanged, model.MeansText} {
		for _, entry := range doc.Legend {
			if entry.Meaning == wanted {
				return entry.Symbol
			}
		}
		if prescribed := doc.PrescribedSymbol(meaning); prescribed != "" {
			return prescribed
		}
	}
	return usualSymbols[meaning]
}

// isClipped reports whether two priced rows have one label, which a narrow cell cuts off at different letters.
func isClipped(a, b *unit) bool {
	const shortestClipped, longestEnding = 24, 2
	short, _, _ := strings.Cut(a.first().Text, "\t")
	long, _, _ := strings.Cut(b.first().Text, "\t")
	if len(short) > len(long) {
		short, long = long, short
	}
	rest, isPrefix := strings.CutPrefix(long, short)
	if !isPrefix || !a.isPricedRow() || len(short) < shortestClipped {
		return false
	}
	cutInWord := len(rest) > longestEnding && rest[0] >= 'a'
	cutInBrackets := strings.Count(long, "(") > strings.Count(long, ")")
	return cutInWord || cutInBrackets
}

// IsCredit reports whether the new price is paid to the customer. In practice a changed credit is marked either way.
func (c *Change) IsCredit() bool {
	if c.NewRate == nil {
		return false
	}
	path := c.NewRate.Path()
	name := strings.ToLower(strings.Join(slices.Concat(path.Row, path.Column), " "))
	return c.NewRate.Value().IsNegative() || strings.Contains(name, "credit") || strings.Contains(name, "discount")
}

var sheetMention = regexp.MustCompile(`(?i)\b(page|sheet|leaf)s?( nos?\.?)? \d`)

// IsMoveNote reports whether a change is only to the note that says where moved text went or came from. Such a note
// comes and goes with the symbol, and takes none of its own.
func (c *Change) IsMoveNote(old, revised *model.Document) bool {
	doc, at, text := revised, c.At, c.New
	if c.Kind == Removed {
		doc, at, text = old, c.OldAt, c.Old
	}
	if c.IsPrice() || c.Kind == Moved || text == "" {
		return false
	}
	for line := range strings.Lines(text) {
		if !sheetMention.MatchString(line) {
			return false
		}
	}
	sheet := doc.SheetAt(at)
	return slices.ContainsFunc(doc.Marks, func(m model.Mark) bool {
		return doc.MeaningOf(m.Symbol) == model.MeansMoved && doc.SheetAt(m.At) == sheet
	})
}
