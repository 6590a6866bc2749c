package usage

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/rating"
)

func onlyLine(t *testing.T, text string, defaults Defaults) rating.UsageLine {
	t.Helper()
	file, err := Read(strings.NewReader(text), defaults)
	if err != nil || len(file.Lines) != 1 {
		t.Fatalf("%q: got %v, %v", text, file, err)
	}
	return file.Lines[0]
}

func TestCellsComeBeforeDefaults(t *testing.T) {
	const text = "CLLI,O/T,8YY,Route,Miles,MOU,Queries,PIU %,PVU-A,Amount\n" +
		"ELMRIDXA,T,Y,Tandem,,1.2E+04,300,40%,10,($5.00)\nTotal,,,,,12000,,,,\n"
	line := onlyLine(t, text, Defaults{Traffic: rating.Access{Route: rating.Route{Direct: true, Miles: 7}, PVU: "9"}})
	want := rating.Access{
		Route:   rating.Route{Direction: rating.Terminating, TollFree: true, Territory: "ELMRIDXA", Miles: 7},
		Minutes: "12000", Queries: 300, PIU: "40", PVUA: "10",
	}
	if line.Traffic != want || line.Billed != "-5.00" || line.Problem != "" {
		t.Errorf("got %#v", line)
	}
}

func TestZoneNarrowsTheTerritory(t *testing.T) {
	line := onlyLine(t, "minutes,end office,ILEC,zone\n1,ELMRIDXA,Alder,2", Defaults{})
	if got := line.Traffic.Territory; got != "Alder zone 2" {
		t.Errorf("got %q", got)
	}
}

func TestPeriods(t *testing.T) {
	for cell, want := range map[string]string{
		"4/9/2026":                 "2026-04-09 2026-04-09",
		"2028-02":                  "2028-02-01 2028-02-29",
		"April 2026":               "2026-04-01 2026-04-30",
		"3/16/26-4/15/26":          "2026-03-16 2026-04-15",
		"2026-03-16 to 2026-04-15": "2026-03-16 2026-04-15",
	} {
		line := onlyLine(t, "minutes,period\n1,"+cell, Defaults{})
		if got := line.From.String() + " " + line.To.String(); got != want {
			t.Errorf("%s: got %s, want %s", cell, got, want)
		}
	}
}

func TestBadCellsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		"minutes,piu\n1,0.4":                   "could be 0.4% or 40%",
		"minutes,miles\n1,2.5":                 "not a whole number",
		"minutes,direction\n1,both":            "not terminating or originating",
		"minutes,date\n1,31/4/2026":            "not a date",
		"minutes,from,to\n1,5/1/2026,4/1/2026": "ends before it begins",
		"minutes,billed\n,4":                   "not a number",
		"minutes,billed\n1,000,4":              "3 cells",
	} {
		if got := onlyLine(t, text, Defaults{}).Problem; !strings.Contains(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestBillsThatCannotBeAuditedAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"Rate Element,MOU\nLocal Switching,5": "by rate element",
		"minutes,billed\n":                    "no lines",
	} {
		if _, err := Read(strings.NewReader(text), Defaults{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
