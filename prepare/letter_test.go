package prepare_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/prepare"
)

func TestFillLetter(t *testing.T) {
	split := "<w:p>" + fixture.WordRun(
		"",
		"From {{com",
	) + fixture.WordRun(
		"<w:b/>",
		"pany}}, by {{ Signer }}.",
	) + "</w:p>"
	body := split + fixture.WordParagraph(
		`<w:ind w:left="700"/>`,
		"{{sheets}}",
	) + paragraph(
		"See {{sheets}}. {{odd}}",
	) +
		paragraph(
			"{{prices}}",
		) + `<w:sectPr><w:headerReference w:type="default" r:id="header1"/></w:sectPr>`
	fields := map[string]prepare.Field{
		"company": {Lines: []string{"Tern & <Co> {{sheets}}"}},
		"signer":  {Lines: []string{"Name"}, Blank: true},
		"sheets":  {Lines: []string{"Leaf 2", "Leaf 7"}},
		"prices": {
			Columns: []prepare.Column{{Heading: "Rate", Percent: 70}, {Heading: "Now", Percent: 30, Figures: true}},
			Rows:    [][]string{{"Line", "$3.00"}},
		},
	}
	template := fixture.Word(body, map[string]string{"header1": paragraph("Letter of {{signer}}")})
	letter, unknown, err := prepare.FillLetter(template, fields, extract.Limits{})
	got := printedPages(t, must(t, letter, err))
	want := []string{"Letter of [Name]\nFrom Tern & <Co> {{sheets}}, by [Name].\nLeaf 2\nLeaf 7\n" +
		"See Leaf 2; Leaf 7. {{odd}}\nRate\tNow\nLine\t$3.00"}
	if d := cmp.Diff(want, got) + cmp.Diff([]string{"{{odd}}"}, unknown); d != "" {
		t.Error(d)
	}
	xml := partsOf(t, letter)["word/document.xml"]
	for _, marked := range []string{"[Name]", "{{odd}}"} {
		if !strings.Contains(xml, `<w:highlight w:val="yellow"/></w:rPr><w:t xml:space="preserve">`+marked+"<") {
			t.Errorf("%s is not highlighted by itself: %s", marked, xml)
		}
	}
	if n := strings.Count(xml, `<w:ind w:left="700"/>`); n != 2 {
		t.Errorf("%d lines of the list are indented", n)
	}
}
