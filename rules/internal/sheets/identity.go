package sheets

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const headedSheets = `
Larkspur Telephone Company, LLC      Tariff No. 2
Original Page 1
Service is furnished by the month.
Issued: March 2, 2026   Effective: April 1, 2026
Larkspur Telephone Company, LLC      Tariff No. 2
Original Page 2
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026
Larkspur Telephone Company, LLC      Tariff No. 2
Original Page 3
The Customer may cancel at any time.
Issued: March 2, 2026   Effective: April 1, 2026`

// SheetIdentity is the rule sheet-identity.
var SheetIdentity = engine.Rule{
	Name: "sheet-identity", Severity: engine.Warning,
	Summary: "A sheet whose company, tariff number or officer differs from the rest of its book",
	Doc: `A page copied from an affiliate's tariff, or from an old one, often keeps its header or footer. Names and
officers change over time, so they are compared among the sheets issued on one day, and a company also with the sheets
issued before and after. A book whose schedules have their own tariff numbers is left alone, as are differences of
spelling and punctuation, and pages read by OCR. All the sheets that bear one stray value give one finding.`,
	Example: engine.NewExample(headedSheets, "Larkspur Telephone Company, LLC", "Foxglove Networks, Inc.        "),
	Run: inPass(func(p *pass) {
		if !p.NeedSheets() {
			return
		}
		compared := map[*model.Sheet]bool{}
		for _, t := range traits {
			sheets := engine.Filter(p.Sheets, t.comparableOn)
			for _, s := range sheets {
				compared[s] = true
			}
			reportStrays(p, t, t.strays(t, sheets))
		}
		_, passedOver := engine.Divide(p.Sheets, func(s *model.Sheet) bool { return compared[s] })
		p.SkipSheets(passedOver, "could not read a tariff number, or a name and a date, on")
		p.Examined("company, tariff number or officer compared on", len(compared), len(p.Sheets), "sheet")
	}),
}

// trait is something that the sheets of a book have in common.
type trait struct {
	field model.Field
	name  string
	value func(*model.Sheet) string
	at    func(*model.Sheet) model.Position
	// same reports whether two values are spellings of one.
	same   func(a, b string) bool
	strays func(trait, []*model.Sheet) []stray
}

var traits = []trait{
	{
		field:  model.FieldCompany,
		name:   "company",
		value:  func(s *model.Sheet) string { return s.Company },
		at:     func(s *model.Sheet) model.Position { return s.CompanyAt },
		same:   sameCompany,
		strays: strayCompanies,
	},
	{
		field:  model.FieldTariff,
		name:   "tariff number",
		value:  func(s *model.Sheet) string { return s.Tariff },
		at:     func(s *model.Sheet) model.Position { return s.TariffAt },
		same:   sameTariffNumber,
		strays: strayTariffNumbers,
	},
	{
		field:  model.FieldOfficer,
		name:   "officer",
		value:  func(s *model.Sheet) string { return s.Officer },
		at:     func(s *model.Sheet) model.Position { return s.OfficerAt },
		same:   sameOfficer,
		strays: straysByDate,
	},
}

// comparableOn reports whether a sheet's value can be judged. A name needs a date too, since names change.
func (t trait) comparableOn(s *model.Sheet) bool {
	placed := t.field == model.FieldTariff || engine.IsDated(s)
	return t.value(s) != "" && placed && !s.At.OCR
}

// stray is a sheet that differs from its fellows, and one of those.
type stray struct{ sheet, usual *model.Sheet }

func reportStrays(p *pass, t trait, strays []stray) {
	var groups engine.ByCause
	for _, s := range strays {
		value := t.value(s.sheet)
		f := p.Finding(cmp.Or(t.at(s.sheet), s.sheet.At), "The %s is given as %q here, but as %q on other sheets",
			t.name, value, t.value(s.usual))
		// A sheet can be signed anew and keep its effective date.
		if t.field == model.FieldOfficer && s.sheet.Evidence(model.FieldIssued) != model.Read {
			f = f.AtMost(engine.Note)
		}
		groups.Add(strings.ToLower(value), f.About(t.name).
			WithFix("Correct the header or footer.").
			SeeAlso(p.Place(cmp.Or(t.at(s.usual), s.usual.At)), "the usual "+t.name))
	}
	groups.Report(p.Pass, "Another "+t.name+" is given")
}

// camps groups sheets by their value, the largest group first.
func (t trait) camps(sheets []*model.Sheet) (camps [][]*model.Sheet) {
	campOf := map[string]int{}
	for _, s := range sheets {
		value := t.value(s)
		i, known := campOf[value]
		if !known {
			i = slices.IndexFunc(camps, func(camp []*model.Sheet) bool { return t.same(t.value(camp[0]), value) })
		}
		if i < 0 {
			i, camps = len(camps), append(camps, nil)
		}
		campOf[value], camps[i] = i, append(camps[i], s)
	}
	slices.SortStableFunc(camps, func(a, b []*model.Sheet) int { return len(b) - len(a) })
	return camps
}

// straysAmong returns the sheets that differ from a clear majority. The book's usual value settles a tie.
func (t trait) straysAmong(sheets []*model.Sheet, bookValue string) (strays []stray) {
	camps := t.camps(sheets)
	if len(camps) < 2 {
		return nil
	}
	if len(camps[0]) == len(camps[1]) && t.same(t.value(camps[1][0]), bookValue) {
		camps[0], camps[1] = camps[1], camps[0]
	}
	usual, others := camps[0], slices.Concat(camps[1:]...)
	winsTie := len(usual) == len(others) && t.same(t.value(usual[0]), bookValue)
	prevails := len(usual) > len(others) || winsTie
	if !prevails || engine.Widespread(len(others), len(sheets)) {
		return nil
	}
	for _, s := range others {
		// On a page of another design, such as the title page, the same place may hold something else.
		if i := slices.IndexFunc(usual, func(u *model.Sheet) bool { return u.Design == s.Design }); i >= 0 {
			strays = append(strays, stray{s, usual[i]})
		}
	}
	return strays
}

// usualValue gives the value that most of a book's sheets bear, if there is one.
func (t trait) usualValue(sheets []*model.Sheet) string {
	if camps := t.camps(sheets); len(camps) > 0 && len(camps[0])*2 > len(sheets) {
		return t.value(camps[0][0])
	}
	return ""
}

// filedOn is the day by which a sheet is put with the others of its filing.
func filedOn(s *model.Sheet) model.Date {
	return cmp.Or(s.Issued, s.IssuedMonth.First(), s.Effective, s.EffectiveMonth.First())
}

// cohorts groups dated sheets by filing, the earliest first.
func cohorts(sheets []*model.Sheet) [][]*model.Sheet {
	dated := slices.Clone(sheets)
	slices.SortStableFunc(dated, func(a, b *model.Sheet) int { return filedOn(a).Compare(filedOn(b)) })
	return engine.RunsOf(dated, func(before, s *model.Sheet) bool { return filedOn(before) == filedOn(s) })
}

func straysByDate(t trait, sheets []*model.Sheet) (strays []stray) {
	usual := t.usualValue(sheets)
	for _, cohort := range cohorts(sheets) {
		strays = append(strays, t.straysAmong(cohort, usual)...)
	}
	return strays
}

// strayCompanies adds a filing made under another name between two under the usual one, which no renaming explains.
func strayCompanies(t trait, sheets []*model.Sheet) []stray {
	strays, usual := straysByDate(t, sheets), t.usualValue(sheets)
	isUsual := func(s *model.Sheet) bool { return t.same(t.value(s), usual) }
	filings := cohorts(sheets)
	for i := 1; i+1 < len(filings); i++ {
		before, own, after := filings[i-1][0], filings[i], filings[i+1][0]
		if !isUsual(before) || !isUsual(after) || slices.ContainsFunc(own, isUsual) || len(own) > engine.Few {
			continue
		}
		for _, s := range own {
			if s.Design == before.Design {
				strays = append(strays, stray{s, before})
			}
		}
	}
	return strays
}

// strayTariffNumbers compares the sheets that are counted together, whatever their dates.
func strayTariffNumbers(t trait, sheets []*model.Sheet) (strays []stray) {
	usual := t.usualValue(sheets)
	sameSeries := func(before, s *model.Sheet) bool { return before.Series == s.Series }
	for _, series := range engine.RunsOf(sheets, sameSeries) {
		strays = append(strays, t.straysAmong(series, usual)...)
	}
	return strays
}
