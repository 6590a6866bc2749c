package identity_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestNumbers(t *testing.T) {
	expectEach(t, func(id identity.Identity) string { return id.TariffNumber + "/" + id.Replaces }, []example{
		{"two lines", "4.1.0/4.0.0", "FERC No. 4.1.0\n(Cancels FERC No. 4.0.0)"},
		{"withdrawn between", "4.2.0/4.0.0", "FERC No. 4.2.0\n(In lieu of FERC No. 4.1.0 and cancels FERC No. 4.0.0)"},
		{"verb on its own line", "3/2", "Utah Tariff No. 3\nreplaces in its entirety\nUtah Tariff No. 2"},
		{"sentence", "3/2", "This tariff, Utah Tariff No. 3, cancels Utah Tariff No. 2."},
		{"supplement", "8/", "Supplement No. 31 to\nGas Pa. P.U.C. No. 8"},
		{"one sheet cancelled", "8/", "P.S.C. No. 8, First Revised Sheet 2\nCanceling P.S.C. No. 8, Original Sheet 2"},
		{"cited", "/", "Shipments are subject to FERC No. 1.0.0."},
	})
}

func TestService(t *testing.T) {
	expectEach(t, func(id identity.Identity) model.Service { return id.Service }, []example{
		{"liquids", "pipeline", "NATURAL GAS LIQUIDS\nNatural gas liquids move at these rates."},
		{"refined products", "pipeline", "REFINED PRODUCTS\nRates are per barrel of 42 gallons."},
		{"gas of a combined company", "gas", "Birch Electric Service and Gas Company\nAll therms | $0.50"},
		{"power of a combined company", "electric", "Birch Natural Gas and Electric Company\nAll kWh | $0.10"},
		{"combined company alone", "", "Birch Gas and Electric Company\nBills are due in ten days."},
		{"pumping water", "electric", "WATER PUMPING\nAll kWh | $0.10"},
		{"gas for generators", "gas", "GAS SERVICE FOR GENERATORS\nThe plant must make 500 kW or more."},
		{"water", "water", "METERED RATES\nPer 1,000 gallons | $4.00"},
		{"bare trade", "water", "Water is shut off after notice."},
		{"access", "access", "ACCESS SERVICES TARIFF\nTelecommunications are billed per minute."},
		{"telephone", "telephone", "Calls are billed per minute."},
	})
}

func TestTitleAndForm(t *testing.T) {
	expectEach(t, func(id identity.Identity) string { return id.Title + "/" + string(id.Form) }, []example{
		{"tariff over schedule", "Toll Tariff/tariff", "Tariff No. 2\nSchedule of Rates\nToll Tariff"},
		{"schedule", "Schedule R/tariff", "Schedule R\nThis schedule is closed."},
		{"price list", "Toll Price List/price-list", "Toll Price List"},
		{"price list by its text", "/price-list", "This price list is new."},
		{"past the title page", "/tariff", "Table of Contents\nTariff Format"},
	})
}

func TestCarrierClass(t *testing.T) {
	const access = "ACCESS SERVICES TARIFF\n"
	expectEach(t, func(id identity.Identity) model.CarrierClass { return id.CarrierClass }, []example{
		{"stated", "competitive", access + "The Company is a competitive local carrier."},
		{"shown", "competitive", access + "Service is offered in the incumbent carrier's territory."},
		{"price cap", "price-cap", access + "The Company is a price-cap incumbent."},
		{"rate of return", "rate-of-return", access + "The Company is a rate of return carrier."},
		{"incumbent", "incumbent", access + "The Company is the incumbent here."},
		{"unsaid", "", access},
		{"no telephone company", "", "GAS TARIFF\nGas may not be resold."},
	})
}

func TestAnyLinesAreReadAlikeAndLeftAlone(t *testing.T) {
	phrases := []string{
		"Birch", "Gas", "Company", "LLC", "of", "the", "&", "(", `("Company")`, "[W]", "Issued by", "issued by", "Ohio",
		"Texas", ",", "P.S.C.", "FERC No. 2", "Cancels", "PERMIT", "District No.", "é", "-", "|",
		"\n", "\n^", "\n---\n",
	}
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(rapid.SampledFrom(phrases)).Draw(t, "phrases"), " ")
		lex, doc, e := lexicon.Builtin(), &model.Document{Kind: model.KindTariff}, evidenceOf(text)
		id := identity.Read(lex, doc, e)
		identity.IsTariff(lex, doc, e)
		if again := identity.Read(lex, doc, e); again != id {
			t.Fatalf("%+v, and then %+v", id, again)
		}
		if diff := cmp.Diff(evidenceOf(text).All, e.All); diff != "" {
			t.Fatalf("the lines changed:\n%s", diff)
		}
	})
}
