package flow

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// setting opens a line of YAML or TOML. Its key is in lower case, which a printed caption such as "Issued:" is not.
var setting = scan.NewPattern(`^[a-z_][\w.-]*(:( |$)| ?= ?\S)`)

// BlankFrontMatter puts spaces in the place of the settings that open a Markdown file, which do not print.
func BlankFrontMatter(source string) string {
	fence, rest, _ := strings.Cut(source, "\n")
	if fence != "---" && fence != "+++" {
		return source
	}
	if first, _, _ := strings.Cut(rest, "\n"); !setting.Match(first) {
		return source
	}
	end := len(fence) + 1
	for line := range strings.Lines(rest) {
		end += len(line)
		line = strings.TrimRight(line, " \n")
		if line == fence || line == "..." {
			return blanked(source[:end]) + source[end:]
		}
		if !mayBeSetting(line) {
			break
		}
	}
	return source
}

// mayBeSetting reports whether a line can stand in front matter: a setting, more of one, or nothing.
func mayBeSetting(line string) bool {
	key, _, keyed := strings.Cut(line, ":")
	hasKey := keyed && !strings.Contains(key, " ")
	return line == "" || hasKey || setting.Match(line) || scan.HasAnyPrefix(line, " ", "- ", "#", "[")
}

func blanked(s string) string {
	blank := []byte(s)
	for i, c := range blank {
		if c != '\n' && c != '\f' {
			blank[i] = ' '
		}
	}
	return string(blank)
}
