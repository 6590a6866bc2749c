package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Pack is a user's own regulations or house rules, in the format of the built-in packs.
type Pack struct{ law *law.Pack }

// ParsePack reads a pack. An error gives the file and line.
func ParsePack(name string, data []byte) (*Pack, error) {
	parsed, err := law.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return &Pack{parsed}, nil
}

// Fact names something that a pack's entries depend on, and that a tariff does not show.
type Fact string

// packsFor returns the packs that bear on a filing, and whether any is its jurisdiction's own.
func packsFor(id model.Jurisdiction, service model.Service, own []*Pack) (packs []*law.Pack, covered bool) {
	packs = law.For(id, service)
	for _, pack := range own {
		place := pack.law.Jurisdiction
		reaches := place == "" || place == id || place == model.Federal
		if reaches && pack.law.Agency.Regulates(service) {
			packs = append(packs, pack.law)
		}
	}
	return packs, id != "" && slices.ContainsFunc(packs, func(p *law.Pack) bool { return p.Jurisdiction == id })
}

// facts returns what is known of the filing on its latest effective date.
func (p *pass) facts() law.Case {
	c := law.Case{Service: p.doc.Service, Class: p.doc.CarrierClass, Form: p.doc.Form}
	c.Facts = maps.Clone(p.readFacts())
	for fact, holds := range p.options.Facts {
		c.Facts[law.Fact(fact)] = holds
	}
	for i := range p.doc.Sheets {
		if day := p.doc.Sheets[i].Effective; c.Day.Before(day) {
			c.Day = day
		}
	}
	return c
}

// entriesOf returns one pack's entries of a kind that may bind the case.
func (p *pass) entriesOf(pack *law.Pack, kind law.Kind, c law.Case) (found []*law.Entry) {
	for i := range pack.Entries {
		e := &pack.Entries[i]
		reaches := pack.Jurisdiction == "" || pack.Jurisdiction == p.doc.Jurisdiction || e.Binds.States
		if e.Kind == kind && reaches && e.Fits(c) != law.No {
			found = append(found, e)
		}
	}
	return found
}

// needLaw says so when the filing's law is unknown or not covered. Federal caps and house rules still apply.
func (p *pass) needLaw() {
	switch {
	case p.doc.Jurisdiction == "":
		p.skip("could not tell the jurisdiction; give it with %s", setting.Jurisdiction)
	case !p.covered:
		p.skip("there is no pack for %s, so only the general rules were applied; add one with %s",
			p.doc.Jurisdiction.Name(), setting.Pack)
	case p.doc.Service == "":
		p.skip("could not tell the kind of service; give it with %s", setting.Service)
	}
}

// binding returns the entries of a kind that surely bind the filing, and says what it would take to judge the rest.
func (p *pass) binding(kind law.Kind) (found []*law.Entry) {
	c := p.facts()
	for _, pack := range p.packs {
		for _, e := range p.entriesOf(pack, kind, c) {
			if surelyBinds(e, c) {
				found = append(found, e)
			} else {
				p.askAbout(e, c)
			}
		}
	}
	if len(found) == 0 && p.coverage.Summary == "" {
		p.cover(noProvision)
	}
	return found
}

const noProvision = "no provision of the packs applies"

// surelyBinds takes an undated filing to be of today, when any entry that has not lapsed is in force.
func surelyBinds(e *law.Entry, c law.Case) bool {
	if e.Fits(c) == law.Yes {
		return true
	}
	if !c.Day.IsZero() || !e.Until.IsZero() {
		return false
	}
	c.Day = e.From
	return e.Fits(c) == law.Yes
}

// inWords gives a pack's name for something, such as title-page, as it reads in a sentence.
func inWords[T ~string](name T) string { return strings.ReplaceAll(string(name), "-", " ") }

// under cites the entry that a finding rests on, and holds the finding to what that entry can support.
func (f Finding) under(e *law.Entry) Finding {
	f.Citation, f.Fix = e.Cite(), strings.TrimSpace(f.Fix+" "+e.Remark)
	switch {
	case e.IsUnconfirmed():
		f.Message += ", under a rule that is unconfirmed"
		return f.atMost(Note)
	case e.IsAdvisory():
		return f.atMost(Warning)
	}
	return f
}
