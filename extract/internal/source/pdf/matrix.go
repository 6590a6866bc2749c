package pdf

import (
	"math"

	lib "github.com/ledongthuc/pdf"
)

// matrix is a PDF transformation [a b c d e f].
type matrix [6]float64

var identity = matrix{1, 0, 0, 1, 0, 0}

// matrixOf reads a transformation, which is the identity where none is given.
func matrixOf(array lib.Value) matrix {
	m := identity
	if array.Len() == len(m) {
		for i := range m {
			m[i] = array.Index(i).Float64()
		}
	}
	return m
}

func (m *matrix) apply(x, y float64) (float64, float64) {
	return m[0]*x + m[2]*y + m[4], m[1]*x + m[3]*y + m[5]
}

func (m *matrix) point(x, y float64) point {
	x, y = m.apply(x, y)
	return point{float32(x), float32(y)}
}

// times returns the transformation that applies m and then n.
func (m *matrix) times(n *matrix) matrix {
	e, f := n.apply(m[4], m[5])
	return matrix{m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3], m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3], e, f}
}

// scale is the factor by which areas grow.
func (m *matrix) scale() float64 { return math.Abs(m[0]*m[3] - m[1]*m[2]) }

// rectangle is [left bottom right top] in the coordinates of a page or a form.
type rectangle [4]float64

func rectangleOf(array lib.Value) rectangle {
	x0, y0 := array.Index(0).Float64(), array.Index(1).Float64()
	x1, y1 := array.Index(2).Float64(), array.Index(3).Float64()
	return rectangle{min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)}
}

func (r rectangle) width() float64  { return r[2] - r[0] }
func (r rectangle) height() float64 { return r[3] - r[1] }
func (r rectangle) empty() bool     { return r.width() <= 0 || r.height() <= 0 }

func (m *matrix) corners(r rectangle) [4]point {
	return [4]point{m.point(r[0], r[1]), m.point(r[2], r[1]), m.point(r[2], r[3]), m.point(r[0], r[3])}
}

// bounds returns the area around a transformed rectangle, and whether the rectangle fills it.
func (m *matrix) bounds(r rectangle) (a area, exact bool) {
	corners := m.corners(r)
	return around(corners[:]...), isUpright(corners[:])
}

// isUpright reports whether points go round an upright rectangle.
func isUpright(points []point) bool {
	const slack = 0.1
	same := func(a, b float32) bool { return a-b < slack && b-a < slack }
	if len(points) == 5 && same(points[0].x, points[4].x) && same(points[0].y, points[4].y) {
		points = points[:4]
	}
	if len(points) != 4 {
		return false
	}
	a, b, c, d := points[0], points[1], points[2], points[3]
	levelFirst := same(a.y, b.y) && same(b.x, c.x) && same(c.y, d.y) && same(d.x, a.x)
	uprightFirst := same(a.x, b.x) && same(b.y, c.y) && same(c.x, d.x) && same(d.y, a.y)
	return levelFirst || uprightFirst
}
