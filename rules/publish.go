package rules

import "github.com/tariffcheck/tariffcheck/rules/internal/engine"

// publish gives a new result what the rules said of one file. A folder's results are all held at once, so the lists
// keep no spare room.
func (r *Result) publish(record *engine.Record) {
	r.Findings = convert(record.Findings, publicFinding)
	setFingerprints(r.Findings)
	r.NotChecked = convert(record.NotChecked, publicNotChecked)
	if len(record.Coverage) > 0 {
		r.Coverage = convert(record.Coverage, publicCoverage)
	}
}

func convert[From, To any](list []From, each func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = each(item)
	}
	return converted
}

func publicFinding(f engine.Finding) Finding {
	public := Finding{
		Rule: Name(f.Rule), Severity: Severity(f.Severity), Message: f.Message, Fix: f.Fix, Citation: f.Citation,
		Place: Place(f.Place), subject: f.Subject,
	}
	for _, related := range f.Related {
		public.Related = append(public.Related, Related{related.Message, Place(related.Place)})
	}
	return public
}

func publicNotChecked(n engine.NotChecked) NotChecked {
	return NotChecked{
		Rule: Name(n.Rule), File: n.File, Tariff: n.Tariff,
		Reason: n.Reason, Where: n.Where, Proofread: n.Proofread,
	}
}

func publicCoverage(c engine.Coverage) Coverage {
	return Coverage{
		Rule: Name(c.Rule), File: c.File, Tariff: c.Tariff,
		Examined: c.Examined, Total: c.Total, Unit: c.Unit, Summary: c.Summary,
	}
}
