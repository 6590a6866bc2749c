package terms

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	numberWord = `(?:one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|[a-z]+teen` +
		`|twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred|thousand)`
	// count matches, as one group, a number in digits, in words, or in both.
	count = `((?:` + numberWord + `(?:[ -]| and )?)+(?:\(\d[\d,]*\))?|\(?\d[\d,]*\)?)`
)

// valueOf reads what count matched. Digits win over words.
func valueOf(text string) int {
	if i := strings.IndexAny(text, "0123456789"); i >= 0 {
		n, _ := strconv.Atoi(strings.ReplaceAll(strings.TrimRight(text[i:], ") "), ",", ""))
		return n
	}
	n, _, _ := scan.Cardinal(text)
	return n
}

func amountOf(n int) model.Amount { return model.Amount(strconv.Itoa(n)) }
