package xlsx_test

import (
	"bytes"
	"reflect"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/xlsx"
)

func TestCellsReadBackAsPrinted(t *testing.T) {
	prices := tabular.New("Prices", "price_name", "amount#")
	prices.Add("=1+1", "0.1100")
	prices.Add("_x0041_", "2.5%")
	var out bytes.Buffer
	if err := xlsx.Write(&out, tabular.New("Notes", "note"), prices); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	want := [][]string{{"Price name", "Amount"}, {"=1+1", "0.1100"}, {"_x0041_", "2.5%"}}
	if rows, err := book.GetRows("Prices"); err != nil || !reflect.DeepEqual(rows, want) {
		t.Errorf("got %q, want %q: %v", rows, want, err)
	}
}
