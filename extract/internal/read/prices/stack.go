package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// partStacks tells apart the prices of a row that have the same label and heading, as they do where a cell holds
// several lines or the columns are one space apart. "A: B:  $1 $2" is A at $1 and B at $2.
func (r *reader) partStacks(row []*price) {
	for _, p := range row {
		r.takeHeadingFromLabel(p)
	}
	for len(row) > 0 {
		count := 1
		for count < len(row) && isNamedAlike(row[0], row[count]) {
			count++
		}
		if count > 1 {
			r.partStack(row[:count])
		}
		row = row[count:]
	}
}

func isNamedAlike(a, b *price) bool {
	sameColumn := slices.Equal(a.columns, b.columns) || b.cell.Stacked && isConverted(b.paragraph)
	return sameColumn && slices.Equal(a.labels, b.labels)
}

// takeHeadingFromLabel handles a heading that has slipped into the first cell of its column: "Maximum $0.30".
// It heads the rest of that column too.
func (r *reader) takeHeadingFromLabel(p *price) {
	n := len(p.labels)
	if !isConverted(p.paragraph) {
		return
	}
	if n > 0 && isBoundWord(r.lex, layout.Lower(p.labels[n-1])) || n == 1 && r.isLoneHeading(p) {
		p.columns, p.labels = p.labels[n-1:], p.labels[:n-1]
		if isBoundWord(r.lex, layout.Lower(p.columns[0])) {
			r.slipped[columnOf(p)] = p.columns
		}
	} else if slipped := r.slipped[columnOf(p)]; slipped != nil {
		p.columns = slipped
	}
}

func (r *reader) isLoneHeading(p *price) bool {
	return len(p.columns) == 0 && len(p.paragraph.Sources[0].Cells) == 1 && headsColumn(r.lex, p.labels[0])
}

// partStack looks for one name to each price: in their heading, in the label's last words or parts, or in a group.
func (r *reader) partStack(stack []*price) {
	first := stack[0]
	if n := len(first.columns); n > 0 {
		if rest, columns := r.headingsIn(first.columns[n-1], len(stack)); columns != nil && rest == "" {
			setColumns(stack, first.columns[:n-1], columns)
			return
		}
	}
	label := strings.Join(first.labels, " ")
	if rest, columns := trailingHeadings(r.lex, label, len(stack)); columns != nil {
		for _, p := range stack {
			p.labels = []string{rest}
		}
		setColumns(stack, nil, columns)
		return
	}
	if parts := splitLabel(r.lex, label, len(stack)); parts != nil && stack[1].cell.Stacked {
		for i, p := range stack {
			p.labels = parts[i : i+1]
		}
		return
	}
	for j, group := range slices.Backward(first.groups) {
		if rest, columns := r.headingsIn(group, len(stack)); columns != nil {
			for _, p := range stack {
				p.groups[j] = rest
			}
			setColumns(stack, nil, columns)
			return
		}
	}
}

func setColumns(stack []*price, above, columns []string) {
	for i, p := range stack {
		p.columns = append(slices.Clone(above), columns[i])
		p.siblings += " " + layout.Lower(strings.Join(columns, " "))
	}
}

// headingsIn cuts n column headings from a text, or from its end.
func (r *reader) headingsIn(text string, n int) (rest string, columns []string) {
	if columns = likeHeadings(text, n); columns != nil {
		return "", columns
	}
	return trailingHeadings(r.lex, text, n)
}

// trailingHeadings cuts n column headings, such as InterLATA IntraLATA, from the end of a label.
func trailingHeadings(lex *lexicon.Lexicon, label string, n int) (rest string, columns []string) {
	fields := strings.Fields(label)
	cut := len(fields) - n
	if cut < 0 || !allHeadColumns(lex, fields[cut:]) {
		return label, nil
	}
	return strings.Join(fields[:cut], " "), fields[cut:]
}

func allHeadColumns(lex *lexicon.Lexicon, words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !headsColumn(lex, word) })
}

// likeHeadings cuts a line into n column headings that each end in the same word, as "Maximum Rate Current Rate" does.
func likeHeadings(line string, n int) (columns []string) {
	fields, from := strings.Fields(line), 0
	for i, field := range fields {
		if i > from && strings.EqualFold(field, fields[len(fields)-1]) {
			columns, from = append(columns, strings.Join(fields[from:i+1], " ")), i+1
		}
	}
	if len(columns) != n || from != len(fields) {
		return nil
	}
	return columns
}

// splitLabel cuts a label into n, at colons and units or else after a repeated last word.
func splitLabel(lex *lexicon.Lexicon, label string, n int) []string {
	lower := layout.Lower(label)
	ends := labelEnds(lex, lower)
	if len(ends) == n-1 && ends[n-2] < len(label) {
		ends = append(ends, len(label))
	}
	if len(ends) < n {
		ends = lastWordEnds(lower)
	}
	if len(ends) < n {
		return nil
	}
	parts := make([]string, n)
	from := 0
	for i, end := range ends[len(ends)-n:] {
		parts[i], from = strings.Trim(label[from:end], " ,"), end
	}
	return parts
}

// labelEnds returns the offset after each colon, and after each unit that says how a price is billed.
func labelEnds(lex *lexicon.Lexicon, s string) (ends []int) {
	for i := range len(s) {
		if s[i] == ':' {
			ends = append(ends, i+1)
		}
	}
	for _, per := range lex.All(perWord, s) {
		unit, length := unitAt(lex, s[per.End:])
		if end := per.End + length; unit.kind != "" && !strings.HasPrefix(s[end:], ":") {
			ends = append(ends, end)
		}
	}
	slices.Sort(ends)
	return ends
}

// lastWordEnds returns the offset after each use of the last word of s, other than at its start.
func lastWordEnds(s string) (ends []int) {
	word, padded := " "+scan.LastWord(s)+" ", s+" "
	for from := 0; strings.Contains(padded[from:], word); {
		from += strings.Index(padded[from:], word) + len(word) - 1
		ends = append(ends, from)
	}
	return ends
}
