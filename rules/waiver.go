package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// Waiver accepts findings of one rule, for a stated reason. Each other field that is set narrows it.
type Waiver struct {
	Rule        Name   `yaml:"rule"`
	Section     string `yaml:"section"`
	Sheet       string `yaml:"sheet"`
	Text        string `yaml:"text"`
	Fingerprint string `yaml:"fingerprint"`
	Reason      string `yaml:"reason"`
	// Expires is the last day on which the waiver holds.
	Expires model.Date `yaml:"expires"`

	// File and Line say where the waiver is written.
	File string
	Line int
}

// Validate reports a waiver with no rule or no reason.
func (w *Waiver) Validate() error {
	if w.Rule == "" || strings.TrimSpace(w.Reason) == "" {
		return errors.New("a waiver needs a rule and a reason")
	}
	return nil
}

func (w *Waiver) covers(f *Finding) bool {
	onSheet := w.Sheet == "" || strings.EqualFold(w.Sheet, f.Sheet)
	samePrint := w.Fingerprint == "" || slices.Contains(f.Fingerprints(), w.Fingerprint)
	return w.Rule == f.Rule && onSheet && samePrint && w.coversWords(f)
}

// coversWords reports whether a finding lies in the waiver's section, and holds its text.
func (w *Waiver) coversWords(f *Finding) bool {
	rest, within := strings.CutPrefix(f.Section, w.Section)
	inSection := within && (rest == "" || rest[0] == '.' || rest[0] == '(')
	if w.Section != "" && !inSection {
		return false
	}
	anyText := words.Key(w.Text) == ""
	return anyText || words.Holds(f.At.Excerpt.Text+" "+f.Message, w.Text) || quotesName(w.Text, f.Message)
}

// quotesName reports whether a text quotes, in order, parts of the rate's name in a message. The name may have other
// parts between them, so that a waiver outlasts a release that reads one more heading.
func quotesName(text, message string) bool {
	const separator = " / "
	if !strings.Contains(text, separator) {
		return false
	}
	quoted, next := strings.Split(text, separator), 0
	for part := range strings.SplitSeq(message, separator) {
		// The quotation may start and end within a part, but it crosses from one to the next where the name does.
		have, want := " "+words.Key(part)+" ", " "+words.Key(quoted[next])+" "
		switch {
		case next == len(quoted)-1 && strings.HasPrefix(have, want):
			return true
		case next == 0 && strings.HasSuffix(have, want), next > 0 && have == want:
			next++
		}
	}
	return false
}

func (w *Waiver) expired(today model.Date) bool {
	return !w.Expires.IsZero() && w.Expires.Before(today)
}

// Accepted is a finding that a waiver or the baseline set aside.
type Accepted struct {
	Finding
	Reason string `json:"reason"`
}

// Accept sets aside each finding for which reason returns one.
func (r *Result) Accept(reason func(*Finding) string) {
	r.Findings = slices.DeleteFunc(r.Findings, func(f Finding) bool {
		why := reason(&f)
		if why != "" {
			r.Accepted = append(r.Accepted, Accepted{f, why})
		}
		return why != ""
	})
}

// waive applies the waivers, and records which of them matched a finding.
func (r *Result) waive(waivers []*Waiver, today model.Date) {
	for _, w := range waivers {
		// A rule that could not run says nothing about its waivers.
		r.waivers[w] = slices.ContainsFunc(r.NotChecked, func(n NotChecked) bool { return n.Rule == w.Rule })
	}
	r.Accept(func(f *Finding) (reason string) {
		for _, w := range waivers {
			if !w.covers(f) {
				continue
			}
			r.waivers[w] = true
			if !w.expired(today) {
				reason = w.Reason
			}
		}
		return reason
	})
}

// ReviewWaivers reports the waivers that have expired, and those that matched nothing. Call it
// once, after all files are added. complete tells whether every file that a waiver covers was checked.
func (r *Result) ReviewWaivers(today model.Date, complete func(*Waiver) bool) {
	var found []Finding
	for w, used := range r.waivers {
		place := Place{File: w.File, At: model.Position{Line: w.Line}, Text: w.Reason}
		f := Finding{Rule: Name(waiverUnused.Name), Severity: Severity(waiverUnused.Severity), Place: place}
		switch {
		case w.expired(today):
			f.Message = fmt.Sprintf("The waiver of %s expired on %s", w.Rule, w.Expires)
			f.Fix = "Mend the tariff and remove the waiver, or extend it."
		case !used && complete(w):
			f.Message, f.Fix = fmt.Sprintf("The waiver of %s matches no finding", w.Rule), "Remove it."
		default:
			continue
		}
		found = append(found, f)
	}
	slices.SortFunc(found, func(a, b Finding) int {
		return cmp.Or(strings.Compare(a.File, b.File), a.At.Compare(b.At))
	})
	setFingerprints(found)
	r.Findings = append(r.Findings, found...)
}

// waiverUnused needs every file's findings, so ReviewWaivers does its work.
var waiverUnused = engine.Rule{
	Name: "waiver-unused", Severity: engine.Warning,
	Summary: "A waiver that has expired or matches nothing",
	Doc: `A waiver left behind after a fix would hide the next mistake.
It is reported only when the files it covers were checked.`,
	Example: engine.Example{
		Bad:  strings.TrimPrefix(engine.WithReference, "\n"),
		Good: strings.Replace(engine.WithReference[1:], "Section 1.2", "Section 1.5", 1),
		Config: "version: 1\nwaivers:\n  - rule: reference-missing\n    section: \"1.3\"\n" +
			"    reason: Section 1.5 comes in the next filing",
	},
}
