package docx

// Stretch cuts a paragraph's runs at the edges of a span, and returns those within it. Tighten joins them again.
func (s Span) Stretch() (runs []*Element) {
	at := 0
	for _, group := range s.groups() {
		end := at + len(TextOfRuns(group))
		if at < s.End && end > s.Start {
			runs = append(runs, group...)
		}
		at = end
	}
	return runs
}

// Enclosing returns the nearest element around another that has a name, whatever its prefix, or nil.
func Enclosing(e *Element, name string) *Element {
	for e = e.Parent(); e != nil && e.Tag != name; {
		e = e.Parent()
	}
	return e
}

// AssignPage says which page a new block is on. One that begins a page would otherwise count with the page before.
func (b *Book) AssignPage(block *Element, page int) {
	for _, p := range Find(block, "p") {
		b.pageOf[p] = page
	}
}
