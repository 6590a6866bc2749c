package csvfile

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

var nameAndValue = []Column{{Headings: []string{"name"}, Required: true}, {Headings: []string{"value"}}}

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// bookOf puts one formatted value in row 4 of a workbook's second worksheet, with a note beside the table.
func bookOf(t *testing.T, value any, style excelize.Style, from1904 bool) []byte {
	t.Helper()
	book := excelize.NewFile()
	_, sheetErr := book.NewSheet("Data")
	id, styleErr := book.NewStyle(&style)
	must(t, sheetErr, styleErr,
		book.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &from1904}),
		book.SetCellValue("Sheet1", "A1", "A cover"),
		book.SetSheetRow("Data", "B2", &[]any{"Name", "Value"}),
		book.SetSheetRow("Data", "B4", &[]any{"Ash", value, "a note"}),
		book.SetCellStyle("Data", "C4", "C4", id))
	data, err := book.WriteToBuffer()
	must(t, err)
	return data.Bytes()
}

func TestWorkbookCellsReadAsTheirFormatsSay(t *testing.T) {
	custom := func(code string) excelize.Style { return excelize.Style{CustomNumFmt: &code} }
	for _, c := range []struct {
		value    any
		style    excelize.Style
		from1904 bool
		want     string
	}{
		{value: "007", want: "007"},
		{value: true, want: "TRUE"},
		{value: 7e-05, style: excelize.Style{NumFmt: 11}, want: "0.00007"},
		{value: 0.30000000000000004, want: "0.3"},
		{value: 0.07, style: excelize.Style{NumFmt: 9}, want: "7%"},
		{value: 46113, style: excelize.Style{NumFmt: 14}, want: "2026-04-01"},
		{value: 44651, style: excelize.Style{NumFmt: 14}, from1904: true, want: "2026-04-01"},
		{value: 46113.729166666664, style: custom("m/d/yy h:mm AM/PM"), want: "2026-04-01 17:30:00"},
		{value: 75.0 / secondsInDay, style: custom("mm:ss"), want: "0:01:15"},
		{value: 1.5, style: custom("[h]:mm:ss"), want: "36:00:00"},
		{value: 12, style: custom(`[Red]0 "days"`), want: "12"},
	} {
		data := bookOf(t, c.value, c.style, c.from1904)
		// A buffer cannot seek, and so stands for a pipe.
		for _, source := range []io.Reader{bytes.NewReader(data), bytes.NewBuffer(data)} {
			r, err := NewReader(source, nameAndValue)
			must(t, err)
			row, line, err := r.Next()
			must(t, err)
			if !cmp.Equal(row, []string{"Ash", c.want}) || line != 4 {
				t.Errorf("%v: got %q on line %d, want %q on line 4", c.value, row, line, c.want)
			}
			if _, _, err := r.Next(); !errors.Is(err, io.EOF) {
				t.Errorf("after the last row: %v", err)
			}
		}
	}
}

func TestOtherFormatsAreNamed(t *testing.T) {
	book := string(bookOf(t, 1, excelize.Style{}, false))
	for content, want := range map[string]string{
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1": "old .xls",
		"%PDF-1.7":                         "a PDF",
		book[:len(book)/2]:                 "damaged",
		"a,b\n":                            `headed "name"`,
	} {
		_, err := NewReader(strings.NewReader(content), nameAndValue)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFileWithoutHeaderKeepsItsFirstRow(t *testing.T) {
	headerFor := func(cells []string) []string {
		if len(cells) != 3 {
			return nil
		}
		return []string{"value", "other", "name"}
	}
	r, err := NewReaderOr(strings.NewReader(`4,"","""Ash"", B"`), nameAndValue, headerFor)
	must(t, err)
	row, line, err := r.Next()
	must(t, err)
	if !cmp.Equal(row, []string{`"Ash", B`, "4"}) || line != 1 {
		t.Errorf("got %q on line %d", row, line)
	}
}

func TestNumber(t *testing.T) {
	for cell, want := range map[string]string{
		"7E-05": "0.00007", "1.5e+3": "1500", "0.30000000000000004": "0.3", "($1,200.50)": "-1200.50",
		"1,200,000": "1200000", "0,125": "0.125", "1E+999": "1E+999",
	} {
		if got, err := (&Reader{Separator: ','}).Number(cell); got != want || err != nil {
			t.Errorf("%s: got %s, %v; want %s", cell, got, err, want)
		}
	}
}

func TestIsTotal(t *testing.T) {
	for label, want := range map[string]bool{
		"Total": true, "GRAND TOTAL:": true, "Sub-total for March": true, "Alder Total": true, "Total (3 calls)": true,
		"Total Access Plan": false, "Totality": false, "Alder": false,
	} {
		if got := (&Reader{cells: []string{"", label, "5"}}).IsTotal(); got != want {
			t.Errorf("%s: got %v", label, got)
		}
	}
}
