package rules_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestEveryKindHasWordsAndARule(t *testing.T) {
	listedOnly := []law.Kind{law.Exemption, law.Reminder}
	for _, kind := range law.Kinds() {
		name, known := rules.RuleOfKind(kind)
		_, checked := rules.Lookup(name)
		if !known || checked == slices.Contains(listedOnly, kind) {
			t.Errorf("%s: has words: %t; has a rule: %t", kind, known, checked)
		}
	}
}

func TestEveryDetailOfAnEntryIsInItsSentence(t *testing.T) {
	for _, pack := range law.All() {
		for _, e := range pack.Entries {
			whole := rules.DescribeEntry(pack, &e, nil, "")
			if strings.HasPrefix(whole, "Applies to") || strings.Contains(whole, "%!") {
				t.Errorf("%s reads %q", e.Citation, whole)
			}
			for _, field := range reflect.VisibleFields(reflect.TypeFor[law.Details]()) {
				less := e
				detail := reflect.ValueOf(&less.Details).Elem().FieldByIndex(field.Index)
				if field.Anonymous || detail.IsZero() {
					continue
				}
				detail.SetZero()
				if less.Days == nil {
					less.Days = new(999)
				}
				if rules.DescribeEntry(pack, &less, nil, "") == whole {
					t.Errorf("%s: %s is not in %q", e.Citation, field.Name, whole)
				}
			}
		}
	}
}

// listedFor returns all that is listed for a filer on its day.
func listedFor(t *testing.T, s ruletest.Subject) []rules.Provision {
	t.Helper()
	answer, err := rules.LawOf(string(s.Options.Jurisdiction), s.Options, s.Day)
	if err != nil {
		t.Fatal(err)
	}
	return slices.Concat(answer.Checked, answer.Federal, answer.Exemptions, answer.Reminders)
}

func packOf(e *law.Entry) *law.Pack {
	for _, pack := range law.All() {
		for i := range pack.Entries {
			if &pack.Entries[i] == e {
				return pack
			}
		}
	}
	return nil
}

func TestEachEntryIsListedOnlyForThoseItBinds(t *testing.T) {
	ruletest.EachEntry(t, law.Kinds(), func(t *testing.T, e *law.Entry, bound, free ruletest.Subject) {
		opening := strings.TrimSuffix(rules.DescribeEntry(packOf(e), e, nil, ""), ".")
		isIt := func(p rules.Provision) bool { return p.Citation == e.Citation && strings.HasPrefix(p.Says, opening) }
		listed := listedFor(t, bound)
		i := slices.IndexFunc(listed, isIt)
		if i < 0 {
			t.Fatalf("it is not listed for %+v", bound)
		}
		if e.Kind == law.Reminder && listed[i].Severity != "" {
			t.Errorf("a reminder gives a %s", listed[i].Severity)
		}
		if slices.ContainsFunc(listedFor(t, free), isIt) {
			t.Errorf("it is listed for %+v", free)
		}
	})
}

// Each exemption is set alone beside a requirement that would otherwise bind everyone.
func TestEachExemptionLiftsWhatItNames(t *testing.T) {
	ruletest.EachEntry(t, []law.Kind{law.Exemption}, func(t *testing.T, e *law.Entry, bound, free ruletest.Subject) {
		for _, kind := range law.Kinds() {
			pack, err := law.Parse("pair", []byte("version: 1\nname: Pair\nentries:\n"+
				"- {kind: benchmark, citation: Duty}\n- {kind: exemption, citation: Relief, tariffing: optional}"))
			if err != nil {
				t.Fatal(err)
			}
			duty := &pack.Entries[0]
			duty.Kind, pack.Entries[1] = kind, *e
			isLifted := func(s ruletest.Subject) bool {
				c := rules.FilerOf(s.Options)
				c.Day, c.Changes, c.Customers = s.Day, e.Binds.Changes, e.Binds.Customers
				if len(e.Binds.Forms) > 0 {
					c.Form = e.Binds.Forms[0]
				}
				return s.Options.Jurisdiction == packOf(e).Jurisdiction && duty.Fits(c) == law.No
			}
			if isLifted(bound) != slices.Contains(e.Exempts, kind) || isLifted(free) {
				t.Errorf("%s is lifted for the bound: %t; for the free: %t", kind, isLifted(bound), isLifted(free))
			}
		}
	})
}

func TestAProvisionReadsAsSentences(t *testing.T) {
	pack, err := rules.ParsePack("house.yaml", []byte(`
version: 1
name: House
facts: {small: the carrier is small}
entries:
  - {kind: rate-cap, citation: Guide 1, edition: first printing, read: excerpt, from: 2020-01-01,
     binds: {services: [gas, water], customers: residential},
     charge: returned-check, tiers: [{up_to: "50", max: "25"}], max: "30", or_percent: 5%}
  - {kind: exemption, citation: Guide 2, binds: {if: small}, exempts: rate-cap}`))
	if err != nil {
		t.Fatal(err)
	}
	answer, err := rules.LawOf("puerto rico", rules.Options{Packs: []*rules.Pack{pack}}, model.Date{})
	if err != nil {
		t.Fatal(err)
	}
	const want = "The returned-check charge may not be above $25 on an amount up to $50, and otherwise $30 or 5%, " +
		"whichever is more. Applies to gas and water filings for residential customers, from 2020-01-01. " +
		"An exemption may lift it: Guide 2. Gives at most a warning."
	if got := answer.Checked[len(answer.Checked)-1]; got.Says != want || got.Edition != "first printing, read in part" {
		t.Errorf("got %+v", got)
	}
}
