package labels_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func original(n int) string { return fmt.Sprintf("Original Page %d|%s", n, oldDates) }
func revised(n int) string {
	return fmt.Sprintf("1st Revised Page %d|Cancels Original Page %[1]d|%s", n, newDates)
}

var countedLabel = paragraph(run("Orig"), run("inal Page "), fixture.WordField("PAGE", "1"))

func TestLinkedHeadersLeaveTheNextSheetAlone(t *testing.T) {
	filed := bookOf(oldDates, countedLabel, "", "")
	tariff := revise(t, filed.raising(2).withHeaders(), filed.withHeaders()).Tariff
	same(t, edges(t, tariff), []string{original(1), revised(2), original(3)})
	same(t, strings.Count(xmlOf(t, tariff, 2), ">PAGE<"), 1)
	same(t, xmlOf(t, tariff, 3), xmlOf(t, filed.withHeaders(), 3))
}

// oneSection sets a book's bodies in a single section, with a footer and some headers.
func oneSection(b book, properties string, headers map[string]string) []byte {
	parts := map[string]string{"footer1": lines(oldDates)}
	references := ""
	for i, pages := range []string{"default", "first", "even"} {
		if header, has := headers[pages]; has {
			parts[fmt.Sprint("header", i)] = header
			references += fmt.Sprintf(`<w:headerReference w:type="%s" r:id="header%d"/>`+
				`<w:footerReference w:type="%[1]s" r:id="footer1"/>`, pages, i)
		}
	}
	if headers["even"] != "" {
		parts["settings"] = "<w:evenAndOddHeaders/>"
	}
	parts["styles"] = `<w:style w:type="paragraph" w:styleId="Rev"><w:name w:val="Rev"/></w:style>`
	var bodies []string
	for _, s := range b {
		bodies = append(bodies, lines(s.body))
	}
	return fixture.Word(strings.Join(bodies, pageBreak)+"<w:sectPr>"+references+properties+"</w:sectPr>", parts)
}

func TestOneSectionWithFirstAndEvenHeaders(t *testing.T) {
	filed := bookOf("", "", "", "", "")
	headers := map[string]string{"default": countedLabel, "first": countedLabel, "even": countedLabel}
	file := func(b book) []byte { return oneSection(b, "<w:titlePg/>", headers) }
	for page := 1; page <= len(filed); page++ {
		want := []string{original(1), original(2), original(3), original(4)}
		want[page-1] = revised(page)
		same(t, edges(t, revise(t, file(filed.raising(page)), file(filed)).Tariff), want)
	}
}

func TestALabelTakenFromAStyle(t *testing.T) {
	filed := bookOf("", "", "", "")
	filed[0].body = `<w:p><w:pPr><w:pStyle w:val="Rev"/></w:pPr>` + run("Original") + "</w:p>" +
		lines(filed[0].body)
	header := paragraph(fixture.WordField("STYLEREF Rev", "9th Revised"), run(" Page "), fixture.WordField("PAGE", "1"))
	file := func(b book) []byte { return oneSection(b, "", map[string]string{"default": header}) }
	got := edges(t, revise(t, file(filed.raising(2)), file(filed)).Tariff)
	same(t, got[1:], []string{revised(2), original(3)})
}

func TestASheetOfSeveralPages(t *testing.T) {
	filed := bookOf(oldDates, "Original Sheet 1", "Original Sheet 2|Page 1 of 2", "Original Sheet 2|Page 2 of 2")
	revision := revise(t, filed.raising(2, 3).withHeaders(), filed.withHeaders())
	const head = "1st Revised Sheet 2|Cancels Original Sheet 2|"
	same(t, edges(t, revision.Tariff)[1:], []string{head + "Page 1 of 2|" + newDates, head + "Page 2 of 2|" + newDates})
}

func table(rows ...string) string {
	xml := `<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="4600"/><w:gridCol w:w="4600"/></w:tblGrid>`
	for _, row := range rows {
		xml += "<w:tr>"
		for cell := range strings.SplitSeq(row, "\t") {
			xml += "<w:tc>" + lines(cell) + "</w:tc>"
		}
		xml += "</w:tr>"
	}
	return xml + "</w:tbl><w:p/>"
}

func TestLabelsInTables(t *testing.T) {
	lender := table("Elm Gas\t1st Revised Page 2", "\tReplaces Original Page 2")
	for name, head := range map[string]string{
		"an empty cell": table("Elm Gas\tOriginal Page 1", "\t"),
		"a missing row": table("Elm Gas\tOriginal Page 1"),
	} {
		t.Run(name, func(t *testing.T) {
			filed := bookOf(oldDates, head, lender)
			tariff := revise(t, filed.raising(1).withHeaders(), filed.withHeaders()).Tariff
			same(t, edges(t, tariff)[0], "Elm Gas\t1st Revised Page 1|Replaces Original Page 1|"+newDates)
			same(t, strings.Count(xmlOf(t, tariff, 1), "<w:tr>"), 2)
		})
	}
}

func textBox(text string) string {
	const box = `<w:p><w:r><mc:AlternateContent xmlns:mc="mc" xmlns:wp="wp" xmlns:wps="wps" xmlns:v="v">` +
		`<mc:Choice Requires="wps"><w:drawing><wp:anchor><wp:extent cx="2540000" cy="254000"/><wps:wsp><wps:txbx>` +
		`<w:txbxContent>%s</w:txbxContent></wps:txbx></wps:wsp></wp:anchor></w:drawing></mc:Choice>` +
		`<mc:Fallback><w:pict><v:rect style="width:200pt;height:20pt"><v:textbox><w:txbxContent>%[1]s</w:txbxContent>` +
		`</v:textbox></v:rect></w:pict></mc:Fallback></mc:AlternateContent></w:r></w:p>`
	return fmt.Sprintf(box, lines(text))
}

var anyTag = regexp.MustCompile(`<[^>]*>`)

func TestATextBoxIsEditedInBothFormsAndGrows(t *testing.T) {
	filed := bookOf(oldDates, textBox("Original Page 1"), textBox("Original Page 2"))
	xml := xmlOf(t, revise(t, filed.raising(2).withHeaders(), filed.withHeaders()).Tariff, 2)
	same(t, anyTag.ReplaceAllString(xml, ""), strings.Repeat("1st Revised Page 2Cancels Original Page 2", 2))
	if !strings.Contains(xml, `cy="431800"`) || !strings.Contains(xml, "height:34pt") {
		t.Errorf("the box did not grow: %s", xml)
	}
}

func TestRaisedOrdinals(t *testing.T) {
	const raised = `<w:vertAlign w:val="superscript"/>`
	head := paragraph(run("2"), fixture.WordRun(raised, "nd"), run(" Revised Page 2")) +
		paragraph(run("Cancels 1"), fixture.WordRun(raised, "st"), run(" Revised Page 2"))
	filed := bookOf(oldDates, "Original Page 1", head)
	tariff := revise(t, filed.raising(1, 2).withHeaders(), filed.withHeaders()).Tariff
	for page, want := range map[int]string{
		1: "1^st Revised Page 1Cancels Original Page 1",
		2: "3^rd Revised Page 2Cancels 2^nd Revised Page 2",
	} {
		same(t, anyTag.ReplaceAllString(strings.ReplaceAll(xmlOf(t, tariff, page), raised, "^"), ""), want)
	}
}

func TestALineBreakInTheLabelsParagraph(t *testing.T) {
	head := func(n int) string {
		return paragraph(run(fmt.Sprint("Original Page ", n)), "<w:r><w:br/></w:r>", run("Elm Gas"))
	}
	filed := bookOf(oldDates, head(1), head(2))
	got := edges(t, revise(t, filed.raising(1).withHeaders(), filed.withHeaders()).Tariff)
	same(t, got[0], "1st Revised Page 1|Cancels Original Page 1|Elm Gas|"+newDates)
}

func TestDateControlsAndFields(t *testing.T) {
	control := `<w:sdt><w:sdtPr><w:dataBinding w:xpath="/day"/><w:date w:fullDate="2020-03-02T00:00:00Z"/></w:sdtPr>` +
		"<w:sdtContent>" + run("March 2, 2020") + "</w:sdtContent></w:sdt>"
	dates := paragraph(
		run("Issued: "),
		control,
		run("\tEffective: "),
		fixture.WordField("DOCPROPERTY Day", "April 1, 2020"),
	)
	filed := bookOf("Elm Gas", lines("Original Page 1")+dates, lines("Original Page 2")+dates)
	tariff := revise(t, filed.raising(1).withHeaders(), filed.withHeaders()).Tariff
	same(t, edges(t, tariff)[0], revised(1)+"|Elm Gas")
	xml := xmlOf(t, tariff, 1)
	for text, want := range map[string]bool{"2027-01-04T": true, "dataBinding": false, "DOCPROPERTY": false} {
		if strings.Contains(xml, text) != want {
			t.Errorf("has %s: %t", text, !want)
		}
	}
}

func TestATypedPageGivesUpAnEmptyLine(t *testing.T) {
	filed := bookOf(oldDates, "Original Page 1", "Original Page 2")
	tariff := revise(t, filed.raising(1).typed(), filed.typed()).Tariff
	page, _, _ := strings.Cut(xmlOf(t, tariff, 1), `w:type="page"`)
	same(t, edges(t, tariff), []string{revised(1), original(2)})
	same(t, strings.Count(page, spacer), 4)
}

func TestANewSheet(t *testing.T) {
	const copied = "1st Revised Page 2|Cancels Original Page 2"
	own := bookOf(oldDates, "Original Page 1", copied, "Original Page 3")
	tests := []struct {
		name, head string
		filed      book
		keep       func(book) []byte
	}{
		{"a copied header", copied, own, book.withHeaders},
		{"a page field", "", bookOf(oldDates, countedLabel, "", ""), book.withHeaders},
		{"a copied typed label", copied, own, book.typed},
		{"a typed page with nothing", "", own, book.typed},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			added := sheet{
				head: test.head,
				foot: oldDates,
				body: "The voice mailbox is offered where facilities permit.",
			}
			draft := slices.Insert(slices.Clone(test.filed), 2, added)
			want := slices.Insert(edges(t, test.keep(test.filed)), 2, "Original Page 2.1|"+newDates)
			same(t, edges(t, revise(t, test.keep(draft), test.keep(test.filed)).Tariff), want)
		})
	}
}
