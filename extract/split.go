package extract

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// part is the lines of one document within a file.
type part struct {
	lines  []*layout.Line
	letter bool
}

var (
	salutation = scan.NewPattern(`^(?:dear |to whom it may|ladies and gentlemen|gentlemen:)`)
	closing    = scan.NewPattern(`^(?:(?:very )?(?:sincerely|truly|respectfully)|yours|(?:best |kind )?regards|cordially)[a-z ]{0,12},?$`)
	afterSign  = scan.NewPattern(`^(?:/s/|enclosures?|attachments?|encl?s?\b|cc:|c:)`)
	titlePage  = scan.NewPattern(`^(?:original |\w+ revised )?title (?:page|sheet)$|\toriginal title (?:page|sheet)|this (?:tariff|price list|catalog)\b.{0,80}\b(?:contains|replaces|cancels)\b`)
)

// split divides a file at each letter and at each new title page.
func split(_ *lexicon.Lexicon, lines []*layout.Line) (parts []part) {
	for len(lines) > 0 {
		start, end := findLetter(lines)
		parts = append(parts, splitTariffs(lines[:start])...)
		if end > start {
			parts = append(parts, part{lines: lines[start:end], letter: true})
		}
		lines = lines[end:]
	}
	return parts
}

// findLetter returns the bounds of the first letter, or the end of the lines twice.
func findLetter(lines []*layout.Line) (start, end int) {
	const letterhead, longest = 30, 150
	dear := slices.IndexFunc(lines, func(l *layout.Line) bool { return len(l.Lower) < 80 && salutation.Match(l.Lower) })
	if dear < 0 {
		return len(lines), len(lines)
	}
	sign := slices.IndexFunc(lines[dear:min(len(lines), dear+longest)], func(l *layout.Line) bool { return closing.Match(l.Lower) })
	// A form letter reproduced on a labelled sheet is part of the tariff.
	start = pageStart(lines, dear, letterhead)
	if sign < 0 || start > 0 && slices.ContainsFunc(lines[start:dear], isLabel) {
		return len(lines), len(lines)
	}
	if dear <= letterhead {
		start = 0
	}
	end = dear + sign + 1
	for last := lines[end-1]; end < len(lines) && lines[end].Page == last.Page; end++ {
		line := lines[end]
		if last.Page == 0 && !afterSign.Match(line.Lower) && (end-dear-sign > 12 || opensTariff(line)) {
			break
		}
	}
	return start, end
}

func isLabel(line *layout.Line) bool {
	terms := scan.LabelTerms(lexicon.Builtin(), line.Lower)
	return slices.ContainsFunc(terms, func(t scan.LabelTerm) bool { return t.Kind == scan.TermRevision }) &&
		slices.ContainsFunc(terms, func(t scan.LabelTerm) bool { return t.Kind == scan.TermNumber })
}

func opensTariff(line *layout.Line) bool {
	_, numbered := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower)
	_, standard := scan.RoleOf(lexicon.Builtin(), line.Lower)
	return numbered || standard || line.Strong || isLabel(line) || scan.WordCount(line.Lower) > 12 ||
		scan.ContainsAny(line.Lower, "tariff", "price list", "service") && !scan.ContainsAny(line.Lower, "manager", "analyst", "consultant", "director", "counsel")
}

// splitTariffs starts a document at a title page that comes after numbered sections and before fresh front matter.
func splitTariffs(lines []*layout.Line) (parts []part) {
	const frontMatter = 60
	start, inBody := 0, false
	for i, line := range lines {
		if marker, ok := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower); ok && marker.Level != model.LevelItem && len(line.Cells) <= 2 {
			inBody = inBody || i+1 < len(lines) && scan.HasVerb(line.Lower+" "+lines[i+1].Lower)
		}
		if !inBody || !titlePage.Match(line.Lower[:min(len(line.Lower), 200)]) || !startsOver(lines[i:min(len(lines), i+frontMatter)]) {
			continue
		}
		if cut := pageStart(lines, i, 12); cut > start {
			parts, start, inBody = append(parts, part{lines: lines[start:cut]}), cut, false
		}
	}
	if start < len(lines) {
		parts = append(parts, part{lines: lines[start:]})
	}
	return parts
}

// startsOver reports whether the next structure in the lines is the opening of a tariff.
func startsOver(lines []*layout.Line) bool {
	for _, line := range lines {
		if role, _ := scan.RoleOf(lexicon.Builtin(), line.Lower); role == model.RoleCheckSheet || role == model.RoleContents {
			return true
		}
		if marker, ok := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower); ok && marker.Level != model.LevelItem {
			return (marker.Number == "1" || marker.Number == "1.1") && scan.Continued(lexicon.Builtin(), line.Lower) == nil
		}
	}
	return false
}

var endsPage = scan.NewPattern(`issued|effective|\$|\d{5}$|approved|accepted|^per |\.$`)

// pageStart goes back from line i to the top of its page. Without pages, it goes
// back through short lines until one that could end the page before.
func pageStart(lines []*layout.Line, i, reach int) int {
	paged := lines[i].Page > 0
	for from := i; i > 0 && lines[i-1].Page == lines[i].Page; i-- {
		if previous := lines[i-1]; !paged && (from-i >= reach || scan.WordCount(previous.Lower) > 30 || closesPage(previous)) {
			break
		}
	}
	return i
}

func closesPage(line *layout.Line) bool {
	states := scan.States(lexicon.Builtin(), line.Lower)
	return len(states) > 0 && states[len(states)-1].Address || endsPage.Match(line.Lower) && !scan.HasAnyPrefix(scan.LastWord(line.Lower), "inc.", "l.l.c.", "co.")
}
