package corpus

import _ "embed" // for the samples

//go:embed samples/larkspur-2026.md
var sample []byte

//go:embed samples/larkspur-2024.md
var previousSample []byte

// PreviousSample returns the tariff that Sample revises. It is clean.
func PreviousSample() (name string, data []byte) { return "larkspur-2024.md", previousSample }

// Sample returns the built-in tariff of an invented carrier. It has a few mistakes, on purpose.
func Sample() (name string, data []byte) { return "larkspur-2026.md", sample }
