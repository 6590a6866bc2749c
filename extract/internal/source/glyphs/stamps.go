package glyphs

import (
	"math"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	// smallestWatermark is in points, and watermarkScale is the least ratio of a watermark's size to the body's.
	smallestWatermark, watermarkScale = 24, 2.4
	// fewestCovered is how many characters of the body a watermark lies across, so that a tight title is none.
	fewestCovered = 3
	// mostLarge bounds the large glyphs that are held against the body.
	mostLarge = 400
	// capHeight is in ems.
	capHeight = 0.7
)

// liftWatermarks parts the text from the phrases in very large type that are slanted or lie across it.
func liftWatermarks(glyphs []Glyph) (text, watermark []Glyph) {
	large, found := largeSize(glyphs)
	if !found {
		return glyphs, nil
	}
	budget := mostLarge
	for rest := glyphs; len(rest) > 0; {
		phrase := rest[:phraseLength(rest)]
		rest = rest[len(phrase):]
		isWatermark := false
		if phrase[0].Size >= large {
			tried := phrase[:min(len(phrase), budget)]
			budget -= len(tried)
			isWatermark = phrase[0].Turn == Skewed || liesAcross(tried, glyphs)
		}
		if isWatermark {
			watermark = append(watermark, phrase...)
		} else {
			text = append(text, phrase...)
		}
	}
	return text, watermark
}

// largeSize returns the size from which type is very large against the body, and whether the page has any.
func largeSize(glyphs []Glyph) (size float32, found bool) {
	if !slices.ContainsFunc(glyphs, func(g Glyph) bool { return g.Size >= smallestWatermark }) {
		return 0, false
	}
	var sum, count float32
	for i := range glyphs {
		if glyphs[i].Size < smallestWatermark {
			sum, count = sum+glyphs[i].Size, count+1
		}
	}
	return max(smallestWatermark, watermarkScale*sum/max(count, 1)), true
}

// phraseLength counts the leading glyphs that have one size and direction.
func phraseLength(glyphs []Glyph) int {
	first := glyphs[0]
	for n := 1; n < len(glyphs); n++ {
		if glyphs[n].Turn != first.Turn || abs(glyphs[n].Size-first.Size) > runDrift*first.Size {
			return n
		}
	}
	return len(glyphs)
}

// liesAcross reports whether a phrase is printed over or under much smaller text.
func liesAcross(phrase, page []Glyph) bool {
	covered := 0
	for _, large := range phrase {
		if large.Rune == ' ' {
			continue
		}
		box := large.box()
		for i := range page {
			g := &page[i]
			if g.Size*watermarkScale <= large.Size && g.Rune != ' ' && holdsMiddle(box, g.box()) {
				covered++
			}
		}
	}
	return covered >= fewestCovered
}

// box is the room that a capital takes on the page.
func (g *Glyph) box() model.Box {
	x, y := g.Width, -capHeight*g.Size
	for range g.Turn {
		x, y = -y, x
	}
	return model.Box{Left: g.X + min(x, 0), Top: g.Y + min(y, 0), Right: g.X + max(x, 0), Bottom: g.Y + max(y, 0)}
}

func holdsMiddle(outer, inner model.Box) bool {
	x, y := (inner.Left+inner.Right)/2, (inner.Top+inner.Bottom)/2
	return x > outer.Left && x < outer.Right && y > outer.Top && y < outer.Bottom
}

// appendStamp adds a line that keeps a stamp or a watermark, in the order drawn, apart from the body.
func appendStamp(lines []layout.Line, glyphs []Glyph) []layout.Line {
	if len(glyphs) == 0 {
		return lines
	}
	text := []rune{glyphs[0].Rune}
	for i, g := range glyphs[1:] {
		previous := glyphs[i]
		step := float32(math.Hypot(float64(g.X-previous.X), float64(g.Y-previous.Y)))
		if step > previous.Width+kernedGap*g.Size {
			text = append(text, ' ')
		}
		text = append(text, g.Rune)
	}
	line := layout.Line{Zone: layout.ZoneStamp, Gap: true}
	line.SetCells([]layout.Cell{{Text: layout.Squeeze(layout.Normalize(string(text)))}})
	if len(line.Cells) == 0 {
		return lines
	}
	return append(lines, line)
}
