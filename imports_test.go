package tariffcheck_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// mayImport keeps data moving one way, as docs/architecture.md describes. It lists, for each top folder or internal package, what else of ours it may use.
var mayImport = map[string]string{
	"model":   "",
	"extract": "model internal/charset internal/program internal/setting internal/words",
	"rating":  "model internal/pairing internal/words",
	"diff":    "model rating internal/sequence internal/words",
	"prepare": "model diff extract internal/lazy internal/program internal/sequence internal/words",
	"rules":   "model diff rating internal/pairing internal/setting internal/words internal/yamlfile",
	"corpus":  "model extract internal/csvfile internal/program internal/words",
	"reports": "model corpus diff extract rating rules internal/page",
	".":       "model corpus diff extract rules",

	"rules/internal/ruletest": "model extract rules",

	"internal/csvfile":  "internal/charset internal/words",
	"internal/fixture":  "internal/program",
	"internal/pairing":  "model internal/words",
	"internal/yamlfile": "internal/charset",
}

func unitOf(dir string) string {
	parts := strings.Split(dir, "/")
	if parts[0] == "internal" {
		return "internal/" + parts[1]
	}
	if strings.HasPrefix(dir, "rules/internal/ruletest") {
		return "rules/internal/ruletest"
	}
	return parts[0]
}

// crossesRuleGroups reports whether a package under rules/internal uses a group of rules. They share only the engine
// and the law, except that form goes by the dates as sheets reads them.
func crossesRuleGroups(from, to string) bool {
	user, inner := strings.CutPrefix(from, "rules/internal/")
	used, usesInner := strings.CutPrefix(to, "rules/internal/")
	allowed := used == "engine" || used == "law" || user == "form" && used == "sheets"
	return inner && usesInner && !allowed
}

func TestImportsFollowTheDesign(t *testing.T) {
	seen := 0
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		unit := unitOf(filepath.ToSlash(filepath.Dir(path)) + "/")
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") || unit == "cmd" {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		for _, spec := range file.Imports {
			name := strings.Trim(spec.Path.Value, `"`)
			dir, ours := strings.CutPrefix(name, "github.com/tariffcheck/tariffcheck/")
			seen++
			allowed := unitOf(dir) == unit || slices.Contains(strings.Fields(mayImport[unit]), unitOf(dir))
			strays := !allowed || crossesRuleGroups(filepath.ToSlash(filepath.Dir(path)), dir)
			modelDoesIO := unit == "model" && slices.Contains([]string{"io", "os", "net"}, name)
			if ours && strays || modelDoesIO {
				t.Errorf("%s may not import %s", path, name)
			}
		}
		return nil
	})
	if err != nil || seen == 0 {
		t.Errorf("saw %d imports: %v", seen, err)
	}
}
