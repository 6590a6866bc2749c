package reports

import (
	"cmp"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

type checkView struct {
	Title   string
	Verdict verdict
	// Several is set for a folder. Loose holds the findings that are in no filing, such as an unused waiver.
	Several bool
	Filings []*filingView
	Loose   []findingView
	Unread  []rules.Problem
}

type filingView struct {
	ID, File   string
	Verdict    verdict
	Documents  []documentView
	Problems   []rules.Problem
	Redline    string
	Adjusted   []string
	NotChecked []*ruleGroup
	Examined   []*ruleGroup
	Skipped    string
	Accepted   []acceptedView
	Findings   []findingView
	Rules      []string
	Sections   []string
	Tiles      []tile
	Pages      []*pageView
	Rates      []rateRow
	HasLimits  bool
	SetAside   titledRows
	Changes    titledRows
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

// CheckHTML writes one page that needs no other file: the verdict, the findings in their places,
// a map of the sheets, and the rates.
func CheckHTML(w io.Writer, result *rules.Result, reviews []Review) error {
	return CheckHTMLWith(w, result, reviews, nil)
}

// FindingControls returns what a reader can do about a finding, which a waiver may have accepted.
type FindingControls func(f *rules.Finding, accepted bool) (template.HTML, error)

// CheckHTMLWith is CheckHTML for a page that is served, with controls under each finding in a filing.
func CheckHTMLWith(w io.Writer, result *rules.Result, reviews []Review, controls FindingControls) error {
	view := checkView{Title: "tariffcheck report", Verdict: verdictOf(result)}
	parts := result.ByFile()
	for i, review := range reviews {
		filing := filingViewOf(fmt.Sprint("d", i+1), review, parts[review.Filing.File])
		if err := filing.addControls(controls); err != nil {
			return err
		}
		view.Filings = append(view.Filings, filing)
	}
	slices.SortStableFunc(view.Filings, func(a, b *filingView) int {
		return slices.Index(worstFirst, a.Verdict.Class) - slices.Index(worstFirst, b.Verdict.Class)
	})
	isLoose := func(file string) bool {
		return !slices.ContainsFunc(reviews, func(r Review) bool { return r.Filing.File == file })
	}
	for i := range result.Findings {
		if f := &result.Findings[i]; isLoose(f.File) {
			own := placeView{Where: where(f.File, f.At)}
			view.Loose = append(view.Loose, findingView{Finding: f, ID: fmt.Sprint("f", i), Own: own})
		}
	}
	for _, p := range result.Problems {
		if isLoose(p.File) {
			view.Unread = append(view.Unread, p)
		}
	}
	view.Several = len(reviews) != 1
	if !view.Several {
		view.Title = reviews[0].Filing.File + ": " + view.Title
	}
	return writeHTML(w, "check.html", view)
}

func filingViewOf(id string, review Review, result *rules.Result) *filingView {
	v := &filingView{
		ID:         id,
		File:       review.Filing.File,
		Verdict:    verdictOf(result),
		Problems:   result.Problems,
		Adjusted:   adjustments(result),
		NotChecked: groupSkips(result),
		Examined:   groupCoverage(result, func(rules.Coverage) bool { return true }),
		Skipped:    skippedRules(result),
		SetAside:   titledRows{asideTitle, asideRows(review.Filing.Documents...)},
	}
	for _, accepted := range result.Accepted {
		v.Accepted = append(v.Accepted, acceptedView{Accepted: accepted})
	}
	if review.Filing.Redline() {
		v.Redline = redlineNotice
	}
	names := subjectsOf(result)
	for _, doc := range result.Documents {
		facts := factsOf(doc, names.tariff(doc.File, doc.Tariff))
		v.Documents = append(v.Documents, documentView{describe(doc), facts})
	}
	if review.Changes != nil {
		v.Changes = titledRows{"Price changes since " + review.Changes.OldFile, priceRows(review.Changes)}
	}
	slices.SortStableFunc(result.Findings, func(a, b rules.Finding) int {
		return slices.Index(gravestFirst, a.Severity) - slices.Index(gravestFirst, b.Severity)
	})
	pages := &pageSet{id: id, Review: review}
	for i := range result.Findings {
		v.addFinding(&result.Findings[i], pages)
	}
	slices.Sort(v.Rules)
	slices.SortFunc(v.Sections, func(a, b string) int { return model.SheetNumber(a).Compare(model.SheetNumber(b)) })
	v.Rules, v.Sections, v.Pages = slices.Compact(v.Rules), slices.Compact(v.Sections), pages.finish()
	for i := range review.Filing.Documents {
		v.addTiles(review.Filing, &review.Filing.Documents[i])
		v.addRates(&review.Filing.Documents[i], review.Ceilings)
	}
	return v
}

func (v *filingView) addControls(controls FindingControls) (err error) {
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
	v.Findings, v.Rules = append(v.Findings, one), append(v.Rules, string(f.Rule))
}

func (v *filingView) addTiles(filing *model.Filing, doc *model.Document) {
	starred, onSheet := starredSheets(doc), map[*model.Sheet][]*findingView{}
	for i := range v.Findings {
		if at := v.Findings[i].At; len(doc.Blocks) > 0 && documentAt(filing, at) == doc {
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
	t := tile{Name: string(s.Number), Title: s.String(), Revision: labelled("Rev.", revisionNumber(s.Revision))}
	switch {
	case s.Number == "":
		t = tile{Name: "?", Title: "No label was read", Revision: shortPlace.Replace(s.Start.String())}
	case s.Revision == model.Rev(0):
		t.Revision = "Orig."
	}
	t.Title = joinKnown(", ", s.Series, t.Title, partOf(s), s.Start.String(), labelled("effective", effectiveOf(s)))
	return t
}

func (v *filingView) addRates(doc *model.Document, ceilings map[*model.Rate][]rules.Ceiling) {
	for i := range doc.Rates {
		r := &doc.Rates[i]
		row := rateRow{Sheet: r.At.String(), Section: r.Section, Name: r.Name, Price: markedPrice(r)}
		row.Per = string(r.Unit)
		if sheet := doc.SheetAt(r.At); sheet != nil && sheet.Number != "" {
			row.Sheet = sheet.Name()
		}
		if r.Bound != model.Current {
			row.Limit = "this is a " + string(r.Bound)
		}
		for _, c := range ceilings[r] {
			row.Limit, row.Over = joinKnown("; ", row.Limit, ceilingWords(c)), row.Over || c.Exceeded
		}
		v.Rates, v.HasLimits = append(v.Rates, row), v.HasLimits || row.Limit != ""
	}
}
