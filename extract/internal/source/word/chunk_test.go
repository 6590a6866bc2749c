package word_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func chunk(name string) string { return `<w:altChunk r:id="` + name + `"/>` }

func TestEmbeddedFiles(t *testing.T) {
	requirePrinted(t, parts{
		"a.docx": string(fixture.Word(text("Inner")+endSection()+text("Next"), nil)),
		"a.txt":  "Fee\t$3\r\nTax\t$1",
		"a.htm": `<title>No</title><p>Fee <del>$2</del>$3<sup>1</sup><i style="display: none">0</i>
			<table><tr><td rowspan=2>East<td>$4<tr><td>$5</table>`,
	}, []example{
		{"Word", text("Outer") + chunk("a.docx"), "Outer / Inner | Next"},
		{"text", chunk("a.txt"), "Fee\t$3 / Tax\t$1"},
		{"HTML", chunk("a.htm"), "Fee [$2]$3¹ / East\t$4 / East\t$5"},
	})
}

func TestUnreadEmbeddedFilesAreLost(t *testing.T) {
	for name, content := range (parts{"a.rtf": `{\rtf1 Fee}`, "a.docx": "PK broken"}) {
		got := problems(read(t, text("a")+pageBreak+chunk(name), parts{name: content}))
		if !strings.HasPrefix(got, `true page 2 has an embedded part, "`+name+`", that was not read`) {
			t.Errorf("got %q", got)
		}
	}
}

func TestEmbeddedFilesKeepToTheLimits(t *testing.T) {
	inner := parts{}
	for range limits.Depth + 1 {
		inner = parts{"a.docx": string(fixture.Word(chunk("a.docx"), inner))}
	}
	requireLimit(t, chunk("a.docx"), inner, "max-depth")
	requireLimit(t, strings.Repeat(chunk("a.txt"), 50), parts{"a.txt": strings.Repeat("a\n", 50)}, "max-lines")
}
