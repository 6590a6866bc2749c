package reports

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// Inert replaces the characters with which text could steer a terminal, start a new log line or command a CI runner.
func Inert(text string) string { return phrase.Inert(text) }

// FileNames returns the names of the compared files for a document that is sent to others, who have no use for the
// sender's folders. Equal names are told apart by the nearest folder that differs, or else by their side.
func FileNames(r *diff.Result) (old, revised string) { return wording.FileNames(r) }
