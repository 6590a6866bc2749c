package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// oldPart is a sheet or section of the old tariff.
type oldPart struct {
	name    string
	leftOut bool
}

// noteLeftOut says which sheets or sections of the old tariff a partial filing left uncompared, and how many prices.
func (c *comparison) noteLeftOut(compared []*unit) {
	noun, parts := "sheet", c.oldSheets()
	if len(parts) == 0 || c.inScope == nil && len(compared) > 0 {
		noun, parts = "section", c.oldSections(compared)
	}
	prices := len(c.old.Rates)
	for _, u := range compared {
		prices -= len(u.rates)
	}
	count, runs := runsLeftOut(parts)
	if count == 0 && prices == 0 {
		return
	}
	what := words.Counted(prices, "price")
	if count > 0 {
		what = fmt.Sprintf("%s with %s (%s)", words.Counted(count, noun), what, strings.Join(runs, ", "))
	}
	c.caveat("not compared, since the new file does not replace them: %s of %s", what, c.oldName())
}

// oldName names the old file, and the tariff if it holds several.
func (c *comparison) oldName() string {
	if len(Tariffs(c.Old, "")) > 1 {
		return c.OldFile + ", " + tariffName(c.old)
	}
	return c.OldFile
}

func (c *comparison) oldSheets() (parts []oldPart) {
	sheets := labelled(c.old)
	for _, s := range sheets {
		name := strings.TrimSpace(s.Series + " " + s.Name())
		parts = append(parts, oldPart{name, !c.inScope[s]})
	}
	return slices.Compact(parts)
}

func (c *comparison) oldSections(compared []*unit) (parts []oldPart) {
	held := map[string]bool{}
	for _, u := range compared {
		held[u.section] = true
	}
	for _, s := range c.old.Sections {
		if s.Level != model.LevelItem {
			parts = append(parts, oldPart{cmp.Or(s.Number, s.Title), !held[s.Number]})
		}
	}
	return slices.Compact(parts)
}

// runsLeftOut counts the parts that were left out, and names each run of them by its ends.
func runsLeftOut(parts []oldPart) (count int, runs []string) {
	var first string
	for i, part := range parts {
		if !part.leftOut {
			continue
		}
		count++
		if i > 0 && parts[i-1].leftOut {
			runs[len(runs)-1] = first + " to " + part.name
			continue
		}
		first = part.name
		runs = append(runs, first)
	}
	return count, runs
}

// noteUnreadable names the old prices that make no change only because an amount was lost on one side.
func (c *comparison) noteUnreadable(old []*unit) {
	var places []string
	for _, u := range old {
		for i, r := range u.rates {
			partner := u.partners[i]
			if partner == nil && r.Unreadable || partner != nil && partner.Unreadable {
				places = append(places, r.At.String())
			}
		}
	}
	if count := len(places); count > 0 {
		c.caveat("not compared, since an amount is unreadable: %s of %s (%s)",
			words.Counted(count, "price"), c.OldFile, strings.Join(slices.Compact(places), "; "))
	}
}
