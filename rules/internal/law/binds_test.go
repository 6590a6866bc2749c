package law

import (
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

const electionPack = `
version: 1
name: Invented
facts: {elected: the carrier has elected out}
entries:
  - {kind: notice-period, citation: Rule 1, days: 30, binds: {services: [telephone, gas]}}
  - {kind: exemption, citation: Rule 2, from: 2020-01-01, binds: {services: local, if: elected}, exempts: notice-period}
`

func TestAnExemptionLiftsAnEntryOrAsksForAFact(t *testing.T) {
	pack, err := Parse("invented.yaml", []byte(electionPack))
	if err != nil {
		t.Fatal(err)
	}
	before, _ := model.NewDate(2019, 12, 31)
	after, _ := model.NewDate(2020, 1, 1)
	elected := func(holds bool) map[Fact]bool { return map[Fact]bool{"elected": holds} }
	tests := []struct {
		name string
		c    Case
		want Fit
		asks []Question
	}{
		{"exempt", Case{Service: model.ServiceLocal, Day: after, Facts: elected(true)}, No, nil},
		{"not elected", Case{Service: model.ServiceLocal, Day: after, Facts: elected(false)}, Yes, nil},
		{"before the exemption", Case{Service: model.ServiceLocal, Day: before}, Yes, nil},
		{"another service", Case{Service: model.ServiceGas, Day: after}, Yes, nil},
		{"unknown", Case{Service: model.ServiceLocal, Day: after}, Perhaps,
			[]Question{{OfFact, "elected", "the carrier has elected out"}}},
	}
	for _, test := range tests {
		e := &pack.Entries[0]
		if got, asks := e.Fits(test.c), e.Questions(test.c); got != test.want || !slices.Equal(asks, test.asks) {
			t.Errorf("%s: fit %d, asking %v", test.name, got, asks)
		}
	}
}
