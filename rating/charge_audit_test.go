package rating_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

func dayInJune(day int) model.Date {
	date, _ := model.NewDate(2025, 6, day)
	return date
}

// steppedAuditor has local switching at $0.02, and at $0.01 from June 11. Nothing changes on June 21.
func steppedAuditor() rating.Auditor {
	switching := func(amount model.Amount, effective model.Date) model.Rate {
		return model.Rate{
			Name: "Local Switching", RowPath: []string{"Local Switching"}, Amount: amount, Effective: effective,
			Bound: model.Current, Kind: model.Usage, Unit: model.PerMinute,
		}
	}
	doc := &model.Document{Rates: []model.Rate{switching("0.02", dayInJune(1)), switching("0.01", dayInJune(11))}}
	return rating.Auditor{
		Changes: []model.Date{dayInJune(1), dayInJune(11), dayInJune(21)},
		Open: func(day model.Date) (rating.Edition, error) {
			return rating.Edition{Tariff: rating.New("access.md", doc, rating.Options{Day: day})}, nil
		},
	}
}

func juneUsage(from, to int, minutes, billed model.Amount) rating.UsageLine {
	traffic := rating.Access{Minutes: minutes}
	return rating.UsageLine{From: dayInJune(from), To: dayInJune(to), Traffic: traffic, Billed: billed}
}

func TestUsageIsPricedAtTheRatesOfItsDays(t *testing.T) {
	for _, c := range []struct {
		line     rating.UsageLine
		want     string
		prorated bool
	}{
		{juneUsage(1, 10, "1000", "20.00"), "right 20.00", false},
		{juneUsage(11, 30, "1000", "20.00"), "overcharged 10.00 10.00", false},
		{juneUsage(10, 11, "1000", "14.99"), "undercharged 15.00 -0.01", true},
		// 10 of 30 days at $20 and 20 at $10 come to $13.333, which may be rounded either way.
		{juneUsage(1, 30, "1000", "13.34"), "right 13.33", true},
		{juneUsage(1, 30, "1000", "13.35"), "overcharged 13.33 0.02", true},
		{juneUsage(12, 12, "1000", ""), "priced 10.00", false},
		{juneUsage(12, 12, "-5", "1.00"), "not-rated", false},
	} {
		line := steppedAuditor().Audit([]rating.UsageLine{c.line}).Lines[0]
		got := strings.TrimSpace(string(line.Verdict) + " " + string(line.Charge) + " " + string(line.Difference))
		if got != c.want || line.Prorated != c.prorated {
			t.Errorf("got %q, prorated %v; want %q, %v", got, line.Prorated, c.want, c.prorated)
		}
	}
}

func TestUsageTotalsAddUpInAnyOrder(t *testing.T) {
	anyLine := rapid.Custom(func(t *rapid.T) rating.UsageLine {
		from := rapid.IntRange(1, 30).Draw(t, "from")
		to := rapid.IntRange(from, 30).Draw(t, "to")
		minutes := rapid.IntRange(0, 999).Draw(t, "hundreds of minutes") * 100
		billed := rapid.IntRange(0, 2000).Draw(t, "billed")
		return juneUsage(from, to, model.Amount(strconv.Itoa(minutes)), model.Amount(strconv.Itoa(billed)))
	})
	rapid.Check(t, func(t *rapid.T) {
		lines := rapid.SliceOfN(anyLine, 1, 6).Draw(t, "lines")
		audit := steppedAuditor().Audit(lines)
		if net := audit.Billed.Amount.Decimal().Sub(audit.Rated.Amount.Decimal()); !net.Equal(audit.Net.Decimal()) {
			t.Fatalf("billed less rated is %s, and the net is %s", net, audit.Net)
		}
		slices.Reverse(lines)
		if again := steppedAuditor().Audit(lines); again.Rated != audit.Rated || again.Net != audit.Net {
			t.Fatalf("in reverse the charges are %v, not %v", again.Rated, audit.Rated)
		}
	})
}
