package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// rateFlags is what rate is asked to price, and on what terms.
type rateFlags struct {
	cmd            *cobra.Command
	options        rating.Options
	plan           string
	calls, with    string
	call           rating.Call
	from, to       rating.Point
	access         rating.Access
	late           model.Amount
	daysLate       int
	outage         rating.Seconds
	days, included int
}

func addRateFlags(cmd *cobra.Command) *rateFlags {
	f, flags := &rateFlags{cmd: cmd}, cmd.Flags()
	flags.SortFlags = false
	flags.StringVar(&f.plan, "plan", "", "the plan whose section and name hold these `WORDS`")
	addTyped(cmd, &f.call.Seconds, "seconds", "price a call of this `LENGTH`: 75, or 0:01:15")
	flags.StringVar(&f.call.Kind, "kind", "",
		"`WORDS` that choose among the plan's prices: InterLATA, \"Zone 2\", payphone")
	addTyped(cmd, &f.call.Start, "start", "when the call began, as `\"2026-04-01 17:30\"`")
	flags.IntVar(&f.access.Miles, "miles", 0, "distance of the call, or of tandem transport")
	addTyped(cmd, &f.from, "from", "`V,H` coordinates of the calling end")
	addTyped(cmd, &f.to, "to", "`V,H` coordinates of the called end")
	flags.StringVar(&f.calls, "calls", "", "bill the call records in this CSV or .xlsx `FILE`")
	flags.IntVar(&f.days, "days", 0, "prorate monthly charges to this many days of service")

	addTyped(cmd, &f.access.Minutes, "minutes", "price this `NUMBER` of switched access minutes")
	addTyped(cmd, &f.access.Direction, "direction", "`originating` or terminating access", "originating", "terminating")
	flags.StringVar(&f.access.Territory, "territory", "", "`WORDS` from the name of the area, zone or rate band")
	flags.BoolVar(&f.access.TollFree, "toll-free", false, "the access minutes are 8YY")
	flags.BoolVar(&f.access.Direct, "direct", false, "the access minutes do not use the tandem")
	addRouteFlags(cmd, &f.access.Route)
	flags.IntVar(&f.access.Queries, "queries", 0, "number of 8YY database queries")
	addTyped(cmd, &f.access.PIU, "piu", "interstate share, in `PERCENT`")
	addTyped(cmd, &f.access.PVU, "pvu", "VoIP share of the rest, in `PERCENT`")
	addTyped(cmd, &f.access.PVUA, "pvu-a", "the customer's VoIP `PERCENT`, to work out the PVU")
	addTyped(cmd, &f.access.PVUB, "pvu-b", "the company's VoIP `PERCENT`")
	addTyped(cmd, &f.late, "late", "price the late fee on this `BALANCE`")
	flags.IntVar(&f.daysLate, "days-late", 0, "days for which that balance is overdue, in place of one month")
	addTyped(cmd, &f.outage, "outage", "price the credit for an outage of this `LENGTH`: 9h30m")

	set := &f.options.Overrides
	flags.IntVar(&set.Initial, "initial", 0, "initial period in seconds, in place of the tariff's")
	flags.IntVar(&set.Increment, "increment", 0, "increment in seconds, in place of the tariff's")
	addTyped(
		cmd,
		&set.Round,
		"round",
		"round each charge `up`, down, to the nearest cent, or none",
		"up",
		"down",
		"nearest",
		"none",
	)
	addTyped(
		cmd,
		&set.RoundTime,
		"round-time",
		"round each call's length `up`, down, to the nearest increment, or none",
		"up",
		"down",
		"nearest",
		"none",
	)
	addTyped(
		cmd,
		&set.Crossing,
		"crossing",
		"`split` a call between rate periods, or bill it all at its start",
		"split",
		"start",
	)
	flags.IntVar(&f.included, "included", 0, "minutes included each month")
	addTyped(cmd, &set.Monthly, "monthly", "monthly charge, as an `AMOUNT`")
	addTyped(cmd, &set.Minimum, "minimum", "monthly minimum of usage, as an `AMOUNT`")
	addTyped(cmd, &set.Commitment, "commitment", "the term signed for, in `MONTHS` or as 2y, for a term discount")
	flags.StringArrayVar(
		&set.Add,
		"add",
		nil,
		"also apply the surcharge, monthly or one-time price with these `WORDS`; may be repeated",
	)
	flags.StringVar(&f.with, "with", "", "take interstate and other missing prices from this `TARIFF`")

	cmd.MarkFlagsMutuallyExclusive("seconds", "calls", "minutes", "late", "outage")
	allowThousands(cmd, "minutes", "queries", "miles", "included", "seconds", "late", "monthly", "minimum")
	cmd.MarkFlagsRequiredTogether("from", "to")
	return f
}

func (f *rateFlags) request() (rating.Request, error) {
	given, set := f.cmd.Flags().Changed, &f.options.Overrides
	r := rating.Request{Plan: f.plan, Late: f.late, DaysLate: f.daysLate}
	const longestIncrement = 3600 // seconds
	negative := min(f.access.Miles, f.days, f.included, set.Initial, set.Increment) < 0
	if negative || max(set.Initial, set.Increment) > longestIncrement {
		return r, errors.New("--miles, --days, --included, --initial and --increment take a number from 0 up; " +
			"the last two at most 3600")
	}
	if given("included") {
		set.Included = &f.included
	}
	if given("miles") {
		f.call.Miles = &f.access.Miles
	}
	if given("from") {
		f.call.From, f.call.To = &f.from, &f.to
	}
	switch {
	case given("seconds"):
		r.Call = &f.call
	case given("minutes"):
		r.Access = &f.access
	case given("outage"):
		r.Outage = &f.outage
	case f.plan != "" && f.calls == "" && f.late == "":
		r.Bill = &rating.Statement{Days: f.days}
	}
	return r, nil
}

// open reads the tariff, and any other that supplies it.
func (f *rateFlags) open(in *input, path string) (*rating.Tariff, error) {
	filing, err := in.read(path)
	_, f.options.Day = in.dated(path)
	if err == nil && f.with != "" {
		f.options.Supplement, err = in.readWhole(f.with)
	}
	if err != nil {
		return nil, err
	}
	return rating.New(filing.File, filing.Tariff(), f.options), nil
}
