package reports

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

func (s *screen) setAside(doc *model.Document) {
	if len(doc.SetAside) > 0 {
		s.heading(wording.AsideTitle, len(doc.SetAside))
		s.Table("  ", wording.AsideRows(*doc))
	}
}

func asideTable(filings ...*model.Filing) *tabular.Table {
	t := tabular.New(wording.AsideTitle, "file", "page#", "line#", "amount#", "printed", "reason", "text")
	for _, filing := range filings {
		for i := range filing.Documents {
			for _, aside := range filing.Documents[i].SetAside {
				t.Add(filing.File, phrase.Positive(aside.At.Page), phrase.Positive(aside.At.Line),
					string(aside.Amount), aside.Printed, string(aside.Reason), wording.WordsAround(aside.At))
			}
		}
	}
	return t
}
