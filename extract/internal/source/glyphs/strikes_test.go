package glyphs_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestLiveTextClosesUp(t *testing.T) {
	for printed, want := range map[string]string{
		"Fee ${30}<41.75>":                      "Fee $41.75 / {30}",
		"Fee ${30.00} <41.75>":                  "Fee $41.75 / {30.00}",
		"July 1, 203{1}<2>":                     "July 1, 2032 / {1}",
		"{un}metered use":                       "metered use / {un}",
		"Bills are {sent by post and }due now.": "Bills are due now. / {sent by post and}",
		"for each meter {and pole}, monthly":    "for each meter, monthly / {and pole}",
		"Zones 4{ and }7":                       "Zones 4 7 / {and}",
		"Zones 4{-}7":                           "Zones 4 7 / {-}",
		"Dock    {8.10}    9.30":                "Dock | 9.30 / {8.10}",
		"Dock{    8.10}9.30":                    "Dock | 9.30 / {8.10}",
		"Rate {.35}.40":                         "Rate .40 / {.35}",
	} {
		t.Run(printed, func(t *testing.T) { newSheet().write(100, 200, printed).expect(t, want) })
	}
}

func TestWhatStrikes(t *testing.T) {
	const live, struck = "Winter", "{Winter}"
	// The word runs from 100 to 130, on a baseline at 200.
	for _, c := range []struct {
		name string
		draw func(*sheet)
		want string
	}{
		{"double", func(s *sheet) { s.level(100, 130, 198).level(100, 130, 196.5) }, struck},
		{"in pieces", func(s *sheet) { s.level(100, 107, 197).level(108, 121, 197.1).level(121, 130, 197) }, struck},
		{"by hand", func(s *sheet) { s.level(91, 142, 196) }, struck},
		{"with its tab", func(s *sheet) { s.level(64, 130, 197) }, struck},
		{
			"inside a cell",
			func(s *sheet) { s.level(100, 130, 197).upright(96, 180, 210).upright(134, 180, 210) },
			struck,
		},
		{
			"annotation",
			func(s *sheet) { s.StrikeOuts = []model.Box{{Left: 99, Top: 191, Right: 131, Bottom: 203}} },
			struck,
		},
		{
			"annotation above",
			func(s *sheet) { s.StrikeOuts = []model.Box{{Left: 99, Top: 180, Right: 131, Bottom: 193}} },
			live,
		},
		{"underline", func(s *sheet) { s.level(100, 130, 201) }, live},
		{"overline or fraction bar", func(s *sheet) { s.level(100, 130, 192.5) }, live},
		{"blank of a form", func(s *sheet) { s.level(94, 148, 198.4) }, live},
		{"leader", func(s *sheet) { s.level(131, 180, 197) }, live},
		{"long rule", func(s *sheet) { s.level(98, 400, 197) }, live},
		{
			"rule of a merged cell",
			func(s *sheet) { s.level(95, 135, 197).upright(95, 180, 210).upright(135, 180, 210) },
			live,
		},
		{
			"edge of a box",
			func(s *sheet) { s.level(110, 130, 197).upright(110, 197, 240).upright(130, 197, 240) },
			live,
		},
		{"rule from a border", func(s *sheet) { s.level(95, 170, 197).upright(95, 180, 210) }, live},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := newSheet().write(100, 200, live)
			c.draw(s)
			s.expect(t, c.want)
		})
	}
}

func TestStrikeTakesItsSuperscript(t *testing.T) {
	s := newSheet().write(100, 200, "Toll 6.20")
	s.level(125, s.set(145, 196.5, 6, "3"), 197).expect(t, "Toll / {6.203}")
}

func TestValueTypedAboveAStruckOne(t *testing.T) {
	over := func(x float32, above, line string) *sheet {
		return newSheet().write(x, 189, above).write(100, 200, line)
	}
	over(125, "9 May", "Due: {2 May}    Net").expect(t, "Due: 9 May | Net / {2 May}")
	over(140, "$7.10", "Dock    {$6.80}    Net").expect(t, "Dock | $7.10 | Net / {$6.80}")
	over(140, "Rate", "Dock    {$6.80}").expect(t, "Rate / Dock / {$6.80}")
	over(100, "Zone 3", "Dock    {$6.80}").expect(t, "Zone 3 / Dock / {$6.80}")
	over(155, "No. 4", "Due: 9 May {2 May}").expect(t, "No. 4 / Due: 9 May / {2 May}")
	over(125, "No. 4", "Due: {2 May} 9 May").expect(t, "No. 4 / Due: 9 May / {2 May}")
}

func TestStruckLinesKeepParagraphs(t *testing.T) {
	s := newSheet().write(100, 200, "One").write(100, 212, "{old}").write(100, 224, "goes on")
	page := s.write(100, 250, "{old}").write(100, 262, "Two").Layout()
	if page.Lines[1].Gap || !page.Lines[2].Gap {
		t.Errorf("gaps are %v within a paragraph and %v before one", page.Lines[1].Gap, page.Lines[2].Gap)
	}
}

func TestStruckKeepsItsPlace(t *testing.T) {
	s := newSheet().write(100, 200, "{Gone}").write(100, 212, "A {b} c    ${1}2").turned(1)
	got := s.write(50, 20, "Top").Layout().Struck
	want := []layout.Struck{
		{Text: "Gone", Line: 2, Alone: true, Box: model.Box{Left: 589.5, Top: 100, Right: 600, Bottom: 120}},
		{Text: "b", Line: 2, Offset: 2, Box: model.Box{Left: 577.5, Top: 110, Right: 588, Bottom: 115}},
		{Text: "1", Line: 2, Offset: 5, Box: model.Box{Left: 577.5, Top: 150, Right: 588, Bottom: 155}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestStrikesAndUnderlinesComeBack(t *testing.T) {
	type marked struct{ Live, Struck, Underlined []string }
	rapid.Check(t, func(t *rapid.T) {
		var want, got marked
		s := newSheet()
		for row := range rapid.IntRange(1, 6).Draw(t, "rows") {
			var printed []string
			for _, word := range rapid.SliceOfN(rapid.StringMatching(`[a-z0-9]{1,8}`), 1, 9).Draw(t, "words") {
				switch rapid.IntRange(0, 2).Draw(t, "ink") {
				case 0:
					printed, want.Live = append(printed, word), append(want.Live, word)
				case 1:
					printed, want.Struck = append(printed, "{"+word+"}"), append(want.Struck, word)
				default:
					printed, want.Live = append(printed, "<"+word+">"), append(want.Live, word)
					want.Underlined = append(want.Underlined, word)
				}
			}
			s.write(72, 100+11*float32(row), strings.Join(printed, " "))
		}
		page := s.turned(rapid.IntRange(0, 3).Draw(t, "turns")).Layout()
		for _, line := range page.Lines {
			if len(line.Cells) != 1 || line.Drawing != nil {
				t.Fatalf("%q has %d cells, and the rules %v", line.Text, len(line.Cells), line.Drawing)
			}
			got.Live = append(got.Live, strings.Fields(line.Text)...)
			for _, word := range line.Cells[0].Words {
				if word.Style&layout.Underlined != 0 {
					got.Underlined = append(got.Underlined, word.Text)
				}
			}
		}
		for _, struck := range page.Struck {
			got.Struck = append(got.Struck, strings.Fields(struck.Text)...)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatal(diff)
		}
	})
}
