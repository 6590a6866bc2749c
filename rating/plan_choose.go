package rating

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Selects reports whether a section number and name contain every word of a query, whole and in any case.
// A section number also matches its subsections, and a word after a minus sign must be absent.
func Selects(query, section, name string) bool {
	held := words.NewSet(words.Split(name))
	lacks := func(word string) bool { return !held.Has(word) }
	section = strings.ToLower(section)
	for word := range strings.FieldsSeq(strings.ToLower(query)) {
		word, unwanted := strings.CutPrefix(word, "-")
		parts := words.Split(word)
		found := isWithin(section, strings.TrimSuffix(word, ".")) || !slices.ContainsFunc(parts, lacks)
		if found == unwanted && len(parts) > 0 {
			return false
		}
	}
	return true
}

// isWithin reports whether a section number is another, or one of its subsections.
func isWithin(section, outer string) bool {
	rest, found := strings.CutPrefix(section, outer)
	return found && (rest == "" || rest[0] == '.' || rest[0] == '(')
}

// choose returns the items that a query selects, or the one whose whole name it is.
func choose[T any](query string, items []T, nameOf func(T) (section, name string)) (found []T) {
	var exact []T
	for _, item := range items {
		if section, name := nameOf(item); words.Key(section+" "+name) == words.Key(query) {
			exact = append(exact, item)
		} else if Selects(query, section, name) {
			found = append(found, item)
		}
	}
	if len(exact) > 0 {
		return exact
	}
	return found
}

// noChoice explains a query that selects no item or several, and lists the candidates.
func noChoice[T any](what, query string, found, all []T, nameOf func(T) (section, name string)) error {
	switch {
	case len(all) == 0:
		return fmt.Errorf("the tariff has no %s to match %q", what, query)
	case len(found) == 0:
		return fmt.Errorf("no %s matches %q; the candidates are:%s", what, query, listed(all, nameOf))
	}
	return fmt.Errorf("%q matches %d %ss; add a word, or leave one out with -WORD:%s",
		query, len(found), what, listed(found, nameOf))
}

// listed puts each item on a new line.
func listed[T any](items []T, nameOf func(T) (section, name string)) string {
	var text strings.Builder
	for _, item := range items {
		section, name := nameOf(item)
		text.WriteString("\n" + strings.TrimSpace(section+" "+name))
	}
	return text.String()
}

// nameWithChoices names a plan in a list of candidates.
func nameWithChoices(p *Plan) (section, name string) {
	if len(p.variants) == 0 {
		return p.Section, p.Name
	}
	return p.Section, p.Name + " (" + labelsOf(p.variants) + ")"
}

func planName(p *Plan) (section, name string) { return p.Section, p.Name }

func rateName(r *model.Rate) (section, name string) { return r.Section, r.Name }

// Plan picks the one plan that some words select. Failing any, it looks among the prices per call.
// Words that name one of a plan's choices select that variant alone.
func (t *Tariff) Plan(query string) (*Plan, error) {
	found := t.timedPlans(query)
	if len(found) == 0 {
		found = t.perCallPlans(query)
	}
	if len(found) != 1 {
		return nil, noChoice("plan", query, found, wholePlans(t.Plans()), nameWithChoices)
	}
	if found[0].unpriced() != nil && len(found[0].variants) == 0 && t.other != nil {
		if supplied := t.other.timedPlans(query); len(supplied) == 1 {
			return supplied[0], nil
		}
	}
	return found[0], nil
}

func (t *Tariff) timedPlans(query string) []*Plan {
	found := wholePlans(choose(query, t.Plans(), planName))
	if len(found) == 1 {
		return found
	}
	// The whole name of a plan, as it is listed, may be part of another's.
	isNamed := func(p *Plan) bool { return words.Key(p.String()) == words.Key(query) }
	if i := slices.IndexFunc(found, isNamed); i >= 0 && !slices.ContainsFunc(found[i+1:], isNamed) {
		return found[i : i+1]
	}
	return found
}

func (t *Tariff) perCallPlans(query string) (found []*Plan) {
	for _, r := range choose(query, InForce(t.doc, t.options.Day), rateName) {
		if r.Kind == model.PerCall || r.Amount == "" {
			found = append(found, t.perCallPlan(r))
		}
	}
	return found
}

// added returns the prices that Overrides.Add picks.
func (t *Tariff) added() (rates []*model.Rate, err error) {
	if len(t.options.Add) == 0 {
		return nil, nil
	}
	varies := func(r *model.Rate) bool { return r.Kind == model.Usage || r.Amount.IsPercent() }
	flat := slices.DeleteFunc(InForce(t.doc, t.options.Day), varies)
	for _, query := range t.options.Add {
		found := choose(query, flat, rateName)
		if len(found) != 1 {
			return nil, noChoice("price", query, found, flat, rateName)
		}
		if found[0].Amount == "" {
			return nil, fmt.Errorf("%s is %w: %s", found[0].Name, ErrNotRateable, whyUnpriced(found[0]))
		}
		rates = append(rates, found[0])
	}
	return rates, nil
}
