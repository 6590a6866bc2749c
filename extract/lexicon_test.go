package extract_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

func TestReadersAndLexiconNameTheSameMeanings(t *testing.T) {
	var used []string
	for _, meaning := range lexicon.Meanings() {
		used = append(used, meaning.Name())
	}
	if diff := cmp.Diff(lexicon.Names(), used); diff != "" {
		t.Errorf("(-only in the YAML +only in the code):\n%s", diff)
	}
}
