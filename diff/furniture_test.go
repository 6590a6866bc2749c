package diff_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/diff"
)

// framedBook has four sheets. An edit, as old and new text, is made on those that it names.
func framedBook(on string, edit ...string) string {
	var pages []string
	for i, topic := range []string{"Deposits", "Meters", "Billing", "Notices"} {
		page := fmt.Sprintf(`Tansy Ridge Telephone Company            Utah P.S.C. Tariff No. 4
                                         Original Sheet No. %d

1.%[1]d %s

The Company keeps a record of all %[2]s, and the Customer may ask to see it.

Issued: May 3, 2021                      Effective: June 7, 2021
Issued by: Orla Finch, President
Advice Letter No. 12
`, i+1, topic)
		if strings.Contains(on, fmt.Sprint(i+1)) {
			page = strings.NewReplacer(edit...).Replace(page)
		}
		pages = append(pages, page)
	}
	return strings.Join(pages, "\f")
}

func summariesOf(r *diff.Result) (lines []string) {
	for _, c := range r.Changes {
		lines = append(lines, string(c.Kind)+": "+c.Summary)
	}
	return lines
}

func TestFurnitureChanges(t *testing.T) {
	for name, test := range map[string]struct {
		on         string
		edit, want []string
	}{
		"company": {"124", []string{"Tansy Ridge", "Sorrel"}, []string{
			`text: In the header, "Tansy Ridge Telephone Company" became "Sorrel Telephone Company", on sheets 1-2, 4`,
		}},
		"tariff number": {"1234", []string{"Tariff No. 4", "Tariff No. 3"}, []string{
			`text: In the header, "Utah P.S.C. Tariff No. 4" became "Utah P.S.C. Tariff No. 3", on sheets 1-4`,
		}},
		"condition": {"3", []string{"No. 12", "No. 13, subject to refund"}, []string{
			`added: Added to the footer: "subject to refund", on sheet 3`,
		}},
		"officer gone": {"1234", []string{"Issued by: Orla Finch, President\n", ""}, []string{
			`removed: Removed from the footer: "Issued by: Orla Finch, President", on sheets 1-4`,
		}},
		"lines broken differently": {"1234", []string{"Finch, President", "Finch,\nPresident"}, nil},
		"a revision": {"2", []string{
			"Original Sheet No. 2", "1st Revised Sheet No. 2\nCancels Original Sheet No. 2",
			"2021", "2024", "No. 12", "No. 19",
		}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			r := diff.Compare(read(t, framedBook("")), read(t, framedBook(test.on, test.edit...)), diff.Options{})
			if d := cmp.Diff(test.want, summariesOf(r)); d != "" {
				t.Error(d)
			}
			for _, pair := range r.Pairs {
				want := strings.Contains(test.on, pair.New.Name()) && r.Differs()
				if pair.Changed != want {
					t.Errorf("sheet %s: Changed is %t", pair.New.Name(), pair.Changed)
				}
			}
		})
	}
}

func TestFurnitureIgnoresNames(t *testing.T) {
	options := diff.Options{Ignore: []diff.Substitution{{Old: "Tansy Ridge", New: "Sorrel"}}}
	r := diff.Compare(read(t, framedBook("")), read(t, framedBook("1234", "Tansy Ridge", "Sorrel")), options)
	if r.Differs() {
		t.Error(summariesOf(r))
	}
}

func TestFurnitureOfUnlabelledBook(t *testing.T) {
	unlabel := []string{"Original Sheet No. 1", "", "Original Sheet No. 2", "", "Original Sheet No. 3", "",
		"Original Sheet No. 4", ""}
	old := framedBook("1234", unlabel...)
	r := diff.Compare(read(t, old), read(t, strings.ReplaceAll(old, "Orla", "Una")), diff.Options{})
	want := []string{`text: In the footer, "Issued by: Orla Finch, President" became "Issued by: Una Finch, President"`}
	if d := cmp.Diff(want, summariesOf(r)); d != "" {
		t.Error(d)
	}
}

func TestHeaderRedline(t *testing.T) {
	revised := framedBook("2", "Original Sheet No. 2", "1st Revised Sheet No. 2\nCancels Original Sheet No. 2")
	var got []string
	for _, line := range diff.Compare(read(t, framedBook("")), read(t, revised), diff.Options{}).Pairs[1].Header {
		got = append(got, line.Side(diff.Insert)+" > "+line.Side(diff.Delete))
	}
	const masthead = "Tansy Ridge Telephone Company\tUtah P.S.C. Tariff No. 4"
	want := []string{
		masthead + " > " + masthead,
		"Original Sheet No. 2 > 1st Revised Sheet No. 2",
		" > Cancels Original Sheet No. 2",
	}
	if d := cmp.Diff(want, got); d != "" {
		t.Error(d)
	}
}
