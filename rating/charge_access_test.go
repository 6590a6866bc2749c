package rating_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

const (
	stateAccess   = "Utah Access Tariff No. 1"
	federalAccess = "Access Tariff F.C.C. No. 1"
	switchingRate = "4.1 Switched Access Rates\nLocal Switching, per minute\t$0.01\n"
)

func accessTariff(t *testing.T, title, body string, with *model.Filing) *rating.Tariff {
	t.Helper()
	return rating.New("t.md", filing(t, title, body).Tariff(), rating.Options{Supplement: with})
}

func TestEachTariffBillsItsOwnShare(t *testing.T) {
	state := filing(t, stateAccess, strings.Replace(switchingRate, "0.01", "0.03", 1))
	for _, c := range []struct {
		title          string
		piu, pvu, want model.Amount
		with           *model.Filing
		rest           string
	}{
		{federalAccess, "", "", "10.00", nil, ""},
		{federalAccess, "70", "", "7.00", nil, "300 intrastate minutes are billed under the state tariff"},
		{federalAccess, "70", "50", "8.50", nil, "150 intrastate minutes"},
		{federalAccess, "70", "", "16.00", state, ""},
		{federalAccess, "70", "", "7.00", filing(t, federalAccess, switchingRate), "300 intrastate minutes"},
		{stateAccess, "70", "50", "1.50", nil, "850 interstate and VoIP minutes"},
	} {
		access := &rating.Access{Minutes: "1000", PIU: c.piu, PVU: c.pvu}
		q := quote(t, accessTariff(t, c.title, switchingRate, c.with), rating.Request{Access: access})
		namesRest := strings.Contains(fmt.Sprint(q.NotRateable), c.rest) && (c.rest == "") == (q.NotRateable == nil)
		if q.Total != c.want || !namesRest {
			t.Errorf("%s at PIU %q, PVU %q: %+v, want %s and %q", c.title, c.piu, c.pvu, q, c.want, c.rest)
		}
	}
}

func TestAnElementIsPricedOrNamed(t *testing.T) {
	const zones = "Tandem Switching, Zone 1, per minute\t$0.002\nTandem Switching, Zone 2, per minute\t$0.004"
	const trunks = "Direct Connect, per minute\t$0.002\nTandem Connect, per minute\t$0.004"
	for _, c := range []struct {
		rows  string
		route rating.Route
		want  model.Amount // for 1,050 minutes, whose switching costs $10.50
		says  string
	}{
		{"Transport, per minute per quarter mile\t$0.001", rating.Route{Miles: 5}, "31.50", "5 miles at 4 x"},
		{"Transport, per minute per mile or fraction thereof\t$0.002", rating.Route{Miles: 5}, "21.00", "5 miles"},
		{"Transport, per minute per termination\t$0.001", rating.Route{}, "12.60", "both terminations"},
		{"Information Surcharge, per 100 minutes or fraction thereof\t$0.10", rating.Route{}, "11.60", "50 minutes"},
		{"Transport, per 7 minutes\t$0.03", rating.Route{}, "10.50", "$0.03 per 7 minutes gives no exact price"},
		{"Transport, 0 to 8 miles, per minute\t$0.002", rating.Route{Miles: 9}, "10.50", "no mileage band holds 9"},
		{"Tandem Transit, per minute\t$0.002", rating.Route{}, "10.50", "Left out"},
		{"Local Switching, 8YY, per minute\t$0.002", rating.Route{TollFree: true}, "2.10", "takes its place"},
		{"Local Switching, 8YY, per minute\t$0.002", rating.Route{}, "10.50", ""},
		{zones, rating.Route{Territory: "zone 2"}, "14.70", "Zone 2"},
		{zones, rating.Route{Territory: "1"}, "12.60", "Zone 1"},
		{zones, rating.Route{Direct: true}, "10.50", ""},
		{strings.ReplaceAll(zones, "Zone", "Option"), rating.Route{}, "10.50", "one of several prices"},
		{trunks, rating.Route{Direct: true}, "12.60", "Direct Connect"},
		{trunks, rating.Route{}, "14.70", "Tandem Connect"},
	} {
		access := &rating.Access{Route: c.route, Minutes: "1050"}
		q := quote(t, accessTariff(t, stateAccess, switchingRate+c.rows, nil), rating.Request{Access: access})
		if q.Total != c.want || !strings.Contains(fmt.Sprint(q), c.says) {
			t.Errorf("%q on %+v: %+v, want %s and %q", c.rows, c.route, q, c.want, c.says)
		}
	}
}

func TestSeveralTerritoriesNeedAChoice(t *testing.T) {
	for _, names := range [][2]string{
		{"Zone 1", "Zone 2"}, {"Rate Band A", "Rate Band B"}, {"Alder Service Area", "Birch Service Area"},
	} {
		const table = "4.1 Local Switching, per minute\n\n| Where | Rate |\n|---|---|\n| %s | $0.01 |\n| %s | $0.02 |\n"
		tariff := accessTariff(t, stateAccess, fmt.Sprintf(table, names[0], names[1]), nil)
		for _, territory := range []string{"", "Zone 9"} {
			access := &rating.Access{Route: rating.Route{Territory: territory}, Minutes: "100"}
			_, err := tariff.Quote(rating.Request{Access: access})
			if err == nil || !strings.HasSuffix(err.Error(), names[0]+"; "+names[1]) {
				t.Errorf("%q among %q gave %v, want both listed", territory, names, err)
			}
		}
		access := &rating.Access{Route: rating.Route{Territory: names[1]}, Minutes: "100"}
		if q := quote(t, tariff, rating.Request{Access: access}); q.Total != "2.00" {
			t.Errorf("%s costs %s, want 2.00", names[1], q.Total)
		}
	}
}
