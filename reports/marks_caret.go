package reports

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// caretsWithin marks each place in a passage's new text where words went and none came.
func caretsWithin(revised *model.Filing, p *diff.Passage) (carets []pageBox) {
	words := wordsOf(revised, p.New)
	if len(words) == 0 {
		return nil
	}
	wordsBefore := 0
	for i, span := range p.Spans {
		switch {
		case span.Op != diff.Delete:
			wordsBefore += len(strings.Fields(span.Text))
		case spanIs(p, i-1, diff.Insert) || spanIs(p, i+1, diff.Insert):
		case wordsBefore == 0:
			carets = append(carets, caretAt(words[0], words[0].Left))
		default:
			last := words[min(wordsBefore, len(words))-1]
			carets = append(carets, caretAt(last, last.Right))
		}
	}
	return carets
}

// gapOn marks where a passage that went would stand on a new page: after the text before it, or else before the next.
func gapOn(r *diff.Result, index, page int) []pageBox {
	remains := func(p diff.Passage) bool { return len(p.New) > 0 }
	for _, p := range slices.Backward(r.Redline[:index]) {
		if !remains(p) {
			continue
		}
		if words := wordsOf(r.New, p.New); len(words) > 0 && words[len(words)-1].page == page {
			last := words[len(words)-1]
			return []pageBox{caretAt(last, last.Right)}
		}
		break
	}
	next := slices.IndexFunc(r.Redline[index:], remains)
	if next < 0 {
		return nil
	}
	if words := wordsOf(r.New, r.Redline[index+next].New); len(words) > 0 && words[0].page == page {
		return []pageBox{caretAt(words[0], words[0].Left)}
	}
	return nil
}

// wordsOf returns the box of each word of some blocks.
func wordsOf(filing *model.Filing, blocks []*model.Block) []pageBox {
	var whole []model.Position
	for _, b := range blocks {
		whole = append(whole, b.Locate(0, len(b.Text)))
	}
	return boxesOf(filing, whole)
}

// caretAt is the box of a caret that points up from the foot of a word, at one of its edges.
func caretAt(word pageBox, edge float32) pageBox {
	const halfWidth, rise, drop = 3.5, 4, 3
	box := model.Box{Left: edge - halfWidth, Top: word.Bottom - rise, Right: edge + halfWidth, Bottom: word.Bottom + drop}
	return pageBox{word.page, box}
}
