package engine

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Fact names something that a pack's entries depend on, and that a tariff does not show.
type Fact string

// PacksFor returns the packs that bear on a filing, and whether any is its jurisdiction's own.
func PacksFor(id model.Jurisdiction, service model.Service, own []*law.Pack) (packs []*law.Pack, covered bool) {
	packs = law.For(id, service)
	for _, pack := range own {
		place := pack.Jurisdiction
		reaches := place == "" || place == id || place == model.Federal
		if reaches && pack.Agency.Regulates(service) {
			packs = append(packs, pack)
		}
	}
	return packs, id != "" && slices.ContainsFunc(packs, func(p *law.Pack) bool { return p.Jurisdiction == id })
}

// Case returns what is known of the filing on its latest effective date.
func (p *Pass) Case() law.Case {
	c := law.Case{Service: p.Doc.Service, Class: p.Doc.CarrierClass, Form: p.Doc.Form}
	c.Facts = maps.Clone(p.readFacts())
	for fact, holds := range p.Options.Facts {
		c.Facts[law.Fact(fact)] = holds
	}
	for i := range p.Doc.Sheets {
		if day := p.Doc.Sheets[i].Effective; c.Day.Before(day) {
			c.Day = day
		}
	}
	return c
}

// EntriesOf returns one pack's entries of a kind that may bind the case.
func (p *Pass) EntriesOf(pack *law.Pack, kind law.Kind, c law.Case) (found []*law.Entry) {
	for i := range pack.Entries {
		e := &pack.Entries[i]
		reaches := pack.Jurisdiction == "" || pack.Jurisdiction == p.Doc.Jurisdiction || e.Binds.States
		if e.Kind == kind && reaches && e.Fits(c) != law.No {
			found = append(found, e)
		}
	}
	return found
}

// NeedLaw says so when the filing's law is unknown or not covered. Federal caps and house rules still apply.
func (p *Pass) NeedLaw() {
	switch {
	case p.Doc.Jurisdiction == "":
		p.Skip("could not tell the jurisdiction; give it with %s", setting.Jurisdiction)
	case !p.Covered:
		p.Skip("there is no pack for %s, so only the general rules were applied; add one with %s",
			p.Doc.Jurisdiction.Name(), setting.Pack)
	case p.Doc.Service == "":
		p.Skip("could not tell the kind of service; give it with %s", setting.Service)
	}
}

// Binding returns the entries of a kind that surely bind the filing, and says what it would take to judge the rest.
func (p *Pass) Binding(kind law.Kind) (found []*law.Entry) {
	c := p.Case()
	for _, pack := range p.Packs {
		for _, e := range p.EntriesOf(pack, kind, c) {
			if SurelyBinds(e, c) {
				found = append(found, e)
			} else {
				p.AskAbout(e, c)
			}
		}
	}
	if len(found) == 0 && p.coverage.Summary == "" {
		p.Cover(NoProvision)
	}
	return found
}

// NoProvision is the account of a rule that no entry calls for.
const NoProvision = "no provision of the packs applies"

// SurelyBinds takes an undated filing to be of today, when any entry that has not lapsed is in force.
func SurelyBinds(e *law.Entry, c law.Case) bool {
	if e.Fits(c) == law.Yes {
		return true
	}
	if !c.Day.IsZero() || !e.Until.IsZero() {
		return false
	}
	c.Day = e.From
	return e.Fits(c) == law.Yes
}

// InWords gives a pack's name for something, such as title-page, as it reads in a sentence.
func InWords[T ~string](name T) string { return strings.ReplaceAll(string(name), "-", " ") }

// Under cites the entry that a finding rests on, and holds the finding to what that entry can support.
func (f Finding) Under(e *law.Entry) Finding {
	f.Citation, f.Fix = e.Cite(), strings.TrimSpace(f.Fix+" "+e.Remark)
	switch {
	case e.IsUnconfirmed():
		f.Message += ", under a rule that is unconfirmed"
		return f.AtMost(Note)
	case e.IsAdvisory():
		return f.AtMost(Warning)
	}
	return f
}

// MayBind returns the entries of a kind that the filing as a whole does not rule out.
func (p *Pass) MayBind(kind law.Kind) (found []*law.Entry) {
	c := p.Case()
	for _, pack := range p.Packs {
		found = append(found, p.EntriesOf(pack, kind, c)...)
	}
	return found
}
