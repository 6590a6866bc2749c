package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Summary says what was read from one document.
type Summary struct {
	File string `json:"file"`
	// Tariff tells a tariff from the others in its file: "Tariff No. 2, from page 40".
	Tariff       string             `json:"tariff,omitempty"`
	Format       model.Format       `json:"format,omitempty"`
	Kind         model.DocumentKind `json:"kind"`
	Title        string             `json:"title,omitempty"`
	Issuer       string             `json:"issuer,omitempty"`
	TariffNumber string             `json:"tariff_number,omitempty"`
	Jurisdiction model.Jurisdiction `json:"jurisdiction,omitempty"`
	Service      model.Service      `json:"service,omitempty"`
	CarrierClass model.CarrierClass `json:"carrier_class,omitempty"`
	Form         model.Form         `json:"form,omitempty"`
	Partial      bool               `json:"partial,omitempty"`
	Sheets       int                `json:"sheets"`
	Rates        int                `json:"rates"`
	// Redline is set when the document has struck text, which was left out.
	Redline bool `json:"redline,omitempty"`
}

// Problem is something in a file that could not be read with certainty.
type Problem struct {
	File string `json:"file"`
	model.Problem
}

// Correction is a value that the user gave for a sheet, in place of what was read.
type Correction struct {
	File   string `json:"file"`
	Tariff string `json:"tariff,omitempty"`
	Sheet  string `json:"sheet,omitempty"`
	model.Correction
}

// AddedWords names the meanings of the lexicon that were read with the user's own wordings.
type AddedWords struct {
	File     string   `json:"file"`
	Meanings []string `json:"meanings"`
}

// Result is the outcome of checking one or more files.
type Result struct {
	Documents  []Summary    `json:"documents"`
	Findings   []Finding    `json:"findings"`
	NotChecked []NotChecked `json:"not_checked"`
	// Coverage has one entry for each rule that ran on each tariff.
	Coverage []Coverage `json:"coverage,omitempty"`
	Problems []Problem  `json:"problems,omitempty"`
	// Corrections and AddedWords are how the user's config changed the reading.
	Corrections []Correction `json:"corrections,omitempty"`
	AddedWords  []AddedWords `json:"added_words,omitempty"`
	// Accepted holds the findings that a waiver or the baseline set aside.
	Accepted []Accepted `json:"accepted,omitempty"`

	Files Files `json:"files"`
	// Scenarios counts those that were run.
	Scenarios int `json:"scenarios,omitempty"`

	// waivers records whether each waiver in play has matched a finding.
	waivers map[*Waiver]bool
}

// Files counts what became of the files in a run.
type Files struct {
	Checked int `json:"checked"`
	// Skipped files are no tariffs. Unchanged ones were passed over because only changes were asked for.
	Skipped   int `json:"skipped,omitempty"`
	Unchanged int `json:"unchanged,omitempty"`
}

// NewResult returns a result to add others to.
func NewResult() *Result {
	return &Result{
		Documents:  []Summary{},
		Findings:   []Finding{},
		NotChecked: []NotChecked{},
		waivers:    map[*Waiver]bool{},
	}
}

// Add appends another result to this one.
func (r *Result) Add(other *Result) {
	r.Documents = append(r.Documents, other.Documents...)
	r.Findings = append(r.Findings, other.Findings...)
	r.NotChecked = append(r.NotChecked, other.NotChecked...)
	r.Coverage = append(r.Coverage, other.Coverage...)
	r.Problems = append(r.Problems, other.Problems...)
	r.Corrections = append(r.Corrections, other.Corrections...)
	r.AddedWords = append(r.AddedWords, other.AddedWords...)
	r.Accepted = append(r.Accepted, other.Accepted...)
	r.Scenarios += other.Scenarios
	r.Files.Checked += other.Files.Checked
	r.Files.Skipped += other.Files.Skipped
	r.Files.Unchanged += other.Files.Unchanged
	for w, used := range other.waivers {
		r.waivers[w] = r.waivers[w] || used
	}
}

// ByFile divides the result among the files that it speaks of.
func (r *Result) ByFile() map[string]*Result {
	parts := map[string]*Result{}
	of := func(file string) *Result {
		if parts[file] == nil {
			parts[file] = NewResult()
		}
		return parts[file]
	}
	for _, d := range r.Documents {
		of(d.File).Documents = append(of(d.File).Documents, d)
	}
	for _, f := range r.Findings {
		of(f.File).Findings = append(of(f.File).Findings, f)
	}
	for _, n := range r.NotChecked {
		of(n.File).NotChecked = append(of(n.File).NotChecked, n)
	}
	for _, c := range r.Coverage {
		of(c.File).Coverage = append(of(c.File).Coverage, c)
	}
	for _, c := range r.Corrections {
		of(c.File).Corrections = append(of(c.File).Corrections, c)
	}
	for _, w := range r.AddedWords {
		of(w.File).AddedWords = append(of(w.File).AddedWords, w)
	}
	for _, p := range r.Problems {
		of(p.File).Problems = append(of(p.File).Problems, p)
	}
	for _, a := range r.Accepted {
		of(a.File).Accepted = append(of(a.File).Accepted, a)
	}
	return parts
}

// Count returns the number of findings of one severity.
func (r *Result) Count(severity Severity) int {
	n := 0
	for i := range r.Findings {
		if r.Findings[i].Severity == severity {
			n++
		}
	}
	return n
}

// Incomplete reports whether part of a file went unread, so that no findings does not mean clean.
func (r *Result) Incomplete() bool {
	return slices.ContainsFunc(r.Problems, func(p Problem) bool { return p.Lost })
}

// Fails reports whether any finding is at or above a severity.
func (r *Result) Fails(threshold Severity) bool {
	return slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Severity.AtLeast(threshold) })
}
