package extract

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// checkAmounts refuses a file with too many amounts before the readers, whose work grows with them, start on it.
func checkAmounts(pages *layout.Document, limits layout.Limits) error {
	room := limits.Amounts()
	for _, page := range pages.Pages {
		for i := range page.Lines {
			room -= countAmounts(page.Lines[i].Text)
		}
		if room < 0 {
			return limits.TooManyAmounts()
		}
	}
	return nil
}

// countAmounts counts the currency signs or the figures with a decimal point, whichever are more.
// It is a quick estimate: a section number counts too.
func countAmounts(text string) int {
	signs := strings.Count(text, "$") + strings.Count(text, "¢")
	decimals := 0
	for {
		_, rest, found := strings.Cut(text, ".")
		if !found {
			return max(signs, decimals)
		}
		text = rest
		if rest != "" && rest[0] >= '0' && rest[0] <= '9' {
			decimals++
			text = strings.TrimLeft(rest, "0123456789.")
		}
	}
}
