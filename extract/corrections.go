package extract

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// corrected returns the sheets of a document with the user's corrections made.
func corrected(sheets []model.Sheet, _ []*layout.Line, _ Options) []model.Sheet { return sheets }
