package tabular_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
)

func TestCSVDefusesTextButNotNumbers(t *testing.T) {
	table := tabular.New("Changes", "name", "difference#")
	table.Add("=1+1", "-0.50")
	table.Add("Day-time", "")
	var out strings.Builder
	const want = "name,difference\n'=1+1,-0.50\nDay-time,\n"
	if err := table.WriteCSV(&out); err != nil || out.String() != want {
		t.Errorf("got %q, want %q: %v", out.String(), want, err)
	}
}
