package docx

// PageRange is the pages from First to Last, counted from 1.
type PageRange struct{ First, Last int }

// Isolate gives each range of pages sections, headers and footers that no other page shares, so that they can be
// edited alone. The pages' Lines then lead to those. Every page prints as it did.
func (b *Book) Isolate(ranges []PageRange) {
	const elsewhere = -1
	rangeOf := make([]int, len(b.Pages)+1)
	for page := range rangeOf {
		rangeOf[page] = elsewhere
	}
	for i, r := range ranges {
		b.StartSections([]int{r.First, r.Last + 1})
		for page := r.First; page <= r.Last; page++ {
			rangeOf[page] = i
		}
	}
	sections := b.Sections()
	pages := b.FirstPages(sections)
	users := map[*Part]map[int]bool{}
	for i, s := range sections {
		for _, part := range s.Parts {
			if users[part] == nil {
				users[part] = map[int]bool{}
			}
			users[part][rangeOf[pages[i]]] = true
		}
	}
	type use struct {
		part  *Part
		owner int
	}
	copies := map[use]*Part{}
	for i, s := range sections {
		owner := rangeOf[pages[i]]
		for _, role := range Roles {
			u := use{s.Parts[role], owner}
			isShared := u.part != nil && len(users[u.part]) > 1
			if owner == elsewhere || !isShared || !s.Uses(role) {
				continue
			}
			if copies[u] == nil {
				copies[u] = b.CopyFurniture(u.part)
				moveLines(b.Pages[ranges[owner].First-1:ranges[owner].Last], u.part, copies[u])
			}
			s.Parts[role] = copies[u]
		}
	}
	b.SetParts(sections, Linked)
}

// FirstPages returns the page that each of the book's sections begins on.
func (b *Book) FirstPages(sections []*Section) []int {
	firsts := make([]int, len(sections))
	page := 1
	for i, s := range sections {
		pages := b.PagesOf(s.Blocks)
		if len(pages) == 0 {
			firsts[i] = page
			continue
		}
		firsts[i] = max(page, pages[0])
		page = max(page, pages[len(pages)-1])
	}
	return firsts
}
