package engine

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/setting"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// AskAbout lists an entry that perhaps binds as not checked, with what would settle it.
func (p *Pass) AskAbout(e *law.Entry, c law.Case) {
	p.Skip("%s depends on %s", e.Citation, AskingFor(e.Questions(c)))
}

// AskingFor words some questions to follow "depends on".
func AskingFor(questions []law.Question) string {
	asked := make([]string, len(questions))
	for i, q := range questions {
		asked[i] = wordingOf(q)
	}
	return strings.Join(asked, ", and on ")
}

func wordingOf(q law.Question) string {
	switch q.Topic {
	case law.OfService:
		return fmt.Sprintf("the kind of telephone service (give %s)", setting.Service)
	case law.OfClass:
		return fmt.Sprintf("the kind of carrier (give %s)", setting.CarrierClass)
	case law.OfForm:
		return "whether this is a tariff or a price list, which its title does not say"
	case law.OfCustomer:
		return "the class of customer, which the text does not say"
	case law.OfChanges:
		return fmt.Sprintf("the kind of change (give %s)", setting.Previous)
	case law.OfDay:
		return fmt.Sprintf("the effective date (give %s)", setting.AsOf)
	case law.OfFact:
	}
	return fmt.Sprintf("whether %s (give %s %s=yes or no)", q.Whether, setting.Fact, q.Fact)
}
