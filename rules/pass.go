package rules

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// pass is what a rule sees of one document, and how it answers.
type pass struct {
	file    string
	doc     *model.Document
	rule    *Rule
	options *Options
	result  *Result

	packs []*law.Pack
	// covered is set when the jurisdiction has a pack of its own.
	covered bool
	// labelled holds the sheets whose labels were read, not inferred.
	labelled []*model.Sheet
	maximums func() []pairing.Pair
	tariff   func() *rating.Tariff

	// ceilings, if it is set, receives the caps that bind each price.
	ceilings map[*model.Rate][]Ceiling
	// comparison is nil without a previous filing.
	comparison   *diff.Result
	verdicts     []verdict
	marksBySheet map[*model.Sheet][]model.Mark
}

func newPass(file string, doc *model.Document, options *Options, result *Result) *pass {
	p := &pass{file: file, doc: doc, options: options, result: result}
	p.packs, p.covered = packsFor(doc.Jurisdiction, options.Packs)
	for i := range doc.Sheets {
		if s := &doc.Sheets[i]; s.Number != "" && !s.Inferred {
			p.labelled = append(p.labelled, s)
		}
	}
	p.maximums = sync.OnceValue(func() []pairing.Pair { return pairing.Find(doc, model.Maximum) })
	p.tariff = sync.OnceValue(func() *rating.Tariff { return rating.New(file, doc, rating.Options{}) })
	return p
}

// finding starts a finding of the running rule. The caller adds the fix, then reports it.
func (p *pass) finding(at model.Position, format string, args ...any) Finding {
	return Finding{Rule: p.rule.Name, Severity: p.rule.Severity, Message: fmt.Sprintf(format, args...), Place: p.place(at)}
}

func (f Finding) fix(format string, args ...any) Finding {
	f.Fix = fmt.Sprintf(format, args...)
	return f
}

func (f Finding) about(subject string) Finding {
	f.subject = subject
	return f
}

// atMost lowers the severity of a finding that is less than sure.
func (f Finding) atMost(severity Severity) Finding {
	if f.Severity.AtLeast(severity) {
		f.Severity = severity
	}
	return f
}

func (f Finding) see(place Place, message string) Finding {
	f.Related = append(f.Related, Related{message, place})
	return f
}

func (p *pass) place(at model.Position) Place { return placeIn(p.file, p.doc, at) }

func placeIn(file string, doc *model.Document, at model.Position) Place {
	place := Place{File: file, At: at, Text: strings.ReplaceAll(at.Excerpt.Words(), "\t", "  ")}
	if sheet := doc.SheetAt(at); sheet != nil && sheet.Number != "" {
		place.Sheet = sheet.Name()
	}
	if block := doc.BlockAt(at); block != nil && block.Lines[len(block.Lines)-1].At.Compare(at) >= 0 {
		place.Section = doc.SectionNumber(block.Section)
	}
	return place
}

func (p *pass) report(findings ...Finding) {
	for _, f := range findings {
		if f.Severity == Error && (f.At.OCR || slices.ContainsFunc(f.Related, func(r Related) bool { return r.At.OCR })) {
			f.Severity, f.Message = Warning, f.Message+" (as read by OCR)"
		}
		f.detach()
		for i := range f.Related {
			f.Related[i].detach()
		}
		f.subject = strings.Clone(f.subject)
		p.result.Findings = append(p.result.Findings, f)
	}
}

// detach copies a place's strings, which would otherwise keep the whole filing's text alive.
func (p *Place) detach() {
	p.Text, p.Sheet, p.Section, p.At.Excerpt.Text = strings.Clone(p.Text), strings.Clone(p.Sheet), strings.Clone(p.Section), strings.Clone(p.At.Excerpt.Text)
}

// reportEach reports the findings one by one, unless they cover most of the
// total: then they have one cause, and become one finding that says how many.
func (p *pass) reportEach(findings []Finding, total int, many string) {
	if len(findings) <= 3 || len(findings)*2 <= total {
		p.report(findings...)
		return
	}
	p.report(merge(findings, fmt.Sprintf("%d of %d %s", len(findings), total, many)).atMost(Warning))
}

// merge makes the first finding stand for them all, with the rest as related places.
func merge(findings []Finding, summary string) Finding {
	first := findings[0]
	if len(findings) > 1 {
		first.Message = summary + "; the first: " + first.Message
	}
	for _, other := range findings[1:] {
		first = first.see(other.Place, other.Message)
	}
	return first
}

// grouped gathers the findings that share a cause, in the order first met.
type grouped struct {
	order   []string
	byCause map[string][]Finding
}

func (g *grouped) add(cause string, f Finding) {
	if g.byCause == nil {
		g.byCause = map[string][]Finding{}
	}
	if g.byCause[cause] == nil {
		g.order = append(g.order, cause)
	}
	g.byCause[cause] = append(g.byCause[cause], f)
}

// report gives one finding for each cause. lead starts the message of one that occurs more than once.
func (g *grouped) report(p *pass, lead string) {
	for _, cause := range g.order {
		p.report(merge(g.byCause[cause], lead+" "+plural(len(g.byCause[cause]), "time")))
	}
}

// skip records that the running rule could not be checked, in whole or in part.
func (p *pass) skip(format string, args ...any) {
	entry := NotChecked{Rule: p.rule.Name, File: p.file, Reason: fmt.Sprintf(format, args...)}
	if !slices.Contains(p.result.NotChecked, entry) {
		p.result.NotChecked = append(p.result.NotChecked, entry)
	}
}

// examined records how much of the document the running rule could look at: "revision read on", 5, 107, "sheet".
func (p *pass) examined(what string, count, total int, unit string) {
	p.result.Coverage = append(p.result.Coverage, Coverage{
		Rule: p.rule.Name, File: p.file, Examined: count, Total: total, Unit: unit,
		Summary: fmt.Sprintf("%s %d of %s", what, count, plural(total, unit)),
	})
}

// needLabels reports whether most sheets show their labels, and otherwise says why not.
func (p *pass) needLabels() bool {
	p.examined("label read on", len(p.labelled), len(p.doc.Sheets), "sheet")
	switch {
	case len(p.labelled)*2 > len(p.doc.Sheets):
		return true
	case len(p.doc.Sheets) == 0:
		p.skip("the file has no page headers or footers; check the PDF or Word original")
	case slices.ContainsFunc(p.doc.Sheets, func(s model.Sheet) bool { return s.Inferred }):
		p.skip("the page headers are missing, so sheet labels were inferred from the check sheet; check the PDF or Word original")
	case len(p.labelled) == 0:
		p.skip("no page shows a sheet label; check the PDF or Word original")
	default:
		p.skip("only %d of %d pages show a sheet label; check the PDF or Word original", len(p.labelled), len(p.doc.Sheets))
	}
	return false
}

// sheetKey identifies a sheet whatever its revision, and however its number is punctuated.
type sheetKey struct{ section, number string }

func keyOf(label model.Label) sheetKey {
	return sheetKey{strings.ToLower(label.Section), strings.Join(label.Number.Parts(), ".")}
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
