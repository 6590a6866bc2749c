package prepare_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
)

func revise(t *testing.T, draft, filed []byte) (*prepare.Revision, error) {
	t.Helper()
	source := func(name string, data []byte) prepare.Source {
		return prepare.Source{Content: data, Filing: readFiling(t, name, data)}
	}
	opened, err := prepare.Open(source("draft.docx", draft), source("filed.docx", filed), extract.Limits{})
	if err != nil {
		return nil, err
	}
	var issued model.Date
	if err := issued.UnmarshalText([]byte("2027-03-01")); err != nil {
		t.Fatal(err)
	}
	return opened.Revise(prepare.Options{Issued: issued, Effective: issued})
}

func labelsOf(t *testing.T, file []byte) (labels []string) {
	t.Helper()
	for _, s := range readFiling(t, "a.docx", file).Tariff().Sheets {
		labels = append(labels, s.String())
	}
	return labels
}

func TestOnlyTheEditedSheetIsFiled(t *testing.T) {
	for _, keeping := range keepings {
		filed, draft := sampleBooks()
		filed.keeping, draft.keeping = keeping, keeping
		draft.sheets[1].revision = 0
		revision, err := revise(t, draft.file(), filed.file())
		want := []string{"Original Sheet 1", "1st Revised Sheet 2", "Original Sheet 3"}
		if d := cmp.Diff(want, labelsOf(t, must(t, revision, err).Tariff)); d != "" {
			t.Errorf("%s: %s", keeping, d)
		}
		if d := cmp.Diff(printedPages(t, revision.Tariff)[1:2], printedPages(t, revision.Extract)); d != "" {
			t.Errorf("%s, the sheets alone: %s", keeping, d)
		}
	}
}

func TestAnAddedPageGetsAnInsertedNumber(t *testing.T) {
	for _, keeping := range keepings {
		filed, _ := sampleBooks()
		filed.keeping = keeping
		draft := filed.clone()
		// The drafter copied sheet 2. Under a PAGE field, the copy and all after it count on.
		added := sheet{number: "2", blocks: []block{{"Pay telephones take coins and cards alike."}}}
		draft.sheets = slices.Insert(draft.sheets, 2, added)
		if keeping == linkedHeaders {
			for i := range draft.sheets {
				draft.sheets[i].number = fmt.Sprint(i + 1)
			}
		}
		revision, err := revise(t, draft.file(), filed.file())
		want := []string{"Original Sheet 1", "Original Sheet 2", "Original Sheet 2.1", "Original Sheet 3"}
		if d := cmp.Diff(want, labelsOf(t, must(t, revision, err).Tariff)); d != "" {
			t.Errorf("%s: %s", keeping, d)
		}
		if d := cmp.Diff(want[2:3], labelsOf(t, revision.Extract)); d != "" {
			t.Errorf("%s, the sheets alone: %s", keeping, d)
		}
	}
}

func TestADraftFromAnOlderEditionIsQuestioned(t *testing.T) {
	draft, filed := sampleBooks()
	revision, err := revise(t, draft.file(), filed.file())
	isWarning := func(task prepare.Task) bool {
		return task.Sheet == "2" && strings.Contains(task.What, "it has Original, but 1st Revised is on file")
	}
	if tasks := must(t, revision, err).ByHand; !slices.ContainsFunc(tasks, isWarning) {
		t.Errorf("got %v", tasks)
	}
}

func TestDraftsThatCannotBePrepared(t *testing.T) {
	filed, _ := sampleBooks()
	if _, err := revise(t, filed.file(), filed.file()); !errors.Is(err, prepare.ErrNoChanges) {
		t.Errorf("an unchanged draft: %v", err)
	}
	if _, err := revise(
		t,
		[]byte("Original Sheet 1\nA line costs $4.00."),
		filed.file(),
	); !errors.Is(
		err,
		prepare.ErrNotWord,
	) {
		t.Errorf("a draft in plain text: %v", err)
	}
}
