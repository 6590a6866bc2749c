package main

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestCheckSheetStarsAnUnrevisedSheet(t *testing.T) {
	const dates = "Issued: May 1, 2023   Effective: June 1, 2023\n"
	const book = "Original Page 1\nBills are sent by mail.\n" + dates + "Original Page 2\nHome line:   $20.00\n" + dates
	dir := t.TempDir()
	fixture.Write(t, dir, "old.txt", []byte(book))
	fixture.Write(t, dir, "new.txt", []byte(strings.Replace(book, "$20.00", "$22.00", 1)))
	t.Chdir(dir)

	_, result, messages := runLine(t, "checksheet new.txt --previous old.txt --format csv")
	if !strings.Contains(result, "1,Original,,") || !strings.Contains(result, "2,Original,*,") {
		t.Errorf("only sheet 2 should be starred:\n%s", result)
	}
	const want = "tariffcheck: new.txt: sheet 2 changed, but is still Original Sheet 2; its label must be revised\n"
	if messages != want {
		t.Errorf("got %q, want %q", messages, want)
	}
	_, result, messages = runLine(t, "checksheet old.txt --previous old.txt --format csv")
	if strings.Contains(result, "*") || messages != "" {
		t.Errorf("an unchanged book gave\n%s%s", result, messages)
	}
}
