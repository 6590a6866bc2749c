package diff

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// checkIssuer warns if the old tariff is another company's, which is more often the wrong file than the user's wish.
func (c *comparison) checkIssuer(sheets *sheetPairs) {
	old, revised := c.old.Issuer, c.new.Issuer
	if words.SameCompany(old, revised) || c.ignoresIssuer() || c.isRenamedBook(sheets) {
		return
	}
	warning := fmt.Sprintf("%s may be the wrong book: it is issued by %s, and %s by %s",
		c.OldFile, old, c.NewFile, revised)
	if !slices.Contains(c.WrongBook, warning) {
		c.WrongBook = append(c.WrongBook, warning)
		c.Caveats = append(c.Caveats, warning)
	}
}

// ignoresIssuer reports whether the names that the user takes as the same make the two issuers one.
func (c *comparison) ignoresIssuer() bool {
	old, revised := strings.ToLower(c.old.Issuer), strings.ToLower(c.new.Issuer)
	for _, sub := range c.options.Ignore {
		from, to := strings.ToLower(sub.Old), strings.ToLower(sub.New)
		old, revised = strings.ReplaceAll(old, from, to), strings.ReplaceAll(revised, from, to)
	}
	return words.SameCompany(old, revised)
}

// isRenamedBook reports whether the new tariff carries on the old one under another name: it says that it replaces
// it, or it keeps its number, its text and the run of its revisions.
func (c *comparison) isRenamedBook(sheets *sheetPairs) bool {
	if inOtherStates(c.old, c.new) {
		return false
	}
	bothNumbered := c.old.TariffNumber != "" && c.new.TariffNumber != ""
	if bothNumbered && !keepsNumber(c.old, c.new) {
		return false
	}
	replaces := bothNumbered && c.new.Replaces == c.old.TariffNumber
	broken := sheets.countPairs(breaksRun)*2 > len(sheets.predecessor)
	if broken && !replaces {
		return false
	}
	before, after := vocabulary(c.old.Blocks), vocabulary(c.new.Blocks)
	return float64(words.Shared(before, after)) >= nearlySame*float64(min(len(before), len(after)))
}

// breaksRun reports whether a sheet is neither another again nor a later revision of it.
func breaksRun(old, revised *model.Sheet) bool {
	return statusOf(old, revised) != "" && !revises(old, revised)
}
