package calls

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/rating"
)

// absent is the place of a column that a file does not have.
const absent = -1

// layout says which of a file's columns has each use.
type layout struct {
	format string
	header []string
	// keys is the header without case, punctuation or any mention of a zone.
	keys   []string
	places [useKind]int
	kinds  []int
	unit   unit
	// isTalk is set where the length is known to leave out ringing, and isChosen where the user named it.
	isTalk, isChosen bool
}

func keyOf(heading string) string { return strings.ReplaceAll(words.Key(heading), " ", "") }

var zoneWords = strings.NewReplacer("utc", "", "gmt", "", "local", "")

func newLayout(header []string, named Columns) (*layout, error) {
	l := &layout{header: header}
	for _, heading := range header {
		l.keys = append(l.keys, zoneWords.Replace(keyOf(heading)))
	}
	l.guess()
	if err := l.override(named); err != nil {
		return nil, err
	}
	if !l.has(useLength) {
		return nil, errors.New("--columns leaves no column for the length of a call")
	}
	if l.isTalk || l.isChosen || !l.has(useAnswer) {
		l.places[useEnd] = absent // it serves only to take the ringing out of a length
	}
	return l, nil
}

func (l *layout) guess() {
	for u := range useKind {
		l.places[u] = l.first(uses[u].headings)
	}
	for _, group := range slices.Backward(lengthHeadings) {
		if place := l.first(group.headings); place != absent {
			l.places[useLength], l.unit, l.isTalk = place, group.unit, group.isTalk
		}
	}
	for _, heading := range listOf(uses[useKind].headings) {
		if place := l.first(heading); place != absent {
			l.kinds = append(l.kinds, place)
		}
	}
}

// first returns the place of the first of some headings that the file has.
func (l *layout) first(headings string) int {
	for _, heading := range listOf(headings) {
		if place := slices.Index(l.keys, keyOf(heading)); place >= 0 && heading != "" {
			return place
		}
	}
	return absent
}

// override drops each guess that the user contradicts, and puts their columns in its place.
func (l *layout) override(named Columns) error {
	places := make([]int, len(named))
	for i, column := range named {
		place, err := l.placeOf(column)
		if err != nil {
			return err
		}
		places[i] = place
		l.release(place)
		if column.use == useKind {
			l.kinds = nil
		}
		if column.use == useStart {
			l.places[useAnswer] = absent // it would be preferred
		}
	}
	for i, column := range named {
		switch {
		case column.use != useKind:
			l.places[column.use] = places[i]
		case places[i] != absent:
			l.kinds = append(l.kinds, places[i])
		}
		if column.use == useLength {
			l.unit, l.isTalk, l.isChosen = column.unit, false, true
		}
	}
	return nil
}

func (l *layout) release(place int) {
	for u := range l.places {
		if l.places[u] == place {
			l.places[u] = absent
		}
	}
	l.kinds = slices.DeleteFunc(l.kinds, func(kind int) bool { return kind == place })
}

func (l *layout) placeOf(column namedColumn) (int, error) {
	if column.number > len(l.header) {
		return absent, fmt.Errorf("--columns names column %d, and the file has %d", column.number, len(l.header))
	}
	if column.heading == "" {
		return column.number - 1, nil
	}
	place := slices.IndexFunc(l.header, func(heading string) bool { return keyOf(heading) == keyOf(column.heading) })
	if place < 0 {
		const unknown = "--columns names %q, and the headings are: %s"
		return absent, fmt.Errorf(unknown, column.heading, strings.Join(l.header, ", "))
	}
	return place, nil
}

func (l *layout) has(u use) bool { return l.places[u] != absent }

func (l *layout) heading(u use) string {
	if !l.has(u) {
		return ""
	}
	return l.header[l.places[u]]
}

// cell returns a row's cell for a use, or nothing.
func (l *layout) cell(cells []string, u use) string { return cellAt(cells, l.places[u]) }

func cellAt(cells []string, place int) string {
	if place == absent || place >= len(cells) {
		return ""
	}
	return strings.TrimSpace(cells[place])
}

// kind joins the cells that choose among a plan's prices.
func (l *layout) kind(cells []string) (kind string) {
	for _, place := range l.kinds {
		cell := cellAt(cells, place)
		if kind != "" && cell != "" {
			kind += ", "
		}
		kind += cell
	}
	return kind
}

// columns lists the columns in use, in the file's order, each with the unit given for its use.
func (l *layout) columns(units map[use]string) (columns []rating.Column) {
	add := func(u use, place int) {
		if place != absent {
			column := rating.Column{Use: uses[u].name, Heading: l.header[place], Number: place + 1, Unit: units[u]}
			columns = append(columns, column)
		}
	}
	for u := range useKind {
		add(u, l.places[u])
	}
	for _, place := range l.kinds {
		add(useKind, place)
	}
	slices.SortStableFunc(columns, func(a, b rating.Column) int { return a.Number - b.Number })
	return columns
}
