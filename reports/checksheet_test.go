package reports_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/reports"
)

func TestEmptyCheckSheetKeepsItsHeadings(t *testing.T) {
	var text strings.Builder
	if err := reports.CheckSheetText(&text, nil); err != nil || !strings.Contains(text.String(), "REVISION") {
		t.Errorf("got %q, %v", text.String(), err)
	}
}
