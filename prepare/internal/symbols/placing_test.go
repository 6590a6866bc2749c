package symbols_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

const (
	home, office = "Home line\t$20.00", "Office line\t$30.00"
	raisedHome   = "Home line\t$21.00"
	frame        = `<w:framePr w:w="600" w:hAnchor="page" w:vAnchor="text" w:x="400" w:y="700"/>`
)

var raiseHome = []string{"$20.00", "$21.00"}

// boxed is a tabbed row with a symbol in a text box, stored in both forms and set far below its anchor.
func boxed(symbol, text string) string {
	content := "<w:txbxContent>" + lines(symbol) + "</w:txbxContent>"
	return "<w:p><w:pPr>" + priceStop + `</w:pPr><w:r><mc:AlternateContent xmlns:mc="mc" xmlns:wp="wp" xmlns:v="v">` +
		`<mc:Choice><w:drawing><wp:anchor><wp:positionH relativeFrom="column"><wp:posOffset>-500000</wp:posOffset>` +
		`</wp:positionH><wp:positionV relativeFrom="page"><wp:posOffset>900000</wp:posOffset></wp:positionV>` +
		`<wp:docPr id="7"/>` + content + `</wp:anchor></w:drawing></mc:Choice><mc:Fallback><w:pict>` +
		`<v:rect id="box7" style="margin-left:-40pt;margin-top:70pt"><v:textbox>` + content +
		`</v:textbox></v:rect></w:pict></mc:Fallback></mc:AlternateContent></w:r>` +
		fixture.WordRun("", text) + "</w:p>"
}

func TestSymbolsArePlacedAsTheBookPlacesThem(t *testing.T) {
	const visit = "A visit to mend a line costs $20.00 in all."
	runAll(t, []example{
		{
			"in a column", usualLegend,
			[]string{table("Service|Monthly|", "Home line|$20.00|", "Office line|$30.00|(I)")}, raiseHome,
			[]string{"Service|Monthly|", "Home line|$21.00|(I)", "Office line|$30.00|"},
		},
		{
			"two in one cell", usualLegend,
			[]string{table("Service|Monthly|Once|", "Home line|$20.00|$9.00|", "Office line|$30.00|$8.00|(R)")},
			[]string{"$20.00", "$21.00", "$9.00", "$7.00"},
			[]string{"Service|Monthly|Once|", "Home line|$21.00|$7.00|(I)(R)", "Office line|$30.00|$8.00|"},
		},
		{
			"in a column for each price", usualLegend,
			[]string{table("Service|Monthly||Once|", "Home line|$20.00||$9.00|(I)", "Office line|$30.00|(I)|$8.00|")},
			raiseHome,
			[]string{"Service|Monthly||Once|", "Home line|$21.00|(I)|$9.00|", "Office line|$30.00||$8.00|"},
		},
		{
			"bare, in a column", usualLegend,
			[]string{table("Service|Monthly|", "Home line|$20.00|", "Office line|$30.00|R")}, raiseHome,
			[]string{"Service|Monthly|", "Home line|$21.00|I", "Office line|$30.00|"},
		},
		{
			"after a tab", usualLegend,
			[]string{set(priceStop, home) + set(bothStops, office+"\t(R)")}, raiseHome,
			[]string{raisedHome + "\t(I)", office},
		},
		{
			"past a stop that the line does not use", usualLegend,
			[]string{set(priceStop, "A visit costs $20.00.") + set(bothStops, office+"\t(R)")}, raiseHome,
			[]string{"A visit costs $21.00.\t\t(I)", office},
		},
		{
			"after a line break", usualLegend,
			[]string{
				strings.Replace(set(priceStop, home+"~Trunk\t$45.00"), "~", "</w:t><w:br/><w:t>", 1) +
					set(bothStops, office+"\t(R)"),
			},
			raiseHome, []string{raisedHome + "\t(I)\nTrunk\t$45.00", office},
		},
		{
			"after spaces", usualLegend,
			[]string{lines(visit, "Bills are sent by mail.  (T)")}, raiseHome,
			[]string{"A visit to mend a line costs $21.00 in all.  (I)", "Bills are sent by mail."},
		},
		{
			"after the amount", usualLegend,
			[]string{table("Service|Monthly|Once", "Home line|$20.00|$20.00", "Office line|$30.00 (I)|$8.00")},
			[]string{"$20.00</w:t></w:r></w:p></w:tc></w:tr>", "$19.00</w:t></w:r></w:p></w:tc></w:tr>"},
			[]string{"Service|Monthly|Once", "Home line|$20.00|$19.00 (R)", "Office line|$30.00|$8.00"},
		},
		{
			"before the amount, with one for a price that stays",
			lines("[D]\tDecrease", "[I]\tIncrease", "[U]\tUnchanged rate", "[W]\tChange in wording only"),
			[]string{table("Service|Monthly", "Home line|[U] $20.00", "Office line|[I] $30.00", "Trunk|[U] $45.00")},
			[]string{"$20.00", "$19.00"},
			[]string{"Service|Monthly", "Home line|[D] $19.00", "Office line|[U] $30.00", "Trunk|[U] $45.00"},
		},
		{
			"before a dollar sign that has its own cell", usualLegend,
			[]string{table("Service||Monthly||Once", "Home line|$|9.00|$|20.00", "Office line|(I) $|30.00|$|8.00")},
			[]string{"20.00", "21.00"},
			[]string{"Service||Monthly||Once", "Home line|$|9.00|(I) $|21.00", "Office line|$|30.00|$|8.00"},
		},
		{
			"in a frame", usualLegend,
			[]string{set(priceStop, home) + set(frame, "(R)") + set(priceStop, office)}, raiseHome,
			[]string{"(I)", raisedHome, office},
		},
		{
			"in the box that is there", usualLegend,
			[]string{boxed("(R)", home) + set(priceStop, office)}, raiseHome,
			[]string{"{(I)}{(I)}" + raisedHome, office},
		},
	})
}

func TestABoxInTheMarginServesWhereNoHabitDoes(t *testing.T) {
	long := strings.Repeat("The Company mends a line on the day that it is told. ", 3) + "A visit costs $20.00."
	const leftStop = `<w:tabs><w:tab w:val="left" w:pos="8000"/></w:tabs>`
	runAll(t, []example{
		{
			"no legend and no symbols", "", []string{set(priceStop, home, office)}, raiseHome,
			[]string{"{(I)}" + raisedHome, office},
		},
		{
			"a table with no column", usualLegend,
			[]string{table("Service|Monthly|Once", "Home line|$20.00|$9.00", "Office line|$30.00|$8.00")},
			[]string{"$20.00", "$21.00", "$9.00", "$7.00"},
			[]string{"Service|Monthly|Once", "Home line|$21.00|{(I)(R)}$7.00", "Office line|$30.00|$8.00"},
		},
		{
			"text that may pass the stop", usualLegend,
			[]string{lines(long) + set(leftStop, "Bills are sent by mail.\t(T)")}, raiseHome,
			[]string{"{(I)}" + strings.Replace(long, "$20", "$21", 1), "Bills are sent by mail."},
		},
	})
}

func TestATabGetsItsStopUnlessTheStyleHasIt(t *testing.T) {
	const styled = `<w:pStyle w:val="Rule"/>`
	revision := example{
		legend: usualLegend,
		filed: []string{
			set(styled, "Bills are sent by mail.\t(T)", "A visit costs $20.00.") + lines("A deposit is $50.00."),
		},
		edits: []string{"$20.00", "$21.00", "$50.00", "$40.00"},
		want:  []string{"Bills are sent by mail.", "A visit costs $21.00.\t(I)", "A deposit is $40.00.\t(R)"},
	}.run(t)
	var got []string
	for _, tabs := range docx.Find(bodyOf(t, revision.Tariff).Body, "tabs") {
		tab := docx.Child(tabs, "tab")
		got = append(got, docx.Text(tabs.Parent().Parent())[:9]+" "+docx.Attr(tab, "val")+docx.Attr(tab, "pos"))
	}
	if want := []string{"A deposit right9360"}; !slices.Equal(got, want) {
		t.Errorf("got the stops %q, want %q", got, want)
	}
}

func TestACopiedBoxIsLevelWithItsLineAndHasItsOwnID(t *testing.T) {
	revision := example{
		legend: usualLegend,
		filed:  []string{set(priceStop, home), boxed("(R)", office)},
		edits:  raiseHome,
		want:   []string{"{(I)}{(I)}" + raisedHome, "{(R)}{(R)}" + office},
	}.run(t)
	body := bodyOf(t, revision.Tariff).Body
	for _, path := range []string{"//wp:docPr", "//v:rect"} {
		if both := body.FindElements(path); docx.Attr(both[0], "id") == docx.Attr(both[1], "id") {
			t.Errorf("the two of %s share an ID", path)
		}
	}
	across, down := body.FindElement("//wp:positionH/*"), body.FindElement("//wp:positionV/*")
	if across.Text() != "-500000" || down.Text() != "0" {
		t.Errorf("the box is at %s, %s", across.Text(), down.Text())
	}
	style := docx.Attr(body.FindElement("//v:rect"), "style")
	if style != "margin-left:-40pt;margin-top:0;mso-position-vertical-relative:text" {
		t.Errorf("its older form has the style %s", style)
	}
}

func TestASymbolHasTheFontOfTheBooksOwn(t *testing.T) {
	italic := "<w:p><w:pPr>" + bothStops + "</w:pPr>" +
		fixture.WordRun("", office+"\t") + fixture.WordRun("<w:i/>", "(R)") + "</w:p>"
	revision := example{
		legend: usualLegend, filed: []string{set(priceStop, home) + italic}, edits: raiseHome,
		want: []string{raisedHome + "\t(I)", office},
	}.run(t)
	var got []*docx.Element
	for _, mark := range docx.Find(bodyOf(t, revision.Tariff).Body, "i") {
		got = append(got, mark.Parent().Parent())
	}
	if text := docx.TextOfRuns(got); text != "\t(I)" {
		t.Errorf("in italics: %q", text)
	}
}

func TestClearingTakesOnlyOldSymbols(t *testing.T) {
	const cites = "(C)\tDeposits are returned as in paragraph (C)"
	runAll(t, []example{
		{
			"not a paragraph's letter, nor another sheet's", usualLegend,
			[]string{set(bothStops, home, cites+"\t(C)"), set(bothStops, office+"\t(I)")}, raiseHome,
			[]string{raisedHome + "\t(I)", cites, office + "\t(I)"},
		},
		{
			"a typed bar", usualLegend,
			[]string{set(bothStops, office+"\t(N)", home+"\t|", "Trunk\t$45.00\t|", "Pager\t$5.00\t(N)")}, raiseHome,
			[]string{office, raisedHome + "\t(I)", "Trunk\t$45.00", "Pager\t$5.00"},
		},
		{
			"a symbol on a line of its own", usualLegend,
			[]string{set(priceStop, home, office) + set(rightStop, "\t(D)")}, raiseHome,
			[]string{raisedHome + "\t(I)", office},
		},
		{
			"a box", usualLegend, []string{set(priceStop, home) + boxed("(R)", office)}, raiseHome,
			[]string{"{(I)}{(I)}" + raisedHome, office},
		},
	})
}

func TestADrawnBarGoesWithItsSymbol(t *testing.T) {
	const (
		border  = `<w:pBdr><w:right w:val="single"/></w:pBdr>`
		boxedIn = `<w:pBdr><w:left w:val="single"/><w:right w:val="single"/></w:pBdr>`
		line    = `<w:p><w:r><w:pict><v:line xmlns:v="v" from="480pt,0" to="480pt,40pt"/></w:pict></w:r></w:p>`
	)
	revision := example{
		legend: usualLegend,
		filed: []string{
			set(
				bothStops,
				office+"\t(N)",
			) + line + set(
				border+priceStop,
				"Trunk\t$45.00",
			) + set(
				boxedIn+priceStop,
				home,
			),
		},
		edits: raiseHome, want: []string{office, "Trunk\t$45.00", raisedHome + "\t(I)"},
	}.run(t)
	left := docx.Find(bodyOf(t, revision.Tariff).Body, "pict", "pBdr")
	if len(left) != 1 || docx.Child(left[0], "left") == nil {
		t.Errorf("%d lines and borders are left, want only the border on both sides", len(left))
	}
}
