package diff

import "strings"

// link ties old text to new. One side is empty for text that was added, removed or moved, and a side
// has several units where paragraphs were split or run together.
type link struct {
	old, new []*unit
	// from is set on moved text to its link at the old place, and to the reverse.
	from, to *link
}

func (l *link) isRemoval() bool  { return len(l.new) == 0 && l.to == nil }
func (l *link) isAddition() bool { return len(l.old) == 0 && l.from == nil }
func (l *link) isPair() bool     { return len(l.old) > 0 && len(l.new) > 0 }

// source returns the old text of a link, wherever it stood.
func (l *link) source() []*unit {
	if l.from != nil {
		return l.from.old
	}
	return l.old
}

// shown returns the first unit of the new text, or of the old if it is gone.
func (l *link) shown() *unit {
	if len(l.new) > 0 {
		return l.new[0]
	}
	return l.old[0]
}

// readsTheSame reports whether a link's two sides differ in nothing but their breaks.
func (l *link) readsTheSame() bool {
	old := l.source()
	if len(old) == 0 || len(l.new) == 0 {
		return false
	}
	return joinedKey(old) == joinedKey(l.new) || isRewrappedRow(old, l.new)
}

// joinedKey is the key of some units as one text, with their numbers.
func joinedKey(units []*unit) string {
	var key strings.Builder
	for _, u := range units {
		key.WriteString(keyFor(u.first().Text[:u.first().Body], u.ignore))
		key.WriteString(u.key)
	}
	return key.String()
}

// isRewrappedRow reports whether one side is the other's row with a cell wrapped, which puts the label's last words
// after its figures.
func isRewrappedRow(old, revised []*unit) bool {
	if len(old) == len(revised) || !strings.Contains(old[0].first().Text, "\t") {
		return false
	}
	oldLabel, oldFigures := labelAndFigures(old)
	newLabel, newFigures := labelAndFigures(revised)
	return oldLabel == newLabel && oldFigures == newFigures
}

func labelAndFigures(units []*unit) (label, figures string) {
	for _, t := range tokensOf(units) {
		if strings.ContainsAny(t.key, "0123456789") {
			figures += t.key + " "
		} else {
			label += t.key
		}
	}
	return label, figures
}
