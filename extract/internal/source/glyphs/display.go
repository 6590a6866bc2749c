package glyphs

// Display returns the transformation [a b c d e f] from a PDF page's own space to the page as
// displayed, with y downward, and that page's size. quarterTurns is its clockwise rotation.
func Display(left, bottom, right, top float64, quarterTurns int) (m [6]float64, width, height float32) {
	left, right, bottom, top = min(left, right), max(left, right), min(bottom, top), max(bottom, top)
	width, height = float32(right-left), float32(top-bottom)
	switch quarterTurns & 3 {
	case 1:
		return [6]float64{0, 1, 1, 0, -bottom, -left}, height, width
	case 2:
		return [6]float64{-1, 0, 0, 1, right, -bottom}, width, height
	case 3:
		return [6]float64{0, -1, -1, 0, top, right}, height, width
	}
	return [6]float64{1, 0, 0, -1, -left, top}, width, height
}
