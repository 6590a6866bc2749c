package tariffcheck_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/rules"
)

func ExampleRead() {
	filing, err := tariffcheck.Read("sheet.txt", []byte(`
2nd Revised Page 14
Cancels 1st Revised Page 14
4.1 Directory Assistance
Per call: $1.25
Issued: March 2, 2026   Effective: April 1, 2026`))
	if err != nil {
		log.Fatal(err)
	}
	tariff := filing.Documents[0]
	fmt.Println(tariff.Sheets[0].Label, "takes effect on", tariff.Sheets[0].Effective)
	fmt.Println(tariff.Rates[0].Name, "costs", tariff.Rates[0].Price())
	// Output:
	// 2nd Revised Sheet 14 takes effect on 2026-04-01
	// Directory Assistance / Per call costs $1.25
}

func ExampleCheck() {
	filing, err := tariffcheck.ReadFile("corpus/samples/larkspur-2026.md")
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range tariffcheck.Check(filing, rules.Options{}).Findings {
		fmt.Println(finding.Rule, "on sheet", finding.Sheet)
	}
	// Output:
	// reference-missing on sheet 8
	// check-sheet-revision on sheet 13
	// rate-above-maximum on sheet 14
}

func ExampleDiff() {
	old, oldErr := tariffcheck.ReadFile("corpus/samples/larkspur-2024.md")
	revised, err := tariffcheck.ReadFile("corpus/samples/larkspur-2026.md")
	if err = errors.Join(oldErr, err); err != nil {
		log.Fatal(err)
	}
	for _, change := range tariffcheck.Diff(old, revised, diff.Options{}).Changes {
		if change.Section == "4.1" {
			fmt.Printf("%s: %s to %s (%s)\n", change.NewRate.Label, change.Old, change.New, change.RequiredSymbol)
		}
	}
	// Output:
	// Monthly charge: 4.95 to 5.95 (I)
	// InterLATA, per minute: 0.1100 to 0.1000 (R)
}
