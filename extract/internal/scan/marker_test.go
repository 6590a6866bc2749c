package scan

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMarkers(t *testing.T) {
	for text, want := range map[string]string{
		"2.10.1. Poles":               "decimal 2.10.1",
		"3.0 Poles":                   "division 3",
		"E4.2 Poles":                  "decimal E4.2",
		"E4. POLES":                   "division E4",
		"Section E4 - Poles":          "division E4",
		"Rule No. 7: Poles":           "division 7",
		"ARTICLE IV":                  "division IV",
		"Rate Schedule GS-2":          "division GS-2",
		"(iv) poles":                  "item (iv)",
		"T1 Circuits":                 "",
		"2.5 kW of load":              "",
		"6.2 and 6.3 apply":           "",
		"Section 4 of the Act":        "",
		"Participation 4 Is Optional": "",
	} {
		m, ok := MarkerAt(lexicon.Builtin(), text, strings.ToLower(text))
		if ok != (want != "") || ok && string(m.Level)+" "+m.Number != want {
			t.Errorf("%q: got %+v, want %q", text, m, want)
		}
	}
}

func TestItemNumbersRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := Reading{rapid.SampledFrom([]byte("1AaIi")).Draw(t, "alphabet"), rapid.IntRange(1, 34).Draw(t, "count")}
		if got := ItemReadings(want.String()); !slices.Contains(got, want) {
			t.Fatalf("%s was read as %v", want, got)
		}
	})
}

func TestContinuedMarks(t *testing.T) {
	for text, want := range map[string]string{
		"poles, (cont'd.)":         ", (cont'd.)",
		"poles [ continued ]2":     " [ continued ]2",
		"poles - cont.":            " - cont.",
		"poles (concluded) 4.2":    " (concluded)",
		"continued service":        "",
		"discontinued":             "",
		"service may be continued": "",
	} {
		got := ""
		if at := Continued(lexicon.Builtin(), text); at != nil {
			got = text[at[0]:at[1]]
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestRoles(t *testing.T) {
	for title, want := range map[string]model.Role{
		"checklist (cont'd)":              model.RoleCheckSheet,
		"list of effective leaves":        model.RoleCheckSheet,
		"general index":                   model.RoleContents,
		"key to symbols on these sheets":  model.RoleSymbols,
		"explanation of margin notations": model.RoleSymbols,
		"user's guide":                    model.RoleFormat,
		"other participating carriers":    model.RoleCarriers,
		"scope of this tariff":            model.RoleApplication,
		"definitions and abbreviations":   model.RoleDefinitions,
		"explanation of abbreviations":    model.RoleAbbreviations,
		"definition of acronyms":          model.RoleAbbreviations,
		"index price":                     "",
		"contents\t2":                     "",
		"these definitions apply":         "",
	} {
		if got, _ := RoleOf(lexicon.Builtin(), title); got != want {
			t.Errorf("%q: got %q, want %q", title, got, want)
		}
	}
}
