package ocr

import (
	"image"
	"slices"
)

const (
	white = 255
	// lightestInk is the shade from which a pixel counts as paper.
	lightestInk = 200
	// faintestInk is the same for the palest print.
	faintestInk = 235
)

// sweep walks an image by rows or by columns.
type sweep struct{ lines, length, lineStep, step int }

func sweeps(page *image.Gray) [2]sweep {
	width, height := page.Rect.Dx(), page.Rect.Dy()
	return [2]sweep{{height, width, page.Stride, 1}, {width, height, 1, page.Stride}}
}

// eraseRules whitens table borders and underlines, which Tesseract would read as letters.
func eraseRules(page *image.Gray, dpi int) {
	type rule struct{ start, length, step int }
	var rules []rule
	shortest := dpi * 2 / 5 // longer than any stroke of a letter
	for _, s := range sweeps(page) {
		for line := range s.lines {
			origin, start := line*s.lineStep, 0
			for i := 0; i <= s.length; i++ {
				if i < s.length && page.Pix[origin+i*s.step] < lightestInk {
					continue
				}
				if i-start > shortest {
					rules = append(rules, rule{origin + start*s.step, i - start, s.step})
				}
				start = i + 1
			}
		}
	}
	for _, r := range rules {
		for i := range r.length {
			page.Pix[r.start+i*r.step] = white
		}
	}
}

// isBlank reports whether a page has less ink, however faint, than a letter or two.
func isBlank(page *image.Gray, dpi int) bool {
	room := dpi * dpi / 400
	for _, shade := range page.Pix {
		if shade < faintestInk {
			room--
		}
		if room < 0 {
			return false
		}
	}
	return true
}

// standsInLines reports whether the ink lies mostly in bands of a line's height, as writing does and a map does not.
func standsInLines(page *image.Gray, dpi int) bool {
	both := sweeps(page)
	return slices.ContainsFunc(both[:], func(s sweep) bool { return s.crossesLines(page, dpi) })
}

func (s sweep) crossesLines(page *image.Gray, dpi int) bool {
	const fewestLines = 3
	thinnest, thickest := dpi*3/72, dpi*24/72
	// A line of writing crosses many strokes. A drawing's outline or a speck of dust is a few.
	const fewestStrokes = 12
	var thickness, lines, inLines, inBlocks int
	for line := range s.lines {
		if s.strokes(page, line) >= fewestStrokes {
			thickness++
			continue
		}
		below := min(line+thinnest/2, s.lines-1)
		switch {
		case thickness > thickest:
			inBlocks += thickness
		case thickness >= thinnest && s.strokes(page, below) < fewestStrokes/2:
			inLines += thickness
			lines++
		}
		thickness = 0
	}
	return lines >= fewestLines && inLines > inBlocks+thickness
}

// strokes counts the runs of ink along one row or column.
func (s sweep) strokes(page *image.Gray, line int) (count int) {
	inked := false
	for i := range s.length {
		ink := page.Pix[line*s.lineStep+i*s.step] < lightestInk
		if ink && !inked {
			count++
		}
		inked = ink
	}
	return count
}

// upright undoes some clockwise quarter turns.
func upright(page *image.Gray, turn uint8) *image.Gray {
	for range turn {
		width, height := page.Rect.Dx(), page.Rect.Dy()
		turned := image.NewGray(image.Rect(0, 0, height, width))
		for y := range height {
			for x, shade := range page.Pix[y*page.Stride:][:width] {
				turned.Pix[(width-1-x)*turned.Stride+y] = shade
			}
		}
		page = turned
	}
	return page
}
