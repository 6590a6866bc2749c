package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// placeCaption opens a section for a heading that has no number. A short line
// above a table is left alone: it labels prices, and the price reader wants it.
func (b *builder) placeCaption(p *Paragraph, ahead []Paragraph) {
	h, capitals := capitalsHeading(p)
	if !capitals {
		if p.Kind != model.BlockRow || strings.ContainsAny(p.Text, "\t$¢=") || !scan.HasLetter(p.Text) {
			return
		}
		h = readHeading(p)
	}
	if depth := b.openCaption(h); depth >= 0 && h.whole && (h.continued || p.pageTop) {
		b.repeat(p, h, depth)
		return
	}
	if h.continued && (h.title == "" || len(b.stack) > 0 && b.stack[0].marker.Level != "") {
		p.Kind = model.BlockRepeat
		return
	}
	role, _ := scan.RoleOf(lexicon.Builtin(), p.Lower)
	inNumbered := slices.ContainsFunc(b.stack, func(n node) bool { return n.marker.Level != "" && n.marker.Level != model.LevelItem })
	titled := len(b.stack) > 0 && b.stack[0].titled
	switch {
	case role != "" && (!inNumbered && (!titled || b.onTitlePage() || role != model.RoleDefinitions) || role == model.RoleCheckSheet || role == model.RoleContents):
		b.stack = b.stack[:0]
	case (!h.continued || !p.pageTop) && !capitals && !introducesText(p, ahead):
		return
	case inNumbered, !capitals && len(b.stack) > 0 && b.stack[len(b.stack)-1].marker.Level == model.LevelItem:
		b.closeCaption()
	default:
		b.closeAll()
	}
	if h.whole {
		p.Kind = model.BlockHeading
	}
	b.open(p, h, model.Section{}, style{})
}

// openCaption finds the open section with this title.
func (b *builder) openCaption(h heading) int {
	if h.title == "" {
		return -1
	}
	key := words.Key(h.title)
	return slices.IndexFunc(b.stack, func(n node) bool { return words.Key(b.doc.Section(n.id).Title) == key })
}

func (b *builder) closeCaption() {
	for depth, n := range slices.Backward(b.stack) {
		if n.marker.Level == "" && !n.titled {
			b.stack = b.stack[:depth]
			return
		}
		if n.marker.Level != model.LevelItem {
			return
		}
	}
}

var unitPhrase = scan.NewPattern(`\bper\b`)

// introducesText reports whether a short line heads the prose that follows it.
func introducesText(p *Paragraph, ahead []Paragraph) bool {
	if len(ahead) == 0 || ahead[0].Kind != model.BlockProse || ahead[0].pageTop || ahead[0].marker.Level != "" {
		return false
	}
	count := scan.WordCount(p.Text)
	return count <= 10 && scan.IsLetter(p.Text[0]) && len(p.Text) > 3 && !p.Sources[0].Bullet && !unitPhrase.Match(p.Lower) &&
		!strings.HasSuffix(p.Text, ".") && RunInEnd(p.Text) == 0 && len(scan.Amounts(lexicon.Builtin(), p.Lower, false)) <= min(1, count-2)
}
