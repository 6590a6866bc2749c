package pdfium

import (
	"math"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/tariffcheck/tariffcheck/model"
)

// Sizes in points.
const (
	// thickestRule is where a line ends and a shaded area begins.
	thickestRule = 3
	// straightness is how far the ends of a level or upright line may differ.
	straightness = 0.5
)

type point struct{ x, y float32 }

// figure is one connected part of a path, on the page as displayed.
type figure struct {
	points []point
	curved bool
}

func boxOf(points ...point) model.Box {
	box := model.Box{Left: points[0].x, Top: points[0].y, Right: points[0].x, Bottom: points[0].y}
	for _, p := range points {
		box.Left, box.Right = min(box.Left, p.x), max(box.Right, p.x)
		box.Top, box.Bottom = min(box.Top, p.y), max(box.Bottom, p.y)
	}
	return box
}

func thickness(box model.Box) float32 { return min(box.Right-box.Left, box.Bottom-box.Top) }

// straightSides returns the sides that are level or upright.
func (f figure) straightSides() (sides []model.Box) {
	for i := 1; i < len(f.points) && !f.curved; i++ {
		if side := boxOf(f.points[i-1], f.points[i]); thickness(side) <= straightness {
			sides = append(sides, side)
		}
	}
	return sides
}

func (f figure) isRectangle() bool {
	const corners = 4 // and the first again, if it is closed
	n := len(f.points)
	return (n == corners || n == corners+1) && len(f.straightSides()) == n-1
}

func (r *reader) readPath(path references.FPDF_PAGEOBJECT, m matrix) {
	mode, err := r.api.FPDFPath_GetDrawMode(&requests.FPDFPath_GetDrawMode{PageObject: path})
	if err != nil {
		return
	}
	figures := r.figures(path, m)
	if mode.FillMode != enums.FPDF_FILLMODE_NONE {
		r.addFills(path, figures)
	}
	if mode.Stroke {
		r.addStrokes(path, figures, m)
	}
}

func (r *reader) figures(path references.FPDF_PAGEOBJECT, m matrix) (all []figure) {
	count, err := r.api.FPDFPath_CountSegments(&requests.FPDFPath_CountSegments{PageObject: path})
	if err != nil {
		return nil
	}
	for i := range count.Count {
		found, err := r.api.FPDFPath_GetPathSegment(&requests.FPDFPath_GetPathSegment{PageObject: path, Index: i})
		if err != nil {
			return all
		}
		segment := found.PathSegment
		kind, kindErr := r.api.FPDFPathSegment_GetType(&requests.FPDFPathSegment_GetType{PathSegment: segment})
		end, endErr := r.api.FPDFPathSegment_GetPoint(&requests.FPDFPathSegment_GetPoint{PathSegment: segment})
		if kindErr != nil || endErr != nil {
			return all
		}
		if kind.Type == enums.FPDF_SEGMENT_MOVETO || len(all) == 0 {
			all = append(all, figure{})
		}
		f := &all[len(all)-1]
		x, y := m.apply(end.X, end.Y)
		f.points = append(f.points, point{x, y})
		f.curved = f.curved || kind.Type == enums.FPDF_SEGMENT_BEZIERTO
	}
	return all
}

func (r *reader) addFills(path references.FPDF_PAGEOBJECT, figures []figure) {
	fill, known := r.fillOf(path)
	if known && fill.A == 0 {
		return
	}
	for _, f := range figures {
		box := boxOf(f.points...)
		switch {
		case !f.isRectangle():
			r.curves += len(f.points)
		case isWhite(fill):
			if r.isSolid(path, len(figures)) {
				r.patches = append(r.patches, patch{box, r.objects})
			}
		case thickness(box) < thickestRule:
			r.addRule(box)
		default:
			r.text.Shades = append(r.text.Shades, box)
		}
	}
}

// isSolid reports whether a fill hides all that is in its figures. One figure may cut a hole in another.
func (r *reader) isSolid(path references.FPDF_PAGEOBJECT, figures int) bool {
	blend, err := r.api.FPDFPageObj_HasTransparency(&requests.FPDFPageObj_HasTransparency{PageObject: path})
	return err == nil && !blend.HasTransparency && figures == 1
}

func (r *reader) addStrokes(path references.FPDF_PAGEOBJECT, figures []figure, m matrix) {
	pen, penErr := r.api.FPDFPageObj_GetStrokeWidth(&requests.FPDFPageObj_GetStrokeWidth{PageObject: path})
	ink, inkErr := r.api.FPDFPageObj_GetStrokeColor(&requests.FPDFPageObj_GetStrokeColor{PageObject: path})
	if penErr != nil || inkErr != nil || isWhite(ink.StrokeColor) || ink.StrokeColor.A == 0 {
		return
	}
	width := pen.StrokeWidth * float32(math.Sqrt(math.Abs(m.determinant())))
	if width > thickestRule {
		return
	}
	for _, f := range figures {
		for _, side := range f.straightSides() {
			if side.Right-side.Left > side.Bottom-side.Top {
				side.Top, side.Bottom = side.Top-width/2, side.Bottom+width/2
			} else {
				side.Left, side.Right = side.Left-width/2, side.Right+width/2
			}
			r.addRule(side)
		}
	}
}

func (r *reader) addRule(box model.Box) {
	if r.proof.shows(box) {
		r.text.Strokes = append(r.text.Strokes, box)
	}
}
