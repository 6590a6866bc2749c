package corpus

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// bind sorts the book's pages into chains of revisions.
func (b *Book) bind() {
	var docs []*model.Document
	var all []*version
	for _, s := range b.docs {
		docs = append(docs, s.doc)
		all = append(all, versionsOf(s)...)
	}
	// A chain meets the latest text of each label first.
	slices.SortStableFunc(all, func(a, b *version) int { return a.age - b.age })
	numbering := model.NumberingOf(docs...)
	replaces := serialLinks(all, numbering)
	chains := map[model.SheetKey]*chain{}
	for _, v := range all {
		key := earliest(numbering.Key(&v.Sheet), replaces)
		if chains[key] == nil {
			chains[key] = &chain{key: key, series: numbering.Series(&v.Sheet)}
			b.chains = append(b.chains, chains[key])
		}
		chains[key].add(v)
	}
	for _, c := range b.chains {
		c.settle()
	}
	// Serial numbers say nothing of a sheet's place, so such a book keeps the order in which it was printed.
	if !slices.ContainsFunc(all, func(v *version) bool { return v.Serial }) {
		sortChains(b.chains)
	}
}

// serialLinks leads from each sheet with a serial number to the one that it cancels. Where that one is not at hand,
// it leads to the last sheet before it in the same place of its schedule.
func serialLinks(all []*version, numbering model.Numbering) map[model.SheetKey]model.SheetKey {
	replaces := map[model.SheetKey]model.SheetKey{}
	atHand, replaced := map[model.SheetKey]bool{}, map[model.SheetKey]bool{}
	for _, v := range all {
		key := numbering.Key(&v.Sheet)
		atHand[key] = true
		if cancelled, ok := numbering.CancelledKey(&v.Sheet); ok {
			replaces[key], replaced[cancelled] = cancelled, true
		}
	}
	// Serial numbers rise with each filing.
	byAge := slices.Clone(all)
	slices.SortStableFunc(byAge, func(a, b *version) int { return a.Number.Compare(b.Number) })
	lastIn := map[model.SheetKey]model.SheetKey{}
	for _, v := range byAge {
		key := numbering.Key(&v.Sheet)
		place, placed := v.PlaceKey()
		if !placed || lastIn[place] == key {
			continue
		}
		cancelled, cancels := replaces[key]
		if before, held := lastIn[place]; held && cancels && !atHand[cancelled] && !replaced[before] {
			replaces[key] = before
		}
		lastIn[place] = key
	}
	return replaces
}

// earliest follows the cancellations back from a sheet. The count of steps ends a circle.
func earliest(key model.SheetKey, replaces map[model.SheetKey]model.SheetKey) model.SheetKey {
	for range len(replaces) {
		cancelled, ok := replaces[key]
		if !ok {
			break
		}
		key = cancelled
	}
	return key
}

// sortChains keeps the series in the order first met, and puts the sheets of each in book order.
func sortChains(chains []*chain) {
	rank := map[string]int{}
	for _, c := range chains {
		if _, met := rank[c.key.Series]; !met {
			rank[c.key.Series] = len(rank)
		}
	}
	slices.SortStableFunc(chains, func(x, y *chain) int {
		a, b := x.versions[0], y.versions[0]
		return cmp.Or(
			rank[x.key.Series]-rank[y.key.Series],
			model.SheetNumber(a.Division).Compare(model.SheetNumber(b.Division)),
			model.SheetNumber(a.Section).Compare(model.SheetNumber(b.Section)),
			a.Number.Compare(b.Number),
			x.key.Page-y.key.Page,
		)
	})
}

// versionsOf divides a document among its sheets. One whose labels are mostly lost is a single version.
func versionsOf(s source) (versions []*version) {
	sheets := s.doc.Sheets
	labelled := 0
	whole := &version{source: s}
	for i := range sheets {
		if sheets[i].Number != "" {
			labelled++
		}
		if effective := withEffectiveDay(sheets[i]).Effective; whole.Effective.Before(effective) {
			whole.Effective = effective
		}
	}
	if labelled*2 <= len(sheets) {
		return []*version{whole}
	}
	versions = []*version{{source: s, Sheet: withEffectiveDay(sheets[0])}}
	for i := 1; i < len(sheets); i++ {
		last, sheet := versions[len(versions)-1], &sheets[i]
		if sheet.Number == "" || sheet.Continues(&last.Sheet) {
			continue // more of the sheet before
		}
		last.end = sheet.Start
		versions = append(versions, &version{source: s, Sheet: withEffectiveDay(*sheet), begin: sheet.Start})
	}
	return slices.DeleteFunc(versions, func(v *version) bool { return v.Number == "" })
}

// withEffectiveDay takes a sheet that names only a month to be in force from the first of it.
func withEffectiveDay(s model.Sheet) model.Sheet {
	s.Effective = cmp.Or(s.Effective, s.EffectiveMonth.First())
	return s
}
