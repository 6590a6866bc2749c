package symbols

import (
	"regexp"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// Redline is what a filing's own struck and inserted text says of the revision before it.
type Redline struct {
	// options has that revision as Previous.
	options engine.Options
	// all has every change, any of which can explain a symbol, and certain those that surely need one.
	all, certain *diff.Result
}

// RedlineOf returns nil for a filing that shows no changes, or that has a previous filing to go by.
func RedlineOf(filing *model.Filing, options engine.Options) *Redline {
	if options.Previous != nil || filing.Original == nil {
		return nil
	}
	marked := *filing
	marked.Original = ownCopy(filing.Original)
	comparison, err := diff.Redlined(&marked, diff.Options{})
	if err != nil {
		return nil
	}
	for _, pair := range comparison.Pairs {
		// Drafters seldom mark up the label, but a sheet that shows changes shows them against the revision before.
		if pair.Changed && pair.Old != nil && pair.New != nil && engine.SameIssue(pair.Old, pair.New) {
			pair.Old.Revision = revisionBefore(pair.New.Revision)
		}
	}
	options.Previous = marked.Original
	certain := *comparison
	certain.Changes = certainChanges(filing, comparison.Changes)
	return &Redline{options: options, all: comparison, certain: &certain}
}

var symbolInText = regexp.MustCompile(`\[[A-Z]\]`)

// certainChanges leaves out the changes of wording that a redline gives too little evidence to fault.
func certainChanges(filing *model.Filing, changes []diff.Change) []diff.Change {
	// A symbol in the run of the text, as pipelines set it, covers an unstated amount of what follows.
	hasSymbol := func(b model.Block) bool { return symbolInText.MatchString(b.Text) }
	marksInText := slices.ContainsFunc(filing.Tariff().Blocks, hasSymbol)
	return slices.DeleteFunc(slices.Clone(changes), func(c diff.Change) bool {
		// On a printed page, underlining with no struck text may be only emphasis.
		onlyUnderlined := filing.Format == model.FormatPDF && !strikesNear(filing, c.At)
		return c.Kind != diff.Rate && (marksInText || onlyUnderlined && c.Kind != diff.Removed)
	})
}

// strikesNear reports whether any text is struck on a line or next to it.
func strikesNear(filing *model.Filing, at model.Position) bool {
	return slices.ContainsFunc(filing.Tariff().Struck, func(s model.StruckText) bool {
		return s.At.Page == at.Page && s.At.Line >= at.Line-1 && s.At.Line <= at.Line+1
	})
}

// ownCopy returns a filing whose sheets can be relabelled.
func ownCopy(filing *model.Filing) *model.Filing {
	own := *filing
	own.Documents = slices.Clone(own.Documents)
	for i := range own.Documents {
		own.Documents[i].Sheets = slices.Clone(own.Documents[i].Sheets)
	}
	return &own
}

// revisionBefore is unknown for an original sheet, and the original for a sheet whose own is unknown.
func revisionBefore(revision model.Revision) model.Revision {
	if revision.IsZero() {
		return model.Rev(0)
	}
	return model.Rev(revision.Int() - 1)
}

// evidenceFor returns the comparison that a rule may go by, or nil if the redline tells it too little.
func (r *Redline) evidenceFor(rule *engine.Rule) *diff.Result {
	if r == nil {
		return nil
	}
	// Many redlines strike old wording, but put a new price in with no trace of the old.
	isRate := func(c *diff.Change) bool { return c.Kind == diff.Rate }
	switch {
	case rule.Name == SymbolMissing.Name, rule.Name == SymbolWrong.Name:
		return r.certain
	case rule.Name == SymbolStale.Name && r.all.Count(isRate) > 0:
		return r.all
	}
	return nil
}

// PassFor returns the pass that a rule runs in: one with the redline for its previous filing, or else the usual one.
func (r *Redline) PassFor(rule *engine.Rule, usual *engine.Pass) *engine.Pass {
	comparison := r.evidenceFor(rule)
	if comparison == nil {
		return usual
	}
	p := engine.NewPass(usual.Filing, usual.Doc, &r.options, usual.Record)
	p.Comparison = comparison
	p.Inferred = usual.Filing.Format == model.FormatPDF
	return p
}
