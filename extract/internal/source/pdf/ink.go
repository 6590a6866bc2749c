package pdf

import lib "github.com/ledongthuc/pdf"

// colour is as much of a colour as tells whether one mark shows against another. Its zero value is unknown.
type colour struct {
	red, green, blue uint8
	known            bool
}

var (
	black = colour{known: true}
	white = colour{255, 255, 255, true}
)

// colourOf reads grey, RGB or CMYK, by how many components there are.
func colourOf(c []float64) colour {
	level := func(v float64) uint8 { return uint8(255 * min(max(v, 0), 1)) }
	switch len(c) {
	case 1:
		grey := level(c[0])
		return colour{grey, grey, grey, true}
	case 3:
		return colour{level(c[0]), level(c[1]), level(c[2]), true}
	case 4:
		return colour{level(1 - c[0] - c[3]), level(1 - c[1] - c[3]), level(1 - c[2] - c[3]), true}
	}
	return colour{}
}

// matches reports whether the eye could not tell two colours apart.
func (c colour) matches(other colour) bool {
	const slack = 6
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) <= slack }
	known := c.known && other.known
	return known && near(c.red, other.red) && near(c.green, other.green) && near(c.blue, other.blue)
}

// colourSpace says how to read the operands of a colour.
type colourSpace uint8

const (
	plainSpace   colourSpace = iota // grey, RGB or CMYK
	tintSpace                       // amounts of named inks
	patternSpace                    // a pattern, which may have gaps
	otherSpace
)

func colourSpaceOf(v lib.Value) colourSpace {
	switch firstName(v) {
	case "DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased":
		return plainSpace
	case "Separation", "DeviceN":
		return tintSpace
	case "Pattern":
		return patternSpace
	}
	return otherSpace
}

// ink is what fills or strokes.
type ink struct {
	colour colour
	space  colourSpace
	alpha  float32
}

// set applies a colour operator.
func (i *ink) set(op []byte, operands []token, res *resources) {
	if len(operands) == 0 {
		return
	}
	switch string(op) {
	case "cs", "CS":
		i.space, i.colour = res.colourSpace(operands[0].text), colour{}
		return
	case "g", "G", "rg", "RG", "k", "K":
		i.space = plainSpace
	}
	components := make([]float64, 0, 4)
	blank := true
	for j := range operands {
		components = append(components, operands[j].number)
		blank = blank && operands[j].number == 0
	}
	switch {
	case i.space == plainSpace:
		i.colour = colourOf(components)
	case i.space == tintSpace && blank:
		i.colour = white
	default:
		i.colour = colour{}
	}
}
