package notice_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestDeadlinesCountBothWays(t *testing.T) {
	pipeline := rules.Options{Jurisdiction: model.Federal, Service: model.ServicePipeline}
	shortTerm := rules.Options{
		Jurisdiction: "TN", Service: model.ServiceLocal, CarrierClass: model.Incumbent,
		Facts: map[rules.Fact]bool{"short-term": true, "elected-deregulation": false},
	}
	alaskan := rules.Options{
		Jurisdiction: "AK", Service: model.ServiceLocal, Facts: map[rules.Fact]bool{"inmate-service": false},
	}
	tests := []struct {
		name             string
		options          rules.Options
		filed, effective string
		want             string
	}{
		{"clear days on", pipeline, "2027-03-01", "", "earliest effective date is 2027-04-01"},
		{"clear days back", pipeline, "", "2027-04-01", "latest filing date is 2027-03-01"},
		{"the longest notice", pipeline, "", "2027-04-01", "earliest is 2027-01-30"},
		{"over a weekend", shortTerm, "2027-03-05", "", "earliest effective date is 2027-03-08"},
		{"back over a weekend", shortTerm, "", "2027-03-08", "latest filing date is 2027-03-05"},
		{"approval", rules.Options{Jurisdiction: "MT", Service: model.ServiceGas}, "2027-03-01", "", "approv"},
		{"exempt", alaskan, "2027-03-01", "", "42.05.711"},
	}
	day := func(text string) (d model.Date) {
		if text != "" {
			if err := d.UnmarshalText([]byte(text)); err != nil {
				t.Fatal(err)
			}
		}
		return d
	}
	for _, test := range tests {
		deadlines, err := rules.Deadlines(test.options, day(test.filed), day(test.effective))
		if err != nil {
			t.Fatal(err)
		}
		increase := slices.IndexFunc(deadlines, func(d rules.Deadline) bool { return d.Change == "increase" })
		if working := strings.Join(deadlines[increase].Working, " "); !strings.Contains(working, test.want) {
			t.Errorf("%s: got %q, want %q in it", test.name, working, test.want)
		}
	}
}
