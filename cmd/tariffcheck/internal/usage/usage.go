// Package usage reads the lines of a switched access bill from a CSV file or a workbook.
package usage

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// Defaults is what a line is taken to say where it has no cell.
type Defaults struct {
	Traffic rating.Access
	Day     model.Date
	// MilesGiven tells a distance of 0 from none.
	MilesGiven bool
}

// File is an access bill. A row that could not be read is a line with a Problem.
type File struct {
	Columns     []rating.UsageColumn
	Lines       []rating.UsageLine
	Assumptions []rating.Assumption
}

// Read reads every row but the totals.
func Read(source io.Reader, defaults Defaults) (*File, error) {
	rows, err := csvfile.NewReader(source, columns)
	if err != nil {
		return nil, err
	}
	// Set against the price of a whole route, each element would seem to be undercharged.
	if at := rows.Place(element); at >= 0 {
		const advice = "add up the elements, so that each line is all that was billed for its minutes"
		return nil, fmt.Errorf("the column %q parts the bill by rate element; %s", rows.Header[at], advice)
	}
	file := &File{Columns: columnsOf(rows)}
	var lacking lacks
	for {
		values, number, err := rows.Next()
		line := rating.UsageLine{Line: number, Cells: make([]string, len(rows.Header))}
		copy(line.Cells, rows.Cells())
		switch {
		case errors.Is(err, io.EOF) && len(file.Lines) == 0:
			return nil, errors.New("it has no lines under its header")
		case errors.Is(err, io.EOF):
			file.Assumptions = lacking.assumptions(defaults)
			return file, nil
		case errors.Is(err, csvfile.ErrRow):
			line.Problem = err.Error()
		case err != nil:
			return nil, err
		case rows.IsTotal():
			continue
		default:
			r := row{reader: rows, values: values, line: line}
			line = r.read(defaults)
			lacking.note(values, line)
		}
		file.Lines = append(file.Lines, line)
	}
}

func columnsOf(rows *csvfile.Reader) []rating.UsageColumn {
	found := make([]rating.UsageColumn, len(rows.Header))
	for i, heading := range rows.Header {
		found[i].Heading = heading
	}
	for column := range columns {
		if at := rows.Place(column); at >= 0 {
			found[at].ReadAs = strings.ReplaceAll(nameOf(column), " ", "-")
		}
	}
	return found
}

// lacks is what some line did not say, though its price may depend on it.
type lacks struct{ tollFree, route, miles bool }

func (l *lacks) note(values []string, line rating.UsageLine) {
	if line.Problem != "" {
		return
	}
	l.tollFree = l.tollFree || values[tollFree] == "" && !line.Traffic.TollFree
	l.route = l.route || values[route] == "" && !line.Traffic.Direct
	l.miles = l.miles || values[miles] == "" && !line.Traffic.Direct
}

func (l *lacks) assumptions(defaults Defaults) (list []rating.Assumption) {
	if l.tollFree {
		list = append(list, rating.Assumption{Text: "A line that does not say is not 8YY", Setting: "toll-free"})
	}
	if l.route {
		list = append(list, rating.Assumption{Text: "A line with no route goes through the tandem", Setting: "direct"})
	}
	if l.miles && !defaults.MilesGiven {
		list = append(list, rating.Assumption{Text: "A line with no miles has 0 miles of transport", Setting: "miles"})
	}
	return list
}
