package corpus

import _ "embed" // for the samples

//go:embed samples/larkspur-2026.md
var sample []byte

// Sample returns the built-in tariff of an invented carrier. It has a few mistakes, on purpose.
func Sample() (name string, data []byte) { return "larkspur-2026.md", sample }
