package marks

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

// Note says what changed, and what the wording was.
func (c *Change) Note() string {
	lines := slices.Clone(c.summaries)
	if len(lines) == 0 {
		lines = append(lines, c.Title+".")
		for _, p := range c.Passages {
			lines = append(lines, editsInWords(p)...)
		}
	}
	return phrase.JoinKnown("\n", append(lines, phrase.Labelled("Was:", c.Wording(diff.Insert)))...)
}

// editsInWords says what became of each stretch of words that differs, in a passage that is on both sides.
func editsInWords(p *diff.Passage) (lines []string) {
	if len(p.Spans) == 1 {
		return nil
	}
	quoted := func(span diff.Span) string { return "“" + strings.Join(strings.Fields(span.Text), " ") + "”" }
	for i, span := range p.Spans {
		switch {
		case span.Op == diff.Delete && spanIs(p, i+1, diff.Insert):
			lines = append(lines, quoted(span)+" is now "+quoted(p.Spans[i+1]))
		case span.Op == diff.Delete:
			lines = append(lines, quoted(span)+" is removed")
		case span.Op == diff.Insert && !spanIs(p, i-1, diff.Delete):
			lines = append(lines, quoted(span)+" is added")
		}
	}
	return lines
}

// spanIs reports whether a passage has a span i, and it is of some Op.
func spanIs(p *diff.Passage, i int, op diff.Op) bool {
	return i >= 0 && i < len(p.Spans) && p.Spans[i].Op == op
}

// BriefSummary is a change's summary for a reader with its page in view, who needs only the end of a price's name.
func BriefSummary(c *diff.Change) string {
	const separator, partsKept = " / ", 2
	parts := strings.Split(c.Name, separator)
	brief := strings.Join(parts[max(0, len(parts)-partsKept):], separator)
	return strings.Replace(c.Summary, c.Name, brief, 1)
}
