// Package identity works out what a document is: who issued it, where, and for what service.
package identity

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Evidence is the text that speaks of the document as a whole.
type Evidence struct {
	// Front is the first lines, Furniture the headers and footers, and All every line.
	Front, Furniture, All []*layout.Line
}

// Read fills in the document's issuer, number, title, jurisdiction and service.
func Read(doc *model.Document, e Evidence) {
	doc.Issuer = issuer(doc, e)
	doc.TariffNumber, doc.Replaces = numbers(doc, e.Front)
	doc.Title = title(e.Front)
	doc.Jurisdiction = jurisdiction(doc, e)
	doc.Service = service(doc.Title, e)
	if doc.Kind == model.KindTariff {
		doc.CarrierClass, doc.Form = carrierClass(doc, e), form(doc, e)
	}
}

var (
	company     = scan.NewPattern(`^(?:the )?[a-z][\w&.'-]*(?:,? [\w&.'-]+){0,7}?,? (?:l\.?l\.?c\b\.?|inc\b\.?|incorporated|corp\b\.?|corporation|company(?:, (?:inc\.?|llc))?(?: of [a-z]+(?: (?:mexico|york|jersey|hampshire|carolina|dakota|virginia))?)?|co\.|l\.?p\b\.?|ltd\.?|cooperative|edison)`, "llc", "l.l.c", "inc", "corp", "company", "co.", "lp", "l.p", "ltd", "cooperative", "edison")
	namesIssuer = scan.NewPattern(`\b(?:issued|provided|furnished|offered|filed) by |on behalf of |\bservices? of `, " by ", "behalf", " of ")
)

func companyAt(line string, lower string, start int) string {
	m := company.Index(lower[start:min(len(lower), start+120)])
	if m == nil {
		return ""
	}
	name := lower[start : start+m[1]]
	if scan.HasVerb(name) || scan.ContainsAny(name, "the company", "this ", " by ", "tariff", " of the ") || strings.HasPrefix(lower[start+m[1]:], " commission") {
		return ""
	}
	return line[start : start+m[1]]
}

func issuer(doc *model.Document, e Evidence) string {
	for _, lines := range [...][]*layout.Line{e.Furniture[:min(len(e.Furniture), 8)], e.Front} {
		for _, line := range lines {
			if name := companyAt(line.Text, line.Lower, 0); name != "" && scan.WordCount(line.Cells[0].Text) <= scan.WordCount(name)+4 {
				return name
			}
			for _, m := range namesIssuer.All(line.Lower) {
				if name := companyAt(line.Text, line.Lower, m[1]); name != "" {
					return name
				}
			}
		}
	}
	for _, d := range doc.Definitions {
		if lower := layout.Lower(d.Text); scan.HasAnyPrefix(layout.Lower(d.Term), "company", "carrier") {
			if name := companyAt(d.Text, lower, 0); name != "" {
				return name
			}
		}
	}
	return ""
}

var replacing = scan.NewPattern(`\b(?:replac(?:es|ing)|cancel(?:s|l?ing)|supersed(?:es|ing))\b`, "replac", "cancel", "supersed")

// numbers returns the tariff's own number, and that of the one it replaces.
func numbers(doc *model.Document, front []*layout.Line) (own, replaces string) {
	counts := map[string]int{}
	for _, sheet := range doc.Sheets {
		if counts[sheet.Tariff]++; sheet.Tariff != "" && counts[sheet.Tariff] > counts[own] || own == "" {
			own = sheet.Tariff
		}
	}
	carried := false
	for _, line := range front {
		cancelsAt := len(line.Lower)
		if m := replacing.Index(line.Lower); m != nil {
			cancelsAt = m[0]
		}
		found := scan.TariffNumbers(line.Lower)
		for _, at := range found {
			number := strings.ToUpper(line.Text[at[0]:at[1]])
			switch cancelled := carried || at[0] > cancelsAt; {
			case cancelled && replaces == "" && !scan.ContainsAny(line.Lower, "sheet no", "revised"):
				replaces = number
			case !cancelled && own == "" && (at[0] < 90 || cancelsAt < len(line.Lower)):
				own = number
			}
		}
		carried = cancelsAt < len(line.Lower) && (len(found) == 0 || found[len(found)-1][0] < cancelsAt) && !scan.ContainsAny(line.Lower[cancelsAt:], "page", "sheet", "rev")
	}
	return own, replaces
}

var titleWords = scan.NewPattern(`\b(?:tariff|price list|catalog|schedules?|rates)\b`)

// title is the fullest short line of the title page that calls itself a tariff.
func title(front []*layout.Line) string {
	best := ""
	for _, line := range front {
		if _, ends := scan.RoleOf(line.Lower); ends {
			break
		}
		text := line.Cells[0].Text
		lower := line.Lower[:len(text)]
		if count := scan.WordCount(text); count >= 2 && count <= 8 && titleWords.Match(lower) && !scan.HasVerb(lower) &&
			len(scan.TariffNumbers(lower)) == 0 && !scan.ContainsAny(lower, "this ", "$", "issued") && (best == "" || !scan.ContainsAny(layout.Lower(best), "tariff", "price list") && scan.ContainsAny(lower, "tariff", "price list")) {
			best = text
		}
	}
	return best
}
