package model_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func numbered(number model.SheetNumber, change func(*model.Sheet)) *model.Sheet {
	s := &model.Sheet{Label: model.Label{Number: number, Revision: model.Rev(0)}}
	if change != nil {
		change(s)
	}
	return s
}

func TestAKeyHoldsWhatTellsSheetsApart(t *testing.T) {
	for name, c := range map[string]struct {
		other *model.Sheet
		same  bool
	}{
		"punctuation":    {numbered("4.a", nil), true},
		"revision":       {numbered("4A", func(s *model.Sheet) { s.Revision = model.Rev(3) }), true},
		"first page":     {numbered("4A", func(s *model.Sheet) { s.Part = 1 }), true},
		"schedule alone": {numbered("4A", func(s *model.Sheet) { s.Schedule = "Rider F" }), true},
		"number":         {numbered("4", nil), false},
		"second page":    {numbered("4A", func(s *model.Sheet) { s.Part = 2 }), false},
		"section":        {numbered("4A", func(s *model.Sheet) { s.Section = "2" }), false},
		"division":       {numbered("4A", func(s *model.Sheet) { s.Division = "2" }), false},
		"series":         {numbered("4A", func(s *model.Sheet) { s.Series = "Rider F" }), false},
	} {
		if same := numbered("4A", nil).Key() == c.other.Key(); same != c.same {
			t.Errorf("%s: the keys are equal: %v", name, same)
		}
	}
	if numbered("1.1", nil).Key() == numbered("11", nil).Key() {
		t.Error("1.1 and 11 have one key")
	}
}

func TestKeysWiden(t *testing.T) {
	inRider := func(part int) func(*model.Sheet) {
		return func(s *model.Sheet) { s.Series, s.Part = "Rider F", part }
	}
	first, second, next := numbered("4", inRider(1)), numbered("4", inRider(2)), numbered("5", inRider(2))
	if !second.Continues(first) || next.Continues(first) || first.Continues(first) {
		t.Error("only a further page with the same label continues a sheet")
	}
	if next.Key().Count() != first.Key().Count() || first.Key().Count() == numbered("4", nil).Key().Count() {
		t.Error("only the sheets of one series share a count")
	}
	entry := model.CheckEntry{Label: model.Label{Number: "4"}, Series: "RIDER-F"}
	if entry.Key() != second.Key().Sheet() {
		t.Errorf("the entry has %v, and its sheet %v", entry.Key(), second.Key().Sheet())
	}
}

func scheduled(number model.SheetNumber, revision int, schedule, series string) model.Sheet {
	label := model.Label{Number: number, Revision: model.Rev(revision)}
	return model.Sheet{Label: label, Schedule: schedule, Series: series}
}

func TestANumberingGivesASheetTheSeriesThatOtherFilingsShow(t *testing.T) {
	restarting := []model.Sheet{
		scheduled("1", 0, "Rule 1", ""),
		scheduled("1", 0, "Rider F", "Rider F"),
		scheduled("1", 0, "Rider G", "Rider G"),
	}
	for name, c := range map[string]struct {
		others []model.Sheet
		sheet  model.Sheet
		want   string
	}{
		"a schedule of the book": {restarting, scheduled("2", 1, "RIDER F", ""), "Rider F"},
		"a new schedule":         {restarting, scheduled("1", 0, "Rider H", ""), "Rider H"},
		"the book's own count":   {restarting, scheduled("1", 1, "Rule 1", ""), ""},
		"a series of schedules": {
			[]model.Sheet{scheduled("3", 0, "Rider F", "Gas")}, scheduled("3", 1, "Rider F", ""), "Gas",
		},
		"a name in two series": {
			[]model.Sheet{scheduled("3", 0, "Rule 1", "Gas"), scheduled("3", 0, "Rule 1", "Steam")},
			scheduled("3", 1, "Rule 1", ""), "",
		},
		"another sheet 1": {
			[]model.Sheet{scheduled("1", 4, "Rider F", "")}, scheduled("1", 0, "Rider G", ""), "Rider G",
		},
		"one label twice": {
			[]model.Sheet{scheduled("9", 2, "Rider F", "")}, scheduled("9", 2, "Rider G", ""), "Rider G",
		},
		"a sheet put to new use": {
			[]model.Sheet{scheduled("9", 1, "Rider F", "")}, scheduled("9", 2, "Rider G", ""), "",
		},
		"nothing else to be seen": {nil, scheduled("1", 0, "Rider F", ""), ""},
	} {
		own := &model.Document{Sheets: []model.Sheet{c.sheet}}
		numbering := model.NumberingOf(&model.Document{Sheets: c.others}, own)
		if got := numbering.Series(&c.sheet); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestOnlyASerialSheetCancelsAnotherNumber(t *testing.T) {
	sheet := numbered("812-W", func(s *model.Sheet) { s.CancelsNumber = "640-W" })
	if _, replaces := model.NumberingOf().CancelledKey(sheet); replaces {
		t.Error("a slip in a cancelling line passes for a link")
	}
	sheet.Serial = true
	if key, replaces := model.NumberingOf().CancelledKey(sheet); !replaces || key != numbered("640-W", nil).Key() {
		t.Errorf("got %v, %v", key, replaces)
	}
}
