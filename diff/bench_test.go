package diff_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
)

// book invents a tariff of about 400 words a page.
// In the revised one every fifth page has a new price and a reworded paragraph.
func book(pages int, revised bool) string {
	vocabulary := strings.Fields(`the Company Customer shall may provide service facilities order charge
		within any of to for
		equipment premises notice written access line request under maintain install period billing use such other`)
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	for page := 1; page <= pages; page++ {
		label, change := "Original", 0
		if revised && page%5 == 0 {
			label, change = "1st Revised", 1
		}
		fmt.Fprintf(&text, "Tariff No. 1\n%s Page %d\n\n%d.%d Service %d\n\n", label, page, page/50+1, page%50+1, page)
		for paragraph := range 6 {
			fmt.Fprintf(&text, "%c. The Company shall%s", 'A'+paragraph, strings.Repeat(" not", change*(paragraph/5)))
			for range 60 {
				text.WriteString(" " + vocabulary[random.IntN(len(vocabulary))])
			}
			text.WriteString(".\n\n")
		}
		fmt.Fprintf(&text, "Monthly charge\t$%d.00\nInstallation\t$25.00\n\n", page+change)
		text.WriteString("Issued: March 2, 2026   Effective: April 1, 2026\n\f")
	}
	return text.String()
}

func BenchmarkCompare(b *testing.B) {
	for _, pages := range []int{45, 450, 4500} {
		b.Run(fmt.Sprint(pages, " pages"), func(b *testing.B) {
			old, revised := read(b, book(pages, false)), read(b, book(pages, true))
			for b.Loop() {
				if got := len(diff.Compare(old, revised, diff.Options{}).Changes); got != pages/5*2 {
					b.Fatalf("%d changes, want %d", got, pages/5*2)
				}
			}
		})
	}
}

// priceList invents a tariff of tables of 50 rows. In the revised one every price is higher.
func priceList(rows int, revised bool) string {
	rise := 0
	if revised {
		rise = 1
	}
	var text strings.Builder
	for row := range rows {
		if page := row/50 + 1; row%50 == 0 {
			fmt.Fprintf(&text, "\fTariff No. 1\nOriginal Page %d\n\n4.%[1]d Zone %[1]d\n\nLamp\tWood\tSteel\n", page)
		}
		fmt.Fprintf(&text, "%d watts\t$%d.10\t$%[2]d.60\n", row%50*10+10, row%97+1+rise)
	}
	return text.String()[1:]
}

func BenchmarkCompareRows(b *testing.B) {
	for _, rows := range []int{2_000, 20_000} {
		b.Run(fmt.Sprint(rows, " rows"), func(b *testing.B) {
			old, revised := read(b, priceList(rows, false)), read(b, priceList(rows, true))
			for b.Loop() {
				if got := len(diff.Compare(old, revised, diff.Options{}).Changes); got != rows*2 {
					b.Fatalf("%d changes, want %d", got, rows*2)
				}
			}
		})
	}
}
