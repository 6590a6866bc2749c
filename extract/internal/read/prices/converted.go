package prices

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// A converter keeps no indents, and parts some amounts from their labels. Their wording has to make up for that.

var (
	plainWord    = lexicon.Means("prices.plain")
	plainBilling = lexicon.Means("prices.plain-billing")
)

// stretch is what the rows of one section say of the next.
type stretch struct {
	// priced is set by a row of prices.
	priced bool
	// subject is the service named by one row and left unsaid by the next, and group the label that it stood under.
	subject string
	group   *table.Label
	// plainRows is set once that group has governed a row that says no more than "per minute".
	plainRows bool
	// closed holds the groups that a row has shown to be at their end.
	closed map[*table.Label]bool
	// orphans are amounts with no label, and dangling are labels with no amount.
	orphans  []*price
	dangling [][]string
	leftOver string
	// fresh holds the lines with no amount since the last row of prices.
	fresh []string
	// lost is a row that has its column heading where its amount should be.
	lost *price
}

// splitPlain cuts "Gold Plan Monthly Charge" into the service and the plain words after it.
func splitPlain(lex *lexicon.Lexicon, label string) (service string, hasPlain bool) {
	fields := strings.Fields(label)
	n := len(fields)
	for n > 0 && lex.Only(plainWord, layout.Lower(fields[n-1])) {
		n--
	}
	tail := layout.Lower(strings.Join(fields[n:], " "))
	return outline.Title(lex, strings.Join(fields[:n], " ")), lex.Has(plainBilling, tail)
}

func isConverted(p *outline.Paragraph) bool { return p.Sources[0].IsConverted() }

// noteUnpriced remembers a line that may have lost its amount.
func (r *reader) noteUnpriced(p *outline.Paragraph) {
	if p.Kind != model.BlockRow || p.Opens || !isConverted(p) {
		return
	}
	label, heading, _ := strings.Cut(p.Text[p.Body:], "\t")
	if p.Sources[0].Left() == 0 && scan.HasLetter(label) {
		r.stretch.fresh = append(r.stretch.fresh, label)
	}
	if heading != "" || p.Sources[0].Left() > 0 {
		r.stretch.lost = nil
	}
	if heading != "" && columnBound(r.lex, layout.Lower(heading)) == model.Maximum {
		lost := &price{paragraph: p, section: p.Section, unreadable: true, label: label, column: heading}
		lost.End, lost.columns = len(p.Text), []string{heading}
		r.stretch.lost = lost
	}
}

// keepLostRow keeps a row that has a heading where its maximum should be, with nothing under it.
func (r *reader) keepLostRow() {
	if r.stretch.lost != nil {
		r.found, r.stretch.lost = append(r.found, r.stretch.lost), nil
	}
}

// mendConverted names the prices of a row from the rows before it, where no indent does.
func (r *reader) mendConverted(row []*price) {
	s := &r.stretch
	s.priced, s.lost = true, nil
	for _, p := range row {
		if len(p.labels) == 0 && s.leftOver != "" {
			p.labels = []string{s.leftOver}
		}
		if isConverted(p.paragraph) && len(p.labels) == 0 && r.isOrphan(p) {
			r.leaveDangling()
			s.orphans, p.groups, p.captions = append(s.orphans, p), nil, 0
		} else {
			r.dropContradicted(p)
			r.carrySubject(p)
		}
		s.fresh, s.leftOver = nil, p.leftOver
	}
}

// dropContradicted takes from a price a label that the next one contradicts. That label has lost its amount.
func (r *reader) dropContradicted(p *price) {
	s := &r.stretch
	for ; len(s.fresh) > 1; s.fresh = s.fresh[1:] {
		first, second := cueOf(r.lex, layout.Lower(s.fresh[0])).kind, cueOf(r.lex, layout.Lower(s.fresh[1])).kind
		if first == "" || second == "" || first == second {
			return
		}
		s.dangling = append(s.dangling, s.fresh[:1])
		if at := slices.IndexFunc(p.cell.Groups, func(g *table.Label) bool { return g.Text == s.fresh[0] }); at >= 0 {
			s.close(p.cell.Groups[at], p)
		}
	}
}

// leaveDangling keeps the fresh lines for amounts that may come later. A heading stays with the label under it.
func (r *reader) leaveDangling() {
	s := &r.stretch
	start := 0
	for i, text := range s.fresh {
		isLabel := strings.HasSuffix(text, ":") || r.lex.Has(perWord, layout.Lower(text))
		if isLabel || i == len(s.fresh)-1 {
			s.dangling, start = append(s.dangling, s.fresh[start:i+1]), i+1
		}
	}
	s.fresh = nil
}

// isOrphan reports whether nothing just above an amount with no label can name it.
func (r *reader) isOrphan(p *price) bool {
	namedByTable := len(p.columns) > 0 && len(p.groups) > 0
	namedAbove := len(r.stretch.fresh) > 0 && !r.loneAmountFollows()
	return len(p.groups) == 0 || !namedAbove && !namedByTable
}

func (r *reader) loneAmountFollows() bool {
	return len(r.ahead) > 0 && len(r.ahead[0].Values) == 1 && r.ahead[0].Values[0].Start == 0
}

// carrySubject gives "Intrastate, per minute" the service that the row above named, and closes a group of such rows
// at one that names a service of its own.
func (r *reader) carrySubject(p *price) {
	s := &r.stretch
	var group *table.Label
	if n := len(p.cell.Groups); n > 0 {
		group = p.cell.Groups[n-1]
	}
	if group != s.group {
		s.group, s.subject, s.plainRows = group, "", false
	}
	if len(p.cell.Labels) > 1 || group != nil && group.Indents {
		return
	}
	service, hasPlain := splitPlain(r.lex, strings.Join(p.labels, " "))
	switch {
	case service != "" && hasPlain:
		s.subject = service
		if s.plainRows {
			s.close(group, p)
		}
	case service != "":
		s.subject = ""
	case s.subject != "":
		p.groups = append(p.groups, s.subject)
	default:
		s.plainRows = group != nil
	}
}

func (s *stretch) close(group *table.Label, p *price) {
	if s.closed == nil {
		s.closed = map[*table.Label]bool{}
	}
	s.closed[group] = true
	p.groups = slices.DeleteFunc(p.groups, func(text string) bool { return text == group.Text })
	p.captions = min(p.captions, len(p.groups))
}

// endStretch pairs the amounts and labels of a section that stand on separate lines, when their counts agree.
func (r *reader) endStretch() {
	r.keepLostRow()
	r.leaveDangling()
	s := r.stretch
	r.stretch = stretch{}
	if len(s.dangling) == 1 && len(s.dangling[0]) == len(s.orphans) {
		s.dangling = slices.Collect(slices.Chunk(s.dangling[0], 1))
	}
	if len(s.dangling) == len(s.orphans) {
		for i, p := range s.orphans {
			last := len(s.dangling[i]) - 1
			p.groups, p.labels, p.label = s.dangling[i][:last], s.dangling[i][last:], s.dangling[i][last]
		}
		return
	}
	// One amount alone under a heading is named by that heading.
	unnamed := slices.DeleteFunc(slices.Clone(s.orphans), func(p *price) bool { return p.column != "" })
	if len(unnamed) == 0 || len(s.orphans) == 1 {
		return
	}
	const format = "%d amounts have no label beside them, so they are named by their headings alone"
	first := unnamed[0]
	at := first.paragraph.Locate(first.Start, first.End)
	r.problems = append(r.problems, model.Problem{Message: fmt.Sprintf(format, len(unnamed)), At: at})
}
