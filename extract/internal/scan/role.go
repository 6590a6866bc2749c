package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var roles = [...]struct {
	role    model.Role
	heading *Pattern
}{
	{model.RoleCheckSheet, NewPattern(`^(?:(?:tariff|price list|table of contents -) )?(?:check ?(?:sheet|list|page)s?|list of (?:effective|current) (?:pages|sheets))$`)},
	{model.RoleContents, NewPattern(`^(?:(?:general|master|section) )?(?:table of contents|contents|index)$`)},
	{model.RoleSymbols, NewPattern(`^(?:(?:explanations?|key|list|definitions?) (?:of|to) )?(?:(?:tariff|change|margin|marginal|revision) )*(?:symbols?\b|legend$|notations$)[a-z ,]{0,70}$`)},
	{model.RoleFormat, NewPattern(`^(?:tariff|price list|catalog|schedule) format(?: sheets?)?$|^user'?s'? guide$`)},
	{model.RoleCarriers, NewPattern(`^(?:list of )?(?:concurring|connecting|other participating)[a-z, ]* carriers$`)},
	{model.RoleApplication, NewPattern(`^(?:application|applicability) of (?:this |the )?(?:tariff|price list|catalog)$`)},
	{model.RoleDefinitions, NewPattern(`^(?:[a-z]+ ){0,3}(?:definitions?|glossary|abbreviations)(?: [a-z]+){0,3}$|^(?:technical|explanation of) terms$`)},
}

// RoleOf recognises the heading of a standard part of a tariff.
func RoleOf(lex *lexicon.Lexicon, title string) (model.Role, bool) {
	if len(title) > 100 {
		return "", false
	}
	if at := Continued(lex, title); at != nil {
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
