package corpus

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/model"
)

// The places of benchmarkColumns.
const (
	elementColumn = iota
	rateColumn
	unitColumn
	territoryColumn
	directionColumn
	trafficColumn
)

// tableExtensions mark a file that is meant as a table, and so is never tried as a tariff.
var tableExtensions = []string{".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods"}

var benchmarkColumns = []csvfile.Column{
	{Headings: []string{"element", "rate element", "name", "description"}, Required: true},
	{Headings: []string{"rate", "amount", "price"}, Required: true},
	{Headings: []string{"unit", "per"}},
	{Headings: []string{"territory", "incumbent", "ilec", "area"}},
	{Headings: []string{"direction"}},
	{Headings: []string{"traffic"}},
}

// ReadBenchmark reads an incumbent's access rates, from its tariff or from a CSV or workbook with the columns
// element and rate, and optionally unit, territory, direction and traffic.
func ReadBenchmark(ctx context.Context, path string, options extract.Options) (*model.Filing, error) {
	data, err := Content(path, options.Limits)
	if err != nil {
		return nil, err
	}
	return ParseBenchmark(ctx, path, data, options)
}

// ParseBenchmark is ReadBenchmark for a file's content. The path is used only in results and errors.
func ParseBenchmark(ctx context.Context, path string, data []byte, options extract.Options) (*model.Filing, error) {
	rows, err := csvfile.NewReader(bytes.NewReader(data), benchmarkColumns)
	if err != nil && slices.Contains(tableExtensions, strings.ToLower(filepath.Ext(path))) {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	// Bars part the cells of a Markdown tariff's tables.
	if err != nil || rows.Separator == '|' {
		return extract.Read(ctx, path, data, options)
	}
	doc := model.Document{Kind: model.KindTariff, Service: model.ServiceAccess}
	var totals []model.Rate
	for {
		row, line, err := rows.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, line, err)
		}
		rate, err := benchmarkRate(rows, row, line)
		switch {
		case err == nil && rows.IsTotal():
			totals = append(totals, rate)
		case err == nil:
			doc.Rates = append(doc.Rates, rate)
		case !rows.IsTotal():
			return nil, fmt.Errorf("%s:%d: %w", path, line, err)
		}
	}
	// A total with no elements to sum up is the whole rate.
	if len(doc.Rates) == 0 {
		doc.Rates = totals
	}
	return &model.Filing{File: path, Format: model.FormatText, Documents: []model.Document{doc}}, nil
}

func benchmarkRate(rows *csvfile.Reader, row []string, line int) (model.Rate, error) {
	rate := model.Rate{Bound: model.Current, Kind: model.Usage, Unit: model.PerMinute, At: model.Position{Line: line}}
	digits, err := rows.Number(row[rateColumn])
	if err != nil {
		return rate, err
	}
	if err := rate.Amount.UnmarshalText([]byte(digits)); err != nil {
		return rate, err
	}
	element, unit := strings.ToLower(row[elementColumn]), strings.ToLower(row[unitColumn])
	switch {
	case strings.Contains(element, "quer"), strings.Contains(unit, "quer"):
		rate.Kind, rate.Unit = model.PerCall, model.PerQuery
	case strings.Contains(element, "per mile"), strings.Contains(unit, "mile"):
		rate.Unit = model.PerMinuteMile
	}
	path := []string{row[territoryColumn], row[elementColumn], row[directionColumn], row[trafficColumn]}
	rate.RowPath = slices.DeleteFunc(path, func(s string) bool { return s == "" })
	rate.Name = strings.Join(rate.RowPath, " / ")
	return rate, nil
}
