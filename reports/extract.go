package reports

import (
	"io"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// ExtractText writes what was read: each document's particulars, outline, sheets and rates.
func ExtractText(w io.Writer, filing *model.Filing, style Style) error {
	s := newScreen(w, style)
	for i := range filing.Documents {
		doc := &filing.Documents[i]
		s.line("%s: %s", s.paint(bold, where(filing.File, doc.At)), joinKnown(", ", string(doc.Kind), doc.Title))
		s.particulars(doc)
		s.outline(doc)
		s.sheets(doc)
		s.rates(doc)
		s.blank()
	}
	for _, p := range filing.Problems {
		s.line("Not read with certainty: %s: %s", where(filing.File, p.At), p.Message)
	}
	return s.flush()
}

func (s *screen) particulars(doc *model.Document) {
	var legend []string
	for _, entry := range doc.Legend {
		legend = append(legend, joinKnown(" ", "("+string(entry.Symbol)+")", string(entry.Meaning)))
	}
	var rows [][]string
	for _, row := range [][]string{
		{"Issuer", doc.Issuer}, {"Tariff No.", doc.TariffNumber}, {"Replaces No.", doc.Replaces},
		{"Jurisdiction", doc.Jurisdiction.Name()}, {"Service", string(doc.Service)}, {"Carrier class", string(doc.CarrierClass)},
		{"Symbols", strings.Join(legend, ", ")},
	} {
		if row[1] != "" {
			rows = append(rows, row)
		}
	}
	if doc.Kind == model.KindTariff {
		rows = append(rows, []string{"Holds", joinKnown(", ", count(len(doc.CheckSheet), "check sheet row"), count(len(doc.Definitions), "definition"),
			count(len(doc.Footnotes), "footnote"), count(len(doc.References), "cross-reference"), count(len(doc.Marks), "margin symbol"))})
	}
	s.table("  ", rows)
}

func (s *screen) heading(title string, n int) {
	s.blank()
	s.line("%s (%d)", s.paint(bold, title), n)
}

func (s *screen) outline(doc *model.Document) {
	if len(doc.Sections) == 0 {
		return
	}
	s.heading("Sections", len(doc.Sections))
	for _, section := range doc.Sections {
		if section.Title != "" && section.Level != model.LevelItem {
			s.line("%s%s", strings.Repeat("  ", section.Depth), joinKnown(" ", section.Number, section.Title))
		}
	}
}

func (s *screen) sheets(doc *model.Document) {
	if len(doc.Sheets) == 0 {
		return
	}
	s.heading("Sheets", len(doc.Sheets))
	rows := [][]string{{"Sheet", "Revision", "Cancels", "Issued", "Effective", "At"}}
	for _, sheet := range doc.Sheets {
		row := []string{sheet.Name(), sheet.Revision.String(), sheet.Cancels.String(), sheet.Issued.String(), sheet.Effective.String(), sheet.At.String()}
		if sheet.Inferred {
			row = append(row, "label inferred")
		}
		rows = append(rows, row)
	}
	s.table("  ", rows)
}

func (s *screen) rates(doc *model.Document) {
	if len(doc.Rates) == 0 {
		return
	}
	s.heading("Rates", len(doc.Rates))
	rows := [][]string{{"At", "Section", "Price", "Per", "Kind", "Bound", "Name"}}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		rows = append(rows, []string{r.At.String(), r.Section, joinKnown(" ", r.Price(), symbolList(r.Symbols)), string(r.Unit), string(r.Kind), string(r.Bound), r.Name})
	}
	s.table("  ", rows)
}

func symbolList(symbols []model.Symbol) string {
	var text strings.Builder
	for _, symbol := range symbols {
		text.WriteString("(" + string(symbol) + ")")
	}
	return text.String()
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

func positive(n int) string {
	if n <= 0 {
		return ""
	}
	return strconv.Itoa(n)
}
