package prices

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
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
	groups []group
	// fresh holds the labels since the last priced row.
	fresh []group
	// subject is the service named by one row and left unsaid by the next.
	subject string
	last    *price
	// orphans are amounts with no label, and dangling are labels with no amount.
	orphans  []*price
	dangling [][]string
	// lost is a row whose amount the converter replaced with its column heading.
	lost *price
}

// plainWords say how a price is charged, but not what for.
var plainWords = words.Of(`intrastate interstate intralata interlata per minute minutes month monthly recurring
	non nonrecurring charge charges rate rates call calling mrc nrc maximum current minimum each additional initial`)

// splitPlain cuts "Gold Plan Monthly Charge" into the service and the plain words after it.
func splitPlain(label string) (service string, hasPlain bool) {
	fields := strings.Fields(label)
	n := len(fields)
	for n > 0 && !slices.ContainsFunc(words.Split(fields[n-1]), func(w string) bool { return !plainWords.Has(w) }) {
		n--
	}
	tail := layout.Lower(strings.Join(fields[n:], " "))
	return outline.CleanTitle(strings.Join(fields[:n], " ")), scan.ContainsAny(tail, "per ", "month", "recurring", "lata")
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
	wrapped := scan.WordCount(text) == 1 && strings.HasSuffix(text, ":") && !strings.HasSuffix(layout.Lower(text), "s:")
	if len(l.fresh) == 0 && l.last != nil && l.last.lead != "" && wrapped && !strings.HasSuffix(l.last.lead, ":") && !placed {
		l.last.label += " " + text
		return
	}
	const most = 24
	if len(l.fresh) == most {
		l.fresh = l.fresh[1:]
	}
	l.fresh = append(l.fresh, group{text: text, left: left})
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
	return strings.HasSuffix(label, ",") || strings.Count(label, "(") > strings.Count(label, ")") || strings.HasPrefix(next, "(")
}

// outdent closes the groups that a row or label at this indent is no longer inside.
func (l *labels) outdent(left float32, placed bool) {
	const slack = 3
	if !placed {
		return
	}
	if len(l.fresh) > 0 {
		for i, g := range l.fresh {
			l.groups = slices.DeleteFunc(l.groups, func(open group) bool { return open.left > g.left+slack || i == 0 && open.left > g.left-slack })
		}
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
	if n == 0 || (!continues(l.fresh[n-1].text, end) || strings.HasPrefix(end, "(")) && (!l.fresh[n-1].trailed || end != "") {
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
	if isQualifier(p.label) && p.column == "" && len(p.paragraph.Sources[0].Cells) == 1 && !strings.HasSuffix(p.label, ":") {
		p.column, p.label = p.label, ""
	}
	if p.label == "" && (len(l.fresh) == 0 || moreAlone) && (p.column == "" || len(l.groups) == 0) {
		l.setAside()
		l.orphans = append(l.orphans, p)
		return
	}
	l.openGroups()
	service, hasPlain := splitPlain(p.label)
	if n := len(l.groups); n > 0 && service != "" && hasPlain && l.groups[n-1].plainRows && !l.groups[n-1].indents {
		l.groups = l.groups[:n-1]
	}
	p.groups = l.texts()
	switch n := len(l.groups); {
	case service != "" && hasPlain:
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
	for len(l.fresh) > 1 && conflicting(l.fresh[0].text, l.fresh[1].text) {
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

func conflicting(a, b string) bool {
	first, second := cueOf(layout.Lower(a)).kind, cueOf(layout.Lower(b)).kind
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
		if lower := layout.Lower(g.text); strings.HasSuffix(lower, ":") || strings.Contains(lower, "per ") || i == len(l.fresh)-1 {
			l.dangling, heading = append(l.dangling, heading), nil
		}
	}
	l.fresh = nil
}

// adoptOrphans pairs amounts and labels that a converter pulled apart, when their counts agree.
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
	message := fmt.Sprintf("%d amounts have no label beside them, so they are named by their headings alone", len(unnamed))
	return []model.Problem{{Message: message, At: first.paragraph.Locate(first.Start, first.End)}}
}
