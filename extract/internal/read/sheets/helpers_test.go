package sheets_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout/layouttest"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/sheets"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/model"
)

// All companies and people in these tests are invented.
const (
	company = "Fernhollow Power Company"
	dates   = "Issued: May 4, 2026                              Effective: June 3, 2026"
)

// book sets each header and footer around a body that differs from page to page.
func book(edges ...[2]string) (pages []string) {
	subjects := strings.Fields("bill meter deposit notice refund line pole permit report claim")
	for i, edge := range edges {
		body := fmt.Sprintf("The Company will send each %s to the Customer by mail.", subjects[i%len(subjects)])
		pages = append(
			pages,
			strings.Trim(edge[0], "\n")+"\n\n"+body+"\n"+layouttest.Foot+"\n"+strings.Trim(edge[1], "\n"),
		)
	}
	return pages
}

// labelled makes a book with the usual footer from the labels in its top right corner.
func labelled(labels ...string) []string {
	var edges [][2]string
	for _, label := range labels {
		edges = append(edges, [2]string{company + "                    " + label, dates})
	}
	return book(edges...)
}

func read(pages ...string) []model.Sheet { return readWith(lexicon.Builtin(), pages...) }

func readWith(lex *lexicon.Lexicon, pages ...string) []model.Sheet {
	found, _ := sheets.Read(lex, template.Learn(lex, layouttest.Placed(pages...)))
	return found
}

// label describes what tells a sheet apart.
func label(s model.Sheet) string {
	text := fmt.Sprintf("%s %s", s.Revision, s.Name())
	for _, part := range [...]struct {
		shown bool
		text  string
	}{
		{s.Division != "", "part " + s.Division},
		{s.Series != "", "in " + s.Series},
		{s.Part > 0, fmt.Sprintf("page %d/%d", s.Part, s.Parts)},
		{s.Serial, "serial " + string(s.InSchedule)},
		{s.CancelsNumber != "" || !s.Cancels.IsZero(), fmt.Sprintf("cancels %s %s", s.Cancels, s.CancelsNumber)},
	} {
		if part.shown {
			text += " " + part.text
		}
	}
	return text
}

func dated(s model.Sheet) string {
	text := fmt.Sprintf("%s%s > %s%s", s.Issued, s.IssuedMonth, s.Effective, s.EffectiveMonth)
	if !s.Expires.IsZero() {
		text += " until " + s.Expires.String()
	}
	if !s.Superseded.IsZero() {
		text += " was " + s.Superseded.String()
	}
	return text
}

// expect compares a description of each sheet with the parts of want, which semicolons divide.
func expect(t *testing.T, got []model.Sheet, describe func(model.Sheet) string, want string) {
	t.Helper()
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	var described, wanted []string
	for _, sheet := range got {
		described = append(described, squeeze(describe(sheet)))
	}
	for part := range strings.SplitSeq(want, ";") {
		wanted = append(wanted, squeeze(part))
	}
	if diff := cmp.Diff(wanted, described); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
