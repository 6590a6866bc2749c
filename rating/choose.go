package rating

import (
	"errors"
	"fmt"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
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
	var text strings.Builder
	switch {
	case len(all) == 0:
		return fmt.Errorf("the tariff has no %s to match %q", what, query)
	case len(found) == 0:
		fmt.Fprintf(&text, "no %s matches %q; the candidates are:", what, query)
		found = all
	default:
		fmt.Fprintf(&text, "%q matches %d %ss; add a word, or leave one out with -WORD:", query, len(found), what)
	}
	for _, item := range found {
		section, name := nameOf(item)
		text.WriteString("\n" + strings.TrimSpace(section+" "+name))
	}
	return errors.New(text.String())
}

func planName(p *Plan) (section, name string) { return p.Section, p.Name }

func rateName(r *model.Rate) (section, name string) { return r.Section, r.Name }

// Plan picks the one plan that some words select. Failing any, it looks among the prices per call.
func (t *Tariff) Plan(query string) (*Plan, error) {
	found := choose(query, t.Plans(), planName)
	if len(found) == 0 {
		for _, r := range choose(query, InForce(t.doc, t.options.Day), rateName) {
			if r.Kind == model.PerCall || r.Amount == "" {
				plan := &Plan{
					Section: r.Section, Name: r.Name, Timing: Timing{Initial: 1, Increment: 1},
					tariff: t, prices: []price{{Rate: r}},
				}
				plan.around, found = t.scopes().around(plan), append(found, plan)
			}
		}
	}
	if len(found) > 1 {
		found = wholePlans(found)
	}
	if len(found) != 1 {
		return nil, noChoice("plan", query, found, t.Plans(), planName)
	}
	if found[0].unpriced() != nil && t.other != nil {
		if supplied := choose(query, t.other.Plans(), planName); len(supplied) == 1 {
			return supplied[0], nil
		}
	}
	return found[0], nil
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

// occasional marks the per-call charges that apply only to some calls.
var occasional = words.Of(`payphone pay public directory operator collect person third busy blocking return trace
	query completion`)

// companion finds the one price of a kind that goes with a plan: in its section, and the best fit to the rest of its
// path.
func (p *Plan) companion(kind model.RateKind) (best *model.Rate, candidates int) {
	bestScore := 0
	for _, r := range p.tariff.ratesBeside(p) {
		isMoney := r.Amount != "" && !r.Amount.IsPercent()
		if r.Kind != kind || r == p.prices[0].Rate || !isMoney {
			continue
		}
		switch score, fits := p.fit(r); {
		case !fits:
		case candidates == 0 || score > bestScore:
			best, bestScore, candidates = r, score, 1
		case score == bestScore:
			best, candidates = nil, candidates+1
		}
	}
	return best, candidates
}

// fit scores how well another price's path fits the plan's.
func (p *Plan) fit(r *model.Rate) (score int, fits bool) {
	// A shared heading counts for more than any shared word.
	const perHeading, perShared, perForeign = 100, 4, 3
	own := p.prices[0].Rate
	ours, theirs := own.Path().Parts(), r.Path().Parts()
	depth := 0
	for depth < min(len(ours), len(theirs)) && strings.EqualFold(ours[depth], theirs[depth]) {
		depth++
	}
	rest := words.Keywords(strings.Join(theirs[depth:], " "), commonWords)
	isOccasional := r.Kind == model.PerCall && occasional.HasAny(rest)
	if isOccasional || pairing.AreRivals(words.Keywords(ownWords(own), nil), rest) {
		return 0, false
	}
	shared := words.Shared(rest, words.Keywords(strings.Join(ours[depth:], " "), nil))
	foreign := len(slices.DeleteFunc(rest, func(w string) bool { return p.keywords.Has(w) || plainWords.Has(w) }))
	byWords := perShared*shared - perForeign*foreign
	return perHeading*depth + byWords, byWords >= 0
}

// plainWords say no more about a charge than that it is the usual one.
var plainWords = words.Of(`access line surcharge fee connection set up setup account mrc basic local exchange
	completed`)

// ratesBeside returns the current prices in the section of a plan's service.
func (t *Tariff) ratesBeside(p *Plan) (rates []*model.Rate) {
	s, own := t.scopes(), p.prices[0].Rate
	service := own.SectionID
	for len(s.title[service]) == 0 && s.parent(s.parent(service)) != model.NoSection {
		service = s.parent(service)
	}
	const reach = 40
	at := ratesBefore(t.doc, own.At)
	for i := max(0, at-reach); i < min(len(t.doc.Rates), at+reach); i++ {
		if r := &t.doc.Rates[i]; r.Bound == own.Bound && t.doc.Within(r.SectionID, service) {
			rates = append(rates, r)
		}
	}
	return rates
}

func ratesBefore(doc *model.Document, at model.Position) int {
	return sort.Search(len(doc.Rates), func(i int) bool { return doc.Rates[i].At.Compare(at) >= 0 })
}
