package identity_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/model"
)

func isTariff(doc model.Document, text string) bool {
	doc.Service = identityOf(text).Service
	return identity.IsTariff(lexicon.Builtin(), &doc, evidenceOf(text))
}

// datedPage is a page with a number and an effective date, as many kinds of paper have.
var datedPage = model.Sheet{Label: model.Label{Number: "1"}, EffectiveAt: model.Position{Page: 1, Line: 1}}

func TestTariffsWithLittleForm(t *testing.T) {
	for name, text := range map[string]string{
		"own number":   "FERC No. 3.0.0\nAsh Flat | Cedar Dock | 12.50",
		"label":        "^First Revised Sheet No. 9\nReserved for future use.",
		"form in book": "^Original Sheet No. 40\nSERVICE AGREEMENT\nThis agreement is made today.",
		"adoption":     "ADOPTION NOTICE\nBirch Run LLC makes its own all tariffs of Sorrel LLC.",
		"cancellation": "NOTICE OF CANCELLATION\nRate Schedule 4 ends on the first of May.",
		"rider":        "FUEL RIDER\nThe factor is added to the bill of each customer.",
		"municipal":    "RESIDENTIAL\nAvailability\nAny home in town.\nEnergy charge: 9 cents a kWh\nTerm of Contract",
		"special":      "SPECIAL CONTRACT\nSCHEDULE SC\nThis schedule is for loads over 900 kW.",
	} {
		if !isTariff(model.Document{}, text) {
			t.Errorf("%s was refused", name)
		}
	}
	if !isTariff(model.Document{}, "TOWN OF ASH FLAT\nEach 1,000 gallons | $4.25") {
		t.Error("a town's table of prices was refused")
	}
	rules := "METERS\nThe Company tests each meter for electric service once a year."
	if !isTariff(model.Document{Sheets: []model.Sheet{datedPage}}, rules) {
		t.Error("a dated page of rules was refused")
	}
}

func TestOtherPapersWithATariffsForm(t *testing.T) {
	doc := model.Document{
		Sheets:   []model.Sheet{datedPage},
		Sections: []model.Section{{Number: "1.1", Level: model.LevelDecimal}},
		Rates:    []model.Rate{{Amount: "5.00", Kind: model.Recurring}},
	}
	const body = "\nThe customer must pay the Company an energy charge for each kWh under Rate Schedule 4."
	if !isTariff(doc, body) {
		t.Fatal("the text alone was refused")
	}
	for _, head := range []string{
		"WASTEWATER DISCHARGE PERMIT",
		"Birch Run Gas Company | For Immediate Release",
		"POWER PURCHASE AGREEMENT",
		"BEFORE THE UTAH PUBLIC SERVICE COMMISSION\nTariff No. 3",
		"ORDER APPROVING TARIFF\nThe Company filed\nFirst Revised Sheet No. 9",
		"DIRECT TESTIMONY OF PAT DOE",
		"Invoice No. 1009",
		"Birch Run Power Company\nAccount Number: 55",
		"SOLAR CONTRACT NO. 22",
		"Permit to Operate",
		"Meter Installation Manual",
	} {
		if isTariff(doc, head+body) {
			t.Errorf("%q passed as a tariff", head)
		}
	}
	if isTariff(doc, "This agreement binds the customer.\nThis agreement is for one year.") {
		t.Error("a contract with no title passed as a tariff")
	}
	if isTariff(model.Document{}, "Notes\nMany a customer dislikes this tariff.") {
		t.Error("a remark about a tariff passed as one")
	}
	if isTariff(model.Document{Sheets: doc.Sheets}, "Kiln Safety\nWear gloves.") {
		t.Error("a page number and a date made a tariff")
	}
}
