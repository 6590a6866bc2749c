package model

import "testing"

func TestOilTariffHasItsOwnLetters(t *testing.T) {
	oil, state := &Document{Jurisdiction: Federal, Service: ServicePipeline}, &Document{Service: ServicePipeline}
	if oil.MeaningOf("D") != MeansReduction || state.MeaningOf("D") != MeansDiscontinued {
		t.Errorf("D means %q for oil and %q elsewhere", oil.MeaningOf("D"), state.MeaningOf("D"))
	}
	for meaning, want := range map[Meaning]Symbol{MeansReduction: "D", MeansDiscontinued: "C", MeansChanged: "W"} {
		if got := oil.PrescribedSymbol(meaning); got != want || state.PrescribedSymbol(meaning) != "" {
			t.Errorf("%s has %q, want %q for oil alone", meaning, got, want)
		}
	}
}
