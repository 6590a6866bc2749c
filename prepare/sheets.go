package prepare

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// chooser works out which sheets are in the filing.
type chooser struct {
	*job.Job
	// due holds the draft's pages that must be filed, each with the page that it replaces, if any.
	due map[*model.Sheet]*model.Sheet
}

// chooseSheets gives the job the sheets that changed and those of the check sheet, each with its next label.
func (d *Draft) chooseSheets(j *job.Job) {
	c := chooser{Job: j, due: map[*model.Sheet]*model.Sheet{}}
	c.addEdited()
	c.addRelabelled()
	if len(c.due) == 0 && len(cancelledIn(j.Changes)) == 0 {
		return
	}
	c.addCheckSheet()
	for _, pages := range sheetsOf(j.Draft) {
		if first := slices.IndexFunc(pages, c.isDue); first >= 0 {
			s := &job.Sheet{Pages: pages, Drafted: pages[0].Label, Filed: c.due[pages[first]]}
			if drafted, renumbered := d.drafted[pages[0]]; renumbered {
				s.Drafted = drafted
			}
			s.Label = c.nextLabel(s)
			j.Sheets = append(j.Sheets, s)
			c.checkAge(s)
		}
	}
	c.checkDates()
}

func (c chooser) isDue(page *model.Sheet) bool {
	_, due := c.due[page]
	return due
}

func (c chooser) add(page *model.Sheet) {
	if page != nil && !c.isDue(page) {
		c.due[page] = c.Changes.Predecessor(page)
	}
}

// addEdited adds the pages whose body, header or footer says something else.
func (c chooser) addEdited() {
	heirs := map[*model.Sheet]*model.Sheet{}
	for _, pair := range c.Changes.Pairs {
		heirs[pair.Old] = pair.New
		if pair.New != nil && c.Changes.Shifted(pair.New) {
			c.add(pair.New)
		}
	}
	delete(heirs, nil)
	for i := range c.Changes.Changes {
		change := &c.Changes.Changes[i]
		if change.Zone != "" {
			c.addNamed(change)
			continue
		}
		passage := &c.Changes.Redline[change.Passage]
		isOnCancelledSheet := len(passage.New) == 0 && isLabelled(passage.OldSheet) && heirs[passage.OldSheet] == nil
		if isOnCancelledSheet {
			continue
		}
		c.add(c.Draft.SheetAt(change.At))
		c.add(c.Draft.SheetAt(change.Through))
		if change.Kind == diff.Moved {
			c.add(heirs[c.Filed.SheetAt(change.OldAt)])
		}
	}
	// A page with no label has no predecessor but by its text.
	for i := range c.Changes.Redline {
		if p := &c.Changes.Redline[i]; c.isDue(p.NewSheet) && !isLabelled(p.NewSheet) && p.OldSheet != nil {
			c.due[p.NewSheet] = p.OldSheet
		}
	}
}

func isLabelled(page *model.Sheet) bool { return page != nil && page.Number != "" }

// addNamed adds the sheets that a change to a header or footer lists. Another schedule may have one of the same name.
func (c chooser) addNamed(change *diff.Change) {
	for _, pair := range c.Changes.Pairs {
		if pair.Changed && pair.New != nil && change.Sheets.Has(pair.New.Name()) {
			c.add(pair.New)
		}
	}
}

// addRelabelled adds the new sheets, and those that the drafter has already given a later revision.
func (c chooser) addRelabelled() {
	for _, change := range c.Changes.Sheets {
		if change.Status == diff.SheetAdded || change.Status == diff.SheetRevised {
			c.add(change.New)
		}
	}
}

// addCheckSheet adds each page of the check sheet that will change. One that is added may be listed on another.
func (c chooser) addCheckSheet() {
	for before := -1; before != len(c.due); {
		before = len(c.due)
		for _, entry := range c.entriesToEdit() {
			c.add(c.Draft.SheetAt(entry.At))
		}
	}
}

// entriesToEdit returns the starred entries, and for each sheet that comes, goes or changes, its entry or the one that
// it will follow.
func (c chooser) entriesToEdit() []model.CheckEntry {
	list := c.Draft.CheckSheet
	if len(list) == 0 {
		return nil
	}
	entries := slices.DeleteFunc(slices.Clone(list), func(e model.CheckEntry) bool { return !e.Starred })
	for page := range c.due {
		if isLabelled(page) {
			entries = append(entries, entryNear(list, page))
		}
	}
	for _, page := range cancelledIn(c.Changes) {
		entries = append(entries, entryNear(list, page))
	}
	return entries
}

// entryNear returns a sheet's entry, or else the last that comes before it in its count, or else the list's last.
func entryNear(list []model.CheckEntry, page *model.Sheet) model.CheckEntry {
	count := page.Key().Count()
	count.Division = "" // a list names none
	for _, entry := range slices.Backward(list) {
		listed := entry.Key().Count()
		if listed.Series == "" {
			listed.Series = count.Series
		}
		if listed == count && entry.Number.Compare(page.Number) <= 0 {
			return entry
		}
	}
	return list[len(list)-1]
}

func cancelledIn(comparison *diff.Result) (sheets []*model.Sheet) {
	for _, change := range comparison.Sheets {
		if change.Status == diff.SheetCancelled {
			sheets = append(sheets, change.Old)
		}
	}
	return sheets
}

// sheetsOf groups a tariff's pages into sheets.
func sheetsOf(doc *model.Document) (sheets [][]*model.Sheet) {
	for i := range doc.Sheets {
		page := &doc.Sheets[i]
		if i > 0 && isLabelled(page) && page.Continues(&doc.Sheets[i-1]) {
			sheets[len(sheets)-1] = append(sheets[len(sheets)-1], page)
		} else {
			sheets = append(sheets, []*model.Sheet{page})
		}
	}
	return sheets
}

func (c chooser) nextLabel(s *job.Sheet) model.Label {
	label := s.Pages[0].Label
	isCounted := func(page model.Sheet) bool { return !page.Revision.IsZero() }
	switch {
	case label.Number == "":
	case s.Filed == nil && slices.ContainsFunc(c.Draft.Sheets, isCounted):
		label.Revision = model.Rev(0)
	case s.Filed != nil && isCounted(*s.Filed):
		label.Revision = model.Rev(s.Filed.Revision.Int() + 1)
	}
	return label
}

// checkAge warns of a draft made from an older edition, which would undo what has been filed since.
func (c chooser) checkAge(s *job.Sheet) {
	if s.Filed != nil && !s.Drafted.Revision.IsZero() && s.Drafted.Revision.Int() < s.Filed.Revision.Int() {
		c.Leave(s, "Make sure that the draft starts from the sheet on file: it has %s, but %s is on file.",
			s.Drafted.Revision, s.Filed.Revision)
	}
}

// checkDates names the sheets that have new dates and nothing else, as when a shared footer was edited.
func (c chooser) checkDates() {
	var names []string
	for _, change := range c.Changes.Sheets {
		if change.Status == diff.SheetRedated && c.SheetAt(change.New.Start) == nil {
			names = append(names, change.Name)
		}
	}
	if len(names) > 0 {
		c.Leave(
			nil,
			"Put back the filed dates of the sheets that are otherwise unchanged: %s.",
			strings.Join(names, ", "),
		)
	}
}
