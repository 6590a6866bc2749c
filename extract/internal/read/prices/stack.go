package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// nameStacks tells apart the amounts that share a cell, as they do where a cell holds several lines or the columns
// are one space apart. "A: B:  $1 $2" is A at $1 and B at $2.
func (r *reader) nameStacks(values []value, hasCells bool) {
	for start := 0; start < len(values); {
		end := start + 1
		for end < len(values) && values[end].stacked {
			end++
		}
		stack := values[start:end]
		if len(stack) > 1 && (hasCells || stack[0].heading == stack[1].heading) {
			r.nameStack(stack)
		}
		start = end
	}
}

// nameStack looks for one name to each amount: in the label's last words, in its parts, or on a line above.
func (r *reader) nameStack(stack []value) {
	label := stack[0].lead
	if rest, columns := trailingHeadings(r.lex, label, len(stack)); columns != nil {
		for i := range stack {
			stack[i].lead, stack[i].heading = rest, columns[i]
		}
		return
	}
	if parts := splitLabel(r.lex, label, len(stack)); parts != nil {
		for i := range stack {
			stack[i].lead = parts[i]
		}
		return
	}
	for i, heading := range r.takeHeadingsAbove(len(stack)) {
		stack[i].heading = heading
	}
}

// takeHeadingsAbove turns a label above the row into n column headings, if one ends in so many.
func (r *reader) takeHeadingsAbove(n int) []string {
	for j, g := range slices.Backward(r.labels.fresh) {
		rest, columns := "", likeHeadings(g.text, n)
		if columns == nil {
			rest, columns = trailingHeadings(r.lex, g.text, n)
		}
		if columns == nil {
			continue
		}
		cells := make([]layout.Cell, n)
		for i := range cells {
			cells[i].Text = columns[i]
		}
		r.table.addHeadings(cells, nil)
		r.table.used = true
		r.labels.fresh[j].text = rest
		if rest == "" {
			r.labels.fresh = slices.Delete(r.labels.fresh, j, j+1)
		}
		return columns
	}
	return nil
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
