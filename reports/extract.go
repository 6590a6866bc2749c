package reports

import (
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// ExtractText writes what was read: each document's particulars, outline, sheets, rates and other amounts.
func ExtractText(w io.Writer, filing *model.Filing, style Style) error {
	s := newScreen(w, style)
	for i := range filing.Documents {
		doc := &filing.Documents[i]
		about := phrase.JoinKnown(", ", string(doc.Kind), doc.Title)
		s.Line("%s: %s", s.Paint(terminal.Bold, phrase.Where(filing.File, doc.At)), about)
		s.particulars(doc)
		s.outline(doc)
		s.sheets(doc)
		s.rates(doc)
		s.setAside(doc)
		s.struck(doc)
		s.Blank()
	}
	if len(filing.AddedWords) > 0 {
		s.Line("%s: %s", wording.AdjustedTitle, wording.AddedWords(filing.AddedWords))
	}
	for _, p := range filing.Problems {
		s.Line("%s: %s: %s", wording.DoubtsTitle, phrase.Where(filing.File, p.At), p.Message)
	}
	return s.Flush()
}

func (s *screen) particulars(doc *model.Document) {
	var legend []string
	for _, entry := range doc.Legend {
		legend = append(legend, phrase.JoinKnown(" ", "("+string(entry.Symbol)+")", string(entry.Meaning)))
	}
	var rows [][]string
	for _, row := range [][]string{
		{"Issuer", doc.Issuer}, {"Tariff No.", doc.TariffNumber}, {"Replaces No.", doc.Replaces},
		{"Jurisdiction", doc.Jurisdiction.Name()}, {"Service", string(doc.Service)},
		{"Carrier class", string(doc.CarrierClass)},
		{"Symbols", strings.Join(legend, ", ")},
	} {
		if row[1] != "" {
			rows = append(rows, row)
		}
	}
	if doc.Kind == model.KindTariff {
		rows = append(rows, []string{"Holds", phrase.JoinKnown(", ",
			phrase.Count(len(doc.CheckSheet), "check sheet row"),
			phrase.Count(len(doc.Definitions), "definition"),
			phrase.Count(len(doc.Footnotes), "footnote"),
			phrase.Count(len(doc.References), "cross-reference"),
			phrase.Count(len(doc.Marks), "margin symbol"))})
	}
	for _, list := range doc.Lists {
		if list.Extent == model.ListPartial || list.Extent == model.ListUnread {
			which := phrase.JoinKnown(", ", string(list.Role), list.At.String())
			rows = append(rows, []string{"Not read in full", which})
		}
	}
	s.Table("  ", rows)
}

func (s *screen) heading(title string, n int) {
	s.Blank()
	s.Line("%s (%d)", s.Paint(terminal.Bold, title), n)
}

func (s *screen) outline(doc *model.Document) {
	if len(doc.Sections) == 0 {
		return
	}
	s.heading("Sections", len(doc.Sections))
	for _, section := range doc.Sections {
		if section.Title != "" && section.Level != model.LevelItem {
			s.Line("%s%s", strings.Repeat("  ", section.Depth), phrase.JoinKnown(" ", section.Number, section.Title))
		}
	}
}

func (s *screen) sheets(doc *model.Document) {
	if len(doc.Sheets) == 0 {
		return
	}
	s.heading("Sheets", len(doc.Sheets))
	rows := [][]string{{"Series", "Sheet", "Part", "Revision", "Cancels", "Issued", "Effective", "At", "Note"}}
	for i := range doc.Sheets {
		sheet := &doc.Sheets[i]
		inferred := ""
		if sheet.Inferred {
			inferred = "label inferred"
		}
		rows = append(rows, []string{
			wording.SeriesOf(sheet), orBlank(sheet, model.FieldNumber, sheet.Name()), wording.PartOf(sheet),
			sheet.Revision.String(), sheet.Cancels.String(),
			orBlank(sheet, model.FieldIssued, wording.IssuedOf(sheet)),
			orBlank(sheet, model.FieldEffective, wording.EffectiveOf(sheet)),
			sheet.At.String(), phrase.JoinKnown("; ", inferred, correctionsOf(sheet)),
		})
	}
	s.Table("  ", withoutUnused(rows, "Series", "Part", "Note"))
}

// withoutUnused clears the headings of those optional columns in which no row has a value, so that they take no room.
func withoutUnused(rows [][]string, optional ...string) [][]string {
	for i, heading := range rows[0] {
		used := slices.ContainsFunc(rows[1:], func(row []string) bool { return row[i] != "" })
		if !used && slices.Contains(optional, heading) {
			rows[0][i] = ""
		}
	}
	return rows
}

// orBlank tells a field that was seen to be empty from one that was not found.
func orBlank(s *model.Sheet, field model.Field, value string) string {
	if value == "" && s.Evidence(field) == model.Blank {
		return "(blank)"
	}
	return value
}

func correctionsOf(s *model.Sheet) string {
	var each []string
	for _, c := range s.Corrections {
		each = append(each, wording.CorrectionWords(c))
	}
	return strings.Join(each, "; ")
}

func (s *screen) rates(doc *model.Document) {
	if len(doc.Rates) == 0 {
		return
	}
	s.heading("Rates", len(doc.Rates))
	rows := [][]string{{"At", "Section", "Price", "Per", "Kind", "Bound", "Name"}}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		rows = append(rows, []string{
			r.At.String(), r.Section, wording.MarkedPrice(r), string(r.Unit), string(r.Kind), string(r.Bound), r.Name,
		})
	}
	s.Table("  ", rows)
}

func currency(r *model.Rate) string {
	switch {
	case r.Amount == "" || r.Amount.IsPercent():
		return ""
	case r.Cents:
		return "cents"
	}
	return "dollars"
}
