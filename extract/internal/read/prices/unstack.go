package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// unstack undoes a converter's merging of rows or columns: "A: B:  $1 $2" is A at $1 and B at $2.
func (r *reader) unstack(values []value, i int) []value {
	for start := 0; start < len(values); {
		end := start + 1
		for end < len(values) && values[end].stacked {
			end++
		}
		if end-start > 1 && !r.nameStack(values[start:end], len(r.rows[i].Sources[0].Cells) > 1) && r.isEchoOfNext(values[end-1], i) {
			values, end = slices.Delete(values, end-1, end), end-1
		}
		start = end
	}
	return values
}

// nameStack tells apart the amounts that share one cell, and reports whether it could.
func (r *reader) nameStack(stack []value, gridded bool) bool {
	label := stack[0].lead
	if !gridded && stack[0].heading != stack[1].heading {
		return true
	}
	if rest, columns := trailingQualifiers(label, len(stack)); columns != nil {
		for i := range stack {
			stack[i].lead, stack[i].heading = rest, columns[i]
		}
		return true
	}
	if parts := splitLabel(label, len(stack)); parts != nil {
		for i := range stack {
			stack[i].lead = parts[i]
		}
		return true
	}
	for j, g := range slices.Backward(r.labels.fresh) {
		rest, columns := "", likeHeadings(g.text, len(stack))
		if columns == nil {
			rest, columns = trailingQualifiers(g.text, len(stack))
		}
		if columns != nil {
			cells := make([]layout.Cell, len(stack))
			for i := range stack {
				stack[i].heading, cells[i].Text = columns[i], columns[i]
			}
			r.table.addHeadings(cells, nil)
			r.table.used = true
			if r.labels.fresh[j].text = rest; rest == "" {
				r.labels.fresh = slices.Delete(r.labels.fresh, j, j+1)
			}
			return true
		}
	}
	return false
}

func (r *reader) isEchoOfNext(v value, i int) bool {
	return i+1 < len(r.rows) && len(r.rows[i+1].values) > 0 && r.rows[i+1].values[0].Amount == v.Amount
}

// trailingQualifiers cuts n column headings, such as InterLATA IntraLATA, from the end of a label.
func trailingQualifiers(label string, n int) (rest string, columns []string) {
	fields := strings.Fields(label)
	if len(fields) < n || slices.ContainsFunc(fields[len(fields)-n:], func(f string) bool { return !isQualifier(f) }) {
		return label, nil
	}
	return strings.Join(fields[:len(fields)-n], " "), fields[len(fields)-n:]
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

var labelEnd = scan.NewPattern(`:|\bper (?:month|minute|call|use|order|query)\b:?`)

// splitLabel cuts a label into n, at colons and units or else after a repeated last word.
func splitLabel(label string, n int) []string {
	lower := layout.Lower(label)
	var ends []int
	for _, m := range labelEnd.All(lower) {
		ends = append(ends, m[1])
	}
	if len(ends) == n-1 && ends[n-2] < len(label) {
		ends = append(ends, len(label))
	}
	if len(ends) < n {
		ends = ends[:0]
		word := " " + scan.LastWord(lower) + " "
		for from := 0; strings.Contains((lower + " ")[from:], word); {
			from += strings.Index((lower + " ")[from:], word) + len(word) - 1
			ends = append(ends, from)
		}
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
