// Package text holds the rules about a tariff's prose: its outline, contents, references and definitions.
package text

import "github.com/tariffcheck/tariffcheck/rules/internal/engine"

// pass carries the steps of these rules.
type pass struct{ *engine.Pass }

// inPass lets the engine run a rule of this group.
func inPass(run func(*pass)) func(*engine.Pass) {
	return func(p *engine.Pass) { run(&pass{p}) }
}
