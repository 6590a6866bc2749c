package outline_test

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
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// body makes paragraphs of text in which "|" ends a line and "||" a page.
func body(lex *lexicon.Lexicon, text string) []grid.Paragraph {
	var pages [][]*layout.Line
	for page := range strings.SplitSeq(text, "||") {
		var lines []*layout.Line
		for words := range strings.SplitSeq(page, "|") {
			line := &layout.Line{Page: len(pages) + 1, Number: len(lines) + 1}
			line.SetCells([]layout.Cell{{Text: words}})
			lines = append(lines, line)
		}
		pages = append(pages, lines)
	}
	return grid.Read(lex, pages, nil)
}

func read(text string) outline.Outline {
	return outline.Read(lexicon.Builtin(), &model.Document{}, body(lexicon.Builtin(), text))
}

// numbers lists the sections. A number out of step has "!" after it, or "?" if doubtful, or "~" after a lost one.
// A "/" shows where the numbering starts afresh.
func numbers(o outline.Outline) string {
	var list []string
	run := 0
	for _, s := range o.Sections {
		if s.Outline > run {
			list, run = append(list, "/"), s.Outline
		}
		switch {
		case s.Doubtful:
			s.Number += "?"
		case s.AfterLostNumber:
			s.Number += "~"
		case s.OutOfStep:
			s.Number += "!"
		}
		list = append(list, s.Number)
	}
	return strings.Join(list, " ")
}

func TestNumbering(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{
			"letter prefix", "C7. POLES|C7.1 Rent|C7.1.1 Wood|1. Short|C8. DUCTS|C8.1 Rent",
			"C7 C7.1 C7.1.1 C7.1.1(1) C8 C8.1",
		},
		{"section with no decimals", "1. Use|1.1 Homes|2. Rate|3. Term|3.1 Notice", "1 1.1 2 3 3.1"},
		{"letters and digits", "A. Use|1. Homes|a. Urban|b. Rural|2. Shops|B. Bills", "A A.1 A.1.a A.1.b A.2 B"},
		{"Roman", "I. Use|A. Homes|II. Bills|IV. Taxes", "I I.A II IV!"},
		{"lettered sections", "SECTION H - USE|SECTION I - BILLS|SECTION K - TAXES", "H I K!"},
		{"rules", "Rule 1 - Use|A. Homes|Rule 2 - Bills|Rule 4 - Taxes", "Rule 1 Rule 1.A Rule 2 Rule 4!"},
		{"rules in fives", "Rule 5 - Use|Rule 10 - Bills|Rule 15 - Taxes", "Rule 5 Rule 10? Rule 15?"},
		{"schedules", "Schedule 1 - Homes|Schedule 9 - Farms", "Schedule 1 Schedule 9"},
		{
			"restart in each schedule", "Schedule R - Homes|1.1 Use|1.2 Rate|Schedule F - Farms|1.1 Use|1.2 Term",
			"Schedule R 1.1 1.2 Schedule F / 1.1 1.2",
		},
		{"restart with no heading", "1.1 Use|2.1 Rate|3.1 Term|1.1 Scope|1.2 Fees", "1.1 2.1 3.1 / 1.1 1.2"},
		{"one wrong number", "1.1 Use|1.2 Rate|1.1 Term|1.4 Fees", "1.1 1.2 1.1! 1.4"},
		{"two change places", "A. Use|C. Rate|B. Term|D. Fees", "A C! B D"},
		{"a selection", "1. Fuel|2. Tax|4. Storm|6. Solar", "1 2 4? 6?"},
		{"no letter I", "G. Use|H. Rate|J. Term", "G? H J?"},
		{"number run into the text", "1.1 Use|Service is for homes. 1.2 Bills are monthly.|1.3 Term", "1.1 1.3~"},
		{"number after a mark", "1.1 Use|*1.2 Bills are monthly.|1.3 Term", "1.1 1.3~"},
		{"number only cited", "1.1 Use|Service is as stated in 1.2 for homes.|1.3 Term", "1.1 1.3!"},
		{"item in halves", "a) Homes|b-1) Shops|b-2) Farms|c) Mills", "a c~"},
		{"contents read as body", "1.1 Use|1.2 Rate|1.3 Term|1.2 Rate", "1.1 1.2 1.3 1.2?"},
		{"begun in another style", "1. Meters||Rule 1 - Meters (continued)", "1 Rule 1?"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := numbers(read(c.text)); got != c.want {
				t.Errorf("got  %s\nwant %s", got, c.want)
			}
		})
	}
}

func TestContinuedHeadings(t *testing.T) {
	const start = "SECTION 4 - POLES|4.1 Rent|Rent is due each year.||"
	for _, c := range []struct{ name, text, want string }{
		{"repeated", "SECTION 4 - POLES", "4 repeat"},
		{"marked on the next line", "SECTION 4 - POLES|(Continued)", "4 repeat continued"},
		{"wrong number, same title", "4.3 Rent (Cont'd)|4.2 Moves", "4.1 repeat continued as 4.3"},
		{"wrong number, no title", "SECTION 5 (Cont'd)|4.2 Moves", "4 repeat continued as 5"},
		{"a section of its own", "SECTION 5 - POLES (Cont'd)|5.2 Moves", "5 continued"},
		{"a sentence", "4.2 Service may be continued.", "4.2"},
	} {
		t.Run(c.name, func(t *testing.T) {
			o := read(start + c.text)
			h := o.Headings[2]
			got := o.Sections[h.Section-1].Number
			if h.Repeat {
				got += " repeat"
			}
			if h.Continued {
				got += " continued"
			}
			if h.WrongNumber != "" {
				got += " as " + h.WrongNumber
			}
			if got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestNumbersInHeadersAreUnplaced(t *testing.T) {
	sheet := model.Sheet{Label: model.Label{Section: "8"}}
	doc := &model.Document{Running: []string{"section 7 ducts"}, Sheets: []model.Sheet{sheet}}
	o := outline.Read(lexicon.Builtin(), doc, body(lexicon.Builtin(), "1.1 Use|Ducts are priced in Section 9."))
	if !o.Unplaced.Has("7") || !o.Unplaced.Has("8") || o.Unplaced.Has("9") {
		t.Errorf("got %v, want 7 and 8", o.Unplaced)
	}
}

func TestAUserCanAddADivisionAndAMark(t *testing.T) {
	added := map[string][]string{"outline.counted-division": {"clause"}, "outline.continued": {"resumed"}}
	lex, err := lexicon.New(added)
	if err != nil {
		t.Fatal(err)
	}
	o := outline.Read(lex, &model.Document{}, body(lex, "Clause 1 - Use||Clause 1 - Use (Resumed)|Clause 2 - Bills"))
	if got := numbers(o); got != "Clause 1 Clause 2" || !o.Headings[1].Continued {
		t.Errorf("got %s, with headings %+v", got, o.Headings)
	}
}

func TestAnOutlineInOrderRaisesNoDoubt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		prefix := rapid.SampledFrom([]string{"", "A", "E"}).Draw(t, "prefix")
		var lines, want []string
		for i, subsections := range rapid.SliceOfN(rapid.IntRange(1, 12), 1, 6).Draw(t, "sizes") {
			section := fmt.Sprint(prefix, i+1)
			lines, want = append(lines, section+". RULES"), append(want, section)
			for j := range subsections {
				number := fmt.Sprint(section, ".", j+1)
				lines, want = append(lines, number+" Topic"), append(want, number)
				for k := range rapid.IntRange(0, 10).Draw(t, "items") {
					letter := string(rune('A' + k))
					lines, want = append(lines, letter+". It is so agreed here."), append(want, number+"."+letter)
				}
			}
		}
		paragraphs := body(lexicon.Builtin(), strings.Join(lines, "|"))
		before := slices.Clone(paragraphs)
		o := outline.Read(lexicon.Builtin(), &model.Document{}, paragraphs)
		if got := numbers(o); got != strings.Join(want, " ") || !o.Numbered {
			t.Fatalf("got  %s\nwant %s", got, want)
		}
		if diff := cmp.Diff(before, paragraphs); diff != "" {
			t.Fatalf("the input changed:\n%s", diff)
		}
	})
}
