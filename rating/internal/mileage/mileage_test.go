package mileage

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestAirlineRoundsUpTwice(t *testing.T) {
	for _, c := range []struct{ v, h, want int }{{0, 0, 0}, {1, 0, 1}, {30, 10, 10}, {-30, 10, 10}, {30, 11, 11}} {
		if got := Airline(c.v, c.h); got != c.want {
			t.Errorf("Airline(%d, %d) = %d, want %d", c.v, c.h, got, c.want)
		}
	}
}

func TestInBand(t *testing.T) {
	for _, c := range []struct {
		band  *model.Band
		miles int
		want  bool
	}{
		{nil, 7, true},
		{&model.Band{From: 8, To: 20}, 7, false},
		{&model.Band{From: 8, To: 20}, 8, true},
		{&model.Band{From: 8, To: 20}, 20, true},
		{&model.Band{From: 8, To: 20}, 21, false},
		{&model.Band{From: 8, Over: true}, 8, false},
		{&model.Band{From: 8, Over: true}, 900, true},
		{&model.Band{To: 8, Over: true}, 0, true},
	} {
		if got := InBand(c.band, c.miles); got != c.want {
			t.Errorf("InBand(%+v, %d) = %t", c.band, c.miles, got)
		}
	}
}
