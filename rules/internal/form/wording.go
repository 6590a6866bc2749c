package form

import (
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// wording is the words of a tariff's body, then of its headers and footers, each with a space on both sides.
type wording struct {
	text string
	// starts holds the offset at which each of places begins.
	starts []int
	places []model.Position
}

func wordingIn(doc *model.Document) *wording {
	var w wording
	var text strings.Builder
	add := func(line string, at model.Position) {
		if key := words.Key(line); key != "" {
			w.starts, w.places = append(w.starts, text.Len()), append(w.places, at)
			text.WriteString(" " + key)
		}
	}
	for _, block := range doc.Blocks {
		if block.Kind != model.BlockRepeat {
			add(block.Text, block.At)
		}
	}
	for _, line := range doc.Running {
		add(line, doc.At)
	}
	w.text = text.String() + " "
	return &w
}

// saying is a phrase, and the paragraph in which it starts.
type saying struct {
	phrase string
	at     model.Position
}

// find returns the first of some phrases that the tariff has.
func (w *wording) find(phrases []string) (saying, bool) {
	for _, phrase := range phrases {
		if offset := strings.Index(w.text, " "+words.Key(phrase)+" "); offset >= 0 {
			return saying{phrase, w.places[sort.SearchInts(w.starts, offset+1)-1]}, true
		}
	}
	return saying{}, false
}
