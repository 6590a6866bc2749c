package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

type sheetKey struct {
	section, number, series string
	part                    int
}

func keyOf(s *model.Sheet, number model.SheetNumber) sheetKey {
	return sheetKey{section: strings.ToLower(s.Section), number: strings.Join(number.Parts(), "."), part: s.Part}
}

func labelled(doc *model.Document) (sheets []*model.Sheet) {
	for i := range doc.Sheets {
		if doc.Sheets[i].Number != "" {
			sheets = append(sheets, &doc.Sheets[i])
		}
	}
	if len(sheets)*2 <= len(doc.Sheets) {
		return nil
	}
	return sheets
}

// matchSheets pairs each new sheet with the old one of its number, or the one whose serial number it cancels.
// Books whose parts each count from 1 are told apart by their headers first.
func matchSheets(old, revised []*model.Sheet) map[*model.Sheet]*model.Sheet {
	matched, taken := map[*model.Sheet]*model.Sheet{}, map[*model.Sheet]bool{}
	for _, bySeries := range [...]bool{true, false} {
		key := func(s *model.Sheet, number model.SheetNumber) sheetKey {
			k := keyOf(s, number)
			if bySeries {
				k.series = s.Series
			}
			return k
		}
		waiting := map[sheetKey][]*model.Sheet{}
		for _, s := range old {
			if !taken[s] {
				waiting[key(s, s.Number)] = append(waiting[key(s, s.Number)], s)
			}
		}
		for _, s := range revised {
			k := key(s, s.Number)
			if len(waiting[k]) == 0 && s.Revision.IsZero() {
				k = key(s, s.CancelsNumber)
			}
			if list := waiting[k]; len(list) > 0 && matched[s] == nil {
				matched[s], taken[list[0]], waiting[k] = list[0], true, list[1:]
			}
		}
	}
	return matched
}

// compareSheets lists the sheet changes, and reports whether the new filing is to be laid over the old.
func (c *comparison) compareSheets() (overlay bool) {
	old, revised := labelled(c.old), labelled(c.new)
	matched := matchSheets(old, revised)
	replaced := map[*model.Sheet]bool{}
	for s, predecessor := range matched {
		c.predecessors[s], replaced[predecessor] = predecessor, true
	}
	overlay = c.options.Scope == Overlay || c.options.Scope == Detect && c.looksPartial(len(old), len(revised), matched)
	c.Partial = c.Partial || overlay
	if len(old) == 0 || len(revised) == 0 {
		if len(old)+len(revised) > 0 && len(c.old.Blocks) > 0 && len(c.new.Blocks) > 0 {
			c.Caveats = append(c.Caveats, "only one of the files shows its sheet labels, so sheets were not compared")
		}
		return overlay
	}
	if overlay {
		c.inScope = replaced
	}
	for _, s := range revised {
		change := SheetChange{Name: s.Name(), Old: matched[s], New: s}
		switch before := change.Old; {
		case before == nil:
			change.Status = SheetAdded
		case before.Revision != s.Revision || before.Number != s.Number:
			change.Status = SheetRevised
		case before.Issued != s.Issued || before.Effective != s.Effective:
			change.Status = SheetRedated
		default:
			continue
		}
		c.Sheets = append(c.Sheets, change)
	}
	for _, s := range old {
		if !replaced[s] && !overlay {
			c.Sheets = append(c.Sheets, SheetChange{Status: SheetCancelled, Name: s.Name(), Old: s})
		}
	}
	return overlay
}

// looksPartial reports whether the new filing is a few sheets of the old, rather than its successor.
func (c *comparison) looksPartial(oldSheets, newSheets int, matched map[*model.Sheet]*model.Sheet) bool {
	if oldSheets == 0 || newSheets == 0 {
		return c.new.Partial && len(c.new.Blocks)*2 < len(c.old.Blocks)
	}
	// A whole tariff carries its unrevised sheets along; a partial filing has no need to.
	carried := 0
	for s, before := range matched {
		if s.Label == before.Label {
			carried++
		}
	}
	absent := oldSheets - len(matched)
	return absent > 0 && (c.new.Partial && (!c.old.Partial || absent > len(matched)) || carried == 0 && len(c.new.CheckSheet) != newSheets && absent*4 > oldSheets)
}

// CheckSheet works out the correct check sheet for a filing. Old may be nil. With it, the stars go to
// the sheets that differ from old's; without it, to the sheets issued last.
func CheckSheet(old, revised *model.Document) []model.CheckEntry {
	var entries []model.CheckEntry
	at := map[sheetKey]int{}
	put := func(entry model.CheckEntry) {
		key := keyOf(&model.Sheet{Label: entry.Label}, entry.Number)
		if i, listed := at[key]; listed {
			entries[i] = entry
		} else if entry.Number != "" && !entry.Unreadable {
			at[key], entries = len(entries), append(entries, entry)
		}
	}
	sheets, before := labelled(revised), []*model.Sheet(nil)
	if old != nil {
		before = labelled(old)
	}
	matched := matchSheets(before, sheets)
	if revised.Partial || len(sheets) == 0 || old != nil && (&comparison{old: old, new: revised}).looksPartial(len(before), len(sheets), matched) {
		listed := revised.CheckSheet
		if old != nil {
			listed = slices.Concat(listed, old.CheckSheet)
		}
		for _, e := range listed {
			put(model.CheckEntry{Label: e.Label, Date: e.Date, Unreadable: e.Unreadable})
		}
		for _, s := range before {
			put(model.CheckEntry{Label: s.Label, Date: s.Effective})
		}
	}
	var latest model.Date
	for _, s := range sheets {
		if latest.Before(s.Issued) {
			latest = s.Issued
		}
	}
	for _, s := range sheets {
		starred := s.Issued == latest && !latest.IsZero()
		if len(before) > 0 {
			starred = matched[s] == nil || matched[s].Label != s.Label
		}
		put(model.CheckEntry{Label: s.Label, Date: s.Effective, Starred: starred})
	}
	// Any revision needs a revised check sheet too.
	if len(before) > 0 && len(old.CheckSheet) > 0 && slices.ContainsFunc(entries, func(e model.CheckEntry) bool { return e.Starred }) {
		if own := old.SheetAt(old.CheckSheet[0].At); own != nil {
			if i, listed := at[keyOf(&model.Sheet{Label: own.Label}, own.Number)]; listed && entries[i].Revision == own.Revision {
				entries[i].Revision, entries[i].Starred, entries[i].Date = model.Rev(own.Revision.Int()+1), true, model.Date{}
			}
		}
	}
	sortEntries(entries)
	return entries
}

// sortEntries keeps the sections in the order first met, and orders the pages within each.
func sortEntries(entries []model.CheckEntry) {
	rank := map[string]int{}
	for _, e := range entries {
		if _, met := rank[e.Section]; !met {
			rank[e.Section] = len(rank)
		}
	}
	slices.SortStableFunc(entries, func(a, b model.CheckEntry) int {
		if a.Section != b.Section {
			return rank[a.Section] - rank[b.Section]
		}
		return a.Number.Compare(b.Number)
	})
}
