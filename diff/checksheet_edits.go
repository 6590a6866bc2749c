package diff

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Unrevised lists the sheets that differ from old's, but still bear the same revision. Old may be nil.
func Unrevised(old, revised *model.Document) (sheets []*model.Sheet) {
	for _, pair := range editedPairs(old, revised) {
		s := pair.New
		revisedByDate := s.Revision.IsZero() && statusOf(pair.Old, s) == SheetRedated
		listed := len(sheets) > 0 && s.Continues(sheets[len(sheets)-1])
		if !revisedByDate && !listed {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// editedPairs returns the pages that changed under the same label.
func editedPairs(old, revised *model.Document) []SheetPair {
	if old == nil || len(old.Sheets) == 0 {
		return nil
	}
	alone := func(doc *model.Document) *model.Filing {
		tariff := *doc // the copy shares its sheets
		tariff.Kind = model.KindTariff
		return &model.Filing{Documents: []model.Document{tariff}}
	}
	return slices.DeleteFunc(Compare(alone(old), alone(revised), Options{}).Pairs, func(pair SheetPair) bool {
		onBothSides := pair.Old != nil && pair.New != nil
		return !onBothSides || !pair.Changed || !sameLabel(pair.Old, pair.New)
	})
}
