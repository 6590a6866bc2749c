package rules

import (
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Pack is a user's own regulations or house rules, in the format of the built-in packs.
type Pack struct{ law *law.Pack }

// ParsePack reads a pack. An error gives the file and line.
func ParsePack(name string, data []byte) (*Pack, error) {
	parsed, err := law.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return &Pack{parsed}, nil
}

func lawsOf(packs []*Pack) []*law.Pack {
	return convert(packs, func(p *Pack) *law.Pack { return p.law })
}

// Fact names something that a pack's entries depend on, and that a tariff does not show.
type Fact = engine.Fact
