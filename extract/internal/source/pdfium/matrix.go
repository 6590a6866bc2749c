package pdfium

import (
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/tariffcheck/tariffcheck/model"
)

// matrix is a PDF transformation [a b c d e f].
type matrix [6]float64

func matrixOf(m structs.FPDF_FS_MATRIX) matrix {
	return matrix{float64(m.A), float64(m.B), float64(m.C), float64(m.D), float64(m.E), float64(m.F)}
}

func (m matrix) apply(x, y float32) (float32, float32) {
	moved := matrix{4: float64(x), 5: float64(y)}.times(m)
	return float32(moved[4]), float32(moved[5])
}

// times returns the transformation that applies m and then n.
func (m matrix) times(n matrix) (product matrix) {
	for row := 0; row < len(m); row += 2 {
		product[row] = m[row]*n[0] + m[row+1]*n[2]
		product[row+1] = m[row]*n[1] + m[row+1]*n[3]
	}
	product[4] += n[4]
	product[5] += n[5]
	return product
}

func (m matrix) determinant() float64 { return m[0]*m[3] - m[1]*m[2] }

// box returns the box between two points, once they are transformed.
func (m matrix) box(x0, y0, x1, y1 float32) model.Box {
	x0, y0 = m.apply(x0, y0)
	x1, y1 = m.apply(x1, y1)
	return model.Box{Left: min(x0, x1), Top: min(y0, y1), Right: max(x0, x1), Bottom: max(y0, y1)}
}

// inverse returns the transformation that undoes m.
func (m matrix) inverse() matrix {
	d := m.determinant()
	linear := matrix{m[3] / d, -m[1] / d, -m[2] / d, m[0] / d, 0, 0}
	return matrix{1, 0, 0, 1, -m[4], -m[5]}.times(linear)
}
