// Package identity works out what a document is: who issued it, where, and for what service.
package identity

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Evidence is the text that speaks of the document as a whole.
type Evidence struct {
	// Front is the first lines, Furniture the headers and footers, and All every line.
	Front, Furniture, All []*layout.Line
}

// Identity is what a document says that it is.
type Identity struct {
	Issuer, TariffNumber, Replaces, Title string
	Jurisdiction                          model.Jurisdiction
	Service                               model.Service
	CarrierClass                          model.CarrierClass
	Form                                  model.Form
}

// Read returns the identity of a document whose sheets, lists and outline have been read.
func Read(_ *lexicon.Lexicon, read *model.Document, e Evidence) Identity {
	doc := new(*read)
	id := Identity{Issuer: issuer(doc, e), Title: title(e.Front), Jurisdiction: jurisdiction(doc, e)}
	id.TariffNumber, id.Replaces = numbers(doc, e.Front)
	id.Service = service(id.Title, e)
	doc.Title, doc.Service = id.Title, id.Service
	if doc.Kind == model.KindTariff {
		id.CarrierClass, id.Form = carrierClass(doc, e), form(doc, e)
	}
	return id
}

// frontLines is about the length of a title page.
const frontLines = 40

// Gather picks the evidence out of a document's lines, of which some are headers and footers.
func Gather(lines, furniture []*layout.Line) Evidence {
	all := slices.DeleteFunc(slices.Clone(lines), func(l *layout.Line) bool { return len(l.Cells) == 0 })
	return Evidence{All: all, Front: all[:min(len(all), frontLines)], Furniture: furniture}
}

var (
	company     = scan.NewPattern(`^(?:the )?[a-z][\w&.'-]*(?:,? [\w&.'-]+){0,7}?,? (?:l\.?l\.?c\b\.?|inc\b\.?|incorporated|corp\b\.?|corporation|company(?:, (?:inc\.?|llc))?(?: of [a-z]+(?: (?:mexico|york|jersey|hampshire|carolina|dakota|virginia))?)?|co\.|l\.?p\b\.?|ltd\.?|cooperative|edison)`)
	namesIssuer = scan.NewPattern(`\b(?:issued|provided|furnished|offered|filed) by |on behalf of |\bservices? of `)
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

var replacing = scan.NewPattern(`\b(?:replac(?:es|ing)|cancel(?:s|l?ing)|supersed(?:es|ing))\b`)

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
		found := scan.TariffNumbers(lexicon.Builtin(), line.Lower)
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
		if _, ends := scan.RoleOf(lexicon.Builtin(), line.Lower); ends {
			break
		}
		text := line.Cells[0].Text
		lower := line.Lower[:len(text)]
		if count := scan.WordCount(text); count >= 2 && count <= 8 && titleWords.Match(lower) && !scan.HasVerb(lower) &&
			len(scan.TariffNumbers(lexicon.Builtin(), lower)) == 0 && !scan.ContainsAny(lower, "this ", "$", "issued") && (best == "" || !scan.ContainsAny(layout.Lower(best), "tariff", "price list") && scan.ContainsAny(lower, "tariff", "price list")) {
			best = text
		}
	}
	return best
}
