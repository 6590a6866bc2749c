package notice_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
	"github.com/tariffcheck/tariffcheck/rules/internal/notice"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func datedSheet(t *testing.T, body string, issued, effective model.Date) *model.Filing {
	t.Helper()
	const layout = "January 2, 2006"
	text := fmt.Sprintf("Tariff No. 1\n1st Revised Page 9\n%s\nIssued: %s   Effective: %s",
		body, issued.Time().Format(layout), effective.Time().Format(layout))
	filing, err := extract.Read(t.Context(), "sheet.txt", []byte(text), extract.Options{AssumeTariff: true})
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

// bodyThatMakes has a sheet for each kind of change.
var bodyThatMakes = map[law.Change]string{
	law.Increase:   "Service charge, per month:   $4.00   (I)",
	law.Reduction:  "Service charge, per month:   $4.00   (R)",
	law.New:        "Service charge, per month:   $4.00   (N)",
	law.NewService: "Service charge, per month:   $4.00   (N)",
	law.Terms:      "Bills are sent each month.   (C)",
	law.Text:       "Bills are sent each month.   (T)",
	law.Correction: "Bills are sent each month.   (Z)",
	law.Promotion:  "\n5.1 Promotions\nThe service charge is waived in May.   (N)",
	law.Adoption:   "\nADOPTION NOTICE\n\nThe company adopts the tariffs of Wren Lines.",
}

// timingSaid gives all that the rules of timing say of a filing: findings, and what was not checked.
func timingSaid(filing *model.Filing, options rules.Options) string {
	var said []string
	names := []rules.Name{"notice-period", "changed-too-soon"}
	result := rules.Check(filing, options)
	for _, f := range result.Findings {
		if slices.Contains(names, f.Rule) {
			said = append(said, "finding: "+f.Message+"; "+f.Citation)
		}
	}
	for _, skipped := range result.NotChecked {
		if slices.Contains(names, skipped.Rule) {
			said = append(said, "not checked: "+skipped.Reason)
		}
	}
	return strings.Join(said, "\n")
}

func TestEachPeriodAndApproval(t *testing.T) {
	ruletest.EachEntry(t, []law.Kind{law.NoticePeriod, law.Approval}, func(t *testing.T, e *law.Entry, bound, free ruletest.Subject) {
		kind := append(slices.Clone(e.Binds.Changes), law.Increase)[0]
		tryOn := func(s ruletest.Subject) *notice.Trial {
			filer := engine.Options{
				Jurisdiction: s.Options.Jurisdiction, Service: s.Options.Service,
				CarrierClass: s.Options.CarrierClass, Facts: s.Options.Facts,
			}
			return notice.TryAlone(e, datedSheet(t, bodyThatMakes[kind], s.Day, s.Day), filer, s.Day)
		}
		if !tryOn(free).IsFree() {
			t.Errorf("it binds %+v", free.Options)
		}
		trial := tryOn(bound)
		if !trial.SurelyOwes(e) {
			t.Fatalf("it does not bind %+v", bound.Options)
		}
		if e.Kind == law.Approval {
			skipped := trial.EffectiveOn(bound.Day).NotChecked
			if len(skipped) != 1 || !strings.Contains(skipped[0].Reason, "approval") {
				t.Errorf("not checked: %v", skipped)
			}
			return
		}
		for early := range 2 {
			found := trial.EffectiveOn(ruletest.DaysAfter(notice.EarliestUnder(e, bound.Day), -early)).Findings
			if len(found) != early {
				t.Errorf("%d days early: %v", early, found)
			}
		}
	})
}

func TestEachLeastTimeInEffect(t *testing.T) {
	ruletest.EachEntry(t, []law.Kind{law.LeastInEffect}, func(t *testing.T, e *law.Entry, bound, free ruletest.Subject) {
		fires := func(s ruletest.Subject, days int) bool {
			s.Options.Previous = datedSheet(t, "Service charge, per month:   $3.00", s.Day, s.Day)
			filing := datedSheet(t, bodyThatMakes[law.Increase], s.Day, ruletest.DaysAfter(s.Day, days))
			return strings.Contains(timingSaid(filing, s.Options), "required; "+e.Citation)
		}
		if !fires(bound, *e.Days-1) || fires(bound, *e.Days) || fires(free, *e.Days-1) {
			t.Error("it must fire a day early, and only on the filer that it binds")
		}
	})
}

func TestFederalNotice(t *testing.T) {
	oil := rules.Options{Jurisdiction: model.Federal, Service: "pipeline"}
	capped := rules.Options{Jurisdiction: model.Federal, Service: "access", CarrierClass: model.PriceCap}
	raised, cut := bodyThatMakes[law.Increase], bodyThatMakes[law.Reduction]
	tests := []struct {
		name, body string
		options    rules.Options
		gap        int
		want       string
	}{
		{"clear days", raised, oil, 30, "finding: The filing gives 29 days' notice from 2026-06-01, and 30 are"},
		{"enough clear days", raised, oil, 31, ""},
		{"the longest notice", raised, oil, 61, ""},
		{"too long", raised, oil, 62, "and at most 60 are allowed"},
		{"a statement", raised + "\n\nIssued on short notice under 18 CFR 341.14.", oil, 5, ""},
		{"an adoption", bodyThatMakes[law.Adoption], oil, 0, ""},
		{"only a cut", cut, capped, 7, ""},
		{"a cut and new words", cut + "\n\n" + bodyThatMakes[law.Text], capped, 7, "and 15 are required"},
		{"a correction", bodyThatMakes[law.Correction], capped, 2, "and 3 are required"},
		{"new matter", bodyThatMakes[law.New], capped, 1, "depends on whether the new matter is a new service"},
	}
	filed, _ := model.NewDate(2026, 6, 1)
	for _, test := range tests {
		said := timingSaid(datedSheet(t, test.body, filed, ruletest.DaysAfter(filed, test.gap)), test.options)
		if !strings.Contains(said, test.want) || test.want == "" && said != "" {
			t.Errorf("%s: got %q, want %q", test.name, said, test.want)
		}
	}
}
