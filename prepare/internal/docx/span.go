package docx

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Span is the bytes from Start to End of a paragraph's Text. Any edit to the paragraph outdates it.
type Span struct {
	Paragraph  *Element
	Start, End int
}

// Text returns what the span says.
func (s Span) Text() string { return Text(s.Paragraph)[s.Start:s.End] }

// Replace puts other text in the span's place, in the look of its first letter, however its runs are split.
// An empty span takes the look of what is before it. A field that the span touches becomes plain text.
func (s Span) Replace(text string) {
	if len(text) > s.End-s.Start {
		FitBox(s.Paragraph)
	}
	var look, next *Element
	var going []*Element
	at := 0
	for _, group := range s.groups() {
		said := TextOfRuns(group)
		start, end := at, at+len(said)
		at = end
		switch {
		case said == "":
		case end <= s.Start:
			look = group[0]
		case start >= s.End:
			if next == nil {
				next = group[0]
			}
		default:
			going = append(going, group...)
			text = said[:max(s.Start-start, 0)] + text + said[min(s.End-start, len(said)):]
		}
	}
	s.put(text, going, look, next)
	for _, run := range going {
		Remove(run)
	}
	Tighten(s.Paragraph)
}

// groups cuts the runs of text at the span's edges, and returns each run or field by itself.
func (s Span) groups() (groups [][]*Element) {
	Loosen(s.Paragraph)
	at := 0
	for runs := Runs(s.Paragraph); len(runs) > 0; {
		n := max(FieldLength(runs), 1)
		group := slices.Clone(runs[:n])
		length := len(TextOfRuns(group))
		edge := s.Start
		if edge <= at {
			edge = s.End
		}
		if IsText(group[0]) && at < edge && edge < at+length {
			length = edge - at
			runs[0] = SplitRun(group[0], length)
		} else {
			runs = runs[n:]
		}
		groups = append(groups, group)
		at += length
	}
	return groups
}

// put sets a run of text where some runs are going, or else between two, either of which may be nil.
func (s Span) put(text string, going []*Element, before, after *Element) {
	switch {
	case text == "":
	case len(going) > 0:
		InsertBefore(going[0], NewRun(going[0], text))
	case before != nil && after == nil:
		s.Paragraph.AddChild(NewRun(before, text))
	case before != nil:
		InsertBefore(after, NewRun(before, text))
	case after != nil:
		InsertBefore(after, NewRun(after, text))
	default:
		s.Paragraph.AddChild(NewRun(Child(s.Paragraph, "pPr"), text))
	}
}

// Find returns the places in a line's paragraphs that have some words, whatever the spaces, dashes and case.
func (l Line) Find(words string) (spans []Span) {
	wanted, _ := fold(words)
	if wanted == "" {
		return nil
	}
	for _, p := range l.Paragraphs {
		text := Text(p)
		folded, offsets := fold(text)
		for from := 0; ; {
			i := strings.Index(folded[from:], wanted)
			if i < 0 {
				break
			}
			start, last := offsets[from+i], offsets[from+i+len(wanted)-1]
			_, size := utf8.DecodeRuneInString(text[last:])
			spans = append(spans, Span{p, start, last + size})
			from += i + len(wanted)
		}
	}
	return spans
}

// fold returns text without what Find ignores, and for each byte of that, where its letter begins in the text.
func fold(text string) (folded string, offsets []int) {
	var letters []byte
	for at, r := range text {
		switch {
		case unicode.IsSpace(r):
			continue
		case unicode.Is(unicode.Pd, r):
			r = '-'
		}
		letters = utf8.AppendRune(letters, unicode.ToLower(r))
		for len(offsets) < len(letters) {
			offsets = append(offsets, at)
		}
	}
	return string(letters), offsets
}
