package calls_test

import (
	"bytes"
	"fmt"
	"io"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/calls"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/rating"
)

func job(t testing.TB) calls.Job {
	t.Helper()
	filing, err := tariffcheck.Read(corpus.Sample())
	if err != nil {
		t.Fatal(err)
	}
	return calls.Job{
		File:   "calls.csv",
		Plan:   "Summit InterLATA",
		Tariff: rating.New(filing.File, filing.Tariff(), rating.Options{}),
	}
}

func TestEveryWayOfWritingTwoCalls(t *testing.T) {
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).
		NewEncoder().
		String("Start\tSeconds\r\n2026-04-01 09:00\t61\r\n2026-04-02 09:00\t3725\r\n")
	if err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"plain": "start,seconds\n2026-04-01 09:00:00,61\n2026-04-02T09:00:00-07:00,3725\n",
		"spreadsheet": "\ufeffApril calls\r\n\r\nDATE,TIME,DURATION\r\n" +
			"4/1/2026,9:00 am,0:01:01\r\n,,\r\n4/2/26,1:00:00 PM,1:02:05\r\n",
		"semicolons": "Date;Duration (min);Amount\n01.04.2026;1,0167;0,09\n02.04.2026;62,0833;4,66\n",
		"switch": "\"calldate\"|\"duration\"|\"billsec\"\n" +
			"\"20260401090000\"|70|60.2\n\"02-Apr-26\"|3790|\"3,725\"\n",
		"plan each row": "plan,length,date\n4.2 interlata,61,\"Apr 1, 2026\"\n,62:05,2026/04/02",
		"utf-16":        utf16,
	} {
		r, err := job(t).Rate(strings.NewReader(text))
		if err != nil {
			t.Fatal(name, err)
		}
		if r.Total != "16.75" || r.BadRowCount+len(r.Mismatches) > 0 || r.Months[0].Month != "2026-04" {
			t.Errorf("%s: %+v %+v", name, r, r.Bill)
		}
	}
}

func TestBadRowsAndWrongCharges(t *testing.T) {
	const text = "date,seconds,billed\n2026-04-01,61,$0.15\n2026-04-01,soon,0.09\n" +
		"2026-04-31,61,0.09\n2026-04-01,-5,0\n2026-04-01,61,0.08\n2026-05-01,61,0.090\n"
	r, err := job(t).Rate(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, record := range append(r.BadRows, r.Mismatches...) {
		got = append(got, fmt.Sprint(record.Line, record.Difference))
	}
	if fmt.Sprint(
		got,
		r.Overcharged,
		r.Undercharged,
		r.Calls,
		len(r.Months),
	) != "[3 4 5 20.06 6-0.01] {1 0.06} {1 0.01} 3 2" {
		t.Errorf("%v: %+v", got, r.Bill)
	}
}

func TestAMarkThatCouldMeanTwoThingsIsABadRow(t *testing.T) {
	const text = "seconds;billed\n1.300;1,63\n1,300;1,63\n61;0.090\n60.5;0,09\n"
	r, err := job(t).Rate(strings.NewReader(text))
	if err != nil || r.BadRowCount != 2 || r.Calls != 2 || len(r.Mismatches) > 0 {
		t.Errorf("%v: %+v", err, r)
	}
}

func FuzzRate(f *testing.F) {
	f.Add("date,seconds,billed,miles,plan\n4/1/2026,1:01,\"$0,09\",2.5,Meadow InterLATA\n")
	f.Add("Minutes;V1;H1;V2;H2\n1,5;1;2;3;4\n")
	job := job(f)
	f.Fuzz(func(t *testing.T, text string) {
		rows := 0
		job.Each = func(*rating.Record) error { rows++; return nil }
		if r, err := job.Rate(strings.NewReader(text)); err == nil && r.Calls+r.BadRowCount != rows {
			t.Errorf("%d rows gave %d calls and %d bad rows", rows, r.Calls, r.BadRowCount)
		}
	})
}

// BenchmarkRate reports the heap that is live at the end of the file, to show that it does not grow.
func BenchmarkRate(b *testing.B) {
	var chunk bytes.Buffer
	for i := range 10000 {
		fmt.Fprintf(&chunk, "2026-04-%02d %02d:%02d:00,2085550100,%d,0.%02d\n", i%30+1, i%24, i%60, i*7919%1800, i%100)
	}
	for _, records := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(records, " records"), func(b *testing.B) {
			job := job(b)
			job.Each = func(r *rating.Record) error {
				if r.Line == records {
					var memory runtime.MemStats
					runtime.GC()
					runtime.ReadMemStats(&memory)
					b.ReportMetric(float64(memory.HeapAlloc)/1e6, "live-MB")
				}
				return nil
			}
			for b.Loop() {
				parts := []io.Reader{strings.NewReader("start,number,seconds,billed\n")}
				for range records / 10000 {
					parts = append(parts, bytes.NewReader(chunk.Bytes()))
				}
				if r, err := job.Rate(io.MultiReader(parts...)); err != nil || r.Calls != records {
					b.Fatal(r, err)
				}
			}
		})
	}
}
