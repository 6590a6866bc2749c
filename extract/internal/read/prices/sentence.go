package prices

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	charging = scan.NewPattern(`charge|\bfees?\b|\brates?\b|\bpenalt|\bassess|\bprice|\bbilled\b|\bpay\b|\bcosts?\b|\bcredit\b|\bper (?:month|minute|call|line|kwh?|therm)\b`)
	// notCharging marks a whole sentence whose money is no price.
	notCharging = scan.NewPattern(`\bliab(?:le|ility)\b.*\b(?:exceed|limited|lesser|maximum|up to)|\b(?:exceed|limited)\b.*\bliab(?:le|ility)\b|\bdamages\b|\bexample\b|\billustrat|\bassum(?:e|ing)\b|\binsurance\b|\bbond\b|net worth|=`)
	// A threshold, a step or a commitment is introduced, or followed, by words like these.
	thresholdBefore = scan.NewPattern(`(?:exceed(?:s|ing)?|in excess of|(?:less|more|greater) than(?: or equal to)?|at least|\bover|\bunder|\babove|\bbelow|(?:decremented|reduced|decreased|increased) by|(?:commitment|balance|deposit|revenues?|billings?|usage|bills?|amounts?|increments?|multiples?) of|commits? to|nearest|\bfirst|\bnext|between|totaling|totalling)(?: [a-z -]+ (?:dollars?|cents?))? ?\(?$`)
	thresholdAfter  = scan.NewPattern(`^\)? ?(?:or (?:less|more|greater|higher)|million|billion|(?:monthly |annual |minimum |usage )*commitment|(?:in|of) (?:monthly |annual |qualifying )*(?:usage|revenue|billing)|deposit)`)
	lateCharge      = scan.NewPattern(`\blate[- ](?:pay|fee|charge|factor)|past[- ]due|delinquen|finance charge|unpaid balance|overdue|interest (?:at|of|charge)`)
	percentCharge   = scan.NewPattern(`(?:surcharge|\bfee) (?:equal to|of|is|will be|shall be) (?:[a-z -]+ percent \()?$`)
	quotedElsewhere = scan.NewPattern(`\b(?:assessed|billed|charged|priced|provided|offered|rated)\b[^.]{0,60}?\b(?:(at (?:the )?interstate rates|at the rates (?:set forth|specified|contained) in [^.]{0,40}(?:interstate|federal|fcc))|on an? (individual case basis))`)
)

// readProse finds the prices stated in sentences.
func (r *reader) readProse(p *outline.Paragraph) {
	if p.Kind == model.BlockProse {
		if r.afterText >= 0 {
			r.afterText++
		}
		r.keepLostRow()
		r.labels.setAside()
		r.labels.groups, r.labels.subject = nil, ""
		if r.table.used {
			r.table = table{}
		}
	}
	hasMoney := strings.ContainsAny(p.Lower, "$%¢") || scan.ContainsAny(p.Lower, "cents", "percent", "per kw", "/kw", "per therm")
	if !hasMoney && !scan.ContainsAny(p.Lower, "interstate", "federal", "case basis", "following", "below", "increment") {
		return
	}
	inExample := strings.HasPrefix(p.Lower[p.Body:], "example")
	for _, span := range scan.Sentences(p.Lower) {
		start, end := max(span[0], min(p.Body, span[1])), span[1]
		sentence := p.Lower[start:end]
		if scan.ContainsAny(sentence, "following", "below") {
			r.leadIn = sentence
		} else if strings.Contains(sentence, "increment") && strings.Contains(sentence, "billed") {
			r.leadIn = "per minute" // what is billed in increments is time
		}
		if hasMoney && !inExample {
			r.readSentence(p, start, end)
		}
		if p.Kind == model.BlockProse && !p.Opens && len(p.Text) < 400 {
			r.readQuotedElsewhere(p, start, end)
		}
	}
}

func (r *reader) readSentence(p *outline.Paragraph, start, end int) {
	s := p.Lower[start:end]
	amounts := scan.Amounts(lexicon.Builtin(), s, false)
	if len(amounts) == 0 || notCharging.Match(s) && !strings.Contains(s, "termination") || !charging.Match(s) && !lateCharge.Match(s) {
		return
	}
	lead, from := "", 0
	for i, m := range amounts {
		limit := len(s)
		if i+1 < len(amounts) {
			limit = amounts[i+1].Start
		}
		v := value{AmountMatch: m}
		after := v.readSuffix(p.Text[start:start+limit], s[:limit])
		if !isStatedPrice(s, &v) {
			continue
		}
		if lead == "" || m.Start-amounts[i-1].End > 40 && m.Denomination != scan.Percent {
			lead = clauseBefore(p.Text[start+from : start+m.Start])
		}
		from, v.Start, v.End = after, v.Start+start, v.End+start
		label := strings.TrimSpace(lead + " ... " + strings.TrimSpace(strings.TrimSuffix(v.unit, ".")+" "+clauseAfter(p.Text[start+after:start+limit])))
		found := &price{value: v, paragraph: p, section: p.Section, label: strings.TrimSuffix(label, " ..."), leadIn: s}
		// A footnote serves the whole table, not the last item above it.
		for p.Kind == model.BlockFootnote && found.section != model.NoSection && r.doc.Section(found.section).Level == model.LevelItem {
			found.section = r.doc.Section(found.section).Parent
		}
		r.found = append(r.found, found)
	}
}

func isStatedPrice(s string, v *value) bool {
	before, after := s[max(0, v.Start-64):v.Start], s[v.End:]
	switch v.Denomination {
	case scan.Bare:
		return v.Amount.Places() >= 3 && v.unit != "" && cueOf(layout.Lower(v.unit)).kind == model.Usage
	case scan.Percent:
		if scan.HasAnyPrefix(strings.TrimLeft(after, ") "), "discount", "reduction") {
			return false
		}
		if !lateCharge.Match(s) && !percentCharge.Match(before) || scan.ContainsAny(s, "deposit", "discount") && !strings.Contains(s, "late") {
			return false
		}
	case scan.Dollars, scan.Cents:
	}
	capped := scan.ContainsAny(before, "not to exceed", "not exceed") && charging.Match(before)
	return (capped || !thresholdBefore.Match(before)) && !thresholdAfter.Match(after)
}

// clauseBefore returns the last few words before an amount, without the amount spelled out.
func clauseBefore(s string) string {
	const most = 12
	s = strings.TrimRight(s, " (,")
	if i := strings.LastIndexAny(s, ",;"); i >= 0 && scan.WordCount(s[i:]) > 4 {
		s = s[i+1:]
	}
	fields := strings.Fields(s)
	for len(fields) > 0 {
		last := layout.Lower(fields[len(fields)-1])
		if first, _, _ := strings.Cut(last, "-"); !scan.IsNumberWord(first) && !scan.HasAnyPrefix(last, "dollar", "cent", "percent") && last != "and" {
			break
		}
		fields = fields[:len(fields)-1]
	}
	return strings.TrimSuffix(strings.Join(fields[max(0, len(fields)-most):], " "), " .")
}

func clauseAfter(s string) string {
	const most = 7
	s = strings.TrimLeft(s, " )")
	if i := strings.IndexAny(s, ",;.("); i >= 0 {
		s = s[:i]
	}
	fields := strings.Fields(s)
	fields = fields[:min(len(fields), most)]
	for len(fields) > 0 && continues(fields[len(fields)-1], "") {
		fields = fields[:len(fields)-1]
	}
	return strings.Join(fields, " ")
}

// readQuotedElsewhere keeps "assessed at interstate rates" as a price with no amount, in a section of rates.
func (r *reader) readQuotedElsewhere(p *outline.Paragraph, start, end int) {
	m := quotedElsewhere.Index(p.Lower[start:end])
	if m == nil || !r.inRateSection(p.Section) {
		return
	}
	v := value{text: "at interstate rates"}
	if m[4] >= 0 {
		v.text = "ICB"
	}
	v.Start, v.End = start+max(m[2], m[4]), start+max(m[3], m[5])
	r.found = append(r.found, &price{value: v, paragraph: p, section: p.Section})
}

func (r *reader) inRateSection(id model.SectionID) bool {
	for s := r.doc.Section(id); s != nil; s = r.doc.Section(s.Parent) {
		if title := layout.Lower(s.Title); scan.HasAnyPrefix(title, "rates", "prices") || strings.HasSuffix(title, " rates") && s.Level != model.LevelDivision {
			return true
		}
	}
	return false
}
