package reports

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// redlineRule stands for the notice that a file has struck text, in the formats that hold only findings.
const redlineRule rules.Name = "redline"

const redlineNotice = "The file is a redline: its struck text was left out"

// redlines returns each file of a result that has struck text, once.
func redlines(result *rules.Result) (files []string) {
	seen := map[string]bool{}
	for _, doc := range result.Documents {
		if doc.Redline && !seen[doc.File] {
			seen[doc.File] = true
			files = append(files, doc.File)
		}
	}
	return files
}

func (s *screen) redlines(files []string) {
	for _, file := range listed(files) {
		s.wrapped("", file+": "+redlineNotice+". The extract command lists it.")
	}
	s.more("", len(files))
}

func (s *screen) struck(doc *model.Document) {
	if len(doc.Struck) == 0 {
		return
	}
	s.heading("Struck text, left out", len(doc.Struck))
	rows := [][]string{{"At", "Text"}}
	for _, struck := range doc.Struck {
		rows = append(rows, []string{struck.At.String(), struck.Text})
	}
	s.table("  ", rows)
}

func struckTable(filing *model.Filing) *table {
	t := newTable("Struck text", "file", "page#", "line#", "text")
	for i := range filing.Documents {
		for _, struck := range filing.Documents[i].Struck {
			t.add(filing.File, positive(struck.At.Page), positive(struck.At.Line), struck.Text)
		}
	}
	return t
}

// furnitureChanges lists the changes to headers and footers, which are in no passage of the redline.
func (s *screen) furnitureChanges(r *diff.Result) {
	inFurniture := func(c *diff.Change) bool { return c.Zone != "" }
	if n := r.Count(inFurniture); n > 0 {
		s.heading("Headers and footers", n)
	}
	for i := range r.Changes {
		if c := &r.Changes[i]; inFurniture(c) {
			s.wrapped("  ", c.Summary)
		}
	}
}
