package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	outageThreshold = scan.NewPattern(`\bno (?:credit|allowance)\b.*\bless than ` + count + ` ?(?:consecutive |continuous )?hours|\binterruptions? of ` + count + ` ?(?:or more (?:consecutive )?hours|hours or (?:more|longer))|\bmust be ` + count + ` or more`)
	monthHours      = scan.NewPattern(`\bmonth\b[^.]{0,40}\b(?:have|has|contain|be) ` + count + ` hours`)
	outageShare     = scan.NewPattern(`\b(?:1/(\d{2,3})(?:th)?|one[- ](thirtieth))\)? of the [^.]{0,90}?\b(?:for each|per|for every) (?:full |whole )?(hour|day|(?:twenty-four |24[- ])(?:\(24\) )?hour)`)
	outageFormula   = scan.NewPattern(`\bcredit\}?\s*=\s*\$? ?\(?(?:\\frac\{)?([a-z])(?:\}\{| ?/ ?)(\d{2,3})\b`)
	outageRow       = scan.NewPattern(`^(?:(?:less than|under) ` + count + ` ?(minute|hour)s?|` + count + ` ?(minute|hour)?s?,? (?:up )?(?:to|-),? (?:but not including,? |but less than )?` + count + ` ?(minute|hour)s?(?: inclusive)?)[ \t:]+(?:(none|no credit)|(\d+)/(\d+)(?: of a)? day|` + count + ` ?(?:full )?days?)`)
)

// readOutage reads the words of a credit for interruptions.
func (s sentence) readOutage() {
	if m := monthHours.Index(s.text); m != nil && strings.Contains(s.paragraph.Lower, "credit") {
		s.addCount(model.TermMonthHours, valueOf(scan.Group(s.text, m, 1)), m[0], m[1])
	}
	if !scan.ContainsAny(s.text, "interrupt", "outage") {
		return
	}
	if m := outageThreshold.Index(s.text); m != nil && scan.ContainsAny(s.text, "credit", "allowance", "outage time") {
		for n := 1; n <= 3; n++ {
			if m[2*n] >= 0 {
				s.addCount(model.TermOutageHours, valueOf(scan.Group(s.text, m, n)), m[2*n], m[1])
			}
		}
	}
	if m := outageShare.Index(s.text); m != nil {
		term := model.Term{Kind: model.TermOutageShare, Value: model.Amount(scan.Group(s.text, m, 1)), Text: "day"}
		if term.Value == "" {
			term.Value = "30"
		}
		if scan.Group(s.text, m, 3) == "hour" {
			term.Text = "hour"
		}
		s.add(term, m[0], m[1])
	}
}

// readOutageTable reads what is set out rather than said: a formula with the key below it, or a row of a table of credits.
func (s sentence) readOutageTable(paragraphs []outline.Paragraph, i int) {
	if m := outageFormula.Index(s.text); m != nil {
		term := model.Term{Kind: model.TermOutageFormula, Value: model.Amount(scan.Group(s.text, m, 2))}
		for _, p := range paragraphs[i:min(i+4, len(paragraphs))] {
			if _, key, found := strings.Cut(" "+strings.NewReplacer(`"`, "", " - ", " = ").Replace(p.Lower), " "+scan.Group(s.text, m, 1)+" ="); found && term.Text == "" {
				key, _, _ = strings.Cut(key, "=")
				if strings.Contains(key, "hour") {
					term.Text = "hour"
				} else if strings.Contains(key, "day") {
					term.Text = "day"
				}
			}
		}
		s.add(term, m[0], m[1])
	}
	if len(s.text) > 120 {
		return
	}
	m := outageRow.Find(s.text)
	if m == nil || !s.under("interrupt", "outage", "credit") {
		return
	}
	minutes := func(n, unit string) int {
		if unit == "hour" {
			return 60 * valueOf(n)
		}
		return valueOf(n)
	}
	if m[4] == "" {
		m[4] = m[6]
	}
	band := model.OutageBand{From: minutes(m[3], m[4]), To: minutes(m[1]+m[5], m[2]+m[6]), Numerator: valueOf(m[8] + m[10]), Denominator: max(1, valueOf(m[9]))}
	s.add(model.Term{Kind: model.TermOutageBand, Outage: &band}, 0, len(m[0]))
}
