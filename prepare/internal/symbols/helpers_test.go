package symbols_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/rules"
)

const (
	rightStop = `<w:tabs><w:tab w:val="right" w:pos="9360"/></w:tabs>`
	priceStop = `<w:tabs><w:tab w:val="left" w:pos="5000"/></w:tabs>`
	bothStops = `<w:tabs><w:tab w:val="left" w:pos="5000"/><w:tab w:val="right" w:pos="9360"/></w:tabs>`
	styles    = `<w:style w:type="paragraph" w:styleId="Rule"><w:pPr>` + rightStop + `</w:pPr></w:style>`
)

var usualLegend = lines("(C)\tChanged regulation", "(D)\tDiscontinued rate or regulation", "(I)\tIncrease in a rate",
	"(M)\tMoved text", "(N)\tNew rate or regulation", "(R)\tReduction in a rate", "(T)\tChange in text only")

func set(properties string, texts ...string) (xml string) {
	for _, text := range texts {
		xml += fixture.WordParagraph(properties, text)
	}
	return xml
}

func lines(texts ...string) string { return set("", texts...) }

// table has a bar between cells. A column with no heading is narrow.
func table(rows ...string) string {
	xml := "<w:tbl><w:tblPr/><w:tblGrid>"
	for heading := range strings.SplitSeq(rows[0], "|") {
		xml += fmt.Sprintf(`<w:gridCol w:w="%d"/>`, 700+min(len(heading), 1)*1700)
	}
	xml += "</w:tblGrid>"
	for _, row := range rows {
		xml += "<w:tr>"
		for cell := range strings.SplitSeq(row, "|") {
			xml += "<w:tc>" + lines(cell) + "</w:tc>"
		}
		xml += "</w:tr>"
	}
	return xml + "</w:tbl><w:p/>"
}

// book prints a legend on sheet 1, unless it is empty, and each body on a sheet after that.
func book(legend string, bodies ...string) []byte {
	first := lines("This tariff applies to local service in the State of Ohio.")
	if legend != "" {
		first = lines("EXPLANATION OF SYMBOLS") + legend
	}
	var xml string
	parts := map[string]string{"styles": styles}
	for i, body := range append([]string{first}, bodies...) {
		header, footer := fmt.Sprint("header", i), fmt.Sprint("footer", i)
		parts[header] = set(
			rightStop,
			"Larkspur Telephone Company\tTariff No. 2",
			fmt.Sprint("\t1st Revised Page ", i+1),
			fmt.Sprint("\tCancels Original Page ", i+1),
		)
		parts[footer] = set(rightStop, "Issued: March 2, 2026\tEffective: April 1, 2026")
		section := fmt.Sprintf(`<w:sectPr><w:headerReference w:type="default" r:id="%s"/>`+
			`<w:footerReference w:type="default" r:id="%s"/><w:pgSz w:w="12240" w:h="15840"/>`+
			`<w:pgMar w:top="1440" w:bottom="1440" w:left="1440" w:right="1440"/></w:sectPr>`, header, footer)
		if i < len(bodies) {
			section = "<w:p><w:pPr>" + section + "</w:pPr></w:p>"
		}
		xml += body + section
	}
	return fixture.Word(xml, parts)
}

func read(t *testing.T, file []byte) prepare.Source {
	t.Helper()
	filing, err := extract.Read(context.Background(), "book.docx", file, extract.Options{AssumeTariff: true})
	if err != nil {
		t.Fatal(err)
	}
	return prepare.Source{Content: file, Filing: filing}
}

func revise(t *testing.T, filed, draft []byte, overrides map[int]model.Symbol) (*prepare.Revision, error) {
	t.Helper()
	opened, err := prepare.Open(read(t, draft), read(t, filed), extract.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	issued, _ := model.NewDate(2027, 2, 9)
	effective, _ := model.NewDate(2027, 4, 1)
	return opened.Revise(prepare.Options{Issued: issued, Effective: effective, Symbols: overrides})
}

// prepared requires that the filing passes the audit of symbols, and that a second run finds no symbol to edit.
func prepared(t *testing.T, filed, draft []byte, overrides map[int]model.Symbol) *prepare.Revision {
	t.Helper()
	revision, err := revise(t, filed, draft, overrides)
	if err != nil {
		t.Fatal(err)
	}
	result := rules.Check(read(t, revision.Tariff).Filing, rules.Options{Previous: read(t, filed).Filing})
	for _, f := range result.Findings {
		isLeftToDo := f.Rule == "symbol-undefined" && len(revision.ByHand) > 0
		if strings.HasPrefix(string(f.Rule), "symbol-") && !isLeftToDo {
			t.Errorf("%s: %s", f.Rule, f.Message)
		}
	}
	again, err := revise(t, filed, revision.Tariff, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, edit := range again.Edits {
		if edit.Kind == "symbol" {
			t.Errorf("a second run made the edit %+v", edit)
		}
	}
	return revision
}

func bodyOf(t *testing.T, file []byte) *docx.Book {
	t.Helper()
	opened, err := docx.Open(file, extract.Limits{}, docx.Accept)
	if err != nil {
		t.Fatal(err)
	}
	return opened
}

// typed returns the paragraphs and rows after the first sheet. A text box is in braces, once for each stored form.
func typed(t *testing.T, file []byte) (texts []string) {
	t.Helper()
	opened := bodyOf(t, file)
	for _, section := range opened.Sections()[1:] {
		for _, block := range section.Blocks {
			if docx.Is(block, "p") {
				texts = append(texts, textOf(block))
			}
			for _, row := range docx.Members(block, "tr") {
				var cells []string
				for _, cell := range docx.Members(row, "tc") {
					cells = append(cells, textOf(docx.Child(cell, "p")))
				}
				texts = append(texts, strings.Join(cells, "|"))
			}
		}
	}
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

func textOf(p *docx.Element) (text string) {
	for _, box := range docx.TextBoxes(p) {
		text += "{" + docx.Text(docx.Child(box, "p")) + "}"
	}
	return text + docx.Text(p)
}

// edited makes replacements in each body, given as pairs of old and new.
func edited(bodies []string, pairs ...string) (drafts []string) {
	for _, body := range bodies {
		drafts = append(drafts, strings.NewReplacer(pairs...).Replace(body))
	}
	return drafts
}

// example is a book, the drafter's edits, and what the sheets after the legend must then say.
type example struct {
	name   string
	legend string
	filed  []string
	edits  []string
	want   []string
}

func (e example) run(t *testing.T) *prepare.Revision {
	t.Helper()
	revision := prepared(t, book(e.legend, e.filed...), book(e.legend, edited(e.filed, e.edits...)...), nil)
	if got := typed(t, revision.Tariff); !slices.Equal(got, e.want) {
		t.Errorf("\n got %q\nwant %q", got, e.want)
	}
	return revision
}

func runAll(t *testing.T, examples []example) {
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) { e.run(t) })
	}
}
