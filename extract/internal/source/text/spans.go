package text

import (
	"iter"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

// dropComments removes each HTML comment but for its line and page breaks.
func dropComments(source string) string {
	var out strings.Builder
	for {
		before, rest, opened := strings.Cut(source, "<!--")
		comment, after, closed := strings.Cut(rest, "-->")
		if !opened || !closed {
			return out.String() + source
		}
		out.WriteString(before)
		for _, c := range []byte(comment) {
			if c == '\n' || c == '\f' {
				out.WriteByte(c)
			}
		}
		source = after
	}
}

// markStrikes puts flow's marks in the place of the markup for struck text. It also returns the offsets, in the
// result, of each ~~ that stands before figures and is never closed.
func markStrikes(source string) (marked string, unclosed []int) {
	source = markStrikeTags(source)
	if !strings.Contains(source, tildes) {
		return source, nil
	}
	var out strings.Builder
	for source != "" {
		end := paragraphEnd(source, 0)
		paragraph := source[:end]
		for {
			open := openingTildes(paragraph)
			if open < 0 {
				break
			}
			inner := paragraph[open+len(tildes):]
			length := nextTildes(inner, 0)
			if length < 0 {
				if scan.HasDigit(inner[:lineEnd(inner, 0)]) {
					unclosed = append(unclosed, out.Len()+open)
				}
				break
			}
			out.WriteString(paragraph[:open] + flow.StrikeOn + inner[:length] + flow.StrikeOff)
			paragraph = inner[length+len(tildes):]
		}
		out.WriteString(paragraph)
		source = source[end:]
	}
	return out.String(), unclosed
}

const tildes = "~~"

// nextTildes finds a pair of tildes that is neither escaped nor part of a wavy rule. Four in a row are two pairs.
func nextTildes(s string, from int) int {
	for {
		i := strings.Index(s[from:], tildes)
		if i < 0 {
			return -1
		}
		i += from
		from = len(s) - len(strings.TrimLeft(s[i:], "~"))
		run := from - i
		joinsStrikes := run == 2*len(tildes) && i > 0 && !isSpace(s[i-1])
		if (run == len(tildes) || joinsStrikes) && !strings.HasSuffix(s[:i], `\`) {
			return i
		}
	}
}

// openingTildes finds a pair with text hard after it.
func openingTildes(s string) int {
	for i := nextTildes(s, 0); i >= 0; i = nextTildes(s, i+len(tildes)) {
		if after := i + len(tildes); after < len(s) && !isSpace(s[after]) {
			return i
		}
	}
	return -1
}

func isSpace(c byte) bool { return strings.IndexByte(" \t\n\f", c) >= 0 }

// paragraphEnd returns the offset after the first blank line from an offset on, or else the end of the source.
func paragraphEnd(source string, from int) int {
	for line := range strings.Lines(source[from:]) {
		from += len(line)
		if strings.TrimSpace(line) == "" {
			break
		}
	}
	return from
}

var strikeTag = scan.NewPattern(`(?i)<(/?)(?:del|s|strike)(?:\s[^<>]*)?>`)

// markStrikeTags reads <del>, <s> and <strike>. One that is never closed strikes the rest of its paragraph.
func markStrikeTags(source string) string {
	if !strings.Contains(source, "<") {
		return source
	}
	type edit struct {
		start, end int
		mark       string
	}
	var edits, open []edit
	for start, m := range tags(source, strikeTag) {
		tag := edit{start, start + m[1], flow.StrikeOn}
		if closes := m[3] > m[2]; closes {
			tag.mark, open = flow.StrikeOff, open[:max(len(open)-1, 0)]
		} else {
			open = append(open, tag)
		}
		// A tag may be wrapped over lines, which must still be counted.
		tag.mark += strings.Repeat("\n", strings.Count(source[tag.start:tag.end], "\n"))
		edits = append(edits, tag)
	}
	end := 0
	for _, tag := range open {
		if end < tag.end {
			end = tag.end + len(strings.TrimRight(source[tag.end:paragraphEnd(source, tag.end)], " \t\n"))
		}
		edits = append(edits, edit{end, end, flow.StrikeOff})
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return a.start - b.start })
	var out strings.Builder
	done := 0
	for _, e := range edits {
		out.WriteString(source[done:max(done, e.start)] + e.mark)
		done = max(done, e.end)
	}
	return out.String() + source[done:]
}

// tags yields the offset of each tag that a pattern matches, and the match as counted from there.
func tags(source string, pattern *scan.Pattern) iter.Seq2[int, []int] {
	return func(yield func(int, []int) bool) {
		for start := 0; ; start++ {
			i := strings.IndexByte(source[start:], '<')
			if i < 0 {
				return
			}
			start += i
			length := strings.IndexAny(source[start+1:], "<>")
			if length < 0 {
				return
			}
			m := pattern.Index(source[start : start+length+len("<>")])
			if m != nil && !yield(start, m) {
				return
			}
		}
	}
}
