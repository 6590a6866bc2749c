package form

import (
	"regexp"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// sign is how an element shows on a page. The tests are generous, so that a page which fails all plainly lacks it.
type sign struct {
	// field is where the reader puts the element, if it reads it.
	field model.Field
	shape *regexp.Regexp
	words []string
	// open marks an element that can be worded in any way, so that its absence cannot be shown.
	open bool
}

var (
	numberShape  = regexp.MustCompile(`(?i)(\bnos?\b|\bnumber\b|\btariff\b|#)\W{0,3}([a-z]{0,3}\W?\d|[ivx]+\b)`)
	phoneShape   = regexp.MustCompile(`\d{3}\W{0,3}\d{3}\W{0,3}\d{4}\b`)
	addressShape = regexp.MustCompile(`[A-Za-z][.,]*\s+\d{5}\b|\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b|(?i:\bbox \d|` +
		`\d.{1,40}\b(street|st|avenue|ave|road|rd|drive|dr|boulevard|blvd|lane|parkway|highway|way|plaza|suite)\b)`)
	// noneCancelled is a cancelling line whose place for the number is empty.
	noneCancelled = regexp.MustCompile(`(?i)\b(cancels|cancell?ing|supersedes)\b[^\d\n]{0,40}\bno\.? *(__|\))`)
)

var signs = map[law.Element]sign{
	law.TariffNumber: {field: model.FieldTariff, shape: numberShape},
	law.Issued:       {field: model.FieldIssued, words: []string{"issued", "issue", "filed", "filing"}},
	law.Effective:    {field: model.FieldEffective, words: []string{"effective", "effect"}},
	law.Transmittal:  {field: model.FieldTransmittal, words: []string{"transmittal", "advice"}},
	law.Carrier:      {field: model.FieldCompany, open: true},
	law.SheetNumber:  {field: model.FieldNumber, words: []string{"page", "sheet", "leaf"}},
	law.Revision:     {field: model.FieldRevision, words: []string{"original", "revised", "revision"}},
	law.Address:      {shape: addressShape},
	law.Phone:        {shape: phoneShape},
	law.Email:        {shape: regexp.MustCompile(`\w@\w`)},
	law.Volume:       {words: []string{"volume", "vol"}},
	law.Officer: {field: model.FieldOfficer, open: true, words: []string{
		"issued by", "issuing", "officer", "president", "vp", "v.p.", "ceo", "cfo", "coo", "director", "manager",
		"counsel", "secretary", "treasurer", "chairman", "owner", "administrator", "agent", "analyst", "specialist",
	}},
	law.Contact: {shape: phoneShape, words: []string{
		"compiled", "compiler", "prepared", "contact", "communications", "questions", "inquiries",
	}},
	law.RateKind: {open: true, words: []string{
		"local", "joint", "proportional", "incentive", "volume", "contract", "committed",
	}},
	law.Commodity: {open: true, words: []string{
		"crude", "oil", "petroleum", "product", "products", "liquids", "ngl", "ngls", "condensate", "ethane", "propane",
		"butane", "gasoline", "diesel", "fuel", "diluent", "ammonia", "gas", "hydrocarbon", "hydrocarbons",
	}},
}

// isRead reports whether the reader took the element from a sheet.
func (n sign) isRead(s *model.Sheet) bool { return s.Evidence(n.field) == model.Read }

// isPrinted reports whether a page has anything that could be the element, or does not owe it.
func (p *pass) isPrinted(element law.Element, g engine.Page) bool {
	switch n := signs[element]; {
	case element == law.CancelledNumber:
		return !noneCancelled.MatchString(g.Text)
	case element == law.Carrier:
		// The rest of a name is often shortened.
		name := words.Split(p.Doc.Issuer)
		return len(name) > 0 && g.Says(name[0])
	case element == law.RateKind && len(p.Doc.Rates) == 0:
		return true
	default:
		return n.shape != nil && n.shape.MatchString(g.Text) || g.Says(n.words...)
	}
}

// shows reports whether some sheets have an element, whether or not the reader took it.
func (p *pass) shows(element law.Element, sheets ...*model.Sheet) bool {
	return slices.ContainsFunc(sheets, signs[element].isRead) || p.isPrinted(element, p.PageOf(sheets...))
}
