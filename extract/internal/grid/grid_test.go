package grid_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// typeset lays text out as a PDF's page, at 6 points a character. Three spaces part cells.
func typeset(text string) (lines []*layout.Line) {
	gap := true
	for raw := range strings.Lines(text) {
		if strings.TrimSpace(raw) == "" {
			gap = true
			continue
		}
		var cells []layout.Cell
		column := 0
		for part := range strings.SplitSeq(strings.TrimRight(raw, "\n"), "   ") {
			word := strings.TrimSpace(part)
			left := float32(column+strings.Index(part, word)) * 6
			cells = append(cells, layout.Cell{Text: word, Left: left, Right: left + float32(len(word))*6})
			column += len(part) + 3
		}
		line := &layout.Line{Page: 1, Number: len(lines) + 1, Wraps: true, Gap: gap}
		line.Geometry, line.Width = layout.Placed, 400
		line.SetCells(cells)
		lines, gap = append(lines, line), false
	}
	return lines
}

func read(lines []*layout.Line) []grid.Paragraph {
	return grid.Read(lexicon.Builtin(), [][]*layout.Line{lines}, nil)
}

func TestParagraphs(t *testing.T) {
	// full is a line that reaches the margin with any word after it.
	const full = "A Customer who leaves early shall pay what is set out "
	for _, c := range []struct {
		name, text string
		// want gives each paragraph's kind, count of lines and number.
		want string
	}{
		{"wrapped", full + "in the\nplan.\nA new one starts here, and is short.", "prose 2, prose 1"},
		{"rows", "Hold      $2.00\nPark      $3.00", "row 1, row 1"},
		{"footnote", "Hold      $2.00\n* Not offered to homes.", "row 1, footnote 1"},
		{"heading after a full line", full + "below.\n6.2 Refunds", "prose 1, row 1 6.2"},
		{"number after a noun", full + "in Articles\n6.2 Refunds and 6.3 Credits.", "prose 2"},
		{"number in mid-sentence", full + "at clause\n6.2 for that plan.", "prose 2"},
		{"number ends the sentence", full + "in Section\n6.2.\nThe Company may waive it at will.", "prose 2, prose 1"},
		{"double spacing", full + "in Section\n\n6.2 Refunds, as amended.", "prose 2"},
		{"digits after words", full + "for ninety\n(90) days of service.", "prose 2"},
		{"next entry of a list", full + "here; and\n(b) may order again.", "prose 1, row 1 (b)"},
		{"number above its title", "6.2\nEarly Refunds", "row 2 6.2"},
		{"price before a place", "412.75 Alder Junction\n388.10 Birch Terminal", "row 1, row 1"},
		{"high number with a neighbour", "412.75 Deposits\n412.76 Refunds", "row 1 412.75, row 1 412.76"},
		{"code that looks like a prefix", "R1. Homes\nV5.2 Interface", "row 1, row 1"},
		{"prefix with an outline", "B4. CHARGES\nB4.1 Moves", "row 1 B4, row 1 B4.1"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var got []string
			for _, p := range read(typeset(c.text)) {
				got = append(got, strings.TrimSpace(fmt.Sprint(p.Kind, " ", len(p.Sources), " ", p.Marker.Number)))
			}
			if diff := cmp.Diff(c.want, strings.Join(got, ", ")); diff != "" {
				t.Errorf("(-want +got):\n%s", diff)
			}
		})
	}
}

func TestCentredLinesAreThePageTitle(t *testing.T) {
	indent := strings.Repeat(" ", 27)
	got := read(typeset(indent + "SCHEDULE 12\n" + indent + "Farm Service\nService is for farms alone."))
	want := []string{"SCHEDULE 12", "Farm Service"}
	if diff := cmp.Diff(want, got[0].PageTitle); diff != "" || got[1].PageTitle != nil {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestWordsKeepTheirOwnLine(t *testing.T) {
	p := read(typeset("A Customer who leaves early shall pay the charge for non-\nreturn of a meter."))[0]
	start := strings.Index(p.Text, "meter")
	if at := p.Locate(start, start+len("meter")); at.Line != 2 || !strings.Contains(p.Text, "non-return") {
		t.Errorf("%q has its last word on line %d", p.Text, at.Line)
	}
}

func TestEveryWordIsInOneParagraph(t *testing.T) {
	samples := []string{
		"", "2.1", "2.1 Use", "A.", "(b) for ninety", "SECTION 3", "Hold      $2.00", "$", "11.47", "* See the note.",
		"A Customer who leaves early shall pay what is set out in Section", "DEFINITIONS", "14.1 and 15.1.",
		"          Day      Night", "Call      $1.00    $2.00", "  waiting", "                   per line",
	}
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOf(rapid.SampledFrom(samples)).Draw(t, "lines"), "\n")
		lines := typeset(text)
		var got []string
		for _, p := range read(lines) {
			got = append(got, p.Text)
		}
		if diff := cmp.Diff(letters(text), letters(strings.Join(got, ""))); diff != "" {
			t.Fatalf("text was lost or doubled (-want +got):\n%s", diff)
		}
		if diff := cmp.Diff(typeset(text), lines); diff != "" {
			t.Fatalf("the input changed:\n%s", diff)
		}
	})
}

// letters returns the printing characters of a text in sorted order, since a wrapped row is read cell by cell.
func letters(text string) string {
	all := []rune(strings.Join(strings.Fields(text), ""))
	slices.Sort(all)
	return string(all)
}
