package html

import (
	"cmp"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/marks"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Review is what the report shows of one filing, besides its findings.
type Review struct {
	Filing   *model.Filing
	Ceilings map[*model.Rate][]rules.Ceiling
	Pictures map[int]model.Picture
	Changes  *diff.Result
}

type checkView struct {
	Title   string
	Verdict wording.Verdict
	// Several is set for a folder. Loose holds the findings that are in no filing, such as an unused waiver.
	Several bool
	Filings []*filingView
	Loose   []findingView
	Unread  []rules.Problem
}

type filingView struct {
	ID, File   string
	Verdict    wording.Verdict
	Documents  []documentView
	Problems   []rules.Problem
	Redline    string
	Adjusted   []string
	NotChecked []*wording.RuleGroup
	Examined   []*wording.RuleGroup
	Skipped    string
	Accepted   []acceptedView
	Findings   []findingView
	Rules      []string
	Sections   []string
	Tiles      []tile
	Pages      []*pageView
	Rates      []rateRow
	HasLimits  bool
	SetAside   wording.TitledRows
	Changes    wording.TitledRows
}

type fact struct{ Name, Value string }

type documentView struct {
	Description string
	Facts       []fact
}

type findingView struct {
	*rules.Finding
	ID, Division string
	Own          placeView
	Others       []placeView
	More         []placeView
	Controls     template.HTML
}

type acceptedView struct {
	rules.Accepted
	Controls template.HTML
}

type tile struct {
	Name, Revision, Title, Link string
	Severity                    rules.Severity
	Findings                    int
	Starred                     bool
}

type rateRow struct {
	Sheet, Section, Name, Price, Per, Limit string
	Over                                    bool
}

// Controls returns what a reader can do about a finding, which a waiver may have accepted.
type Controls func(f *rules.Finding, accepted bool) (template.HTML, error)

// Check writes the report of a check. Controls may be nil.
func Check(w io.Writer, result *rules.Result, reviews []Review, controls Controls) error {
	view := checkView{Title: "tariffcheck report", Verdict: wording.VerdictOf(result)}
	parts := result.ByFile()
	for i, review := range reviews {
		filing := filingViewOf(fmt.Sprint("d", i+1), review, parts[review.Filing.File])
		if err := filing.addControls(controls); err != nil {
			return err
		}
		view.Filings = append(view.Filings, filing)
	}
	slices.SortStableFunc(view.Filings, func(a, b *filingView) int {
		return slices.Index(wording.WorstFirst, a.Verdict.Class) - slices.Index(wording.WorstFirst, b.Verdict.Class)
	})
	view.addLoose(result, reviews)
	view.Several = len(reviews) != 1
	if !view.Several {
		view.Title = reviews[0].Filing.File + ": " + view.Title
	}
	return writeHTML(w, "check.html", view)
}

// addLoose adds the findings and problems that are in none of the filings shown.
func (v *checkView) addLoose(result *rules.Result, reviews []Review) {
	isLoose := func(file string) bool {
		return !slices.ContainsFunc(reviews, func(r Review) bool { return r.Filing.File == file })
	}
	for i := range result.Findings {
		if f := &result.Findings[i]; isLoose(f.File) {
			own := placeView{Where: phrase.Where(f.File, f.At)}
			v.Loose = append(v.Loose, findingView{Finding: f, ID: fmt.Sprint("f", i), Own: own})
		}
	}
	for _, p := range result.Problems {
		if isLoose(p.File) {
			v.Unread = append(v.Unread, p)
		}
	}
}

func filingViewOf(id string, review Review, result *rules.Result) *filingView {
	v := &filingView{
		ID:         id,
		File:       review.Filing.File,
		Verdict:    wording.VerdictOf(result),
		Problems:   result.Problems,
		Adjusted:   wording.Adjustments(result),
		NotChecked: wording.GroupSkips(result),
		Examined:   wording.GroupCoverage(result, func(rules.Coverage) bool { return true }),
		Skipped:    wording.SkippedRules(result),
		SetAside:   wording.TitledRows{Title: wording.AsideTitle, Rows: wording.AsideRows(review.Filing.Documents...)},
	}
	for _, accepted := range result.Accepted {
		v.Accepted = append(v.Accepted, acceptedView{Accepted: accepted})
	}
	if review.Filing.Redline() {
		v.Redline = wording.RedlineNotice
	}
	names := wording.SubjectsOf(result)
	for _, doc := range result.Documents {
		facts := factsOf(doc, names.Tariff(doc.File, doc.Tariff))
		v.Documents = append(v.Documents, documentView{wording.Describe(doc), facts})
	}
	if review.Changes != nil {
		title := "Price changes since " + review.Changes.OldFile
		v.Changes = wording.TitledRows{Title: title, Rows: wording.PriceRows(review.Changes)}
	}
	v.addFindings(result.Findings, review)
	for i := range review.Filing.Documents {
		v.addTiles(review.Filing, &review.Filing.Documents[i])
		v.addRates(&review.Filing.Documents[i], review.Ceilings)
	}
	return v
}

func (v *filingView) addControls(controls Controls) (err error) {
	if controls == nil {
		return nil
	}
	for i := 0; err == nil && i < len(v.Findings); i++ {
		v.Findings[i].Controls, err = controls(v.Findings[i].Finding, false)
	}
	for i := 0; err == nil && i < len(v.Accepted); i++ {
		v.Accepted[i].Controls, err = controls(&v.Accepted[i].Finding, true)
	}
	return err
}

// factsOf lists what a document was read as. name is empty unless its file holds several tariffs.
func factsOf(doc rules.Summary, name string) []fact {
	facts := []fact{{"Document", strings.ReplaceAll(string(doc.Kind), "-", " ")}, {"Issuer", doc.Issuer}}
	if doc.Kind == model.KindTariff {
		sheets := fmt.Sprint(doc.Sheets)
		if doc.Partial {
			sheets += ", a partial filing"
		}
		facts = []fact{
			{"Document", name},
			{"Issuer", cmp.Or(doc.Issuer, "not found")},
			{"Jurisdiction", cmp.Or(doc.Jurisdiction.Name(), "not found")},
			{"Service", string(doc.Service)},
			{"Tariff No.", doc.TariffNumber},
			{"Sheets", sheets},
			{"Rates", fmt.Sprint(doc.Rates)},
		}
	}
	return slices.DeleteFunc(facts, func(f fact) bool { return f.Value == "" })
}

// addFindings adds the findings, gravest first, with their pages and the choices of the filters.
func (v *filingView) addFindings(findings []rules.Finding, review Review) {
	slices.SortStableFunc(findings, func(a, b rules.Finding) int {
		return slices.Index(wording.GravestFirst, a.Severity) - slices.Index(wording.GravestFirst, b.Severity)
	})
	pages := &pageSet{id: v.ID, Review: review}
	for i := range findings {
		v.addFinding(&findings[i], pages)
	}
	slices.Sort(v.Rules)
	slices.SortFunc(v.Sections, func(a, b string) int { return model.SheetNumber(a).Compare(model.SheetNumber(b)) })
	v.Rules, v.Sections = slices.Compact(v.Rules), slices.Compact(v.Sections)
	v.Pages = pages.finish()
}

func (v *filingView) addFinding(f *rules.Finding, pages *pageSet) {
	one := findingView{Finding: f, ID: fmt.Sprintf("%sf%d", v.ID, len(v.Findings)+1)}
	// The filter offers the first two levels of the outline.
	parts := strings.SplitN(f.Section, ".", 3)
	one.Division = strings.Join(parts[:min(len(parts), 2)], ".")
	if one.Division != "" {
		v.Sections = append(v.Sections, one.Division)
	}
	one.Own = pages.place(f.Place, "", &one)
	for i, related := range f.Related {
		if i < mostPictured {
			one.Others = append(one.Others, pages.place(related.Place, related.Message, &one))
		} else {
			one.More = append(one.More, placeView{Where: placeWords(related.Place), Message: related.Message})
		}
	}
	v.Findings = append(v.Findings, one)
	v.Rules = append(v.Rules, string(f.Rule))
}

func (v *filingView) addTiles(filing *model.Filing, doc *model.Document) {
	starred, onSheet := wording.StarredSheets(doc), map[*model.Sheet][]*findingView{}
	for i := range v.Findings {
		if at := v.Findings[i].At; len(doc.Blocks) > 0 && marks.DocumentAt(filing, at) == doc {
			onSheet[doc.SheetAt(at)] = append(onSheet[doc.SheetAt(at)], &v.Findings[i])
		}
	}
	for i := range doc.Sheets {
		s := &doc.Sheets[i]
		t := tileOf(s)
		t.Starred, t.Findings = starred[s], len(onSheet[s])
		if t.Findings > 0 {
			t.Severity, t.Link = onSheet[s][0].Severity, onSheet[s][0].ID
		}
		v.Tiles = append(v.Tiles, t)
	}
}

var shortPlace = strings.NewReplacer("page", "p.", "line", "l.")

func tileOf(s *model.Sheet) tile {
	revision := phrase.Labelled("Rev.", wording.RevisionNumber(s.Revision))
	t := tile{Name: string(s.Number), Title: s.String(), Revision: revision}
	switch {
	case s.Number == "":
		t = tile{Name: "?", Title: "No label was read", Revision: shortPlace.Replace(s.Start.String())}
	case s.Revision == model.Rev(0):
		t.Revision = "Orig."
	}
	effective := phrase.Labelled("effective", wording.EffectiveOf(s))
	t.Title = phrase.JoinKnown(", ", s.Series, t.Title, wording.PartOf(s), s.Start.String(), effective)
	return t
}

func (v *filingView) addRates(doc *model.Document, ceilings map[*model.Rate][]rules.Ceiling) {
	for i := range doc.Rates {
		r := &doc.Rates[i]
		row := rateRow{Sheet: r.At.String(), Section: r.Section, Name: r.Name, Price: wording.MarkedPrice(r)}
		row.Per = string(r.Unit)
		if sheet := doc.SheetAt(r.At); sheet != nil && sheet.Number != "" {
			row.Sheet = sheet.Name()
		}
		if r.Bound != model.Current {
			row.Limit = "this is a " + string(r.Bound)
		}
		for _, c := range ceilings[r] {
			row.Limit = phrase.JoinKnown("; ", row.Limit, wording.CeilingWords(c))
			row.Over = row.Over || c.Exceeded
		}
		v.Rates = append(v.Rates, row)
		v.HasLimits = v.HasLimits || row.Limit != ""
	}
}
