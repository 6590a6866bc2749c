package rating

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// invoice writes one month's lines.
type invoice struct {
	*Biller
	Month
	exact, total, usage money.Exact
	minimum             money.Exact
	minimumSource       Source
	charged             map[*model.Rate]bool
	used                []*usage
	discounted          bool
}

// line rounds an amount to the cent and adds it.
func (s *invoice) line(exact, charged money.Exact, source Source, format string, args ...any) money.Exact {
	charged = charged.Rounded(model.RoundNearest)
	s.Lines = append(s.Lines, Line{fmt.Sprintf(format, args...), charged.Amount(), source})
	s.exact, s.total = s.exact.Plus(exact), s.total.Plus(charged)
	return charged
}

var commitment = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(?:minimum monthly|monthly minimum|monthly (?:usage )?commitment)` +
		`[a-z ]* \$(\d[\d,]*(?:\.\d+)?)`)
})

func (s *invoice) addUsage(u *usage) {
	t, own := u.tariff, u.prices[0].Rate
	u.flush()
	calls := fmt.Sprintf("%d calls", u.calls)
	if u.calls == 1 {
		calls = "1 call"
	}
	charged := s.line(u.exact, u.charged, t.rateSource(own), "%s: %s, %s minutes", u.Plan, calls, minutes(u.seconds))
	s.usage, s.used = s.usage.Plus(charged), append(s.used, u)
	if u.free > 0 {
		source := t.termSource(u.includedTerm)
		s.line(money.Exact{}, money.Exact{}, source, "%s of those minutes are included in the plan", minutes(u.free))
	}
	switch monthly, candidates := u.companion(model.Recurring); {
	case s.tariff.options.Monthly != "":
	case monthly != nil:
		s.addMonthly(t, monthly)
	case len(s.tariff.options.Add) > 0:
	case candidates > 1:
		s.notes.assume("monthly", "%s has no monthly charge, since several could be meant", u.Plan)
	default:
		s.notes.assume("monthly", "%s has no monthly charge", u.Plan)
	}
	if m := commitment().FindStringSubmatch(own.Name); m != nil {
		amount := model.Amount(strings.ReplaceAll(m[1], ",", ""))
		s.minimum, s.minimumSource = money.Of(amount.Decimal()), t.rateSource(own)
	} else if term := u.term(model.TermMonthlyMinimum); term != nil {
		s.minimum, s.minimumSource = money.Of(term.Value.Decimal()), t.termSource(term)
	}
}

func minutes(seconds int) string {
	return decimal.NewFromInt(int64(seconds)).DivRound(decimal.NewFromInt(60), 2).String()
}

func (s *invoice) addMonthly(t *Tariff, r *model.Rate) {
	if !s.charged[r] {
		s.charged[r] = true
		s.addProrated(signedValue(r), t.rateSource(r), r.Name)
	}
}

func (s *invoice) addProrated(monthly money.Exact, source Source, name string) {
	monthly, name = s.tariff.prorate(&s.notes, monthly, name, s.days)
	s.line(monthly, monthly, source, "%s", name)
}

// addFlat adds the discounts, and the charges that do not come from calls. One-time charges go on the first bill.
func (s *invoice) addFlat(added []*model.Rate, first bool) {
	s.addDiscounts()
	set := s.tariff.options.Overrides
	if set.Minimum != "" {
		s.minimum, s.minimumSource = money.Of(set.Minimum.Decimal()), Source{}
	}
	if s.usage.Compare(s.minimum) < 0 {
		if s.discounted {
			s.notes.assume("", "The monthly minimum is compared with the usage after its discounts")
		}
		short := s.minimum.Minus(s.usage)
		s.line(short, short, s.minimumSource, "Making up the monthly minimum of %s", s.minimum)
	}
	if set.Monthly != "" {
		s.addProrated(money.Of(set.Monthly.Decimal()), Source{}, "Monthly charge")
	}
	for _, r := range added {
		if r.Kind == model.Recurring {
			s.addMonthly(s.tariff, r)
		} else if r.Kind != model.PerCall && first {
			s.line(signedValue(r), signedValue(r), s.tariff.rateSource(r), "%s", r.Name)
		}
	}
}
