// Package law holds jurisdiction packs: regulations as data, over a few coded kinds.
package law

import (
	"embed"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
)

// Version is the pack format's.
const Version = 1

// Pack is the law of one jurisdiction, or a set of house rules.
type Pack struct {
	Version int    `yaml:"version"`
	Name    string `yaml:"name"`
	// Jurisdiction is empty in a pack that applies everywhere.
	Jurisdiction model.Jurisdiction `yaml:"jurisdiction"`
	Entries      []Entry            `yaml:"entries"`
}

// Validate implements yamlfile.Validator.
func (p *Pack) Validate() error {
	if p.Name == "" || len(p.Entries) == 0 {
		return errors.New("a pack needs a name and at least one entry")
	}
	return nil
}

// Kind is one of the coded kinds of requirement.
type Kind string

// The kinds, each with the fields of Entry that it uses.
const (
	NoticePeriod  Kind = "notice-period"  // Days
	PaymentPeriod Kind = "payment-period" // Days
	RateCap       Kind = "rate-cap"       // Charge, Max
	Benchmark     Kind = "benchmark"
	MaximumRates  Kind = "maximum-rates"
	RequiredParts Kind = "required-parts" // Parts, Ordered
	SymbolTable   Kind = "symbol-table"   // Symbols
	PageElements  Kind = "page-elements"  // Elements
	RequiredText  Kind = "required-text"  // AnyOf
)

// Entry is one requirement.
type Entry struct {
	Kind     Kind   `yaml:"kind"`
	Citation string `yaml:"citation"`
	Edition  string `yaml:"edition"`
	// From is the first day in force and Until the last.
	From  model.Date `yaml:"from"`
	Until model.Date `yaml:"until"`
	Binds Binds      `yaml:"binds"`
	// Unconfirmed law gives only notes, and Advisory law only warnings.
	Unconfirmed bool `yaml:"unconfirmed"`
	Advisory    bool `yaml:"advisory"`
	// Remark is added to the finding's advice.
	Remark string `yaml:"remark"`

	Days     *int                           `yaml:"days"`
	Charge   Charge                         `yaml:"charge"`
	Max      model.Amount                   `yaml:"max"`
	Parts    []Part                         `yaml:"parts"`
	Ordered  bool                           `yaml:"ordered"`
	Symbols  map[model.Symbol]model.Meaning `yaml:"symbols"`
	Elements []Element                      `yaml:"elements"`
	AnyOf    []string                       `yaml:"any_of"`
}

// Validate implements yamlfile.Validator.
func (e *Entry) Validate() error {
	needs := map[Kind][]string{
		NoticePeriod: {"days"}, PaymentPeriod: {"days"}, RateCap: {"charge", "max"}, RequiredParts: {"parts"},
		SymbolTable: {"symbols"}, PageElements: {"elements"}, RequiredText: {"any_of"},
	}[e.Kind]
	switch {
	case e.Kind == "" || e.Citation == "":
		return errors.New("an entry needs a kind and a citation")
	case !e.Until.IsZero() && e.Until.Before(e.From):
		return errors.New("until is before from")
	}
	for _, field := range []struct {
		name  string
		given bool
	}{
		{"days", e.Days != nil}, {"charge", e.Charge != ""}, {"max", e.Max != ""}, {"parts", len(e.Parts) > 0},
		{"symbols", len(e.Symbols) > 0}, {"elements", len(e.Elements) > 0}, {"any_of", len(e.AnyOf) > 0},
	} {
		if needed := slices.Contains(needs, field.name); needed && !field.given {
			return fmt.Errorf("a %s entry needs %s", e.Kind, field.name)
		} else if field.given && !needed {
			return fmt.Errorf("a %s entry does not take %s", e.Kind, field.name)
		}
	}
	return nil
}

// Cite gives the citation with the edition that was read.
func (e *Entry) Cite() string {
	switch {
	case e.Unconfirmed:
		return e.Citation + " (unconfirmed: recalled, not read in the source)"
	case e.Edition != "":
		return e.Citation + " (" + e.Edition + ")"
	}
	return e.Citation
}

// Parse reads a pack.
func Parse(name string, data []byte) (*Pack, error) {
	pack := &Pack{}
	if err := yamlfile.Decode(name, data, Version, pack); err != nil {
		return nil, err
	}
	return pack, nil
}

//go:embed packs/*.yaml
var files embed.FS

var parsed sync.Map

// Builtin returns a jurisdiction's own pack, or nil. Only the packs that a run needs are parsed.
func Builtin(id model.Jurisdiction) *Pack {
	load, _ := parsed.LoadOrStore(id, sync.OnceValue(func() *Pack {
		name := "packs/" + strings.ToLower(string(id)) + ".yaml"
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
	return load.(func() *Pack)()
}
