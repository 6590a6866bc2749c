package layout_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

func measuredCell() layout.Cell {
	return layout.Cell{Text: "ill 40.00(I)", Left: 10, Right: 100, Words: []layout.Word{
		{Text: "ill", Left: 10, Right: 16},
		{Text: "40.00(I)", Left: 20, Right: 100},
	}}
}

func TestSpanUsesWordsThatMatch(t *testing.T) {
	for text, want := range map[string]float32{"ill 40.00(I)": 20, "all 40.00(I)": 40} {
		cell := measuredCell()
		cell.Text = text
		var line layout.Line
		line.SetCells([]layout.Cell{cell})
		if got := line.Span(4, len(text)); got.Left != want || got.Right != 100 {
			t.Errorf("%q: got %v to %v, want %v to 100", text, got.Left, got.Right, want)
		}
	}
}

func TestSlice(t *testing.T) {
	cell := measuredCell()
	want := layout.Cell{Text: "40.00", Left: 20, Right: 70, Words: []layout.Word{{Text: "40.00", Left: 20, Right: 70}}}
	if diff := cmp.Diff(want, cell.Slice(4, 9)); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(measuredCell(), cell); diff != "" {
		t.Errorf("the cell changed:\n%s", diff)
	}
	for start := range len(cell.Text) + 1 {
		for end := start; end <= len(cell.Text); end++ {
			if part := cell.Slice(start, end); part.Left < cell.Left || part.Right > cell.Right {
				t.Errorf("%q runs from %v to %v", part.Text, part.Left, part.Right)
			}
		}
	}
}

func TestSuperscript(t *testing.T) {
	for raised, want := range map[string]string{
		"12": "¹²", "(m)": "⁽ᵐ⁾", "N": "N", "3a": "³ᵃ", "1/": "¹", "1/2/": "¹,²", "1, 2": "¹, ²",
		"th": "th", "SM": "SM", "(N)": "(N)", " ": " ",
	} {
		if got := layout.Superscript(raised); got != want {
			t.Errorf("%q: got %q, want %q", raised, got, want)
		}
	}
}
