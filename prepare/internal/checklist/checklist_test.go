package checklist_test

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/checklist"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// scene is a book of sheets 1 to 6 whose first is the check sheet, and a filing to it.
// In a list, "|" parts the cells of a table's row and "/" begins sheet 2.
type scene struct {
	name       string
	list, want string
	// filing names the sheets of the filing. Those that the book lacks are new.
	filing, cancelled string
	// revised is the revision of the sheets named in lastFiling, if not "1st Revised".
	lastFiling, revised string
	// bySection puts sheets 1 to 3 in section 1, and so on, and numbers them afresh in each.
	bySection bool
	tasks     []string
}

var scenes = []scene{
	{
		name: "glued stars", lastFiling: "1 2", filing: "1 3",
		list: "Page\tRevision\n1\t1st Rev.*\n2\t1st Rev.*\n3\tOriginal\n4\tOriginal",
		want: "Page\tRevision\n1\t2nd Rev.*\n2\t1st Rev.\n3\t1st Rev.*\n4\tOriginal",
	},
	{
		name: "a column of stars", lastFiling: "1 2", filing: "1 3",
		list: "Page|Revision|\n1|FIRST|*\n2|FIRST|*\n3|ORIGINAL|",
		want: "Page|Revision|\n1|SECOND|*\n2|FIRST|\n3|FIRST|*",
	},
	{
		name: "stars before the numbers, and bare figures", lastFiling: "1 2", filing: "1 3 3.1",
		list: "Page\tRevision\n*1\t1\n*2\t1\n3\t0\n4\t0",
		want: "Page\tRevision\n*1\t2\n2\t1\n*3\t1\n*3.1\t0\n4\t0",
	},
	{
		name: "another mark", lastFiling: "1 2", filing: "1 3",
		list: "Page\tRevision\n1\t1st Revised †\n2\t1st Revised †\n3\tOriginal",
		want: "Page\tRevision\n1\t2nd Revised †\n2\t1st Revised\n3\t1st Revised †",
	},
	{
		name:       "no stars, and a wording that only the labels show",
		lastFiling: "6",
		revised:    "First Revised",
		filing:     "1 3",
		list:       "Page\tRevision\n1\tOriginal\n2\tOriginal\n3\tOriginal",
		want:       "Page\tRevision\n1\tFirst Revised\n2\tOriginal\n3\tFirst Revised",
	},
	{
		name: "a star that is explained but not yet used", filing: "1",
		list: "Page\tRevision\n1\tOriginal\n2\tOriginal\n* Included in this filing.",
		want: "Page\tRevision\n1\t1st Revised*\n2\tOriginal\n* Included in this filing.",
	},
	{
		name: "whole labels with dates", lastFiling: "1", filing: "1 2 2A",
		list: "Sheet|Effective\nFirst Revised Page No. 1*|04/01/2024\nOriginal Page No. 2|04/01/2024\n" +
			"Original Page No. 3|04/01/2024",
		want: "Sheet|Effective\nSecond Revised Page No. 1*|02/08/2027\nFirst Revised Page No. 2*|02/08/2027\n" +
			"Original Page No. 2A*|02/08/2027\nOriginal Page No. 3|04/01/2024",
	},
	{
		name: "columns typed with spaces", lastFiling: "1 2", filing: "1 3",
		list: "Page      Revision          Page      Revision\n" +
			"1         First*            4         Original\n" +
			"2         First*            5         Original\n" +
			"3         Original          6         Original",
		want: "Page      Revision          Page      Revision\n" +
			"1         Second*           4         Original\n" +
			"2         First             5         Original\n" +
			"3         First*            6         Original",
	},
	{
		name: "stars after a tab", lastFiling: "1 2", filing: "1 3",
		list: "Page\tRevision\n1\t1st\t*\n2\t1st\t*\n3\tOriginal",
		want: "Page\tRevision\n1\t2nd\t*\n2\t1st\t\n3\t1st\t*",
	},
	{
		name: "a column of sections", bySection: true, lastFiling: "1", filing: "1 5 7",
		list: "Section|Page|Revision\n1|1|1st*\n1|2|Original\n1|3|Original\n2|1|Original\n2|2|Original\n2|3|Original",
		want: "Section|Page|Revision\n1|1|2nd*\n1|2|Original\n1|3|Original\n2|1|Original\n2|2|1st*\n2|3|Original\n" +
			"3|1|Original*",
	},
	{
		name: "headings of sections", bySection: true, lastFiling: "1", filing: "1 5",
		list: "Page\tRevision\nSection 1\n1\t1st*\n2\tOriginal\nSection 2\n1\tOriginal\n2\tOriginal",
		want: "Page\tRevision\nSection 1\n1\t2nd*\n2\tOriginal\nSection 2\n1\tOriginal\n2\t1st*",
	},
	{
		name: "a section that has no heading yet", bySection: true, filing: "1 7",
		list:  "Page\tRevision\nSection 1\n1\tOriginal\n2\tOriginal\nSection 2\n1\tOriginal\n2\tOriginal",
		want:  "Page\tRevision\nSection 1\n1\t1st Revised\n2\tOriginal\nSection 2\n1\tOriginal\n2\tOriginal",
		tasks: []string{"1 of section 3: List it on the check sheet as Original Sheet 1 of section 3."},
	},
	{
		name: "dates of issue", filing: "1",
		list: "Page\tRevision\tDate\n1\tOriginal\tMarch 1, 2024\n2\tOriginal\tMarch 1, 2024",
		want: "Page\tRevision\tDate\n1\t1st Revised\tJanuary 4, 2027\n2\tOriginal\tMarch 1, 2024",
	},
	{
		name: "a new sheet in groups side by side", lastFiling: "1 4", filing: "1 2.1",
		list: "Page|Revision||Page|Revision|\n1|1st|*|4|1st|*\n2|Original||5|Original|\n3|Original||6|Original|",
		want: "Page|Revision||Page|Revision|\n1|2nd|*|4|1st|\n2|Original||5|Original|\n2.1|Original|*|6|Original|\n" +
			"3|Original||||",
	},
	{
		name:       "groups that are read across",
		lastFiling: "1",
		filing:     "1 2.1",
		list:       "Page\tRevision\tPage\tRevision\n1\t1st*\t2\tOriginal\n3\tOriginal\t4\tOriginal\n5\tOriginal",
		want: "Page\tRevision\tPage\tRevision\n1\t2nd*\t2\tOriginal\n" +
			"2.1\tOriginal*\t3\tOriginal\n4\tOriginal\t5\tOriginal",
	},
	{
		name: "a cancelled sheet", lastFiling: "1", filing: "1", cancelled: "3",
		list: "Page|Revision\n1|1st*\n2|Original\n3|Original\n4|Original",
		want: "Page|Revision\n1|2nd*\n2|Original\n4|Original",
	},
	{
		name: "a cancelled sheet in groups", lastFiling: "1", filing: "1", cancelled: "2",
		list: "Page|Revision|Page|Revision\n1|1st*|4|Original\n2|Original|5|Original\n3|Original|6|Original",
		want: "Page|Revision|Page|Revision\n1|2nd*|4|Original\n3|Original|5|Original\n||6|Original",
	},
	{
		name:       "a range with exceptions",
		lastFiling: "1 5",
		filing:     "1 3 7",
		list:       "Pages 1 to 6 inclusive are Original except as named.\nPage\tRevision\n1\t1st*\n5\t1st*",
		want: "Pages 1 to 7 inclusive are Original except as named.\n" +
			"Page\tRevision\n1\t2nd*\n3\t1st*\n5\t1st\n7\tOriginal*",
	},
	{
		name: "a run of sheets in one row", lastFiling: "1", filing: "1 4 5",
		list: "Page\tRevision\n1\t1st*\n2 through 6\tOriginal",
		want: "Page\tRevision\n1\t2nd*\n2 through 3\tOriginal\n4\t1st*\n5\t1st*\n6\tOriginal",
	},
	{
		name: "two pages", lastFiling: "1 2", filing: "1 2 6",
		list: "Page\tRevision\n1\t1st*\n2\t1st*\n3\tOriginal\n/Page\tRevision\n4\tOriginal\n5\tOriginal\n6\tOriginal",
		want: "Page\tRevision\n1\t2nd*\n2\t2nd*\n3\tOriginal\n/Page\tRevision\n4\tOriginal\n5\tOriginal\n6\t1st*",
	},
	{
		name: "a page that is not in the filing", lastFiling: "1", filing: "1 5",
		list:  "Page\tRevision\n1\t1st*\n2\tOriginal\n/Page\tRevision\n4\tOriginal\n5\tOriginal",
		want:  "Page\tRevision\n1\t2nd*\n2\tOriginal\n/Page\tRevision\n4\tOriginal\n5\tOriginal",
		tasks: []string{"5: List it on the check sheet as 1st Revised Sheet 5."},
	},
	{
		name: "contents with revisions", filing: "1 2 4",
		list: "Page\tRevision\n1\tOriginal\n2\tOriginal\n4\tOriginal\n" +
			"/TABLE OF CONTENTS\nDeposits\t3\tOriginal\nBilling\t4\tOriginal\nRepairs\t5\tOriginal",
		want: "Page\tRevision\n1\t1st Revised\n2\t1st Revised\n4\t1st Revised\n" +
			"/TABLE OF CONTENTS\nDeposits\t3\tOriginal\nBilling\t4\t1st Revised\nRepairs\t5\tOriginal",
	},
	{
		name: "contents that are not in the filing", filing: "1 4",
		list: "Page\tRevision\n1\tOriginal\n4\tOriginal\n" +
			"/TABLE OF CONTENTS\nDeposits\t3\tOriginal\nBilling\t4\tOriginal\nRepairs\t5\tOriginal",
		want: "Page\tRevision\n1\t1st Revised\n4\t1st Revised\n" +
			"/TABLE OF CONTENTS\nDeposits\t3\tOriginal\nBilling\t4\tOriginal\nRepairs\t5\tOriginal",
		tasks: []string{"4: List it in the table of contents as 1st Revised, and file that sheet too."},
	},
	{
		name: "groups of unlike length", lastFiling: "1", filing: "1 2.1 3.1",
		list: "Page|Revision|Page|Revision|Page|Revision\n1|1st*|3|Original|6|Original\n2|Original|4|Original||\n" +
			"||5|Original||",
		want: "Page|Revision|Page|Revision|Page|Revision\n1|2nd*|3|Original|5|Original\n" +
			"2|Original|3.1|Original*|6|Original\n2.1|Original*|4|Original||",
	},
	{
		name: "groups with a section left blank", bySection: true, lastFiling: "1", filing: "1 7",
		list: "Section|Page|Revision|Section|Page|Revision\n1|1|1st*|2|1|Original\n|2|Original|2|2|Original\n" +
			"|3|Original|2|3|Original",
		want: "Section|Page|Revision|Section|Page|Revision\n1|1|2nd*|2|2|Original\n|2|Original|2|3|Original\n" +
			"|3|Original|3|1|Original*\n2|1|Original|||",
	},
}

func TestUpdate(t *testing.T) {
	for _, s := range scenes {
		t.Run(s.name, func(t *testing.T) {
			j := s.update(t, s.list)
			if got := listIn(j.Book); got != s.want {
				t.Errorf("got\n%s\nwant\n%s", got, s.want)
			}
			var tasks []string
			for _, task := range j.Tasks {
				tasks = append(tasks, task.Sheet+": "+task.What)
			}
			if !slices.Equal(tasks, s.tasks) {
				t.Errorf("left %q, want %q", tasks, s.tasks)
			}
			if again := s.update(t, s.want); len(again.Edits) > 0 || listIn(again.Book) != s.want {
				t.Errorf("a list that was right became\n%s\nby %v", listIn(again.Book), again.Edits)
			}
		})
	}
}

func TestEditsAreRecorded(t *testing.T) {
	want := []job.Edit{
		{Sheet: "1", Kind: job.CheckSheet, Old: "1 1st Rev.*", New: "1 2nd Rev.*", Beside: "1"},
		{Sheet: "1", Kind: job.CheckSheet, Old: "2 1st Rev.*", New: "2 1st Rev.", Beside: "2"},
		{Sheet: "1", Kind: job.CheckSheet, Old: "3 Original", New: "3 1st Rev.*", Beside: "3"},
	}
	if got := scenes[0].update(t, scenes[0].list).Edits; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// update runs the stage on a draft that has some list.
func (s scene) update(t *testing.T, list string) *job.Job {
	t.Helper()
	numbers := strings.Fields("1 2 3 4 5 6")
	filed := read(t, s.book(s.list, numbers))
	numbers = slices.DeleteFunc(
		append(numbers, strings.Fields(s.filing)...),
		func(n string) bool { return n == s.cancelled },
	)
	slices.SortFunc(numbers, func(a, b string) int { return model.SheetNumber(a).Compare(model.SheetNumber(b)) })
	content := s.book(list, slices.Compact(numbers))
	draft := read(t, content)
	book, err := docx.Open(content, extract.Limits{}, docx.Accept)
	if err != nil {
		t.Fatal(err)
	}
	j := &job.Job{Book: book, Draft: draft.Tariff(), Filed: filed.Tariff()}
	j.Changes = diff.Compare(filed, draft, diff.Options{Scope: diff.Whole})
	j.Issued, _ = model.NewDate(2027, 1, 4)
	j.Effective, _ = model.NewDate(2027, 2, 8)
	for _, pair := range j.Changes.Pairs {
		if pair.New == nil || !s.files(pair.New) {
			continue
		}
		sheet := &job.Sheet{Pages: []*model.Sheet{pair.New}, Filed: pair.Old, Label: pair.New.Label}
		if pair.Old != nil {
			sheet.Label.Revision = model.Rev(pair.Old.Revision.Int() + 1)
		}
		j.Sheets = append(j.Sheets, sheet)
	}
	checklist.Update(j)
	return j
}

func (s scene) label(number string) model.Label {
	if !s.bySection {
		return model.Label{Number: model.SheetNumber(number)}
	}
	n := int(number[0] - '1')
	return model.Label{Section: fmt.Sprint(n/3 + 1), Number: model.SheetNumber(fmt.Sprint(n%3 + 1))}
}

func (s scene) files(sheet *model.Sheet) bool {
	return slices.ContainsFunc(strings.Fields(s.filing), func(n string) bool { return s.label(n).Key() == sheet.Key() })
}

func read(t *testing.T, content []byte) *model.Filing {
	t.Helper()
	filing, err := extract.Read(context.Background(), "book.docx", content, extract.Options{AssumeTariff: true})
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

const heading = "CHECK SHEET"

func (s scene) book(list string, numbers []string) []byte {
	listPages := strings.Split(heading+"\n"+list, "\n/")
	parts := map[string]string{"footer1": paragraph("Issued: March 1, 2024\tEffective: April 1, 2024")}
	var body strings.Builder
	for i, number := range numbers {
		revision := "Original"
		if slices.Contains(strings.Fields(s.lastFiling), number) {
			revision = cmp.Or(s.revised, "1st Revised")
		}
		header := fmt.Sprint("header", i+1)
		parts[header] = paragraph(
			"Tansy Ford Telephone Company\t" + revision + " Page " + string(s.label(number).Number),
		)
		if s.bySection {
			parts[header] = paragraph("\tSection "+s.label(number).Section) + parts[header]
		}
		if i < len(listPages) {
			body.WriteString(typeset(listPages[i]))
		} else {
			body.WriteString(paragraph("Rule " + number + " applies to every line that the Company serves."))
		}
		section := `<w:sectPr><w:headerReference w:type="default" r:id="` + header + `"/>` +
			`<w:footerReference w:type="default" r:id="footer1"/></w:sectPr>`
		if i < len(numbers)-1 {
			section = "<w:p><w:pPr>" + section + "</w:pPr></w:p>"
		}
		body.WriteString(section)
	}
	return fixture.Word(body.String(), parts)
}

func paragraph(text string) string {
	stops := ""
	for stop := 2000; stop <= 6000; stop += 2000 {
		stops += fmt.Sprintf(`<w:tab w:val="left" w:pos="%d"/>`, stop)
	}
	return fixture.WordParagraph("<w:tabs>"+stops+"</w:tabs>", text)
}

func typeset(list string) string {
	var xml strings.Builder
	for line := range strings.SplitSeq(list, "\n") {
		cells := strings.Split(line, "|")
		if len(cells) == 1 {
			xml.WriteString(paragraph(line))
			continue
		}
		xml.WriteString("<w:tbl><w:tr>")
		for _, cell := range cells {
			fmt.Fprintf(
				&xml,
				`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/></w:tcPr>%s</w:tc>`,
				9000/len(cells),
				paragraph(cell),
			)
		}
		xml.WriteString("</w:tr></w:tbl>")
	}
	return strings.ReplaceAll(xml.String(), "</w:tbl><w:tbl>", "")
}

// listIn returns a book's list as a scene writes it.
func listIn(book *docx.Book) string {
	var lines []string
	for _, block := range docx.Blocks(book.Body) {
		for _, row := range docx.Members(block, "tr") {
			var cells []string
			for _, p := range docx.Find(row, "p") {
				cells = append(cells, docx.Text(p))
			}
			lines = append(lines, strings.Join(cells, "|"))
		}
		if docx.Is(block, "p") {
			lines = append(lines, docx.Text(block))
		}
	}
	list, _, _ := strings.Cut(strings.Join(lines[1:], "\n"), "\n\nRule ")
	return strings.ReplaceAll(list, "\n\n", "\n/")
}
