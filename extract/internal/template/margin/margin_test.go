package margin_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/margin"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// documentOf makes one page of lines whose cells are parted by tabs.
func documentOf(text string) *layout.Document {
	var page layout.Page
	for n, row := range strings.Split(text, "\n") {
		var cells []layout.Cell
		for i, cell := range strings.Split(row, "\t") {
			cells = append(cells, layout.GridCell(cell, i, i))
		}
		line := layout.Line{Number: n + 1}
		line.SetCells(cells)
		page.Lines = append(page.Lines, line)
	}
	return &layout.Document{Pages: []layout.Page{page}}
}

func bodyOf(doc *layout.Document) [][]*layout.Line {
	var lines []*layout.Line
	for i := range doc.Pages[0].Lines {
		lines = append(lines, &doc.Pages[0].Lines[i])
	}
	return [][]*layout.Line{lines}
}

// describe shows each cell's symbols after it, and the line's at the end.
func describe(line *layout.Line) string {
	var parts []string
	for _, cell := range line.Cells {
		parts = append(parts, strings.TrimSuffix(fmt.Sprint(cell.Text, cell.Symbols), "[]"))
	}
	return fmt.Sprint(strings.Join(parts, "; "), " ", line.Symbols)
}

func TestStrip(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"after text", "Bills are monthly. (T)", "Bills are monthly. [T]"},
		{"numbered move", "Bills are monthly.\t(M2)", "Bills are monthly. [M]"},
		{"a name like a numbered move", "Power passes the first meter (M1)", "Power passes the first meter (M1) []"},
		{"a circuit", "Digital line\t(T1)", "Digital line; (T1) []"},
		{"several", "Hold\t$2.00\t(C)(I/N)", "Hold; $2.00 [C I N]"},
		{"two letters", "Bills are monthly.\t(CT)", "Bills are monthly. [CT]"},
		{"between columns", "Hold\t$2.00 (I)\t$3.00 (R)", "Hold; $2.00[I]; $3.00[R] []"},
		{"before the amount", "Dock\t[I] 20.15\t[U]\t9.50", "Dock; 20.15[I]; 9.50[U] []"},
		{"bare beside an amount", "Hold\t$2.00\tI", "Hold; $2.00 [I]"},
		{"doubled before", "Dock\t[W][I] 20.15\t[W]\t[D] $9.50", "Dock; 20.15[W I]; $9.50[W D] []"},
		{"square and after", "Dock\t20.15\t[I]\t9.50\t[D]", "Dock; 20.15[I]; 9.50[D] []"},
		{"round and before", "Hold\t(I) $2.00\t(R)\t$3.00", "Hold; $2.00[I]; $3.00[R] []"},
		{"figures in one cell", "Hold\t$2.00(I) $3.00(R)", "Hold; $2.00[I]; $3.00[R] []"},
		{"label in the same cell", "Dock, [U] 20.15\tNA", "Dock,; 20.15[U]; NA []"},
		{"inside a sentence", "A fee of [I] 2.5 cents applies.", "A fee of 2.5 cents applies.[I] []"},
		{"before the unit", "Hold\t$2.00 (R) per line", "Hold; $2.00 per line[R] []"},
		{"before a note", "Hold\t$2.00 (R)(1)", "Hold; $2.00 (1)[R] []"},
		{"before a star", "Hold\t$2.00\t(R)*", "Hold; $2.00[R]; * []"},
		{"clause after a price", "Pay (B) $2.00 (C) the cost", "Pay (B) $2.00 (C) the cost []"},
		{"paragraph that opens with a price", "(C) $2.00 a line", "(C) $2.00 a line []"},
		{"footnote letter", "Hold\t$2.00\t(I)(x)", "Hold; $2.00 [I]"},
		{"footnote letters", "Bills are monthly. (C)(y) (T)ˣ", "Bills are monthly. [C T]"},
		{"cited clause", "It is set by Order 7 (C)(i)", "It is set by Order 7 (C)(i) []"},
		{"bare between columns", "Day\t0.210\tI\t0.120\tR", "Day; 0.210[I]; 0.120[R] []"},
		{"bare in the cells", "Day\t0.210 I\t0.120\tR 0.330N\t0.4", "Day; 0.210[I]; 0.120[R]; 0.330[N]; 0.4 []"},
		{"bare and before", "Day\tI\t0.210\tR\t0.120", "Day; 0.210[I]; 0.120[R] []"},
		{"class before a price", "Homes\tR\t0.210", "Homes; R; 0.210 []"},
		{"column of zones", "Dock\t0.210\tC\t0.120\nPier\t0.310\tB\t0.220", "Dock; 0.210; C; 0.120 []"},
		{"letter of a section", "2.10\tC\tDeposits", "2.10; C; Deposits []"},
		{"speed", "Port\t1.544 M\t$90.00", "Port; 1.544 M; $90.00 []"},
		{"credit", "Paperless\t$2.00\tCR", "Paperless; $2.00 CR []"},
		{"citing word that ends a sentence", "It is billed by the line. (C)", "It is billed by the line. [C]"},
		{"cited paragraph", "Refer to paragraph (C)", "Refer to paragraph (C) []"},
		{"cited section", "Refer to Section 2.1(C)", "Refer to Section 2.1(C) []"},
		{"series that wraps", "We multiply: (X)\nthe rate by (Y) the load", "We multiply: (X) []"},
		{"series around a term", "We multiply: (X)\nLoss\nthe rate by (Y) the load", "We multiply: (X) []"},
		{"symbols on the next line", "Bills are monthly. (C)\nPay by mail. (D) (T)", "Bills are monthly. [C]"},
		{"paragraph letter", "(C)\tDeposits", "(C); Deposits []"},
		{"column letters", "(A)\t(B)\t(C)", "(A); (B); (C) []"},
		{"abbreviation", "Central Time (CST)", "Central Time (CST) []"},
		{"not applicable", "Hold\t(N/A)", "Hold; (N/A) []"},
	} {
		t.Run(c.name, func(t *testing.T) {
			doc := documentOf(c.text)
			if got := describe(&margin.Strip(lexicon.Builtin(), doc).Pages[0].Lines[0]); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
			if diff := cmp.Diff(documentOf(c.text), doc); diff != "" {
				t.Errorf("the input changed:\n%s", diff)
			}
		})
	}
}

func TestLetterUnderAHeadingIsAValue(t *testing.T) {
	for heading, want := range map[string]string{"Class": "Homes; 0.210; R []", "Change": "Homes; 0.210 [R]"} {
		doc := documentOf("Service\tRate\t" + heading + "\nHomes\t0.210\tR")
		if got := describe(&margin.Strip(lexicon.Builtin(), doc).Pages[0].Lines[1]); got != want {
			t.Errorf("under %s: got %s, want %s", heading, got, want)
		}
	}
}

// placed makes a page of one line, 600 points wide, with a cell of measured words at each left edge.
func placed(texts []string, lefts ...float32) *layout.Document {
	const pitch = 5
	line := layout.Line{Geometry: layout.Placed, Width: 600}
	var cells []layout.Cell
	for i, text := range texts {
		cell := layout.Cell{Text: text, Left: lefts[i], Right: lefts[i] + float32(pitch*len(text))}
		left := cell.Left
		for word := range strings.FieldsSeq(text) {
			right := left + float32(pitch*len(word))
			cell.Words, left = append(cell.Words, layout.Word{Text: word, Left: left, Right: right}), right+pitch
		}
		cells = append(cells, cell)
	}
	line.SetCells(cells)
	return &layout.Document{Pages: []layout.Page{{Lines: []layout.Line{line}}}}
}

func TestCRIsSymbolsOnlyInTheMargin(t *testing.T) {
	for left, want := range map[float32]string{340: "Hold; $2.00 CR []", 560: "Hold; $2.00 [C R]"} {
		doc := placed([]string{"Hold", "$2.00", "CR"}, 50, 300, left)
		if got := describe(&margin.Strip(lexicon.Builtin(), doc).Pages[0].Lines[0]); got != want {
			t.Errorf("at %v: got %s, want %s", left, got, want)
		}
	}
}

func TestClauseLetterInACellOfItsOwn(t *testing.T) {
	for left, want := range map[float32]string{490: "We multiply:; (X) []", 560: "We multiply: [X]"} {
		doc := placed([]string{"We multiply:", "(X)"}, 400, left)
		page := &doc.Pages[0]
		page.Lines = append(page.Lines, placed([]string{"the rate by (Y) the load"}, 400).Pages[0].Lines...)
		if got := describe(&margin.Strip(lexicon.Builtin(), doc).Pages[0].Lines[0]); got != want {
			t.Errorf("at %v: got %s, want %s", left, got, want)
		}
	}
}

func TestCutCellsKeepTheirPlaces(t *testing.T) {
	doc := placed([]string{"Day", "0.210 I 0.120 (R)"}, 50, 300)
	got := margin.Strip(lexicon.Builtin(), doc).Pages[0].Lines[0].Cells
	want := placed([]string{"Day", "0.210", "0.120"}, 50, 300, 340).Pages[0].Lines[0].Cells
	want[1].Symbols, want[2].Symbols = []model.Symbol{"I"}, []model.Symbol{"R"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestStripKeepsEveryFigure(t *testing.T) {
	tokens := strings.Split("$2.00,0.125,7,I,R,CR,B,(I),[W],[U],(x),(1),(,Hold,per,¢", ",")
	gaps := []string{"", " ", " ", "\t", "\t", "\n"}
	notDigit := func(r rune) bool { return r < '0' || r > '9' }
	digits := func(doc *layout.Document) (all string) {
		for _, line := range doc.Pages[0].Lines {
			all += strings.Join(strings.FieldsFunc(line.Text, notDigit), "")
		}
		return all
	}
	rapid.Check(t, func(t *rapid.T) {
		text := "Rates\n"
		for _, token := range rapid.SliceOfN(rapid.SampledFrom(tokens), 1, 30).Draw(t, "tokens") {
			text += token + rapid.SampledFrom(gaps).Draw(t, "gap")
		}
		text = strings.TrimSpace(text)
		doc := documentOf(text)
		if got, want := digits(margin.Strip(lexicon.Builtin(), doc)), digits(doc); got != want {
			t.Fatalf("%q kept %s of %s", text, got, want)
		}
		if diff := cmp.Diff(documentOf(text), doc); diff != "" {
			t.Fatalf("the input changed:\n%s", diff)
		}
	})
}

func TestSymbolOfTheUser(t *testing.T) {
	lex, err := lexicon.New(map[string][]string{"margin.two-letter-symbol": {"ZQ"}})
	if err != nil {
		t.Fatal(err)
	}
	got := describe(&margin.Strip(lex, documentOf("Hold\t(ZQ)")).Pages[0].Lines[0])
	if want := "Hold [ZQ]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDrawnBarCountsOnlyAtASymbol(t *testing.T) {
	for symbol, want := range map[string]bool{"(N)": true, "Fee": false} {
		doc := documentOf("Hold\t" + symbol + "\nTransfer")
		page := &doc.Pages[0]
		page.Lines[0].Top, page.Lines[0].Bottom, page.Lines[1].Top, page.Lines[1].Bottom = 100, 110, 112, 122
		drawing := &layout.Drawing{Rules: []model.Box{{Left: 120, Right: 121, Top: 111, Bottom: 125}}}
		page.Lines[0].Drawing, page.Lines[1].Drawing = drawing, drawing
		if got := margin.Strip(lexicon.Builtin(), doc).Pages[0].Lines[1].Barred; got != want || page.Lines[1].Barred {
			t.Errorf("under %s: barred is %v, and %v in the input", symbol, got, page.Lines[1].Barred)
		}
	}
}

func TestTie(t *testing.T) {
	for _, c := range []struct{ name, text, marks, lines string }{
		{"alone under its line", "Hold\n(T)\nTransfer", "T 1-0 true;", "Hold [T];Transfer [];"},
		{"alone at the top", "(T)\nHold", "T 2-0 true;", "Hold [T];"},
		{"increase goes to a price", "Hold\t$2.00\nNotes\n(I)", "I 1-0 true;", "Hold; $2.00 [I];Notes [];"},
		{"bar", "Hold (N)\nPark |\nTransfer (N)", "N 1-3 false;N 3-0 false;", "Hold [N];Park [N];Transfer [N];"},
	} {
		t.Run(c.name, func(t *testing.T) {
			stripped := func() [][]*layout.Line { return bodyOf(margin.Strip(lexicon.Builtin(), documentOf(c.text))) }
			pages := stripped()
			marks, tied := margin.Tie(pages)
			var gotMarks, gotLines strings.Builder
			for _, m := range marks {
				fmt.Fprintf(&gotMarks, "%s %d-%d %v;", m.Symbol, m.At.Line, m.Through.Line, m.Displaced)
			}
			for _, line := range tied[0] {
				gotLines.WriteString(describe(line) + ";")
			}
			if gotMarks.String() != c.marks || gotLines.String() != c.lines {
				t.Errorf("got %s and %s, want %s and %s", &gotMarks, &gotLines, c.marks, c.lines)
			}
			if diff := cmp.Diff(stripped(), pages); diff != "" {
				t.Errorf("the input changed:\n%s", diff)
			}
		})
	}
}
