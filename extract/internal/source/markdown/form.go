package markdown

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

// mostDelimiters bounds the markup in one paragraph, since pairing it takes time by the square.
const mostDelimiters = 2000

// survey tells, without parsing, whether a source is worth parsing: it must use something that only Markdown has.
func survey(source string, limits layout.Limits) error {
	if strings.Count(source, "\n") > limits.Lines {
		return ErrNotWellFormed
	}
	marked, delimiters, nesting := false, 0, 0
	above := ""
	for line := range strings.Lines(source) {
		marked = marked || isMarkdownOnly(line, above)
		above = strings.TrimSpace(line)
		if above == "" {
			delimiters = 0
		}
		delimiters += countDelimiters(line)
		if delimiters > mostDelimiters {
			return ErrNotWellFormed
		}
		nesting = max(nesting, containers(above))
	}
	switch {
	case !marked:
		return ErrNotWellFormed
	case nesting > limits.Depth:
		return limits.TooDeep()
	}
	return nil
}

// isMarkdownOnly reports whether a line is one that plain text would not have.
func isMarkdownOnly(line, above string) bool {
	line = strings.TrimLeft(line, "\f")
	afterHashes := strings.TrimLeft(line, "#")
	isHeading := above == "" && afterHashes != line && strings.HasPrefix(afterHashes, " ")
	isTable := strings.Contains(above, "|") && flow.IsDelimiterRow(line)
	return isHeading || isTable || scan.HasAnyPrefix(line, "```", "<table", "<!--", "**")
}

func countDelimiters(line string) (n int) {
	for i := range len(line) {
		switch line[i] {
		case '*', '_', '~', '[', '`':
			// A run is one delimiter, but each bracket may open a link.
			if i == 0 || line[i-1] != line[i] || line[i] == '[' {
				n++
			}
		}
	}
	return n
}

// containers counts the block quotes and list items that open on a trimmed line.
func containers(line string) (n int) {
	if strings.Trim(line, "-* ") == "" {
		return 0 // a rule
	}
	for ; ; n++ {
		afterNumber := strings.TrimLeft(line, "0123456789")
		switch {
		case scan.HasAnyPrefix(line, ">", "- ", "+ ", "* "):
			line = line[1:]
		case afterNumber != line && scan.HasAnyPrefix(afterNumber, ". ", ") "):
			line = afterNumber[1:]
		default:
			return n
		}
		line = strings.TrimLeft(line, " \t")
	}
}

var formula = scan.NewPattern(`\$\$[^$]+\$\$|^\$\$$|\$[^$]*(\\[a-z]{2,}|\^\{)[^$]*\$`)

// isForeignLine reports whether a line of a paragraph is laid out in a way that Markdown would lose: with tabs or
// spaces for columns, as a table's row with no table, with a formula, or as a heading or item whose sign
// an odd character has disarmed.
func isForeignLine(line string, fixedPitch bool) bool {
	line = strings.TrimSpace(line)
	hasColumns := strings.Contains(line, "\t") || fixedPitch && flow.IsSpaced(line)
	return hasColumns || flow.IsPipeRow(line) || hasFormula(line) || hasDisarmedSign(line)
}

var blockSign = scan.NewPattern(`^(#{1,6}|[-+>]) `)

func hasDisarmedSign(line string) bool {
	plain := layout.Normalize(line)
	// A dash is no bullet, though it is spelled as a hyphen once it is plain.
	isDash := strings.HasPrefix(plain, "-") && !strings.HasPrefix(line, "-")
	return plain != line && !isDash && blockSign.Match(plain) && !blockSign.Match(line)
}

func hasFormula(line string) bool {
	mayHave := strings.Contains(line, "$$") || strings.ContainsAny(line, `\^`)
	return mayHave && formula.Match(line)
}

// hasLooseMarkup reports whether source[start:end], which parsed as plain text, holds markup that found no partner.
// Stars with no word hard after them are a footnote mark.
func hasLooseMarkup(source string, start, end int) bool {
	for i := start; i < end; i++ {
		switch rest := source[i:]; {
		case rest[0] == '\\':
			i++
		case rest[0] != '~' && rest[0] != '<' && rest[0] != '*':
		case scan.HasAnyPrefix(rest, "~~", "<!--"):
			return true
		case strings.HasPrefix(rest, "**") && len(rest) > 2 && (scan.IsAlnum(rest[2]) || rest[2] == '$'):
			return true
		}
	}
	return false
}
