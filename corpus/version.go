package corpus

import (
	"cmp"
	"fmt"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// version is one revision of one sheet, as one file has it.
type version struct {
	source
	model.Sheet
	// begin and end bound its part of the document. A zero end is the end of the document.
	begin, end model.Position

	// from is the day on which it was to take effect, and cancelled the day on which a stamp ends it.
	from, cancelled model.Date
	cancelledBy     model.Revision
	// stampedFrom is an effective date in a stamp that was set aside as a slip.
	stampedFrom model.Date
	// passedOverBy is a later revision that took effect and cancels an earlier one than this.
	passedOverBy *version
	// rival is a different sheet under the same label.
	rival *version
	// draft is the latest commit's file with another text under the same label.
	draft string
	// working is set where a file outside git's history holds the revision.
	working bool
	notes   []string
}

// within returns the items of a document's list that lie on a version's pages.
func within[T any](v *version, items []T, at func(*T) model.Position) []T {
	index := func(p model.Position) int {
		return sort.Search(len(items), func(i int) bool { return at(&items[i]).Compare(p) >= 0 })
	}
	if v.end.IsZero() {
		return items[index(v.begin):]
	}
	return items[index(v.begin):max(index(v.begin), index(v.end))]
}

func (v *version) blocks() []model.Block {
	return within(v, v.doc.Blocks, func(b *model.Block) model.Position { return b.At })
}

func (v *version) rates() []model.Rate {
	return within(v, v.doc.Rates, func(r *model.Rate) model.Position { return r.At })
}

// wording is the sheet's letters and figures, which are the same in any format.
func (v *version) wording() string {
	var text strings.Builder
	for _, b := range v.blocks() {
		// A "(Continued)" line comes and goes with the sheets around it.
		if b.Kind != model.BlockRepeat {
			text.WriteString(strings.Join(words.Split(b.Text), ""))
		}
	}
	return text.String()
}

func (v *version) title() string {
	if v.Number == "" {
		return v.file
	}
	return v.String()
}

// sharesLabel reports whether two versions of one sheet claim to be the same revision of it.
// Where there is no revision, the date stands for it.
func (v *version) sharesLabel(other *version) bool {
	if v.Label.Key() != other.Label.Key() || v.Revision != other.Revision || v.Substitute != other.Substitute {
		return false
	}
	return !v.Revision.IsZero() || v.Effective == other.Effective
}

// contradicts reports whether two versions differ in their words or in a date that both give.
func (v *version) contradicts(other *version) bool {
	bothDated := !v.Effective.IsZero() && !other.Effective.IsZero()
	return v.wording() != other.wording() || bothDated && v.Effective != other.Effective
}

// isDraftOf reports whether a later commit, or the working file, took the place of a version under the same label.
// The same words in another file are only a copy, which may have more stamps.
func (v *version) isDraftOf(other *version) bool {
	return v.age > other.age && (v.path == other.path || v.contradicts(other))
}

func (v *version) noteDraft(draft *version) {
	if v.draft == "" && v.contradicts(draft) {
		v.draft = draft.file
	}
}

// isTakenBackBy reports whether a committed revision's working file now holds an earlier one, as after a revert.
func (v *version) isTakenBackBy(earlier *version) bool {
	return !v.working && earlier.working && earlier.path == v.path
}

// predecessor is the revision that the version cancels, by its own word or else by its number.
func (v *version) predecessor() model.Revision {
	return cmp.Or(v.Cancels, model.Rev(v.Revision.Int()-1))
}

// yieldTo notes what a later revision does to the version.
func (v *version) yieldTo(later *version) {
	switch {
	case later.Substitute && !v.Substitute && later.Revision == v.Revision:
		v.cancelled = v.from
		v.notes = append(v.notes, "replaced by a substitute")
	case later.never() || later.from.IsZero():
	case v.passedOverBy == nil && later.passesOver(v):
		v.passedOverBy = later
	}
	// A slip in one sheet's stamp is copied into its predecessor's.
	if later.Revision == v.cancelledBy && later.stampedFrom == v.cancelled && !v.cancelled.IsZero() {
		v.cancelled = later.from
	}
}

// passesOver reports whether the version cancels a revision from before an earlier one, as if that had never been.
func (v *version) passesOver(earlier *version) bool {
	return !v.Cancels.IsZero() && v.Cancels.Int() < earlier.Revision.Int() && v.Revision != earlier.Revision
}

// never reports whether the sheet was cancelled by the day on which it was to take effect.
func (v *version) never() bool { return !v.cancelled.IsZero() && !v.from.Before(v.cancelled) }

// readStamps works out the sheet's own dates. A stamp is later than the heading, and so governs.
func (v *version) readStamps() {
	var received, stamped, delayed model.Date
	var delay model.StampKind
	for _, stamp := range v.Stamps {
		switch stamp.Kind {
		case model.StampReceived:
			received = stamp.Date
		case model.StampEffective:
			stamped = stamp.Date
		case model.StampCancelled:
			v.cancelled, v.cancelledBy = stamp.Date, stamp.By
		case model.StampSuspended, model.StampPostponed:
			if delayed.Before(stamp.Date) {
				delayed, delay = stamp.Date, stamp.Kind
			}
		}
	}
	v.from = cmp.Or(stamped, v.Effective)
	switch {
	case !delayed.IsZero():
		if v.from.Before(delayed) {
			v.from = delayed
		}
		v.notes = append(v.notes, fmt.Sprintf("%s from %s to %s", delay, v.Effective, v.from))
	case v.Effective.IsZero() || v.from == v.Effective:
	case v.from.Before(received) && v.from.Before(v.Effective):
		v.from, v.stampedFrom = v.Effective, stamped
		v.notes = append(v.notes, fmt.Sprintf("stamped effective %s, before it was received", stamped))
	default:
		v.notes = append(v.notes, fmt.Sprintf("stamped effective %s, though its heading says %s", stamped, v.Effective))
	}
	if !v.EffectiveMonth.IsZero() && v.from == v.EffectiveMonth.First() {
		v.notes = append(v.notes, fmt.Sprintf("names only the month %s", v.EffectiveMonth))
	}
	if v.never() {
		v.notes = append(v.notes, fmt.Sprintf("cancelled %s", v.cancelled))
	}
}
