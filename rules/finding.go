package rules

import "github.com/tariffcheck/tariffcheck/model"

// Place is a position with what a reader needs to find it.
type Place struct {
	File    string         `json:"file"`
	At      model.Position `json:"at"`
	Sheet   string         `json:"sheet,omitempty"`
	Section string         `json:"section,omitempty"`
	// Text is the words at the position.
	Text string `json:"text,omitempty"`
}

// Related is another place that bears on a finding.
type Related struct {
	Message string `json:"message,omitempty"`
	Place
}

// Finding is one thing wrong.
type Finding struct {
	Rule     Name     `json:"rule"`
	Severity Severity `json:"severity"`
	Message  string   `json:"message"`
	Fix      string   `json:"fix,omitempty"`
	Citation string   `json:"citation,omitempty"`
	Place
	Related []Related `json:"related,omitempty"`
	// Fingerprint stays the same while lines and pages shift. It is unique within a file.
	Fingerprint string `json:"fingerprint"`

	// subject tells apart findings that share a place.
	subject string
	// formerPrints are the fingerprints that the finding had when less of its place could be read.
	formerPrints []string
}
