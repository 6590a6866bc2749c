package flow

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// list is an HTML list that is open.
type list struct {
	ordered bool
	// style is the first numeral of the kind that it counts in: 1, a, A, i or I.
	style string
	next  int
}

func isList(a atom.Atom) bool { return a == atom.Ol || a == atom.Ul }

// startListPart opens a list, or writes the number that an item prints with.
func (w *Writer) startListPart(offset int, tag html.Token) {
	if isList(tag.DataAtom) {
		style, _ := attribute(tag, "type")
		w.lists = append(w.lists, list{ordered: tag.DataAtom == atom.Ol, style: style, next: number(tag, "start", 1)})
	}
	if tag.DataAtom != atom.Li {
		return
	}
	if len(w.lists) == 0 || !w.lists[len(w.lists)-1].ordered {
		w.Bullet()
		return
	}
	l := &w.lists[len(w.lists)-1]
	count := number(tag, "value", l.next)
	l.next = count + 1
	w.Text(offset, numeral(count, l.style)+". ")
}

func numeral(n int, style string) string {
	const largestRoman = 39 // of those spelled with i, v and x, which is more than a list needs
	var spelled string
	switch kind := strings.ToLower(style); {
	case kind == "a" && n > 0:
		for ; n > 0; n = (n - 1) / 26 {
			spelled = string(rune('a'+(n-1)%26)) + spelled
		}
	case kind == "i" && n > 0 && n <= largestRoman:
		units := [...]string{"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"}
		spelled = strings.Repeat("x", n/10) + units[n%10]
	default:
		return strconv.Itoa(n)
	}
	if style == strings.ToUpper(style) {
		return strings.ToUpper(spelled)
	}
	return spelled
}
