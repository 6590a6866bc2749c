package symbols

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// Choice is a change of wording, which a person may mark otherwise.
type Choice struct {
	// Number counts the choices from 1, in the order of the book.
	Number  int    `json:"number"`
	Sheet   string `json:"sheet"`
	Section string `json:"section,omitempty"`
	Summary string `json:"summary"`
	// Symbol is the one placed, and Options are those that the legend allows here.
	Symbol  model.Symbol   `json:"symbol"`
	Options []model.Symbol `json:"options"`
}

// wordings returns the calls that are choices, in the order that numbers them.
func wordings(calls []*call) []*call {
	return slices.DeleteFunc(slices.Clone(calls), func(c *call) bool {
		isWording := c.meaning == model.MeansChanged || c.meaning == model.MeansText
		return !isWording || c.change.Kind != diff.Text
	})
}

// options returns the symbols that a change of wording may have.
func (m *marker) options(c *call) []model.Symbol {
	if len(m.Draft.Legend) == 0 && m.Draft.PrescribedSymbol(c.meaning) == "" {
		return with([]model.Symbol{"C", "T"}, c.symbol)
	}
	return with(symbolsMeaning(m.Draft, model.MeansChanged, model.MeansText), c.symbol)
}

// override gives the drafter's decisions to their calls.
func (m *marker) override(calls []*call, overrides map[int]model.Symbol) error {
	open := wordings(calls)
	for _, number := range slices.Sorted(maps.Keys(overrides)) {
		switch {
		case len(open) == 0:
			return fmt.Errorf("there is no wording change %d: the draft changes no wording", number)
		case number < 1 || number > len(open):
			return fmt.Errorf("there is no wording change %d: they are numbered from 1 to %d", number, len(open))
		}
		c := open[number-1]
		symbol := model.Symbol(strings.ToUpper(string(overrides[number])))
		options := m.options(c)
		isHerOwn := m.isMarked(c, symbol)
		if !slices.Contains(options, symbol) && !isHerOwn {
			allowed := strings.ReplaceAll(round.spell(options), ")(", ") or (")
			return fmt.Errorf("wording change %d cannot be marked (%s): use %s", number, symbol, allowed)
		}
		c.symbol, c.decided = symbol, true
	}
	return nil
}

// isMarked reports whether the draft already gives a change a symbol that is fair to it.
func (m *marker) isMarked(c *call, symbol model.Symbol) bool {
	isBeside := func(mark model.Mark) bool { return mark.Symbol == symbol && c.reach.holds(mark.At) }
	return isFair(m.Draft.MeaningOf(symbol), c) && slices.ContainsFunc(m.Draft.Marks, isBeside)
}

func (m *marker) choices(calls []*call) (choices []Choice) {
	for i, c := range wordings(calls) {
		choices = append(choices, Choice{
			Number: i + 1, Sheet: c.sheet.Label.Name(), Section: c.change.Section, Summary: c.change.Summary,
			Symbol: c.symbol, Options: m.options(c),
		})
	}
	return choices
}
