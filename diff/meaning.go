package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// operative words change what a clause does, however small the edit.
var operative = words.Of(`not no never may must shall will only unless except all any or and before after greater less lesser`)

// meaningOf tells a changed rule from a change of wording alone: spelling, punctuation or a section number.
func meaningOf(edits []edit) model.Meaning {
	for _, e := range edits {
		before, after := words.Split(textOf(e.old)), words.Split(textOf(e.new))
		if slices.Equal(before, after) || len(before) == 1 && len(after) == 1 && isRespelling(before[0], after[0]) {
			continue
		}
		if len(words.Keywords(strings.Join(slices.Concat(before, after), " "), nil)) > 0 || operative.HasAny(before) || operative.HasAny(after) {
			return model.MeansChanged
		}
	}
	return model.MeansText
}

func isRespelling(a, b string) bool {
	if a[0] <= '9' || b[0] <= '9' {
		return strings.Count(a, ".") > 1 && strings.Count(b, ".") > 1
	}
	head, tail := 0, 0
	for head < min(len(a), len(b)) && a[head] == b[head] {
		head++
	}
	for tail < min(len(a), len(b))-head && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	return head > 1 && max(len(a), len(b))-head-tail <= 2 && !operative.Has(a) && !operative.Has(b) && !strings.HasPrefix(a, "int")
}

var usualSymbols = map[model.Meaning]model.Symbol{
	model.MeansIncrease: "I", model.MeansReduction: "R", model.MeansNew: "N", model.MeansDiscontinued: "D",
	model.MeansChanged: "C", model.MeansText: "T", model.MeansMoved: "M",
}

// symbolFor returns the legend's symbol for a meaning. A short legend covers the rest with its symbol for a change.
func symbolFor(doc *model.Document, meaning model.Meaning) model.Symbol {
	for _, wanted := range [...]model.Meaning{meaning, model.MeansChanged, model.MeansText} {
		if i := slices.IndexFunc(doc.Legend, func(e model.LegendEntry) bool { return e.Meaning == wanted }); i >= 0 {
			return doc.Legend[i].Symbol
		}
	}
	return usualSymbols[meaning]
}

// isClipped reports whether two priced rows have one label, which a narrow cell cuts off at different letters.
func isClipped(a, b *unit) bool {
	short, _, _ := strings.Cut(a.first().Text, "\t")
	long, _, _ := strings.Cut(b.first().Text, "\t")
	if len(short) > len(long) {
		short, long = long, short
	}
	rest, isPrefix := strings.CutPrefix(long, short)
	const shortestClipped = 24
	if !isPrefix || len(a.rates) == 0 || a.first().Kind != model.BlockRow || len(short) < shortestClipped {
		return false
	}
	return len(rest) > 2 && rest[0] >= 'a' || strings.Count(long, "(") > strings.Count(long, ")")
}

// isRewrappedRow reports whether one side is the other's row with a cell wrapped, which puts the label's last words after its figures.
func isRewrappedRow(old, revised []*unit) bool {
	parted := func(units []*unit) (label, figures string) {
		for _, t := range tokensOf(units) {
			if strings.ContainsAny(t.key, "0123456789") {
				figures += t.key + " "
			} else {
				label += t.key
			}
		}
		return label, figures
	}
	if len(old) == len(revised) || !strings.Contains(old[0].first().Text, "\t") {
		return false
	}
	oldLabel, oldFigures := parted(old)
	newLabel, newFigures := parted(revised)
	return oldLabel == newLabel && oldFigures == newFigures
}
