package word

import (
	"archive/zip"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// version is which state of a redline is read.
type version uint8

const (
	// current accepts the tracked changes and leaves out struck text.
	current version = iota
	// rejected rejects the tracked changes and keeps struck text.
	rejected
	// unmarked also leaves out the text that underlining marks as new.
	unmarked
)

// ReadOriginal lays out a redline as it was before the changes that it shows.
func ReadOriginal(files *zip.Reader, limits layout.Limits) (*layout.Document, error) {
	doc, done, err := read(files, limits, rejected)
	if err == nil && done.crossedOut {
		// Only beside text that was struck by hand does underlining mark new text.
		doc, _, err = read(files, limits, unmarked)
	}
	return doc, err
}

// omittedChanges names the elements whose content is no part of the version.
func (v version) omittedChanges() [2]string {
	if v == current {
		return [...]string{"del", "moveFrom"}
	}
	return [...]string{"ins", "moveTo"}
}

// omits reports whether an element is a tracked change whose content is no part of the version.
func (v version) omits(e *element) bool {
	names := v.omittedChanges()
	return slices.Contains(names[:], e.name)
}

// omitsOwner reports whether the properties of a row or a paragraph mark leave it out of the version.
func (v version) omitsOwner(properties *element) bool {
	return slices.ContainsFunc(properties.all(), v.omits)
}

// withDeletion returns the look of a run that may be in an omitted change.
func (p *inline) withDeletion(l look, deleted bool) look {
	if p.version != current {
		l.restored, l.struck = l.struck, false
		p.crossedOut = p.crossedOut || l.restored
	}
	l.struck = l.struck || deleted
	return l
}

// strikeInsertions strikes the spans of a paragraph that are marked by hand as new.
func strikeInsertions(spans []span) {
	var text strings.Builder
	var inks []layout.Ink
	for _, s := range spans {
		text.WriteString(s.text)
		inks = append(inks, slices.Repeat([]layout.Ink{s.ink()}, len(s.text))...)
	}
	inserted := new(layout.Insertions).In(text.String(), inks)
	start := 0
	for i := range spans {
		s := &spans[i]
		first := start + len(s.text) - len(strings.TrimLeft(s.text, " "))
		last := start + len(strings.TrimRight(s.text, " ")) - 1
		s.struck = s.struck || layout.Holds(inserted, first) && layout.Holds(inserted, last)
		start += len(s.text)
	}
}

func (l look) ink() layout.Ink {
	switch {
	case l.restored:
		return layout.CrossedOut
	case l.style&layout.Underlined != 0:
		return layout.Underscored
	}
	return layout.Unmarked
}
