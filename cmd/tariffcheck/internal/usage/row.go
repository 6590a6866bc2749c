package usage

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// largestCount bounds miles and queries.
const largestCount = 1<<31 - 1

// row turns cells into a line, and keeps the first problem that it meets.
type row struct {
	reader *csvfile.Reader
	values []string
	line   rating.UsageLine
}

func (r *row) read(defaults Defaults) rating.UsageLine {
	r.line.Traffic = r.traffic(defaults.Traffic)
	r.line.Billed = r.amount(billed)
	r.line.From, r.line.To = r.period(defaults.Day)
	return r.line
}

func (r *row) fail(column int, why string) {
	heading := r.reader.Header[r.reader.Place(column)]
	r.line.Problem = cmp.Or(r.line.Problem, fmt.Sprintf("%s: %q %s", heading, r.values[column], why))
}

func (r *row) traffic(a rating.Access) rating.Access {
	a.Minutes = r.amount(minutes)
	a.Miles, a.Queries = r.count(miles, a.Miles), r.count(queries, a.Queries)
	if a.Minutes == "" && a.Queries == 0 {
		r.fail(minutes, "is not a number")
	}
	a.Minutes = cmp.Or(a.Minutes, "0")
	a.Territory = r.place(a.Territory)
	a.TollFree, a.Direct = r.choose(tollFree, saysTollFree, a.TollFree), r.choose(route, saysDirect, a.Direct)
	if r.values[direction] != "" {
		a.Direction = rating.Originating
	}
	if r.choose(direction, saysTerminating, false) {
		a.Direction = rating.Terminating
	}
	a.PIU = r.factor(piu, a.PIU)
	// A line with a jurisdiction holds minutes that the factor has already sorted.
	if r.values[jurisdiction] != "" {
		a.PIU = "0"
	}
	if r.choose(jurisdiction, saysInterstate, false) {
		a.PIU = "100"
	}
	// A line's own two factors come before an effective one that is only a default.
	if r.values[pvuA] != "" || r.values[pvuB] != "" {
		a.PVU = ""
	}
	a.PVU, a.PVUA, a.PVUB = r.factor(pvu, a.PVU), r.factor(pvuA, a.PVUA), r.factor(pvuB, a.PVUB)
	return a
}

// place returns the words that pick the line's territory and zone. The end office serves where nothing else does.
func (r *row) place(otherwise string) string {
	named := r.values[zone]
	if named != "" && !words.Holds(named, "zone") {
		named = "zone " + named
	}
	both := strings.TrimSpace(cmp.Or(r.values[territory], otherwise) + " " + named)
	return cmp.Or(both, r.values[office])
}

func (r *row) choose(column int, c choice, otherwise bool) bool {
	switch word := strings.ReplaceAll(words.Key(r.values[column]), " ", ""); {
	case r.values[column] == "":
	case slices.Contains(c.yes, word):
		return true
	case slices.Contains(c.no, word):
		return false
	default:
		r.fail(column, fmt.Sprintf("is not %s or %s", c.yes[0], c.no[0]))
	}
	return otherwise
}

// number reads a cell, and writes it back in plain digits, which a workbook can then hold as a number.
func (r *row) number(column int, suffix string) model.Amount {
	cell := r.values[column]
	if cell == "" {
		return ""
	}
	text, hasSuffix := strings.CutSuffix(cell, suffix)
	digits, err := r.reader.Number(text)
	if err != nil {
		r.fail(column, "is in doubt: "+err.Error())
		return ""
	}
	// An accounting format shows zero as a dash.
	if digits == "-" {
		digits = "0"
	}
	var amount model.Amount
	if amount.UnmarshalText([]byte(digits)) != nil || amount == "" || amount.IsPercent() {
		r.fail(column, "is not a number")
		return ""
	}
	if hasSuffix {
		digits += suffix
	}
	r.line.Cells[r.reader.Place(column)] = digits
	return amount
}

func (r *row) amount(column int) model.Amount { return r.number(column, "") }

func (r *row) count(column, otherwise int) int {
	amount := r.amount(column)
	if amount == "" {
		return otherwise
	}
	value := amount.Decimal()
	if !value.IsInteger() || value.IsNegative() || value.GreaterThan(decimal.NewFromInt(largestCount)) {
		r.fail(column, "is not a whole number from 0 up")
		return otherwise
	}
	return int(value.IntPart())
}

func (r *row) factor(column int, otherwise model.Amount) model.Amount {
	amount := r.number(column, "%")
	value := amount.Decimal()
	isFraction := value.IsPositive() && value.LessThan(decimal.NewFromInt(1))
	if isFraction && !strings.HasSuffix(r.values[column], "%") {
		r.fail(column, fmt.Sprintf("could be %s%% or %s%%; write it with a percent sign", value, value.Shift(2)))
	}
	return cmp.Or(amount, otherwise)
}
