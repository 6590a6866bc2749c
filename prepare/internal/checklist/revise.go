package checklist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

// revise gives an entry the label and date of a sheet, and reports whether it could.
func (l *list) revise(e *entry, s *job.Sheet) bool {
	if e.get(revisionField) == "" {
		return false
	}
	if s.Pages[0].Serial && e.Key().Number != s.Label.Key().Number {
		e.Number = s.Label.Number
		e.set(numberField, string(e.Number))
	}
	if revision := s.Label.Revision; !revision.IsZero() && revision != e.Revision {
		e.set(revisionField, l.wordRevision(revision.Int(), e))
		e.Revision = revision
	}
	sample := e.get(dateField)
	if day := l.listedDay(); sample != "" && e.Date != day {
		worded, ok := wording.Date(day, sample)
		if !ok {
			return false
		}
		e.Date = day
		e.set(dateField, worded)
	}
	return true
}

// wordRevision words a revision as an entry does, or else as the others do, or else as the sheets' labels do.
func (l *list) wordRevision(n int, e *entry) string {
	own := e.get(revisionField)
	for _, other := range slices.Concat([]*entry{e}, l.entries) {
		// Only an original sheet shows whether the list says "Original", "Orig." or "0".
		if isAlike := (other.Revision == model.Rev(0)) == (n == 0); isAlike {
			if worded, ok := wording.Revision(n, other.get(revisionField)); ok {
				return worded
			}
		}
	}
	if worded, ok := wording.Revision(n, own); ok {
		return worded
	}
	return wordAsLabels(l.Job, n, own)
}

// wordAsLabels words a revision as the sheets' labels do, in the case of the text that it replaces.
func wordAsLabels(j *job.Job, n int, replaced string) string {
	worded, _ := wording.Revision(n, cmp.Or(revisionInLabels(j.Draft), "1st Revised"))
	return wording.CaseLike(worded, replaced)
}

var ordinalRevision = lazy.Regexp(ordinalRevisionShape)

const ordinalRevisionShape = `(?i)\b[\w-]*(?:st|nd|rd|th)\s+rev(?:ised|ision|\.)`

// revisionInLabels returns a revision such as "Second Revised" from the label of some sheet, if any has one.
func revisionInLabels(doc *model.Document) string {
	for i := range doc.Sheets {
		sample := ordinalRevision().FindString(doc.Sheets[i].At.Excerpt.Text)
		if _, ok := wording.Revision(1, sample); ok {
			return strings.Join(strings.Fields(sample), " ")
		}
	}
	return ""
}

// listedDay returns the filing's date of the kind that the list gives, which is that of more of its sheets.
func (l *list) listedDay() model.Date {
	if l.givesIssued {
		return l.Issued
	}
	return l.Effective
}

func (l *list) agreesMoreWithIssued() bool {
	lead := 0
	for s, e := range l.listed {
		if e == nil || e.Date.IsZero() {
			continue
		}
		if e.Date == s.Issued {
			lead++
		}
		if e.Date == s.Effective {
			lead--
		}
	}
	return lead > 0
}
