package redline

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// story is text that a run holds apart from the paragraph's own: that of a text box or a note.
type story struct {
	content *element
	// part is set where the story is not in the part of its run.
	part *docx.Part
}

func storiesIn(book *docx.Book, run *element) (stories []story) {
	for _, content := range docx.Contents(run) {
		if !docx.Is(content, "footnoteReference", "endnoteReference") {
			for _, box := range docx.TextBoxes(content) {
				stories = append(stories, story{content: box})
			}
		} else if note, part := book.Note(content); note != nil {
			stories = append(stories, story{note, part})
		}
	}
	return stories
}

// objectIn names what a run holds if that is a drawing or a note, and is empty otherwise.
func objectIn(run *element) string {
	for content := range run.ChildElementsSeq() {
		switch content.Tag {
		case "drawing", "pict", "object", "AlternateContent":
			return "\x01drawing"
		case "footnoteReference", "endnoteReference":
			return "\x01" + content.Tag
		}
	}
	return ""
}

// keyOf is equal for two paragraphs, tables, rows or cells that say the same, whatever their runs and fonts.
func keyOf(book *docx.Book, e *element) string {
	switch e.Tag {
	case "p":
		return paragraphKey(book, e)
	case "altChunk":
		return "\x01" + string(book.Main.Embedded(e))
	}
	var key strings.Builder
	for _, member := range docx.Members(e, "p", "tbl", "altChunk", "tr", "tc") {
		key.WriteString(keyOf(book, member))
		key.WriteString("\x02")
	}
	return key.String()
}

func paragraphKey(book *docx.Book, p *element) string {
	runs := docx.Runs(p)
	key := docx.TextOfRuns(runs)
	for _, run := range runs {
		if object := objectIn(run); object != "" {
			key += object
			for _, s := range storiesIn(book, run) {
				key += keyOf(book, s.content)
			}
		}
	}
	return key
}

// item is a block or a row that is being lined up with those of the other book.
type item struct {
	*element
	key string
	// shape is the same for items that can be compared part by part.
	shape shape
	// all holds the item's words, and label those that are not figures. Both are nil until asked for.
	all, label words.Set
}

type shape struct {
	tag         string
	cells       int
	endsSection bool
}

func itemsOf(book *docx.Book, elements []*element) []*item {
	items := make([]*item, len(elements))
	for i, e := range elements {
		s := shape{tag: e.Tag, cells: len(docx.Members(e, "tc")), endsSection: docx.BreakIn(e) != nil}
		items[i] = &item{element: e, key: keyOf(book, e), shape: s}
	}
	return items
}

func (it *item) exactKey() string {
	if it.shape.endsSection {
		return "\x03" + it.key
	}
	return it.Tag + it.key
}

func (it *item) split() {
	if it.all != nil {
		return
	}
	list := words.Split(it.key)
	it.all = words.NewSet(slices.Clone(list))
	it.label = words.NewSet(slices.DeleteFunc(list, func(w string) bool { return !unicode.IsLetter([]rune(w)[0]) }))
}

// leastAlike is the share of words below which two items are told as one removed and one added.
const leastAlike = 0.4

// likeness scores two items as one edited into the other. A row whose every price changed is known by its label.
func likeness(a, b *item) float64 {
	if a.shape != b.shape {
		return 0
	}
	a.split()
	b.split()
	byAll, byLabel := words.Similarity(a.all, b.all), words.Similarity(a.label, b.label)
	if len(a.label)+len(b.label) == 0 && len(a.all) > 0 && len(b.all) > 0 {
		byLabel = leastAlike // figures alone, with nothing to tell them apart
	}
	if max(byAll, byLabel) < leastAlike {
		return 0
	}
	return byAll + byLabel
}
