// Package markdown reads well-formed Markdown as it prints: CommonMark with pipe tables, strike-through and HTML.
package markdown

import (
	"errors"
	"strings"
	"sync"

	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

// ErrNotWellFormed is returned for text that is not Markdown, or that would not print as its author meant.
var ErrNotWellFormed = errors.New("the text is not well-formed Markdown")

// markdownParser is built on first use, so that other formats do not pay for it.
var markdownParser = sync.OnceValue(func() parser.Parser {
	// The priorities are goldmark's own, and put note marks ahead of links.
	const noteMarks, tables, strikes = 100, 200, 500
	return parser.NewParser(
		parser.WithBlockParsers(parser.DefaultBlockParsers()...),
		parser.WithInlineParsers(parser.DefaultInlineParsers()...),
		parser.WithInlineParsers(
			util.Prioritized(noteMarkParser{}, noteMarks),
			util.Prioritized(strikeParser{extension.NewStrikethroughParser()}, strikes),
		),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), tables)),
	)
})

// Read lays out a Markdown file.
func Read(source string, limits layout.Limits) (*layout.Document, error) {
	source = flow.BlankFrontMatter(flow.Unmarked(source))
	if err := survey(source, limits); err != nil {
		return nil, err
	}
	pages, err := flow.NewPages(source, limits)
	if err != nil {
		return nil, err
	}
	// Markdown has no form feed. A newline in its place leaves every offset as it was.
	source = strings.ReplaceAll(source, "\f", "\n")
	root := markdownParser().Parse(text.NewReader([]byte(source)))
	r := reader{source: source, limits: limits, pages: pages, out: flow.NewWriter(pages, layout.Squeeze)}
	r.children(root)
	if r.out.Under(flow.Struck|flow.Hidden) || r.out.InTable() {
		r.fail(ErrNotWellFormed)
	}
	r.out.End()
	// Goldmark puts a table that has a heading's underline right after it ahead of the paragraph above it.
	if !pages.InOrder() {
		r.fail(ErrNotWellFormed)
	}
	if r.err != nil {
		return nil, r.err
	}
	return pages.Document()
}
