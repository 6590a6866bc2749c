package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// placeTitle starts a top-level section, unless the page goes on with the one that is open.
func (b *builder) placeTitle(p *Paragraph) {
	h := readPageTitle(b.lex, p.PageTitle)
	root := b.outermost()
	switch {
	case root != nil && (h.title == "" || sameTitle(b.section(root.id).Title, h)):
		p.Kind, p.Section = model.BlockRepeat, root.id
		b.restated = 1
	case root != nil && (root.marker.Noun == scan.SectionNoun || root.marker.Level == model.LevelDecimal):
		p.Kind = model.BlockRow // in a numbered tariff it is only a table's heading
	default:
		b.stack = b.stack[:0]
		b.open(p, heading{title: h.title}, model.Section{}).titled = true
		clear(b.numbered)
	}
}

// titleJoint stands between the lines of a title.
const titleJoint = " - "

func readPageTitle(lex *lexicon.Lexicon, lines []string) (h heading) {
	var parts []string
	for _, text := range lines {
		if at := scan.Continued(lex, layout.Lower(text)); at != nil {
			text, h.continued = text[:at[0]], true
		}
		if part := trimTitle(text); part != "" {
			parts = append(parts, part)
		}
	}
	h.title = strings.Join(parts, titleJoint)
	return h
}

// sameTitle allows a later page to shorten the title, or to add a line to it.
func sameTitle(open string, h heading) bool {
	// A title of a few words, such as "Electric Rates", may start those of many schedules.
	const mostGenericWords, leastSimilarity = 4, 0.7
	first, again := words.NewSet(words.Split(open)), words.NewSet(words.Split(h.title))
	shared := words.Shared(first, again)
	shortened, lengthened := shared == len(again), shared == len(first)
	if h.continued {
		return shortened || lengthened || words.Similarity(first, again) > leastSimilarity
	}
	return shortened || lengthened && len(first) > mostGenericWords && addsLines(first, h.title)
}

// addsLines reports whether a title has some words in its first lines, and all else in further ones.
// A line that grows, as "Customer Owned" to "Customer Owned, Company Maintained", names another thing.
func addsLines(open words.Set, title string) bool {
	var soFar []string
	for line := range strings.SplitSeq(title, titleJoint) {
		soFar = append(soFar, words.Split(line)...)
		if words.Similarity(open, words.NewSet(slices.Clone(soFar))) == 1 {
			return true
		}
	}
	return false
}
