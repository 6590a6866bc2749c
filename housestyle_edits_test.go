package tariffcheck_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/fixture/housestyle"
	"github.com/tariffcheck/tariffcheck/model"
)

// Random edits come back as exactly those edits, in a draft and in the revised book, in one format and across two.
func TestHouseStyleEdits(t *testing.T) {
	const usualSeeds = 20
	forEachStyle(t, usualSeeds, func(t *testing.T, edition housestyle.Edition) {
		amendment := edition.Amend(edition.Style.Seed)
		for _, format := range formatsToTry(int(edition.Style.Seed)) {
			t.Run(string(format), func(t *testing.T) {
				old := readEdition(t, edition, format)
				expect := func(aspect string, revised housestyle.Edition, format housestyle.Format) {
					old.expect(t, aspect, func(t *testing.T, old reading) {
						requireEdits(t, old, readEdition(t, revised, format), amendment.Edits)
					})
				}
				expect("draft", amendment.Draft, format)
				expect("revised", amendment.Revised, format)
				if format != housestyle.Word {
					expect("to-word", amendment.Draft, housestyle.Word)
				}
			})
		}
	})
}

func requireEdits(t *testing.T, old, revised reading, edits []housestyle.Edit) {
	var want, got []string
	for _, edit := range edits {
		want = append(want, changesFor(edit)...)
	}
	result := tariffcheck.Diff(old.filing, revised.filing, diff.Options{})
	var summaries []string
	for _, c := range result.Changes {
		page := revised.pageOf(c.At)
		if c.Kind == diff.Removed {
			page = old.pageOf(c.OldAt)
		}
		change := describeChange(page, c.Kind, "")
		switch {
		case c.Kind == diff.Removed && old.inKey(c.OldAt), c.Kind != diff.Removed && revised.inKey(c.At):
			continue
		case c.Kind == diff.Text && revised.inContents(c.At):
			continue
		case c.IsPrice():
			change = describeChange(page, c.Kind, c.Old+">"+c.New)
		case c.Zone != "":
			change = describeChange(page, c.Kind, string(c.Zone))
		case c.Kind == diff.Added && slices.Contains(got, change):
			continue // a new sheet's heading and its text may be told apart
		}
		got = append(got, change)
		if !slices.Contains(want, change) {
			summaries = append(summaries, c.Summary)
		}
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("unwanted: %q\n got %q\nwant %q", summaries, got, want)
	}
}

// inKey reports whether a place is in a key at the foot of a sheet, which changes with the sheet's symbols.
func (r reading) inKey(at model.Position) bool {
	block := r.filing.Tariff().BlockAt(at)
	return r.Style.Legend.Place == housestyle.LegendAtFoot && block != nil && strings.Contains(block.Text, "To signify")
}

// inContents reports whether a place is in the table of contents, which follows a sheet's new serial number.
func (r reading) inContents(at model.Position) bool {
	doc := r.filing.Tariff()
	isThere := func(e model.ContentsEntry) bool { return doc.BlockAt(e.At) == doc.BlockAt(at) }
	return slices.ContainsFunc(doc.Contents, isThere)
}

func describeChange(page int, kind diff.Kind, detail string) string {
	return fmt.Sprintf("page %d %s %s", page, kind, detail)
}

// changesFor returns what a comparison should say of an edit.
func changesFor(edit housestyle.Edit) []string {
	kind, detail := diff.Text, ""
	switch edit.Kind {
	case housestyle.RaisePrice, housestyle.CutPrice:
		kind, detail = diff.Rate, edit.Old+">"+edit.New
	case housestyle.AddRow:
		kind, detail = diff.Added, ">"+edit.New
	case housestyle.AddSheet:
		kind = diff.Added
	case housestyle.RemoveParagraph:
		kind = diff.Removed
	case housestyle.RenameCompany:
		detail = string(diff.Header)
	case housestyle.Reword:
	}
	return slices.Repeat([]string{describeChange(edit.Page, kind, detail)}, max(edit.Prices, 1))
}
