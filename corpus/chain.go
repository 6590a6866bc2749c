package corpus

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// chain is the revisions of one sheet.
type chain struct {
	key model.SheetKey
	// series is the name of the schedule or tariff that the sheet's number counts within, if any.
	series   string
	versions []*version
}

// add keeps one copy of a sheet that several files hold: the one with the most stamps. A draft is only noted.
func (c *chain) add(v *version) {
	for i, other := range c.versions {
		switch {
		case !v.sharesLabel(other):
			continue
		case v.isDraftOf(other):
			other.noteDraft(v)
		case v.contradicts(other):
			other.rival, v.rival = v, other
			continue
		case len(v.Stamps) > len(other.Stamps):
			v.rival, v.draft, v.working = other.rival, other.draft, other.working
			c.versions[i] = v
		}
		return
	}
	v.working = v.age == 0
	c.versions = append(c.versions, v)
}

// settle puts the revisions in order, and works out what each does to those before it.
func (c *chain) settle() {
	for _, v := range c.versions {
		v.readStamps()
		if v.draft != "" {
			v.notes = append(v.notes, "corrects the text under the same label in "+v.draft)
		}
	}
	c.sort()
	for i, v := range c.versions {
		if slices.ContainsFunc(c.versions[:i], v.isTakenBackBy) {
			v.cancelled = v.from
			v.notes = append(v.notes, "its file went back to an earlier revision")
		}
	}
	for i, v := range c.versions {
		for _, later := range c.versions[i+1:] {
			v.yieldTo(later)
		}
	}
}

func (c *chain) sort() {
	numbered := !slices.ContainsFunc(c.versions, func(v *version) bool { return v.Revision.IsZero() || v.Serial })
	slices.SortStableFunc(c.versions, func(a, b *version) int {
		if numbered && a.Revision != b.Revision {
			return a.Revision.Int() - b.Revision.Int()
		}
		return cmp.Or(rank(a.Substitute)-rank(b.Substitute), a.from.Compare(b.from), a.Issued.Compare(b.Issued))
	})
}

func rank(b bool) int {
	if b {
		return 1
	}
	return 0
}

// name tells the sheet from the others of its book: "14", or "2 of Schedule 21".
func (c *chain) name() string {
	latest := c.versions[len(c.versions)-1]
	name := latest.Name()
	if latest.Division != "" {
		name += " of part " + latest.Division
	}
	if c.series != "" {
		name += " of " + c.series
	}
	return name
}

func (c *chain) hasNumber(number model.SheetNumber) bool {
	return slices.ContainsFunc(c.versions, func(v *version) bool { return v.Number.Compare(number) == 0 })
}

func (c *chain) has(revision model.Revision) bool {
	return slices.ContainsFunc(c.versions, func(v *version) bool { return v.Revision == revision })
}

// at returns the revision in force on a day, or nil, and why the evidence does not settle it, if it does not.
func (c *chain) at(day model.Date) (best *version, doubt string) {
	var ended, shadow *version
	for _, v := range c.versions {
		switch {
		case v.never() || v.from.IsZero() || day.Before(v.from):
		case !v.cancelled.IsZero() && !day.Before(v.cancelled):
			if v.passedOverBy == nil {
				ended = v
			}
		case v.passedOverBy != nil && best != nil:
			shadow = v
		case best == nil || !v.from.Before(best.from) || v.Cancels == best.Revision && !v.Cancels.IsZero():
			best = v
		}
	}
	// A revision with no stamp of its own is still over once a later one has come and gone.
	unstamped := best != nil && best.cancelled.IsZero()
	if unstamped && ended != nil && best.from.Before(ended.from) {
		best = nil
	}
	switch {
	case best == nil && ended != nil && !ended.cancelledBy.IsZero():
		return nil, fmt.Sprintf("%s was cancelled on %s by the %s sheet, and none here takes its place",
			ended.title(), ended.cancelled, ended.cancelledBy)
	case best != nil && shadow != nil && !shadow.from.Before(best.from):
		return best, fmt.Sprintf("%s is dated to be in force too, but the %s sheet passes over it",
			shadow.title(), shadow.passedOverBy.Revision)
	}
	return best, cmp.Or(c.doubt(best, day), c.removal(best))
}

// removal tells of a sheet that only git's history holds, with nothing to say when it ended.
func (c *chain) removal(best *version) string {
	if best == nil || best.working || !best.cancelled.IsZero() {
		return ""
	}
	later := c.versions[slices.Index(c.versions, best)+1:]
	if slices.ContainsFunc(later, func(v *version) bool { return !v.never() }) {
		return ""
	}
	return best.title() + " is only in git's history, and nothing here replaces or cancels it"
}

// doubt looks for a revision that could have displaced the one chosen.
func (c *chain) doubt(best *version, day model.Date) string {
	if best != nil && best.rival != nil {
		return fmt.Sprintf("%s has a different sheet under the same label", best.rival.file)
	}
	for _, v := range c.versions[slices.Index(c.versions, best)+1:] {
		unstamped := best == nil || best.cancelled.IsZero()
		switch {
		case v.never():
		case v.from.IsZero() && unstamped:
			return v.title() + " shows no effective date"
		case !v.stampedFrom.IsZero() && !day.Before(v.stampedFrom) && day.Before(v.from):
			return fmt.Sprintf("%s is stamped effective %s, though its heading says %s",
				v.title(), v.stampedFrom, v.from)
		case best != nil && day.Before(v.from) && v.Serial && v.CancelsNumber != "":
			if c.hasNumber(v.CancelsNumber) {
				return ""
			}
			return fmt.Sprintf("%s replaces sheet %s, which is not here", v.title(), v.CancelsNumber)
		case unstamped && day.Before(v.from) && v.Revision.Int() > 0:
			missing := v.predecessor()
			if c.has(missing) {
				return ""
			}
			return fmt.Sprintf("%s replaces the %s sheet, which is not here", v.title(), missing)
		}
	}
	return ""
}

// breaks describes what is wrong with the chain of cancellations.
func (c *chain) breaks() (found []Break) {
	for i, v := range c.versions {
		note := func(format string, args ...any) {
			found = append(found, Break{v.title() + " " + fmt.Sprintf(format, args...), v.file, v.At})
		}
		switch {
		case v.rival != nil && slices.Index(c.versions, v.rival) < i:
			note("differs from the sheet with the same label in %s", v.rival.file)
		case v.Revision.IsZero():
		case v.Cancels.Int() >= v.Revision.Int() && !v.Substitute && v.Revision.Int() > 0:
			note("cancels the %s sheet, which is not an earlier one", v.Cancels)
		case i > 0 && v.Revision.Int() > 0 && !c.has(v.predecessor()):
			note("replaces the %s sheet, which is not here", v.predecessor())
		case v.passedOverBy != nil && !v.never():
			note("is cancelled by no later revision: the %s sheet cancels the %s",
				v.passedOverBy.Revision, v.passedOverBy.Cancels)
		}
	}
	return found
}
