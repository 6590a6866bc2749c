package web

import (
	_ "embed" // for the templates
	"fmt"
	"html/template"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/filing"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/page"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/rules"
)

//go:embed prepare.html
var preparingSource string

var preparingPages = sync.OnceValue(func() *template.Template {
	withFacts := template.Must(page.Templates().ParseFS(pageFiles, "facts.html"))
	return template.Must(withFacts.Funcs(template.FuncMap{
		"onPage":   onPage,
		"editName": func(kind any) string { return editName(fmt.Sprint(kind)) },
		"holds":    func(name string) string { return whatFilesHold[name] },
	}).Parse(preparingSource))
})

func sendPreparing(w http.ResponseWriter, status int, name string, view any) {
	send(w, status, html, func(w io.Writer) error { return preparingPages().ExecuteTemplate(w, name, view) })
}

// editName words a kind of edit, such as "check-sheet", as the start of a line.
func editName(kind string) string {
	return strings.ToUpper(kind[:1]) + strings.ReplaceAll(kind[1:], "-", " ")
}

// entryForm is the form for a drafter's entries. Draft, Filed and Letter name the files that are kept.
type entryForm struct {
	// ID is empty until something is kept.
	ID, Address, Message      string
	Draft, Filed, Letter      string
	Issued, Effective, Author string
	Selects                   []settingView
	Facts                     []factView
	AssumeTariff              bool
	// NeedsEffective is set where no notice period is known.
	NeedsEffective, ShowsSettings bool
}

func formOf(id string, e entries) entryForm {
	form := entryForm{
		ID: id, Address: preparingAddress(id),
		Draft: e.draft.name, Filed: e.filed.name, Letter: e.letter.name,
		Issued: e.issued, Effective: e.effective, Author: e.author, AssumeTariff: e.assumeTariff,
		Facts: factViews(e.asked, e.facts),
	}
	chosen := config.Settings{
		Jurisdiction: model.Jurisdiction(e.jurisdiction),
		Service:      model.Service(e.service),
		CarrierClass: model.CarrierClass(e.carrierClass),
	}
	for _, control := range settingViews(chosen) {
		if control.Options != nil {
			form.Selects = append(form.Selects, control)
		}
	}
	optional := e.jurisdiction + e.service + e.carrierClass + e.author + e.letter.name
	form.ShowsSettings = optional != "" || e.assumeTariff
	return form
}

// filingView is a filing as the review and the download page show it.
type filingView struct {
	*filing.Filing
	Form              entryForm
	Issued, Effective string
	Verdict           filingVerdict
	Choices           []choiceView
	Edits             []sheetEdits
	// Findings leaves out the notes, and Unread is what the check could not read.
	Findings []rules.Finding
	Unread   []rules.Problem
}

type filingVerdict struct{ Class, Title, Counts string }

type choiceView struct {
	prepare.Choice
	Field   string
	Offered []option
	// Wording is the whole paragraph, with its changes.
	Wording []diff.Span
}

type sheetEdits struct {
	Sheet string
	Edits []prepare.Edit
}

func viewOf(id string, p *preparation) filingView {
	const longDate = "Monday, January 2, 2006"
	f, check := p.filing, reworded(*p.filing.Check)
	view := filingView{
		Filing: f, Form: formOf(id, p.entries), Verdict: verdictOn(f), Edits: editsBySheet(f.Revision),
		Issued: f.Issued.Time().Format(longDate), Effective: f.Effective.Time().Format(longDate),
	}
	for _, choice := range f.Choices {
		shown := viewOfChoice(choice, f.Changes.New.Tariff().Legend)
		shown.Wording = wordingOf(choice, f.Changes)
		view.Choices = append(view.Choices, shown)
	}
	for _, finding := range check.Findings {
		if finding.Severity != rules.Note {
			view.Findings = append(view.Findings, finding)
		}
	}
	for _, problem := range check.Problems {
		if problem.Lost {
			view.Unread = append(view.Unread, problem)
		}
	}
	return view
}

// viewOfChoice explains each symbol in the words of the tariff's own legend.
func viewOfChoice(choice prepare.Choice, legend []model.LegendEntry) choiceView {
	view := choiceView{Choice: choice, Field: symbolField + strconv.Itoa(choice.Number)}
	for _, symbol := range choice.Options {
		offered := option{Value: string(symbol)}
		if i := slices.IndexFunc(legend, func(entry model.LegendEntry) bool { return entry.Symbol == symbol }); i >= 0 {
			offered.Text = legend[i].Text
		}
		view.Offered = append(view.Offered, offered)
	}
	return view
}

// wordingOf returns the paragraph that a choice is about, or nil if its summary does not tell it from another.
func wordingOf(choice prepare.Choice, changes *diff.Result) (spans []diff.Span) {
	for _, change := range changes.Changes {
		isAlike := change.Summary == choice.Summary && change.Section == choice.Section
		if !isAlike || change.Passage < 0 {
			continue
		}
		if spans != nil {
			return nil
		}
		spans = changes.Redline[change.Passage].Spans
	}
	return spans
}

// editsBySheet groups the edits, which were made a kind at a time, in the order of the book.
func editsBySheet(revision *prepare.Revision) (groups []sheetEdits) {
	edits := map[string][]prepare.Edit{}
	for _, edit := range revision.Edits {
		edits[edit.Sheet] = append(edits[edit.Sheet], edit)
	}
	for _, sheet := range revision.Sheets {
		if name := sheet.Name(); len(edits[name]) > 0 {
			groups = append(groups, sheetEdits{name, edits[name]})
			delete(edits, name)
		}
	}
	return groups
}

// verdictOn is clean only when nothing is left to do, nothing was found, and the core checks covered the filing.
func verdictOn(f *filing.Filing) filingVerdict {
	check := f.Check
	counts := fmt.Sprintf("Sheets: %d. Left to do by hand: %d. Errors: %d. Warnings: %d.",
		len(f.Sheets), len(f.ByHand), check.Count(rules.Error), check.Count(rules.Warning))
	switch {
	case !f.Ready(), check.Incomplete():
		return filingVerdict{"error", "Not ready to file", counts}
	case check.Fails(rules.Warning):
		return filingVerdict{"warning", "Needs a look before filing", counts}
	case len(check.LeftToProofread()) > 0:
		return filingVerdict{"unchecked", "No fault found, but not fully checked", counts}
	}
	return filingVerdict{"clean", "Ready to file, as far as could be checked", counts}
}
