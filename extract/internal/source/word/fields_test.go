package word_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// headers returns what a header prints on three pages: 8 and 9 in one section, and then 10.
func headers(t *testing.T, header, numbering string) string {
	t.Helper()
	heading := func(words string) string { return p(tag("pPr", set("pStyle", "H")), run("", words)) }
	body := heading("Terms") + heading("Bills") + pageBreak + p(run(set("rStyle", "Plan"), "Gold"), run("", " plan")) +
		endSection(headed, `<w:pgNumType w:start="8" `+numbering+"/>") +
		heading("Rates") + tag("sectPr", "<w:pgNumType "+numbering+"/>")
	doc := read(t, body, parts{
		"header1": p(header),
		"styles": style("H", set("name", "heading 1"), tag("pPr", tag("numPr", set("numId", "1")))) +
			style("Plan", set("name", "Plan Name")),
		"numbering": `<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0">` + set("start", "4") +
			set(
				"lvlText",
				"Part %1.",
			) + `</w:lvl></w:abstractNum><w:num w:numId="1">` + set("abstractNumId", "0") + "</w:num>",
	})
	var got []string
	for _, page := range doc.Pages {
		got = append(got, page.Lines[0].Text)
	}
	return strings.Join(got, ",")
}

func TestHeaderFields(t *testing.T) {
	for instruction, want := range map[string]string{
		`page \* MERGEFORMAT`:                  "8,9,10",
		`PAGE \* ROMAN`:                        "VIII,IX,X",
		`PAGE\*alphabetic`:                     "h,i,j",
		`PAGE \* ArabicDash`:                   "- 8 -,- 9 -,- 10 -",
		`PAGE \* Ordinal`:                      "8th,9th,10th",
		`PAGE \* OrdText \* FirstCap`:          "Eighth,Ninth,Tenth",
		`PAGE \* CardText`:                     "eight,nine,ten",
		`PAGE \# "000"`:                        "008,009,010",
		`SECTION`:                              "1,1,2",
		`SECTIONPAGES`:                         "2,2,1",
		`NUMPAGES`:                             "3,3,3",
		`STYLEREF "Heading 1"`:                 "Terms,Bills,Rates",
		`STYLEREF 1 \l \* Upper`:               "BILLS,BILLS,RATES",
		`STYLEREF 1 \n`:                        "Part 4,Part 5,Part 6",
		`STYLEREF 1 \w \t`:                     "4,5,6",
		`STYLEREF "plan name"`:                 "Gold,Gold,Gold",
		`={PAGE}-2*(1+2)`:                      "2,3,4",
		`= MOD({PAGE}, 3) + 1 \* roman`:        "iii,i,ii",
		`IF {PAGE}>=9 "No. {={PAGE}+1}" Title`: "Title,No. 10,No. 11",
		`IF {STYLEREF 1 \n} = "Part 5" a b`:    "b,a,b",
		`IF {SECTION} <> 1 "new" "old"`:        "old,old,new",
		`STYLEREF Missing`:                     "kept,kept,kept",
		`= Offset + {PAGE}`:                    "kept,kept,kept",
		`= 1 / 0`:                              "kept,kept,kept",
		`DOCPROPERTY Company`:                  "kept,kept,kept",
	} {
		t.Run(instruction, func(t *testing.T) { requireEqual(t, headers(t, field(instruction, "kept"), ""), want) })
	}
}

func TestFormsOfAField(t *testing.T) {
	page := field("PAGE", "1")
	split := strings.Replace(page, "PAGE", "PA</w:instrText></w:r><w:r><w:instrText>GE", 1)
	locked := strings.Replace(page, `"begin"`, `"begin" w:fldLock="1"`, 1)
	requireEqual(t, headers(t, split, ""), "8,9,10")
	requireEqual(t, headers(t, locked, ""), "1,1,1")
	requireEqual(t, headers(t, `<w:fldSimple w:instr="SECTION">`+run("", "7")+"</w:fldSimple>", ""), "1,1,2")
	requireEqual(t, headers(t, page, `w:fmt="lowerRoman"`), "viii,ix,x")
	requireEqual(t, headers(t, page, `w:chapStyle="1" w:chapSep="period"`), "4.8,5.9,6.10")
}

func TestPageFieldInTheBody(t *testing.T) {
	label := p(run("", "Sheet "), field("= {PAGE} + 30", "1"))
	requireEqual(t, printed(read(t, label+pageBreak+label, nil)), "Sheet 31 | Sheet 32")
}

func TestFormulasAgreeWithArithmetic(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		number := rapid.IntRange(-99, 99)
		a, b, c := number.Draw(r, "a"), number.Draw(r, "b"), number.Draw(r, "c")
		got := headers(t, field(fmt.Sprintf("= %d - {PAGE} * (%d + %d)", a, b, c), ""), "")
		if want := fmt.Sprintf("%d,%d,%d", a-8*(b+c), a-9*(b+c), a-10*(b+c)); got != want {
			r.Fatalf("got %s, want %s", got, want)
		}
	})
}

func requireLimit(t *testing.T, body string, more parts, flag string) {
	t.Helper()
	_, err := open(t, body, more)
	var limit *layout.LimitError
	if !errors.As(err, &limit) || limit.Flag != flag {
		t.Errorf("got %v, want the limit %s", err, flag)
	}
}

func TestFieldsNestOnlySoDeep(t *testing.T) {
	nested := strings.Repeat("={", limits.Depth) + "1" + strings.Repeat("}", limits.Depth)
	requireLimit(t, p(field(nested, "")), nil, "max-depth")
}
