package csvfile

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

var (
	moneyMarks = strings.NewReplacer("$", "", " ", "", "\u00a0", "", "(", "-", ")", "")
	exponent   = regexp.MustCompile(`^-?\d+([.,]\d+)?[eE][-+]?\d{1,2}$`)
)

// Number rewrites a spreadsheet's number as plain digits. Semicolons come from places where the comma is the
// decimal mark, so in such a file 1,234 and 1.234 could each mean two things.
func (r *Reader) Number(cell string) (string, error) {
	if strings.ContainsAny(cell, "$ \u00a0(") {
		cell = moneyMarks.Replace(cell)
	}
	if strings.ContainsAny(cell, "eE") && exponent.MatchString(cell) {
		value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		return plainDigits(value), err
	}
	comma, point := strings.LastIndexByte(cell, ','), strings.LastIndexByte(cell, '.')
	thousands := min(comma, point) < 0 && mayGroupThousands(cell, max(comma, point))
	switch {
	case thousands && r.Separator == ';':
		const advice = "save the file with commas between its cells"
		return "", fmt.Errorf("the mark in %q could be a decimal or a thousands mark; %s", cell, advice)
	case comma < 0:
		return withoutNoise(cell), nil
	case point > comma || thousands:
		return strings.ReplaceAll(cell, ",", ""), nil
	}
	return strings.Replace(strings.ReplaceAll(cell, ".", ""), ",", ".", 1), nil
}

// mayGroupThousands reports whether the mark at an index has three digits after it, and a whole number before.
func mayGroupThousands(cell string, mark int) bool {
	if mark < 0 || len(cell)-mark != len(",000") {
		return false
	}
	whole := strings.TrimPrefix(cell[:mark], "-")
	return whole != "" && whole[0] != '0' && !strings.Contains(whole, ":")
}

// excelDigits is how many significant digits a spreadsheet keeps. Any more are the noise of binary fractions.
const excelDigits = 15

func plainDigits(value float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', excelDigits-1, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// withoutNoise turns 0.30000000000000004 into 0.3.
func withoutNoise(cell string) string {
	if len(cell) <= excelDigits+1 || !strings.Contains(cell, ".") {
		return cell
	}
	value, err := strconv.ParseFloat(cell, 64)
	if err != nil {
		return cell
	}
	return plainDigits(value)
}

var (
	totalWords = strings.Fields("total totals subtotal subtotals sum")
	// totalFillers may stand beside the word in a total's label. "Total Access Plan" is a name.
	totalFillers = strings.Fields(`grand sub of all the this account bill invoice page month monthly due billed
		amount call calls charge charges usage minute minutes seconds rate rates per composite overall`)
)

// IsTotal reports whether the last row sums up others: its first cell that is not empty is a label such as
// "Total", "Grand total:" or "Subtotal for March".
func (r *Reader) IsTotal() bool {
	for _, cell := range r.cells {
		if label := strings.TrimSpace(cell); label != "" {
			return isTotalLabel(label)
		}
	}
	return false
}

func isTotalLabel(cell string) bool {
	// Most rows are settled here, without parting the cell into words.
	if !strings.Contains(cell, "otal") && !strings.Contains(cell, "OTAL") && !strings.EqualFold(cell, "sum") {
		return false
	}
	label := strings.Fields(words.Key(cell))
	if len(label) == 0 {
		return false
	}
	// A spreadsheet labels its subtotals "Boise Total".
	if slices.Contains(totalWords, label[len(label)-1]) {
		return true
	}
	named := false
	for _, word := range label {
		switch {
		case slices.Contains(totalWords, word):
			named = true
		case word == "for":
			return named
		case !slices.Contains(totalFillers, word) && word[0] > '9':
			return false
		}
	}
	return named
}
