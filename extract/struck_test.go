package extract

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestStruckTextGoesToTheDocumentThatItStandsIn(t *testing.T) {
	printed := &layout.Document{Pages: []layout.Page{
		{Number: 1, Struck: []layout.Struck{{Text: "before any line", Line: 1, Alone: true}}},
		{
			Number: 3,
			Lines:  []layout.Line{{Number: 2, Text: "Hold 4¢ (I)"}},
			Struck: []layout.Struck{
				{Text: "3¢", Line: 2, Offset: 5},
				{Text: "inside a character", Line: 2, Offset: 7},
				{Text: "past the end", Line: 2, Offset: 99},
			},
		},
	}}
	docs := []model.Document{{At: model.Position{Page: 2, Line: 1}}, {At: model.Position{Page: 3, Line: 2}}}
	var got []string
	for i, doc := range withStruck(lexicon.Builtin(), docs, struckText(printed)) {
		for _, s := range doc.Struck {
			e := s.At.Excerpt
			got = append(got, fmt.Sprintf("%d %s: %s[%s]%s", i, s.At, e.Text[:e.Start], s.Text, e.Text[e.End:]))
		}
	}
	want := []string{
		"0 page 1: [before any line]",
		"1 page 3: Hold [3¢]4¢ (I)",
		"1 page 3: Hold 4[inside a character]¢ (I)",
		"1 page 3: Hold 4¢ (I)[past the end]",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
