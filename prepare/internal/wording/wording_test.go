package wording_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

func TestRevision(t *testing.T) {
	for _, c := range []struct {
		n            int
		sample, want string
	}{
		{2, "1st Revised", "2nd Revised"},
		{11, "3RD REV.", "11TH REV."},
		{23, "2d Revised", "23rd Revised"},
		{21, "Twentieth Revised", "Twenty-First Revised"},
		{30, "TWENTY NINTH REVISION OF", "THIRTIETH REVISION OF"},
		{112, "Fourteenth", "One Hundred Twelfth"},
		{7, "Revision Six", "Revision Seven"},
		{1, "Rev. No. 0", "Rev. No. 1"},
		{4, "003", "004"},
		{0, "4", "0"},
		{0, "4th", "Original"},
		{0, "FIRST REVISED", "ORIGINAL"},
		{0, "Orig.", "Orig."},
		{1, "Original", ""},
		{1, "Revised", ""},
	} {
		got, ok := wording.Revision(c.n, c.sample)
		if ok != (c.want != "") || ok && got != c.want {
			t.Errorf("%d like %q: got %q, %t, want %q", c.n, c.sample, got, ok, c.want)
		}
	}
}

func TestDate(t *testing.T) {
	day, _ := model.NewDate(2027, 2, 3)
	for sample, want := range map[string]string{
		"March 12, 2026":          "February 3, 2027",
		"MAY 01, 2026":            "FEBRUARY 03, 2027",
		"Sept. 9, 2026":           "Feb. 3, 2027",
		"21st day of April, 2026": "3rd day of February, 2027",
		"09-Oct-26":               "03-Feb-27",
		"4/15/26":                 "2/3/27",
		"04/15/2026":              "02/03/2027",
		"2026-11-15":              "2027-02-03",
		"March 2026":              "",
	} {
		if got, ok := wording.Date(day, sample); got != want || ok != (want != "") {
			t.Errorf("like %q: got %q, %t, want %q", sample, got, ok, want)
		}
	}
}
