package word_test

import (
	"fmt"
	"testing"
)

func TestStruckAndUnseenText(t *testing.T) {
	const strike, white = "<w:strike/>", `<w:color w:val="ffffff"/>`
	const navy = `<w:shd w:val="clear" w:fill="000080"/>`
	styles := style(
		"Old",
		tag("rPr", strike),
	) + style(
		"Older",
		set("basedOn", "Old"),
	) + style(
		"Gone",
		tag("rPr", strike),
	)
	inOld, asGone := tag("pPr", set("pStyle", "Older")), set("rStyle", "Gone")
	deletedMark := tag("pPr", tag("rPr", "<w:del/>"))
	deletedBreak := tag("del", `<w:r><w:br w:type="page"/></w:r>`)
	requirePrinted(t, parts{"styles2": styles}, []example{
		{"direct", p(run("", "Fee\t$"), run(strike, "1"), run(strike, "7"), run("", "19.50")), "Fee\t$[17]19.50"},
		{"double", p(run("", "Fee......"), run("<w:dstrike/>", "$6"), run("", " $7")), "Fee\t[$6]$7"},
		{"after a point", p(run("", "$4."), run(strike, "10"), run("", "35")), "$4.[10]35"},
		{"character style", p(run(asGone, "six"), run("", "nine")), "[six]nine"},
		{"paragraph style", p(inOld, run("", "Old rule")) + text("New rule"), "[Old rule] / New rule"},
		{"turned off", p(inOld, run(set("strike", "0"), "Kept")), "Kept"},
		{"toggled by two styles", p(inOld, run(asGone, "Kept")), "Kept"},
		{"deleted", p(tag("del", tag("r", tag("delText", "$8"))), tag("ins", run("", "$9"))), "[$8]$9"},
		{"deleted break", p(run("", "a"), deletedBreak, run("", "b")), "ab"},
		{"deleted mark", p(deletedMark, run("", "Fee ")) + text("$3"), "Fee $3"},
		{"deleted last mark", p(deletedMark, run("", "Fee $3")), "Fee $3"},
		{"hidden", p(run("", "$5"), run("<w:vanish/>", "0\t1")), "$5"},
		{"white", p(run("", "$5"), run(white, "0")), "$5"},
		{"white on a shaded run", p(run(white+navy, "Rates")), "Rates"},
		{"white on a shaded paragraph", p(tag("pPr", navy), run(white, "Rates")), "Rates"},
		{"white in a shaded cell", table(row(cell(navy, p(run(white, "Rates"))))), "Rates"},
	})
}

func TestSymbolsAndRaisedMarks(t *testing.T) {
	sym := func(font, code string) string {
		return fmt.Sprintf(`<w:r><w:sym w:font="%s" w:char="%s"/></w:r>`, font, code)
	}
	const inSymbol = `<w:rFonts w:ascii="Symbol"/>`
	requirePrinted(t, nil, []example{
		{"Symbol", p(sym("Symbol", "F0B3"), sym("Symbol", "00B4"), sym("Symbol", "F0E5")), "≥×∑"},
		{"Wingdings", p(sym("Wingdings", "F0FC"), sym("Wingdings", "F0A7")), "✓•"},
		{"text font", p(run("", "7"), sym("Arial", "F0A2")), "7¢"},
		{"unknown font", p(run("", "$1"), sym("Ornaments", "F032"), run("", "5")), "$1\uFFFD5"},
		{"run in Symbol", p(run(inSymbol, "\uf02d"), run("", "$6 "), run(inSymbol, "£ 5")), "-$6 ≤ 5"},
		{"field", p(field(`SYMBOL 177 \f "Symbol" \s 10`, "")), "±"},
		{"lifted", p(run("", "$7.25"), run(set("position", "6"), "3")), "$7.25³"},
		{"small and lifted", p(run("", "$7.25"), run(set("position", "3")+set("sz", "12"), "3")), "$7.25³"},
		{"nudged", p(run("", "$7.2"), run(set("position", "2"), "5")), "$7.25"},
		{"all lifted", p(run(set("position", "8"), "725")), "725"},
	})
}

func TestWordsKeepTheirStyle(t *testing.T) {
	body := p(run("<w:b/>", "Late fee"), run(set("u", "single"), " now"), run("", " $2"),
		run(set("vertAlign", "superscript"), "1"))
	got := ""
	for _, w := range read(t, body, nil).Pages[0].Lines[0].Cells[0].Words {
		got += fmt.Sprint(w.Text, ":", w.Style, " ")
	}
	requireEqual(t, got, "Late:1 fee:1 now:2 $2¹:4 ")
}

func TestBoxesAndAlternateContent(t *testing.T) {
	shape := func(top int, words string) string {
		return fmt.Sprintf(`<wps:wsp><wps:spPr><a:xfrm><a:off x="0" y="%d"/></a:xfrm></wps:spPr>%s</wps:wsp>`,
			top, tag("txbxContent", text(words)))
	}
	group := p(tag("r", tag("drawing", "<wpg:wgp>", shape(90000, "Lower"), shape(0, "Upper"), "</wpg:wgp>")))
	either := func(requires string) string {
		return `<mc:AlternateContent><mc:Choice Requires="` + requires + `">` + text("New") +
			"</mc:Choice><mc:Fallback>" + text("Old") + "</mc:Fallback></mc:AlternateContent>"
	}
	requirePrinted(t, nil, []example{
		{"group", group, "Upper / Lower"},
		{"known choice", either("w14"), "New"},
		{"unknown choice", either("future"), "Old"},
	})
}
