package scan

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

func TestTariffNumbers(t *testing.T) {
	for text, want := range map[string]string{
		"Tariff No.4": "4",
		"Quillwort Telephone Company\tTARIFF F.C.C. NO. 2":  "2",
		"FERC No. 7.3.0 (Cancels F.E.R.C. 7.2.1)":           "7.3.0 7.2.1",
		"P.S.C. Del. No. 9 - Gas":                           "9",
		"P.S.C. No. 9-Gas":                                  "9",
		"M.D.P.U. No. 1.2":                                  "1.2",
		"M.D.P.U. No. 4-19-B":                               "4-19-b",
		"WN U-60":                                           "u-60",
		"Vol. 3":                                            "3",
		"FERC Gas Tariff, Third Revised Volume No. 1-A":     "1-a",
		"Supplement No. 12 to Water - Pa. P.U.C. No. 7":     "7",
		"P. S. C. Md. - W-2 (Suppl. 14)":                    "w-2",
		"PSC NO: 31 GAS\tLEAF: 12":                          "31",
		"MO.P.S.C. SCHEDULE NO.\t2\tOriginal\tSHEET NO.\t8": "2",
		"P.U.C. Oregon No. G-3":                             "g-3",
		"B.P.U.N.J. No. 3 WATER":                            "3",
		"BPU No. 11 Electric":                               "11",
		"ILL. C. C. No. 6":                                  "6",
		"P.S.C. W.Va. Tariff 14":                            "14",
		"Price List #2":                                     "2",

		"Cal. P.U.C. Sheet No. 1234-E":     "",
		"Tariff Sheet No. 4":               "",
		"Rate Schedule No. 3":              "",
		"Tariff Schedule No. 3":            "",
		"FERC Order No. 561":               "",
		"PSC Case No. 2020-00123":          "",
		"Minimum volume 5,000 barrels":     "",
		"Access Tariff\t12":                "",
		"the tariff no longer has 2 parts": "",
	} {
		s := strings.ToLower(text)
		var got []string
		for _, at := range TariffNumbers(lexicon.Builtin(), s) {
			got = append(got, s[at[0]:at[1]])
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestDesignationsLieInOrderWithinTheText(t *testing.T) {
	parts := []string{"tariff", "no.", "p.s.c.", "ky", "vol.", "7", "u-60", "1.2.0", "\t", "-", "é", "#", "ohio", "("}
	rapid.Check(t, func(t *rapid.T) {
		s := strings.Join(rapid.SliceOf(rapid.SampledFrom(parts)).Draw(t, "parts"), " ")
		previous := 0
		for _, d := range Designations(lexicon.Builtin(), s) {
			if d.Caption < previous || d.Start <= d.Caption || !HasDigit(s[d.Start:d.End]) {
				t.Fatalf("%q: %+v", s, d)
			}
			previous = d.End
		}
	})
}

func TestRegulators(t *testing.T) {
	for text, want := range map[string]string{
		"i.u.r.c. no. e-4":     "[IN]",
		"nhpuc no. 9":          "[NH]",
		"p.s.c. of d.c. no. 2": "[DC]",
		"m.p.u.c. no. 2":       "[ME MN]",
		"tariff f.c.c. no. 1":  "[US]",
		"p.s.c. no. 4":         "",
		"access and accounts":  "",
	} {
		got := ""
		for _, m := range Regulators(lexicon.Builtin(), text) {
			got += fmt.Sprint(m.Places)
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestStates(t *testing.T) {
	for text, want := range map[string]string{
		"public service commission of west virginia":    "WV official",
		"the arizona corporation commission":            "AZ official",
		"new jersey board of public utilities":          "NJ official",
		"utah local exchange tariff":                    "UT official",
		"within the state of idaho":                     "ID official",
		"boise, idaho 83702":                            "ID address",
		"service in maine":                              "ME",
		"washington, d.c.":                              "",
		"kansas city and delaware county":               "",
		"a delaware corporation":                        "",
		"organized under the laws of the state of iowa": "",
		"the remainder":                                 "",
	} {
		got := ""
		for _, m := range States(lexicon.Builtin(), text) {
			got += string(m.State)
			if m.Official {
				got += " official"
			}
			if m.Address {
				got += " address"
			}
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
