package text

import (
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// ContentsMismatch is the rule contents-mismatch.
var ContentsMismatch = engine.Rule{
	Name: "contents-mismatch", Severity: engine.Warning,
	Summary: "A contents entry and the body disagree in title, page or revision",
	Doc: `Each numbered entry must name a section that exists, by its title, on the page where it starts. An entry may
shorten a title. Where the contents give revisions, they must be the sheets' own. An entry that could mean several
sections is not checked.`,
	Citation: "47 CFR 61.54(d), for FCC tariffs",
	Example: engine.NewExample(`
Original Page 1
TABLE OF CONTENTS
Section 1 - Regulations..........2
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
SECTION 1 - REGULATIONS
1.1 Deposits
The Company may require a deposit.
Issued: March 2, 2026   Effective: April 1, 2026`, "..2", "..3"),
	Run: inPass(func(p *pass) {
		if !p.NeedList(model.RoleContents, "table of contents", len(p.Doc.Contents)) {
			return
		}
		c := newContentsCheck(p)
		for _, entry := range p.Doc.Contents {
			c.check(entry)
		}
		c.report()
	}),
}

// contentsCheck compares the entries of the contents with the body.
type contentsCheck struct {
	*pass
	// sections holds the outer sections by number, without any noun.
	sections map[string][]*model.Section
	byKey    map[model.SheetKey]*model.Sheet
	// printed is the words of the headers and of each short block, a line to each.
	printed func() string

	revisions, faults []engine.Finding
	compared          int
	unmatched         []model.Position
}

func newContentsCheck(p *pass) *contentsCheck {
	c := &contentsCheck{pass: p, sections: map[string][]*model.Section{}, byKey: map[model.SheetKey]*model.Sheet{}}
	c.printed = sync.OnceValue(func() string { return printedLines(p.Doc) })
	for i := range p.Doc.Sections {
		s := &p.Doc.Sections[i]
		isInnerItem := s.Level == model.LevelItem && (p.Doc.Numbered || strings.ContainsAny(s.Number, ".("))
		if s.Level != model.LevelCaption && !isInnerItem {
			number := s.Number[strings.LastIndexByte(s.Number, ' ')+1:]
			c.sections[number] = append(c.sections[number], s)
		}
	}
	for _, s := range slices.Backward(p.Labelled) {
		c.byKey[s.Label.Key()] = s
	}
	return c
}

func printedLines(doc *model.Document) string {
	const longestHeading = 160
	lines := slices.Clone(doc.Running)
	for i := range doc.Blocks {
		b := &doc.Blocks[i]
		if b.Kind != model.BlockListing && b.Kind != model.BlockProse && len(b.Text) <= longestHeading {
			lines = append(lines, b.Text)
		}
	}
	for i, line := range lines {
		lines[i] = singulars(line)
	}
	return strings.Join(lines, "\n")
}

func (c *contentsCheck) check(entry model.ContentsEntry) {
	sheet := c.byKey[model.Label{Number: entry.Page}.Key()]
	hasRevisions := sheet != nil && !entry.Revision.IsZero() && !sheet.Revision.IsZero()
	switch {
	case hasRevisions && entry.Revision != sheet.Revision:
		f := c.Finding(entry.At, "The contents list sheet %s as %s, but it is %s",
			entry.Page, entry.Revision, sheet.Revision)
		c.revisions = append(
			c.revisions,
			f.WithFix("List it as %s.", sheet.Revision).SeeAlso(c.Place(sheet.At), "the sheet"),
		)
		c.compared++
	case entry.Section != "":
		if c.checkSection(entry) {
			c.compared++
		} else {
			c.unmatched = append(c.unmatched, entry.At)
		}
	case hasRevisions:
		c.compared++
	}
}

// checkSection reports whether the entry's section could be told, or told to be missing.
func (c *contentsCheck) checkSection(entry model.ContentsEntry) bool {
	candidates := c.sections[entry.Section]
	named := engine.Filter(candidates, func(s *model.Section) bool {
		if s.Title == "" {
			return c.Doc.Numbered && len(candidates) == 1
		}
		return sameWording(singulars(s.Title), singulars(entry.Title))
	})
	switch {
	case len(named) == 1:
		c.checkPage(entry, named[0])
	case len(named) > 1:
		return false
	case len(candidates) == 1 && !c.isOfAnotherList(entry, candidates[0]):
		s := candidates[0]
		f := c.Finding(entry.At, "The contents call %s %q, but its heading is %q",
			titled("section", s.Number), entry.Title, s.Title)
		c.faults = append(c.faults, f.WithFix("Use one title in both places.").SeeAlso(c.Place(s.At), "the heading"))
	case len(candidates) == 0 && !c.mayBeUnread(entry):
		f := c.Finding(entry.At, "The contents list section %s, which the tariff lacks", entry.Section)
		c.faults = append(c.faults, f.WithFix("Remove the entry, or add the section."))
	default:
		return false
	}
	return true
}

// isOfAnotherList reports whether an entry may share its number with a section by chance, as A. and Rider A do.
func (c *contentsCheck) isOfAnotherList(entry model.ContentsEntry, s *model.Section) bool {
	if s.Doubtful || s.Named || s.Title == "" {
		return true
	}
	sheet := c.Doc.SheetAt(s.At)
	onItsPage := sheet != nil && isPageOf(entry.Page, sheet)
	isDecimal := c.Doc.Numbered && strings.ContainsAny(entry.Section, "0123456789")
	return !isDecimal && !onItsPage
}

// mayBeUnread reports whether a section that was not found may be there all the same.
func (c *contentsCheck) mayBeUnread(entry model.ContentsEntry) bool {
	if c.Doc.Partial || c.Filing.Incomplete() || !c.hasNeighbour(entry.Section) {
		return true
	}
	implied := slices.ContainsFunc(c.Doc.Sections, func(s model.Section) bool {
		return strings.HasPrefix(s.Number, entry.Section+".")
	})
	inLabels := slices.ContainsFunc(c.Doc.Sheets, func(s model.Sheet) bool { return s.Section == entry.Section })
	title := singulars(entry.Title)
	isReserved := strings.HasPrefix(title, "reserved")
	if c.Doc.Numbered {
		title = singulars(entry.Section) + " " + title
	}
	return implied || inLabels || isReserved || strings.Contains(c.printed(), title)
}

// hasNeighbour reports whether the body has a section that a number could follow or come before.
func (c *contentsCheck) hasNeighbour(number string) bool {
	for other, sections := range c.sections {
		s := sections[0]
		if len(sections) > 1 || s.Named || s.Ordinal == 0 {
			continue
		}
		bare := &model.Section{Number: other, Ordinal: s.Ordinal}
		if renumbered(bare, s.Ordinal+1) == number || s.Ordinal > 1 && renumbered(bare, s.Ordinal-1) == number {
			return true
		}
	}
	return false
}

func (c *contentsCheck) checkPage(entry model.ContentsEntry, s *model.Section) {
	sheet := c.Doc.SheetAt(s.At)
	isKnown := sheet != nil && sheet.Number != "" && entry.Page != ""
	if !isKnown || c.Doc.Partial || s.Doubtful || isPageOf(entry.Page, sheet) {
		return
	}
	f := c.Finding(entry.At, "The contents put %s on page %s, but it starts on %s",
		titled("section", s.Number), entry.Page, sheet.Name())
	c.faults = append(c.faults, f.WithFix("List page %s.", sheet.Number).SeeAlso(c.Place(s.At), "the heading"))
}

// isPageOf reports whether a listed page is a sheet. Where each section counts its own pages, it may be 4, 1 or 4-1.
func isPageOf(page model.SheetNumber, sheet *model.Sheet) bool {
	listed, own := model.Label{Number: page}.Key().Number, sheet.Label.Key()
	if listed == "" {
		return false
	}
	bySection := listed == own.Section || listed == own.Section+"."+own.Number
	first, last, _ := strings.Cut(string(page), "-")
	startsRange := first == own.Number && model.SheetNumber(first).Compare(model.SheetNumber(last)) < 0
	return listed == own.Number || bySection || startsRange || strings.HasPrefix(own.Number, listed+".")
}

func (c *contentsCheck) report() {
	// Outside one decimal outline, this many faults more likely mean that entries were paired with the wrong sections.
	const alwaysFew, oneIn = 2, 4
	if !c.Doc.Numbered && len(c.faults) > max(alwaysFew, c.compared/oneIn) {
		for _, f := range c.faults {
			c.unmatched = append(c.unmatched, f.At)
		}
		slices.SortFunc(c.unmatched, model.Position.Compare)
		c.compared, c.faults = c.compared-len(c.faults), nil
	}
	unread := c.Doc.List(model.RoleContents).Unread
	c.Examined("compared", c.compared, len(c.Doc.Contents)+len(unread), "contents row")
	c.skipPlaces(unread, "could not read the row of the contents")
	c.skipPlaces(c.unmatched, "could not find the section that the contents list")
	found := slices.Concat(c.revisions, c.faults)
	slices.SortStableFunc(found, func(a, b engine.Finding) int { return a.At.Compare(b.At) })
	c.ReportEach(found, len(c.Doc.Contents), "contents entries disagree with the body")
}

func singulars(title string) string {
	list := titleWords(title)
	for i, word := range list {
		list[i] = words.Singular(word)
	}
	return strings.Join(list, " ")
}
