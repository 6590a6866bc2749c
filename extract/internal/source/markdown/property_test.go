package markdown_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

func phrase(t *rapid.T) string {
	word := rapid.SampledFrom([]string{"hold", "Park", "line", "$4.25", `\$7`, "3&cent;", "R&amp;D"})
	style := rapid.SampledFrom([]string{"%s", "%s", "**%s**", "~~%s~~", "<del>%s</del>", "<u>%s</u>", "%s<sup>2</sup>"})
	parts := []string{"A"}
	for range rapid.IntRange(0, 4).Draw(t, "words") {
		parts = append(parts, fmt.Sprintf(style.Draw(t, "style"), word.Draw(t, "word")))
	}
	return strings.Join(parts, " ")
}

func block(t *rapid.T) string {
	shape := rapid.SampledFrom([]string{
		"## @", "@", "@\n@", "@  \n@", "- @\n- @", "1. @\n2. @\n\nx", "> @", "<!-- @\n@ -->", "---", "\f@",
		"| @ | @ |\n|---|--:|\n| @ | @ |",
	}).Draw(t, "shape")
	for strings.Contains(shape, "@") {
		shape = strings.Replace(shape, "@", phrase(t), 1)
	}
	return shape
}

func TestBothReadersAgreeOnWellFormedMarkdown(t *testing.T) {
	show := func(l *layout.Line) string { return fmt.Sprint(l.Page, l.Gap, l.Bullet, l.Cells[0].Place, " ", l.Text) }
	rapid.Check(t, func(t *rapid.T) {
		source := title + strings.Join(rapid.SliceOfN(rapid.Custom(block), 1, 8).Draw(t, "blocks"), "\n\n")
		parsed, err := asMarkdown(source)
		if err != nil {
			t.Fatalf("%q: %v", source, err)
		}
		byLine, err := asText(source)
		if err != nil {
			t.Fatalf("%q: %v", source, err)
		}
		if diff := cmp.Diff(describe(byLine, show), describe(parsed, show)); diff != "" {
			t.Fatalf("%q (-by line +parsed):\n%s", source, diff)
		}
	})
}

func FuzzMarkdown(f *testing.F) {
	f.Add("---\na: b\n---\n\n# A **b** ~~c\nd~~\n\n1. e[^1]\n1. <del>f</del>\f> g <!-- h\n-->\n\n```\ni    $2\n```")
	f.Add("|a|b|\n|-|-|\n|`c`|$1<sup>2</sup>|\n\n<table><tr><th rowspan=0 colspan=2>d<td><ol><li>&#xFDD0;</table>")
	f.Fuzz(func(t *testing.T, source string) {
		source = strings.ToValidUTF8(source, "?")
		for _, read := range []reader{asMarkdown, asText} {
			if doc, err := read(source); err == nil {
				requireSound(t, doc, strings.Count(source, "\n")+1)
			}
		}
	})
}

// requireSound holds lines to their order and to the source's length, and keeps working marks out of their text.
func requireSound(t *testing.T, doc *layout.Document, lastLine int) {
	t.Helper()
	previous := 1
	for _, page := range doc.Pages {
		for _, line := range page.Lines {
			if line.Number < previous || line.Number > lastLine {
				t.Fatalf("line %d follows %d, of %d", line.Number, previous, lastLine)
			}
			if line.Text == "" || strings.ContainsAny(line.Text, "\n\f"+flow.StrikeOn+flow.StrikeOff) {
				t.Fatalf("line %d is %q", line.Number, line.Text)
			}
			if strings.Count(line.Text, "\t") != len(line.Cells)-1 {
				t.Fatalf("line %q has %d cells", line.Text, len(line.Cells))
			}
			previous = line.Number
		}
	}
}
