package ocr

import (
	"image"
	"slices"
)

// mostShapes is more than a plain drawing has. It also bounds the work of pairing them.
const mostShapes = 2000

// mayHoldWriting is a quick look that spares Tesseract a plain drawing. Any doubt counts as writing: a few shapes of
// a letter's size side by side, whichever way they run, or so many shapes that the page may be a ruined scan.
func mayHoldWriting(page *image.Gray, dpi int) bool {
	shortest, tallest := dpi*2/72, dpi*2
	// Each shade parts a different print from its ground: dark on a tint, black on white, and faint on white.
	for _, shade := range []uint8{lightestInk, 128, 64, faintestInk} {
		found := shapes(page, shade)
		letters := lettersInWords(found, shortest, tallest) + lettersInWords(transposed(found), shortest, tallest)
		if letters > 0 || len(found) > mostShapes {
			return true
		}
	}
	return standsInLines(page, dpi)
}

// hasLevelLabels reports whether a picture's only writing is scattered words that mostly run across it, as on a map.
func hasLevelLabels(page *image.Gray, dpi int) bool {
	shortest, tallest := dpi*3/72, dpi*24/72 // above a stipple's dots
	found := shapes(page, lightestInk)
	across, down := lettersInWords(found, shortest, tallest), lettersInWords(transposed(found), shortest, tallest)
	return across > 2*down && !standsInLines(page, dpi)
}

// run is a stretch of one row that is all dark or all light. It ends before the column end.
type run struct {
	start, end int
	dark       bool
	shape      int
}

// shapeSet joins runs into shapes. A shape that has been joined to another has that one as its parent.
type shapeSet struct {
	parents []int
	bounds  []image.Rectangle
}

func (s *shapeSet) root(i int) int {
	for s.parents[i] != i {
		s.parents[i] = s.parents[s.parents[i]]
		i = s.parents[i]
	}
	return i
}

// add gives a run the shape of the like runs above it that it touches, or a new one.
func (s *shapeSet) add(r run, y int, above []run) int {
	shape, bounds := -1, image.Rect(r.start, y, r.end, y+1)
	for _, other := range above {
		if other.start >= r.end {
			break
		}
		if other.dark != r.dark {
			continue
		}
		root := s.root(other.shape)
		if shape < 0 {
			shape = root
		}
		s.parents[root], bounds = shape, bounds.Union(s.bounds[root])
	}
	if shape < 0 {
		shape = len(s.parents)
		s.parents, s.bounds = append(s.parents, shape), append(s.bounds, bounds)
	}
	s.bounds[shape] = bounds
	return shape
}

// shapes bounds each patch that is darker than a shade, and each that is not, since letters may be white on black.
func shapes(page *image.Gray, shade uint8) (found []image.Rectangle) {
	var set shapeSet
	var above, runs []run
	for y := range page.Rect.Dy() {
		above, runs = runs, appendRuns(above[:0], page.Pix[y*page.Stride:][:page.Rect.Dx()], shade)
		next := 0
		for i, r := range runs {
			for next < len(above) && above[next].end <= r.start {
				next++
			}
			runs[i].shape = set.add(r, y, above[next:])
		}
	}
	for i, parent := range set.parents {
		if parent == i {
			found = append(found, set.bounds[i])
		}
	}
	return found
}

func appendRuns(runs []run, row []uint8, shade uint8) []run {
	for start := 0; start < len(row); {
		dark, end := row[start] < shade, start+1
		for end < len(row) && (row[end] < shade) == dark {
			end++
		}
		runs = append(runs, run{start: start, end: end, dark: dark})
		start = end
	}
	return runs
}

func transposed(boxes []image.Rectangle) []image.Rectangle {
	turned := make([]image.Rectangle, len(boxes))
	for i, b := range boxes {
		turned[i] = image.Rect(b.Min.Y, b.Min.X, b.Max.Y, b.Max.X)
	}
	return turned
}

// lettersInWords counts the shapes of a letter's height, in pixels, that have a like one close on each side.
func lettersInWords(boxes []image.Rectangle, shortest, tallest int) (count int) {
	letters := slices.DeleteFunc(slices.Clone(boxes), func(b image.Rectangle) bool {
		return b.Dy() < shortest || b.Dy() > tallest
	})
	letters = letters[:min(len(letters), mostShapes)]
	for _, middle := range letters {
		before := func(b image.Rectangle) bool { return follows(b, middle) }
		after := func(b image.Rectangle) bool { return follows(middle, b) }
		if slices.ContainsFunc(letters, before) && slices.ContainsFunc(letters, after) {
			count++
		}
	}
	return count
}

// follows reports whether one shape stands after another as the next letter or word would.
func follows(first, next image.Rectangle) bool {
	shorter, taller := min(first.Dy(), next.Dy()), max(first.Dy(), next.Dy())
	shared := min(first.Max.Y, next.Max.Y) - max(first.Min.Y, next.Min.Y)
	level := 2*shared >= shorter && taller <= 3*shorter
	further := next.Min.X > first.Min.X && next.Max.X > first.Max.X
	return level && further && next.Min.X-first.Max.X <= 2*taller
}
