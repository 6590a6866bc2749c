package diff

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	// sameContent is the least share of their words that two revisions of a sheet are known by.
	sameContent = 0.6
	// inPlaceBonus decides between sheets that read much alike, as the options of one schedule do.
	inPlaceBonus = 0.1
)

// pairByContent pairs the sheets whose labels cannot tell what they replace, since other revisions lie between.
func (p *sheetPairs) pairByContent(oldDoc, newDoc *model.Document) {
	old := slices.DeleteFunc(slices.Clone(p.old), p.isPaired)
	revised := slices.DeleteFunc(slices.Clone(p.revised), func(s *model.Sheet) bool {
		return p.isPaired(s) || !replacesSomething(s)
	})
	if len(old) == 0 || len(revised) == 0 {
		return
	}
	mayReplace := p.mayReplace()
	before, after := sheetWords(oldDoc, old), sheetWords(newDoc, revised)
	score := func(i, j int) float64 {
		score := words.Similarity(before[i], after[j])
		if score < sameContent || !mayReplace(old[i], revised[j]) {
			return 0
		}
		if old[i].InSchedule == revised[j].InSchedule {
			score += inPlaceBonus
		}
		return score
	}
	for _, m := range bestMatches(before, after, score) {
		p.pair(old[m.Old], revised[m.New])
	}
}

func replacesSomething(s *model.Sheet) bool {
	return s.Evidence(model.FieldCancels) == model.Read || s.Revision.Int() > 0
}

// mayReplace returns a test of whether the labels of two sheets allow that one became the other.
// Sheets with serial numbers must be of one schedule. Others must have one number, in a series that was renamed.
func (p *sheetPairs) mayReplace() func(old, revised *model.Sheet) bool {
	oldNumber, newNumber := p.numberIfStrangeTo(p.revised), p.numberIfStrangeTo(p.old)
	return func(old, revised *model.Sheet) bool {
		if old.Serial && revised.Serial {
			unnamed := old.Schedule == "" || revised.Schedule == ""
			return unnamed || words.Key(old.Schedule) == words.Key(revised.Schedule)
		}
		oldKey, gone := oldNumber(old)
		newKey, unknown := newNumber(revised)
		return gone && unknown && oldKey == newKey && canFollow(old, revised)
	}
}

// sheetWords returns the vocabulary of each of some sheets.
func sheetWords(doc *model.Document, sheets []*model.Sheet) []words.Set {
	blocks := map[*model.Sheet][]model.Block{}
	for _, b := range doc.Blocks {
		sheet := doc.SheetAt(b.At)
		blocks[sheet] = append(blocks[sheet], b)
	}
	return setsOf(sheets, func(s *model.Sheet) words.Set { return vocabulary(blocks[s]) })
}

// vocabulary returns the words of some blocks without their figures, which are what revisions change.
func vocabulary(blocks []model.Block) words.Set {
	met := map[string]bool{}
	var list []string
	for i := range blocks {
		for _, word := range words.Split(blocks[i].Text) {
			if !met[word] && !isFigure(word) {
				met[word] = true
				list = append(list, word)
			}
		}
	}
	return words.NewSet(list)
}
