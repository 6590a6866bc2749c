// Package setting names what a user can give to a check, so that a message can ask for it and each front end can
// call it by its own name.
package setting

import "strings"

// Name is one setting. Its value is the command line's wording, which is what results hold.
type Name string

// The settings that a message may ask for.
const (
	Previous     Name = "--previous"
	Jurisdiction Name = "--jurisdiction"
	Service      Name = "--service"
	CarrierClass Name = "--carrier-class"
	Fact         Name = "--fact"
	Filed        Name = "--filed"
	AsOf         Name = "--as-of"
	Benchmark    Name = "--benchmark"
	Pack         Name = "--pack"
	Password     Name = "--password or TARIFFCHECK_PASSWORD"
)

// All lists every setting.
func All() []Name {
	return []Name{Previous, Jurisdiction, Service, CarrierClass, Fact, Filed, AsOf, Benchmark, Pack, Password}
}

// Wording returns what rewrites a message with each setting as some front end calls it.
func Wording(called func(Name) string) *strings.Replacer {
	var pairs []string
	for _, name := range All() {
		pairs = append(pairs, string(name), called(name))
	}
	return strings.NewReplacer(pairs...)
}
