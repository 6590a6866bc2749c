package docx

import (
	"slices"
	"strconv"
)

// RestartCount makes a PAGE field show a number on a page, and count on from there.
func (b *Book) RestartCount(page, number int) {
	b.StartSections([]int{page})
	sections := b.Sections()
	i := slices.Index(b.FirstPages(sections), page)
	if i < 0 {
		return
	}
	Set(Ensure(sections[i].Properties, "pgNumType"), "start", strconv.Itoa(number))
	// The change runs as far as the old count did.
	counted := b.Pages[page-1].Number
	for n := 0; page+n <= len(b.Pages) && b.Pages[page+n-1].Number == counted+n; n++ {
		b.Pages[page+n-1].Number = number + n
	}
}
