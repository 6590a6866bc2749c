package pdf

import (
	"math"

	"github.com/tariffcheck/tariffcheck/model"
)

// point is a place on the page as displayed, measured from its top left.
type point struct{ x, y float32 }

// area is an upright rectangle on the page as displayed.
type area model.Box

// nowhere holds no point, and grows into the first one that it is given.
var nowhere = area{Left: math.MaxFloat32, Top: math.MaxFloat32, Right: -math.MaxFloat32, Bottom: -math.MaxFloat32}

// around bounds some points. It compares them by hand, since min and max spend most of their time on NaN.
func around(points ...point) area {
	a := nowhere
	for _, p := range points {
		if p.x < a.Left {
			a.Left = p.x
		}
		if p.x > a.Right {
			a.Right = p.x
		}
		if p.y < a.Top {
			a.Top = p.y
		}
		if p.y > a.Bottom {
			a.Bottom = p.y
		}
	}
	return a
}

func (a area) width() float32  { return a.Right - a.Left }
func (a area) height() float32 { return a.Bottom - a.Top }

// empty is also true of an area that a wild matrix has made NaN.
func (a area) empty() bool { return !(a.Left <= a.Right && a.Top <= a.Bottom) }

func (a area) union(b area) area {
	return area{
		Left: min(a.Left, b.Left), Top: min(a.Top, b.Top),
		Right: max(a.Right, b.Right), Bottom: max(a.Bottom, b.Bottom),
	}
}

func (a area) intersect(b area) area {
	return area{
		Left: max(a.Left, b.Left), Top: max(a.Top, b.Top),
		Right: min(a.Right, b.Right), Bottom: min(a.Bottom, b.Bottom),
	}
}

func (a area) grown(dx, dy float32) area {
	return area{Left: a.Left - dx, Top: a.Top - dy, Right: a.Right + dx, Bottom: a.Bottom + dy}
}

func (a area) overlaps(b area) bool {
	return a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom
}

func (a area) contains(b area) bool {
	return a.Left <= b.Left && b.Right <= a.Right && a.Top <= b.Top && b.Bottom <= a.Bottom
}

func (a area) holds(p point) bool {
	return a.Left <= p.x && p.x <= a.Right && a.Top <= p.y && p.y <= a.Bottom
}

func (a area) centre() point { return point{(a.Left + a.Right) / 2, (a.Top + a.Bottom) / 2} }

// thickestLine is the most, in points, that a rule, an underline or a strike measures across.
const thickestLine = 3

func (a area) thin() bool { return a.width() <= thickestLine || a.height() <= thickestLine }

// isLine tells a line from the dot that fills the corner between two.
func (a area) isLine() bool {
	return a.thin() && max(a.width(), a.height()) > 1.5*min(a.width(), a.height())
}
