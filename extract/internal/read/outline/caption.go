package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var rateLabel = lexicon.Means("outline.rate-label")

// placeCaption opens a section for a heading that has no number. A short line
// above a table is left alone: it labels prices, and the price reader wants it.
func (b *builder) placeCaption(p *Paragraph, ahead []Paragraph) {
	h, inCapitals := capitalsHeading(b.lex, p)
	if !inCapitals {
		if p.Kind != model.BlockRow || strings.ContainsAny(p.Text, "\t$¢=") || !scan.HasLetter(p.Text) {
			return
		}
		h = readHeading(b.lex, p)
	}
	if b.repeatCaption(p, h) {
		return
	}
	role, _ := scan.RoleOf(b.lex, p.Lower)
	isHeading := inCapitals || h.continued && b.atPageTop
	underItem := len(b.stack) > 0 && b.innermost().isItem()
	switch {
	case b.standsAlone(role):
		b.stack = b.stack[:0]
	case !isHeading && !introducesText(b.lex, p, ahead):
		return
	case b.inNumbered(), underItem && !inCapitals:
		b.closeCaption()
	default:
		b.closeAll()
	}
	if h.whole {
		p.Kind = model.BlockHeading
	}
	b.open(p, h, model.Section{})
}

// repeatCaption handles a caption that is printed again, and reports whether this is one.
func (b *builder) repeatCaption(p *Paragraph, h heading) bool {
	if h.whole && (h.continued || b.atPageTop) {
		if depth := b.depthOfTitle(h.title); depth >= 0 {
			b.repeat(p, h, depth)
			return true
		}
	}
	if h.continued && h.title == "" && b.restated > 0 && len(b.headings) > 0 {
		// The mark has wrapped from the heading above it.
		last := &b.headings[len(b.headings)-1]
		last.Continued = last.Continued || last.Repeat
	}
	underNumber := len(b.stack) > 0 && !b.outermost().isCaption()
	if h.continued && (h.title == "" || underNumber) {
		p.Kind = model.BlockRepeat
		return true
	}
	return false
}

// standsAlone reports whether a standard part is the tariff's own, rather than that of the open section or schedule.
func (b *builder) standsAlone(role model.Role) bool {
	switch role {
	case "":
		return false
	case model.RoleCheckSheet, model.RoleContents:
		return true
	case model.RoleDefinitions, model.RoleAbbreviations:
		return !b.inNumbered() && !b.inSchedule()
	}
	return !b.inNumbered()
}

func (b *builder) inNumbered() bool { return slices.ContainsFunc(b.stack, (*node).isNumbered) }

// depthOfTitle finds the open section with a title, or returns -1.
func (b *builder) depthOfTitle(title string) int {
	if title == "" {
		return -1
	}
	key := words.Key(title)
	return slices.IndexFunc(b.stack, func(n *node) bool { return words.Key(b.section(n.id).Title) == key })
}

// closeCaption closes the innermost caption, if only items are open within it.
func (b *builder) closeCaption() {
	for depth, n := range slices.Backward(b.stack) {
		if n.isCaption() && !n.titled {
			b.stack = b.stack[:depth]
		}
		if !n.isItem() {
			return
		}
	}
}

// capitalsHeading reads "MONTHLY RATE" or "APPLICABILITY: To any...", where type is all that marks a heading.
func capitalsHeading(lex *lexicon.Lexicon, p *Paragraph) (heading, bool) {
	const longestRunIn = 60
	if !isAtMargin(p.Sources[0]) && !isCentredTitle(p) {
		return heading{}, false
	}
	if p.Kind == model.BlockProse {
		title, _, found := strings.Cut(p.Text, ":")
		return heading{title: title}, found && len(title) < longestRunIn && scan.IsCapitals(title)
	}
	h := readHeading(lex, p)
	return h, h.whole && scan.IsCapitals(h.title) && !strings.ContainsAny(h.title, ",0123456789")
}

// isCentredTitle reports whether a paragraph is one line of strong type, in the middle of the page, with a colon.
func isCentredTitle(p *Paragraph) bool {
	const mostOffCentre = 0.03 // of the page's width
	line := p.Sources[0]
	offset := (line.Left() + line.Right() - line.Width) / 2
	centred := line.Geometry.HasColumns() && max(offset, -offset) < line.Width*mostOffCentre
	return centred && line.Strong && len(p.Sources) == 1 && strings.HasSuffix(p.Text, ":")
}

// isAtMargin reports whether a line is known to start at the left. In fixed-pitch text capitals are too common to tell.
func isAtMargin(line *layout.Line) bool {
	const marginShare = 0.25
	isTypeset := line.Geometry.HasRows() || line.Geometry.HasColumns() && !line.Wraps
	return isTypeset && line.Left() <= line.Width*marginShare
}

// introducesText reports whether a short line heads the prose that follows it.
func introducesText(lex *lexicon.Lexicon, p *Paragraph, ahead []Paragraph) bool {
	const mostWords = 10
	if len(ahead) == 0 {
		return false
	}
	if next := &ahead[0]; next.Kind != model.BlockProse || next.StartsPage || next.Marker.Level != "" {
		return false
	}
	count := scan.WordCount(p.Text)
	isPhrase := count <= mostWords && len(p.Text) > 3 && scan.IsLetter(p.Text[0])
	isText := p.Sources[0].Bullet || strings.HasSuffix(p.Text, ".") || grid.RunInEnd(p.Text) > 0
	if !isPhrase || isText || lex.Has(rateLabel, p.Lower) {
		return false
	}
	// A plan's name may hold one price, beside two words or more.
	return len(scan.Amounts(lex, p.Lower, false)) <= min(1, count-2)
}
