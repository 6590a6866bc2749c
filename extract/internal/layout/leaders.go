package layout

import "strings"

// HasLeader reports whether a text holds a run of dot leaders.
func HasLeader(s string) bool {
	start, _ := findLeader(s)
	return start >= 0
}

// SplitLeaders cuts a cell at each run of dot leaders.
func SplitLeaders(c Cell) []Cell {
	var cells []Cell
	perByte := (c.Right - c.Left) / float32(max(len(c.Text), 1))
	for {
		start, end := findLeader(c.Text)
		if start < 0 {
			return append(cells, c)
		}
		before := c.Slice(0, len(strings.TrimRight(c.Text[:start], " \t")))
		after := c.Slice(end, len(c.Text))
		if len(before.Words) == 0 {
			before.Text, before.Right = strings.TrimSpace(before.Text), c.Left+perByte*float32(start)
		}
		if len(after.Words) == 0 {
			// Dots are narrow, so measure what follows from the right edge.
			const widestLetter = 1.5 // times the average
			after.Left = max(c.Left+perByte*float32(end)/2, c.Right-perByte*widestLetter*float32(len(after.Text)))
		}
		before.Symbols = nil
		cells, c = append(cells, before), after
	}
}

func findLeader(s string) (start, end int) {
	for {
		dot := strings.IndexByte(s[start:], '.')
		if dot < 0 {
			return -1, -1
		}
		start += dot
		if strings.HasPrefix(s[start:], "....") || strings.HasPrefix(s[start:], ". . . .") {
			return start, len(s) - len(strings.TrimLeft(s[start:], ". "))
		}
		start++
	}
}
