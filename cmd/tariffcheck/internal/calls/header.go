package calls

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
)

// switchFormat is the file that a switch writes by default, with no header.
type switchFormat struct {
	name     string
	headings []string
	// least and most bound the number of cells. Later ones are optional.
	least, most int
}

var switchFormats = []switchFormat{
	{name: "Asterisk", least: 16, most: 21, headings: strings.Fields(`accountcode src dst dcontext clid channel
		dstchannel lastapp lastdata start answer end duration billsec disposition amaflags uniqueid userfield`)},
	{name: "FreeSWITCH", least: 15, most: 15, headings: strings.Fields(`caller_id_name caller_id_number
		destination_number context start_stamp answer_stamp end_stamp duration billsec hangup_cause uuid bleg_uuid
		accountcode read_codec write_codec`)},
}

// switchTimes is the start, answer, end, duration, talk time and outcome, which both switches write side by side.
var switchTimes = regexp.MustCompile(`^\d{4}-\d\d-\d\d [\d:.]+\|[\d :.-]*\|[\d :.-]+\|\d+\|\d+\|[A-Z_ ]+$`)

func (f switchFormat) fits(cells []string) bool {
	if len(cells) < f.least || len(cells) > f.most {
		return false
	}
	talk := slices.Index(f.headings, "billsec")
	return switchTimes.MatchString(strings.Join(cells[talk-4:talk+2], "|"))
}

// opener finds where a file's records begin, when its header is missing or unknown.
type opener struct {
	named Columns
	// format names the switch that wrote the file, if one did.
	format string
	// above is the last row that could be a header, and header the one that was settled on.
	above, header []string
}

// open starts to read a file of calls, and works out its columns.
func open(source io.Reader, named Columns) (*csvfile.Reader, *layout, error) {
	o := &opener{named: named}
	length := csvfile.Column{Required: true, Headings: o.lengthKeys()}
	rows, err := csvfile.NewReaderOr(source, []csvfile.Column{length}, o.headerFor)
	if errors.Is(err, csvfile.ErrNoHeader) {
		return nil, nil, fmt.Errorf("%w, or name the columns, as --columns start=1,seconds=4", err)
	} else if err != nil {
		return nil, nil, err
	}
	header := rows.Header
	if len(o.header) == len(header) {
		header = o.header
	}
	l, err := newLayout(header, named)
	if err != nil {
		return nil, nil, err
	}
	l.format = o.format
	return rows, l, nil
}

// lengthKeys returns the headings by which to know the header.
func (o *opener) lengthKeys() (keys []string) {
	length := o.named.length()
	if length.heading != "" {
		return []string{keyOf(length.heading)}
	}
	for _, group := range lengthHeadings {
		keys = append(keys, listOf(group.headings)...)
	}
	keys = slices.Insert(keys, 0, "seconds") // an error names the first
	if length.number > 0 {
		keys = append(keys, numbered(length.number))
	}
	return keys
}

// headerFor returns headings for a row that is the first record of a file, or nil for any other row.
func (o *opener) headerFor(cells []string) []string {
	for _, format := range switchFormats {
		if format.fits(cells) {
			o.format = format.name
			return padded(format.headings, len(cells))
		}
	}
	length := o.named.length().number
	if length == 0 || len(cells) < length {
		return nil
	}
	if !slices.ContainsFunc(cells, beginsWithDigit) {
		o.above = slices.Clone(cells)
		return nil
	}
	if len(cells) == 1 && strings.Trim(cells[0], "0123456789:. ") != "" {
		return nil // a title, or a row that is not yet parted at its separator
	}
	width := max(len(cells), len(o.above), o.named.width())
	if width > len(o.header) {
		o.header = padded(o.above, width)
	}
	return padded(nil, width)
}

func beginsWithDigit(cell string) bool {
	cell = strings.TrimSpace(cell)
	return cell != "" && cell[0] >= '0' && cell[0] <= '9'
}

// padded gives numbers for headings to the columns that have none.
func padded(headings []string, width int) []string {
	headings = slices.Clone(headings)
	for len(headings) < width {
		headings = append(headings, numbered(len(headings)+1))
	}
	return headings
}

func numbered(number int) string { return fmt.Sprint("column ", number) }
