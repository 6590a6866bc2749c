package calls

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// parser turns rows into calls, and remembers what it had to assume.
type parser struct {
	*layout
	rows             *csvfile.Reader
	clocks           [useEnd + 1]clock
	statuses, causes outcomes
	miles            int

	times   seenTimes
	lengths seenLengths
	// oddStatus is the first status that was not understood.
	oddStatus string
}

// seenLengths records the ways in which a file gave the lengths of its calls.
type seenLengths struct{ number, fraction, minutesAndSeconds, clock, fromTimes bool }

func (job Job) newParser(rows *csvfile.Reader, l *layout) *parser {
	p := &parser{layout: l, rows: rows, statuses: outcomes{}, causes: outcomes{}}
	for _, u := range []use{useStart, useAnswer, useEnd} {
		isUTC := job.UTC || words.Holds(l.heading(u)+" "+l.heading(useDate), "utc", "gmt")
		p.clocks[u] = clock{zone: job.Zone.location, isUTC: isUTC, seen: &p.times}
	}
	return p
}

// call reads a row, and fills in its record as far as it gets.
func (p *parser) call(cells []string, record *rating.Record) (call rating.Call, err error) {
	call.Account, call.Kind = p.cell(cells, useAccount), p.kind(cells)
	record.Account = call.Account
	answer := p.answer(cells)
	length := p.cell(cells, useLength)
	if length != "" {
		call.Seconds, err = p.length(length)
		if err != nil {
			return call, err
		}
	}
	call.Unanswered = p.isUnanswered(cells, answer != "", call.Seconds)
	if length == "" && !call.Unanswered {
		return call, errors.New("the call has no length")
	}
	record.Seconds = call.Seconds
	err = p.timing(cells, answer, &call, record)
	if err != nil {
		return call, err
	}
	if cell := p.cell(cells, useBilled); cell != "" {
		record.Billed, err = p.amount(cell)
		if err != nil {
			return call, err
		}
	}
	err = p.distance(cells, &call)
	return call, err
}

// answer returns a row's answer time, or nothing for the ways in which databases write none.
func (p *parser) answer(cells []string) string {
	cell := p.cell(cells, useAnswer)
	switch cell {
	case "0", "-", "NULL", "null", `\N`, "N/A", "0000-00-00 00:00:00", "1970-01-01 00:00:00":
		return ""
	}
	return cell
}

// isUnanswered goes by the status, then by an answer time or some talk, and last by the hangup cause.
func (p *parser) isUnanswered(cells []string, hasAnswer bool, length rating.Seconds) bool {
	status := p.cell(cells, useStatus)
	if result := p.statuses.of(status, statusOutcome); result != unknown {
		return result == unanswered
	}
	switch {
	case hasAnswer, p.isTalk && length > 0:
		return false
	case p.has(useAnswer), p.causes.of(p.cell(cells, useCause), causeOutcome) == unanswered:
		return true
	}
	if p.oddStatus == "" && length > 0 {
		p.oddStatus = status
	}
	return false
}

// timing sets when a call began: at its answer, if the row has that.
func (p *parser) timing(cells []string, answer string, call *rating.Call, record *rating.Record) error {
	date, c, timeOfDay := p.cell(cells, useDate), &p.clocks[useAnswer], answer
	if answer == "" {
		c, timeOfDay = &p.clocks[useStart], p.cell(cells, useStart)
	} else if date == "" && isTimeOfDay(answer) {
		date, _, _ = strings.Cut(p.cell(cells, useStart), " ")
	}
	record.Start = joined(date, timeOfDay)
	if record.Start == "" {
		return nil
	}
	began, err := c.parse(record.Start)
	if err != nil {
		return err
	}
	call.Start = c.local(began)
	if end := p.cell(cells, useEnd); end != "" && answer != "" {
		p.dropRinging(call, began, joined(date, end))
		record.Seconds = call.Seconds
	}
	return nil
}

func isTimeOfDay(text string) bool {
	hour, _, found := strings.Cut(text, ":")
	return found && len(hour) <= len("12")
}

// dropRinging cuts a length that may include ringing to the time from the answer to the end.
func (p *parser) dropRinging(call *rating.Call, answer stamp, end string) {
	ended, err := p.clocks[useEnd].parse(end)
	if err != nil || !answer.hasSeconds || !ended.hasSeconds {
		return // the length stands, as it would with no such column
	}
	talk := ended.Sub(answer.Time)
	if talk < 0 && talk > -24*time.Hour && p.has(useDate) {
		talk += 24 * time.Hour // it ended after midnight
	}
	seconds := rating.Seconds((talk + time.Second - 1) / time.Second)
	if talk >= 0 && seconds < call.Seconds {
		call.Seconds, p.lengths.fromTimes = seconds, true
	}
}

func (p *parser) amount(cell string) (model.Amount, error) {
	const mostDigits = 24
	text, err := p.rows.Number(cell)
	if err != nil {
		return "", err
	}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	digits := len(whole) + len(fraction)
	if digits == 0 || digits > mostDigits || !isDigits(whole) || !isDigits(fraction) {
		return "", fmt.Errorf("%q is not a plain number", cell)
	}
	return model.Amount(text), nil
}

func isDigits(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

func (p *parser) length(cell string) (length rating.Seconds, err error) {
	switch colons := strings.Count(cell, ":"); {
	case cell[len(cell)-1] > '9': // it has its own unit
	case colons > 0:
		p.lengths.clock = true
		p.lengths.minutesAndSeconds = p.lengths.minutesAndSeconds || colons == 1
		cell = strings.Replace(cell, ",", ".", 1)
	default:
		cell, err = p.asSeconds(cell)
	}
	if err != nil {
		return 0, err
	}
	err = length.UnmarshalText([]byte(cell))
	return length, err
}

// asSeconds converts a plain number from the column's unit.
func (p *parser) asSeconds(cell string) (string, error) {
	number, err := p.amount(cell)
	if err != nil {
		return "", fmt.Errorf("the length of the call: %w", err)
	}
	p.lengths.number = true
	switch p.unit {
	case inMinutes:
		// Spreadsheets cut 61 seconds to 1.0167 minutes, so the nearest second is the true one.
		return number.Decimal().Mul(decimal.NewFromInt(60)).Round(0).String(), nil
	case inMilliseconds:
		return number.Decimal().Shift(-3).String(), nil
	default:
		p.lengths.fraction = p.lengths.fraction || strings.Contains(string(number), ".")
		return string(number), nil
	}
}

func (p *parser) distance(cells []string, call *rating.Call) error {
	if cell := p.cell(cells, useMiles); cell != "" {
		call.Miles = &p.miles
		return p.readMiles(cell)
	}
	if p.cell(cells, useFromV) == "" {
		return nil
	}
	point := func(v, h use) []byte { return []byte(p.cell(cells, v) + "," + p.cell(cells, h)) }
	call.From, call.To = new(rating.Point), new(rating.Point)
	return errors.Join(call.From.UnmarshalText(point(useFromV, useFromH)), call.To.UnmarshalText(point(useToV, useToH)))
}

// readMiles counts part of a mile as one.
func (p *parser) readMiles(cell string) error {
	miles, err := strconv.Atoi(cell)
	if err != nil {
		number, err := p.amount(cell)
		if err != nil {
			return err
		}
		miles = int(number.Decimal().Ceil().IntPart())
	}
	if miles < 0 {
		return fmt.Errorf("%q is not a distance", cell)
	}
	p.miles = miles
	return nil
}
