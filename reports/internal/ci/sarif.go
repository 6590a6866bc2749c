package ci

import (
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

const sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

type sarifText struct {
	Text string `json:"text"`
}

type sarifRule struct {
	ID      rules.Name `json:"id"`
	Short   sarifText  `json:"shortDescription"`
	Full    sarifText  `json:"fullDescription"`
	Help    sarifText  `json:"help"`
	Default struct {
		Level rules.Severity `json:"level"`
	} `json:"defaultConfiguration"`
}

type sarifLocation struct {
	ID       int `json:"id,omitempty"`
	Physical struct {
		Artifact struct {
			URI string `json:"uri"`
		} `json:"artifactLocation"`
		Region struct {
			StartLine int `json:"startLine"`
		} `json:"region"`
	} `json:"physicalLocation"`
	Message sarifText `json:"message,omitzero"`
}

type sarifResult struct {
	RuleID       rules.Name        `json:"ruleId"`
	RuleIndex    int               `json:"ruleIndex"`
	Level        rules.Severity    `json:"level"`
	Message      sarifText         `json:"message"`
	Locations    []sarifLocation   `json:"locations"`
	Related      []sarifLocation   `json:"relatedLocations,omitempty"`
	Fingerprints map[string]string `json:"partialFingerprints"`
}

type sarifNotification struct {
	Level     rules.Severity  `json:"level"`
	Message   sarifText       `json:"message"`
	Locations []sarifLocation `json:"locations,omitempty"`
}

type sarifInvocation struct {
	Successful    bool                `json:"executionSuccessful"`
	Notifications []sarifNotification `json:"toolExecutionNotifications,omitempty"`
}

type sarifRun struct {
	Tool struct {
		Driver struct {
			Name    string      `json:"name"`
			Version string      `json:"version"`
			Rules   []sarifRule `json:"rules"`
		} `json:"driver"`
	} `json:"tool"`
	Invocations []sarifInvocation `json:"invocations"`
	Results     []sarifResult     `json:"results"`
}

type sarifLog struct {
	Schema  string     `json:"$schema"`
	Version string     `json:"version"`
	Runs    []sarifRun `json:"runs"`
}

// In a SARIF message, brackets make a link and braces a placeholder.
var sarifEscapes = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "{", "{{", "}", "}}")

func sarifMessage(text string) sarifText { return sarifText{sarifEscapes.Replace(phrase.Inert(text))} }

// sarifPlace uses line 1 for a file with no lines, since code scanning needs a region. The message has the page.
func sarifPlace(path string, line int) (l sarifLocation) {
	uri := url.URL{Path: path}
	if filepath.IsAbs(filepath.FromSlash(path)) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(path, "/")
	}
	l.Physical.Artifact.URI, l.Physical.Region.StartLine = uri.String(), max(line, 1)
	return l
}

// SARIF writes findings in version 2.1.0 of that standard.
func SARIF(w io.Writer, result *rules.Result, version string) error {
	run := sarifRun{Results: []sarifResult{}}
	driver := &run.Tool.Driver
	driver.Name, driver.Version, driver.Rules = "tariffcheck", version, sarifRules()
	invocation := sarifInvocation{Successful: !result.Incomplete()}
	lineOf := lineFinder(result)
	for _, a := range Annotations(result) {
		message, locations := sarifMessage(a.text), []sarifLocation{sarifPlace(a.Path, a.Line)}
		if a.IsNotice() {
			notice := sarifNotification{a.Severity, message, locations}
			invocation.Notifications = append(invocation.Notifications, notice)
			continue
		}
		run.Results = append(run.Results, sarifResult{
			RuleID:       a.Rule,
			RuleIndex:    slices.IndexFunc(driver.Rules, func(r sarifRule) bool { return r.ID == a.Rule }),
			Level:        a.Severity,
			Message:      message,
			Locations:    locations,
			Related:      sarifRelated(&a, lineOf),
			Fingerprints: map[string]string{"tariffcheck/v1": a.fingerprint(), "primaryLocationLineHash": a.lineHash()},
		})
	}
	invocation.Notifications = append(invocation.Notifications, sarifNotes(result)...)
	run.Invocations = []sarifInvocation{invocation}
	return writeIndented(w, sarifLog{Schema: sarifSchema, Version: "2.1.0", Runs: []sarifRun{run}})
}

func sarifRules() (all []sarifRule) {
	for _, rule := range rules.All() {
		described := sarifRule{ID: rule.Name, Short: sarifText{rule.Summary}, Full: sarifText{rule.Doc}}
		described.Help.Text = phrase.JoinKnown("\n", rule.Doc, rule.Citation)
		described.Default.Level = rule.Severity
		all = append(all, described)
	}
	return all
}

// sarifRelated leaves out the places in the previous revision, which are in no file that a viewer could open.
func sarifRelated(a *Annotation, lineOf func(rules.Place) int) (places []sarifLocation) {
	for _, related := range a.Related {
		if related.File != a.File {
			continue
		}
		text := phrase.JoinKnown(", ", related.Message, PageOf(related.At), wording.SheetAndSection(related.Place))
		place := sarifPlace(a.Path, lineOf(related.Place))
		place.ID, place.Message = len(places)+1, sarifMessage(text)
		places = append(places, place)
	}
	return places
}

// sarifNotes says what was not checked or not read with certainty, and how the config changed the reading.
func sarifNotes(result *rules.Result) (notes []sarifNotification) {
	add := func(text string) {
		notes = append(notes, sarifNotification{Level: rules.Note, Message: sarifMessage(text)})
	}
	for _, g := range wording.GroupSkips(result) {
		add("Not checked: " + strings.Join(g.Rules, ", ") + " (" + g.Where() + "): " + g.Text)
	}
	for _, line := range wording.Doubts(result) {
		add(wording.DoubtsTitle + ": " + line)
	}
	for _, line := range wording.Adjustments(result) {
		add(wording.AdjustedTitle + ": " + line)
	}
	return notes
}
