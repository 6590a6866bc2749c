package prices

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// group is a line with no price that labels the rows under it.
type group struct {
	text string
	left float32
	// plainRows is set once it has governed a row that says no more than "per minute".
	plainRows bool
	// indents is set once it has governed a row set further in than itself.
	indents bool
	// trailed is set on a label left at the end of a priced line.
	trailed bool
}

// labels tracks, within one section, the words that name the next price.
type labels struct {
	lex    *lexicon.Lexicon
	groups []group
	// fresh holds the labels since the last priced row.
	fresh []group
	// subject is the service named by one row and left unsaid by the next.
	subject string
	last    *price
	// orphans are amounts with no label, and dangling are labels with no amount.
	orphans  []*price
	dangling [][]string
	// lost is a row that has its column heading where its amount should be.
	lost *price
}

var (
	plainWord    = lexicon.Means("prices.plain")
	plainBilling = lexicon.Means("prices.plain-billing")
)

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

// add takes a line that has no price.
func (l *labels) add(text string, left float32, placed bool) {
	if !scan.HasLetter(text) || strings.Contains(text, "=") {
		return
	}
	if n := len(l.fresh); n > 0 && continues(l.fresh[n-1].text, text) {
		l.fresh[n-1].text += " " + text
		return
	}
	if !placed && l.endsLastLabel(text) {
		l.last.label += " " + text
		return
	}
	const most = 24
	if len(l.fresh) == most {
		l.fresh = l.fresh[1:]
	}
	l.fresh = append(l.fresh, group{text: text, left: left})
}

// endsLastLabel spots the one word and colon that the label of the row above lacks. A plural heads the rows below.
func (l *labels) endsLastLabel(text string) bool {
	if len(l.fresh) > 0 || l.last == nil {
		return false
	}
	unfinished := l.last.lead != "" && !strings.HasSuffix(l.last.lead, ":")
	isPlural := strings.HasSuffix(layout.Lower(text), "s:")
	return unfinished && scan.WordCount(text) == 1 && strings.HasSuffix(text, ":") && !isPlural
}

// extend adds a line to the label of the row just above, when that label wraps under its price.
func (l *labels) extend(text string) bool {
	if len(l.fresh) > 0 || l.last == nil {
		return false
	}
	if scan.WordCount(text) > 1 {
		l.last.label += " " + text
	}
	return true
}

// under returns the label of the price directly above a value, for a second price listed beneath it.
func (l *labels) under(v *value) string {
	if l.last == nil || len(l.fresh) > 0 || l.last.span.Overlap(v.span) <= 0 || l.last.cell == 0 {
		return ""
	}
	return l.last.lead + " "
}

// continues reports whether next is the wrapped remainder of a label.
func continues(label, next string) bool {
	switch layout.Lower(scan.LastWord(label)) {
	case "&", "and", "or", "of", "for", "to", "the", "-", "in":
		return true
	}
	inBrackets := strings.Count(label, "(") > strings.Count(label, ")")
	return strings.HasSuffix(label, ",") || inBrackets || strings.HasPrefix(next, "(")
}

// outdent closes the groups that a row or label at this indent is no longer inside.
func (l *labels) outdent(left float32, placed bool) {
	const slack = 3
	if !placed {
		return
	}
	for i, g := range l.fresh {
		l.groups = slices.DeleteFunc(l.groups, func(open group) bool {
			return open.left > g.left+slack || i == 0 && open.left > g.left-slack
		})
	}
	l.groups = slices.DeleteFunc(l.groups, func(g group) bool { return g.indents && left < g.left+slack })
	for _, list := range [...][]group{l.groups, l.fresh} {
		for i := range list {
			list[i].indents = list[i].indents || left > list[i].left+slack
		}
	}
}

func (l *labels) texts() []string {
	var texts []string
	for _, g := range slices.Concat(l.groups, l.fresh) {
		texts = append(texts, g.text)
	}
	return texts
}

// unwrap puts the first line of a wrapped label back in front of the row that ends it.
func (l *labels) unwrap(values []value) {
	n, end := len(l.fresh), values[0].lead
	if n == 0 {
		return
	}
	wraps := continues(l.fresh[n-1].text, end) && !strings.HasPrefix(end, "(")
	leftOver := l.fresh[n-1].trailed && end == ""
	if !wraps && !leftOver {
		return
	}
	for i := range values {
		if values[i].lead == end {
			values[i].lead = strings.TrimSpace(l.fresh[n-1].text + " " + end)
		}
	}
	l.fresh = l.fresh[:n-1]
}

// name gives a price its label and groups. moreAlone is set when another lone amount comes next.
func (l *labels) name(p *price, moreAlone bool) {
	p.label, l.last = p.lead, p
	if p.column == "" && len(p.paragraph.Sources[0].Cells) == 1 && headsColumn(l.lex, p.label) {
		p.column, p.label = p.label, ""
	}
	namedAbove := len(l.fresh) > 0 && !moreAlone
	namedByTable := p.column != "" && len(l.groups) > 0
	if p.label == "" && !namedAbove && !namedByTable {
		l.setAside()
		l.orphans = append(l.orphans, p)
		return
	}
	l.openGroups()
	service, hasPlain := splitPlain(l.lex, p.label)
	namesService := service != "" && hasPlain
	if n := len(l.groups); n > 0 && namesService && l.groups[n-1].plainRows && !l.groups[n-1].indents {
		l.groups = l.groups[:n-1]
	}
	p.groups = l.texts()
	switch n := len(l.groups); {
	case namesService:
		l.subject = service
	case service != "":
		l.subject = ""
	case l.subject != "":
		p.groups = append(p.groups, l.subject)
	case n > 0:
		l.groups[n-1].plainRows = true
	}
}

// openGroups puts the fresh labels in force, each displacing one that was.
func (l *labels) openGroups() {
	if len(l.fresh) == 0 {
		return
	}
	for len(l.fresh) > 1 && l.conflicting(l.fresh[0].text, l.fresh[1].text) {
		l.dangling, l.fresh = append(l.dangling, []string{l.fresh[0].text}), l.fresh[1:]
	}
	const deepest = 3
	l.fresh = l.fresh[max(0, len(l.fresh)-deepest):]
	keep := len(l.groups)
	for displaced := 0; keep > 0 && displaced < len(l.fresh) && !l.groups[keep-1].indents; displaced++ {
		keep--
	}
	l.groups, l.fresh, l.subject = append(l.groups[:keep], l.fresh...), nil, ""
}

func (l *labels) conflicting(a, b string) bool {
	first, second := cueOf(l.lex, layout.Lower(a)).kind, cueOf(l.lex, layout.Lower(b)).kind
	return first != "" && second != "" && first != second
}

func (l *labels) endRow(trailing string) {
	if strings.HasSuffix(trailing, ":") {
		l.fresh = append(l.fresh, group{text: trailing, trailed: true})
	} else if scan.HasLetter(trailing) && l.last != nil {
		l.last.label = strings.TrimSpace(l.last.label + " " + trailing)
	}
}

// setAside moves the fresh labels to the dangling ones. A heading stays with the label under it.
func (l *labels) setAside() {
	var heading []string
	for i, g := range l.fresh {
		heading = append(heading, g.text)
		isLabel := strings.HasSuffix(g.text, ":") || l.lex.Has(perWord, layout.Lower(g.text))
		if isLabel || i == len(l.fresh)-1 {
			l.dangling, heading = append(l.dangling, heading), nil
		}
	}
	l.fresh = nil
}

// adoptOrphans pairs amounts and labels that stand on separate lines, when their counts agree.
func (l *labels) adoptOrphans() []model.Problem {
	l.setAside()
	if len(l.orphans) == 0 {
		return nil
	}
	if len(l.dangling) == 1 && len(l.dangling[0]) == len(l.orphans) {
		l.dangling = slices.Collect(slices.Chunk(l.dangling[0], 1))
	}
	if len(l.dangling) == len(l.orphans) {
		for i, p := range l.orphans {
			names := l.dangling[i]
			p.groups, p.label = names[:len(names)-1], names[len(names)-1]
		}
		return nil
	}
	// One amount alone under a heading is named by that heading.
	unnamed := slices.DeleteFunc(l.orphans, func(p *price) bool { return p.column != "" })
	if len(unnamed) == 0 || len(l.orphans) == 1 {
		return nil
	}
	first := unnamed[0]
	const format = "%d amounts have no label beside them, so they are named by their headings alone"
	message := fmt.Sprintf(format, len(unnamed))
	return []model.Problem{{Message: message, At: first.paragraph.Locate(first.Start, first.End)}}
}
