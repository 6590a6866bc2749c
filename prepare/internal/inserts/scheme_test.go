package inserts

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestNumberBetween(t *testing.T) {
	tests := []struct {
		scheme             scheme
		before, next, want model.SheetNumber
	}{
		{decimal, "14", "15", "14.1"},
		{decimal, "14", "20", "14.1"},
		{decimal, "14", "", "15"},
		{decimal, "14.1", "15", "14.2"},
		{decimal, "14.1", "14.2", "14.1.1"},
		{decimal, "14", "14.1", "14.0.1"},
		{decimal, "5.3", "6.1", "5.4"},
		{decimal, "Title", "1", "Title.1"},
		{"A", "14", "15", "14A"},
		{"-A", "14-A", "15", "14-B"},
		{"A", "14A", "14B", "14A.1"},
		{"A", "14", "14A", "14.1"},
	}
	for _, test := range tests {
		if got := test.scheme.between(test.before, test.next); got != test.want {
			t.Errorf("between %s and %q by %q: got %s, want %s", test.before, test.next, test.scheme, got, test.want)
		}
	}
}

func TestSchemeOfABook(t *testing.T) {
	numbered := func(number model.SheetNumber, serial bool) *model.Document {
		return &model.Document{Sheets: []model.Sheet{{Label: model.Label{Number: number}, Serial: serial}}}
	}
	explained := func(role model.Role) *model.Document {
		return &model.Document{
			Sections: []model.Section{{Role: role}},
			Blocks:   []model.Block{{Section: 1, Text: "A sheet put between 30 and 31 is 30A."}},
		}
	}
	for want, docs := range map[scheme][]*model.Document{
		decimal: {numbered("7.1", false), numbered("4410-E", true), explained("")},
		"-a":    {numbered("7-c", false)},
		"A":     {numbered("7B", false), explained(model.RoleFormat)},
	} {
		for i, doc := range docs {
			if got := schemeOf(doc); got != want {
				t.Errorf("book %d of scheme %q: got %q", i, want, got)
			}
		}
	}
}
