package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	genericHeading = lexicon.Means("tables.generic-heading")
	totalWord      = lexicon.Means("tables.total")
)

// group is a caption or a group that is in force.
type group struct {
	*Label
	left float32
	// measured is set where left is a true indent.
	measured bool
	// prominent is set on one in strong type.
	prominent bool
	caption   bool
}

// groups runs from the outside in.
type groups []group

// mostFresh is how many labels in a row can all be over the rows that follow.
const mostFresh = 3

// groupOf makes a group of some cells of a row, or returns false if they can name nothing.
func groupOf(r *Row, cells []Cell) (group, bool) {
	text := textOf(cells)
	if !scan.HasLetter(text) || strings.Contains(text, " = ") || definesTerm(text) {
		return group{}, false
	}
	label := &Label{Text: text}
	r.Labels = append(r.Labels, label)
	return group{
		Label:     label,
		left:      min(r.left(), cells[0].indent),
		measured:  r.measured(),
		prominent: r.first.Strong,
	}, true
}

// enter returns the groups in force at the top of a table. The captions of the table before hold for one that has
// headings and no caption of its own.
func (g groups) enter(d *draft) groups {
	if len(d.head) == 0 {
		return nil
	}
	kept := slices.DeleteFunc(slices.Clone(g), func(open group) bool { return !open.caption })
	var fresh groups
	for _, r := range d.caption {
		if caption, ok := groupOf(r, r.Cells); ok && len(r.Cells) <= 2 {
			caption.caption = true
			fresh = append(fresh, caption)
		}
	}
	fresh = fresh[max(0, len(fresh)-mostFresh):]
	return append(kept[:max(0, len(kept)-len(fresh))], fresh...)
}

// stubGroup returns the heading of a single column of labels as their first group, unless it says nothing.
func (d *draft) stubGroup() groups {
	heading, row := d.stubHeading()
	if heading == nil || d.lex.Only(genericHeading, layout.Lower(heading.Text)) || d.labelsAreNumbers() {
		return nil
	}
	g, ok := groupOf(row, []Cell{*heading})
	if !ok {
		return nil
	}
	g.left = heading.indent
	return groups{g}
}

// open puts some fresh groups in force over a row that starts at left.
func (g groups) open(fresh groups, left float32) groups {
	fresh = fresh[max(0, len(fresh)-mostFresh):]
	for i := range slices.Backward(fresh) {
		f := &fresh[i]
		f.left = min(f.left, left) // a centred heading has no indent of its own
		f.Indents = f.measured && left > f.left+slack
		left = f.left
	}
	for _, f := range fresh {
		g = g.makeRoom(f)
	}
	return append(slices.Clip(g), fresh...)
}

// makeRoom closes the groups that a fresh one comes after, and not under.
func (g groups) makeRoom(f group) groups {
	for n := len(g); n > 0 && !g[n-1].caption; n-- {
		open := g[n-1]
		switch {
		case f.measured && open.left > f.left+slack && (open.Indents || f.Indents):
		case f.measured && open.left < f.left-slack:
			return g
		case open.Indents && f.Indents:
			return g[:n-1]
		case open.Indents:
		case f.ranksBelow(open):
			return g
		default:
			return g[:n-1]
		}
		g = g[:n-1]
	}
	return g
}

// ranksBelow reports whether a group is under another at the same indent: it is in plainer type, or sets its rows in.
func (g group) ranksBelow(open group) bool {
	if g.measured && open.prominent {
		return !g.prominent
	}
	return g.Indents
}

// outdent closes the groups that a row at some indent is no longer under. A total sums its group from the margin.
func (g groups) outdent(lex *lexicon.Lexicon, label string, left float32) groups {
	// Labels that are centred or set to the right start anywhere, so a group that indents nothing allows for that.
	const ragged = 24
	for n := len(g); n > 0 && g[n-1].measured && !g[n-1].caption; n-- {
		open := g[n-1]
		level := open.Indents && left < open.left+slack
		sums := left > open.left-slack && lex.Starts(totalWord, layout.Lower(label))
		if sums || !level && left > open.left-ragged {
			break
		}
		g = g[:n-1]
	}
	return g
}

func (g groups) labels() (captions, others []*Label) {
	for _, open := range g {
		if open.caption {
			captions = append(captions, open.Label)
		} else {
			others = append(others, open.Label)
		}
	}
	return captions, others
}

// definesTerm spots a line such as "Demand: the highest use in the month", which explains a formula and heads nothing.
func definesTerm(text string) bool {
	const mostLabelWords = 6
	_, meaning, found := strings.Cut(text, ": ")
	return found && scan.WordCount(meaning) > mostLabelWords && !strings.HasSuffix(text, ":")
}
