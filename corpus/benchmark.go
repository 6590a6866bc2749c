package corpus

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/model"
)

var benchmarkColumns = []csvfile.Column{
	{Headings: []string{"element", "rate element", "name", "description"}, Required: true},
	{Headings: []string{"rate", "amount", "price"}, Required: true},
	{Headings: []string{"unit", "per"}},
	{Headings: []string{"territory", "incumbent", "ilec", "area"}},
	{Headings: []string{"direction"}},
	{Headings: []string{"traffic"}},
}

// ReadBenchmark reads an incumbent's access rates, from its tariff or from a CSV with the columns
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
	if err != nil && strings.HasSuffix(strings.ToLower(path), ".csv") {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if err != nil || rows.Separator == '|' {
		return extract.Read(ctx, path, data, options)
	}
	doc := model.Document{Kind: model.KindTariff, Service: model.ServiceAccess}
	for {
		row, line, err := rows.Next()
		if errors.Is(err, io.EOF) {
			return &model.Filing{File: path, Format: model.FormatText, Documents: []model.Document{doc}}, nil
		}
		rate := model.Rate{
			Bound: model.Current,
			Kind:  model.Usage,
			Unit:  model.PerMinute,
			At:    model.Position{Line: line},
		}
		var digits string
		if err == nil {
			digits, err = rows.Number(row[1])
		}
		if err == nil {
			err = rate.Amount.UnmarshalText([]byte(digits))
		}
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", path, line, err)
		}
		switch text := strings.ToLower(row[0] + " " + row[2]); {
		case strings.Contains(text, "quer"):
			rate.Kind, rate.Unit = model.PerCall, model.PerQuery
		case strings.Contains(text, "per mile") || strings.Contains(strings.ToLower(row[2]), "mile"):
			rate.Unit = model.PerMinuteMile
		}
		path := []string{row[3], row[0], row[4], row[5]}
		rate.RowPath = slices.DeleteFunc(path, func(s string) bool { return s == "" })
		rate.Name = strings.Join(rate.RowPath, " / ")
		doc.Rates = append(doc.Rates, rate)
	}
}
