package prices_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestAmountsPartedFromTheirLabels(t *testing.T) {
	const labels, paired = "Test, per visit\nSeal, per meter\n", "$4.00 Test, per visit; $7.00 Seal, per meter"
	expect(t, lexicon.Builtin(), func(r model.Rate) string { return r.Price() + " " + r.Name }, map[string]string{
		labels + "$4.00\n$7.00":                          paired,
		labels + "\t$4.00\n\t$7.00":                      paired,
		"Test, per visit\n$4.00\nSeal, per meter\n$7.00": paired,
	})
}
