// Package identity works out what a document is: who issued it, where, and for what service.
//
// No one line settles any of these. Each answer weighs what the title page, the running headers and footers and the
// definitions say, and is left empty when they say too little or disagree.
package identity

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// Identity is what a document says that it is.
type Identity struct {
	Issuer, TariffNumber, Replaces, Title string
	Jurisdiction                          model.Jurisdiction
	Service                               model.Service
	CarrierClass                          model.CarrierClass
	Form                                  model.Form
}

// Read returns the identity of a document whose sheets, lists and outline have been read.
func Read(lex *lexicon.Lexicon, doc *model.Document, e Evidence) Identity {
	numbers := readNumbers(lex, e)
	id := Identity{
		Issuer:       issuer(lex, doc, e),
		TariffNumber: numbers.ownNumber(doc.Sheets),
		Replaces:     numbers.replaced,
		Title:        title(lex, e.Front),
		Jurisdiction: jurisdiction(lex, doc, e, numbers),
	}
	id.Service = service(lex, id.Title, e)
	if doc.Kind != model.KindTariff {
		return id
	}
	id.Form = form(lex, id.Title, e.Front)
	if id.Service.IsTelephone() {
		id.CarrierClass = carrierClass(lex, e)
	}
	return id
}
