package prepare_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/prepare"
)

func TestRedlineMarksOnlyWhatDiffers(t *testing.T) {
	run, field := fixture.WordRun, fixture.WordField
	runs := func(runs ...string) string { return "<w:p>" + strings.Join(runs, "") + "</w:p>" }
	tests := []struct {
		name, old, revised string
		want               []string
	}{
		{"a price before a comma", paragraph("It costs $4.10, once."), paragraph("It costs $4.35, once."),
			[]string{"-$4.10", "+$4.35"}},
		{"a price before its unit", paragraph("Gas at $0.41/therm"), paragraph("Gas at $0.44/therm"),
			[]string{"-$0.41", "+$0.44"}},
		{"a price split over runs", runs(run("", "Line $1"), run("<w:b/>", "2."), run("", "50 a month")),
			paragraph("Line $13.00 a month"), []string{"-$12.50", "+$13.00"}},
		{
			"runs that only split differently",
			runs(run("", "One sen"), run("", "tence.")),
			paragraph("One sentence."),
			nil,
		},
		{"a phrase is one change", paragraph("Pay by mailing a signed order today."),
			paragraph("Pay by calling our nearest office today."),
			[]string{"-mailing a signed order", "+calling our nearest office"}},
		{
			"a cell",
			table("Line|$5.00", "Trunk|$9.00"),
			table("Line|$5.50", "Trunk|$9.00"),
			[]string{"-$5.00", "+$5.50"},
		},
		{"a row", table("Line|$5.00"), table("Line|$5.00", "Voice mail|$2.00"), []string{"+Voice mail", "+$2.00"}},
		{"a text box", runs(textBox("(I)"), run("", "Line")), runs(textBox("(R)"), run("", "Line")),
			[]string{"-(I)", "+(R)"}},
		{"a page number is no change", runs(field("PAGE", "3")), runs(field("PAGE", "7")), nil},
		{
			"a field goes whole",
			runs(run("", "See "), field("REF a", "2.1")),
			runs(run("", "See "), field("REF a", "2.4")),
			[]string{"-REF a2.1", "+REF a2.4"},
		},
		{"earlier tracked changes are accepted first", paragraph("Due in ten days"),
			runs(run("", "Due in "), `<w:del w:id="1"><w:r><w:delText>six</w:delText></w:r></w:del>`,
				`<w:ins w:id="2">`+run("", "nine")+`</w:ins>`, run("", " days")), []string{"-ten", "+nine"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			const closing = "<w:p><w:r><w:t>The end.</w:t></w:r></w:p>"
			marked := redlineOf(t, fixture.Word(test.old+closing, nil), fixture.Word(test.revised+closing, nil))
			if d := cmp.Diff(test.want, changesIn(partsOf(t, marked)["word/document.xml"])); d != "" {
				t.Error(d)
			}
		})
	}
}

func TestRedlineOfNotes(t *testing.T) {
	const citing = `<w:p><w:r><w:t>Line charge</w:t></w:r><w:r><w:footnoteReference w:id="2"/></w:r></w:p>`
	withNote := func(text string) []byte {
		return fixture.Word(
			citing,
			map[string]string{"footnotes": `<w:footnote w:id="2">` + paragraph(text) + "</w:footnote>"},
		)
	}
	old := withNote("Waived in May")
	edited := partsOf(t, redlineOf(t, old, withNote("Waived in June")))
	if got := changesIn(edited["word/footnotes.xml"]); !slices.Equal(got, []string{"-May", "+June"}) {
		t.Errorf("an edited note: %q", got)
	}
	dropped := redlineOf(t, old, fixture.Word(paragraph("Line charge"), nil))
	if d := cmp.Diff(printedPages(t, old), printedPages(t, rejected(t, dropped))); d != "" {
		t.Errorf("a dropped note: %s", d)
	}
}

func TestRedlineKeepsUntouchedPartsAndNamesItsAuthor(t *testing.T) {
	old, revised := sampleBooks()
	options := prepare.RedlineOptions{Author: `Counsel <&> "A"`}
	marked, err := tryRedline(t, old.file(), revised.file(), diff.Whole, options)
	parts := partsOf(t, must(t, marked, err))
	if parts["word/header1.xml"] != partsOf(t, revised.file())["word/header1.xml"] {
		t.Error("the header of an unchanged sheet was rewritten")
	}
	if !strings.Contains(parts["word/document.xml"], `w:author="Counsel &lt;&amp;> &quot;A&quot;"`) {
		t.Error("the author is missing")
	}
	again, err := tryRedline(t, old.file(), revised.file(), diff.Whole, options)
	if !bytes.Equal(marked, must(t, again, err)) {
		t.Error("the same input gave other bytes")
	}
}

func sampleBooks() (old, revised book) {
	old = book{keeping: ownHeaders, sheets: []sheet{
		{number: "1", blocks: []block{{"The Company serves the valley."}}},
		{
			number: "2",
			blocks: []block{{"Monthly rates"}, {"Residence line|$12.00", "Farm line|$19.00"}, {"Taxes are extra."}},
		},
		{number: "3", blocks: []block{{"Bills are due in twenty days."}}},
	}}
	revised = old.clone()
	revised.sheets[1].revision++
	revised.sheets[1].blocks[1][0] = "Residence line|$13.50"
	return old, revised
}

func TestRedlineOfChangedSheetsOnly(t *testing.T) {
	for _, keeping := range keepings {
		old, revised := sampleBooks()
		old.keeping, revised.keeping = keeping, keeping
		marked, err := tryRedline(t, old.file(), revised.file(), diff.Whole, prepare.RedlineOptions{ChangedOnly: true})
		checkSides(t, must(t, marked, err), printedPages(t, old.file())[1:2], printedPages(t, revised.file())[1:2])
	}
}

func TestRedlineOfAPartialFilingLeavesOtherSheetsOut(t *testing.T) {
	old, revised := sampleBooks()
	revised.sheets = revised.sheets[1:2]
	marked, err := tryRedline(t, old.file(), revised.file(), diff.Overlay, prepare.RedlineOptions{})
	checkSides(t, must(t, marked, err), printedPages(t, old.file())[1:2], printedPages(t, revised.file()))
}

func TestATrackedFileIsItsOwnRedline(t *testing.T) {
	old, revised := sampleBooks()
	tracked := redlineOf(t, old.file(), revised.file())
	comparison := diff.Compare(readFiling(t, "a", old.file()), readFiling(t, "a", tracked), diff.Options{})
	marked, err := prepare.Redline(tracked, tracked, comparison, prepare.RedlineOptions{})
	checkSides(t, must(t, marked, err), printedPages(t, old.file()), printedPages(t, revised.file()))
}

func TestPandocGivesEachSide(t *testing.T) {
	old, revised := sampleBooks()
	revised.sheets[2].blocks = append(revised.sheets[2].blocks, block{"A late bill earns interest."})
	revised.sheets[1].blocks = revised.sheets[1].blocks[1:]
	dir := t.TempDir()
	words := func(file []byte, changes string) []string {
		fixture.Write(t, dir, "in.docx", file)
		text := fixture.Run(t, dir, "pandoc", "--track-changes="+changes, "-t", "plain", "in.docx")
		return strings.Fields(string(text))
	}
	marked := redlineOf(t, old.file(), revised.file())
	for changes, side := range map[string]book{"accept": revised, "reject": old} {
		if d := cmp.Diff(words(side.file(), changes), words(marked, changes)); d != "" {
			t.Errorf("%s: %s", changes, d)
		}
	}
}

func TestRedlineSaysWhyAFileCannotBeEdited(t *testing.T) {
	embedding := func(text string) []byte {
		return fixture.Word(paragraph("Rates")+`<w:altChunk r:id="rates.txt"/>`, map[string]string{"rates.txt": text})
	}
	_, err := tryRedline(t, embedding("Line $5.00"), embedding("Line $6.00"), diff.Whole, prepare.RedlineOptions{})
	if err == nil || !strings.Contains(err.Error(), "embedded") {
		t.Errorf("a changed embedded file: %v", err)
	}
	comparison := &diff.Result{OldFile: "old.rtf"}
	_, err = prepare.Redline([]byte(`{\rtf1 a}`), embedding("a"), comparison, prepare.RedlineOptions{})
	if err == nil || err.Error() != "old.rtf: it is not a .docx file" {
		t.Errorf("another format: %v", err)
	}
}

func checkSides(t failer, marked []byte, old, revised []string) {
	t.Helper()
	if d := cmp.Diff(revised, printedPages(t, marked)); d != "" {
		t.Fatal("accepting all: ", d)
	}
	if d := cmp.Diff(old, printedPages(t, rejected(t, marked))); d != "" {
		t.Fatal("rejecting all: ", d)
	}
}
