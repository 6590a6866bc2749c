package law

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestEveryBuiltinEntryHasItsSource(t *testing.T) {
	names, err := files.ReadDir("packs")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		id := model.Jurisdiction(strings.ToUpper(strings.TrimSuffix(name.Name(), ".yaml")))
		pack := Builtin(id)
		if pack.Jurisdiction != id {
			t.Errorf("%s is for %s", name.Name(), pack.Jurisdiction)
		}
		for _, e := range pack.Entries {
			if (e.Edition == "") != e.Unconfirmed {
				t.Errorf("%s: %s needs an edition, or to be marked unconfirmed", id, e.Citation)
			}
		}
	}
}
