package reports_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/reports"
)

func TestFileNames(t *testing.T) {
	for _, c := range [][4]string{
		{"/home/kim/filed.pdf", `C:\drafts\draft.docx`, "filed.pdf", "draft.docx"},
		{"clients/2023/gas/book.pdf", "clients/2024/gas/book.pdf", "book.pdf (2023)", "book.pdf (2024)"},
		{"../book.pdf", "next/book.pdf", "book.pdf (old)", "book.pdf (next)"},
		{"a/book.pdf", "a/book.pdf", "book.pdf (old)", "book.pdf (new)"},
	} {
		if old, revised := reports.FileNames(
			&diff.Result{OldFile: c[0], NewFile: c[1]},
		); old != c[2] ||
			revised != c[3] {
			t.Errorf("%s and %s are called %q and %q", c[0], c[1], old, revised)
		}
	}
}
