package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

var roles = [...]struct {
	role    model.Role
	heading *Pattern
}{
	{model.RoleCheckSheet, NewPattern(`^(?:(?:tariff|price list|table of contents -) )?(?:check ?(?:sheet|list|page)s?|list of (?:effective|current) (?:pages|sheets))$`, "check", "list of")},
	{model.RoleContents, NewPattern(`^(?:(?:general|master|section) )?(?:table of contents|contents|index)$`, "contents", "index")},
	{model.RoleSymbols, NewPattern(`^(?:(?:explanations?|key|list|definitions?) (?:of|to) )?(?:(?:tariff|change|margin|marginal|revision) )*(?:symbols?\b|legend$|notations$)[a-z ,]{0,70}$`, "symbol", "legend", "notations")},
	{model.RoleFormat, NewPattern(`^(?:tariff|price list|catalog|schedule) format(?: sheets?)?$|^user'?s'? guide$`, "format", "guide")},
	{model.RoleCarriers, NewPattern(`^(?:list of )?(?:concurring|connecting|other participating)[a-z, ]* carriers$`, "carriers")},
	{model.RoleApplication, NewPattern(`^(?:application|applicability) of (?:this |the )?(?:tariff|price list|catalog)$`, "applica")},
	{model.RoleDefinitions, NewPattern(`^(?:[a-z]+ ){0,3}(?:definitions?|glossary|abbreviations)(?: [a-z]+){0,3}$|^(?:technical|explanation of) terms$`, "definition", "glossary", "abbreviations", "terms")},
}

// roleWords holds the hints of every role, so that most lines are ruled out at one go.
var roleWords = func() (all []string) {
	for _, r := range roles {
		all = append(all, r.heading.hints...)
	}
	return all
}()

// RoleOf recognises the heading of a standard part of a tariff.
func RoleOf(title string) (model.Role, bool) {
	if len(title) > 100 || !ContainsAny(title, roleWords...) {
		return "", false
	}
	if at := Continued(title); at != nil {
		title = title[:at[0]]
	}
	title = strings.TrimRight(title, ":. ")
	for _, r := range roles {
		if r.heading.Match(title) && !HasVerb(title) {
			return r.role, true
		}
	}
	return "", false
}

var tariffNumber = NewPattern(`(?:\b(?:tariff|price list|catalog|schedule|volume)\b ?(?:f\.?c\.?c\.? ?)?|\b(?:f\.? ?c\.? ?c|f\.?e\.?r\.?c|[a-z]?\.?p\.? ?[us]\.? ?c(?:\.? ?o)?|[a-z]\.?c\.?c)\b\.? ?(?:[a-z.]+ ){0,2}?)(?:no|number)\b\.?:? ?([a-z]{0,2}-?\d+(?:\.\d+)*(?:-?[a-z]\b)?)|\bvolume (\d+)`, "no", "number", "volume")

// TariffNumbers finds "Tariff No. 4", "F.C.C. No. 1" and the like, as the offsets of each number.
func TariffNumbers(s string) [][2]int {
	var found [][2]int
	for _, m := range tariffNumber.All(s) {
		if strings.HasSuffix(s[:m[0]], "rate ") || strings.Contains(s[m[0]:m[1]], "sheet") || strings.Contains(s[m[0]:m[1]], "case") {
			continue
		}
		found = append(found, [2]int{max(m[2], m[4]), max(m[3], m[5])})
	}
	return found
}
