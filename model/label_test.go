package model

import (
	"slices"
	"testing"
)

func TestBookOrder(t *testing.T) {
	want := []SheetNumber{"Title", "Title 2", "2", "10", "10.2", "10.10", "10A", "10B", "10AA", "R1"}
	got := slices.Clone(want)
	slices.Reverse(got)
	if slices.SortFunc(got, SheetNumber.Compare); !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestRevisionNames(t *testing.T) {
	for n, want := range map[int]string{
		0: "Original", 1: "1st Revised", 12: "12th Revised", 23: "23rd Revised", 111: "111th Revised",
	} {
		if got := Rev(n).String(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
