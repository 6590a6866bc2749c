package rating

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Point is a wire center's V and H coordinates.
type Point struct{ V, H int }

// UnmarshalText reads "V,H".
func (p *Point) UnmarshalText(text []byte) error {
	v, h, _ := strings.Cut(string(text), ",")
	vertical, vErr := strconv.ParseUint(strings.TrimSpace(v), 10, 16)
	horizontal, hErr := strconv.ParseUint(strings.TrimSpace(h), 10, 16)
	if vErr != nil || hErr != nil {
		return fmt.Errorf("%q is not V and H coordinates, such as 5004,1406", text)
	}
	p.V, p.H = int(vertical), int(horizontal)
	return nil
}

// airlineMiles rounds up after the division by ten, and again after the square root.
func airlineMiles(a, b Point) int {
	v, h := int64(a.V-b.V), int64(a.H-b.H)
	squared := (v*v + h*h + 9) / 10
	miles := int64(math.Sqrt(float64(squared)))
	for miles*miles < squared {
		miles++
	}
	return int(miles)
}
