package filing

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
)

// sample returns the clean sample in Word, with each of some texts replaced by the next.
func sample(t *testing.T, edits ...string) prepare.Source {
	t.Helper()
	_, text := corpus.PreviousSample()
	word := fixture.Typeset([]byte(strings.NewReplacer(edits...).Replace(string(text))))
	read, err := extract.Read(t.Context(), "sample.docx", word, extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return prepare.Source{Content: word, Filing: read}
}

func assemble(t *testing.T, request Request) *Filing {
	t.Helper()
	request.Issued, _ = model.NewDate(2027, 1, 4)
	f, err := Assemble(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func letterOf(t *testing.T, f *Filing) string {
	t.Helper()
	i := slices.IndexFunc(f.Files, func(file File) bool { return file.Name == letterFile })
	pages, err := extract.WordPages(f.Files[i].Content, extract.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	var words []string
	for _, page := range pages {
		for _, line := range page.Lines {
			words = append(words, strings.Fields(line.Text)...)
		}
	}
	return strings.Join(words, " ")
}

func TestTheLetterTellsEachChange(t *testing.T) {
	draft := sample(t, "$4.95", "$5.45", "| Change of plan | $5.00 |", "| Paper bill | $2.00 |",
		"any lawful purpose", "any lawful private purpose")
	request := Request{Draft: draft, Filed: sample(t)}
	request.Rules.Jurisdiction = "ID"
	letter := letterOf(t, assemble(t, request))
	for _, want := range []string{
		"Larkspur Telephone Company, LLC submits", "1st Revised Page 1 1st Revised Page 5 1st Revised Page 12",
		"$4.95 $5.45 +$0.50 +10.10%", "None $2.00 New", "$5.00 None Withdrawn", "any lawful private purpose",
		"January 14, 2027 gives 10 days' notice. Idaho Code 62-606(1) requires 10 days' notice.",
		"[Name and title of the signer]",
	} {
		if !strings.Contains(letter, want) {
			t.Errorf("no %q in: %s", want, letter)
		}
	}
	if strings.Contains(letter, "cancelled") {
		t.Errorf("no sheet is cancelled: %s", letter)
	}
}

func TestATemplateWithAnUnknownPlaceholderLeavesATask(t *testing.T) {
	template := fixture.Word(fixture.WordParagraph("", "{{notice_rule}} Cancelled: {{cancelled}}. {{docket}}"), nil)
	f := assemble(t, Request{Draft: sample(t, "$4.95", "$5.45"), Filed: sample(t), LetterTemplate: template})
	const want = "[Confirm that this rule applies: A.R.S. 40-367 requires 30 days' notice.] Cancelled: None. {{docket}}"
	if got := letterOf(t, f); got != want {
		t.Errorf("got %q", got)
	}
	if f.Ready() || !strings.HasPrefix(f.ByHand[0].What, "Replace {{docket}} in the letter") {
		t.Errorf("by hand: %v", f.ByHand)
	}
}

func TestWithoutLibreOfficeTheWordFilesAreStillMade(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	f := assemble(t, Request{Draft: sample(t, "$4.95", "$5.45"), Filed: sample(t), Render: true})
	want := []string{"No PDFs were made: LibreOffice is not on PATH. " + fitUnseen + "."}
	if len(f.Files) != 4 || !slices.Equal(f.Notices, want) {
		t.Errorf("%d files, and %q", len(f.Files), f.Notices)
	}
}

func TestANewOverflowIsATaskAndAnOldOneIsNot(t *testing.T) {
	fixture.Need(t, "soffice")
	lengthened := func(last string) string {
		for i := range 40 {
			last += fmt.Sprintf("\n\nThe Company keeps record number %d of each such matter.", i)
		}
		return last
	}
	const definition, use = "into which the state is divided.", "without the written consent of the Company."
	f := assemble(t, Request{
		Filed:  sample(t, definition, lengthened(definition)),
		Draft:  sample(t, definition, lengthened("into which Arizona is divided."), use, lengthened(use)),
		Render: true,
	})
	var overflowing []string
	for _, task := range f.ByHand {
		if strings.Contains(task.What, "in LibreOffice") {
			overflowing = append(overflowing, task.Sheet)
		}
	}
	isOld := func(notice string) bool { return strings.HasPrefix(notice, "Sheet 4 takes 2 pages") }
	if !slices.Equal(overflowing, []string{"5"}) || !slices.ContainsFunc(f.Notices, isOld) {
		t.Errorf("by hand: %v; notices: %q", f.ByHand, f.Notices)
	}
}
