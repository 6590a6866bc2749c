package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

func (p *pass) customersOfRate(r *model.Rate) []law.Customer {
	return p.customersAt(r.At, r.SectionID, r.Path().Parts())
}

// customersAt works out whom a price or term is for, from the nearest words that say: its own name, its paragraph,
// its headings, its schedule, and last the book. It returns nothing if none do.
func (p *pass) customersAt(at model.Position, id model.SectionID, name []string) []law.Customer {
	nearest := slices.Clone(name)
	slices.Reverse(nearest)
	nearest = slices.Insert(nearest, min(1, len(nearest)), paragraphAt(p.doc, at))
	inScope := func(*model.Block) bool { return true }
	for section := p.doc.Section(id); section != nil; section = p.doc.Section(id) {
		nearest = append(nearest, section.Title)
		if schedule := id; isSchedule(section) {
			inScope = func(b *model.Block) bool { return p.doc.Within(b.Section, schedule) }
		}
		id = section.Parent
	}
	for _, text := range append(nearest, p.doc.Title) {
		if found := customersIn(text); len(found) > 0 {
			return found
		}
	}
	if p.doc.Service == model.ServiceAccess || p.doc.Service == model.ServicePipeline {
		return []law.Customer{law.Business}
	}
	return customersServed(p.doc, inScope)
}

// isSchedule reports whether a section is one service's own, and not part of the general rules.
func isSchedule(section *model.Section) bool {
	heading := keyedOf(section.Number, section.Title)
	return (section.Named || heading.has("schedule")) && !heading.has("rule", "rules", "regulations", "terms")
}

// customersServed returns the classes that some part of a book names.
func customersServed(doc *model.Document, inScope func(*model.Block) bool) (served []law.Customer) {
	for i := range doc.Blocks {
		if !inScope(&doc.Blocks[i]) {
			continue
		}
		for _, customer := range customersIn(doc.Blocks[i].Text) {
			if customer != law.Government && !slices.Contains(served, customer) {
				served = append(served, customer)
			}
		}
		if slices.Contains(served, law.Residential) && slices.Contains(served, law.Business) {
			break
		}
	}
	return served
}

var (
	residentialWords = words.Of("residential residence domestic")
	businessWords    = words.Of("business commercial industrial nonresidential")
	governmentWords  = words.Of("government governmental")
	// A word names a class only before one of these, or in a short label. "Business days" names none.
	classNouns = words.Of(`customer customers account accounts service services subscriber subscribers line lines
		bill bills rate rates class consumer consumers user users use and or agencies entities`)
	notClassNouns = words.Of("day days hours office offices")
	exceptions    = words.Of("not no except excluding other")
)

// customersIn returns the classes that some words are for. To leave out residential customers is to mean businesses.
func customersIn(text string) (found []law.Customer) {
	const longestLabel, exceptionReach = 6, 5
	list := words.Split(text)
	for i, word := range list {
		next := ""
		if i+1 < len(list) {
			next = list[i+1]
		}
		namesClass := classNouns.Has(next) || len(list) <= longestLabel && !notClassNouns.Has(next)
		isResidential := word == "residential" || residentialWords.Has(word) && namesClass
		isExcepted := func() bool {
			before := list[max(0, i-exceptionReach):i]
			return i > 0 && list[i-1] == "non" || exceptions.HasAny(before) && !slices.Contains(before, "paid")
		}
		switch {
		case isResidential && isExcepted():
			found = append(found, law.Business)
		case isResidential:
			found = append(found, law.Residential)
		case !namesClass:
		case businessWords.Has(word) && !isExcepted():
			found = append(found, law.Business)
		case governmentWords.Has(word) && !isExcepted():
			found = append(found, law.Government)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}
