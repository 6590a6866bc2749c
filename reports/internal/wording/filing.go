package wording

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/rules"
)

// RevisionNumber gives a revision in digits, or nothing if none was read.
func RevisionNumber(r model.Revision) string {
	if r.IsZero() {
		return ""
	}
	return strconv.Itoa(r.Int())
}

// AsideTitle heads the amounts that are no prices.
const AsideTitle = "Amounts set aside"

// AsideRows lists the amounts that are no prices, for a reader.
func AsideRows(docs ...model.Document) [][]string {
	rows := [][]string{{"At", "Amount", "Reason", "Text"}}
	for i := range docs {
		for _, aside := range docs[i].SetAside {
			reason := strings.ReplaceAll(string(aside.Reason), "-", " ")
			rows = append(rows, []string{aside.At.String(), aside.Printed, reason, WordsAround(aside.At)})
		}
	}
	return UnlessBare(rows)
}

// WordsAround gives enough of an amount's line to find it and to judge it.
func WordsAround(at model.Position) string {
	const reach = 30
	before, words, after := phrase.Clip(at.Excerpt, reach)
	return before + words + after
}

// Describe says in a line what a document was read as.
func Describe(doc rules.Summary) string {
	if doc.Kind != model.KindTariff {
		return phrase.JoinKnown(", ", strings.ReplaceAll(string(doc.Kind), "-", " "), doc.Issuer)
	}
	form := strings.ReplaceAll(string(doc.Form), "-", " ")
	partial := ""
	if doc.Partial {
		partial = "partial filing"
	}
	return phrase.JoinKnown(", ",
		doc.Issuer,
		phrase.Labelled("No.", doc.TariffNumber),
		phrase.JoinKnown(" ", doc.Jurisdiction.Name(), string(doc.Service), form),
		phrase.Labelled("class", doc.CarrierClass),
		partial,
		phrase.Count(doc.Sheets, "sheet"),
		phrase.Count(doc.Rates, "rate"))
}

// SheetAndSection gives "sheet 4, section 2.1", or as much as is known.
func SheetAndSection(place rules.Place) string {
	return phrase.JoinKnown(", ", phrase.Labelled("sheet", place.Sheet), phrase.Labelled("section", place.Section))
}

// SeriesOf names the schedule or part within which a sheet is numbered.
func SeriesOf(s *model.Sheet) string {
	return phrase.JoinKnown(", ", s.Series, phrase.Labelled("Part", s.Division))
}

// PartOf gives the "2 of 5" of a sheet that runs to several pages.
func PartOf(s *model.Sheet) string {
	return phrase.JoinKnown(" of ", phrase.Positive(s.Part), phrase.Positive(s.Parts))
}

// IssuedOf gives the day of issue, or the month where the sheet names no day.
func IssuedOf(s *model.Sheet) string { return cmp.Or(s.Issued.String(), s.IssuedMonth.String()) }

// EffectiveOf gives the effective day, or the month where the sheet names no day.
func EffectiveOf(s *model.Sheet) string {
	return cmp.Or(s.Effective.String(), s.EffectiveMonth.String())
}

// StatedPrice claims no currency that the tariff did not state.
func StatedPrice(r *model.Rate) string {
	if r.Undenominated {
		return string(r.Amount) + " ($ or ¢?)"
	}
	return r.Price()
}

// MarkedPrice gives a price with its margin symbols.
func MarkedPrice(r *model.Rate) string {
	return phrase.JoinKnown(" ", StatedPrice(r), SymbolList(r.Symbols))
}

// SymbolList gives "(I)(T)".
func SymbolList(symbols []model.Symbol) string {
	var text strings.Builder
	for _, symbol := range symbols {
		text.WriteString("(" + string(symbol) + ")")
	}
	return text.String()
}

// LabelOrPlace names a sheet by its label, or by its place if it has none.
func LabelOrPlace(s *model.Sheet) string {
	if s.Number == "" {
		return "The sheet at " + s.Start.String()
	}
	return s.String()
}

// Dollars gives an amount as a price.
func Dollars(a model.Amount) string { return (&model.Rate{Amount: a}).Price() }

// RedlineNotice is said of a file that has struck text.
const RedlineNotice = "The file is a redline: its struck text was left out"

// RedlineFiles returns each file of a result that has struck text, once.
func RedlineFiles(result *rules.Result) (files []string) {
	seen := map[string]bool{}
	for _, doc := range result.Documents {
		if doc.Redline && !seen[doc.File] {
			seen[doc.File] = true
			files = append(files, doc.File)
		}
	}
	return files
}

// CeilingWords names a tariff's own maximum, or a legal cap with its citation.
func CeilingWords(c rules.Ceiling) string {
	if c.Citation == "" {
		return "maximum " + c.Price
	}
	return "cap " + c.Price + " (" + c.Citation + ")"
}

// StarredSheets returns the sheets that the check sheet marks as part of this filing.
func StarredSheets(doc *model.Document) map[*model.Sheet]bool {
	listed := map[model.SheetKey]bool{}
	for _, entry := range doc.CheckSheet {
		listed[entry.Key()] = listed[entry.Key()] || entry.Starred
	}
	starred := map[*model.Sheet]bool{}
	for i := range doc.Sheets {
		s := &doc.Sheets[i]
		starred[s] = listed[s.Key().Sheet()] || listed[s.Label.Key()]
	}
	return starred
}
