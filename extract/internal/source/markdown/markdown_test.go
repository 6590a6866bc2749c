package markdown_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/markdown"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/text"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

var limits = layout.Limits{Pages: 20, Lines: 2000, Depth: 20, LineLength: 10000}

// title makes a text Markdown. It takes lines 1 and 2.
const title = "# T\n\n"

type reader func(source string) (*layout.Document, error)

func asMarkdown(source string) (*layout.Document, error) { return markdown.Read(source, limits) }

func asText(source string) (*layout.Document, error) { return text.Read(source, limits) }

// describe gives each line after the title with its number, then each page's struck text with its line and offset.
func describe(doc *layout.Document, show func(*layout.Line) string) (lines []string) {
	for _, page := range doc.Pages {
		for i := range page.Lines {
			if line := &page.Lines[i]; line.Text != "T" {
				lines = append(lines, fmt.Sprint(line.Number, " ", show(line)))
			}
		}
		for _, s := range page.Struck {
			lines = append(lines, fmt.Sprintf("%d:%d struck %s", s.Line, s.Offset, s.Text))
		}
	}
	return lines
}

func words(line *layout.Line) string { return line.Text }

func expect(t *testing.T, read reader, source string, show func(*layout.Line) string, want string) {
	t.Helper()
	doc, err := read(source)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, strings.Join(describe(doc, show), "; ")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestBothReadersGiveWhatPrints(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"tildes", "Fee ~~$4.00~~ $4.25", "3 Fee $4.25; 3:4 struck $4.00"},
		{"struck digits", "Fee $<s>4</s>6.25", "3 Fee $6.25; 3:5 struck 4"},
		{"across lines", "a ~~b\nc~~ d", "3 a; 4 d; 3:1 struck b; 4:0 struck c"},
		{"across paragraphs", "<del>\n\nold\n\n</del>\n\nnew", "9 new; 5:0 struck old"},
		{"strike tag", "<STRIKE class=x>$1</STRIKE> $2", "3 $2; 3:0 struck $1"},
		{"struck cell", "|a|b|\n|-|-|\n|~~x~~|y ~~z~~|", "3 a\tb; 5 y; 5:0 struck x; 5:1 struck z"},
		{"one tilde", "5~10 and 20~30", "3 5~10 and 20~30"},
		{"comments", "a <!-- $9 --> b\n\n<!--\n$8\n\n$7\n-->\nc", "3 a b; 10 c"},
		{"superscript", "$24.00<sup>1</sup> on the 2<sup>nd</sup>", "3 $24.00¹ on the 2nd"},
		{"entities and escapes", `\$5 &amp; 3&cent; \*`, "3 $5 & 3¢ *"},
		{"footnote stars", "Hold** and Park*\n\n* In this filing.", "3 Hold** and Park*; 5 * In this filing."},
		{"product", "Pay $5*2*3", "3 Pay $5*2*3"},
		{"typed numbers", "4. a\n5. b\n7. c", "3 4. a; 4 5. b; 5 7. c"},
		{"quote and bullets", "> - a\n> - b", "3 a; 4 b"},
		{"link and picture", "[Terms](https://example.com) ![$3](x.png)", "3 Terms"},
		{"angle brackets", "Sheet <Reserved> here", "3 Sheet <Reserved> here"},
		{"escaped pipe", "a|b\n-|-\nx \\| y|z", "3 a\tb; 5 x | y\tz"},
	} {
		t.Run(c.name, func(t *testing.T) {
			expect(t, asMarkdown, title+c.source, words, c.want)
			expect(t, asText, title+c.source, words, c.want)
		})
	}
}

func TestWhatOnlyMarkdownPrints(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{"counted list", "3. a\n3. b\n   1) c\n   1) d", "3 3. a; 4 4. b; 5 1) c; 6 2) d"},
		{"HTML list", "<ol type=a start=2>\n<li>x\n<li>y<ol type=I><li value=4>z</ol></ol>", "4 b. x; 5 c. y; 5 IV. z"},
		{"link definition", "See [terms].\n\n[terms]: /t \"$9.00\"", "3 See terms."},
		{"hard breaks", "a\\\nb  \nc<br>d", "3 a; 4 b; 5 c; 5 d"},
		{"hidden", "a<span hidden>$<span>1</span>2</span> b\n\n<style>\np {}\n</style>", "3 a b"},
		{"styled strike", `<span style="text-decoration: line-through">$1</span> $2`, "3 $2; 3:0 struck $1"},
		{"code span", "`**a** &amp;` \\&amp; <http://example.com>", "3 **a** &amp; &amp; http://example.com"},
		{"note marks", "$3.00[^2]\n\n[^2]: For each line.", "3 $3.00²; 5 ² For each line."},
		{"long superscript", "$3.00<sup>1 of 2</sup>", "3 $3.00 1 of 2"},
		{"Markdown in a cell", "<table><tr><td>\n\n**a**\n\nb\n\n</td><td>c</td></tr></table>", "5 a b\tc"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, asMarkdown, title+c.source, words, c.want) })
	}
}

func TestFrontMatterAndPages(t *testing.T) {
	onPage := func(line *layout.Line) string { return fmt.Sprint(line.Text, " p", line.Page) }
	for _, read := range []reader{asMarkdown, asText} {
		expect(t, read, "---\nfee: $9.00\n---\n\n# T\na\n\fb\fc\n\f", onPage, "6 a p1; 7 b p2; 7 c p3")
		expect(t, read, "---\nIssued: today\n\n---\n\n# T", words, "2 Issued: today")
	}
}

func TestEmphasisAndBullets(t *testing.T) {
	style := func(l *layout.Line) string { return fmt.Sprintf("%q %t %t", l.Lead, l.Strong, l.Bullet) }
	for _, read := range []reader{asMarkdown, asText} {
		expect(t, read, title+"## a\n\n**b**\n\n- <u>c</u> d\n\nfar into the line comes **e**", style,
			`3 "" true false; 5 "b" true false; 7 "c" false true; 9 "" false false`)
	}
}

func places(line *layout.Line) string {
	var cells []string
	for _, c := range line.Cells {
		p := c.Place
		cell := fmt.Sprintf("%s=%d/%d,%d+%dx%d", c.Text, p.Table, p.Row, p.Column, p.RowSpan, p.ColumnSpan)
		if p.Heading {
			cell += "h"
		}
		cells = append(cells, cell)
	}
	return strings.Join(cells, " ")
}

func TestEveryTableCellHasItsPlace(t *testing.T) {
	for _, c := range []struct{ name, source, want string }{
		{
			"pipes", "|a|b|\n|-|-|\n| |c|\n\n|d|\n|-|",
			"3 a=1/0,0+1x1h b=1/0,1+1x1h; 5 c=1/1,1+1x1; 7 d=2/0,0+1x1h",
		},
		{
			"spans", "<table><thead>\n<tr><td rowspan=2>a<td colspan=2>b\n<tr><td>c<td>d</thead>\n<tr><th>e<td>f</table>",
			"4 a=1/0,0+2x1h b=1/0,1+1x2h; 5 c=1/1,1+1x1h d=1/1,2+1x1h; 6 e=1/2,0+1x1h f=1/2,1+1x1",
		},
		{
			"huge spans", "<table><tr><td rowspan=99999999 colspan=99999999>a<td colspan=-1>b</table>",
			"3 a=1/0,0+1x1000 b=1/0,1000+1x1",
		},
		{
			"nested", "<table><tr><td>a<table><tr><td>b</table></td><td>c</table>",
			"3 a=1/0,0+1x1; 3 b=2/0,0+1x1; 3 c=1/0,1+1x1",
		},
		{
			"struck row", "<table>\n<tr style='text-decoration:line-through'><td>a\n<tr><td>b</table>",
			"5 b=1/1,0+1x1; 4:0 struck a",
		},
	} {
		t.Run(c.name, func(t *testing.T) {
			expect(t, asMarkdown, title+c.source, places, c.want)
			expect(t, asText, title+c.source, places, c.want)
		})
	}
}

func TestCodeKeepsItsColumns(t *testing.T) {
	edges := func(l *layout.Line) string { return fmt.Sprint(l.Text, " ", l.Left(), "-", l.Right(), " ", l.Geometry) }
	expect(t, asMarkdown, title+"```\n        Rate\n------------\nHold      $2\n```\n\nafter", edges,
		"4 Rate 48-72 1; 6 Hold\t$2 0-72 1; 9 after 0-30 0")
}

func TestTextThatOnlyResemblesMarkdownIsRefused(t *testing.T) {
	for name, source := range map[string]string{
		"plain text":            "Original Page 1\n\nHold costs $2.",
		"fixed pitch":           title + "Hold        $2.00\nPark        $3.00",
		"tabs":                  title + "Hold\t$2.00",
		"unbalanced bold":       title + "**2.1 General",
		"unbalanced strike":     title + "Fee~~$2~~$3",
		"unclosed tag":          title + "a <del>b\n\nc",
		"unclosed table":        title + "<table><tr><td>a\n\nb",
		"disarmed heading":      title + "##\u00a0Rates",
		"unclosed comment":      title + "<!-- a\n\nb",
		"rows with no table":    title + "| a | b |",
		"a cell past the table": title + "|a|b|\n|-|-|\n|c|d|$5|",
		"formula":               title + `Credit is $\frac{A}{720}$`,
		"indented strike":       title + "    Fee ~~$2~~ $3",
		"endless brackets":      title + strings.Repeat("[", 5000),
	} {
		if _, err := asMarkdown(source); !errors.Is(err, markdown.ErrNotWellFormed) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestLimits(t *testing.T) {
	for source, flag := range map[string]string{
		strings.Repeat(">", 5000) + " a":                          "max-depth",
		strings.Repeat("<b>", 30) + "a":                           "max-depth",
		strings.Repeat("<table><td>", 30):                         "max-depth",
		strings.Repeat("*", 99) + "a" + strings.Repeat("*", 99):   "max-depth",
		strings.Repeat("a\f", 30):                                 "max-pages",
		strings.Repeat("a", 20000):                                "max-line-length",
		"<div>\n" + strings.Repeat("a<br>a<br>a<br>a<br>\n", 600): "max-lines",
	} {
		_, err := asMarkdown(title + source)
		if limit, past := errors.AsType[*layout.LimitError](err); !past || limit.Flag != flag {
			t.Errorf("%.20q: got %v, want --%s", source, err, flag)
		}
	}
}
