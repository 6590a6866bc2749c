package main

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

const (
	inventedHeader = "Larkspur Telephone Company, LLC\n" +
		"Arizona Interexchange Telecommunications Tariff No. 1\nOriginal Page %d\n\n"
	inventedFooter = "\nIssued: March 2, 2026   Effective: April 1, 2026\n"
)

// inventedName spells a number as a word, so that no two services share a name.
func inventedName(n int) string {
	name := "Br"
	for ; n > 0; n /= 10 {
		name += string("aeiou"[n%5]) + string("lmnrstvkdp"[n%10])
	}
	return name + " Service"
}

func inventedPage(n int) string {
	page := fmt.Sprintf(inventedHeader+"%d.%d %s\n\n", n, n/50+1, n%50+1, inventedName(n))
	for item := range 8 {
		page += fmt.Sprintf("%c. The Company will furnish this service where it has the facilities to do so,\n"+
			"and the Customer will pay for it within thirty (30) days, as Section 1.2 provides.\n\n", 'A'+item)
	}
	return page + fmt.Sprintf("Monthly charge: $%d.00\nInstallation: $25.00\n", n%40+5) + inventedFooter
}

func longPDF(n int) []byte {
	pages := make([]fixture.PDFPage, n)
	for i := range pages {
		for row, line := range strings.Split(inventedPage(i+1), "\n") {
			pages[i].Content += fixture.Text(72, float64(50+18*row), line)
		}
	}
	return fixture.PDF(pages)
}

func longText(kilobytes int) (text []byte) {
	for n := 1; len(text) < kilobytes*1000; n++ {
		text = append(text, inventedPage(n)+"\f"...)
	}
	return text
}

// priceTable writes a section of ten tables.
func priceTable(section int, title string, rows, dollars int) (text []byte) {
	text = fmt.Appendf(text, "SECTION %d - %s\n", section, title)
	for n := range rows {
		if group := n/(rows/10) + 1; n%(rows/10) == 0 {
			text = fmt.Appendf(text, "\n%d.%d %s Plans\n\nService\tMonthly\n", section, group, inventedName(group))
		}
		text = fmt.Appendf(text, "%s\t$%d.00\n", inventedName(n+1), dollars+n%40)
	}
	return append(text, '\n')
}

func longTable(rows int) []byte {
	return fmt.Appendf(nil, inventedHeader+"%s"+inventedFooter, 1, priceTable(1, "RATES", rows, 5))
}

func pairedTables(rows int) []byte {
	return fmt.Appendf(
		nil,
		inventedHeader+"%s%s"+inventedFooter,
		1,
		priceTable(1, "MAXIMUM RATES", rows, 9),
		priceTable(2, "CURRENT RATES", rows, 5),
	)
}

// BenchmarkScale times the built program from start to exit, on invented filings of the usual size and of ten times
// that.
func BenchmarkScale(b *testing.B) {
	dir := b.TempDir()
	binary := filepath.Join(dir, "tariffcheck")
	fixture.Run(b, ".", "go", "build", "-o", binary, ".")
	measure := func(name string, content func() []byte) {
		b.Run(name, func(b *testing.B) {
			path, peakKB := fixture.Write(b, dir, "filing", content()), int64(0)
			for b.Loop() {
				check := exec.CommandContext(b.Context(), binary, "check", path, "--fail-on", "never")
				if err := check.Run(); err != nil {
					b.Fatal(err)
				}
				// An upper bound: Linux starts a child's peak at its parent's.
				peakKB = max(peakKB, check.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
			}
			b.ReportMetric(float64(peakKB)/1024, "peak-MB")
		})
	}
	measure("the sample", func() []byte {
		_, sample := corpus.Sample()
		return sample
	})
	for _, c := range []struct {
		unit  string
		usual int
		build func(int) []byte
	}{
		{"PDF pages", 500, longPDF},
		{"kB of text", 300, longText},
		{"rows", 2000, longTable},
		{"pairs", 500, pairedTables},
	} {
		for _, size := range []int{c.usual, 10 * c.usual} {
			measure(fmt.Sprint(size, " ", c.unit), func() []byte { return c.build(size) })
		}
	}
}
