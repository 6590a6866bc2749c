package engine_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// numberedPages sets a section on each page. Each pair is a page's number and its section's.
func numberedPages(pairs ...[2]int) string {
	var text strings.Builder
	for _, pair := range pairs {
		fmt.Fprintf(
			&text,
			"Original Page %d\n\n1.%d Topic %[2]d\n\nThe Company will do its part.\n%s\f",
			pair[0],
			pair[1],
			ruletest.Footer,
		)
	}
	return text.String()
}

func TestMisplacedPageGivesOneFinding(t *testing.T) {
	for _, c := range []struct {
		name  string
		pages [][2]int
		want  []string
	}{
		{"printed twice", [][2]int{{1, 1}, {2, 2}, {2, 2}, {3, 3}, {4, 4}}, []string{"sheet-duplicate page 3"}},
		{"swapped", [][2]int{{1, 1}, {3, 3}, {2, 2}, {4, 4}, {5, 5}}, []string{"sheet-sequence page 3"}},
		{
			"a fault of the outline elsewhere",
			[][2]int{{1, 1}, {2, 2}, {2, 2}, {3, 3}, {4, 4}, {5, 6}},
			[]string{"sheet-duplicate page 3", "section-sequence page 6"},
		},
	} {
		var got []string
		for _, f := range rules.Check(ruletest.Read(t, numberedPages(c.pages...)), rules.Options{}).Findings {
			got = append(got, fmt.Sprint(f.Rule, " ", f.At))
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestWaiverOutlivesABetterReading(t *testing.T) {
	const body = "\nThe Company will send a bill within ten (15) days.\n" + ruletest.Footer
	stored := ruletest.Only(rules.Check(ruletest.Read(t, body), rules.Options{}), "number-words")[0].Fingerprint
	waiver := &rules.Waiver{Rule: "number-words", Fingerprint: stored, Reason: "as ordered"}
	options := rules.Options{Waivers: []*rules.Waiver{waiver}}

	result := rules.Check(ruletest.Read(t, "Original Page 4\n\n2.1 Bills\n"+body), options)
	if len(result.Accepted) != 1 || result.Accepted[0].Fingerprint == stored {
		t.Errorf("the finding should have a new fingerprint and still be waived: %+v", result.Accepted)
	}
	if other := rules.Check(ruletest.Read(t, strings.Replace(body, "15", "16", 1)), options); len(other.Accepted) > 0 {
		t.Errorf("another finding was waived: %+v", other.Accepted)
	}
}

func TestPagesOfOneSheetOutOfOrder(t *testing.T) {
	check := func(order ...int) (got []string) {
		var text strings.Builder
		for _, page := range order {
			fmt.Fprintf(&text, "Original Sheet 4\nPage %d of 4\n\nThe Company will do part %[1]d.\n%s\f", page, ruletest.Footer)
		}
		for _, f := range rules.Check(ruletest.Read(t, text.String()), rules.Options{}).Findings {
			got = append(got, fmt.Sprint(f.At, ": ", f.Message))
		}
		return got
	}
	if got, want := check(
		1,
		3,
		2,
		4,
	), []string{
		"page 3: Page 2 of sheet 4 comes after its page 3",
	}; !slices.Equal(
		got,
		want,
	) {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := check(1, 2, 3, 4); got != nil {
		t.Errorf("pages in order gave %q", got)
	}
}
