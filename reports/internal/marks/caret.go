package marks

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// caretsWithin marks each place in a passage's new text where words went and none came.
func caretsWithin(revised *model.Filing, p *diff.Passage) (carets []PageBox) {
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
			carets = append(carets, caretBefore(words[0]))
		default:
			last := words[min(wordsBefore, len(words))-1]
			carets = append(carets, caretAfter(last))
		}
	}
	return carets
}

// gapOn marks where a passage that went would stand on a new page: after the text before it, or else before the next.
func gapOn(r *diff.Result, index, page int) []PageBox {
	remains := func(p diff.Passage) bool { return len(p.New) > 0 }
	for _, p := range slices.Backward(r.Redline[:index]) {
		if !remains(p) {
			continue
		}
		if words := wordsOf(r.New, p.New); len(words) > 0 && words[len(words)-1].Page == page {
			last := words[len(words)-1]
			return []PageBox{caretAfter(last)}
		}
		break
	}
	next := slices.IndexFunc(r.Redline[index:], remains)
	if next < 0 {
		return nil
	}
	if words := wordsOf(r.New, r.Redline[index+next].New); len(words) > 0 && words[0].Page == page {
		return []PageBox{caretBefore(words[0])}
	}
	return nil
}

// wordsOf returns the box of each word of some blocks.
func wordsOf(filing *model.Filing, blocks []*model.Block) []PageBox {
	var whole []model.Position
	for _, b := range blocks {
		whole = append(whole, b.Locate(0, len(b.Text)))
	}
	return boxesOf(filing, whole)
}

// halfSpace, in points, takes a caret from a word's edge to the middle of the space beside it.
const halfSpace = 1.5

func caretBefore(word PageBox) PageBox { return caretAt(word, word.Left-halfSpace) }

func caretAfter(word PageBox) PageBox { return caretAt(word, word.Right+halfSpace) }

// caretAt is the box of a caret that points up from the foot of a word's line, and keeps off the line below.
func caretAt(word PageBox, x float32) PageBox {
	const halfWidth, height = 3, 5.5
	box := model.Box{Left: x - halfWidth, Top: word.Bottom - height, Right: x + halfWidth, Bottom: word.Bottom}
	return PageBox{word.Page, box}
}
