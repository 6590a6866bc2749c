package reports

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

func (s *screen) redlines(files []string) {
	for _, file := range listed(files) {
		s.Wrapped("", file+": "+wording.RedlineNotice+". The extract command lists it.")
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
	s.Table("  ", rows)
}

func struckTable(filing *model.Filing) *tabular.Table {
	t := tabular.New("Struck text", "file", "page#", "line#", "text")
	for i := range filing.Documents {
		for _, struck := range filing.Documents[i].Struck {
			t.Add(filing.File, phrase.Positive(struck.At.Page), phrase.Positive(struck.At.Line), struck.Text)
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
			s.Wrapped("  ", c.Summary)
		}
	}
}
