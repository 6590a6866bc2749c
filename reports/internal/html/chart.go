package html

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

// The chart's plotting area, in the units of its view box.
const chartLeft, chartRight, chartTop, chartBottom = 64.0, 850.0, 34.0, 250.0

type chartMark struct {
	X, Y         float64
	Label, Title string
}

// chart is one price over time. Only its geometry uses floating point.
type chart struct {
	Title, Path          string
	Points, Never, Years []chartMark
	Levels               []chartMark
}

// chartOf draws a price that has been on more than one revision.
func chartOf(series corpus.Series) (c chart, drawn bool) {
	steps := datedSteps(series)
	if len(steps) < 2 {
		return c, false
	}
	days, prices := timeAxisOf(steps), priceAxisOf(steps)
	c.Years, c.Levels = days.marks(), prices.marks()

	var path strings.Builder
	var previous *corpus.Step
	for i, s := range steps {
		point := chartMark{X: days.x(dayOf(s)), Y: prices.y(heightOf(s)), Title: stepTitle(s)}
		if s.From.IsZero() {
			c.Never = append(c.Never, point)
			continue
		}
		end := days.last
		if !s.Until.IsZero() {
			end = s.Until.Time()
		}
		pen := "M" // move, across a gap in which no revision was in force
		if previous != nil && previous.Until == s.From {
			pen = "L"
		}
		fmt.Fprintf(&path, "%s%g %gH%g", pen, point.X, point.Y, days.x(end))
		if previous == nil || !previous.Rate.Value().Equal(s.Rate.Value()) {
			point.Label = s.Rate.Price()
		}
		c.Points = append(c.Points, point)
		previous = &steps[i]
	}
	dropCrowdedLabels(c.Points)
	c.Path = path.String()
	return c, len(c.Points) > 0
}

// datedSteps returns the steps that have an amount and a day, in order.
func datedSteps(series corpus.Series) []corpus.Step {
	steps := slices.DeleteFunc(slices.Clone(series.Steps), func(s corpus.Step) bool {
		undated := s.From.IsZero() && s.Filed.IsZero()
		return s.Amount == "" || undated
	})
	slices.SortStableFunc(steps, func(a, b corpus.Step) int { return dayOf(a).Compare(dayOf(b)) })
	return steps
}

// dayOf is when a step took effect, or when it was filed if it never did.
func dayOf(s corpus.Step) time.Time {
	if s.From.IsZero() {
		return s.Filed.Time()
	}
	return s.From.Time()
}

func heightOf(s corpus.Step) float64 { return s.Rate.Value().InexactFloat64() }

func stepTitle(s corpus.Step) string {
	when := phrase.JoinKnown(" ", phrase.Labelled("from", s.From.String()), s.Note)
	return fmt.Sprintf("%s: %s, %s", s.Label, s.Rate.Price(), when)
}

// timeAxis runs from the start of the first step's year to beyond the last step.
type timeAxis struct{ first, last time.Time }

func timeAxisOf(steps []corpus.Step) timeAxis {
	const monthsAfterLast = 6
	a := timeAxis{
		first: time.Date(dayOf(steps[0]).Year(), time.January, 1, 0, 0, 0, 0, time.UTC),
		last:  dayOf(steps[len(steps)-1]).AddDate(0, monthsAfterLast, 0),
	}
	for _, s := range steps {
		if a.last.Before(s.Until.Time()) {
			a.last = s.Until.Time()
		}
	}
	return a
}

func (a timeAxis) x(t time.Time) float64 {
	elapsed, whole := float64(t.Unix()-a.first.Unix()), float64(a.last.Unix()-a.first.Unix())
	return math.Round(chartLeft + (chartRight-chartLeft)*elapsed/whole)
}

func (a timeAxis) marks() (years []chartMark) {
	const mostYears = 18 // as many labels as fit side by side
	stride := 1 + (a.last.Year()-a.first.Year())/mostYears
	for year := a.first; year.Before(a.last); year = year.AddDate(stride, 0, 0) {
		years = append(years, chartMark{X: a.x(year), Label: year.Format("2006")})
	}
	return years
}

// priceAxis takes in zero and every price, and ends on whole ticks.
type priceAxis struct{ low, high, tick float64 }

func priceAxisOf(steps []corpus.Step) priceAxis {
	const mostTicks, leastRange = 6, 1e-9
	low, high := 0.0, 0.0
	for _, s := range steps {
		low, high = min(low, heightOf(s)), max(high, heightOf(s))
	}
	tick := roundStep(max(high-low, leastRange) / mostTicks)
	return priceAxis{low: math.Floor(low/tick) * tick, high: max(math.Ceil(high/tick), 1) * tick, tick: tick}
}

func (a priceAxis) y(price float64) float64 {
	return math.Round(chartBottom - (chartBottom-chartTop)*(price-a.low)/(a.high-a.low))
}

func (a priceAxis) marks() (levels []chartMark) {
	places := max(0, int(-math.Floor(math.Log10(a.tick))))
	for level := a.low; level < a.high+a.tick/2; level += a.tick {
		levels = append(levels, chartMark{Y: a.y(level), Label: fmt.Sprintf("%.*f", places, level)})
	}
	return levels
}

// dropCrowdedLabels keeps the later of two labels that would overprint. The table has every price.
func dropCrowdedLabels(points []chartMark) {
	for i, p := range points {
		if slices.ContainsFunc(points[i+1:], p.runsInto) {
			points[i].Label = ""
		}
	}
}

// runsInto reports whether a point's label would print over that of a later one.
func (m chartMark) runsInto(later chartMark) bool {
	const characterWidth, lineHeight = 6, 11
	reaches := later.X-m.X < characterWidth*float64(len(m.Label))
	return later.Label != "" && reaches && math.Abs(later.Y-m.Y) < lineHeight
}

// roundStep returns the least of 1, 2 and 5 times a power of ten that is at least rough.
func roundStep(rough float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, n := range [...]float64{1, 2, 5} {
		if n*power >= rough {
			return n * power
		}
	}
	return 10 * power
}
