package extract

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/identity"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/listings"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/parts"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prices"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prose"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/sheets"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/terms"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/margin"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// readDocument runs the readers on one document of a file, each on what those before it returned.
func readDocument(lex *lexicon.Lexicon, p parts.Part, options Options) (model.Document, []model.Problem) {
	doc := model.Document{Kind: model.KindTariff, At: p.Lines[0].At()}
	doc.ImpossibleDates = prose.ImpossibleDates(lex, p.Lines)
	if p.Letter {
		doc.Kind = model.KindCoverLetter
		doc = identified(doc, identity.Read(lex, &doc, identity.Gather(p.Lines, nil)))
		doc.Title = ""
		return doc, nil
	}
	book := template.Learn(lex, p.Lines)
	furniture := book.Furniture()
	labelled, impossible := sheets.Read(lex, book)
	doc.ImpossibleDates, doc.Running = merged(doc.ImpossibleDates, impossible), runningLines(furniture)
	if len(labelled) == 0 {
		doc.Standing = sheets.Standing(lex, book)
	}
	legend := listings.ReadLegend(lex, p.Lines, furniture)
	marks, pages := margin.Tie(legend.Unmark(book.Bodies()))
	doc.Marks = marks

	lists := listings.Read(lex, pages, furniture, legend)
	doc.CheckSheet, doc.Contents, doc.Legend, doc.Lists = lists.CheckSheet, lists.Contents, lists.Legend, lists.Evidence
	doc.Sheets = corrected(sheets.Infer(labelled, doc.CheckSheet), p.Lines, options)

	body := outline.Read(lex, &doc, grid.Read(lex, pages, lists.Rows))
	doc = withText(doc, body, prose.Read(lex, &body))
	if options.WordBoxes {
		doc.WordBoxes = wordBoxes(body.Paragraphs, furniture)
	}
	priced := prices.Read(lex, &doc, body.Paragraphs)
	doc.Rates, doc.SetAside = priced.Rates, priced.SetAside

	evidence := identity.Gather(p.Lines, furniture)
	doc = identified(doc, identity.Read(lex, &doc, evidence))
	doc.Partial = identity.IsPartial(&doc)
	doc.Terms, doc.Examples = terms.Read(lex, &doc, body.Paragraphs)
	if !identity.IsTariff(lex, &doc, evidence) {
		doc.Kind = model.KindOther
	}
	return doc, priced.Problems
}

// merged returns the positions of two lists in order, each once.
func merged(a, b []model.Position) []model.Position {
	all := slices.Concat(
		a,
		slices.DeleteFunc(slices.Clone(b), func(at model.Position) bool { return slices.Contains(a, at) }),
	)
	slices.SortStableFunc(all, model.Position.Compare)
	return all
}

func withText(doc model.Document, body outline.Outline, facts prose.Facts) model.Document {
	doc.Sections, doc.Headings, doc.Blocks = body.Sections, body.Headings, body.Blocks()
	doc.Numbered = body.Numbered
	doc.Definitions, doc.Footnotes, doc.References = facts.Definitions, facts.Footnotes, facts.References
	doc.Numerals, doc.Mentions = facts.Numerals, facts.Mentions
	return doc
}

func identified(doc model.Document, id identity.Identity) model.Document {
	doc.Issuer, doc.Title = id.Issuer, id.Title
	doc.TariffNumber, doc.Replaces = id.TariffNumber, id.Replaces
	doc.Jurisdiction, doc.Service = id.Jurisdiction, id.Service
	doc.CarrierClass, doc.Form = id.CarrierClass, id.Form
	return doc
}

func runningLines(furniture []*layout.Line) (keys []string) {
	seen := map[string]bool{}
	for _, line := range furniture {
		if !seen[line.Lower] && scan.HasLetter(line.Lower) {
			seen[line.Lower], keys = true, append(keys, words.Key(line.Lower))
		}
	}
	return keys
}
