package lexicon

// Span is the bytes s[Start:End] of a text that a wording matched.
type Span struct{ Start, End int }

// lengthAt returns the end of the longest wording that starts with the word s[start:end].
func (g *group) lengthAt(s string, start, end int) (int, bool) {
	word := s[start:end]
	if g.lengths[word[0]]&lengthBit(word) == 0 {
		return 0, false
	}
	for _, tail := range g.byFirstWord[word] {
		if stop, ok := follows(s, end, tail); ok {
			return stop, true
		}
	}
	return 0, false
}

func follows(s string, from int, words []string) (int, bool) {
	for _, word := range words {
		start, end := nextWord(s, from)
		if s[start:end] != word {
			return 0, false
		}
		from = end
	}
	return from, true
}

func (g *group) find(s string, from int) (Span, bool) {
	starts := g.starts()
	for i := starts.next(s, from, from); i < len(s); i = starts.next(s, from, i+1) {
		start, end := nextWord(s, i)
		if start != i || i > from && continuesWord(s, i) {
			continue
		}
		if stop, ok := g.lengthAt(s, start, end); ok {
			return Span{start, stop}, true
		}
	}
	return Span{}, false
}

// Find returns the first wording of a meaning in s, and the longest of those that start there.
func (l *Lexicon) Find(m Meaning, s string) (Span, bool) { return l.group(m).find(s, 0) }

// Has reports whether s holds a wording of a meaning.
func (l *Lexicon) Has(m Meaning, s string) bool {
	_, found := l.Find(m, s)
	return found
}

// All returns every wording of a meaning in s, in order. They do not overlap.
func (l *Lexicon) All(m Meaning, s string) (spans []Span) {
	g := l.group(m)
	for span, found := g.find(s, 0); found; span, found = g.find(s, span.End) {
		spans = append(spans, span)
	}
	return spans
}

// Prefix returns the end of the wording that the first words of s make, or 0 if they make none.
func (l *Lexicon) Prefix(m Meaning, s string) int {
	g := l.group(m)
	// The first byte rules out most texts, before the bounds of their first word are found.
	if s == "" || classes[s[0]] != separator && g.lengths[s[0]] == 0 {
		return 0
	}
	start, end := nextWord(s, 0)
	if start == end {
		return 0
	}
	stop, _ := g.lengthAt(s, start, end)
	return stop
}

// Starts reports whether the first words of s are a wording of a meaning.
func (l *Lexicon) Starts(m Meaning, s string) bool { return l.Prefix(m, s) > 0 }

// Ends reports whether the last words of s are a wording of a meaning.
func (l *Lexicon) Ends(m Meaning, s string) bool {
	g := l.group(m)
	// Wordings may overlap, so each search goes on from the second word of the last match.
	for span, found := g.find(s, 0); found; {
		if !hasWords(s[span.End:]) {
			return true
		}
		_, afterFirst := nextWord(s, span.Start)
		span, found = g.find(s, afterFirst)
	}
	return false
}

// Is reports whether s is one wording of a meaning and nothing else.
func (l *Lexicon) Is(m Meaning, s string) bool {
	end := l.Prefix(m, s)
	return end > 0 && !hasWords(s[end:])
}

// Only reports whether every word of s belongs to a wording of a meaning. So does a text with no words.
func (l *Lexicon) Only(m Meaning, s string) bool {
	for hasWords(s) {
		end := l.Prefix(m, s)
		if end == 0 {
			return false
		}
		s = s[end:]
	}
	return true
}

func hasWords(s string) bool {
	start, end := nextWord(s, 0)
	return start < end
}

// continuesWord reports whether byte i is inside a word of letters or of digits.
func continuesWord(s string, i int) bool {
	kind := classes[s[i]]
	return kind == classes[s[i-1]] && kind != sign && kind != separator
}
