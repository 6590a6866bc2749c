package identity_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/model"
)

func jurisdictionOf(id identity.Identity) model.Jurisdiction { return id.Jurisdiction }

func TestOwnNumberMakesATariffFederal(t *testing.T) {
	const served = "\nService is offered in the State of Iowa."
	expectEach(t, jurisdictionOf, []example{
		{"own cell", "US", "Birch Run Telephone Company | TARIFF F.C.C. NO. 9" + served},
		{"after a long name", "US", "The Birch Run and Ash Flat Telephone Company of Iowa Tariff FCC No. 9" + served},
		{"after a name with no suffix", "US", "FARMERS MUTUAL OF ASH FLAT TARIFF F.C.C. NO. 9" + served},
		{"in the header only", "US", "ACCESS SERVICE" + served + "\n---\n^F.C.C. Tariff No. 9 | Page 1"},
		{"in a sentence about itself", "US", "This tariff, Tariff F.C.C. No. 9, is new." + served},
		{"beside a state's number", "US", "^Texas R.R.C. No. 4 | F.E.R.C. No. 2.1.0"},
		{"title alone", "US", "FERC Gas Tariff" + served},

		{"cited", "IA", "Rates are as in Tariff F.C.C. No. 9." + served},
		{"cited over a line break", "IA", "The Company concurs in\nTariff F.C.C. No. 9" + served},
		{"a part of it cited", "IA", "Section 6 of Tariff F.C.C. No. 9" + served},
		{"another's", "IA", "Sorrel Telephone Company's Tariff F.C.C. No. 9" + served},
		{"listed under a state number", "IA", "Iowa Tariff No. 2\nSorrel Association Tariff F.C.C. No. 9"},
		{"listed under an intrastate title", "IA", "INTRASTATE ACCESS\nTariff F.C.C. No. 9" + served},
	})
}

func TestStateFromItsClues(t *testing.T) {
	expectEach(t, jurisdictionOf, []example{
		{"short form", "IN", "I.U.R.C. No. G-2\nAsh Flat, Ohio 43000"},
		{"short form over a name", "OR", "Idaho Birch Power Company\nP.U.C. ORE. No. E-3"},
		{"short form in a docket", "NC", "RATE R\n^NCUC Docket No. E-99"},
		{"shared form alone", "", "M.P.S.C. No. 3"},
		{"shared form with an address", "MI", "M.P.S.C. No. 3\nAsh Flat, Michigan"},
		{"shared form with a distant address", "", "M.P.S.C. No. 3\nAsh Flat, Texas"},
		{"address alone", "", "Ash Flat, Texas 75000"},
		{"leaves", "NY", "P.S.C. No. 4 - Gas\nOriginal Leaf No. 7"},
		{"leaves elsewhere", "DE", "P.S.C. Del. No. 4 | Original Leaf No. 7"},
		{"name alone", "GA", "Georgia Birch Power Company"},
		{"named state over the name", "NC", "Virginia Birch Power Company\nElectric-North Carolina"},
		{"two states", "", "Service in Ohio\nService in Indiana"},
		{"home state", "", "Birch Run Gas Company, a Delaware corporation"},
		{"passing mention", "", "The price is that of the New York Mercantile Exchange."},
		{"rider's initials", "", "RIDER ACC"},
		{"commission over a line break", "WY", "RATE R\nIt is on file with the Wyoming Public\nService Commission."},
	})
}

func TestStateFromTheDefinitionOfCommission(t *testing.T) {
	definition := model.Definition{Term: "Commission", Text: "The Nebraska Public Service Commission."}
	if got := identityOf("Kansas Birch Telephone Company", definition).Jurisdiction; got != "NE" {
		t.Errorf("got %q", got)
	}
}
