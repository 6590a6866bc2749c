package diff_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
)

// book invents a tariff of about 400 words a page. In the revised one every fifth page has a new price and a reworded paragraph.
func book(pages int, revised bool) string {
	vocabulary := strings.Fields(`the Company Customer shall may provide service facilities order charge within any of to for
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
		fmt.Fprintf(&text, "Monthly charge\t$%d.00\nInstallation\t$25.00\n\nIssued: March 2, 2026   Effective: April 1, 2026\n\f", page+change)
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
