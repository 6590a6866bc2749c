package labels

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// leaveUnknowns names what only the drafter or the commission can supply, in one task for each kind.
func leaveUnknowns(j *job.Job) {
	onFile := map[string]bool{}
	for i := range j.Filed.Sheets {
		for _, at := range j.Filed.Sheets[i].Places.Citations {
			onFile[squeeze(words(at))] = true
		}
	}
	var citing, serial, stamped, citations []string
	for _, s := range j.Sheets {
		name, page := s.Label.Name(), s.Pages[0]
		if stale := staleCitations(page, onFile); len(stale) > 0 {
			citing, citations = append(citing, name), append(citations, stale...)
		}
		if page.Serial && (s.Filed == nil || s.Filed.Number == s.Drafted.Number) {
			serial = append(serial, name)
		}
		if len(page.Stamps) > 0 {
			stamped = append(stamped, name)
		}
	}
	if len(citing) > 0 {
		j.Leave(nil, "Put this filing's number in place of %s on %s.", examplesOf(citations), sheetList(citing))
	}
	if len(serial) > 0 {
		j.Leave(
			nil,
			"Give %s the next of the commission's serial numbers, and cancel the number on file.",
			sheetList(serial),
		)
	}
	if len(stamped) > 0 {
		j.Leave(nil, "Take the commission's stamp off %s.", sheetList(stamped))
	}
}

// staleCitations returns a page's citations if all are an earlier filing's. A drafter who has changed one has seen
// to the rest.
func staleCitations(page *model.Sheet, onFile map[string]bool) (stale []string) {
	for _, at := range page.Places.Citations {
		text := squeeze(words(at))
		if !onFile[text] {
			return nil
		}
		stale = append(stale, text)
	}
	return stale
}

func examplesOf(citations []string) string {
	text := strconv.Quote(citations[0])
	if slices.ContainsFunc(citations, func(c string) bool { return c != citations[0] }) {
		text += " and the like"
	}
	return text
}

func sheetList(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return "sheet " + names[0]
	}
	return "sheets " + strings.Join(names[:last], ", ") + " and " + names[last]
}
