package word

import (
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
)

var (
	formulaToken = regexp.MustCompile(`\d+\.?\d*|\.\d+|[A-Za-z]+|<>|<=|>=|\S`)
	// precedence lists the operators from the loosest to the tightest.
	precedence = [][]string{{"=", "<>", "<", "<=", ">", ">="}, {"+", "-"}, {"*", "/"}}
)

// longestFormula is in bytes. It keeps the arithmetic small.
const longestFormula = 500

// formula works out the expression of an = field.
type formula struct {
	tokens []string
	// room is how much deeper the expression may nest.
	room   int
	failed bool
}

// calculate is false for an expression that is faulty, or refers to bookmarks or table cells.
func calculate(expression string, depth int) (decimal.Decimal, bool) {
	if len(expression) > longestFormula {
		return decimal.Zero, false
	}
	f := formula{tokens: formulaToken.FindAllString(expression, -1), room: depth}
	value := f.expression(0)
	return value, !f.failed && len(f.tokens) == 0
}

func (f *formula) fail() decimal.Decimal {
	f.failed, f.tokens = true, nil
	return decimal.Zero
}

func (f *formula) isAt(tokens ...string) bool {
	return len(f.tokens) > 0 && slices.Contains(tokens, f.tokens[0])
}

func (f *formula) next() string {
	if len(f.tokens) == 0 {
		f.fail()
		return ""
	}
	token := f.tokens[0]
	f.tokens = f.tokens[1:]
	return token
}

func (f *formula) expression(level int) decimal.Decimal {
	if level == len(precedence) {
		return f.operand()
	}
	value := f.expression(level + 1)
	for f.isAt(precedence[level]...) {
		operator := f.next()
		value = f.apply(operator, value, f.expression(level+1))
	}
	return value
}

func (f *formula) operand() decimal.Decimal {
	if f.room == 0 {
		return f.fail()
	}
	f.room--
	defer func() { f.room++ }()
	if f.isAt("(") {
		return f.call("", f.list())
	}
	token := f.next()
	number, err := decimal.NewFromString(token)
	switch {
	case err == nil:
		return number
	case token == "-":
		return f.operand().Neg()
	case f.isAt("("):
		return f.call(strings.ToUpper(token), f.list())
	}
	return f.fail()
}

// list reads one or more expressions in brackets.
func (f *formula) list() (values []decimal.Decimal) {
	for len(values) == 0 || f.isAt(",", ";") {
		f.next()
		values = append(values, f.expression(0))
	}
	if f.next() != ")" {
		f.fail()
	}
	return values
}

func (f *formula) apply(operator string, a, b decimal.Decimal) decimal.Decimal {
	switch operator {
	case "+":
		return a.Add(b)
	case "-":
		return a.Sub(b)
	case "*":
		return a.Mul(b)
	case "/":
		if b.IsZero() {
			return f.fail()
		}
		return a.Div(b)
	}
	isTrue, _ := holds(operator, a.Cmp(b))
	return truth(isTrue)
}

func (f *formula) call(name string, values []decimal.Decimal) decimal.Decimal {
	type signature struct {
		name  string
		count int
	}
	first, rest := values[0], values[1:]
	switch (signature{name, len(values)}) {
	case signature{"", 1}:
		return first
	case signature{"INT", 1}:
		return first.Truncate(0)
	case signature{"ABS", 1}:
		return first.Abs()
	case signature{"NOT", 1}:
		return truth(first.IsZero())
	case signature{"AND", 2}:
		return truth(!first.IsZero() && !rest[0].IsZero())
	case signature{"OR", 2}:
		return truth(!first.IsZero() || !rest[0].IsZero())
	case signature{"MOD", 2}:
		if !rest[0].IsZero() {
			return first.Mod(rest[0])
		}
	case signature{"ROUND", 2}:
		return first.Round(int32(int8(rest[0].IntPart())))
	case signature{"IF", 3}:
		if first.IsZero() {
			return rest[1]
		}
		return rest[0]
	case signature{"SUM", len(values)}:
		return decimal.Sum(first, rest...)
	case signature{"MIN", len(values)}:
		return decimal.Min(first, rest...)
	case signature{"MAX", len(values)}:
		return decimal.Max(first, rest...)
	}
	return f.fail()
}

func truth(isTrue bool) decimal.Decimal {
	if isTrue {
		return decimal.NewFromInt(1)
	}
	return decimal.Zero
}

// holds reports whether a comparison is true of two values in the given order.
func holds(comparison string, order int) (isTrue, isComparison bool) {
	sign := [...]string{"<", "=", ">"}[order+1]
	return strings.Contains(comparison, sign), slices.Contains(precedence[0], comparison)
}
