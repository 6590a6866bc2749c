package reports

import (
	"io"

	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
)

// Style is how text is set on a terminal. The zero Style is plain.
type Style struct{ Color bool }

// screen is a terminal that can show the parts of a report.
type screen struct{ *terminal.Screen }

func newScreen(w io.Writer, style Style) *screen { return &screen{terminal.New(w, style.Color)} }
