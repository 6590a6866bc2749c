package extract_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// footer makes a few lines of an invented carrier's text into a sheet.
const footer = "\n\nIssued: March 2, 2026   Effective: April 1, 2026\n"

func read(t testing.TB, text string) *model.Filing {
	t.Helper()
	filing, err := extract.Read(t.Context(), "test.md", []byte(strings.TrimPrefix(text, "\n")), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return filing
}

func readOne(t testing.TB, text string) *model.Document {
	t.Helper()
	filing := read(t, text)
	if len(filing.Documents) != 1 {
		t.Fatalf("got %d documents, want 1", len(filing.Documents))
	}
	return &filing.Documents[0]
}

// expect compares a description of each item with the lines of want.
func expect[T any](t *testing.T, items []T, describe func(T) string, want string) {
	t.Helper()
	got, wanted := []string{}, []string{}
	for _, item := range items {
		got = append(got, strings.Join(strings.Fields(describe(item)), " "))
	}
	for line := range strings.Lines(strings.TrimSpace(want)) {
		wanted = append(wanted, strings.TrimSpace(line))
	}
	if diff := cmp.Diff(wanted, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func describeRate(r model.Rate) string {
	return fmt.Sprintf("%s %s %s %s | %s", r.Price(), r.Kind, r.Unit, r.Bound, r.Name)
}

func describeSheet(s model.Sheet) string {
	text := fmt.Sprintf("%s %s", s.Revision, s.Name())
	if s.CancelsNumber != "" || !s.Cancels.IsZero() {
		text += fmt.Sprintf(" cancels %s %s", s.Cancels, s.CancelsNumber)
	}
	if s.Inferred {
		text += " inferred"
	}
	return fmt.Sprintf("%s %s %s", text, s.Issued, s.Effective)
}

func describeSection(s model.Section) string { return s.Number + " " + s.Title }

func expectText(t *testing.T, got, want string) {
	t.Helper()
	expect(t, strings.Split(strings.TrimSpace(got), "\n"), strings.TrimSpace, squeezeLines(want))
}
