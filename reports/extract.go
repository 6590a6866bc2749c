package reports

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// ExtractText writes what was read: each document's particulars, outline, sheets, rates and other amounts.
func ExtractText(w io.Writer, filing *model.Filing, style Style) error {
	s := newScreen(w, style)
	for i := range filing.Documents {
		doc := &filing.Documents[i]
		s.line("%s: %s", s.paint(bold, where(filing.File, doc.At)), joinKnown(", ", string(doc.Kind), doc.Title))
		s.particulars(doc)
		s.outline(doc)
		s.sheets(doc)
		s.rates(doc)
		s.setAside(doc)
		s.struck(doc)
		s.blank()
	}
	if len(filing.AddedWords) > 0 {
		s.line("%s: %s", adjustedTitle, addedWords(filing.AddedWords))
	}
	for _, p := range filing.Problems {
		s.line("%s: %s: %s", doubtsTitle, where(filing.File, p.At), p.Message)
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
		{"Jurisdiction", doc.Jurisdiction.Name()}, {"Service", string(doc.Service)},
		{"Carrier class", string(doc.CarrierClass)},
		{"Symbols", strings.Join(legend, ", ")},
	} {
		if row[1] != "" {
			rows = append(rows, row)
		}
	}
	if doc.Kind == model.KindTariff {
		rows = append(rows, []string{"Holds", joinKnown(", ",
			count(len(doc.CheckSheet), "check sheet row"),
			count(len(doc.Definitions), "definition"),
			count(len(doc.Footnotes), "footnote"),
			count(len(doc.References), "cross-reference"),
			count(len(doc.Marks), "margin symbol"))})
	}
	for _, list := range doc.Lists {
		if list.Extent == model.ListPartial || list.Extent == model.ListUnread {
			rows = append(rows, []string{"Not read in full", joinKnown(", ", string(list.Role), list.At.String())})
		}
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
	rows := [][]string{{"Series", "Sheet", "Part", "Revision", "Cancels", "Issued", "Effective", "At", "Note"}}
	for i := range doc.Sheets {
		sheet := &doc.Sheets[i]
		inferred := ""
		if sheet.Inferred {
			inferred = "label inferred"
		}
		rows = append(rows, []string{
			seriesOf(sheet), orBlank(sheet, model.FieldNumber, sheet.Name()), partOf(sheet),
			sheet.Revision.String(), sheet.Cancels.String(),
			orBlank(sheet, model.FieldIssued, issuedOf(sheet)),
			orBlank(sheet, model.FieldEffective, effectiveOf(sheet)),
			sheet.At.String(), joinKnown("; ", inferred, correctionsOf(sheet)),
		})
	}
	s.table("  ", withoutUnused(rows, "Series", "Part", "Note"))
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

// seriesOf names the schedule or part within which a sheet is numbered.
func seriesOf(s *model.Sheet) string { return joinKnown(", ", s.Series, labelled("Part", s.Division)) }

// partOf gives the "2 of 5" of a sheet that runs to several pages.
func partOf(s *model.Sheet) string { return joinKnown(" of ", positive(s.Part), positive(s.Parts)) }

// issuedOf and effectiveOf give the day, or the month where the sheet names no day.
func issuedOf(s *model.Sheet) string { return cmp.Or(s.Issued.String(), s.IssuedMonth.String()) }

func effectiveOf(s *model.Sheet) string {
	return cmp.Or(s.Effective.String(), s.EffectiveMonth.String())
}

func correctionsOf(s *model.Sheet) string {
	var each []string
	for _, c := range s.Corrections {
		each = append(each, correctionWords(c))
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
			r.At.String(), r.Section, markedPrice(r), string(r.Unit), string(r.Kind), string(r.Bound), r.Name,
		})
	}
	s.table("  ", rows)
}

// statedPrice claims no currency that the tariff did not state.
func statedPrice(r *model.Rate) string {
	if r.Undenominated {
		return string(r.Amount) + " ($ or ¢?)"
	}
	return r.Price()
}

func markedPrice(r *model.Rate) string { return joinKnown(" ", statedPrice(r), symbolList(r.Symbols)) }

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
