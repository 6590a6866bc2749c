package main

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/rules"
)

// factsFlag gathers each --fact.
type factsFlag map[rules.Fact]bool

func (f factsFlag) UnmarshalText(text []byte) error {
	name, answer, _ := strings.Cut(string(text), "=")
	answers := map[string]bool{"yes": true, "true": true, "no": false, "false": false}
	holds, isAnswer := answers[strings.ToLower(answer)]
	if name == "" || !isAnswer {
		return fmt.Errorf("%q is not NAME=yes or NAME=no; 'tariffcheck law ID' lists the names", text)
	}
	f[rules.Fact(name)] = holds
	return nil
}
