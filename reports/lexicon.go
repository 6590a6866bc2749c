package reports

import (
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
)

// LexiconText lists meanings, each with its description and wordings.
func LexiconText(w io.Writer, meanings []extract.Meaning, style Style) error {
	s := newScreen(w, style)
	for _, meaning := range meanings {
		wordings := make([]string, len(meaning.Wordings))
		for i, wording := range meaning.Wordings {
			wordings[i] = string(wording)
		}
		s.Line("%s", s.Paint(terminal.Bold, string(meaning.Name)))
		s.Wrapped("  ", meaning.Description)
		s.Wrapped("    ", strings.Join(wordings, ", "))
		s.Blank()
	}
	s.Line("To add a wording, list it under its meaning in the lexicon field of your config.")
	return s.Flush()
}
