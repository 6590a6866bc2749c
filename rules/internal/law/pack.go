// Package law holds jurisdiction packs: regulations as data, over a few coded kinds.
package law

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
)

// Version is the pack format's. Fields and kinds are added within it, and none changes its meaning.
const Version = 1

// Pack is the law of one jurisdiction, or a set of house rules.
type Pack struct {
	Version int    `yaml:"version"`
	Name    string `yaml:"name"`
	// Jurisdiction is empty in a pack that applies everywhere.
	Jurisdiction model.Jurisdiction `yaml:"jurisdiction"`
	// Agency narrows a federal pack to the filings of one agency.
	Agency Agency `yaml:"agency"`
	// Facts says what each fact is that the entries depend on, as words to follow "whether".
	Facts   map[Fact]string `yaml:"facts"`
	Entries []Entry         `yaml:"entries"`
}

// Validate implements yamlfile.Validator.
func (p *Pack) Validate() error {
	switch {
	case p.Name == "" || len(p.Entries) == 0:
		return errors.New("a pack needs a name and at least one entry")
	case p.Agency != "" && p.Jurisdiction != model.Federal:
		return errors.New("only a pack for US has an agency")
	}
	for i := range p.Entries {
		e := &p.Entries[i]
		for _, fact := range slices.Concat(e.Binds.If, e.Binds.Unless) {
			if p.Explain(fact) == "" {
				return fmt.Errorf("%s depends on %q, which is not among the pack's facts", e.Citation, fact)
			}
		}
	}
	return nil
}

// Parse reads a pack.
func Parse(name string, data []byte) (*Pack, error) {
	pack := &Pack{}
	if err := yamlfile.Decode(name, data, Version, pack); err != nil {
		return nil, err
	}
	for i := range pack.Entries {
		pack.Entries[i].pack = pack
	}
	return pack, nil
}

// Agency is a federal regulator.
type Agency string

// The agencies.
const (
	FCC  Agency = "fcc"
	FERC Agency = "ferc"
)

// Validate implements yamlfile.Validator.
func (a Agency) Validate() error { return oneOf(a, FCC, FERC) }

// Regulates reports whether an agency's law can bear on a kind of service, which may be unknown.
func (a Agency) Regulates(service model.Service) bool {
	return a == "" || service == "" || service.IsTelephone() == (a == FCC)
}
