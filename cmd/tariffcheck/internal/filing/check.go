package filing

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/rules"
)

// readingOfResult leaves out of the drafter's corrections the revisions and dates that this filing has replaced.
func (f *Filing) readingOfResult(request Request) extract.Options {
	options := request.Reading
	options.Corrections = nil
	for _, c := range request.Reading.Corrections {
		isNamed := func(s prepare.Sheet) bool { return c.Page == 0 && s.Number == cmp.Or(c.Number, c.Sheet) }
		if f.hasPage(c.Page) || slices.ContainsFunc(f.Sheets, isNamed) {
			c.Revision, c.Cancels, c.CancelsNumber = model.Revision{}, model.Revision{}, ""
			c.Issued, c.Effective = model.Date{}, model.Date{}
			c.Line = 0 // a new cancels line moves the rest
		}
		if c.Validate() == nil {
			options.Corrections = append(options.Corrections, c)
		}
	}
	return options
}

// check runs the rules on the prepared tariff, and sets apart what this filing neither caused nor can mend.
func (f *Filing) check(request Request) {
	options := request.Rules
	options.Previous = request.Filed.Filing
	f.Check = rules.Check(f.Changes.New, options)

	options.Previous, options.Filed = nil, model.Date{}
	onFile := map[string]bool{}
	for _, finding := range rules.Check(request.Filed.Filing, options).Findings {
		onFile[finding.Fingerprint], onFile[wordingOf(finding)] = true, true
	}
	own := []rules.Finding{}
	for _, finding := range f.Check.Findings {
		isOld := onFile[finding.Fingerprint] || onFile[wordingOf(finding)]
		if isOld && !f.hasPage(finding.At.Page) {
			f.Inherited = append(f.Inherited, finding)
		} else {
			own = append(own, finding)
		}
	}
	f.Check.Findings = own
}

// wordingOf knows a finding again in another format, whose lines break elsewhere and so give another fingerprint.
func wordingOf(f rules.Finding) string { return string(f.Rule) + "\n" + f.Sheet + "\n" + f.Message }
