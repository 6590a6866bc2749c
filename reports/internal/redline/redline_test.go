package redline

import (
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// printedRow makes a row of the cells in a fixed-pitch line. An underscore stands for a space within a cell.
func printedRow(line string, heads bool) piece {
	block := &model.Block{Kind: model.BlockRow, HeadsColumns: heads}
	cells, at := strings.Fields(line), 0
	for _, cell := range cells {
		at += strings.Index(line[at:], cell)
		block.Cells = append(block.Cells, model.Edges{Left: float32(at), Right: float32(at + len(cell))})
		at += len(cell)
	}
	block.Text = strings.ReplaceAll(strings.Join(cells, "\t"), "_", " ")
	return piece{Line: Line{Kind: block.Kind, Text: replaced(block.Text, block.Text)}, new: []*source{{Block: block}}}
}

func drawn(text Text) (out string) {
	for _, span := range text {
		brackets := [...][2]string{diff.Delete: {"[", "]"}, diff.Insert: {"{", "}"}}[span.Op]
		out += brackets[0] + span.Text + brackets[1]
	}
	return out
}

func TestEachPriceStandsUnderItsOwnColumn(t *testing.T) {
	blocks := blocksOf([]piece{
		printedRow("                  Monthly_charge", true),
		printedRow("Meter           Summer    Winter    Once", true),
		printedRow("Small            $1.00     $2.00", false),
		printedRow("Irrigation_only", false),
		printedRow("       Large               $4.00   $9.00", false),
		printedRow("Fire                               $7.00", false),
	}, frame{})
	var got []string
	for _, row := range blocks[0].Rows {
		line := ""
		for _, cell := range row.Cells {
			line += drawn(cell.Text) + strings.Repeat("|", cell.Span)
		}
		got = append(got, line)
	}
	want := []string{
		"|Monthly charge|||",
		"Meter|Summer|Winter|Once|",
		"Small|$1.00|$2.00||",
		"Irrigation only||||",
		"Large||$4.00|$9.00|",
		"Fire|||$7.00|",
	}
	if len(blocks) != 1 || !slices.Equal(got, want) {
		t.Errorf("%d blocks, and rows\n%q\nwant\n%q", len(blocks), got, want)
	}
}

func TestAParagraphIsCutWhereItsPageEnds(t *testing.T) {
	passage := &diff.Passage{
		Spans: slices.Concat(
			replaced("Bills are ", "Bills are "),
			replaced("due", "payable"),
			replaced(" now", " now"),
		),
		New: []*model.Block{{Text: "Bills are payable"}, {Text: "now"}},
	}
	pieces := piecesOf(passage, 0, sources{})
	if len(pieces) != 2 || drawn(pieces[0].Text) != "Bills are [due]{payable} " || drawn(pieces[1].Text) != "now" {
		t.Errorf("got %+v", pieces)
	}
}

func TestFootersOfUnlabelledSheetsAreCompared(t *testing.T) {
	var got []string
	for _, line := range changedLines([]string{"Issued May 1"}, []string{"Subject to refund", "Issued May 9"}) {
		got = append(got, drawn(line))
	}
	if want := []string{"{Subject to refund}", "Issued May [1]{9}"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
