package calls

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// use is what a column is for.
type use int

const (
	useLength use = iota
	useDate
	useStart
	useAnswer
	useEnd
	useStatus
	useCause
	useAccount
	usePlan
	useBilled
	useMiles
	useFromV
	useFromH
	useToV
	useToH
	// useKind alone may have several columns.
	useKind
	useCount
)

// uses gives each use its name in --columns and its headings, the best first.
var uses = [useCount]struct{ name, headings string }{
	useLength: {name: "length"},
	useDate:   {"date", "date, call date, start date, day"},
	useStart: {"start", "start, start time, start stamp, date time, timestamp, call start, started, started at, " +
		"start date time, call date time, start epoch, call time, time"},
	useAnswer: {"answer", "answer time, answer stamp, answer, answered at, answer date time, time answered, " +
		"connect time, connected at, answer epoch"},
	useEnd:    {"end", "end time, end stamp, end, ended at, disconnect time, hangup time, end epoch"},
	useStatus: {"status", "disposition, call disposition, call status, status, call result, result, outcome, answered"},
	useCause:  {"cause", "hangup cause, disconnect cause, release cause, disconnect reason, cause"},
	useAccount: {"account", "account, account number, account no, account id, acct, acct no, acct number, " +
		"billing account, billing account number, ban, customer number, customer no, customer id, account name, " +
		"customer, customer name, btn, account code"},
	usePlan:   {"plan", "plan, rate plan, plan name"},
	useBilled: {"billed", "billed, billed amount, amount billed, amount, charged, charge, cost, price"},
	useMiles:  {"miles", "miles, mileage, distance"},
	useFromV:  {"from-v", "from v, orig v, v1"},
	useFromH:  {"from-h", "from h, orig h, h1"},
	useToV:    {"to-v", "to v, term v, v2"},
	useToH:    {"to-h", "to h, term h, h2"},
	useKind: {"kind", "jurisdiction, juris, lata, lata type, call type, type, kind, call class, class, category, " +
		"call category, traffic type, access type, zone, rate zone, band, rate band, rate group"},
}

// unit is what a plain number in the length column counts. It is empty where nothing says.
type unit string

const (
	inSeconds      unit = "seconds"
	inMinutes      unit = "minutes"
	inMilliseconds unit = "milliseconds"
)

// lengthHeading is some headings of a call's length that say the same of it.
type lengthHeading struct {
	headings string
	unit     unit
	// isTalk is set where the length is known to leave out ringing.
	isTalk bool
}

// lengthHeadings has the best first: talk time, and then a length whose unit is named.
var lengthHeadings = []lengthHeading{
	{"billsec, bill seconds, billable seconds, billable secs, talk seconds, talk secs, talk sec, talk time seconds, " +
		"talk time sec, talk time secs, talk time s, conversation seconds, connected seconds", inSeconds, true},
	{"billmsec, talk time ms", inMilliseconds, true},
	{"talk minutes, talk time minutes, talk time min, conversation minutes", inMinutes, true},
	{"talk time, talk, talk duration, talking, conversation time, connected duration, billable duration", "", true},
	{"seconds, duration seconds, duration in seconds, duration sec, duration secs, duration s, duration hh mm ss, " +
		"duration h mm ss, duration mm ss, call duration seconds, call duration sec, call seconds", inSeconds, false},
	{"duration ms, duration milliseconds, milliseconds", inMilliseconds, false},
	{"duration, call duration, total duration, length, call length, elapsed time", "", false},
	{"secs, sec, billed seconds", inSeconds, false},
	{"minutes, duration minutes, duration in minutes, duration min, duration mins, mins, call minutes, " +
		"call duration minutes, billable minutes, billed minutes", inMinutes, false},
}

func listOf(headings string) []string { return strings.Split(headings, ", ") }

// Columns is the user's own account of a file's columns. It takes the place of a guess.
type Columns []namedColumn

// namedColumn gives a use to the column with a heading or a number. With neither, no column has that use.
type namedColumn struct {
	use     use
	unit    unit
	heading string
	number  int
}

// UnmarshalText reads USE=HEADING, USE=NUMBER and USE=, or bare uses in the order of the columns, between commas.
func (c *Columns) UnmarshalText(text []byte) error {
	for i, item := range strings.Split(string(text), ",") {
		name, where, isPair := strings.Cut(item, "=")
		name, where = strings.ToLower(strings.TrimSpace(name)), strings.TrimSpace(where)
		if !isPair && strings.Trim(name, "-_") == "" {
			continue
		}
		column, err := columnFor(name)
		if err != nil {
			return err
		}
		number, err := strconv.Atoi(where)
		switch {
		case !isPair:
			column.number = i + 1
		case err != nil:
			column.heading = where
		case number < 1 || number > mostColumns:
			return fmt.Errorf("%q: columns are numbered from 1 to %d", item, mostColumns)
		default:
			column.number = number
		}
		*c = append(*c, column)
	}
	return nil
}

const mostColumns = 1000

func columnFor(name string) (namedColumn, error) {
	names := []string{string(inSeconds), string(inMinutes), string(inMilliseconds)}
	if slices.Contains(names, name) {
		return namedColumn{use: useLength, unit: unit(name)}, nil
	}
	for u := useLength + 1; u < useCount; u++ {
		if uses[u].name == name {
			return namedColumn{use: u}, nil
		}
		names = append(names, uses[u].name)
	}
	return namedColumn{}, fmt.Errorf("%q is no use for a column; the uses are %s", name, strings.Join(names, ", "))
}

// length returns the column that was named for the length, if any was.
func (c Columns) length() (found namedColumn) {
	for _, column := range c {
		if column.use == useLength {
			found = column
		}
	}
	return found
}

// width is the highest number given to a column.
func (c Columns) width() (width int) {
	for _, column := range c {
		width = max(width, column.number)
	}
	return width
}
