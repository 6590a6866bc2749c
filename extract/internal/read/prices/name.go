package prices

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	exampleWord = lexicon.Means("prices.example")
	mileage     = lexicon.Means("prices.mileage")
)

// namer turns a price and the words around it into a rate.
type namer struct {
	lex   *lexicon.Lexicon
	doc   *model.Document
	money denominations
	// Many prices share each heading and phrase, so each is read once.
	headings map[model.SectionID]*headings
	phrases  map[string]reading
}

func newNamer(lex *lexicon.Lexicon, doc *model.Document, paragraphs []outline.Paragraph) *namer {
	return &namer{
		lex: lex, doc: doc, money: readDenominations(lex, paragraphs),
		headings: map[model.SectionID]*headings{}, phrases: map[string]reading{},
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
		h.example = h.example || n.lex.Starts(exampleWord, layout.Lower(title))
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
	if h.example {
		return model.Rate{}, false
	}
	g := governingOf(p, h)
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
		Column:     p.column,
		InProse:    p.inProse(),
		AfterText:  p.afterText,
	}
	rate.Cents, rate.Undenominated = n.money.of(p, g)
	billed := n.billing(p, g)
	rate.Purpose = purposeOf(n.lex, p, g, billed.kind)
	rate.Kind, rate.Unit = kindOf(p, billed.kind, rate.Purpose), billed.unit
	rate.Label = n.label(p, rate.Kind)
	rate.Caption = h.shown
	if rate.Label != "" {
		rate.RowPath = strings.Split(rate.Label, " / ")
	}
	if rate.Column != "" {
		rate.ColumnPath = []string{rate.Column}
	}
	parts := slices.Concat(h.shown, []string{rate.Label, rate.Column})
	rate.Name = strings.Join(slices.DeleteFunc(parts, func(s string) bool { return s == "" }), " / ")
	rate.Footnotes = footnotesOf(n.doc, p, rate.At)
	rate.Effective = ownDate(g.column, rate.Footnotes)
	return rate, true
}

// label joins the groups and the row's own label, less any group that contradicts the row.
func (n *namer) label(p *price, kind model.RateKind) string {
	var parts []string
	for _, g := range p.groups {
		if stated := n.read(layout.Lower(g)).kind; stated == "" || stated == kind {
			parts = append(parts, outline.Title(n.lex, g))
		}
	}
	if own := outline.Title(n.lex, p.label); own != "" {
		parts = append(parts, own)
	}
	return strings.Join(parts, " / ")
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
	cell, _ := line.CellAt(p.Start - offset)
	if own := line.Cells[cell].Symbols; len(own) > 0 {
		return own
	}
	return line.Symbols
}
