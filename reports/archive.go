package reports

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

const wholeFile = "(whole file)"

// InEffectText lists the sheets in force, tariff by tariff, then what the evidence leaves open.
func InEffectText(w io.Writer, snapshot *corpus.Snapshot, style Style) error {
	s := newScreen(w, style)
	s.Line("%s in force on %s", phrase.Count(len(snapshot.Sheets), "sheet"), snapshot.Date)
	for rest := snapshot.Sheets; len(rest) > 0; {
		rows, tariff := [][]string{{"Sheet", "Revision", "Since", "File"}}, rest[0].Tariff
		for ; len(rest) > 0 && rest[0].Tariff == tariff; rest = rest[1:] {
			sheet := rest[0]
			rows = append(rows, []string{
				cmp.Or(nameInForce(sheet), wholeFile), sheet.Revision.String(), sheet.Effective.String(),
				sheet.File, phrase.Labelled("UNCERTAIN:", sheet.Uncertain),
			})
		}
		s.heading(tariff, len(rows)-1)
		s.Table("  ", rows)
	}
	if len(snapshot.Unsettled) > 0 {
		s.heading("Not settled by these files", len(snapshot.Unsettled))
	}
	for _, sheet := range snapshot.Unsettled {
		s.Wrapped("  ", sheet.Tariff+": "+sheet.Uncertain+".")
	}
	return s.Flush()
}

// nameInForce names a sheet with the schedule or part that its number counts within.
func nameInForce(s corpus.InForce) string {
	return phrase.JoinKnown(", ", s.Series, phrase.Labelled("Part", s.Division), s.Name())
}

// InEffectCSV writes a row for each sheet, settled or not.
func InEffectCSV(w io.Writer, snapshot *corpus.Snapshot) error {
	t := tabular.New("In effect", "tariff", "sheet", "revision#", "effective", "file", "uncertain")
	for _, list := range [...][]corpus.InForce{snapshot.Sheets, snapshot.Unsettled} {
		for _, s := range list {
			revision := wording.RevisionNumber(s.Revision)
			t.Add(s.Tariff, nameInForce(s), revision, s.Effective.String(), s.File, s.Uncertain)
		}
	}
	return t.WriteCSV(w)
}

const pricesAcross = 6

// HistoryText writes a table for each sheet, and what is wrong with its chain.
func HistoryText(w io.Writer, history *corpus.History, style Style) error {
	s := newScreen(w, style)
	for i := range history.Sheets {
		h := &history.Sheets[i]
		s.Line("%s", s.Paint(terminal.Bold, wording.SheetTitle(h)))
		for first := 0; first == 0 || first < len(h.Rates); first += pricesAcross {
			series := h.Rates[first:min(first+pricesAcross, len(h.Rates))]
			for n, one := range series {
				s.Line("  %s: %s", phrase.Letter(n), one.Name)
			}
			rows := wording.RevisionRows(h, series)
			if first > 0 {
				rows = slices.DeleteFunc(
					rows,
					func(row []string) bool { return strings.Join(row[3:3+len(series)], "") == "" },
				)
			}
			s.Table("  ", rows)
			s.Blank()
		}
		for _, b := range h.Breaks {
			s.Line("  %s %s (%s)", s.Paint(terminal.Yellow, "Broken chain:"), b.Message, phrase.Where(b.File, b.At))
			s.Blank()
		}
	}
	return s.Flush()
}

// HistoryCSV writes a row for each price on each revision, and one for a sheet with no prices.
func HistoryCSV(w io.Writer, history *corpus.History) error {
	t := tabular.New(
		"History",
		"tariff",
		"sheet",
		"revision#",
		"from",
		"until",
		"name",
		"amount#",
		"currency",
		"unit",
		"file",
		"note",
	)
	for _, h := range history.Sheets {
		add := func(r corpus.Revision, name string, rate *model.Rate) {
			notes := []string{r.Note}
			for _, b := range h.Breaks {
				if b.File == r.File {
					notes = append(notes, b.Message)
				}
			}
			t.Add(
				h.Tariff,
				r.Name(),
				wording.RevisionNumber(r.Revision),
				r.From.String(),
				r.Until.String(),
				name,
				string(rate.Amount),
				currency(rate),
				string(rate.Unit),
				r.File,
				phrase.JoinKnown("; ", notes...),
			)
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
	return t.WriteCSV(w)
}
