// Package mileage measures the distance between wire centers, and places it in a band.
package mileage

import (
	"math"

	"github.com/tariffcheck/tariffcheck/model"
)

// Airline returns the miles between two points, from the differences of their V and of their H coordinates.
// It rounds up after the division by ten, and again after the square root.
func Airline(vertical, horizontal int) int {
	v, h := int64(vertical), int64(horizontal)
	squared := (v*v + h*h + 9) / 10
	miles := int64(math.Sqrt(float64(squared)))
	for miles*miles < squared {
		miles++
	}
	return int(miles)
}

// InBand reports whether a band holds a distance. A nil band holds any, and one that starts "over 0" holds zero.
func InBand(band *model.Band, miles int) bool {
	if band == nil {
		return true
	}
	holdsStart := !band.Over || miles == 0
	reachesStart := miles > band.From || miles == band.From && holdsStart
	return reachesStart && (band.To == 0 || miles <= band.To)
}
