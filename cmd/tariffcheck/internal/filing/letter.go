package filing

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/reports"
)

// ErrTemplate is returned, wrapped, for a letter template that cannot be filled in.
var ErrTemplate = errors.New("the letter template cannot be used")

// letter fills in the drafter's template, or else the built-in one.
func (f *Filing) letter(request Request) ([]byte, error) {
	fields := f.letterFields(request)
	var empty []string
	for name, field := range fields {
		if len(field.Lines)+len(field.Rows) == 0 {
			empty = append(empty, name)
			fields[name] = said("None")
		}
	}
	template := request.LetterTemplate
	if template == nil {
		var builtin bytes.Buffer
		if err := reports.LetterTemplate(&builtin, empty...); err != nil {
			return nil, err
		}
		template = builtin.Bytes()
	}
	letter, unknown, err := prepare.FillLetter(template, fields, request.Reading.Limits)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrTemplate, err)
	}
	if len(unknown) > 0 {
		f.leave("", "Replace %s in the letter. The placeholders that a template can have are %s.",
			strings.Join(unknown, ", "), strings.Join(slices.Sorted(maps.Keys(fields)), ", "))
	}
	return letter, nil
}

// letterFields gives each placeholder its value.
func (f *Filing) letterFields(request Request) map[string]prepare.Field {
	doc := f.Changes.New.Tariff()
	filed := request.filingDay()
	given := f.noticeGiven(filed)
	return map[string]prepare.Field{
		"company":     saidOrBlank(doc.Issuer, "Name of the company"),
		"tariff":      saidOrBlank(tariffName(doc), "Name and number of the tariff"),
		"commission":  saidOrBlank(commissionOf(doc, request), "Name of the commission"),
		"date":        said(inWords(filed)),
		"issued":      said(inWords(f.Issued)),
		"effective":   said(inWords(f.Effective)),
		"sheets":      said(f.sheetLines()...),
		"cancelled":   said(f.cancelledLines()...),
		"summary":     said(f.summary()),
		"prices":      f.priceTable(),
		"changes":     said(f.changeLines()...),
		"notice":      said(fmt.Sprintf("The effective date of %s gives %s.", inWords(f.Effective), given)),
		"notice_rule": f.noticeRule(),

		"company_address":    blank("Address of the company"),
		"commission_address": blank("Address of the commission"),
		"reference":          blank("Advice letter, transmittal or docket number"),
		"reason":             blank("State the reason for the filing, and its effect on customers and revenue."),
		"customer_notice":    blank("State how and when customers were told, if that is required."),
		"contact":            blank("name, telephone and email of the contact"),
		"signer":             blank("Name and title of the signer"),
	}
}

func said(lines ...string) (field prepare.Field) {
	for _, line := range lines {
		field.Lines = append(field.Lines, reports.Inert(line))
	}
	return field
}

func blank(prompt string) prepare.Field {
	field := said(prompt)
	field.Blank = true
	return field
}

func saidOrBlank(text, prompt string) prepare.Field {
	if text == "" {
		return blank(prompt)
	}
	return said(text)
}

func inWords(day model.Date) string { return day.Time().Format("January 2, 2006") }

// commissionOf names the regulator where the jurisdiction and the service leave no doubt.
func commissionOf(doc *model.Document, request Request) string {
	isFederal := cmp.Or(request.Rules.Jurisdiction, doc.Jurisdiction) == model.Federal
	if isFederal && cmp.Or(request.Rules.Service, doc.Service).IsTelephone() {
		return "Federal Communications Commission"
	}
	return ""
}

// tariffName prefers the name that the sheets print.
func tariffName(doc *model.Document) string {
	for i := range doc.Sheets {
		if name := doc.Sheets[i].Tariff; name != "" && name != doc.TariffNumber {
			return name
		}
	}
	if doc.TariffNumber != "" {
		return "Tariff No. " + doc.TariffNumber
	}
	// The letter names the company beside it.
	return strings.Trim(strings.TrimPrefix(doc.Title, doc.Issuer), " ,-")
}

// noticeRule cites the law, and leaves to a person whatever is not sure or not met.
func (f *Filing) noticeRule() prepare.Field {
	if f.Notice == nil {
		return blank("Cite the rule that sets the notice period.")
	}
	rule := fmt.Sprintf("%s requires %s.", f.Notice.Citation, f.Notice.Demand())
	switch {
	case f.Effective.Before(f.Notice.Earliest):
		return blank(rule + " Cite the authority for shorter notice, or ask for it.")
	case f.isTooEarly():
		return blank(rule + " Cite the authority for longer notice, or ask for it.")
	case f.Notice.Unconfirmed || f.Notice.Perhaps:
		return blank("Confirm that this rule applies: " + rule)
	}
	return said(rule)
}
