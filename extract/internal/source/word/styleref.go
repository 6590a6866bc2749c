package word

import (
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// passage is a paragraph, or a phrase in a character style, that a header can quote.
type passage struct {
	style, text string
	label       label
	// page is the index of the page that it falls on.
	page int
}

// passagesOf returns a paragraph and its styled phrases, given its live text.
func passagesOf(style string, spans []span, number label) []passage {
	var passages []passage
	if text := liveText(spans); style != "" && (text != "" || number.text != "") {
		passages = append(passages, passage{style: style, text: text, label: number})
	}
	for start := 0; start < len(spans); {
		phrase := spans[start].characterStyle
		end := start + 1
		for end < len(spans) && spans[end].characterStyle == phrase {
			end++
		}
		if phrase != "" {
			passages = append(passages, passage{style: phrase, text: liveText(spans[start:end]), label: number})
		}
		start = end
	}
	return passages
}

// nearest finds a style as Word does for a header: on the page, else before it, else after it.
func (p *page) nearest(style string, fromBottom bool) *passage {
	all := p.book.passages[style]
	if len(all) == 0 {
		return nil
	}
	start := sort.Search(len(all), func(i int) bool { return all[i].page >= p.index })
	end := sort.Search(len(all), func(i int) bool { return all[i].page > p.index })
	if start < end && !fromBottom {
		return &all[start]
	}
	return &all[max(end-1, 0)]
}

// styleRef works out a STYLEREF field.
func (p *page) styleRef(style string, in instruction) (string, bool) {
	found := p.nearest(style, in.has("l"))
	if found == nil || in.has("p") {
		return "", false
	}
	number := found.label.text
	if in.has("t") || in.has("s") {
		number = found.label.bare
	}
	switch {
	case in.has("w"), in.has("r"):
		number = found.label.context + number
	case !in.has("n") && !in.has("s"):
		return in.formatText(layout.Squeeze(found.text)), true
	}
	if number == "" {
		return "0", true
	}
	return in.formatText(strings.TrimRight(number, ". ")), true
}
