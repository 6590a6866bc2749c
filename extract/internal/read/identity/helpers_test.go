package identity_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// lineOf makes a line whose cells are parted by tabs.
func lineOf(text string) *layout.Line {
	var cells []layout.Cell
	for i, cell := range strings.Split(text, "\t") {
		cells = append(cells, layout.GridCell(cell, i, i))
	}
	line := &layout.Line{Wraps: true}
	line.SetCells(cells)
	return line
}

// evidenceOf reads pages parted by "---". A line that opens with "^" is a header or footer, and " | " parts cells.
func evidenceOf(text string) identity.Evidence {
	var lines, furniture []*layout.Line
	page := 1
	for printed := range strings.Lines(strings.TrimSpace(text)) {
		printed, runs := strings.CutPrefix(strings.TrimSpace(printed), "^")
		if printed == "---" {
			page++
			continue
		}
		line := lineOf(strings.ReplaceAll(printed, " | ", "\t"))
		line.Page = page
		lines = append(lines, line)
		if runs {
			furniture = append(furniture, line)
		}
	}
	return identity.Gather(lines, furniture)
}

func identityOf(text string, definitions ...model.Definition) identity.Identity {
	doc := &model.Document{Kind: model.KindTariff, Definitions: definitions}
	return identity.Read(lexicon.Builtin(), doc, evidenceOf(text))
}

// example is a few lines of an invented document, and what should be read from them.
type example struct{ name, want, text string }

func expectEach[T ~string](t *testing.T, field func(identity.Identity) T, examples []example) {
	t.Helper()
	for _, e := range examples {
		if got := field(identityOf(e.text)); string(got) != e.want {
			t.Errorf("%s: got %q, want %q", e.name, got, e.want)
		}
	}
}
