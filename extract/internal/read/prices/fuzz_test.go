package prices_test

import (
	"cmp"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout/layouttest"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prices"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func TestRandomTables(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		checkTables(t, rapid.SliceOfN(rapid.Byte(), 40, 200).Draw(t, "choices"))
	})
}

func FuzzTables(f *testing.F) {
	for style := range byte(len(styles)) {
		f.Add([]byte{style, 0, 1, 6, 7, 40, 2, 0, 24, 25, 40, 3, 24, 26, 46, 4, 27, 28, 40})
	}
	f.Fuzz(func(t *testing.T, choices []byte) { checkTables(t, choices[:min(len(choices), 300)]) })
}

// cellTexts are what random tables are made of. Each "#" becomes a number that no other amount has.
var cellTexts = []string{
	"", "Elm", "Oak Line", "Relay, per month", "and storage", "Total", "Summer", "Winter", "Rate", "Maximum",
	"From", "To", "Homes:", "Ditto", "A.", "4.1", "(1)", "0 - 10", "per minute", "Summer - Peak",
	"See Rider Q", "ICB", "N/A", "The Company reads each meter.", "$#.25", "$#.50", "$#.75", "$#.10 per line",
	"#.125", "#.5%", "$#.00 - $#.00", "Over $#", "Fee $#.40", "$#.20 $#.30", "A fee of $#.00 is due.", "($#.15)",
	"Example:", "Hold ....", "<", "^",
}

// style is a way to type a table and to lay it out.
type style struct {
	// between parts two cells, and breaks end a row.
	between string
	breaks  []string
	layOut  func(number int, page string) []*layout.Line
}

var (
	plainBreaks = []string{"\n", "\n", "\n", "\n\n", "\n   ", "\f", "\n"}
	rule        = "\n" + strings.Repeat("-", 90)
	styles      = []style{
		{"  ", append(slices.Clip(plainBreaks), "\n^"), layouttest.Drawn},
		{" | ", []string{"\n", rule + "\n", rule + "\n", "\n^", "\n" + rule[:20] + "\n", "\f"}, layouttest.Drawn},
		{" | ", plainBreaks, layouttest.Native},
		{"\t", plainBreaks, func(_ int, page string) []*layout.Line { return converted(page) }},
	}
)

// typed makes a text of some choices, each of which adds a cell or ends a row.
func (s style) typed(choices []byte) string {
	const columnWidth = 16
	var text strings.Builder
	number := 100
	for _, choice := range choices {
		pick := int(choice) % (len(cellTexts) + 2*len(s.breaks))
		if pick >= len(cellTexts) {
			text.WriteString(s.breaks[(pick-len(cellTexts))%len(s.breaks)])
			continue
		}
		cell := cellTexts[pick]
		for ; strings.Contains(cell, "#"); number++ {
			cell = strings.Replace(cell, "#", strconv.Itoa(number), 1)
		}
		fmt.Fprintf(&text, "%-*s%s", columnWidth, cell, s.between)
	}
	return text.String()
}

func (s style) pages(text string) (pages [][]*layout.Line) {
	for i, page := range strings.Split(text, "\f") {
		lines := s.layOut(i+1, page)
		for _, line := range lines {
			line.Page = i + 1
		}
		if len(lines) > 0 {
			pages = append(pages, lines)
		}
	}
	return pages
}

// converted lays out text as a converter gives it, with tabs between cells.
func converted(text string) (lines []*layout.Line) {
	for n, row := range strings.Split(text, "\n") {
		var cells []layout.Cell
		for i, cell := range strings.Split(row, "\t") {
			cells = append(cells, layout.GridCell(strings.TrimSpace(cell), i, i))
		}
		line := &layout.Line{Number: n + 1}
		if line.SetCells(cells); line.Text != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

type failer interface {
	Fatalf(format string, args ...any)
}

func checkTables(t failer, choices []byte) {
	if len(choices) == 0 {
		return
	}
	kind := int(choices[0]) % len(styles)
	text := styles[kind].typed(choices[1:])
	if fault := faultOf(styles[kind], text); fault != "" {
		t.Fatalf("%s, in style %d of\n%s", fault, kind, text)
	}
}

// faultOf reads a text, and says what is wrong with the result.
func faultOf(s style, text string) string {
	lex, doc, pages := lexicon.Builtin(), &model.Document{}, s.pages(text)
	paragraphs := grid.Read(lex, pages, nil)
	lines := slices.Concat(pages...)
	fault := cmp.Or(textFault(lines, paragraphs), placeFault(paragraphs))
	body := outline.Read(lex, doc, paragraphs)
	doc.Sections = body.Sections
	read := prices.Read(lex, doc, body.Paragraphs)
	if !reflect.DeepEqual(pages, s.pages(text)) {
		return "the lines changed"
	}
	return cmp.Or(fault, amountFault(lines, read))
}

// textFault finds text that is lost or doubled. A merged cell may be kept once, or in each row that repeats it.
func textFault(lines []*layout.Line, paragraphs []grid.Paragraph) string {
	var least, most, got [256]int
	seen := map[*layout.TablePlace]bool{}
	for _, line := range lines {
		for _, c := range line.Cells {
			tally(&most, c.Text)
			if c.Place == nil || !seen[c.Place] {
				tally(&least, c.Text)
			}
			seen[c.Place] = true
		}
	}
	for _, p := range paragraphs {
		tally(&got, p.Text)
	}
	for c := '!'; c <= '~'; c++ {
		if got[c] < least[c] || got[c] > most[c] {
			return fmt.Sprintf("text: %q is printed %d times and kept %d times", c, least[c], got[c])
		}
	}
	return ""
}

func tally(counts *[256]int, text string) {
	for _, c := range []byte(text) {
		counts[c]++
	}
}

func placeFault(paragraphs []grid.Paragraph) string {
	for i, p := range paragraphs {
		if i > 0 && cmp.Or(p.At.Page-paragraphs[i-1].At.Page, p.At.Line-paragraphs[i-1].At.Line) < 0 {
			return fmt.Sprintf("order: %q comes after %q", p.Text, paragraphs[i-1].Text)
		}
		for _, v := range p.Values {
			printed := v.Line.Text[v.Value.Start:v.Value.End]
			if v.End > len(p.Text) || layout.Squeeze(p.Text[v.Start:v.End]) != layout.Squeeze(printed) {
				return fmt.Sprintf("offsets: %q is not at %d of %q", printed, v.Start, p.Text)
			}
		}
	}
	return ""
}

var dollars = regexp.MustCompile(`\$(\d+(?:\.\d+)?)`)

// amountFault finds an amount that is not either a rate or set aside, once.
func amountFault(lines []*layout.Line, read prices.Prices) string {
	printed, ended := map[string]int{}, map[string]int{}
	for _, line := range lines {
		for _, m := range dollars.FindAllStringSubmatch(line.Text, -1) {
			printed[m[1]]++
		}
	}
	for _, r := range read.Rates {
		ended[strings.TrimPrefix(string(r.Amount), "-")]++
	}
	for _, a := range read.SetAside {
		ended[strings.TrimPrefix(string(a.Amount), "-")]++
	}
	for _, amount := range slices.Sorted(maps.Keys(printed)) {
		if ended[amount] == 0 || ended[amount] > printed[amount] {
			return fmt.Sprintf("amount: $%s is accounted for %d times", amount, ended[amount])
		}
	}
	return ""
}
