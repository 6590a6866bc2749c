package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// table is the priced rows that stand under one caption.
type table struct {
	key     model.RateKey
	caption words.Set
	rows    []*row
	columns map[model.RateKey]bool
	// graded counts the rows that are told apart by a figure, as sizes and tiers are.
	graded int
	// partner is the same table in the other filing.
	partner *table
}

// row is what a priced row is for, whatever its amounts.
type row struct {
	unit  *unit
	table *table
	// key is that of the row's labels, and columns that of the headings over its prices.
	key, columns model.RateKey
	// label is the first cell as printed. Its footnote marks can be all that tells two rows apart.
	label   string
	figures string
}

// tablesOf gives each priced row its place in a table.
func tablesOf(units []*unit) (tables []*table) {
	byCaption := map[model.RateKey]*table{}
	for _, u := range units {
		if !u.isPricedRow() {
			continue
		}
		caption := u.rates[0].Path().Caption
		key := keyIgnoring(caption, u.ignore)
		if byCaption[key] == nil {
			byCaption[key] = &table{key: key, caption: wordsOf(caption), columns: map[model.RateKey]bool{}}
			tables = append(tables, byCaption[key])
		}
		byCaption[key].add(u)
	}
	return tables
}

func (t *table) add(u *unit) {
	labels := u.rates[0].Path().Row
	cell, _, _ := strings.Cut(u.first().Text[u.first().Body:], "\t")
	u.row = &row{
		unit: u, table: t,
		key: keyIgnoring(labels, u.ignore), label: keyFor(cell, u.ignore), figures: figuresOf(labels),
	}
	for _, r := range u.rates {
		column := keyIgnoring(r.Path().Column, u.ignore)
		u.row.columns += column + "\t"
		t.columns[column] = true
	}
	if u.row.figures != "" {
		t.graded++
	}
	t.rows = append(t.rows, u.row)
}

func wordsOf(parts []string) words.Set { return words.Keywords(strings.Join(parts, " "), nil) }

// figuresOf returns the numbers in some labels.
func figuresOf(labels []string) string {
	list := words.Split(strings.Join(labels, " "))
	return strings.Join(slices.DeleteFunc(list, func(word string) bool { return !isFigure(word) }), " ")
}

func isFigure(word string) bool { return word[0] >= '0' && word[0] <= '9' }

// twinRows ties each priced row to the row of the other filing that prices the same thing, wherever that stands.
// A table is known by its caption, which may have gained or lost some words, and failing that by its sheet.
func twinRows(old, revised []*unit, successors map[*model.Sheet]*model.Sheet) {
	oldTables, newTables := tablesOf(old), tablesOf(revised)
	sameCaption := func(t *table) (model.RateKey, bool) { return t.key, true }
	eachSole(oldTables, newTables, sameCaption, joinTables)

	oldTables, newTables = strayTables(oldTables, revised), strayTables(newTables, old)
	captions := func(t *table) words.Set { return t.caption }
	for _, m := range bestMatches(setsOf(oldTables, captions), setsOf(newTables, captions), func(i, j int) float64 {
		return tableLikeness(oldTables[i], newTables[j])
	}) {
		joinTables(oldTables[m.Old], newTables[m.New])
	}

	// A table with a new caption is still the one with the same rows on the same sheet.
	eachSole(oldTables, newTables, func(t *table) (tablePlace, bool) {
		sheet := t.rows[0].unit.sheet
		place := tablePlace{cmp.Or(successors[sheet], sheet), strings.Join(t.rowKeys(), "\n")}
		return place, sheet != nil && t.partner == nil
	}, joinTables)
}

// tablePlace is a sheet of the new filing, and the keys of a table's rows.
type tablePlace struct {
	sheet *model.Sheet
	rows  string
}

// strayTables keeps the tables that have no partner, and no row that the other filing prints unchanged.
// Such a row shows where its table went better than a caption can.
func strayTables(tables []*table, other []*unit) []*table {
	unchanged := map[string]bool{}
	for _, u := range other {
		if u.row != nil && u.row.table.partner == nil {
			unchanged[u.key] = true
		}
	}
	isUnchanged := func(r *row) bool { return unchanged[r.unit.key] }
	return slices.DeleteFunc(tables, func(t *table) bool {
		return t.partner != nil || slices.ContainsFunc(t.rows, isUnchanged)
	})
}

// tableLikeness is 0 unless one caption holds all the words of the other, and the tables share a row.
func tableLikeness(a, b *table) float64 {
	captions := words.Similarity(a.caption, b.caption)
	if !eitherHolds(a.caption, b.caption) || captions < alike {
		return 0
	}
	rows := words.Similarity(a.rowKeys(), b.rowKeys())
	if rows == 0 {
		return 0
	}
	return captions + rows
}

func eitherHolds(a, b words.Set) bool { return words.Shared(a, b) == min(len(a), len(b)) }

func (t *table) rowKeys() words.Set {
	keys := make([]string, len(t.rows))
	for i, r := range t.rows {
		keys[i] = string(r.key)
	}
	return words.NewSet(keys)
}

// rowIdentities are the ways to know a row within its table, from the strictest to the loosest.
var rowIdentities = [...]func(*row) [3]string{
	func(r *row) [3]string { return [3]string{string(r.key), r.label, string(r.columns)} },
	func(r *row) [3]string { return [3]string{string(r.key), r.label} },
	func(r *row) [3]string { return [3]string{string(r.key)} },
}

func joinTables(old, revised *table) {
	old.partner, revised.partner = revised, old
	for _, identity := range rowIdentities {
		ifFree := func(r *row) ([3]string, bool) { return identity(r), r.key != "" && r.unit.twin == nil }
		eachSole(old.rows, revised.rows, ifFree, func(a, b *row) { a.unit.twin, b.unit.twin = b.unit, a.unit })
	}
}

// pricesOtherThing reports whether two rows that are not twins are for different things, however alike they read.
func (r *row) pricesOtherThing(other *row) bool {
	a, b := r.table, other.table
	if a.partner != b && a.partner != nil && b.partner != nil {
		return true
	}
	// A tier can be given new bounds. Where sizes or tiers also came or went, nothing says which became which.
	regraded := r.figures != other.figures && a.graded != b.graded
	sameAmounts := slices.EqualFunc(r.unit.rates, other.unit.rates, samePrice)
	return regraded && r.figures != "" && other.figures != "" && !sameAmounts
}
