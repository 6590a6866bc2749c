package reports

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/corpus"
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

type sheetView struct {
	Title  string
	Charts []chart
	Keys   []string
	Table  titledRows
	Breaks []corpus.Break
}

// HistoryHTML draws each price as a step chart, above the table of its sheet's revisions.
func HistoryHTML(w io.Writer, history *corpus.History) error {
	var views []sheetView
	for i := range history.Sheets {
		h := &history.Sheets[i]
		view := sheetView{Title: sheetTitle(h), Breaks: h.Breaks, Table: titledRows{"Revisions", revisionRows(h, h.Rates)}}
		for n, series := range h.Rates {
			view.Keys = append(view.Keys, letterOf(n)+": "+series.Name)
			if c, drawn := chartOf(series); drawn {
				c.Title = view.Keys[n]
				view.Charts = append(view.Charts, c)
			}
		}
		views = append(views, view)
	}
	return writeHTML(w, "history.html", views)
}

// chartOf draws a price that has been on more than one revision.
func chartOf(series corpus.Series) (c chart, drawn bool) {
	steps := slices.DeleteFunc(slices.Clone(series.Steps), func(s corpus.Step) bool { return s.Amount == "" || s.From.IsZero() && s.Filed.IsZero() })
	when := func(s corpus.Step) time.Time {
		if s.From.IsZero() {
			return s.Filed.Time()
		}
		return s.From.Time()
	}
	if len(steps) < 2 {
		return c, false
	}
	slices.SortStableFunc(steps, func(a, b corpus.Step) int { return when(a).Compare(when(b)) })
	first, last := time.Date(when(steps[0]).Year(), 1, 1, 0, 0, 0, 0, time.UTC), when(steps[len(steps)-1]).AddDate(0, 6, 0)
	low, high := 0.0, 0.0
	for _, s := range steps {
		low, high = min(low, s.Rate.Value().InexactFloat64()), max(high, s.Rate.Value().InexactFloat64())
		if last.Before(s.Until.Time()) {
			last = s.Until.Time()
		}
	}
	tick := roundStep(max(high-low, 1e-9) / 6)
	low, high = math.Floor(low/tick)*tick, math.Max(math.Ceil(high/tick), 1)*tick
	x := func(t time.Time) float64 {
		return math.Round(chartLeft + (chartRight-chartLeft)*float64(t.Unix()-first.Unix())/float64(last.Unix()-first.Unix()))
	}
	y := func(v float64) float64 { return math.Round(chartBottom - (chartBottom-chartTop)*(v-low)/(high-low)) }
	for level := low; level < high+tick/2; level += tick {
		c.Levels = append(c.Levels, chartMark{Y: y(level), Label: fmt.Sprintf("%.*f", max(0, int(-math.Floor(math.Log10(tick)))), level)})
	}
	for year := first; year.Before(last); year = year.AddDate(1+(last.Year()-first.Year())/18, 0, 0) {
		c.Years = append(c.Years, chartMark{X: x(year), Label: year.Format("2006")})
	}
	var path strings.Builder
	var previous *corpus.Step
	for i, s := range steps {
		point := chartMark{X: x(when(s)), Y: y(s.Rate.Value().InexactFloat64()), Title: fmt.Sprintf("%s: %s, %s", s.Label, s.Rate.Price(), joinKnown(" ", labelled("from", s.From.String()), s.Note))}
		if s.From.IsZero() {
			c.Never = append(c.Never, point)
			continue
		}
		end := last
		if !s.Until.IsZero() {
			end = s.Until.Time()
		}
		fmt.Fprintf(&path, "%s%g %gH%g", map[bool]string{true: "L", false: "M"}[previous != nil && previous.Until == s.From], point.X, point.Y, x(end))
		if previous == nil || !previous.Rate.Value().Equal(s.Rate.Value()) {
			point.Label = s.Rate.Price()
		}
		c.Points, previous = append(c.Points, point), &steps[i]
	}
	dropCrowdedLabels(c.Points)
	c.Path = path.String()
	return c, len(c.Points) > 0
}

// dropCrowdedLabels keeps the later of two labels that would overprint. The table has every price.
func dropCrowdedLabels(points []chartMark) {
	for i, p := range points {
		if slices.ContainsFunc(points[i+1:], func(q chartMark) bool {
			return q.Label != "" && q.X-p.X < 6*float64(len(p.Label)) && math.Abs(q.Y-p.Y) < 11
		}) {
			points[i].Label = ""
		}
	}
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
