package prepare

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"sync"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/redline"
)

// RedlineOptions adjusts a redline.
type RedlineOptions struct {
	// Author is the name on the tracked changes.
	Author string
	// ChangedOnly leaves out the sheets that do not differ.
	ChangedOnly bool
	Limits      extract.Limits
}

const usualAuthor = "tariffcheck"

// Redline returns the revised .docx file with tracked changes against the old, given their comparison. Accepting all
// gives the revised file's text and rejecting all the old's. Where it cannot be sure of that, the error says why.
func Redline(old, revised []byte, comparison *diff.Result, options RedlineOptions) ([]byte, error) {
	// One file on both sides is its own redline.
	isOneFile := bytes.Equal(old, revised) && comparison.Differs()
	oldVerdict := docx.Accept
	if isOneFile {
		oldVerdict = docx.Reject
	}
	var before *docx.Book
	var oldErr error
	var opening sync.WaitGroup
	opening.Go(func() { before, oldErr = docx.OpenPages(old, options.Limits, oldVerdict) })
	after, err := docx.OpenPages(revised, options.Limits, docx.Accept)
	opening.Wait()
	switch {
	case oldErr != nil:
		return nil, fmt.Errorf("%s: %w", comparison.OldFile, oldErr)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", comparison.NewFile, err)
	case isOneFile && !before.Tracked:
		return nil, errors.New("its changes are marked by hand, not tracked")
	}
	if err := cut(before, after, comparison, options.ChangedOnly); err != nil {
		return nil, err
	}
	err = redline.Mark(before, after, redline.Options{
		Author: cmp.Or(options.Author, usualAuthor),
		Pages:  pairedPages(comparison),
	})
	if err != nil {
		return nil, err
	}
	return after.Bytes()
}

func pairedPages(comparison *diff.Result) (pages []sequence.Match) {
	for _, pair := range comparison.Pairs {
		if pair.Old != nil && pair.New != nil {
			pages = append(pages, sequence.Match{Old: pair.Old.Start.Page, New: pair.New.Start.Page})
		}
	}
	return pages
}

// cut takes out of the books the pages that the redline is not to show.
func cut(old, revised *docx.Book, comparison *diff.Result, changedOnly bool) error {
	if !changedOnly && !comparison.Partial {
		return nil
	}
	if len(comparison.Pairs) == 0 {
		return errors.New("its pages cannot be chosen, since no sheet labels were read on one side")
	}
	shown := shownPages{old: map[int]bool{}, revised: map[int]bool{}}
	for _, pair := range comparison.Pairs {
		if pair.Changed || !changedOnly {
			shown.add(pair.Old, pair.New)
		}
	}
	if changedOnly {
		shown.addUnlabelled(comparison)
		revised.Keep(shown.revised)
	} else {
		revised.Keep(allPages(revised)) // so that both have their automatic numbers as text
	}
	old.Keep(shown.old)
	return nil
}

// shownPages holds the pages of each book that go into the redline.
type shownPages struct{ old, revised map[int]bool }

func (s shownPages) add(old, revised *model.Sheet) {
	if old != nil {
		s.old[old.Start.Page] = true
	}
	if revised != nil {
		s.revised[revised.Start.Page] = true
	}
}

// addUnlabelled adds the changed pages that are no sheets, such as a title page, on both sides.
func (s shownPages) addUnlabelled(comparison *diff.Result) {
	isUnlabelled := func(sheet *model.Sheet) bool { return sheet != nil && sheet.Number == "" }
	touched := map[*model.Sheet]bool{}
	for i := range comparison.Redline {
		if passage := &comparison.Redline[i]; passage.Changed() {
			touched[passage.OldSheet] = isUnlabelled(passage.OldSheet)
			touched[passage.NewSheet] = isUnlabelled(passage.NewSheet)
		}
	}
	for i := range comparison.Redline {
		if passage := &comparison.Redline[i]; touched[passage.OldSheet] || touched[passage.NewSheet] {
			s.add(passage.OldSheet, passage.NewSheet)
		}
	}
}

func allPages(book *docx.Book) map[int]bool {
	pages := map[int]bool{}
	for i := range book.Pages {
		pages[i+1] = true
	}
	return pages
}
