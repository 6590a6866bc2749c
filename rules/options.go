package rules

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/sheets"
)

// Options adjusts a check. The zero value uses what the filing says of itself.
type Options struct {
	// Previous is the filing that this one revises. It turns on the revision rules.
	// Without it, the symbols of a redline are audited against its Original, if that was read.
	Previous *model.Filing
	// Jurisdiction, Service and CarrierClass override those detected.
	Jurisdiction model.Jurisdiction
	Service      model.Service
	CarrierClass model.CarrierClass
	// Facts says which of the packs' facts hold. An entry that depends on any other is listed as not checked.
	Facts map[Fact]bool
	// AsOf is the day whose caps apply, in place of each sheet's effective date.
	AsOf model.Date
	// Filed is the day from which notice runs, in place of the issue date.
	Filed model.Date
	// Benchmark holds the incumbent's access rates.
	Benchmark *model.Filing
	// Packs are applied as well as the built-in ones.
	Packs []*Pack
	// Severities overrides each named rule's, or turns it Off.
	Severities map[Name]Severity
	Waivers    []*Waiver
	// Today is the day by which waivers expire.
	Today model.Date
}

// forEngine returns the options that the rules themselves go by.
func (o *Options) forEngine() engine.Options {
	return engine.Options{
		Previous: o.Previous, Benchmark: o.Benchmark,
		Jurisdiction: o.Jurisdiction, Service: o.Service, CarrierClass: o.CarrierClass,
		Facts: o.Facts, AsOf: o.AsOf, Filed: o.Filed, Packs: lawsOf(o.Packs),
	}
}

// runs reports whether a rule is applied to a document. Of a letter, only the dates are checked.
func (o *Options) runs(rule *engine.Rule, doc *model.Document) bool {
	if rule.Run == nil || o.Severities[Name(rule.Name)] == Off {
		return false
	}
	return doc.Kind == model.KindTariff || rule.Name == sheets.DateInvalid.Name
}
