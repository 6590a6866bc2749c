package labels

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

// revisionTail is what belongs to a revision, and comes and goes with it: "Orig." and "First Revision of".
var revisionTail = lazy.Regexp(`(?i)^(\.| of\b)`)

// withTail widens the place of a revision to the rest of its phrase.
func withTail(at model.Position) model.Position {
	tail := revisionTail().FindString(at.Excerpt.Text[at.Excerpt.End:])
	if tail != "." || strings.EqualFold(words(at), "orig") {
		at.Excerpt.End += len(tail)
	}
	return at
}

// revisionChange words a revision for a place that now has another. It follows the words that are there if it can,
// and else those of the nearest sheet that can be followed.
func (h *house) revisionChange(s *model.Sheet, at model.Position, now, wanted model.Revision) change {
	at = withTail(at)
	if now == wanted {
		return change{at, words(at)}
	}
	if text, ok := reworded(words(at), now, wanted); ok {
		return change{at, text}
	}
	for other := range h.examples(s) {
		text, ok := reworded(words(withTail(other.Places.Own.Revision)), other.Revision, wanted)
		if !ok {
			text, ok = reworded(words(withTail(other.Places.Cancelled.Revision)), other.Cancels, wanted)
		}
		if ok {
			return change{at, wording.CaseLike(text, words(at))}
		}
	}
	return change{at, usualRevision(words(at), wanted)}
}

// captioned matches a revision that follows its caption: "Revision No. 3", "Revision: Original".
var captioned = lazy.Regexp(`(?i)^(rev.*[\s:.#])\w+$`)

// usualRevision words a revision for a book that has no example of its kind.
func usualRevision(old string, wanted model.Revision) string {
	if found := captioned().FindStringSubmatch(old); found != nil {
		return found[1] + strconv.Itoa(wanted.Int())
	}
	return wording.CaseLike(wanted.String(), old)
}

// reworded turns the words for one revision into those for another. An Original is only worded by an Original.
func reworded(text string, from, to model.Revision) (string, bool) {
	switch {
	case text == "" || from.IsZero():
		return "", false
	case from == to:
		return text, true
	case to.Int() == 0:
		return "", false
	}
	return wording.Revision(to.Int(), text)
}
