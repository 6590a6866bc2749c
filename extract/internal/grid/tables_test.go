package grid_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout/layouttest"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// tableCase is some pages, parted by form feeds, and their values: "figure group > label [heading > heading]".
type tableCase struct{ name, text, want string }

func expectTables(t *testing.T, layOut func(int, string) []*layout.Line, cases []tableCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var pages [][]*layout.Line
			for i, page := range strings.Split(c.text, "\f") {
				pages = append(pages, layOut(i+1, page))
			}
			expectValues(t, pages, c.want)
		})
	}
}

func expectValues(t *testing.T, pages [][]*layout.Line, want string) {
	t.Helper()
	var got []string
	for _, p := range grid.Read(lexicon.Builtin(), pages, nil) {
		for _, v := range p.Values {
			got = append(got, p.Text[v.Start:v.End]+" "+pathsOf(v))
		}
	}
	wanted := strings.Split(strings.ReplaceAll(strings.TrimSpace(want), "\t", ""), "\n")
	if diff := cmp.Diff(wanted, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func pathsOf(v grid.Value) string {
	var row []string
	for _, group := range v.Groups {
		row = append(row, group.Text)
	}
	path := strings.Join(append(row, v.Labels...), " > ")
	if len(v.Column) == 0 {
		return path
	}
	return fmt.Sprintf("%s [%s]", path, strings.Join(v.Column, " > "))
}

func TestAlignedTables(t *testing.T) {
	expectTables(t, layouttest.Drawn, []tableCase{
		{"headings", `
              Summer    Winter
Homes         $1.10     $1.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]`},
		{"an empty cell", `
              Summer    Winter
Homes         $1.10     $1.20
Shops                   $2.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.20 Shops [Winter]`},
		{"a heading on two lines", `
              Summer    Winter
              Price     Price
Homes         $1.10     $1.20`, `
			$1.10 Homes [Summer Price]
			$1.20 Homes [Winter Price]`},
		{"headings over several columns", `
              Summer            Winter
          Day     Night     Day     Night
Homes     $1.10   $1.20     $1.30   $1.40`, `
			$1.10 Homes [Summer > Day]
			$1.20 Homes [Summer > Night]
			$1.30 Homes [Winter > Day]
			$1.40 Homes [Winter > Night]`},
		{"a label that wraps above its value", `
Moving a meter to the
outside wall             $1.10
Sealing                  $2.10`, `
			$1.10 Moving a meter to the outside wall
			$2.10 Sealing`},
		{"a label that wraps below its value", `
Moving a meter to the    $1.10
  outside wall
Sealing                  $2.10`, `
			$1.10 Moving a meter to the outside wall
			$2.10 Sealing`},
		{"a value centred beside its label", `
Moving a Meter
^                        $1.10
^Outside Wall

Sealing                  $2.10`, `
			$1.10 Moving a Meter Outside Wall
			$2.10 Sealing`},
		{"a label centred beside its rows", `
           Ash      $1.10
Elm        Fir      $1.20
           Oak      $1.30`, `
			$1.10 Elm > Ash
			$1.20 Elm > Fir
			$1.30 Elm > Oak`},
		{"indented groups", `
Homes
   Meter      $1.10
Shops
   Meter      $2.10
Sealing       $3.10`, `
			$1.10 Homes > Meter
			$2.10 Shops > Meter
			$3.10 Sealing`},
		{"flush groups", `
Homes:
Meter         $1.10

Shops:
Meter         $2.10`, `
			$1.10 Homes: > Meter
			$2.10 Shops: > Meter`},
		{"a total stays in its group", `
Homes
   Meter      $1.10
   Wires      $1.20
Total         $2.30`, `
			$1.10 Homes > Meter
			$1.20 Homes > Wires
			$2.30 Homes > Total`},
		{"a blank under a label", `
Elm      Ash      $1.10
         Fir      $1.20
Oak      Ash      $1.30`, `
			$1.10 Elm > Ash
			$1.20 Elm > Fir
			$1.30 Oak > Ash`},
		{"a ditto mark", `
Elm      Ash      $1.10
 "       Fir      $1.20`, `
			$1.10 Elm > Ash
			$1.20 Elm > Fir`},
		{"text among prices", `
              Summer    Winter
Homes         $1.10     $1.20
Fuel          Rider Q   Rider Q
Shops         $2.10     $2.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.10 Shops [Summer]
			$2.20 Shops [Winter]`},
		{"stacked tables", `
              Summer    Winter
Homes         $1.10     $1.20

              Day       Night
Shops         $2.10     $2.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.10 Shops [Day]
			$2.20 Shops [Night]`},
		{"tables side by side", `
Lamp      Price      Lamp      Price
Globe     $1.10      Flood     $2.10`, `
			$1.10 Lamp > Globe [Price]
			$2.10 Lamp > Flood [Price]`},
		{"a table that runs on", `
              Summer    Winter
Homes         $1.10     $1.20` + "\f" + `
Shops         $2.10     $2.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.10 Shops [Summer]
			$2.20 Shops [Winter]`},
		{"other columns on the next page", `
              Summer    Winter
Homes         $1.10     $1.20` + "\f" + `
Sealing                                 $2.10`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.10 Sealing`},
		{"a paragraph ends a table", `
              Summer    Winter
Homes         $1.10     $1.20

The Company reads each meter once a month, and the Customer shall pay in ten days.

Sealing       $2.10`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.10 Sealing`},
		{"a page of text ends a table", `
              Summer    Winter
Homes         $1.10     $1.20` + "\f" + `
The Company reads each meter once a month, and the Customer shall pay in ten days.` + "\f" + `
Shops         $2.10     $2.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]
			$2.10 Shops
			$2.20 Shops`},
	})
}

func TestRuledTables(t *testing.T) {
	expectTables(t, layouttest.Drawn, []tableCase{
		{"merged cells", `
+-------+-------+--------+
| From  | To    | Price  |
+-------+-------+--------+
|       | Ash   | $1.10  |
| Elm   +-------+--------+
|       | Fir   | $1.20  |
+-------+-------+--------+`, `
			$1.10 From Elm > To Ash [Price]
			$1.20 From Elm > To Fir [Price]`},
		{"a spanning heading and a wrapped cell", `
+----------+-----------------+
|          | Summer          |
|          +--------+--------+
|          | Day    | Night  |
+----------+--------+--------+
| Farm     | $1.10  | $1.20  |
| Pumps    |        |        |
+----------+--------+--------+`, `
			$1.10 Farm Pumps [Summer > Day]
			$1.20 Farm Pumps [Summer > Night]`},
		{"only the columns ruled", `
+----------+--------+
|          | Summer |
+----------+--------+
| Homes    | $1.10  |
| Shops    | $2.10  |
+----------+--------+`, `
			$1.10 Homes [Summer]
			$2.10 Shops [Summer]`},
		{"a border is no table", `
+--------------------+-----+
| Homes              |     |
|    Meter    $1.10  |     |
| Sealing     $2.10  |     |
+--------------------+-----+`, `
			$1.10 Homes > Meter
			$2.10 Sealing`},
	})
}

func TestNativeTables(t *testing.T) {
	expectTables(t, layouttest.Native, []tableCase{
		{"merged rows", `
From | To  | Price
Elm  | Ash | $1.10
^    | Fir | $1.20`, `
			$1.10 From Elm > To Ash [Price]
			$1.20 From Elm > To Fir [Price]`},
		{"merged columns", `
      | Summer | <
      | Day    | Night
Homes | $1.10  | $1.20`, `
			$1.10 Homes [Summer > Day]
			$1.20 Homes [Summer > Night]`},
		{"a group across the table", `
      | Day   | Night
Homes | <     | <
Meter | $1.10 | $1.20`, `
			$1.10 Homes > Meter [Day]
			$1.20 Homes > Meter [Night]`},
		{"a line after the table", `
      | Summer
Homes | $1.10
Sealing           $2.10`, `
			$1.10 Homes [Summer]
			$2.10 Sealing`},
	})
}

func TestSidewaysHeadings(t *testing.T) {
	lines := layouttest.Drawn(1, "Lamps\n\n\n\n\n\nGlobe     $1.10   $1.20")[1:]
	for i, heading := range []string{"Owned", "Rented"} {
		lines = append(lines, layouttest.Sideways(heading, lines[0], i+1))
		lines[i+1].Number = lines[i].Number + 1
	}
	expectValues(t, [][]*layout.Line{lines}, "$1.10 Globe [Owned]\n$1.20 Globe [Rented]")
}

func TestAWrappedRowReadsAsItsNativeOne(t *testing.T) {
	const want = "Farm pumps and wells\t$1.10"
	for _, lines := range [][]*layout.Line{
		layouttest.Native(1, "Service | Price\nFarm pumps and wells | $1.10"),
		layouttest.Drawn(1, "Service           Price\nFarm pumps and    $1.10\nwells"),
	} {
		if paragraphs := read(lines); paragraphs[len(paragraphs)-1].Text != want {
			t.Errorf("got %q, want %q", paragraphs[len(paragraphs)-1].Text, want)
		}
	}
}

func TestOnePriceBesideSeveralLabels(t *testing.T) {
	expectTables(t, layouttest.Drawn, []tableCase{
		{"the rule stops short of the price", `
+----------+---------+
| Route    | Price   |
+----------+---------+
| Elm      | $1.10   |
+----------+         |
| Oak      |         |
+----------+---------+
| Ash      | $2.10   |
+----------+---------+`, `
			$1.10 Elm; Oak [Price]
			$2.10 Ash [Price]`},
		{"the rule crosses it", `
+----------+---------+
| Route    | Price   |
+----------+---------+
| Elm      | $1.10   |
+----------+---------+
| Oak      |         |
+----------+---------+
| Ash      | $2.10   |
+----------+---------+`, `
			$1.10 Elm [Price]
			$2.10 Oak > Ash [Price]`},
	})
}

func TestFormulaOverTheLabelsIsNoGroup(t *testing.T) {
	expectTables(t, layouttest.Drawn, []tableCase{{"with an equals sign", `
Load = use         Summer    Winter
Homes              $1.10     $1.20`, `
			$1.10 Homes [Summer]
			$1.20 Homes [Winter]`}})
}
