package tariffcheck_test

import (
	"bytes"
	"io"
	"testing"
	"time"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// FuzzText takes two texts through every stage, since a misreading often shows only in a later one.
func FuzzText(f *testing.F) {
	for _, rule := range rules.All() {
		f.Add([]byte(rule.Example.Good), []byte(rule.Example.Bad))
	}
	_, old := corpus.PreviousSample()
	_, revised := corpus.Sample()
	for i, page := range bytes.Split(revised, []byte("\n---\n")) {
		f.Add(bytes.Split(old, []byte("\n---\n"))[i], page)
	}
	f.Add([]byte("Leaf: 7\nRevision: 2\nSuspended to 09/01/2021 by order\n\f"), []byte("Original Page 1\n3.1 Rate Periods\nDay: 8 am to 5 pm Monday-Friday\n"+
		"3.2 Outage Credit\n1 hour to 3 hours\t1/10 Day\nMiles\tInitial 18 seconds\tEach additional minute\n0-10\t$.1\tICB<sup>1</sup>\nExample: $2 x (3 + 4%) = $6"))
	f.Fuzz(func(t *testing.T, a, b []byte) {
		var filings []*model.Filing
		for i, data := range [...][]byte{a, b} {
			if bytes.Contains(data, []byte("%PDF")) || bytes.HasPrefix(data, []byte("{")) {
				t.Skip("these go to other readers")
			}
			if filing, err := tariffcheck.Read(string(rune('a'+i)), data); err == nil {
				filings = append(filings, filing)
			}
		}
		if len(filings) > 0 {
			useInEveryWay(t, filings[0], filings[len(filings)-1])
		}
	})
}

func useInEveryWay(t *testing.T, old, revised *model.Filing) {
	if r := tariffcheck.Diff(revised, revised, diff.Options{}); len(r.Changes) > 0 {
		t.Errorf("a filing differs from itself: %+v", r.Changes)
	}
	changes, result := tariffcheck.Diff(old, revised, diff.Options{}), tariffcheck.Check(revised, rules.Options{Previous: old})
	for _, change := range changes.Changes {
		for _, at := range [...]model.Position{change.At, change.OldAt, change.Through} {
			if x := at.Excerpt; x.Start > x.End || x.End > len(x.Text) {
				t.Errorf("a change points outside its passage: %+v", x)
			}
		}
	}
	tariff := rating.New("t", revised.Tariff(), rating.Options{Overrides: rating.Overrides{Monthly: "1"}})
	for _, plan := range tariff.Plans() {
		_, _ = plan.Price(rating.Call{Seconds: 61, Miles: new(5), Start: rating.Moment{Time: time.Date(2026, 4, 1, 16, 59, 30, 0, time.UTC)}})
		_, _ = plan.Basket()
	}
	_, _ = tariff.Quote(rating.Request{Late: "100"})
	_, _ = tariff.Quote(rating.Request{Outage: new(rating.Seconds(90000))})
	books := corpus.Books([]*model.Filing{old, revised})
	day, _ := model.NewDate(2026, 6, 1)
	books[0].Assemble("t", day)
	for _, err := range []error{
		reports.CheckText(io.Discard, result, reports.Style{}), reports.CheckHTML(io.Discard, result, []reports.Review{{Filing: revised}}),
		reports.DiffText(io.Discard, changes, reports.Style{}), reports.DiffHTML(io.Discard, changes), reports.FilingText(io.Discard, revised),
		reports.CatalogText(io.Discard, tariff.Catalog(0), reports.Style{}), reports.HistoryHTML(io.Discard, corpus.Follow(books, "", "")),
	} {
		if err != nil {
			t.Error(err)
		}
	}
}
