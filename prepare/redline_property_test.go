package prepare_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/prepare"
)

// keeping is a way that drafters keep a book.
type keeping string

const (
	ownHeaders    keeping = "a header for each section"
	linkedHeaders keeping = "headers linked to the previous section"
	typedLabels   keeping = "labels typed in the body"
)

var keepings = []keeping{ownHeaders, linkedHeaders, typedLabels}

// block is a paragraph, or the rows of a table if they have bars. A paragraph that begins with "^" has a text box.
type block []string

type sheet struct {
	number   string
	revision int
	blocks   []block
}

// book is a tariff of an invented carrier.
type book struct {
	keeping keeping
	sheets  []sheet
}

func (b book) clone() book {
	b.sheets = slices.Clone(b.sheets)
	for i := range b.sheets {
		s := &b.sheets[i]
		s.blocks = slices.Clone(s.blocks)
		for j := range s.blocks {
			s.blocks[j] = slices.Clone(s.blocks[j])
		}
	}
	return b
}

func (b block) xml() string {
	if strings.Contains(b[0], "|") {
		return table(b...) + "<w:p><w:pPr></w:pPr></w:p>"
	}
	if text, boxed := strings.CutPrefix(b[0], "^"); boxed {
		return "<w:p><w:pPr></w:pPr>" + textBox("(N)") + fixture.WordRun("", text) + "</w:p>"
	}
	return paragraph(b[0])
}

func (s sheet) header(number string) string {
	revision := []string{"Original", "1st Revised", "2nd Revised"}[s.revision]
	return paragraph("Marrow Creek Telephone") + "<w:p>" + fixture.WordRun("", revision+" Sheet ") + number + "</w:p>"
}

func (b book) file() []byte {
	var body strings.Builder
	parts := map[string]string{}
	for i, s := range b.sheets {
		text := ""
		for _, block := range s.blocks {
			text += block.xml()
		}
		isLast := i == len(b.sheets)-1
		if b.keeping == typedLabels {
			body.WriteString(s.header(fixture.WordRun("", s.number)) + text)
			if !isLast {
				body.WriteString(`<w:p><w:r><w:br w:type="page"/></w:r></w:p>`)
			}
			continue
		}
		section := b.section(i, parts)
		if isLast {
			body.WriteString(text + section)
			continue
		}
		// The break sits in the sheet's last paragraph.
		end := strings.LastIndex(text, "<w:p><w:pPr></w:pPr>"+textBox("(N)"))
		if strings.Count(text[max(end, 0):], "<w:p>") != 2 || end < 0 {
			end = strings.LastIndex(text, "<w:p><w:pPr>")
		}
		end += len("<w:p><w:pPr>")
		body.WriteString(text[:end] + section + text[end:])
	}
	return fixture.Word(body.String(), parts)
}

// section returns a sheet's section properties, and adds its header to the parts.
func (b book) section(i int, parts map[string]string) string {
	s := b.sheets[i]
	name, number := "header"+strings.ReplaceAll(s.number, ".", "0"), fixture.WordRun("", s.number)
	countsOn := func(i int) bool { return b.sheets[i].revision == 0 && b.sheets[i].number == fmt.Sprint(i+1) }
	if b.keeping == linkedHeaders && countsOn(i) {
		if i > 0 && countsOn(i-1) {
			return "<w:sectPr></w:sectPr>"
		}
		name, number = "header0", fixture.WordField("PAGE", "1")
	}
	parts[name] = s.header(number)
	return `<w:sectPr><w:headerReference w:type="default" r:id="` + name + `"/></w:sectPr>`
}

var vocabulary = strings.Fields("the customer shall pay each month for one line, trunk or listing. $4.20 $17.00 a of")

func drawText(t *rapid.T) string {
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(vocabulary), 1, 8).Draw(t, "words"), " ")
}

func drawRow(t *rapid.T) string { return drawText(t) + "|" + drawText(t) }

func drawBlock(t *rapid.T) block {
	switch rapid.IntRange(0, 4).Draw(t, "kind") {
	case 0:
		return rapid.SliceOfN(rapid.Custom(drawRow), 1, 3).Draw(t, "rows")
	case 1:
		return block{"^" + drawText(t)}
	}
	return block{drawText(t)}
}

func drawSheet(t *rapid.T, number string) sheet {
	return sheet{number: number, blocks: rapid.SliceOfN(rapid.Custom(drawBlock), 1, 4).Draw(t, "blocks")}
}

func drawEdits(t *rapid.T, s sheet) sheet {
	s.revision++
	for range rapid.IntRange(1, 3).Draw(t, "edits") {
		at := rapid.IntRange(0, len(s.blocks)-1).Draw(t, "at")
		switch kind := rapid.IntRange(0, 3).Draw(t, "edit"); {
		case kind == 0 && len(s.blocks) > 1:
			s.blocks = slices.Delete(s.blocks, at, at+1)
		case kind == 1:
			s.blocks = slices.Insert(s.blocks, at+rapid.IntRange(0, 1).Draw(t, "after"), drawBlock(t))
		case kind == 2:
			s.blocks[at] = drawBlock(t)
		default:
			s.blocks[at][0] += " " + drawText(t)
		}
	}
	return s
}

func drawBooks(t *rapid.T) (old, revised book) {
	old.keeping = rapid.SampledFrom(keepings).Draw(t, "keeping")
	for i := range rapid.IntRange(3, 5).Draw(t, "sheets") {
		old.sheets = append(old.sheets, drawSheet(t, fmt.Sprint(i+1)))
	}
	revised.keeping = old.keeping
	for i, s := range old.clone().sheets {
		switch change := rapid.IntRange(0, 5).Draw(t, "change"); {
		case change == 0 && i > 1: // cancelled
		case change == 1:
			revised.sheets = append(revised.sheets, s, drawSheet(t, s.number+".1"))
		case change <= 3:
			revised.sheets = append(revised.sheets, drawEdits(t, s))
		default:
			revised.sheets = append(revised.sheets, s)
		}
	}
	return old, revised
}

func TestAcceptingAndRejectingGiveEachSheet(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		old, revised := drawBooks(t)
		marked := redlineOf(t, old.file(), revised.file())
		checkSides(t, marked, printedPages(t, old.file()), printedPages(t, revised.file()))
	})
}

func TestChangedSheetsOnlyAreWholeSheets(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		old, revised := drawBooks(t)
		before, after := printedPages(t, old.file()), printedPages(t, revised.file())
		lacking := func(pages, others []string) []string {
			return slices.DeleteFunc(slices.Clone(pages), func(p string) bool { return slices.Contains(others, p) })
		}
		gone, come := lacking(before, after), lacking(after, before)
		if len(gone) == 0 || len(come) == 0 {
			t.Skip("one side would be an empty file")
		}
		marked, err := tryRedline(t, old.file(), revised.file(), diff.Whole, prepare.RedlineOptions{ChangedOnly: true})
		// A sheet that is the same may show too, where text like its own was taken to have moved.
		accepted, refused := printedPages(t, must(t, marked, err)), printedPages(t, rejected(t, marked))
		strays := slices.Concat(lacking(accepted, after), lacking(refused, before))
		missing := slices.Concat(lacking(come, accepted), lacking(gone, refused))
		if len(strays)+len(missing) > 0 {
			t.Fatalf("pages of neither book: %q; changed pages left out: %q", strays, missing)
		}
	})
}
