package prices

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// RateConflict is the rule rate-conflict.
var RateConflict = engine.Rule{
	Name: "rate-conflict", Severity: engine.Warning,
	Summary: "One thing priced two ways at the same time",
	Doc: `Two prices have the same headings, label, column, unit and date, but different amounts; or the returned-check
charge is stated twice with different amounts. Only tariffs with one outline are compared, since in a book of
schedules the same name often stands for different services.`,
	Example: engine.NewExample(`
4.1 Calling Features, per month
Call Waiting   $4.50
Caller ID      $7.25
Call Return    $3.00
Issued: March 2, 2026   Effective: April 1, 2026`, "Call Return ", "Call Waiting"),
	Run: inPass(func(p *pass) {
		if !p.needPrices() || !p.NeedOutline() {
			return
		}
		seen := map[string]*model.Rate{}
		var found []engine.Finding
		named := 0
		for i := range p.Doc.Rates {
			r := &p.Doc.Rates[i]
			key := conflictKey(p.Doc, r)
			if key == "" {
				continue
			}
			named++
			switch first := seen[key]; {
			case first == nil:
				seen[key] = r
			case pricesConflict(first, r):
				f := p.Finding(r.At, "%s is %s here and %s elsewhere", r.Name, r.Price(), first.Price())
				found = append(found, f.WithFix("Keep one price, or say when each applies.").
					SeeAlso(p.Place(first.At), "the other price"))
			}
		}
		// Many conflicts mean that a table lost the labels which told its rows apart.
		if len(found) > 2 && len(found)*12 > len(p.Doc.Rates) {
			p.Skip("many prices could not be told apart by name")
			return
		}
		p.Examined("a name to compare was read for", named, len(p.Doc.Rates), "price")
		p.Report(found...)
	}),
}

// pricesConflict reports whether two prices of one thing differ.
// One line, or one section on returned checks, may give several.
func pricesConflict(a, b *model.Rate) bool {
	graded := b.Purpose == model.ForReturnedCheck && a.SectionID == b.SectionID
	return a.At.Compare(b.At) != 0 && !a.Value().Equal(b.Value()) && !graded
}

// conflictKey is equal for prices of the same thing, and empty where the name is too slight to say.
func conflictKey(doc *model.Document, r *model.Rate) string {
	scope := fmt.Sprint(r.Bound, r.Effective, r.Qualifiers, r.Amount.IsPercent(), r.Undenominated)
	switch {
	case r.Amount == "":
		return ""
	case r.Purpose == model.ForReturnedCheck:
		return scope
	case r.InProse || len(r.Path().Row) == 0:
		return ""
	}
	if mayBeConditional(doc, r) {
		scope += fmt.Sprint(r.SectionID)
	}
	return fmt.Sprint(scope, r.Kind, r.Unit, r.Key(), strings.Join(r.Footnotes, ""), r.AfterText)
}

// mayBeConditional reports whether an item or caption may set a condition that the price's name does not show.
func mayBeConditional(doc *model.Document, r *model.Rate) bool {
	s := doc.Section(r.SectionID)
	if s == nil {
		return r.AfterText != 0
	}
	return s.Title == "" || s.Level == model.LevelItem && s.At.Compare(r.At) != 0
}
