package rules

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// kindWording names the rule that checks a kind of entry, if any does, and words what such an entry requires.
type kindWording struct {
	rule   Name
	demand func(*law.Entry) string
}

var kindWordings = map[law.Kind]kindWording{
	law.NoticePeriod:  {"notice-period", noticeDemanded},
	law.Approval:      {"notice-period", fixedDemand("The commission must approve a filing before it takes effect")},
	law.LeastInEffect: {"changed-too-soon", withDays("Matter must be in effect for %s before it is changed")},

	law.RateCap:       {"rate-above-cap", capDemanded},
	law.SetAmount:     {"set-amount", amountDemanded},
	law.Benchmark:     {"rate-above-benchmark", fixedDemand("Access rates may not be above the incumbent's")},
	law.MaximumRates:  {"maximum-missing", fixedDemand("Each service must have a maximum rate")},
	law.PaymentPeriod: {"payment-period", withDays("A customer must have at least %s to pay a bill")},
	law.LateFeePeriod: {"late-fee-timing", withDays("No late fee may be charged until %s after the bill")},

	law.RequiredParts: {"required-part", partsDemanded},
	law.SymbolTable:   {"symbol-legend", symbolsDemanded},
	law.PageElements:  {"page-element", withElements("Each page must show ")},
	law.TitleElements: {"title-element", withElements("The title page must show ")},
	law.LeftBlank:     {"date-not-blank", blankDemanded},
	law.RequiredText:  {"required-text", textDemanded},
	law.ForbiddenText: {"forbidden-text", textForbidden},

	law.Exemption: {"", exemptionGranted},
	law.Reminder:  {"", func(e *law.Entry) string { return e.Says }},
}

func fixedDemand(sentence string) func(*law.Entry) string {
	return func(*law.Entry) string { return sentence }
}

func withDays(format string) func(*law.Entry) string {
	return func(e *law.Entry) string { return fmt.Sprintf(format, words.Counted(*e.Days, "day")) }
}

func withElements(opening string) func(*law.Entry) string {
	return func(e *law.Entry) string { return opening + seriesOf(e.Elements, "and", elementInWords) }
}

func noticeDemanded(e *law.Entry) string {
	unit := "day"
	if e.Counting != "" {
		unit = string(e.Counting) + " day"
	}
	text := "A filing needs notice of at least " + words.Counted(*e.Days, unit)
	if *e.Days == 0 {
		text = "A filing may take effect on the day that it is filed"
	}
	if e.MostDays != nil {
		text += ", and may give no more than " + words.Counted(*e.MostDays, "day")
	}
	if short := e.ShortNotice; short != nil {
		text += ". Less will do if it prints the statement of " + cmp.Or(short.Citation, e.Citation)
	}
	return text
}

var chargeWords = map[law.Charge]string{
	law.TerminatingEndOffice: "the terminating end office rate per minute",
	law.TerminatingOwnTandem: "the terminating rate per minute through the carrier's own tandem",
	law.TollFreeEndOffice:    "the originating toll-free end office rate per minute",
	law.TollFreeTandem:       "the originating toll-free tandem rate per minute",
	law.DatabaseQuery:        "the charge for a database query",
	law.TollFreeQuery:        "the charge for a toll-free database query",
	law.SingleLineCharge:     "the federal line charge on a primary residence or single-line business",
	law.NonPrimaryLineCharge: "the federal line charge on a non-primary residential line",
	law.MultiLineCharge:      "the federal line charge on a multi-line business",
	law.LifelineCredit:       "the federal Lifeline credit",
	law.TribalLifelineCredit: "the added Lifeline credit on Tribal lands",
	law.ElectronicPICChange:  "the charge for an electronic change of long-distance carrier",
	law.ManualPICChange:      "the charge for a manual change of long-distance carrier",
	law.InmateAudio:          "the rate per minute for an incarcerated person's audio call",
	law.InmateVideo:          "the rate per minute for an incarcerated person's video call",
	law.ReturnedCheck:        "the returned-check charge",
	law.LateFee:              "the late fee",
}

// chargeAsSubject names a charge at the start of a sentence.
func chargeAsSubject(charge law.Charge) string {
	return "The" + strings.TrimPrefix(cmp.Or(chargeWords[charge], "the "+engine.InWords(charge)), "the")
}

func capDemanded(e *law.Entry) string {
	text := chargeAsSubject(e.Charge)
	if e.Sum {
		text += ", with its elements added together,"
	}
	text += " may not be above "
	for _, tier := range e.Tiers {
		text += fmt.Sprintf("%s on an amount up to %s, ", amountInWords(tier.Max), amountInWords(tier.UpTo))
	}
	if len(e.Tiers) > 0 {
		text += "and otherwise "
	}
	text += amountInWords(e.Max)
	if e.OrPercent != "" {
		text += " or " + string(e.OrPercent) + ", whichever is more"
	}
	if e.PlusBankFees {
		text += ", plus the bank's fees"
	}
	return text + map[law.Period]string{law.Once: ", charged once on a bill", law.Monthly: " a month"}[e.Per]
}

func amountDemanded(e *law.Entry) string {
	return chargeAsSubject(e.Charge) + " must be " + seriesOf(e.Amounts, "or", amountInWords)
}

func amountInWords(amount model.Amount) string {
	if amount.IsPercent() {
		return string(amount)
	}
	return "$" + string(amount)
}

func partsDemanded(e *law.Entry) string {
	text := "A tariff"
	if e.FromPages > 0 {
		text += " of " + words.Counted(e.FromPages, "page") + " or more"
	}
	text += " must have these parts"
	if e.Ordered {
		text += ", in this order"
	}
	text += ": " + seriesOf(e.Parts, "and", engine.InWords)
	if e.CheckSheetOn != "" {
		text += ". The check sheet must be page " + string(e.CheckSheetOn)
	}
	if e.StatesRange {
		text += ". The check sheet must name the first and last pages"
	}
	return text
}

func symbolsDemanded(e *law.Entry) string {
	meaning := func(symbol model.Symbol) string {
		return fmt.Sprintf("(%s) %s", symbol, engine.InWords(e.Symbols[symbol]))
	}
	return "The margin symbols are " + seriesOf(slices.Sorted(maps.Keys(e.Symbols)), "and", meaning)
}

var pageElementWords = map[law.Element]string{
	law.Issued:          "issue date",
	law.Effective:       "effective date",
	law.Officer:         "issuing officer",
	law.Transmittal:     "transmittal number",
	law.Carrier:         "issuer's name",
	law.CancelledNumber: "number of any tariff that it cancels",
	law.Contact:         "person to contact",
	law.Phone:           "telephone number",
	law.Email:           "email address",
}

func elementInWords(element law.Element) string {
	return "the " + cmp.Or(pageElementWords[element], engine.InWords(element))
}

func blankDemanded(e *law.Entry) string {
	date := func(d law.SheetDate) string { return elementInWords(law.Element(d)) }
	return "A new sheet must leave " + seriesOf(e.Dates, "and", date) + " blank, for the commission to fill in"
}

var pageSortWords = map[law.PageSort]string{
	"":                 "The tariff",
	law.OnTitle:        "The title page",
	law.OnRevisedTitle: "A revised title page",
	law.OnCheckSheet:   "The check sheet",
	law.OnMoved:        "A page with moved matter",
}

func textDemanded(e *law.Entry) string {
	text := pageSortWords[e.OnPage] + " must say " + wordingsOf(e.AnyOf)
	if len(e.IfSays) > 0 {
		text += ", if it says " + wordingsOf(e.IfSays)
	}
	return text
}

func textForbidden(e *law.Entry) string { return "The tariff may not say " + wordingsOf(e.AnyOf) }

func wordingsOf(phrases []string) string {
	return seriesOf(phrases, "or", func(phrase string) string { return `"` + phrase + `"` })
}

var tariffingWords = map[law.Tariffing]string{
	law.Required:    "The service must be in a tariff",
	law.Optional:    "The service need not be in a tariff",
	law.Unregulated: "The service is not regulated by the commission",
	law.Forbidden:   "The service must be kept out of the tariff",
}

func exemptionGranted(e *law.Entry) string {
	var sentences []string
	if e.Tariffing != "" {
		sentences = append(sentences, tariffingWords[e.Tariffing])
	}
	if len(e.Exempts) > 0 {
		sentences = append(sentences, "These requirements are lifted: "+seriesOf(e.Exempts, "and", engine.InWords))
	}
	return strings.Join(sentences, ". ")
}
