package filing

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// ErrNoEffective is returned, wrapped, where the effective date is not given and cannot be worked out.
var ErrNoEffective = errors.New("the effective date cannot be worked out")

// filingDay is the day from which notice runs.
func (r *Request) filingDay() model.Date { return cmp.Or(r.Rules.Filed, r.Issued) }

// settleDates takes the effective date that was given, or else the earliest that the packs allow.
func (f *Filing) settleDates(changes *diff.Result, request Request) error {
	if request.Issued.IsZero() {
		return errors.New("the filing needs a date of issue")
	}
	filed := request.filingDay()
	f.Issued, f.Effective = request.Issued, request.Effective
	f.Notice = rules.NoticeOwed(changes, filed, request.Rules)
	if !f.Effective.IsZero() {
		if f.Effective.Before(f.Issued) {
			return fmt.Errorf("the effective date, %s, is before the date of issue, %s", f.Effective, f.Issued)
		}
		f.explainGiven(filed)
		return nil
	}
	if f.Notice == nil {
		return fmt.Errorf("%w: no pack gives the notice period for %s", ErrNoEffective, kindOfFiling(changes, request))
	}
	if f.Notice.Approval {
		return fmt.Errorf("%w: under %s the commission's approval sets it", ErrNoEffective, f.Notice.Citation)
	}
	f.Effective = f.Notice.Earliest
	f.Working = append(requirement(f.Notice), f.Notice.Count)
	if f.Effective.Before(f.Issued) {
		f.Effective = f.Issued
		f.Working = append(f.Working, "The date of issue is later, so it is taken instead.")
	}
	return nil
}

func (f *Filing) explainGiven(filed model.Date) {
	f.Working = []string{fmt.Sprintf("Filed on %s and effective on %s, the filing gives %s.",
		filed, f.Effective, f.noticeGiven(filed))}
	if f.Notice == nil {
		f.Working = append(f.Working, "No pack gives the notice period for this filing, so confirm that it is enough.")
		return
	}
	f.Working = append(f.Working, requirement(f.Notice)...)
	if f.Effective.Before(f.Notice.Earliest) {
		short := fmt.Sprintf("The notice is short of that: it allows %s or later.", f.Notice.Earliest)
		f.Working = append(f.Working, short)
	}
	if f.isTooEarly() {
		long := fmt.Sprintf("The notice is longer than that: it allows %s at the latest.", f.Notice.Latest)
		f.Working = append(f.Working, long)
	}
}

// isTooEarly reports whether the filing gives more than the longest notice.
func (f *Filing) isTooEarly() bool {
	return !f.Notice.Latest.IsZero() && f.Notice.Latest.Before(f.Effective)
}

// noticeGiven words the filing's days of notice, counted as its law counts them.
func (f *Filing) noticeGiven(filed model.Date) string {
	return cmp.Or(f.Notice, &rules.Notice{}).Given(filed, f.Effective)
}

// requirement says what the law asks, and how sure that is.
func requirement(notice *rules.Notice) []string {
	sentences := notice.Requirement()
	if notice.Perhaps {
		sentences = append(sentences, "It is the most that may be required. That depends on "+notice.DependsOn+".")
	}
	return sentences
}

func kindOfFiling(changes *diff.Result, request Request) string {
	doc := changes.New.Tariff()
	place, service := cmp.Or(request.Rules.Jurisdiction, doc.Jurisdiction), cmp.Or(request.Rules.Service, doc.Service)
	switch {
	case place == "":
		return "a tariff whose jurisdiction is not known"
	case service == "":
		return "a tariff whose kind of service is not known"
	}
	return fmt.Sprintf("these changes to %s service (%s)", service, place.Name())
}
