package reports

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

// FilingText writes a filing as plain text that tariffcheck can read again: a line for each paragraph, and a form
// feed after each sheet.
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
				cells[n] = phrase.Inert(cells[n])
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
		return phrase.JoinKnown(" ", revision.String(), "Sheet", string(number))
	}
	lines := []string{
		doc.Issuer,
		phrase.JoinKnown(" ", doc.Jurisdiction.Name(), phrase.Labelled("Tariff No.", doc.TariffNumber)),
		phrase.Labelled("Section", s.Section),
		label(s.Revision, s.Number),
	}
	if !s.Cancels.IsZero() || s.CancelsNumber != "" {
		lines = append(lines, "Cancels "+label(s.Cancels, cmp.Or(s.CancelsNumber, s.Number)))
	}
	for i := range lines {
		lines[i] = phrase.Inert(lines[i])
	}
	return phrase.JoinKnown("\n", lines...) + "\n\n"
}

func footerOf(s *model.Sheet) string {
	if s == nil {
		return ""
	}
	issued := phrase.Labelled("Issued:", s.Issued.String())
	dates := phrase.JoinKnown("   ", issued, phrase.Labelled("Effective:", s.Effective.String()))
	lines := []string{dates}
	for _, at := range s.Standing.Footer {
		lines = append(lines, phrase.Inert(at.Excerpt.Words()))
	}
	return "\n" + phrase.JoinKnown("\n", lines...) + "\n\f"
}
