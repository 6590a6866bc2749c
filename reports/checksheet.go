package reports

import (
	"io"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/docx"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
)

const starNote = "* Included in this filing."

// countOf names the schedule or section that an entry's number counts within.
func countOf(e model.CheckEntry) string { return phrase.JoinKnown(", ", e.Series, e.Section) }

// checkSheetRows sets the entries down several column groups, as a check sheet prints them.
func checkSheetRows(entries []model.CheckEntry) [][]string {
	const perGroup, mostGroups = 25, 3
	sectioned := slices.ContainsFunc(entries, func(e model.CheckEntry) bool { return countOf(e) != "" })
	cells := func(section, page, revision string) []string {
		if sectioned {
			return []string{section, page, revision}
		}
		return []string{page, revision}
	}
	groups := min(max((len(entries)+perGroup-1)/perGroup, 1), mostGroups)
	depth := (len(entries) + groups - 1) / groups
	rows := make([][]string, depth+1)
	rows[0] = slices.Repeat(cells("SECTION", "PAGE", "REVISION"), groups)
	for i, e := range entries {
		revision := e.Revision.String()
		if e.Starred {
			revision += " *"
		}
		rows[1+i%depth] = append(rows[1+i%depth], cells(countOf(e), string(e.Number), revision)...)
	}
	return rows
}

// CheckSheetText writes a check sheet in columns.
func CheckSheetText(w io.Writer, entries []model.CheckEntry) error {
	s := newScreen(w, Style{})
	rows := checkSheetRows(entries)
	for _, row := range rows {
		for i := range row {
			row[i] += "  "
		}
	}
	s.Table("", rows)
	s.Blank()
	s.Line(starNote)
	return s.Flush()
}

// CheckSheetCSV writes a check sheet with one row for each sheet.
func CheckSheetCSV(w io.Writer, entries []model.CheckEntry) error {
	t := tabular.New("Check sheet", "section", "page", "revision", "starred", "effective")
	for _, e := range entries {
		star := ""
		if e.Starred {
			star = "*"
		}
		t.Add(countOf(e), string(e.Number), e.Revision.String(), star, e.Date.String())
	}
	return t.WriteCSV(w)
}

// CheckSheetWord writes a check sheet as a Word table.
func CheckSheetWord(w io.Writer, entries []model.CheckEntry) error {
	var table docx.Table
	for i, texts := range checkSheetRows(entries) {
		row := docx.Row{Heading: i == 0}
		for _, text := range texts {
			row.Cells = append(row.Cells, docx.Cell{Runs: docx.Plain(text)})
		}
		table.Rows = append(table.Rows, row)
	}
	body := []docx.Block{
		docx.Paragraph{Runs: docx.Plain("CHECK SHEET"), Heading: true},
		table,
		docx.Paragraph{Runs: docx.Plain(starNote)},
	}
	return docx.Document{Sections: []docx.Section{{Body: body}}}.Write(w)
}
