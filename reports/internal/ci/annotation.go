// Package ci writes findings for CI systems: GitHub, GitLab, SARIF and JUnit.
package ci

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"io"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Annotation is a finding, or a notice of how a file was read, as CI systems want it:
// on a line of a file, with all else in the message.
type Annotation struct {
	rules.Finding
	// Path is from the top of the repository.
	Path string
	// Line is 0 in a file that has no lines.
	Line int
	text string
}

// unreadRule stands for input that could not be read.
const unreadRule rules.Name = "unreadable"

// lineFinder returns a function that gives a place's line in its file, or 0 for a PDF or Word file.
func lineFinder(result *rules.Result) func(rules.Place) int {
	paged := map[string]bool{}
	for _, doc := range result.Documents {
		paged[doc.File] = doc.Format != model.FormatText
	}
	return func(p rules.Place) int {
		if paged[p.File] {
			return 0
		}
		return p.At.Line
	}
}

// PageOf gives "page 3", or nothing in a file with no pages.
func PageOf(at model.Position) string { return phrase.Labelled("page", phrase.Positive(at.Page)) }

// Annotations lists the findings, then what could not be read, then the redlines.
func Annotations(result *rules.Result) (list []Annotation) {
	lineOf := lineFinder(result)
	paths := map[string]string{}
	for _, f := range slices.Concat(result.Findings, notices(result)) {
		if paths[f.File] == "" {
			paths[f.File] = repositoryPath(f.File)
		}
		place := phrase.Parenthesized(phrase.JoinKnown(", ", PageOf(f.At), wording.SheetAndSection(f.Place)))
		law := phrase.Labelled("Law:", f.Citation)
		text := phrase.JoinKnown(" ", f.Message+".", place, phrase.Labelled("Fix:", f.Fix), law)
		list = append(list, Annotation{f, paths[f.File], lineOf(f.Place), phrase.Inert(text)})
	}
	return list
}

// notices tells of what could not be read and of each redline, in the form of findings.
func notices(result *rules.Result) (findings []rules.Finding) {
	for _, p := range result.Problems {
		if p.Lost {
			findings = append(findings, rules.Finding{
				Rule:        unreadRule,
				Severity:    rules.Error,
				Message:     "Not read: " + p.Message,
				Place:       rules.Place{File: p.File, At: p.At},
				Fingerprint: p.At.String() + p.Message,
			})
		}
	}
	for _, file := range wording.RedlineFiles(result) {
		findings = append(findings, rules.Finding{
			Rule:        redlineRule,
			Severity:    rules.Note,
			Message:     wording.RedlineNotice,
			Place:       rules.Place{File: file},
			Fingerprint: string(redlineRule),
		})
	}
	return findings
}

// IsNotice reports whether an annotation tells how a file was read, and is no rule's finding.
func (a *Annotation) IsNotice() bool { return a.Rule == unreadRule || a.Rule == redlineRule }

// fingerprint is unique across files. It takes the path from the working folder, as in the reports that users keep.
func (a *Annotation) fingerprint() string { return a.fingerprintAt(workingPath(a.File)) }

// lineHash is what GitHub tells alerts apart by. Left to hash the line itself, it would merge all those of a PDF.
func (a *Annotation) lineHash() string { return a.fingerprintAt(a.Path) + ":1" }

func (a *Annotation) fingerprintAt(path string) string {
	sum := sha256.Sum256([]byte(path + "\n" + a.Fingerprint))
	return hex.EncodeToString(sum[:16])
}

func writeIndented(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// redlineRule stands for the notice that a file has struck text, in the formats that hold only findings.
const redlineRule rules.Name = "redline"
