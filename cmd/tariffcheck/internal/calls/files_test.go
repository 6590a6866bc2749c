package calls_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/calls"
	"github.com/tariffcheck/tariffcheck/rating"
)

const egretTariff = `Egret Telephone Company

Idaho Tariff No. 1

Original Sheet 4

# SECTION 2 - RATES

## 2.1 Rate Periods

Day: 8:00 a.m. to 5:00 p.m., Monday through Friday.

Evening: 5:00 p.m. to 11:00 p.m., Monday through Friday.

Night: all other times.

## 2.2 Egret Plan

Calls are billed in sixty (60) second increments after an initial period of sixty (60) seconds.

| | Day | Evening | Night |
|---|---|---|---|
| Per minute | $0.40 | $0.25 | $0.05 |

Issued: May 1, 2026   Effective: June 1, 2026
`

func egret(t *testing.T, set rating.Overrides) calls.Job {
	t.Helper()
	filing, err := tariffcheck.Read("egret.md", []byte(egretTariff))
	if err != nil {
		t.Fatal(err)
	}
	return calls.Job{
		File:   "calls.csv",
		Tariff: rating.New(filing.File, filing.Tariff(), rating.Options{Overrides: set}),
	}
}

func rated(t *testing.T, job calls.Job, text string) *rating.Audit {
	t.Helper()
	// A pipe cannot be rewound.
	r, err := job.Rate(io.MultiReader(strings.NewReader(text)))
	if err != nil {
		t.Fatal(err)
	}
	if r.BadRowCount > 0 {
		t.Fatalf("bad rows: %+v", r.BadRows)
	}
	return r
}

const (
	asterisk = `"","101","5550100","out","""Ann"" <101>","SIP/1","SIP/2","Dial","SIP/2,30","2026-06-01 16:59:50",` +
		`"2026-06-01 17:00:05","2026-06-01 17:01:00",70,55,"ANSWERED","DOCUMENTATION"` + "\n" +
		`"","101","5550100","out","","SIP/1","","Dial","","2026-06-01 18:00:00",,` +
		`"2026-06-01 18:00:09",9,0,"BUSY","DOCUMENTATION","17.4",""` + "\n"
	freeSWITCH = `"Ann","101","5550100","default","2026-06-01 16:59:50","2026-06-01 17:00:05","2026-06-01 17:01:00",` +
		`"70","55","NORMAL_CLEARING","a1","b2","","PCMU","PCMU"` + "\n"
)

func TestFiles(t *testing.T) {
	for _, c := range []struct {
		name, text, columns, zone string
		utc                       bool
		total, doubts             string
	}{
		{name: "Asterisk", text: asterisk, total: "0.25", doubts: "utc"},
		{name: "Asterisk in UTC", text: asterisk, zone: "America/Boise", utc: true, total: "0.40"},
		{name: "Asterisk by duration", text: asterisk, columns: "seconds=13", total: "0.50", doubts: "utc"},
		{name: "FreeSWITCH", text: freeSWITCH, total: "0.25", doubts: "utc"},
		{name: "in order", text: "x;2026-06-01 09:00;2\n", columns: ",start,minutes", total: "0.80"},
		{name: "by number", text: "June\nwhen,long\n2026-06-01 19:00,2\n", columns: "start=1,minutes=2", total: "0.50"},
		{
			name: "by heading", text: "Time,Amount\n2,2026-06-01 19:00\n",
			columns: "minutes=time,start=amount", total: "0.50",
		},
		{name: "no unit", text: "start,length\n2026-06-01 09:00,3.5\n", total: "0.40", doubts: "columns"},
		{name: "clock", text: "start,length\n2026-06-01 09:00,0:03:30\n", total: "1.60"},
		{name: "exponent", text: "start,seconds\n2026-06-01 09:00,1.2E+02\n", total: "0.80"},
		{name: "talk", text: "start,duration,talk seconds\n2026-06-01 09:00,70,55\n", total: "0.40"},
		{
			name:  "ringing",
			text:  "date,answer,end,seconds\n2026-06-01,09:00:10,09:01:05,65\n2026-06-01,,09:05:00,20\n",
			total: "0.40", doubts: "columns",
		},
		{name: "status", text: "seconds,status\n9,Completed\n9,no-answer\n,486\n", total: "0.40", doubts: "start"},
		{name: "odd status", text: "seconds,status\n9,Parked\n", total: "0.40", doubts: "start columns"},
		{name: "cause", text: "seconds,cause\n9,NORMAL_CLEARING\n9,USER_BUSY\n9,19\n", total: "0.40", doubts: "start"},
		{name: "UTC", text: "start,seconds\n2026-06-01T20:00:00Z,9\n", total: "0.25", doubts: "zone"},
		{name: "summer", text: "start,seconds\n2026-06-01T14:30:00Z,9\n", zone: "America/Boise", total: "0.40"},
		{name: "winter", text: "start,seconds\n2026-12-01T14:30:00Z,9\n", zone: "America/Boise", total: "0.05"},
		{name: "eastern", text: "start,seconds\n2026-06-01 18:30 EDT,9\n", zone: "America/Boise", total: "0.40"},
		{name: "UTC heading", text: "Start (UTC),seconds\n2026-06-01 20:00,9\n", zone: "America/Boise", total: "0.40"},
		{name: "total", text: "who,start,seconds\nTotal,2026-06-01 09:00,9\nTotal,,9\n", total: "0.40"},
		{name: "bare sum", text: "start,seconds\n2026-06-01 09:00,9\n2026-06-01 10:00,8\n,17\n", total: "0.80"},
	} {
		t.Run(c.name, func(t *testing.T) {
			job := egret(t, rating.Overrides{Round: "up", Monthly: "0"})
			job.UTC = c.utc
			if err := job.Columns.UnmarshalText([]byte(c.columns)); err != nil {
				t.Fatal(err)
			}
			if c.zone != "" && job.Zone.UnmarshalText([]byte(c.zone)) != nil {
				t.Fatal("unknown zone")
			}
			r := rated(t, job, c.text)
			var flags []string
			for _, a := range r.Assumptions {
				flags = append(flags, strings.Fields(a.Setting)...)
			}
			if string(r.Total) != c.total || strings.Join(flags, " ") != c.doubts {
				t.Errorf("total %s, assuming %+v", r.Total, r.Assumptions)
			}
		})
	}
}

func TestIncludedMinutesGoToTheEarliestCallWhereverItStands(t *testing.T) {
	included := 1
	job := egret(t, rating.Overrides{Included: &included})
	r := rated(t, job, "start,seconds,billed\n2026-06-02 09:00,60,0.40\n2026-06-01 02:00,60,0\n")
	if r.Total != "0.40" || len(r.Mismatches) > 0 {
		t.Errorf("total %s, mismatches %+v", r.Total, r.Mismatches)
	}
}

func TestARowsKindChoosesWithinThePlan(t *testing.T) {
	job := job(t)
	job.Plan = "Summit"
	byKind := rated(t, job, "acct,seconds,jurisdiction\n007,600,InterLATA\n008,600,IntraLATA\n")
	byPlan := rated(t, job, "acct,seconds,plan\n007,600,Summit InterLATA\n008,600,Summit IntraLATA\n")
	accounts := byKind.Accounts
	if fmt.Sprint(accounts) != fmt.Sprint(byPlan.Accounts) || accounts[0].Total == accounts[1].Total {
		t.Errorf("by kind %v, by plan %v", accounts, byPlan.Accounts)
	}
}

func TestWrongColumnsAreRefused(t *testing.T) {
	for columns, want := range map[string]string{
		"secs=2":     "the uses are seconds, minutes",
		"start=0":    "numbered from 1",
		"start=9":    "column 9, and the file has 2",
		"start=when": "the headings are: date, seconds",
		"seconds=":   "no column for the length",
	} {
		job := egret(t, rating.Overrides{})
		err := job.Columns.UnmarshalText([]byte(columns))
		if err == nil {
			_, err = job.Rate(strings.NewReader("date,seconds\n2026-06-01,5\n"))
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", columns, err)
		}
	}
}
