package rules

import "github.com/tariffcheck/tariffcheck/rules/internal/law"

// DescribeEntry words an entry as LawOf does.
var DescribeEntry = describeEntry

// RuleOfKind names the rule that checks a kind of entry, and reports whether the kind has words.
func RuleOfKind(kind law.Kind) (Name, bool) {
	wording, known := kindWordings[kind]
	return wording.rule, known
}

// FilerOf returns the case that LawOf makes of some options.
func FilerOf(options Options) law.Case { return newInquiry(options, "").filer }
