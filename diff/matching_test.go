package diff_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// leaf is one page of an invented tariff.
func leaf(label, body string) string {
	const frame = "Tern Valley Telephone Company    Utah Tariff No. 2\n%s\n\n%s\n\n" +
		"Issued: May 1, 2024    Effective: June 1, 2024\n\f"
	return fmt.Sprintf(frame, label, body)
}

func compareTexts(t *testing.T, old, revised string, options diff.Options) *diff.Result {
	t.Helper()
	return diff.Compare(read(t, old), read(t, revised), options)
}

// priceChanges gives each change of a price as old>new, sorted.
func priceChanges(r *diff.Result) string {
	var list []string
	for _, c := range r.Changes {
		if c.IsPrice() {
			list = append(list, c.Old+">"+c.New)
		}
	}
	slices.Sort(list)
	return strings.Join(list, " ")
}

func TestPricesAreKnownByWhatTheyAreFor(t *testing.T) {
	const poles = "\n\nSize\tWood\tSteel\n"
	for name, c := range map[string]struct{ old, revised, want string }{
		"a plan takes the price that the next had": {
			"4.1 Fern Plan\n\nMonthly charge\t$5.00\n\n4.2 Moss Plan\n\nMonthly charge\t$6.00",
			"4.1 Fern Plan\n\nMonthly charge\t$6.00\n\n4.2 Moss Plan\n\nMonthly charge\t$7.00",
			"5.00>6.00 6.00>7.00",
		},
		"sizes come and go under a longer caption": {
			"4.1 Sodium Lamps" + poles + "50 watts\t$1.00\t$1.50\n90 watts\t$2.00\t$2.50\n120 watts\t$3.00\t$3.50",
			"4.1 Sodium Lamps, Single" + poles + "120 watts\t$4.00\t$4.50\n300 watts\t$5.00\t$5.50",
			"1.00> 1.50> 2.00> 2.50> 3.00>4.00 3.50>4.50 >5.00 >5.50",
		},
		"a tier has new bounds": {
			"4.1 Usage\n\nFirst 500 minutes, each\t$0.10\nOver 500 minutes, each\t$0.08",
			"4.1 Usage\n\nFirst 600 minutes, each\t$0.11\nOver 600 minutes, each\t$0.09",
			"0.08>0.09 0.10>0.11",
		},
		"a row is reworded and moved": {
			"4.1 Fees\n\nPremises visit\t$30.00\nPaper bill\t$1.00\nNumber change\t$9.00",
			"4.1 Fees\n\nPaper bill\t$1.00\nNumber change\t$9.00\nTechnician visit to premises\t$35.00",
			"30.00>35.00",
		},
		"a row goes and another comes elsewhere": {
			"4.1 Fees\n\nResidence line move\t$30.00\nPaper bill\t$1.00\nNumber change\t$9.00",
			"4.1 Fees\n\nPaper bill\t$1.00\nNumber change\t$9.00\nBusiness line move\t$35.00",
			"30.00> >35.00",
		},
	} {
		r := compareTexts(t, leaf("Original Page 4", c.old), leaf("1st Revised Page 4", c.revised), diff.Options{})
		if got := priceChanges(r); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestARenamedTableIsKnownByItsSheet(t *testing.T) {
	plan := func(page int, name, amount string) string {
		return leaf(fmt.Sprint("Original Page ", page), fmt.Sprintf("4.%d %s\n\nEach line\t$%s", page, name, amount))
	}
	old := plan(1, "Fern", "1.00") + plan(2, "Moss", "2.00") + plan(3, "Reed", "3.00")
	revised := plan(1, "Fern", "1.00") + plan(3, "Sedge", "3.50")
	if got := priceChanges(compareTexts(t, old, revised, diff.Options{Scope: diff.Whole})); got != "2.00> 3.00>3.50" {
		t.Error(got)
	}
}

func TestAnAmountThatStillPrintsIsNotWithdrawn(t *testing.T) {
	row := func(text string, rates ...model.Rate) *model.Filing {
		filing := priced(rates...)
		doc := filing.Tariff()
		doc.Blocks[0].Text = text
		for i := range doc.Rates {
			doc.Rates[i].At.Excerpt = model.Excerpt{Text: text, Start: len(text) - len("40"), End: len(text)}
		}
		return filing
	}
	old := row("Meter test 40", model.Rate{Amount: "40"})
	for text, want := range map[string]string{"Meter test, % 40": "", "Meter test, free": "40>"} {
		if got := priceChanges(diff.Compare(old, row(text), diff.Options{})); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestAChangeInCentsIsShownInCents(t *testing.T) {
	rate := func(amount model.Amount, cents bool) *model.Filing {
		return priced(model.Rate{Name: "Energy", Amount: amount, Cents: cents})
	}
	for want, sides := range map[string][2]*model.Filing{
		"-0.0025 -0.25¢ Energy: 3.50¢ to 3.25¢ (-0.25¢)": {rate("3.50", true), rate("3.25", true)},
		"0.005 +0.5¢ Energy: $0.030 to 3.5¢ (+0.5¢)":     {rate("0.030", false), rate("3.5", true)},
		"0.25 +0.25 Energy: $3.25 to $3.50":              {rate("3.25", false), rate("3.50", false)},
	} {
		c := diff.Compare(sides[0], sides[1], diff.Options{}).Changes[0]
		if got := fmt.Sprint(c.Difference, " ", c.SignedDifference(), " ", c.Summary); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAnUnreadablePriceIsNamed(t *testing.T) {
	old, revised := priced(model.Rate{Name: "Test", Amount: "4"}), priced(model.Rate{Name: "Test", Unreadable: true})
	old.File = "old"
	want := []string{"not compared, since an amount is unreadable: 1 price of old (line 1)"}
	if d := cmp.Diff(want, diff.Compare(old, revised, diff.Options{}).Caveats); d != "" {
		t.Error(d)
	}
}

// fees is a tariff of five pages, each with a fee.
func fees(label string) (pages []string) {
	for i, name := range []string{"Moves", "Visits", "Listings", "Copies", "Repairs"} {
		body := fmt.Sprintf("1.%d %s\n\nThe Company bills this fee once.\n\nEach order\t$%[1]d.00", i+1, name)
		pages = append(pages, leaf(fmt.Sprint(label, " Page ", i+1), body))
	}
	return pages
}

func TestWhatAPartialFilingLeavesOutIsNamed(t *testing.T) {
	r := compareTexts(t, strings.Join(fees("Original"), ""), fees("1st Revised")[3], diff.Options{})
	want := []string{
		"not compared, since the new file does not replace them: 4 sheets with 4 prices (1 to 3, 5) of tariff",
	}
	if d := cmp.Diff(want, r.Caveats); d != "" || !r.Partial {
		t.Errorf("partial %v: %s", r.Partial, d)
	}
}

func TestAShorterBookIsPartialOnlyOnEvidence(t *testing.T) {
	old := sheets{sheet("1", 1), sheet("2", 1), sheet("3", 1), sheet("4", 1), sheet("5", 1)}
	for name, c := range map[string]struct {
		revised               sheets
		opensMidway, overlaid bool
	}{
		"all revised":            {revised: sheets{sheet("1", 2), sheet("2", 2)}, overlaid: true},
		"issued anew":            {revised: sheets{sheet("1", 0), sheet("2", 0)}},
		"only new sheets":        {revised: sheets{sheet("6", 0)}, opensMidway: true, overlaid: true},
		"carries most unrevised": {revised: old[1:], opensMidway: true},
	} {
		r := diff.Compare(filingOf(old, false), filingOf(c.revised, c.opensMidway), diff.Options{})
		if r.Partial != c.overlaid {
			t.Errorf("%s: partial is %v", name, r.Partial)
		}
	}
}

func TestSerialSheetsArePairedByContentBeforePlace(t *testing.T) {
	edition := func(first int, texts ...string) *model.Filing {
		filing := filingOf(nil, false)
		doc := filing.Tariff()
		for i, text := range texts {
			at := model.Position{Page: i + 1, Line: 1}
			s := serial(model.SheetNumber(fmt.Sprint(first+i)), "7", model.SheetNumber(fmt.Sprint(i+1)))
			s.At, s.Start = at, at
			doc.Sheets = append(doc.Sheets, s)
			doc.Blocks = append(doc.Blocks, model.Block{Text: text, At: at, Lines: []model.BlockLine{{At: at}}})
		}
		return filing
	}
	const meters, bills = "Meters are read each month.", "Bills fall due on receipt."
	old, revised := edition(40, meters, bills), edition(90, "Solar customers may net their use.", meters, bills)
	var got []string
	for _, s := range diff.Compare(old, revised, diff.Options{}).Sheets {
		got = append(got, nameOf(s.Old)+">"+nameOf(s.New))
	}
	if d := cmp.Diff([]string{"none>90", "40>91", "41>92"}, got); d != "" {
		t.Error(d)
	}
}

func TestTariffsArePairedByServiceBeforeNumber(t *testing.T) {
	tariff := func(state model.Jurisdiction, service model.Service, number string, fee model.Amount) model.Document {
		doc := *priced(model.Rate{Name: "Meter test", Amount: fee}).Tariff()
		doc.Jurisdiction, doc.Service, doc.TariffNumber = state, service, number
		return doc
	}
	old := &model.Filing{File: "old", Documents: []model.Document{
		tariff("UT", model.ServiceLocal, "1", "10"), tariff("UT", model.ServiceAccess, "2", "20"),
	}}
	revised := &model.Filing{File: "new", Documents: []model.Document{
		tariff("ID", model.ServiceAccess, "1", "21"), tariff("ID", model.ServiceLocal, "2", "11"),
	}}
	for query, want := range map[string]string{"": "10>11 20>21", "access": "20>21"} {
		if got := priceChanges(diff.Compare(old, revised, diff.Options{Tariff: query})); got != want {
			t.Errorf("%q: got %q, want %q", query, got, want)
		}
	}
	want := []string{`"water" picks no tariff of old`, `"water" picks no tariff of new`}
	if d := cmp.Diff(want, diff.Compare(old, revised, diff.Options{Tariff: "water"}).Caveats); d != "" {
		t.Error(d)
	}
}

func TestAnotherIssuersBookIsWarnedOf(t *testing.T) {
	old := strings.Join(fees("Original"), "")
	renamed := strings.ReplaceAll(strings.Join(fees("1st Revised"), ""), "Tern Valley", "Plover Bay")
	sibling := strings.ReplaceAll(renamed, "No. 2", "No. 6")
	for name, c := range map[string]struct {
		revised string
		ignore  []diff.Substitution
		want    []string
	}{
		"another's": {revised: sibling, want: []string{"tariff may be the wrong book: " +
			"it is issued by Tern Valley Telephone Company, and tariff by Plover Bay Telephone Company"}},
		"renamed": {revised: renamed},
		"ignored": {revised: sibling, ignore: []diff.Substitution{{Old: "Tern Valley", New: "Plover Bay"}}},
	} {
		if d := cmp.Diff(c.want, compareTexts(t, old, c.revised, diff.Options{Ignore: c.ignore}).WrongBook); d != "" {
			t.Error(name, d)
		}
	}
}

func TestARemovalIsPlacedOnItsOwnSheet(t *testing.T) {
	first := leaf("Original Page 1", "1.1 Bills\n\nBills are sent by mail.")
	const gone, kept = "A deposit may be asked of anyone.\n\n", "1.2 Notices\n\nNotices are given in writing."
	old, revised := first+leaf("Original Page 2", gone+kept), first+leaf("1st Revised Page 2", kept)
	r := compareTexts(t, old, revised, diff.Options{})
	if len(r.Changes) != 1 || r.New.Tariff().SheetAt(r.Changes[0].At).Number != "2" {
		t.Errorf("want one removal, on sheet 2: %+v", r.Changes)
	}
}

func TestAHeadingKeepsItsNumberUnderANewTitle(t *testing.T) {
	page := func(title string) string { return leaf("Original Page 1", "1.1 "+title+"\n\nBills are sent by mail.") }
	got := describe(compareTexts(t, page("Invoices"), page("Monthly Statements"), diff.Options{}))
	if d := cmp.Diff([]string{"text 1.1 (C)"}, got); d != "" {
		t.Error(d)
	}
}

func TestCheckRowsAndRepeatedHeadingsAreShownButMakeNoChange(t *testing.T) {
	book := func(revision, repeat string) string {
		list := "CHECK SHEET\n\nPage\tRevision\n1\tOriginal\n2\t" + revision + "\n3\tOriginal"
		return leaf("Original Page 1", list) + leaf("Original Page 2", "1.1 Bills\n\nBills are sent by mail.") +
			leaf("Original Page 3", repeat+"Taxes are shown apart.")
	}
	r := compareTexts(t, book("Original", ""), book("1st Revised", "1.1 Bills (Cont'd.)\n\n"), diff.Options{})
	var got []string
	for _, p := range r.Redline {
		if p.Changed() || p.Repeated {
			got = append(got, fmt.Sprint(p.NewSheet.Number, " ", p.Changed(), " ", p.Side(diff.Delete)))
		}
	}
	if d := cmp.Diff([]string{"1 true 2\t1st Revised", "3 false 1.1 Bills (Cont'd.)"}, got); d != "" {
		t.Error(d)
	}
	if len(r.Changes) > 0 || !r.Pairs[0].Changed || r.Pairs[2].Changed {
		t.Errorf("changes %+v, pairs %+v", r.Changes, r.Pairs)
	}
}
