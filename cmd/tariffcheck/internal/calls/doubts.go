package calls

import (
	"cmp"
	"fmt"

	"github.com/tariffcheck/tariffcheck/rating"
)

// units says how the lengths and the times were read.
func (r *rater) units() map[use]string {
	units := map[use]string{useLength: string(cmp.Or(r.unit, inSeconds))}
	if r.lengths.clock && !r.lengths.number {
		units[useLength] = "h:mm:ss"
	}
	var times string
	switch zone := r.job.Zone.location; {
	case zone != nil && (r.times.utc || r.times.offset):
		times = "converted to " + zone.String()
	case r.times.utc:
		times = "UTC"
	case r.times.plain || r.times.offset:
		times = "the caller's clock"
	}
	units[useStart], units[useAnswer] = times, times
	if !r.has(useStart) && !r.has(useAnswer) {
		units[useDate] = times
	}
	return units
}

// doubts lists what was assumed of the file and could change the bill, each with the flag that settles it.
func (r *rater) doubts(bill *rating.Bill) (list []rating.Assumption) {
	assume := func(holds bool, flag, format string, args ...any) {
		if holds {
			list = append(list, rating.Assumption{Text: fmt.Sprintf(format, args...), Setting: flag})
		}
	}
	length, noUnit := r.heading(useLength), r.unit == ""
	assume(noUnit && r.lengths.number && !r.lengths.fraction, "columns",
		"The column %q names no unit, and is read as seconds", length)
	assume(noUnit && r.lengths.fraction, "columns",
		"The column %q is read as seconds, though its fractions suggest minutes: if so, give minutes=%d",
		length, r.places[useLength]+1)
	assume(noUnit && r.lengths.minutesAndSeconds, "", "A length such as 1:30 is minutes and seconds")
	assume(r.lengths.fromTimes, "columns",
		"The column %q includes ringing, so calls are timed from their answer to their end", length)
	assume(r.oddStatus != "", "columns", "A call with a status such as %q was answered", r.oddStatus)
	assume(bill.Unanswered > 0, "", "Calls that were busy or not answered are free: %d here", bill.Unanswered)
	assume(r.times.slashes, "", "Dates with slashes are month/day/year")

	byTime, noZone := r.biller.VariesByTime(), r.job.Zone.location == nil
	assume(noZone && r.times.utc && (byTime || r.times.earlyUTC), "zone",
		"Times in UTC are taken as the caller's own, for want of a time zone; the rate period or month may be wrong")
	assume(noZone && r.times.offset && byTime, "zone", "A time's own zone is the caller's")
	// A switch is often set to UTC, and its file does not say.
	mayBeUTC := !noZone || byTime && r.format != ""
	assume(r.times.plain && mayBeUTC, "utc", "Times that name no zone are on the caller's clock, and not UTC")
	return list
}
