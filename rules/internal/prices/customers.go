package prices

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
	paragraph := paragraphAt(p.Doc, at)
	nearest = slices.Insert(nearest, min(1, len(nearest)), paragraph)
	for section := p.Doc.Section(id); section != nil; section = p.Doc.Section(section.Parent) {
		nearest = append(nearest, section.Title)
	}
	for _, text := range append(nearest, p.Doc.Title) {
		if found := customersIn(text); len(found) > 0 {
			return found
		}
	}
	isWholesale := p.Doc.Service == model.ServiceAccess || p.Doc.Service == model.ServicePipeline
	switch {
	case isWholesale || inSideContract(p.Doc, id):
		return []law.Customer{law.Business}
	case leavesSomeOut(paragraph):
		return nil
	}
	return customersServed(p.Doc, id)
}

// inSideContract reports whether a section is about suppliers or in a form of contract, not about retail bills.
func inSideContract(doc *model.Document, id model.SectionID) bool {
	for ; doc.Section(id) != nil; id = doc.Section(id).Parent {
		heading := keyedOf(doc.Section(id).Title)
		if heading.has("supplier", "suppliers", "forms", "extension agreement", "interconnection agreement") {
			return true
		}
		callsItselfAgreement := func(b model.Block) bool {
			return doc.Within(b.Section, id) && words.Holds(b.Text, "this agreement")
		}
		if keyedOf(doc.Section(id).Number).has("article") && slices.ContainsFunc(doc.Blocks, callsItselfAgreement) {
			return true
		}
	}
	return false
}

// leavesSomeOut reports whether a general term excepts some schedules or customers, which may be the protected ones.
func leavesSomeOut(paragraph string) bool {
	text := keyedOf(paragraph)
	return text.has("except", "excluding", "other than") && text.has("schedule", "schedules", "classification")
}

// isSchedule reports whether a section is one service's own, and not part of the general rules.
func isSchedule(section *model.Section) bool {
	heading := keyedOf(section.Number, section.Title)
	return (section.Named || heading.has("schedule")) && !heading.has("rule", "rules", "regulations", "terms")
}

// customersServed returns the classes that the book names, or that a section's schedule does if it is in one.
// A schedule that names several may only be sending some elsewhere, so its own are then unknown.
func customersServed(doc *model.Document, id model.SectionID) []law.Customer {
	for ; doc.Section(id) != nil; id = doc.Section(id).Parent {
		if !isSchedule(doc.Section(id)) {
			continue
		}
		if keyedOf(doc.Section(id).Title).has("general service", "large") {
			return []law.Customer{law.Business}
		}
		named := customersNamed(doc, func(b *model.Block) bool { return doc.Within(b.Section, id) })
		if len(named) > 1 {
			return nil
		}
		return named
	}
	return customersNamed(doc, func(*model.Block) bool { return true })
}

func customersNamed(doc *model.Document, inScope func(*model.Block) bool) (served []law.Customer) {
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
	list := words.Split(text)
	for i := range list {
		if class, named := customerNamedAt(list, i); named {
			found = append(found, class)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// customerNamedAt returns the class of customer that one word of a text stands for.
func customerNamedAt(list []string, i int) (class law.Customer, named bool) {
	word, isClass := list[i], standsForClass(list, i)
	isResidential := word == "residential" || residentialWords.Has(word) && isClass
	switch {
	case isResidential && isExceptedAt(list, i):
		return law.Business, true
	case isResidential:
		return law.Residential, true
	case isClass && businessWords.Has(word):
		return law.Business, !isExceptedAt(list, i)
	case isClass && governmentWords.Has(word):
		return law.Government, !isExceptedAt(list, i)
	}
	return class, false
}

// standsForClass reports whether a word is placed to name a class: before a noun of class, or in a short label.
func standsForClass(list []string, i int) bool {
	const longestLabel = 6
	next := ""
	if i+1 < len(list) {
		next = list[i+1]
	}
	return classNouns.Has(next) || len(list) <= longestLabel && !notClassNouns.Has(next)
}

// isExceptedAt reports whether the words just before one deny it, or make an exception of it.
func isExceptedAt(list []string, i int) bool {
	const reach = 5
	before := list[max(0, i-reach):i]
	isDenied := i > 0 && list[i-1] == "non"
	return isDenied || exceptions.HasAny(before) && !slices.Contains(before, "paid")
}
