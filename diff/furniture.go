package diff

import "github.com/tariffcheck/tariffcheck/model"

// compareFurniture gives each pair of sheets the redline of its header and footer.
func (c *comparison) compareFurniture(pairs []SheetPair) {
	for i := range pairs {
		pair := &pairs[i]
		var old, revised model.Sheet
		if pair.Old != nil {
			old = *pair.Old
		}
		if pair.New != nil {
			revised = *pair.New
		}
		pair.Header = c.compareLines(old.Header, revised.Header)
		pair.Footer = c.compareLines(old.Footer, revised.Footer)
	}
}

// compareLines compares the lines of two headers or footers in order.
func (c *comparison) compareLines(old, revised []model.Position) (passages []Passage) {
	lineAt := func(lines []model.Position, i int) []token {
		if i >= len(lines) {
			return nil
		}
		block := &model.Block{Text: lines[i].Excerpt.Text, At: lines[i]}
		return tokensOf([]*unit{{blocks: []*model.Block{block}, ignore: c.options.Ignore}})
	}
	for i := range max(len(old), len(revised)) {
		spans, edits := diffWords(lineAt(old, i), lineAt(revised, i))
		passage := Passage{Kind: model.BlockRow, Spans: spans}
		passage.place(edits)
		passages = append(passages, passage)
	}
	return passages
}
