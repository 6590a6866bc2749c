package extract_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

// tableCase is the body of a sheet, and what is read from it.
type tableCase struct{ name, body, want string }

func tableSheet(t *testing.T, body string) *model.Document {
	t.Helper()
	return readOne(t, "Wrenfield Water Company          Original Sheet No. 1\n\n"+body+footer+"\f")
}

func expectTables(t *testing.T, describe func(model.Rate) string, cases []tableCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { expect(t, tableSheet(t, c.body).Rates, describe, c.want) })
	}
}

func describePrice(r model.Rate) string { return fmt.Sprint(r.Price(), " ", r.Bound, " ", r.Name) }

func describeSymbols(r model.Rate) string { return fmt.Sprint(r.Amount, " ", r.Name, " ", r.Symbols) }

func TestTablesOfPrices(t *testing.T) {
	expectTables(t, describePrice, []tableCase{
		{"a range in one cell", `
                     Rate Range        Current Rate
   Wake-up call      $0.40 - $1.80     $1.15`, `
			$0.40 minimum Wake-up call / Rate Range Minimum
			$1.80 maximum Wake-up call / Rate Range Maximum
			$1.15 current Wake-up call / Current Rate`},
		{"bounds under a shared heading", `
                Peak               Off-Peak
            Min.     Max.       Min.     Max.
   Local    $0.11    $0.41      $0.07    $0.27`, `
			$0.11 minimum Local / Peak Min.
			$0.41 maximum Local / Peak Max.
			$0.07 minimum Local / Off-Peak Min.
			$0.27 maximum Local / Off-Peak Max.`},
		{"tier bounds", `
   Orders under $300          $4.00
   Orders of $300 or more     $7.00`, `
			$4.00 current Orders under $300
			$7.00 current Orders of $300 or more`},
		{"a credit", `
   Paperless bill      $4.00 CR
   Paper bill          $7.00`, `
			-$4.00 current Paperless bill
			$7.00 current Paper bill`},
		{"dot leaders", `
   Sealing ................ $4.00
   Testing . . . . . . . .  $7.00`, `
			$4.00 current Sealing
			$7.00 current Testing`},
		{"text among prices", `
               Dry             Wet
   Meter       $4.00           $5.00
   Power       See Rider Q     See Rider Q
   Pumping     $6.00           $7.00`, `
			$4.00 current Meter / Dry
			$5.00 current Meter / Wet
			$6.00 current Pumping / Dry
			$7.00 current Pumping / Wet`},
		{"captions", `
PRICES FOR HILL FARMS

   Meter          $4.00

PRICES FOR VALE FARMS

   Meter          $7.00`, `
			$4.00 current PRICES FOR HILL FARMS / Meter
			$7.00 current PRICES FOR VALE FARMS / Meter`},
		{"words of examples and limits in a label", `
   Water sample          $4.00
   Leak coverage         $7.00`, `
			$4.00 current Water sample
			$7.00 current Leak coverage`},
		{"HTML in Markdown", `
<table><tr><th></th><th>Dry</th><th>Wet</th></tr>
<tr><td>Meter</td><td>$4.00</td><td>$5.00</td></tr></table>`, `
			$4.00 current Meter / Dry
			$5.00 current Meter / Wet`},
		{"a label over a remark", `
   Meter Test
   (see Rule 9)          $4.00
   Sealing               $7.00`, `
			$4.00 current Meter Test (see Rule 9)
			$7.00 current Sealing`},
	})
}

func TestLikePricesAreToldApart(t *testing.T) {
	expectTables(t, describePrice, []tableCase{
		{"by block", `
   Globe lamp        $4.00
   Extra pole        $1.00

   Flood lamp        $7.00
   Extra pole        $2.00`, `
			$4.00 current Globe lamp
			$1.00 current Globe lamp / Extra pole
			$7.00 current Flood lamp
			$2.00 current Flood lamp / Extra pole`},
		{"by sentence", `
These prices apply in town:

   Meter        $4.00

These prices apply on farms:

   Meter        $7.00`, `
			$4.00 current These prices apply in town / Meter
			$7.00 current These prices apply on farms / Meter`},
		{"by item number", `
   1.  Meter        $4.00

   2.  Meter        $7.00`, `
			$4.00 current 1 / Meter
			$7.00 current 2 / Meter`},
		{"by a code", `
   Service     Code      Price
   Meter       MX1       $4.00
   Meter       MX2       $7.00`, `
			$4.00 current Meter / MX1 / Price
			$7.00 current Meter / MX2 / Price`},
		{"not where the names differ", `
These prices apply in town:

   Meter        $4.00
   Sealing      $7.00`, `
			$4.00 current Meter
			$7.00 current Sealing`},
	})
}

func TestSymbolsBelongToTheirAmount(t *testing.T) {
	expectTables(t, describeSymbols, []tableCase{
		{"two before, under headings", `
Rates are in cents per barrel.

   From      To                Rate
   Elm       Oak       [R] [W] 61.40
   Elm       Ash               72.50`, `
			61.40 From Elm / To Oak / Rate [R W]
			72.50 From Elm / To Ash / Rate []`},
		{"with a footnote letter", `
   Sealing        $4.00        (R)(y)
   Testing        $7.00`, `
			4.00 Sealing [R]
			7.00 Testing []`},
		{"bare, between columns", `
              Dry           Wet
   Meter      $4.00  R      $5.00
   Pumps      $6.00         $7.00  I`, `
			4.00 Meter / Dry [R]
			5.00 Meter / Wet []
			6.00 Pumps / Dry []
			7.00 Pumps / Wet [I]`},
	})
}

func TestEachReasonToSetAnAmountAside(t *testing.T) {
	describe := func(a model.SetAside) string { return fmt.Sprint(a.Printed, " ", a.Reason) }
	for _, c := range []tableCase{
		{"struck", "   Sealing        ~~$4.00~~ $7.00", "$4.00 struck"},
		{"example", "For example, a bill of $40.00 would be halved.", "$40.00 example"},
		{"tier", "   Orders over $300           $7.00", "$300 threshold"},
		{"range of a tier", "   $100 - $300           $7.00", `
			$100 threshold
			$300 threshold`},
		{"limit", "The Company's liability is limited to $800.", "$800 limit"},
		{"not understood", "The blue ledger is marked $41.00 on its cover.", "$41.00 not-understood"},
		{"a price", "   Sealing        $7.00", ""},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, tableSheet(t, c.body).SetAside, describe, c.want) })
	}
}

func TestPricedLinesThatReadLikeText(t *testing.T) {
	expectTables(t, func(r model.Rate) string { return fmt.Sprint(r.Price(), " ", r.Unit) }, []tableCase{
		{"price first", `
   Pumping:
      $ 4.00 per kW from May to July
      $ 7.00 per kW from August to April`, "$4.00 kW\n$7.00 kW"},
		{"no space before the unit", "   For wells (under 90 feet) $4.00per kW of the greatest load.", "$4.00 kW"},
	})
}
