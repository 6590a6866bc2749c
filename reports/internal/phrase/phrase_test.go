package phrase_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

func TestPhrases(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{phrase.Count(1, "sheet"), "1 sheet"},
		{phrase.Count(0, "sheet"), "0 sheets"},
		{phrase.Counted(0, "unchanged"), ""},
		{phrase.JoinKnown(", ", "", "a", "", "b"), "a, b"},
		{phrase.Labelled("sheet", ""), ""},
		{phrase.Sentence("état"), "État"},
		{phrase.Letter(25), "Z"},
		{phrase.Letter(26), "AA"},
		{phrase.Letter(702), "AAA"},
		{phrase.Shorten("one two three", 13), "one two three"},
		{phrase.Shorten("one two three", 10), "one two..."},
		{phrase.Where("a.md", model.Position{}), "a.md"},
		{phrase.Where("a.md", model.Position{Line: 4}), "a.md:4"},
		{phrase.Where("a.pdf", model.Position{Page: 2, Line: 4}), "a.pdf, page 2"},
		{phrase.Inert("a\tb\x1b\n\u202e##[c]"), "a b\ufffd\ufffd\ufffd## [c]"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestClipKeepsWholeWordsAroundAnExcerpt(t *testing.T) {
	excerpt := model.Excerpt{Text: "A visit by day costs $80 for each hour begun", Start: 21, End: 24}
	before, words, after := phrase.Clip(excerpt, 12)
	if got, want := before+"|"+words+"|"+after, "...day costs |$80| for each..."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
