package engine

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Options is the part of rules.Options that a rule may go by. That type describes the fields.
type Options struct {
	Previous, Benchmark *model.Filing
	Jurisdiction        model.Jurisdiction
	Service             model.Service
	CarrierClass        model.CarrierClass
	Facts               map[Fact]bool
	AsOf, Filed         model.Date
	Packs               []*law.Pack
}

// Describe returns a document with the options in place of what was detected.
func (o *Options) Describe(doc model.Document) *model.Document {
	doc.Jurisdiction = cmp.Or(o.Jurisdiction, doc.Jurisdiction)
	doc.Service = cmp.Or(o.Service, doc.Service)
	doc.CarrierClass = cmp.Or(o.CarrierClass, doc.CarrierClass)
	return &doc
}
