package notice_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestNoticeOwed(t *testing.T) {
	priced := func(price string) *model.Filing {
		text := "Long Distance Tariff No. 1\nOriginal Page 9\nLong distance, per minute:   " + price +
			"\nIssued: March 2, 2026   Effective: March 12, 2026"
		filing, err := extract.Read(t.Context(), "sheet.txt", []byte(text), extract.Options{AssumeTariff: true})
		if err != nil {
			t.Fatal(err)
		}
		return filing
	}
	filed, _ := model.NewDate(2027, 1, 25)
	tests := []struct {
		name, price string
		place       model.Jurisdiction
		class       model.CarrierClass
		want        string
	}{
		{"an increase", "$0.14", "ID", "", "2027-02-04 Idaho Code 62-606(1), perhaps false"},
		{"a cut", "$0.10", "ID", "", "2027-01-25 Idaho Code 62-606(1) and 62-622, perhaps false"},
		{"a known class", "$0.14", "US", model.Competitive, "2027-01-26 47 CFR 61.58(f), perhaps false"},
		{"an unknown class gets the longest", "$0.14", "US", "", "2027-02-09 47 CFR 61.58(a)(2)(i), perhaps true"},
		{"no pack", "$0.14", "PR", "", ""},
	}
	for _, test := range tests {
		changes := diff.Compare(priced("$0.12"), priced(test.price), diff.Options{})
		options := rules.Options{Jurisdiction: test.place, CarrierClass: test.class, Service: "interexchange"}
		got := ""
		if notice := rules.NoticeOwed(changes, filed, options); notice != nil {
			got = fmt.Sprintf("%s %s, perhaps %t", notice.Earliest, notice.Citation, notice.Perhaps)
		}
		if got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}
