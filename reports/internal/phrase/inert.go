package phrase

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

var logCommands = strings.NewReplacer("##[", "## [", "##vso[", "## vso[")

// Inert replaces the characters with which text could steer a terminal, start a new log line or command a CI runner.
func Inert(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, logCommands.Replace(text))
}
