package terminal_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
)

func requireShows(t *testing.T, color bool, want string, write func(*terminal.Screen)) {
	t.Helper()
	var out strings.Builder
	s := terminal.New(&out, color)
	write(s)
	if err := s.Flush(); err != nil || out.String() != want {
		t.Errorf("got %q, want %q: %v", out.String(), want, err)
	}
}

func TestOnlyPaintGivesColour(t *testing.T) {
	write := func(s *terminal.Screen) { s.Line("%s %s", s.Paint(terminal.Green, "new"), "\x1b[32m") }
	requireShows(t, true, "\x1b[32mnew\x1b[0m \ufffd[32m\n", write)
	requireShows(t, false, "new \ufffd[32m\n", write)
}

func TestNoLineIsACommand(t *testing.T) {
	requireShows(t, false, "  : :error::x\n", func(s *terminal.Screen) { s.Line("  %s", "::error::x") })
}

func TestTableAlignsAndDropsEmptyColumns(t *testing.T) {
	rows := [][]string{{"Price", "", "Per"}, {"5¢", "", "call"}}
	requireShows(t, false, " Price  Per\n 5¢     call\n", func(s *terminal.Screen) { s.Table(" ", rows) })
}

func TestWrappedKeepsItsIndent(t *testing.T) {
	word := strings.Repeat("x", 40)
	want := "  " + word + " " + word + "\n  " + word + "\n"
	requireShows(t, false, want, func(s *terminal.Screen) { s.Wrapped("  ", strings.Repeat(word+" ", 3)) })
}
