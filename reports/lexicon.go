package reports

import (
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
)

// LexiconText lists meanings, each with its description and wordings.
func LexiconText(w io.Writer, meanings []extract.Meaning, style Style) error {
	s := newScreen(w, style)
	for _, meaning := range meanings {
		wordings := make([]string, len(meaning.Wordings))
		for i, wording := range meaning.Wordings {
			wordings[i] = string(wording)
		}
		s.line("%s", s.paint(bold, string(meaning.Name)))
		s.wrapped("  ", meaning.Description)
		s.wrapped("    ", strings.Join(wordings, ", "))
		s.blank()
	}
	s.line("To add a wording, list it under its meaning in the lexicon field of your config.")
	return s.flush()
}
