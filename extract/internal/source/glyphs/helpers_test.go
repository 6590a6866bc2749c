package glyphs_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// The test face is 10 points high and has a fixed pitch.
const size, pitch = 10, 5

// sheet is a letter page to draw on.
type sheet struct{ glyphs.Page }

func newSheet() *sheet { return &sheet{glyphs.Page{Number: 1, Width: 612, Height: 792}} }

// set draws a text in a size, and returns where it ends.
func (s *sheet) set(x, y, size float32, text string) float32 {
	for _, r := range text {
		s.Glyphs = append(s.Glyphs, glyphs.Glyph{Rune: r, X: x, Y: y, Width: size / 2, Size: size})
		x += size / 2
	}
	return x
}

// write draws a text in which {this} is struck and <this> is underlined.
func (s *sheet) write(x, y float32, text string) *sheet {
	var from float32
	for _, r := range text {
		switch r {
		case '{', '<':
			from = x
		case '}':
			s.level(from, x, y-3)
		case '>':
			s.level(from, x, y+1.5)
		default:
			x = s.set(x, y, size, string(r))
		}
	}
	return s
}

func (s *sheet) level(left, right, y float32) *sheet {
	s.Strokes = append(s.Strokes, model.Box{Left: left, Top: y - 0.25, Right: right, Bottom: y + 0.25})
	return s
}

func (s *sheet) upright(x, top, bottom float32) *sheet {
	s.Strokes = append(s.Strokes, model.Box{Left: x - 0.25, Top: top, Right: x + 0.25, Bottom: bottom})
	return s
}

// turned returns the page after some clockwise quarter turns.
func (s *sheet) turned(turns int) *sheet {
	if turns == 0 {
		return s
	}
	next := &sheet{glyphs.Page{Number: 1, Width: s.Height, Height: s.Width}}
	for _, g := range s.Glyphs {
		g.X, g.Y, g.Turn = s.Height-g.Y, g.X, g.Turn+1
		next.Glyphs = append(next.Glyphs, g)
	}
	turn := func(boxes []model.Box) (turned []model.Box) {
		for _, b := range boxes {
			turned = append(
				turned,
				model.Box{Left: s.Height - b.Bottom, Top: b.Left, Right: s.Height - b.Top, Bottom: b.Right},
			)
		}
		return turned
	}
	next.Strokes, next.Shades, next.StrikeOuts = turn(s.Strokes), turn(s.Shades), turn(s.StrikeOuts)
	return next.turned(turns - 1)
}

// describe shows a page's lines, with bars between cells and stamps in angle brackets, and then its struck text.
func describe(page layout.Page) string {
	var parts []string
	for _, line := range page.Lines {
		text := strings.ReplaceAll(line.Text, "\t", " | ")
		if line.Zone == layout.ZoneStamp {
			text = "<" + text + ">"
		}
		parts = append(parts, text)
	}
	for _, struck := range page.Struck {
		parts = append(parts, "{"+struck.Text+"}")
	}
	return strings.Join(parts, " / ")
}

// expect checks what a page reads as, in each direction of writing.
func (s *sheet) expect(t *testing.T, want string) {
	t.Helper()
	for turns := range 4 {
		if got := describe(s.turned(turns).Layout()); got != want {
			t.Errorf("after %d turns: got %q, want %q", turns, got, want)
		}
	}
}
