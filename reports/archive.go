package reports

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
)

const wholeFile = "(whole file)"

func revisionNumber(r model.Revision) string {
	if r.IsZero() {
		return ""
	}
	return strconv.Itoa(r.Int())
}

// InEffectText lists the sheets in force, tariff by tariff, then what the evidence leaves open.
func InEffectText(w io.Writer, snapshot *corpus.Snapshot, style Style) error {
	s := newScreen(w, style)
	s.line("%s in force on %s", count(len(snapshot.Sheets), "sheet"), snapshot.Date)
	for rest := snapshot.Sheets; len(rest) > 0; {
		rows, tariff := [][]string{{"Sheet", "Revision", "Since", "File"}}, rest[0].Tariff
		for ; len(rest) > 0 && rest[0].Tariff == tariff; rest = rest[1:] {
			sheet := rest[0]
			rows = append(rows, []string{cmp.Or(sheet.Name(), wholeFile), sheet.Revision.String(), sheet.Effective.String(), sheet.File, labelled("UNCERTAIN:", sheet.Uncertain)})
		}
		s.heading(tariff, len(rows)-1)
		s.table("  ", rows)
	}
	if len(snapshot.Unsettled) > 0 {
		s.heading("Not settled by these files", len(snapshot.Unsettled))
	}
	for _, sheet := range snapshot.Unsettled {
		s.wrapped("  ", sheet.Tariff+": "+sheet.Uncertain+".")
	}
	return s.flush()
}

// InEffectCSV writes a row for each sheet, settled or not.
func InEffectCSV(w io.Writer, snapshot *corpus.Snapshot) error {
	t := newTable("In effect", "tariff", "sheet", "revision#", "effective", "file", "uncertain")
	for _, list := range [...][]corpus.InForce{snapshot.Sheets, snapshot.Unsettled} {
		for _, s := range list {
			t.add(s.Tariff, s.Name(), revisionNumber(s.Revision), s.Effective.String(), s.File, s.Uncertain)
		}
	}
	return t.csv(w)
}

func sheetTitle(h *corpus.SheetHistory) string {
	return joinKnown(", ", h.Tariff, labelled("sheet", h.Sheet))
}

// revisionRows sets a sheet's revisions against its prices, which are lettered to keep the table narrow.
func revisionRows(h *corpus.SheetHistory, series []corpus.Series) [][]string {
	rows := [][]string{{"Revision", "From", "Until"}}
	for i := range series {
		rows[0] = append(rows[0], letterOf(i))
	}
	rows[0] = append(rows[0], "File", "Note")
	for _, r := range h.Revisions {
		row := []string{cmp.Or(revisionNumber(r.Revision), r.Name()), r.From.String(), r.Until.String()}
		for _, one := range series {
			price := ""
			for _, step := range one.Steps {
				if step.Revision == r {
					price = step.Rate.Price()
				}
			}
			row = append(row, price)
		}
		rows = append(rows, append(row, r.File, r.Note))
	}
	return rows
}

func letterOf(i int) string {
	if i >= 26 {
		return letterOf(i/26-1) + letterOf(i%26)
	}
	return string(rune('A' + i))
}

const pricesAcross = 6

// HistoryText writes a table for each sheet, and what is wrong with its chain.
func HistoryText(w io.Writer, history *corpus.History, style Style) error {
	s := newScreen(w, style)
	for i := range history.Sheets {
		h := &history.Sheets[i]
		s.line("%s", s.paint(bold, sheetTitle(h)))
		for first := 0; first == 0 || first < len(h.Rates); first += pricesAcross {
			series := h.Rates[first:min(first+pricesAcross, len(h.Rates))]
			for n, one := range series {
				s.line("  %s: %s", letterOf(n), one.Name)
			}
			rows := revisionRows(h, series)
			if first > 0 {
				rows = slices.DeleteFunc(rows, func(row []string) bool { return strings.Join(row[3:3+len(series)], "") == "" })
			}
			s.table("  ", rows)
			s.blank()
		}
		for _, b := range h.Breaks {
			s.line("  %s %s (%s)", s.paint(yellow, "Broken chain:"), b.Message, where(b.File, b.At))
			s.blank()
		}
	}
	return s.flush()
}

// HistoryCSV writes a row for each price on each revision, and one for a sheet with no prices.
func HistoryCSV(w io.Writer, history *corpus.History) error {
	t := newTable("History", "tariff", "sheet", "revision#", "from", "until", "name", "amount#", "currency", "unit", "file", "note")
	for _, h := range history.Sheets {
		add := func(r corpus.Revision, name string, rate *model.Rate) {
			notes := []string{r.Note}
			for _, b := range h.Breaks {
				if b.File == r.File {
					notes = append(notes, b.Message)
				}
			}
			t.add(h.Tariff, r.Name(), revisionNumber(r.Revision), r.From.String(), r.Until.String(), name, string(rate.Amount), currency(rate), string(rate.Unit), r.File, joinKnown("; ", notes...))
		}
		for _, series := range h.Rates {
			for _, step := range series.Steps {
				add(step.Revision, series.Name, step.Rate)
			}
		}
		for i := 0; len(h.Rates) == 0 && i < len(h.Revisions); i++ {
			add(h.Revisions[i], "", &model.Rate{})
		}
	}
	return t.csv(w)
}

// PricesText lists prices from many filings.
func PricesText(w io.Writer, prices []corpus.Price, style Style) error {
	s := newScreen(w, style)
	rows := [][]string{{"State", "Price", "Per", "Bound", "Effective", "Where", "Name"}}
	for i := range prices {
		p := &prices[i]
		rows = append(rows, []string{string(p.Jurisdiction), p.Price(), string(p.Unit), string(p.Bound), p.SheetEffective.String(), where(p.File, p.At), joinKnown(" ", p.Section, p.Name)})
	}
	s.table("", unlessBare(rows))
	s.line("%s", s.paint(bold, count(len(prices), "price")))
	return s.flush()
}

// PricesCSV writes one row for each price.
func PricesCSV(w io.Writer, prices []corpus.Price) error { return pricesTable(prices).csv(w) }

func pricesTable(prices []corpus.Price) *table {
	t := newTable("Rates", "file", "page#", "line#", "sheet", "section", "name", "amount#", "currency", "text", "kind", "unit", "bound",
		"qualifiers", "miles_from#", "miles_to#", "effective", "symbols", "footnotes", "issuer", "jurisdiction", "sheet_effective")
	for i := range prices {
		p := &prices[i]
		var from, to string
		if p.Band != nil {
			from, to = strconv.Itoa(p.Band.From), positive(p.Band.To)
		}
		t.add(p.File, positive(p.At.Page), positive(p.At.Line), p.Sheet, p.Section, p.Name, string(p.Amount), currency(&p.Rate), p.Text,
			string(p.Kind), string(p.Unit), string(p.Bound), strings.Join(p.Qualifiers, "; "), from, to, p.Effective.String(),
			symbolList(p.Symbols), strings.Join(p.Footnotes, " | "), p.Issuer, string(p.Jurisdiction), p.SheetEffective.String())
	}
	return t
}

// FilingText writes a filing as plain text that tariffcheck can read again: a line for each paragraph, and a form feed after each sheet.
func FilingText(w io.Writer, filing *model.Filing) error {
	var text strings.Builder
	for i := range filing.Documents {
		doc := &filing.Documents[i]
		var open *model.Sheet
		marks := doc.Marks
		for _, b := range doc.Blocks {
			if sheet := doc.SheetAt(b.At); sheet != open {
				text.WriteString(footerOf(open) + headerOf(doc, sheet))
				open = sheet
			}
			cells := strings.Split(b.Text, "\t")
			for n := range cells {
				cells[n] = Inert(cells[n])
			}
			text.WriteString(strings.Join(cells, "\t"))
			for ; len(marks) > 0 && marks[0].At.Compare(b.Lines[len(b.Lines)-1].At) <= 0; marks = marks[1:] {
				fmt.Fprintf(&text, " (%s)", marks[0].Symbol)
			}
			text.WriteString("\n")
		}
		text.WriteString(footerOf(open))
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func headerOf(doc *model.Document, s *model.Sheet) string {
	if s == nil || s.Number == "" {
		return ""
	}
	label := func(revision model.Revision, number model.SheetNumber) string {
		return joinKnown(" ", revision.String(), "Sheet", string(number))
	}
	lines := []string{doc.Issuer, joinKnown(" ", doc.Jurisdiction.Name(), labelled("Tariff No.", doc.TariffNumber)), labelled("Section", s.Section), label(s.Revision, s.Number)}
	if !s.Cancels.IsZero() || s.CancelsNumber != "" {
		lines = append(lines, "Cancels "+label(s.Cancels, cmp.Or(s.CancelsNumber, s.Number)))
	}
	for i := range lines {
		lines[i] = Inert(lines[i])
	}
	return joinKnown("\n", lines...) + "\n\n"
}

func footerOf(s *model.Sheet) string {
	if s == nil {
		return ""
	}
	return "\n" + joinKnown("   ", labelled("Issued:", s.Issued.String()), labelled("Effective:", s.Effective.String())) + "\n\f"
}
