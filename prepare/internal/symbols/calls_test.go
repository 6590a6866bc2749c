package symbols_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	bills    = "Bills are sent by mail on the first day of each month."
	emailed  = "Bills are sent by courier on the first day of each month."
	deposits = "A deposit is returned with interest after one full year."
	notice   = "Service may be ended by either side on ten days of notice."
	repairs  = "The Company mends its own wires without any charge."
)

// habit is a sheet that no edit touches, and that shows the book to set its symbols after a tab.
var habit, habitText = set(
	rightStop,
	"Directories are delivered yearly.\t(T)",
), "Directories are delivered yearly.\t(T)"

func TestEachChangeGetsItsSymbol(t *testing.T) {
	runAll(t, []example{
		{
			"a price and words on one line", usualLegend,
			[]string{lines("A visit by day to mend a line costs $20.00 in all."), habit},
			[]string{"$20.00", "$21.00", "by day", "at night"},
			[]string{"A visit at night to mend a line costs $21.00 in all.\t(I)(C)", habitText},
		},
		{
			"each paragraph of a new passage", usualLegend, []string{lines(bills), habit},
			[]string{lines(bills), lines(bills, deposits, notice)},
			[]string{bills, deposits + "\t(N)", notice + "\t(N)", habitText},
		},
		{
			"where text stood", usualLegend, []string{lines(bills, deposits, notice), habit},
			[]string{lines(deposits), ""}, []string{bills, "\t(D)", notice, habitText},
		},
		{
			"where text stood at the top", usualLegend, []string{habit, lines(deposits, notice)},
			[]string{lines(deposits), ""}, []string{habitText, notice + "\t(D)"},
		},
		{
			"on both sheets of text that passes to the next", usualLegend,
			[]string{lines(bills, deposits), lines(notice), habit},
			[]string{lines(deposits), "", lines(notice), lines(deposits, notice)},
			[]string{bills, "\t(M)", deposits + "\t(M)", notice, habitText},
		},
		{
			"on both sheets of text that changes its place", usualLegend,
			[]string{lines(bills, deposits), lines(notice, repairs), habit},
			[]string{lines(deposits), "", lines(repairs), lines(repairs, deposits)},
			[]string{bills, "\t(M)", notice, repairs, deposits + "\t(M)", habitText},
		},
		{
			"with a letter for each end of a move",
			lines(
				"(C)\tChanged regulation",
				"(K)\tMaterial moved to another sheet",
				"(M)\tMaterial moved from another sheet",
				"(T)\tChange in text only",
			),
			[]string{lines(bills, deposits), lines(notice, repairs), habit},
			[]string{lines(deposits), "", lines(repairs), lines(repairs, deposits)},
			[]string{bills, "\t(K)", notice, repairs, deposits + "\t(M)", habitText},
		},
	})
}

func TestWhatTheDrafterMarkedRightlyIsKept(t *testing.T) {
	const credit = "Outage credit\t$20.00"
	runAll(t, []example{
		{
			"her own T for a C", usualLegend, []string{set(rightStop, bills), habit},
			[]string{set(rightStop, bills), set(rightStop, emailed+"\t(T)")}, []string{emailed + "\t(T)", habitText},
		},
		{
			"but not the last filing's", usualLegend, []string{set(rightStop, bills+"\t(T)")},
			[]string{"mail", "courier"}, []string{emailed + "\t(C)"},
		},
		{
			"either way on a credit", usualLegend, []string{set(bothStops, credit, office)},
			[]string{set(bothStops, credit), set(bothStops, "Outage credit\t$21.00\t(R)")},
			[]string{"Outage credit\t$21.00\t(R)", office},
		},
		{
			"but not the wrong way on a price", usualLegend, []string{set(bothStops, home, office)},
			[]string{set(bothStops, home), set(bothStops, raisedHome+"\t(R)")}, []string{raisedHome + "\t(I)", office},
		},
		{
			"a bar down a new passage", usualLegend, []string{lines(bills)},
			[]string{lines(bills), lines(bills) + set(rightStop, deposits+"\t(N)", notice+"\t|", repairs+"\t(N)")},
			[]string{bills, deposits + "\t(N)", notice + "\t|", repairs + "\t(N)"},
		},
	})
}

func TestALetterThatTheLegendLacksIsLeftToAdd(t *testing.T) {
	revision := example{
		legend: lines("(I)\tIncrease in a rate", "(N)\tNew rate or regulation"),
		filed:  []string{set(bothStops, home, office+"\t(I)")}, edits: []string{"$20.00", "$19.00"},
		want: []string{"Home line\t$19.00\t(R)", office},
	}.run(t)
	const want = `[{2 Add (R) to the legend of symbols, which has none for "reduction".}]`
	if got := fmt.Sprint(revision.ByHand); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestChoicesCanBeOverridden(t *testing.T) {
	bodies := []string{lines(bills, deposits), habit}
	filed := book(usualLegend, bodies...)
	draft := book(usualLegend, edited(bodies, "mail", "courier", "interest after", "interest, after")...)
	for want, overrides := range map[string]map[int]model.Symbol{
		"1C[C T] 2T[C T] ": nil,
		"1T[C T] 2T[C T] ": {1: "t"},
	} {
		revision, got := prepared(t, filed, draft, overrides), ""
		for _, choice := range revision.Choices {
			got += fmt.Sprintf("%d%s%s ", choice.Number, choice.Symbol, choice.Options)
		}
		if got != want || !slices.Contains(typed(t, revision.Tariff), emailed+"\t("+want[1:2]+")") {
			t.Errorf("got %q and the text %q, want %q", got, typed(t, revision.Tariff), want)
		}
	}
	for want, overrides := range map[string]map[int]model.Symbol{
		"there is no wording change 3: they are numbered from 1 to 2": {3: "T"},
		"wording change 1 cannot be marked (I): use (C) or (T)":       {1: "I"},
	} {
		if _, err := revise(t, filed, draft, overrides); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got the error %v, want %q", err, want)
		}
	}
}

func TestRandomEditsInAnyHouseStylePassTheAudit(t *testing.T) {
	const seeds = 16
	for seed := uint64(1); seed <= seeds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			edition := housestyle.Compose(housestyle.Invented(), housestyle.Draw(seed))
			format := []housestyle.Format{housestyle.Word, housestyle.WordTyped}[seed%2]
			prepared(t, edition.Print(format).Data, edition.Amend(seed).Draft.Print(format).Data, nil)
		})
	}
}
