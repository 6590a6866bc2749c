package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// subjects names what a line of a report is about, saying no more than is needed to tell it from the others.
type subjects struct {
	manyFiles bool
	// tariffs counts the tariffs in each file.
	tariffs map[string]int
}

func subjectsOf(result *rules.Result) subjects {
	s := subjects{tariffs: map[string]int{}}
	for _, doc := range result.Documents {
		s.manyFiles = s.manyFiles || doc.File != result.Documents[0].File
		if doc.Tariff != "" {
			s.tariffs[doc.File]++
		}
	}
	return s
}

// tariff gives a tariff's name if its file holds several.
func (s subjects) tariff(file, tariff string) string {
	if s.tariffs[file] < 2 {
		return ""
	}
	return tariff
}

// name adds the file, if the report covers several.
func (s subjects) name(file, tariff string) string {
	if !s.manyFiles {
		return s.tariff(file, tariff)
	}
	return joinKnown(": ", file, s.tariff(file, tariff))
}

// ruleGroup is the rules of which one thing is to be said: why they were not checked, or how much they examined.
type ruleGroup struct {
	Text  string
	Rules []string
	// File and Tariff are the first that it is said of, and Files counts them all. Tariff is empty in a file of one.
	File, Tariff string
	Files        int
	lastFile     string
}

// Where names the files and the tariff.
func (g *ruleGroup) Where() string {
	if g.Files > 1 {
		return fmt.Sprintf("%s and %d more", g.File, g.Files-1)
	}
	return joinKnown(": ", g.File, g.Tariff)
}

// ruleGroups gathers rules by what is said of them. The tariffs of a file that holds several stay apart.
type ruleGroups struct {
	subjects
	list  []*ruleGroup
	byKey map[[2]string]*ruleGroup
}

func newRuleGroups(result *rules.Result) *ruleGroups {
	return &ruleGroups{subjects: subjectsOf(result), byKey: map[[2]string]*ruleGroup{}}
}

func (groups *ruleGroups) add(text string, rule rules.Name, file, tariff string) {
	tariff = groups.tariff(file, tariff)
	key := [2]string{text, ""}
	if tariff != "" {
		key[1] = groups.name(file, tariff)
	}
	g := groups.byKey[key]
	if g == nil {
		g = &ruleGroup{Text: text, File: file, Tariff: tariff}
		groups.byKey[key], groups.list = g, append(groups.list, g)
	}
	if !slices.Contains(g.Rules, string(rule)) {
		g.Rules = append(g.Rules, string(rule))
	}
	if file != g.lastFile {
		g.Files, g.lastFile = g.Files+1, file
	}
}

// groupSkips gathers the rules that were not checked by reason, with the reasons that touch most files first.
func groupSkips(result *rules.Result) []*ruleGroup {
	groups := newRuleGroups(result)
	for _, n := range result.NotChecked {
		groups.add(n.Reason, n.Rule, n.File, n.Tariff)
	}
	slices.SortStableFunc(groups.list, func(a, b *ruleGroup) int { return b.Files - a.Files })
	return groups.list
}

// groupCoverage gathers the rules that pass a test by how much they examined.
func groupCoverage(result *rules.Result, test func(rules.Coverage) bool) []*ruleGroup {
	groups := newRuleGroups(result)
	for _, c := range result.Coverage {
		if test(c) {
			groups.add(c.Summary, c.Rule, c.File, c.Tariff)
		}
	}
	return groups.list
}

func fellShort(c rules.Coverage) bool { return c.Examined < c.Total }

func examinedAny(c rules.Coverage) bool { return c.Total > 0 }

// examinedInFull gives a line for each tariff, of what its rules examined without exception: "14 sheets, 61 prices".
func examinedInFull(result *rules.Result) (lines []string) {
	names := subjectsOf(result)
	for _, doc := range result.Documents {
		var units []string
		most, thorough := map[string]int{}, 0
		for _, c := range result.Coverage {
			if c.Tariff != doc.Tariff || !examinedAny(c) || fellShort(c) {
				continue
			}
			thorough++
			if most[c.Unit] == 0 {
				units = append(units, c.Unit)
			}
			most[c.Unit] = max(most[c.Unit], c.Total)
		}
		for i, unit := range units {
			units[i] = count(most[unit], unit)
		}
		if len(units) > 0 {
			about := parenthesized(names.name(doc.File, doc.Tariff))
			lead := joinKnown(" ", "In full, by", count(thorough, "rule"), about)
			lines = append(lines, lead+": "+strings.Join(units, ", "))
		}
	}
	return lines
}

// coveredFiles says in how many of a folder's files the core checks left nothing to proofread.
func coveredFiles(result *rules.Result) string {
	short := map[string]bool{}
	for _, n := range result.NotChecked {
		if n.Proofread != "" {
			short[n.File] = true
		}
	}
	checked := result.Files.Checked
	return fmt.Sprintf("The core checks covered %d of %s in full", checked-len(short), count(checked, "file"))
}

// leftToProofread gives "the check sheet, dates", or nothing when the core checks covered the filing.
func leftToProofread(result *rules.Result) string {
	var topics []string
	for _, topic := range result.LeftToProofread() {
		topics = append(topics, string(topic))
	}
	return strings.Join(topics, ", ")
}

// adjustments says, a line for each, how the user's config changed the reading.
func adjustments(result *rules.Result) (lines []string) {
	names := subjectsOf(result)
	for _, c := range result.Corrections {
		place := joinKnown(", ", names.name(c.File, c.Tariff), c.At.String(), labelled("sheet", c.Sheet))
		lines = append(lines, place+": "+correctionWords(c.Correction))
	}
	var meanings []string
	for _, added := range result.AddedWords {
		meanings = append(meanings, added.Meanings...)
	}
	slices.Sort(meanings)
	if len(meanings) > 0 {
		lines = append(lines, addedWords(slices.Compact(meanings)))
	}
	return lines
}

func correctionWords(c model.Correction) string {
	return fmt.Sprintf("%s set to %s (%s)", c.Field, c.Now, cmp.Or(labelled("read as", c.Was), "none was read"))
}

func addedWords(meanings []string) string {
	return "wordings added for " + strings.Join(meanings, ", ")
}

// doubtsTitle heads what was read in doubt or not at all.
const doubtsTitle = "Not read with certainty"

// doubts says, a line for each, what was read but not with certainty. What was lost is an annotation.
func doubts(result *rules.Result) (lines []string) {
	for _, p := range result.Problems {
		if !p.Lost {
			lines = append(lines, where(p.File, p.At)+": "+p.Message)
		}
	}
	return lines
}

// adjustedTitle heads the adjustments in every report.
const adjustedTitle = "Corrected by the config"
