package repair

import "testing"

func TestMarkupRepairs(t *testing.T) {
	// Each repair has damage that it mends, and a line much like it that it leaves alone.
	cases := map[string]struct{ damaged, mended, sound string }{
		"fused-headings": {
			"PART 2**2.1 Billing****A. Scope**", "**PART 2**\n**2.1 Billing**\n**A. Scope**",
			"As in **2.1 Billing** above",
		},
		"run-on-headings": {
			"SECTION 2 - TERMS2.1 Billing2.1.1 Due Date", "SECTION 2 - TERMS\n2.1 Billing\n2.1.1 Due Date",
			"2.3 Fees of Section2.1 Billing",
		},
		"stray-bold":          {"2.1** Billing", "2.1 Billing", "Hold** $2.00"},
		"word-after-tag":      {"<u>Deposits</u>We hold none.", "<u>Deposits</u> We hold none.", "<u>Deposit</u>s"},
		"escaped-superscript": {"<sup>&</sup>lt;sup>1</sup> Waived", "<sup>1</sup> Waived", "<sup>&</sup> Waived"},
	}
	for _, r := range markupRepairs {
		t.Run(r.name, func(t *testing.T) {
			c, ok := cases[r.name]
			if !ok {
				t.Fatal("the repair has no case")
			}
			if got := r.mend(c.damaged); got != c.mended || Markup(c.damaged) != c.mended {
				t.Errorf("got %q alone and %q with the others, want %q", got, Markup(c.damaged), c.mended)
			}
			if got := Markup(c.sound); got != c.sound {
				t.Errorf("%q became %q", c.sound, got)
			}
		})
	}
}
