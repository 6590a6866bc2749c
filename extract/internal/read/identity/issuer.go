package identity

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	issuerLead = lexicon.Means("identity.issuer-lead")
	otherParty = lexicon.Means("identity.other-party")
	issuerTerm = lexicon.Means("identity.issuer-term")
	signature  = lexicon.Means("identity.signature")
	officer    = lexicon.Means("identity.officer")
)

// What each place that names a company counts for.
const (
	// titleWeight is for the first name on the title page.
	titleWeight = 12.0
	// runningWeight is for the name that the headers print most. One printed less gets its share.
	runningWeight = 11.0
	// definedWeight is for the name that "the Company" stands for.
	definedWeight = 8.0
	// statedWeight is for the first name that follows "issued by" in a sentence.
	statedWeight = 7.0
	// asideWeight is for a signature block, a letterhead or a later title line, where a parent is as likely.
	asideWeight = 3.0
	// informalShare discounts a name with no suffix.
	informalShare = 0.4
)

// issuer returns the name with the most evidence. Of two with as much, the one that was met first wins.
func issuer(lex *lexicon.Lexicon, doc *model.Document, e Evidence) string {
	c := candidates{lex: lex}
	c.addRunning(e)
	c.addTitlePage(e, doc.Kind == model.KindCoverLetter)
	c.addStated(e.Front)
	c.addDefined(doc.Definitions, e.All)
	return c.best()
}

// candidates adds up the evidence for each name, however it is spelt.
type candidates struct {
	lex *lexicon.Lexicon
	all []candidate
}

type candidate struct {
	name
	key string
	// weights holds the most that each source gave, so that repeating a name in one place adds nothing.
	weights [sources]float64
}

// source is a kind of place that names the issuer.
type source int

const (
	fromRunning source = iota
	fromTitle
	fromSentence
	fromDefinition
	fromAside
	sources
)

func (c *candidates) add(n name, from source, weight float64) {
	if !n.formal {
		weight *= informalShare
	}
	key := nameKey(c.lex, n.text)
	i := slices.IndexFunc(c.all, func(known candidate) bool { return known.key == key })
	if i < 0 {
		i, c.all = len(c.all), append(c.all, candidate{name: n, key: key})
	}
	known := &c.all[i]
	// The spelling kept is the first, unless it lacks a suffix or came from an aside.
	onlyAside := slices.Max(known.weights[:fromAside]) == 0
	if n.formal && (!known.formal || onlyAside && from != fromAside) {
		known.name = n
	}
	known.weights[from] = max(known.weights[from], weight)
}

func (c *candidates) best() (text string) {
	most := 0.0
	for _, known := range c.all {
		total := 0.0
		for _, weight := range known.weights {
			total += weight
		}
		if total > most {
			text, most = known.text, total
		}
	}
	return text
}

// nameKey is the words of a name without its suffixes and joiners.
func nameKey(lex *lexicon.Lexicon, text string) string {
	lower := layout.Lower(text)
	return words.Key(without(lower, slices.Concat(lex.All(companySuffix, lower), lex.All(nameJoiner, lower))))
}

// without blanks some spans of a text.
func without(s string, spans []lexicon.Span) string {
	if len(spans) == 0 {
		return s
	}
	blanked := []byte(s)
	for _, span := range spans {
		copy(blanked[span.Start:span.End], strings.Repeat(" ", span.End-span.Start))
	}
	return string(blanked)
}

func (c *candidates) addRunning(e Evidence) {
	type printing struct {
		name
		count int
	}
	var printings []printing
	// A name that is printed once does not run.
	counts, most := map[string]int{}, 2
	for _, r := range e.running {
		for _, n := range standingNames(c.lex, e.Furniture, r.index) {
			if inSignature(c.lex, e.Furniture, r.index) {
				c.add(n, fromAside, asideWeight)
				continue
			}
			key := nameKey(c.lex, n.text)
			counts[key] += r.count
			most = max(most, counts[key])
			printings = append(printings, printing{n, r.count})
		}
	}
	// The commonest spelling goes first, and is the one kept.
	slices.SortStableFunc(printings, func(a, b printing) int { return b.count - a.count })
	for _, p := range printings {
		c.add(p.name, fromRunning, runningWeight*float64(counts[nameKey(c.lex, p.text)])/float64(most))
	}
}

func (c *candidates) addTitlePage(e Evidence, letter bool) {
	front, titled := e.Front, letter
	for i, line := range front {
		if e.isFooter(i) {
			continue
		}
		inHead := i < headLines
		for _, n := range standingNames(c.lex, front, i) {
			switch {
			case !inHead && !n.formal:
			case titled, inSignature(c.lex, front, i), !inHead && len(line.Cells) > 1:
				c.add(n, fromAside, asideWeight)
			default:
				c.add(n, fromTitle, titleWeight)
				titled = n.formal
			}
		}
	}
}

// addStated takes the first name that a sentence gives as the issuer's. A later one is that of the tariff replaced.
func (c *candidates) addStated(front []*layout.Line) {
	for i, line := range front {
		for _, lead := range c.lex.All(issuerLead, line.Lower) {
			text, lower := withNextLine(front, i)
			start := len(lower) - len(strings.TrimLeft(lower[lead.End:], ": \t"))
			n, found := nameAt(c.lex, text, lower, start)
			switch {
			case !found:
			case c.lex.Has(replaces, lower[:lead.Start]), c.lex.Starts(signature, lower):
				c.add(n, fromAside, asideWeight)
			default:
				c.add(n, fromSentence, statedWeight)
				return
			}
		}
	}
}

// withNextLine returns a line with the one that its sentence may run on to.
func withNextLine(lines []*layout.Line, i int) (text, lower string) {
	if i+1 == len(lines) || !lines[i].Wraps {
		return lines[i].Text, lines[i].Lower
	}
	return lines[i].Text + " " + lines[i+1].Text, lines[i].Lower + " " + lines[i+1].Lower
}

// addDefined takes the name in the definition of "Company", or else the one before ("Company") in a sentence.
func (c *candidates) addDefined(definitions []model.Definition, lines []*layout.Line) {
	for _, d := range definitions {
		if !definesIssuer(c.lex, layout.Lower(d.Term)) {
			continue
		}
		if n, found := firstName(c.lex, d.Text, 0); found {
			c.add(n, fromDefinition, definedWeight)
			return
		}
	}
	// searched covers the front matter and the opening clauses.
	const searched = 600
	for _, line := range first(lines, searched) {
		if n, found := nameBeforeTerm(c.lex, line); found {
			c.add(n, fromDefinition, definedWeight)
			return
		}
	}
}

func definesIssuer(lex *lexicon.Lexicon, term string) bool {
	return slices.ContainsFunc(strings.Split(term, " or "), func(t string) bool { return lex.Is(issuerTerm, t) })
}

// nameBeforeTerm reads the name in `Alder Gas Company (the "Company")`.
func nameBeforeTerm(lex *lexicon.Lexicon, line *layout.Line) (name, bool) {
	before, rest, _ := strings.Cut(line.Lower, "(")
	aside, _, closed := strings.Cut(rest, ")")
	if !closed || !lex.Ends(issuerTerm, aside) {
		return name{}, false
	}
	text := strings.TrimRight(line.Text[:len(before)], ", ")
	return firstName(lex, text, len(text))
}

// firstName returns the first formal name in the opening of a sentence that ends at or after an offset.
func firstName(lex *lexicon.Lexicon, text string, reach int) (name, bool) {
	const opening = 160
	lower := layout.Lower(text)
	for start := 0; start < min(len(lower), opening); start += len(scan.FirstWord(lower[start:])) + 1 {
		n, found := nameAt(lex, text, lower, start)
		startsWell := !lex.Starts(nameJoiner, lower[start:]) || strings.HasPrefix(text[start:], "The ")
		if found && n.formal && n.end >= reach && startsWell {
			return n, true
		}
	}
	return name{}, false
}

// inSignature reports whether a line is in the block under "Issued by" or an officer's name.
func inSignature(lex *lexicon.Lexicon, lines []*layout.Line, at int) bool {
	const longestBlock = 5
	for i := at; i >= max(0, at-longestBlock) && lines[i].Page == lines[at].Page; i-- {
		// An address ends the block, and without pages the next header may follow at once.
		if i < at && endsInZipCode.Match(lines[i].Lower) {
			return false
		}
		for cell := range cellsOf(lines[i]) {
			if isHeading(cell) && (lex.Starts(signature, cell) && !isMeans(cell) || lex.Has(officer, cell)) {
				return true
			}
		}
	}
	return false
}

var endsInZipCode = scan.NewPattern(`\b\d{5}(?:-\d{4})?$`)

// isMeans tells the "By Pipeline" of a title from the "By:" of a signature.
func isMeans(cell string) bool {
	return strings.HasPrefix(cell, "by") && !strings.HasPrefix(cell, "by:")
}
