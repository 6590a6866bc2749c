package glyphs_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestDrawing(t *testing.T) {
	s := newSheet().write(100, 200, "<Peak> {off}").level(90, 150, 210).level(150.5, 300, 210)
	s.upright(90, 180, 195).upright(90, 195, 210)
	s.Shades = []model.Box{{Left: 90, Top: 180, Right: 300, Bottom: 210}}
	want := &layout.Drawing{Shades: s.Shades, Rules: []model.Box{
		{Left: 90, Top: 209.75, Right: 300, Bottom: 210.25},
		{Left: 89.75, Top: 180, Right: 90.25, Bottom: 210},
	}}
	for turns := range 4 {
		if diff := cmp.Diff(want, s.turned(turns).Layout().Lines[0].Drawing); diff != "" {
			t.Errorf("after %d turns:\n%s", turns, diff)
		}
	}
}

func TestRulePartsWords(t *testing.T) {
	newSheet().write(100, 200, "4.10 5.20").upright(122, 190, 204).expect(t, "4.10 | 5.20")
	newSheet().write(100, 200, "4.10").write(121, 200, "5.20").upright(120.5, 190, 204).expect(t, "4.10 | 5.20")
	newSheet().write(100, 200, "4.10 5.20").upright(122, 204, 230).expect(t, "4.10 5.20")
	newSheet().write(100, 200, "Overflow").upright(120, 190, 204).expect(t, "Overflow")
}

func TestWords(t *testing.T) {
	s := newSheet().write(100, 200, "Shop’s <fee>......$8 __9")
	s.set(s.set(300, 200, size, "Due"), 196, 6, "2")
	for i := range len("Shop") {
		s.Glyphs[i].Bold = true
	}
	var got [][]layout.Word
	for _, cell := range s.Layout().Lines[0].Cells {
		got = append(got, cell.Words)
	}
	want := [][]layout.Word{
		{
			{Text: "Shop's", Left: 100, Right: 130, Style: layout.Bold},
			{Text: "fee", Left: 135, Right: 150, Style: layout.Underlined},
		},
		{{Text: "$8", Left: 180, Right: 190}, {Text: "9", Left: 205, Right: 210}},
		{{Text: "Due²", Left: 300, Right: 318, Style: layout.Raised}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestSuperscripts(t *testing.T) {
	for _, c := range []struct {
		word, raised string
		size, rise   float32
		want         string
	}{
		{"$7.30", "4", 6, 4, "$7.30⁴"},
		{"$7.30", "4", 10, 3, "$7.30⁴"},
		{"$7", "(12)", 9.5, 5, "$7⁽¹²⁾"},
		{"$7.30", "(k)", 6, 4, "$7.30⁽ᵏ⁾"},
		{"$7.30", "2/", 6, 4, "$7.30²"},
		{"Demand", "1,2,3,4,5", 6, 4, "Demand¹,²,³,⁴,⁵"},
		{"$7.30", "1st", 6, 4, "$7.30 1st"},
		{"$7.30", "(R)", 6, 4, "$7.30(R)"},
		{"$7.30", "B", 6, 4, "$7.30ᵇ"},
		{"Title", "     Sheet 4", 8, 2, "Title | Sheet 4"},
		{"Text", "     N", 8, 2, "Text | N"},
		{"$7", "12", 6, 4, "$7¹²"},
		{"$7", "95", 6, 4, "$7.95"},
		{"$7.", "15", 6, 4, "$7.15"},
		{"22", "nd", 6, 4, "22nd"},
		{"$7.3", "0", 10, 0.5, "$7.30"},
	} {
		t.Run(c.want, func(t *testing.T) {
			s := newSheet()
			s.set(s.set(100, 200, size, c.word), 200-c.rise, c.size, c.raised)
			s.expect(t, c.want)
		})
	}
}

func TestWatermarks(t *testing.T) {
	body := func() *sheet { return newSheet().write(100, 300, "Meter test").write(100, 312, "Pole rental") }
	across := body()
	across.set(90, 312, 60, "VOID")
	across.set(90, 380, 60, "COPY")
	across.expect(t, "Meter test / Pole rental / <VOID COPY>")

	title := body()
	title.set(90, 280, 60, "GAS")
	title.expect(t, "GAS / Meter test / Pole rental")

	sideways := body()
	sideways.Glyphs = append(sideways.Glyphs, glyphs.Glyph{Rune: 'X', X: 100, Y: 280, Width: 50, Size: 70, Turn: 1})
	stampFrom := len(sideways.Glyphs)
	sideways.set(400, 100, size, "FILED")
	sideways.set(300, 600, 50, "OLD")
	for i := stampFrom; i < len(sideways.Glyphs); i++ {
		sideways.Glyphs[i].Turn = glyphs.Skewed
	}
	if got, want := describe(sideways.Layout()), "Meter test / Pole rental / <FILED> / <X OLD>"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestUndecoded(t *testing.T) {
	for printed, want := range map[string]string{
		"$6\uFFFD8.00":           "$6\uFFFD8.00",
		"\uFFFD Meters are read": "• Meters are read",
		"\uFFFD    30 days":      "• | 30 days",
		"\uFFFD 6.50":            "\uFFFD 6.50",
		"\uFFFD50":               "\uFFFD50",
	} {
		newSheet().write(100, 200, printed).expect(t, want)
	}
}

func TestLayoutLeavesThePageAlone(t *testing.T) {
	s := newSheet().write(100, 200, "Fee {4} 5").turned(1)
	before, strokes := slices.Clone(s.Glyphs), slices.Clone(s.Strokes)
	s.Layout()
	if !slices.Equal(before, s.Glyphs) || !slices.Equal(strokes, s.Strokes) {
		t.Error("the page changed")
	}
}

// Whatever is heaped on a page, each cell has text, its words spell that text, and struck text has a place.
func TestHeapedPagesStayWellFormed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		place := rapid.Float32Range(100, 140)
		texts := rapid.StringOfN(rapid.RuneFrom([]rune("aN$19.. _(/…\u200b\u0301\uFFFD\u00a0")), 1, 12, -1)
		s := newSheet()
		for range rapid.IntRange(1, 12).Draw(t, "runs") {
			size := rapid.SampledFrom([]float32{6, 10, 10, 40}).Draw(t, "size")
			x, y := place.Draw(t, "x"), place.Draw(t, "y")
			end := s.set(x, y, size, texts.Draw(t, "text"))
			if rapid.Bool().Draw(t, "struck") {
				s.level(place.Draw(t, "from"), end, y-0.3*size)
			}
		}
		page := s.Layout()
		for _, line := range page.Lines {
			for _, cell := range line.Cells {
				var spelled strings.Builder
				for _, word := range cell.Words {
					spelled.WriteString(word.Text)
				}
				if line.Zone == layout.ZoneBody && spelled.String() != strings.ReplaceAll(cell.Text, " ", "") {
					t.Fatalf("the words of %q are %v", cell.Text, cell.Words)
				}
			}
		}
		for _, struck := range page.Struck {
			if !struck.Alone && struck.Offset > len(page.Lines[struck.Line-1].Text) {
				t.Fatalf("%v is outside its line", struck)
			}
		}
	})
}
