package ci

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestPathsStartFromTheTopOfTheRepository(t *testing.T) {
	top := t.TempDir()
	for _, name := range []string{".git/HEAD", "ohio/water.md", "utah/gas.md"} {
		fixture.Write(t, top, name, nil)
	}
	t.Chdir(filepath.Join(top, "ohio"))
	for path, want := range map[string]string{
		"water.md":                        "ohio/water.md",
		"../utah/gas.md":                  "utah/gas.md",
		filepath.Join(top, "utah/gas.md"): "utah/gas.md",
		"<stdin>":                         "<stdin>",
	} {
		if got := repositoryPath(path); got != want {
			t.Errorf("%s is given as %s, want %s", path, got, want)
		}
	}
}

func TestFindingsOnOneLineHaveTheirOwnHashes(t *testing.T) {
	result := rules.NewResult()
	for _, mark := range []string{"first", "second"} {
		finding := rules.Finding{Rule: "symbol-missing", Place: rules.Place{File: "water.pdf"}, Fingerprint: mark}
		result.Findings = append(result.Findings, finding)
	}
	var out strings.Builder
	if err := SARIF(&out, result, "1"); err != nil {
		t.Fatal(err)
	}
	hashes := regexp.MustCompile(`"primaryLocationLineHash": "\w+:1"`).FindAllString(out.String(), -1)
	if len(hashes) != 2 || hashes[0] == hashes[1] {
		t.Errorf("the hashes are %q", hashes)
	}
}
