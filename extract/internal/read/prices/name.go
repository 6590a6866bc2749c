package prices

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	exampleHeading = lexicon.Means("tables.example")
	seeElsewhere   = lexicon.Means("tables.referral")
	mileage        = lexicon.Means("prices.mileage")
)

// namer turns a price and the words around it into a rate.
type namer struct {
	lex   *lexicon.Lexicon
	doc   *model.Document
	money denominations
	// Many prices share each heading and phrase, so each is read once.
	headings map[model.SectionID]*headings
	phrases  map[string]reading
	titles   map[string]string
}

func newNamer(lex *lexicon.Lexicon, doc *model.Document, paragraphs []outline.Paragraph) *namer {
	return &namer{
		lex: lex, doc: doc, money: readDenominations(lex, paragraphs),
		headings: map[model.SectionID]*headings{}, phrases: map[string]reading{}, titles: map[string]string{},
	}
}

// headings are the titles that govern a section.
type headings struct {
	// shown runs from the outside in, and lower from the inside out.
	shown, lower []string
	example      bool
}

func (n *namer) headingsOf(id model.SectionID) *headings {
	if h := n.headings[id]; h != nil {
		return h
	}
	h := &headings{}
	for s := n.doc.Section(id); s != nil; s = n.doc.Section(s.Parent) {
		title := s.Title
		named := s.Level == model.LevelDivision && !scan.IsDigit(s.Number[0]) && strings.Contains(s.Number, " ")
		if named {
			title = strings.TrimSpace(s.Number + " " + title)
		}
		if title == "" {
			continue
		}
		h.lower = append(h.lower, layout.Lower(title))
		h.example = h.example || n.lex.Starts(exampleHeading, layout.Lower(title))
		// "Service Descriptions and Rates" says nothing that a narrower heading does not.
		if s.Level != model.LevelDivision || named || len(h.shown) == 0 {
			h.shown = append(h.shown, title)
		}
	}
	slices.Reverse(h.shown)
	n.headings[id] = h
	return h
}

// reading is what one phrase says.
type reading struct {
	cue
	qualifiers []qualifier
}

func (n *namer) read(phrase string) reading {
	r, known := n.phrases[phrase]
	if !known {
		r = reading{cueOf(n.lex, phrase), qualifiersIn(n.lex, phrase)}
		n.phrases[phrase] = r
	}
	return r
}

// governing is the phrases that govern a price, in lower case.
type governing struct {
	column, label, siblings string
	// all runs from the nearest out: the unit, the column, the label, the groups and the section's headings.
	all []string
	// own is the start of all, without the section's headings, and above is its end, after the label.
	own, above []string
	// named is those that the price's name shows.
	named []string
}

func governingOf(p *price, h *headings) governing {
	g := governing{column: layout.Lower(p.column), label: layout.Lower(p.label), siblings: p.siblings}
	g.all = []string{layout.Lower(p.unit), g.column, g.label}
	inRow := len(g.all)
	for _, group := range slices.Backward(p.groups) {
		g.all = append(g.all, layout.Lower(group))
	}
	own := len(g.all)
	g.all = append(g.all, h.lower...)
	g.own, g.above, g.named = g.all[:own], g.all[inRow:], g.all[1:own+len(h.shown)]
	return g
}

func (g governing) nearestHeading() string {
	if len(g.above) == 0 {
		return ""
	}
	return g.above[0]
}

// rate returns false for a price in a worked example.
func (n *namer) rate(p *price) (model.Rate, bool) {
	h := n.headingsOf(p.section)
	g := governingOf(p, h)
	isExample := func(phrase string) bool { return n.lex.Starts(exampleHeading, phrase) }
	if h.example || p.cell != nil && slices.ContainsFunc(g.own, isExample) {
		return model.Rate{}, false
	}
	rate := model.Rate{
		Amount:     p.Amount,
		Text:       p.text,
		Unreadable: p.unreadable || p.Undecoded,
		Section:    n.doc.SectionNumber(p.paragraph.Section),
		Bound:      boundOf(n.lex, g),
		Qualifiers: n.qualifiersOf(g.named),
		Band:       n.bandOf(g),
		Symbols:    symbolsOf(p),
		At:         p.paragraph.Locate(p.Start, p.End),
		SectionID:  p.paragraph.Section,
		Headings:   h.shown,
		InProse:    p.inProse(),
		AfterText:  p.afterText,
	}
	rate.Cents, rate.Undenominated = n.money.of(p, g)
	billed := n.billing(p, g)
	rate.Purpose = purposeOf(n.lex, p, g, billed.kind)
	rate.Kind, rate.Unit = kindOf(p, billed.kind, rate.Purpose), billed.unit
	n.setPaths(&rate, p)
	rate.Footnotes = footnotesOf(n.doc, p, rate.At)
	rate.Effective = ownDate(g.column, rate.Footnotes)
	return rate, true
}

// setPaths gives a rate its paths and its name.
func (n *namer) setPaths(rate *model.Rate, p *price) {
	rate.Caption = slices.Clip(rate.Headings)
	for _, heading := range p.columns {
		rate.ColumnPath = n.extended(rate.ColumnPath, heading)
	}
	for i, group := range p.groups {
		// A converter may leave a label above rows that are not its own.
		stated := n.read(layout.Lower(group)).kind
		if stated != "" && stated != rate.Kind && isConverted(p.paragraph) ||
			n.lex.Starts(seeElsewhere, layout.Lower(group)) {
			continue
		}
		if i < p.captions {
			rate.Caption = n.extended(rate.Caption, group)
		} else {
			rate.RowPath = n.extended(rate.RowPath, group)
		}
	}
	labels := p.labels
	if p.cell == nil {
		labels = []string{p.label}
	}
	for _, label := range labels {
		rate.RowPath = n.extended(rate.RowPath, label)
	}
	spell(rate)
}

// extended adds some words to a path, unless they are its last already.
func (n *namer) extended(path []string, words string) []string {
	words = n.title(words)
	last := len(path) - 1
	if last >= 0 && strings.HasPrefix(words, "per ") && len(strings.Fields(words)) == 2 {
		return append(path[:last:last], path[last]+", "+words)
	}
	if words == "" || len(path) > 0 && strings.EqualFold(path[len(path)-1], words) {
		return path
	}
	return append(path, words)
}

// noteReference is a footnote's number after a label, where it is not raised: "(1)", "(a)" or "1/".
var noteReference = scan.NewPattern(`(?: ?[(\[](?:(?:see )?note )?(?:\d{1,2}|[a-z])[)\]]| \d{1,2}/)+$`)

func (n *namer) title(words string) string {
	title, known := n.titles[words]
	if !known {
		title = n.readTitle(words)
		n.titles[words] = title
	}
	return title
}

// readTitle returns some words without their footnote marks and closing punctuation.
func (n *namer) readTitle(words string) string {
	words = outline.Title(n.lex, strings.Map(withoutRaised, words))
	if strings.TrimRight(words, ")]/") != words {
		m := noteReference.Index(layout.Lower(words))
		// "Zone (A)" and a bare "(1)" are labels themselves.
		if m != nil &&
			(scan.WordCount(strings.TrimSpace(words[m[0]:])) > 1 || m[0] > 0 && !scan.IsUpper(words[len(words)-2])) {
			return outline.Title(n.lex, words[:m[0]])
		}
	}
	return words
}

func withoutRaised(r rune) rune {
	if r > unicode.MaxASCII && layout.IsNoteMark(r) {
		return -1
	}
	return r
}

// spell writes a rate's name from its paths.
func spell(rate *model.Rate) {
	const separator = " / "
	rate.Label = strings.Join(slices.Concat(rate.Caption[len(rate.Headings):], rate.RowPath), separator)
	rate.Column = strings.Join(rate.ColumnPath, " ")
	parts := slices.Concat(rate.Headings, []string{rate.Label, rate.Column})
	rate.Name = strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), separator)
}

var band = scan.NewPattern(`(\bover )?\b(\d{1,5}) ?` +
	`(?:(?:-|to|through) ?(\d{1,5})\b|\+|and (?:over|up|above)\b|or more\b)|\b(over) (\d{1,5})\b`)

func (n *namer) bandOf(g governing) *model.Band {
	inMiles := func(s string) bool { return n.lex.Has(mileage, s) }
	if !scan.HasDigit(g.label) || !slices.ContainsFunc(g.all, inMiles) && !inMiles(g.siblings) {
		return nil
	}
	m := band.Find(g.label)
	if m == nil {
		return nil
	}
	from, _ := strconv.Atoi(m[2] + m[5])
	to, _ := strconv.Atoi(m[3])
	return &model.Band{From: from, To: to, Over: m[1]+m[4] != ""}
}

// symbolsOf returns the symbols against the amount, or else those in its line's margin.
func symbolsOf(p *price) []model.Symbol {
	line, offset := p.paragraph.Source(p.Start)
	// A dollar sign may have a cell of its own.
	for _, at := range [...]int{p.End - 1, p.Start} {
		cell, _ := line.CellAt(at - offset)
		if own := line.Cells[cell].Symbols; len(own) > 0 {
			return own
		}
	}
	if len(line.Symbols) > 0 || p.cell == nil {
		return line.Symbols
	}
	for _, other := range p.paragraph.Sources {
		if len(other.Symbols) > 0 {
			return other.Symbols // beside another line of a row that wraps
		}
	}
	return nil
}
