package listings

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	legendRow = scan.NewPattern(`^(?:[(\["]([A-Za-z]{1,2})[)\]"]|([A-Za-z]|[ACDFMNR][TRPC]))(?:[ \t]*[-:=][ \t]*|[ \t]+)(\S.*)$`)
	// footLegend is the key that some states print at the foot of each page.
	footLegend = scan.NewPattern(`^(?:[(\[]([a-z])[)\]][ \t]+(?:indicates |denotes )?(change|increase|decrease|new|cancel|reduction|unchanged)d?[ \t]*)`)
)

// meanings is in order of precedence: "a change resulting in an increase" is an increase.
var meanings = [...]struct {
	meaning model.Meaning
	words   *scan.Pattern
}{
	{model.MeansMoved, scan.NewPattern(`\bmoved?\b|relocat|transferred`)},
	{model.MeansReissued, scan.NewPattern(`re-?issue`)},
	{model.MeansIncrease, scan.NewPattern(`increase`)},
	{model.MeansReduction, scan.NewPattern(`reduc|decrease`)},
	{model.MeansDiscontinued, scan.NewPattern(`discontinu|delet|remov|cancel|withdraw`)},
	{model.MeansCorrection, scan.NewPattern(`correct`)},
	{model.MeansNew, scan.NewPattern(`\bnew\b|\badd(?:ed|ition)\b`)},
	{model.MeansText, scan.NewPattern(`\btext|wording|clarif`)},
	{model.MeansUnchanged, scan.NewPattern(`unchanged|^(?:to signify )?no change`)},
	{model.MeansChanged, scan.NewPattern(`change`)},
}

func meaningOf(text string) model.Meaning {
	for _, m := range meanings {
		if m.words.Match(text) {
			return m.meaning
		}
	}
	return ""
}

// readLegend returns the number of lines that explain a symbol. Away from a heading
// about symbols, only "To signify" or a key at the foot of the page counts.
func readLegend(doc *model.Document, lines []*layout.Line, underHeading bool) int {
	line := lines[0]
	if len(line.Text) > 300 {
		return 0
	}
	if first := line.Text[0]; first == '(' || first == '[' {
		var keys []model.LegendEntry
		rest := line.Lower
		for m := footLegend.Find(rest); m != nil; m = footLegend.Find(rest) {
			keys = append(keys, model.LegendEntry{Symbol: model.Symbol(strings.ToUpper(m[1])), Meaning: meaningOf(m[2]), Text: m[2], At: line.At()})
			rest = rest[len(m[0]):]
		}
		if rest == "" && !underHeading {
			for _, key := range keys {
				addLegend(doc, key)
			}
			return 1
		}
	}
	if !underHeading && !scan.ContainsAny(line.Lower[:min(len(line.Lower), 24)], "to signify", "signifies") {
		return 0
	}
	m := legendRow.Find(line.Text)
	if m == nil {
		return 0
	}
	text, used := m[3], 1
	for ; used < len(lines) && lines[used].Wraps && !lines[used].Gap && !legendRow.Match(lines[used].Text) && lines[used].Left() > line.Left(); used++ {
		text += " " + lines[used].Text
	}
	lower := layout.Lower(text)
	meaning := meaningOf(lower)
	isArticle := strings.EqualFold(m[2], "a") && line.Text[1] == ' ' && scan.IsLetter(line.Text[2]) && !strings.HasPrefix(lower, "to ")
	if isArticle || meaning == "" && m[1] == "" && !strings.Contains(lower, "signif") {
		return 0
	}
	addLegend(doc, model.LegendEntry{Symbol: model.Symbol(strings.ToUpper(m[1] + m[2])), Meaning: meaning, Text: text, At: line.At()})
	return used
}

func addLegend(doc *model.Document, entry model.LegendEntry) {
	if !slices.ContainsFunc(doc.Legend, func(e model.LegendEntry) bool { return e.Symbol == entry.Symbol }) {
		doc.Legend = append(doc.Legend, entry)
	}
}
