package prices

import (
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// namer turns a price and the words around it into a rate.
type namer struct {
	doc      *model.Document
	headings map[model.SectionID]*headings
	cues     map[string]cue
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
		h.example = h.example || scan.HasAnyPrefix(layout.Lower(title), "example", "illustrat", "sample ")
		// "Service Descriptions and Rates" says nothing that a narrower heading does not.
		if s.Level != model.LevelDivision || named || len(h.shown) == 0 {
			h.shown = append(h.shown, title)
		}
	}
	slices.Reverse(h.shown)
	n.headings[id] = h
	return h
}

func (n *namer) cueOf(phrase string) cue {
	c, known := n.cues[phrase]
	if !known {
		if n.cues == nil {
			n.cues = map[string]cue{}
		}
		c = cueOf(phrase)
		n.cues[phrase] = c
	}
	return c
}

func (n *namer) rate(p *price) (model.Rate, bool) {
	h := n.headingsOf(p.section)
	if h.example {
		return model.Rate{}, false
	}
	rate := model.Rate{
		Amount: p.Amount, Text: p.text, Unreadable: p.unreadable, Headings: h.shown, Column: p.column, AfterText: p.afterText,
		SectionID: p.paragraph.Section, Section: n.doc.SectionNumber(p.paragraph.Section),
		At:      p.paragraph.Locate(p.Start, p.End),
		InProse: p.paragraph.Kind == model.BlockProse || p.paragraph.Kind == model.BlockFootnote,
	}
	// The phrases that govern the price, nearest first.
	phrases := []string{layout.Lower(p.unit), layout.Lower(p.column), layout.Lower(p.label)}
	for _, g := range slices.Backward(p.groups) {
		phrases = append(phrases, layout.Lower(g))
	}
	own := len(phrases)
	phrases = append(phrases, h.lower...)
	n.setKind(&rate, p, phrases)
	rate.Label = n.label(p, rate.Kind)
	rate.Name = strings.Join(slices.DeleteFunc(slices.Concat(h.shown, []string{rate.Label, rate.Column}), func(s string) bool { return s == "" }), " / ")
	rate.Bound = bound(p, phrases)
	rate.Cents = p.Denomination == scan.Cents || p.Denomination == scan.Bare && p.Amount != "" && inCents(phrases[:own], p.siblings)
	rate.Qualifiers = qualifiersOf(phrases[1:min(len(phrases), own+len(h.shown))])
	rate.Band = bandOf(phrases[2], slices.Concat(phrases, []string{p.siblings}))
	rate.Symbols = symbolsOf(p)
	if dates := scan.Dates(phrases[1]); len(dates) > 0 {
		rate.Effective = dates[0].Date
	}
	n.attachFootnotes(&rate, p)
	return rate, true
}

func (n *namer) setKind(rate *model.Rate, p *price, phrases []string) {
	stated := make([]cue, len(phrases))
	for i, phrase := range phrases {
		stated[i] = n.cueOf(phrase)
	}
	c := classify(phrases, stated)
	if c.kind == "" {
		c = classify([]string{p.leadIn}, []cue{c, n.cueOf(p.siblings), n.cueOf(p.leadIn)})
	}
	context, nearestHeading := phrases[2], ""
	if len(phrases) > 3 {
		nearestHeading = phrases[3]
	}
	if service, _ := splitPlain(p.label); rate.InProse {
		context = p.leadIn
	} else if service == "" || scan.WordCount(service) <= 2 && scan.ContainsAny(context, "per ", "each", "fee", "resid", "business") {
		context += " " + nearestHeading
	} else {
		nearestHeading = ""
	}
	switch {
	case c.kind != model.Recurring && returnedCheck.Match(context+" "+nearestHeading) && !scan.ContainsAny(phrases[2], "late ", "restor", "reconnect", "collection") && (!rate.InProse || !lateCharge.Match(context)):
		c.kind, rate.Purpose = model.Nonrecurring, model.ForReturnedCheck
	case lateCharge.Match(context) && (!rate.InProse || !scan.ContainsAny(phrases[2], "restor", "reconnect")):
		c.kind, rate.Purpose = model.OtherCharge, model.ForLatePayment
	case p.Denomination == scan.Percent:
		c.kind = model.OtherCharge
	case c.kind == "" && p.Amount.Places() > 2:
		c.kind = model.Usage
	case c.kind == "":
		c.kind = model.OtherCharge
	}
	rate.Kind, rate.Unit = c.kind, c.unit
}

// label joins the groups and the row's own label, less any group that contradicts the row.
func (n *namer) label(p *price, kind model.RateKind) string {
	var parts []string
	for _, g := range p.groups {
		if stated := n.cueOf(layout.Lower(g)).kind; stated == "" || stated == kind {
			parts = append(parts, outline.CleanTitle(g))
		}
	}
	if own := outline.CleanTitle(p.label); own != "" {
		parts = append(parts, own)
	}
	return strings.Join(parts, " / ")
}

func bound(p *price, phrases []string) model.Bound {
	if scan.HasAnyPrefix(phrases[1], "min") && !strings.HasPrefix(phrases[1], "minute") && scan.ContainsAny(p.siblings, "max", "current") {
		return model.Minimum
	}
	if strings.HasPrefix(phrases[2], "maximum") && !scan.ContainsAny(phrases[2], "credit", "demand", "maximum of") {
		return model.Maximum
	}
	for i, phrase := range phrases {
		if b := boundOf(phrase, i == 1); b != "" {
			return b
		}
	}
	return model.Current
}

func inCents(phrases []string, siblings string) bool {
	for _, phrase := range append(slices.Clip(phrases), siblings) {
		if strings.Contains(phrase, "$") {
			return false
		}
		if strings.Contains(phrase, "¢") || strings.Contains(" "+phrase, " cents") || strings.Contains(phrase, "(cents") {
			return true
		}
	}
	return false
}

var band = scan.NewPattern(`(over )?\b(\d{1,5}) ?(?:(?:-|to|through) ?(\d{1,5})\b|(\+|and (?:over|up|above)|or more))|(over) (\d{1,5})\b`)

func bandOf(label string, context []string) *model.Band {
	if !slices.ContainsFunc(context, func(s string) bool { return strings.Contains(s, "mile") }) {
		return nil
	}
	m := band.Find(label)
	if m == nil {
		return nil
	}
	from, _ := strconv.Atoi(m[2] + m[6])
	to, _ := strconv.Atoi(m[3])
	return &model.Band{From: from, To: to, Over: m[1]+m[5] != ""}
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

var effectiveNote = scan.NewPattern(`^rates? (?:is |are )?effective `)

// attachFootnotes finds the text of each mark: the next footnote that bears it.
func (n *namer) attachFootnotes(rate *model.Rate, p *price) {
	marks := p.notes
	if p.text != "" && (p.text[0] == '*' || scan.HasDigit(p.text)) {
		marks = append(marks, strings.Trim(scan.LastWord(p.text), "()"))
	}
	label := strings.TrimRight(p.label, ": ")
	if plain := strings.TrimRightFunc(label, layout.IsNoteMark); plain != label && !rate.InProse {
		marks = append(marks, layout.PlainMark(label[len(plain):]))
	}
	notes := n.doc.Footnotes
	notes = notes[sort.Search(len(notes), func(i int) bool { return notes[i].At.Compare(rate.At) >= 0 }):]
	const reach = 12
	for _, mark := range marks {
		i := slices.IndexFunc(notes[:min(len(notes), reach)], func(f model.Footnote) bool { return f.Mark == mark })
		if i < 0 || n.doc.SheetAt(notes[i].At) != n.doc.SheetAt(rate.At) {
			rate.Footnotes = append(rate.Footnotes, mark)
			continue
		}
		rate.Footnotes = append(rate.Footnotes, notes[i].Text)
		if text := layout.Lower(notes[i].Text); effectiveNote.Match(text) && len(scan.Dates(text)) > 0 {
			rate.Effective = scan.Dates(text)[0].Date
		}
	}
}
