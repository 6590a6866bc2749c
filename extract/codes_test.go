package extract_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestTheHeadingOfLabelsCountsBesideAColumnOfCodes(t *testing.T) {
	const text = "Utah Access Tariff No. 1\nOriginal Page 1\n\n4.1 Transport\n\n" +
		"| Monthly, Per Trunk | USOC | Rate |\n|---|---|---|\n| Voice | TRKV1 | $9.00 |\n| Data | TRKD1 | $14.00 |\n"
	filing, err := tariffcheck.Read("t.md", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	rates := filing.Tariff().Rates
	if len(rates) != 2 || rates[1].Kind != model.Recurring || !strings.Contains(rates[1].Name, "Per Trunk") {
		t.Errorf("got %+v, want two monthly prices per trunk", rates)
	}
}
