package prepare

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// chooseSheets gives the job the sheets that changed and the check sheet, each with its next label.
func (d *Draft) chooseSheets(j *job.Job) {
	var checkSheet *model.Sheet
	if len(j.Draft.CheckSheet) > 0 && d.Changes.Differs() {
		checkSheet = j.Draft.SheetAt(j.Draft.CheckSheet[0].At)
	}
	for _, pair := range d.Changes.Pairs {
		if pair.New == nil || !pair.Changed && pair.New != checkSheet {
			continue
		}
		s := &job.Sheet{Pages: []*model.Sheet{pair.New}, Drafted: pair.New.Label, Filed: pair.Old, Label: pair.New.Label}
		s.Label.Revision = model.Rev(0)
		if pair.Old != nil {
			s.Label.Revision = model.Rev(pair.Old.Revision.Int() + 1)
		}
		j.Sheets = append(j.Sheets, s)
	}
}
