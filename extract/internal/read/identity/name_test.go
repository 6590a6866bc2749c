package identity_test

import (
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
)

func companyIn(text string) string {
	line := lineOf(text)
	start, end, _ := identity.CompanyIn(lexicon.Builtin(), line)
	return line.Text[start:end]
}

func TestCompanyInReadsWholeNames(t *testing.T) {
	for _, name := range []string{
		"Quillwort Telephone Company, LLC",
		"QUILLFEATHER PIPELINE, L.L.C.",
		"Route 9 Pipeline Company, Ltd.",
		"Ash Flat Pipe Line Limited Partnership",
		"Cedar Dock Midstream, L.P.",
		"The Tansy Hollow Gas & Electric Co.",
		"Alder Edison Company of New Mexico, Inc.",
		"Alder Service Company of Vermont",
		"Alder Electric Cooperative, Inc.",
		"TANSY HOLLOW LIGHT, GAS AND WATER DIVISION",
		"Public Utility District No. 2 of Alder County",
		"Alder Board of Public Utilities",
		"City of Ash Flat Electric Department",
		"Little Alder River Authority",
		"Alder Pipelines (North Fork) Inc.",
		"quillwort telephone company",
	} {
		for _, line := range []string{name, "Original Sheet No. 4\t" + name, name + " - Gas", name + " Tariff No. 2"} {
			if name == strings.ToLower(name) {
				line = strings.ToLower(line)
			}
			if got := companyIn(line); got != name {
				t.Errorf("%q: got %q", line, got)
			}
		}
	}
}

func TestCompanyInStopsAtTheEndOfTheName(t *testing.T) {
	for line, want := range map[string]string{
		"Alder Gas Company d/b/a Larkspur Energy":    "Alder Gas Company",
		"Alder Gas Company, a Delaware corporation":  "Alder Gas Company",
		"Alder Gas Company and Larkspur Gas Company": "Alder Gas Company",
		"Alder Pipeline LLC's rules":                 "Alder Pipeline LLC",
	} {
		if got := companyIn(line); got != want {
			t.Errorf("%q: got %q, want %q", line, got, want)
		}
	}
}

func TestCompanyInLeavesOtherLines(t *testing.T) {
	for _, line := range []string{
		"The Company", "THE TELEPHONE COMPANY", "Obligations of the Company", "A Larkspur Company",
		"Arizona Corporation Commission", "Public Utilities Commission", "Iowa Utilities Board",
		"Board of Public Utilities", "Denver, CO 80202", "Electric Division", "Northern District",
		"District of Columbia", "Large General Power", "Economy Energy", "Meters owned by the Company",
		"Company-Owned Lighting", "Street Lighting Company Owned", "Municipal Water Pumping Service",
		"Name of Company", "Alder Co-generation Service", "Irrigation District Pumping Service",
	} {
		if got := companyIn(line); got != "" {
			t.Errorf("%q: got %q", line, got)
		}
	}
}

func TestCompanyInStaysWithinOneCell(t *testing.T) {
	parts := []string{"Alder", "Co.", "of", "&", "District No.", "Power", "LLC", "\t", "-", "É", ",", "the", "(", " "}
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(rapid.SampledFrom(parts)).Draw(t, "parts"), " ")
		if got := companyIn(text); strings.Contains(got, "\t") {
			t.Fatalf("%q: got %q", text, got)
		}
	})
}
