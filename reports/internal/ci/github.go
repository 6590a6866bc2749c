package ci

import (
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

var (
	commandData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	commandProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

var githubLevels = map[rules.Severity]string{rules.Error: "error", rules.Warning: "warning", rules.Note: "notice"}

// GitHub writes workflow commands that annotate a pull request.
func GitHub(w io.Writer, result *rules.Result) error {
	var out strings.Builder
	for _, a := range Annotations(result) {
		place := "file=" + commandProperty.Replace(phrase.Inert(a.Path))
		if a.Line > 0 {
			place += ",line=" + phrase.Positive(a.Line)
		}
		message := commandData.Replace(a.text)
		fmt.Fprintf(&out, "::%s %s,title=%s::%s\n", githubLevels[a.Severity], place, a.Rule, message)
	}
	_, err := fmt.Fprintf(w, "%stariffcheck: %s\n", out.String(), wording.ClosingLine(result))
	return err
}
