package text

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// stripMath rewrites LaTeX as plain text. Some files escape money as \$ and leave
// the dollar signs around a formula bare, but most leave money bare too, so
// a pair of signs counts as LaTeX only when what it encloses reads as a formula.
func stripMath(s string) string {
	var out strings.Builder
	for {
		open := bareDollar(s, 0)
		if open < 0 {
			return out.String() + s
		}
		fence := 1
		if strings.HasPrefix(s[open:], "$$") {
			fence = 2
		}
		end := bareDollar(s, open+fence)
		if end < 0 || fence == 1 && !isFormula(s[open+1:end], s[end+1:]) {
			out.WriteString(s[:open+fence])
			s = s[open+fence:]
			continue
		}
		out.WriteString(s[:open])
		out.WriteString(plainMath(s[open+fence : end]))
		s = strings.TrimPrefix(s[end+1:], "$"[:fence-1])
	}
}

func bareDollar(s string, from int) int {
	for i := from; i < len(s); i++ {
		if s[i] == '$' && (i == 0 || s[i-1] != '\\') {
			return i
		}
	}
	return -1
}

var moneyFollows = scan.NewPattern(`^( *\.?\d|/| per\b|\))`)

func isFormula(inner, after string) bool {
	if inner == "" || inner[len(inner)-1] == ' ' && !strings.Contains(inner, `\`) {
		return false
	}
	if strings.ContainsAny(strings.ReplaceAll(inner, `\*`, ""), `\^{`) {
		return after == "" || !scan.IsDigit(after[0])
	}
	const longestPlain = 60
	if inner[0] == ' ' || inner[len(inner)-1] == '(' || len(inner) >= longestPlain {
		return false
	}
	closesOuterBracket := strings.HasPrefix(after, ")") && !strings.Contains(inner, "(")
	return closesOuterBracket || !moneyFollows.Match(after)
}

var (
	fraction = scan.NewPattern(`\\frac\{([^{}]*)\}\{([^{}]*)\}`)
	power    = scan.NewPattern(`\^\{?(?:\\[a-z]+\{)?([0-9a-z*]+)\}*`)
	command  = scan.NewPattern(`\\[A-Za-z]+|[{}]`)
	operator = strings.NewReplacer(
		`\times`, "×", `\div`, "÷", `\cdot`, "×", `\leq`, "≤", `\geq`, "≥", `\sqrt`, "√",
		`\%`, "%", `\,`, " ", `\ `, " ",
	)
)

func plainMath(s string) string {
	s = fraction.Replace(operator.Replace(s), "($1)/$2")
	return command.Replace(power.Replace(s, "<sup>$1</sup>"), "")
}
