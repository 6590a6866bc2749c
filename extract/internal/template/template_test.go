package template_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout/layouttest"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// The company and its officer are invented.
const (
	company = "Fernhollow Power Company"
	dates   = "Issued: May 4, 2026                    Effective: June 3, 2026"
	officer = "Issued by: Ona Example, President"
)

func learn(lines []*layout.Line) template.Book { return template.Learn(lexicon.Builtin(), lines) }

func page(header, body, footer string) string {
	return header + "\n\n" + body + "\n" + layouttest.Foot + "\n" + footer
}

func usual(number int, body string) string {
	return page(fmt.Sprintf("%s              Original Page %d", company, number), body, dates+"\n"+officer)
}

func bodyOf(p template.Page) string {
	var texts []string
	for _, line := range p.Body {
		texts = append(texts, line.Text)
	}
	return strings.Join(texts, "\n")
}

// squeezed is a body as its lines hold it: a tab between cells, and no empty line.
func squeezed(body string) string {
	return bodyOf(template.Page{Body: layouttest.Flowed(body)})
}

const sentence = "The Company will read each meter once a month."

func TestLookAlikesStayInTheBody(t *testing.T) {
	for name, body := range map[string]string{
		"a dated subtitle":       "Effective January 1, 2020\n\n" + sentence,
		"a sheet in a sentence":  sentence + "\nThe rule for sheds has moved to make room for the rule on barns, now on\nFirst Revised Page 9, Cancelling Original Page 9.",
		"a wrapped reference":    "The Company may ask the Customer for a deposit as it is set out\nunder Section 2.4.",
		"a list of sheets":       "Homes        Sheet No. 5\nShops        Sheet No. 6\nFarms        Sheet No. 7\nLamps        Sheet No. 8",
		"a column of dates":      "Town          Effective Date\nAshford       1/1/2024\nBirchley      2/1/2025",
		"dated prices":           "Effective July 1, 2026         $4.10\nEffective July 1, 2027         $4.30",
		"dated columns":          "Effective 7/1/2026       Effective 7/1/2027\nHomes     $4.10     $4.30",
		"a footnote with a date": sentence + "\n* Effective July 1, 2027",
		"a legend":               sentence + "\n(C) Indicates a change",
		"a heading":              "Resolution of Disputes",
	} {
		t.Run(name, func(t *testing.T) {
			book := learn(
				layouttest.Placed(usual(1, sentence), usual(2, body), usual(3, "Reserved"), usual(4, sentence)),
			)
			if got := bodyOf(book.Pages[1]); got != squeezed(body) {
				t.Errorf("the body is %q", got)
			}
		})
	}
}

func TestRunningLinesNeedNoWording(t *testing.T) {
	var pages []string
	for i, subject := range []string{"Meters", "Bills", "Poles"} {
		header := fmt.Sprintf("Fernhollow Lamplighters        Folio %d\nUpland District", i+4)
		pages = append(
			pages,
			page(header, subject, fmt.Sprintf("In force from June %d, 2026\nKept at the Town Hall", i+1)),
		)
	}
	book := learn(layouttest.Placed(pages...))
	if got := bodyOf(book.Pages[1]); got != "Bills" {
		t.Errorf("the body is %q", got)
	}
	var slots []string
	for _, slot := range book.Slots {
		slots = append(slots, slot.Entries[2].Lower())
	}
	if want := []string{"folio 6", "in force from june 3, 2026"}; !reflect.DeepEqual(slots, want) {
		t.Errorf("the slots hold %q, want %q", slots, want)
	}
}

func TestDesigns(t *testing.T) {
	other := func(n int) string {
		return page(
			fmt.Sprintf("Leaf: %d\nRevision: 0\nForms and Contracts", n),
			sentence,
			"Date Filed 5/4/26     Docket 9",
		)
	}
	noFooter := page(company+"              Original Page 3", sentence, "")
	book := learn(
		layouttest.Placed(
			"A COVER",
			usual(1, sentence),
			usual(2, sentence),
			noFooter,
			other(1),
			other(2),
			usual(4, sentence),
		),
	)
	var got []int
	for _, p := range book.Pages {
		got = append(got, p.Design)
	}
	if want := []int{0, 1, 1, 1, 2, 2, 1}; !reflect.DeepEqual(got, want) {
		t.Errorf("the designs are %v, want %v", got, want)
	}
}

func TestFormsSignatureIsNoFooter(t *testing.T) {
	const form = sentence + "\n\nBy:                    By:\nTitle:                 Title:"
	var pages []string
	for i, body := range []string{sentence, sentence, form, sentence} {
		pages = append(pages, fmt.Sprintf("Original Page %d\nEffective: June 3, 2026\n\n%s", i+1, body))
	}
	if got := bodyOf(learn(layouttest.Placed(pages...)).Pages[2]); got != squeezed(form) {
		t.Errorf("the body is %q", got)
	}
}

func TestSidewaysTextHidesNoFooter(t *testing.T) {
	lines := layouttest.Placed(usual(1, sentence))
	for _, line := range layouttest.Placed(strings.Repeat("Street Lamps and Signs\n", 30)) {
		line.Turn = 3
		lines = append(lines, line)
	}
	if footer := learn(lines).Pages[0].Footer; len(footer) != 2 {
		t.Errorf("the footer has %d lines, want 2", len(footer))
	}
}

func TestPagesOfUnbrokenText(t *testing.T) {
	label := func(n int) string { return fmt.Sprintf("1st Revised Page %d\nCancels Original Page %[1]d", n) }
	for name, layOut := range map[string]func(label, body string) []string{
		"label above, dates below": func(label, body string) []string { return []string{company, label, body, dates, officer} },
		"both above":               func(label, body string) []string { return []string{company, label, dates, body, officer} },
		"both below":               func(label, body string) []string { return []string{company, body, dates, officer, label} },
		"dates above, label below": func(label, body string) []string { return []string{company, dates, body, label} },
	} {
		t.Run(name, func(t *testing.T) {
			var parts []string
			for n := range 4 {
				parts = append(
					parts,
					layOut(
						label(n+1),
						fmt.Sprintf("Rule %d is that the Company will keep the line in repair.", n+1),
					)...)
			}
			book := learn(layouttest.Flowed(strings.Join(parts, "\n\n")))
			for i, p := range book.Pages {
				var furniture string
				for _, line := range p.Furniture() {
					furniture += line.Text + "\n"
				}
				if !strings.HasPrefix(bodyOf(p), fmt.Sprint("Rule ", i+1)) ||
					!strings.Contains(furniture, label(i+1)) ||
					strings.Count(furniture, "Issued: ") != 1 {
					t.Errorf("page %d has the body %q and the furniture %q", i+1, bodyOf(p), furniture)
				}
			}
			if len(book.Pages) != 4 {
				t.Errorf("found %d pages, want 4", len(book.Pages))
			}
		})
	}
}

func TestEveryLineLandsOnceAndNoneIsChanged(t *testing.T) {
	row := rapid.SampledFrom([]string{
		"",
		layouttest.Foot,
		company,
		dates,
		officer,
		sentence,
		"Original Page 4",
		"Cancels",
		"Sheet No.    Revision",
		"12",
		"Effective:",
		"June 3,",
		"2026",
		"Page 2 of 5",
		"Section 3",
		"CHECK SHEET",
		"Homes    $4.00",
		"FILED",
		"Fortey-First Revised",
	})
	pages := rapid.SliceOfN(
		rapid.Map(rapid.SliceOfN(row, 1, 12), func(rows []string) string { return strings.Join(rows, "\n") }),
		1,
		5,
	)
	rapid.Check(t, func(t *rapid.T) {
		drawn := pages.Draw(t, "pages")
		lay := func() []*layout.Line { return layouttest.Placed(drawn...) }
		if rapid.Bool().Draw(t, "unbroken") {
			lay = func() []*layout.Line { return layouttest.Flowed(strings.Join(drawn, "\n")) }
		}
		lines := lay()
		book := learn(lines)
		seen := map[*layout.Line]int{}
		for _, part := range append(book.Bodies(), book.Furniture()) {
			for _, line := range part {
				seen[line]++
			}
		}
		for _, line := range lines {
			if seen[line] != 1 {
				t.Fatalf("%q landed %d times", line.Text, seen[line])
			}
		}
		if !reflect.DeepEqual(lines, lay()) {
			t.Fatal("the lines were changed")
		}
	})
}

func TestListOfLabelsInUnbrokenTextIsBody(t *testing.T) {
	const list = "Original Page 1\n1st Revised Page 2\nOriginal Page 3\n2nd Revised Page 4"
	book := learn(layouttest.Flowed("3rd Revised Page 1\n\n" + list + "\n\n" + dates))
	if len(book.Pages) != 1 || bodyOf(book.Pages[0]) != list {
		t.Errorf("found %d pages, and the first has the body %q", len(book.Pages), bodyOf(book.Pages[0]))
	}
}

func TestHeaderAfterACoverIsNotItsFooter(t *testing.T) {
	parts := []string{company, "This tariff is the cover of the book that follows."}
	for n := range 3 {
		parts = append(parts, fmt.Sprint("Original Page ", n+1), dates, sentence)
	}
	book := learn(layouttest.Flowed(strings.Join(parts, "\n\n")))
	if len(book.Pages) != 4 || len(book.Pages[0].Footer) != 0 || len(book.Pages[3].Header) != 2 {
		t.Errorf("found %d pages, and %d lines of footer on the cover", len(book.Pages), len(book.Pages[0].Footer))
	}
}
