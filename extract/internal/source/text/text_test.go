package text_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/text"
)

func read(t *testing.T, source string, mends ...text.Mend) (lines []layout.Line) {
	t.Helper()
	doc, err := text.Read(source, layout.Limits{Pages: 10, Lines: 100, Depth: 20, LineLength: 1000}, mends...)
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range doc.Pages {
		lines = append(lines, page.Lines...)
	}
	return lines
}

func TestWordsAndCells(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"heading", "## **Late** <u>Fees</u>", "Late Fees"},
		{"pipes", `| Hold \| Park | \$2.00 |`, "Hold | Park\t$2.00"},
		{"wide spaces", "Hold    $2.00  $3.00", "Hold\t$2.00\t$3.00"},
		{"two spaces after a sentence", "Pay now.  Then call.", "Pay now. Then call."},
		{"leaders", "Hold ........ 14", "Hold\t14"},
		{"footnote marks", "Hold** $2.00<sup>1</sup>", "Hold** $2.00¹"},
		{"formula", `Credit is $\frac{A}{720} \times B$ here`, "Credit is (A)/720 × B here"},
		{"money is no formula", "From $5 to $9 a month", "From $5 to $9 a month"},
		{"link and entity", "[Terms](https://example.com) &amp; rates", "Terms & rates"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if lines := read(t, c.source); len(lines) != 1 || lines[0].Text != c.want {
				t.Errorf("got %+v, want %q", lines, c.want)
			}
		})
	}
}

func TestLinesKeepTheirPlaces(t *testing.T) {
	split := func(line string) string { return strings.ReplaceAll(line, ";", "\n") }
	var got strings.Builder
	for _, line := range read(t, "one\n---\ntwo;three\n\ffour\n\f", split) {
		fmt.Fprintf(&got, "%s %d:%d, ", line.Text, line.Page, line.Number)
	}
	if want := "one 1:1, two 1:3, three 1:3, four 2:4, "; got.String() != want {
		t.Errorf("got %s, want %s", &got, want)
	}
}

func TestOnlySpacedColumnsHaveGeometry(t *testing.T) {
	for source, want := range map[string]layout.Geometry{"Hold      $2": layout.Ruled, "Hold\t$2": layout.Ordered} {
		if got := read(t, source)[0].Geometry; got != want {
			t.Errorf("%q: got %v, want %v", source, got, want)
		}
	}
}

func TestLooseMarkup(t *testing.T) {
	for _, c := range []struct {
		name, source, want string
		problems           int
	}{
		{"against its neighbours", "Fee~~$2 ~~$3", "Fee$3", 0},
		{"over cells", "~~Hold\t$2~~\t$3", "$3", 0},
		{"a tag left open ends with its paragraph", "a <del>b\nc\n\nd", "a; d", 0},
		{"tildes left open are reported", "Fee ~~$2\n\n$3~~", "Fee ~~$2; $3~~", 1},
		{"a table left open ends with its paragraph", "<table><td>a<td><s>b</s>\n\n# c", "a; c", 0},
		{"a wavy rule", "a ~~~~~ b ~~~~~ c", "a ~~~~~ b ~~~~~ c", 0},
		{"specks", "a ~~ b ~~ c", "a ~~ b ~~ c", 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			doc, err := text.Read(c.source, layout.Limits{Pages: 1, Lines: 10, Depth: 5, LineLength: 100})
			if err != nil {
				t.Fatal(err)
			}
			var live []string
			for _, line := range doc.Pages[0].Lines {
				live = append(live, line.Text)
			}
			if got := strings.Join(live, "; "); got != c.want || len(doc.Problems) != c.problems {
				t.Errorf("got %q with %v, want %q", got, doc.Problems, c.want)
			}
		})
	}
}
