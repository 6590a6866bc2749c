package law

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/model"
)

// A state's pack is named for its postal code. The federal ones are named for their agency and subject.
//
//go:embed packs/*.yaml packs/us/*.yaml
var files embed.FS

const federalFolder = "packs/us"

// reachingStates lists the federal packs that also bind state filings, each with the service that it bears on.
var reachingStates = []struct {
	name    string
	service model.Service
}{
	{federalFolder + "/fcc-access.yaml", model.ServiceAccess},
	{federalFolder + "/fcc-lifeline.yaml", model.ServiceLocal},
}

// For returns the built-in packs that can bear on a filing, and parses no others. Either argument may be unknown.
func For(id model.Jurisdiction, service model.Service) (packs []*Pack) {
	if id == model.Federal {
		for _, name := range namesIn(federalFolder) {
			agency, _, _ := strings.Cut(path.Base(name), "-")
			if Agency(agency).Regulates(service) {
				packs = append(packs, load(name))
			}
		}
		return packs
	}
	for _, federal := range reachingStates {
		if slices.Contains([]model.Service{"", federal.service, model.ServiceTelephone}, service) {
			packs = append(packs, load(federal.name))
		}
	}
	if own := load("packs/" + strings.ToLower(string(id)) + ".yaml"); own != nil {
		packs = append(packs, own)
	}
	return packs
}

// All returns every built-in pack, the federal ones first.
func All() (packs []*Pack) {
	for _, name := range slices.Concat(namesIn(federalFolder), namesIn("packs")) {
		packs = append(packs, load(name))
	}
	return packs
}

func namesIn(folder string) []string {
	names, _ := fs.Glob(files, folder+"/*.yaml") // the pattern is sound
	return names
}

var parsed sync.Map

// load parses a built-in pack once. It returns nil if there is none of that name.
func load(name string) *Pack {
	once, _ := parsed.LoadOrStore(name, sync.OnceValue(func() *Pack {
		data, err := files.ReadFile(name)
		if err != nil {
			return nil
		}
		pack, err := Parse(name, data)
		if err != nil {
			panic(err) // a test parses every embedded pack
		}
		return pack
	}))
	return once.(func() *Pack)()
}
