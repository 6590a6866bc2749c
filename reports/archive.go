package reports

import (
	"cmp"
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
			rows = append(
				rows,
				[]string{
					cmp.Or(nameInForce(sheet), wholeFile),
					sheet.Revision.String(),
					sheet.Effective.String(),
					sheet.File,
					labelled("UNCERTAIN:", sheet.Uncertain),
				},
			)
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

// nameInForce names a sheet with the schedule or part that its number counts within.
func nameInForce(s corpus.InForce) string {
	return joinKnown(", ", s.Series, labelled("Part", s.Division), s.Name())
}

// InEffectCSV writes a row for each sheet, settled or not.
func InEffectCSV(w io.Writer, snapshot *corpus.Snapshot) error {
	t := newTable("In effect", "tariff", "sheet", "revision#", "effective", "file", "uncertain")
	for _, list := range [...][]corpus.InForce{snapshot.Sheets, snapshot.Unsettled} {
		for _, s := range list {
			t.add(s.Tariff, nameInForce(s), revisionNumber(s.Revision), s.Effective.String(), s.File, s.Uncertain)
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
				rows = slices.DeleteFunc(
					rows,
					func(row []string) bool { return strings.Join(row[3:3+len(series)], "") == "" },
				)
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
	t := newTable(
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
			t.add(
				h.Tariff,
				r.Name(),
				revisionNumber(r.Revision),
				r.From.String(),
				r.Until.String(),
				name,
				string(rate.Amount),
				currency(rate),
				string(rate.Unit),
				r.File,
				joinKnown("; ", notes...),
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
	return t.csv(w)
}
