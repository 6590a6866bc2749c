package ocr

import (
	"fmt"
	"slices"
	"testing"
)

// tableOf is Tesseract's table for one line, from pairs of a word and its confidence.
func tableOf(pairs ...any) reading {
	table := "4\t1\t1\t1\t1\t0\t0\t0\t9\t9\t-1\t\n"
	for pair := range slices.Chunk(pairs, 2) {
		table += fmt.Sprintf("5\t1\t1\t1\t1\t1\t10\t10\t40\t9\t%v\t%v\n", pair[1], pair[0])
	}
	return reading{lines: parse(table, 1)}
}

func TestDoubtfulAmounts(t *testing.T) {
	r := tableOf("Farm", 41.5, "$18.30", 96.1, "$73.10", 62.4, "0.0415", 55, "4.1", 30, "9¢", 70)
	if got, want := r.doubtfulAmounts(), []string{"$73.10", "0.0415", "9¢"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALetterInAnAmountIsUndecoded(t *testing.T) {
	for text, want := range map[string]string{
		"$2O.50": "$2\ufffd.50", "$4.l0": "$4.\ufffd0", "$6.5O": "$6.5\ufffd",
		"$5.00/month": "$5.00/month", "$2M": "$2M", "$7.25(I)": "$7.25(I)", "$3.10R": "$3.10R",
	} {
		if got := mend(text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestLegibility(t *testing.T) {
	if r := tableOf("Signed", 95, "today", 93, "Jwrrl", 20, "Slmbr", 31); !r.isLegible() {
		t.Error("print beside handwriting should be legible")
	}
	if r := tableOf("a", 95, "=", 93, "Jwrrl", 20, "Slmbr", 31); r.isLegible() {
		t.Error("stray marks should not be legible")
	}
}
