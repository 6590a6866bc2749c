package wording

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Subjects names what a line of a report is about, saying no more than is needed to tell it from the others.
type Subjects struct {
	ManyFiles bool
	// tariffs counts the tariffs in each file.
	tariffs map[string]int
}

// SubjectsOf finds what must be told apart in a result.
func SubjectsOf(result *rules.Result) Subjects {
	s := Subjects{tariffs: map[string]int{}}
	for _, doc := range result.Documents {
		s.ManyFiles = s.ManyFiles || doc.File != result.Documents[0].File
		if doc.Tariff != "" {
			s.tariffs[doc.File]++
		}
	}
	return s
}

// Tariff gives a tariff's name if its file holds several.
func (s Subjects) Tariff(file, tariff string) string {
	if s.tariffs[file] < 2 {
		return ""
	}
	return tariff
}

// name adds the file, if the report covers several.
func (s Subjects) name(file, tariff string) string {
	if !s.ManyFiles {
		return s.Tariff(file, tariff)
	}
	return phrase.JoinKnown(": ", file, s.Tariff(file, tariff))
}

// RuleGroup is the rules of which one thing is to be said: why they were not checked, or how much they examined.
type RuleGroup struct {
	Text  string
	Rules []string
	// File and Tariff are the first that it is said of, and Files counts them all. Tariff is empty in a file of one.
	File, Tariff string
	Files        int
	lastFile     string
}

// Where names the files and the tariff.
func (g *RuleGroup) Where() string {
	if g.Files > 1 {
		return fmt.Sprintf("%s and %d more", g.File, g.Files-1)
	}
	return phrase.JoinKnown(": ", g.File, g.Tariff)
}

// ruleGroups gathers rules by what is said of them. The tariffs of a file that holds several stay apart.
type ruleGroups struct {
	Subjects
	list  []*RuleGroup
	byKey map[[2]string]*RuleGroup
}

func newRuleGroups(result *rules.Result) *ruleGroups {
	return &ruleGroups{Subjects: SubjectsOf(result), byKey: map[[2]string]*RuleGroup{}}
}

func (groups *ruleGroups) add(text string, rule rules.Name, file, tariff string) {
	tariff = groups.Tariff(file, tariff)
	key := [2]string{text, ""}
	if tariff != "" {
		key[1] = groups.name(file, tariff)
	}
	g := groups.byKey[key]
	if g == nil {
		g = &RuleGroup{Text: text, File: file, Tariff: tariff}
		groups.byKey[key], groups.list = g, append(groups.list, g)
	}
	if !slices.Contains(g.Rules, string(rule)) {
		g.Rules = append(g.Rules, string(rule))
	}
	if file != g.lastFile {
		g.Files, g.lastFile = g.Files+1, file
	}
}

// GroupSkips gathers the rules that were not checked by reason, with the reasons that touch most files first.
func GroupSkips(result *rules.Result) []*RuleGroup {
	groups := newRuleGroups(result)
	for _, n := range result.NotChecked {
		groups.add(n.Reason, n.Rule, n.File, n.Tariff)
	}
	slices.SortStableFunc(groups.list, func(a, b *RuleGroup) int { return b.Files - a.Files })
	return groups.list
}

// GroupCoverage gathers the rules that pass a test by how much they examined.
func GroupCoverage(result *rules.Result, test func(rules.Coverage) bool) []*RuleGroup {
	groups := newRuleGroups(result)
	for _, c := range result.Coverage {
		if test(c) {
			groups.add(c.Summary, c.Rule, c.File, c.Tariff)
		}
	}
	return groups.list
}

// FellShort reports whether a rule examined only part of what it is about.
func FellShort(c rules.Coverage) bool { return c.Examined < c.Total }

// ExaminedAny reports whether a rule had anything to examine.
func ExaminedAny(c rules.Coverage) bool { return c.Total > 0 }

// ExaminedInFull gives a line for each tariff, of what its rules examined without exception: "14 sheets, 61 prices".
func ExaminedInFull(result *rules.Result) (lines []string) {
	names := SubjectsOf(result)
	for _, doc := range result.Documents {
		var units []string
		most, thorough := map[string]int{}, 0
		for _, c := range result.Coverage {
			if c.Tariff != doc.Tariff || !ExaminedAny(c) || FellShort(c) {
				continue
			}
			thorough++
			if most[c.Unit] == 0 {
				units = append(units, c.Unit)
			}
			most[c.Unit] = max(most[c.Unit], c.Total)
		}
		for i, unit := range units {
			units[i] = phrase.Count(most[unit], unit)
		}
		if len(units) > 0 {
			about := phrase.Parenthesized(names.name(doc.File, doc.Tariff))
			lead := phrase.JoinKnown(" ", "In full, by", phrase.Count(thorough, "rule"), about)
			lines = append(lines, lead+": "+strings.Join(units, ", "))
		}
	}
	return lines
}

// CoveredFiles says in how many of a folder's files the core checks left nothing to proofread.
func CoveredFiles(result *rules.Result) string {
	short := map[string]bool{}
	for _, n := range result.NotChecked {
		if n.Proofread != "" {
			short[n.File] = true
		}
	}
	checked := result.Files.Checked
	return fmt.Sprintf("The core checks covered %d of %s in full", checked-len(short), phrase.Count(checked, "file"))
}

// leftToProofread gives "the check sheet, dates", or nothing when the core checks covered the filing.
func leftToProofread(result *rules.Result) string {
	var topics []string
	for _, topic := range result.LeftToProofread() {
		topics = append(topics, string(topic))
	}
	return strings.Join(topics, ", ")
}

// Adjustments says, a line for each, how the user's config changed the reading.
func Adjustments(result *rules.Result) (lines []string) {
	names := SubjectsOf(result)
	for _, c := range result.Corrections {
		place := phrase.JoinKnown(", ", names.name(c.File, c.Tariff), c.At.String(), phrase.Labelled("sheet", c.Sheet))
		lines = append(lines, place+": "+CorrectionWords(c.Correction))
	}
	var meanings []string
	for _, added := range result.AddedWords {
		meanings = append(meanings, added.Meanings...)
	}
	slices.Sort(meanings)
	if len(meanings) > 0 {
		lines = append(lines, AddedWords(slices.Compact(meanings)))
	}
	return lines
}

// CorrectionWords says what a config's correction set, and what had been read.
func CorrectionWords(c model.Correction) string {
	return fmt.Sprintf("%s set to %s (%s)", c.Field, c.Now, cmp.Or(phrase.Labelled("read as", c.Was), "none was read"))
}

// AddedWords names the meanings to which a config added wordings.
func AddedWords(meanings []string) string {
	return "wordings added for " + strings.Join(meanings, ", ")
}

// DoubtsTitle heads what was read in doubt or not at all.
const DoubtsTitle = "Not read with certainty"

// Doubts says, a line for each, what was read but not with certainty. What was lost is an annotation.
func Doubts(result *rules.Result) (lines []string) {
	for _, p := range result.Problems {
		if !p.Lost {
			lines = append(lines, phrase.Where(p.File, p.At)+": "+p.Message)
		}
	}
	return lines
}

// AdjustedTitle heads the adjustments in every report.
const AdjustedTitle = "Corrected by the config"
