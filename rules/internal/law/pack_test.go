package law

import (
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestEveryBuiltinEntryHasItsSource(t *testing.T) {
	for _, pack := range All() {
		for _, e := range pack.Entries {
			isRecalled := e.IsUnconfirmed() && e.Read != Secondary
			if (e.Edition == "") != isRecalled {
				t.Errorf("%s: %s needs an edition, or to be marked as recalled", pack.Name, e.Citation)
			}
		}
	}
}

func TestPacksAreNamedAsTheyAreLoaded(t *testing.T) {
	for _, name := range namesIn("packs") {
		if id := load(name).Jurisdiction; path.Base(name) != strings.ToLower(string(id))+".yaml" {
			t.Errorf("%s is for %s", name, id)
		}
	}
	for _, name := range namesIn(federalFolder) {
		pack := load(name)
		if pack.Agency == "" || !strings.HasPrefix(path.Base(name), string(pack.Agency)+"-") {
			t.Errorf("%s is for the agency %q", name, pack.Agency)
		}
		for _, e := range pack.Entries {
			if e.Binds.States && !slices.Contains(For("ID", ""), pack) {
				t.Errorf("%s: a state filing would never load %s", name, e.Citation)
			}
		}
	}
}

func TestAFilingLoadsOnlyItsOwnPacks(t *testing.T) {
	if packs := For("ID", model.ServiceGas); len(packs) != 1 || packs[0].Jurisdiction != "ID" {
		t.Errorf("a state gas tariff loads %d packs", len(packs))
	}
	for _, pack := range For(model.Federal, model.ServiceAccess) {
		if pack.Agency != FCC {
			t.Errorf("an FCC tariff loads %s", pack.Name)
		}
	}
}
