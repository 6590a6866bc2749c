package docx

import (
	"maps"
	"path"
	"slices"
)

// Role is a place for a header or footer in a section.
type Role struct {
	// Kind is "header" or "footer", and Pages is "default", "first" or "even".
	Kind, Pages string
}

// FirstHeader is the header of a section's first page.
var FirstHeader = Role{"header", "first"}

// Roles lists them all.
var Roles = []Role{
	{"header", "default"}, FirstHeader, {"header", "even"},
	{"footer", "default"}, {"footer", "first"}, {"footer", "even"},
}

// Section is a run of blocks that share their page setup.
type Section struct {
	Properties *Element
	Blocks     []*Element
	// Parts holds the headers and footers, those that the section inherits too.
	Parts map[Role]*Part
	// hasEven is set in a book whose even pages have headers of their own.
	hasEven bool
}

// BreakIn returns the properties of the section that a block ends, or nil.
func BreakIn(block *Element) *Element { return Child(block, "pPr", "sectPr") }

// Sections returns the book's sections as they now stand.
func (b *Book) Sections() (sections []*Section) {
	targets := map[string]*Part{}
	for _, link := range b.Main.links() {
		targets[Attr(link, "Id")] = b.Main.target(link)
	}
	settings := b.Main.Related("settings")
	hasEven := settings != nil && IsOn(Child(settings.Root(), "evenAndOddHeaders"))
	parts := map[Role]*Part{}
	end := func(properties *Element, blocks []*Element) {
		parts = maps.Clone(parts)
		for _, role := range Roles {
			if reference := referenceIn(properties, role); reference != nil {
				parts[role] = targets[Attr(reference, "id")]
			}
		}
		sections = append(sections, &Section{Properties: properties, Blocks: blocks, Parts: parts, hasEven: hasEven})
	}
	blocks, start := Blocks(b.Body), 0
	for i, block := range blocks {
		if properties := BreakIn(block); properties != nil {
			end(properties, blocks[start:i+1])
			start = i + 1
		}
	}
	end(Child(b.Body, "sectPr"), blocks[start:])
	return sections
}

func referenceIn(properties *Element, role Role) *Element {
	for e := range properties.ChildElementsSeq() {
		pages := Attr(e, "type")
		isForRole := pages == role.Pages || pages == "" && role.Pages == "default"
		if Is(e, role.Kind+"Reference") && isForRole {
			return e
		}
	}
	return nil
}

// Uses reports whether the section has pages of a role's kind that differ from the rest.
func (s *Section) Uses(role Role) bool {
	switch role.Pages {
	case "first":
		return IsOn(Child(s.Properties, "titlePg"))
	case "even":
		return s.hasEven
	}
	return true
}

// Shown returns the part that prints on a role's pages, or nil.
func (s *Section) Shown(role Role) *Part {
	if !s.Uses(role) {
		role.Pages = "default"
	}
	return s.Parts[role]
}

// sharesPage reports whether a section begins on the page where the one before it ends.
func sharesPage(properties *Element) bool {
	return slices.Contains([]string{"continuous", "nextColumn"}, Attr(Child(properties, "type"), "val"))
}

// Linking says whether a section may leave a header unnamed, as "same as previous".
type Linking bool

// A book whose sections may come or go is Unlinked.
const (
	Linked   Linking = true
	Unlinked Linking = false
)

// SetParts writes the Parts of all the book's sections into it, and drops the parts that none of them uses.
func (b *Book) SetParts(sections []*Section, linking Linking) {
	ids := map[*Part]string{}
	for _, link := range b.Main.links() {
		ids[b.Main.target(link)] = Attr(link, "Id")
	}
	inherited := map[Role]*Part{}
	used := map[*Part]bool{}
	for _, s := range sections {
		for _, role := range Roles {
			part, reference := s.Parts[role], referenceIn(s.Properties, role)
			if part == nil && inherited[role] != nil && s.Uses(role) {
				part = b.NewFurniture(role.Kind) // only an empty part stops the inheritance
			}
			isImplied := linking == Linked && reference == nil && part == inherited[role]
			if part == nil {
				Remove(reference)
			}
			if part == nil || isImplied {
				continue
			}
			if ids[part] == "" {
				ids[part] = b.Main.linkTo(part, relationSpace+"/"+role.Kind)
			}
			b.refer(s.Properties, role, ids[part])
			inherited[role], used[part] = part, true
		}
	}
	b.dropRelated(func(kind string, part *Part) bool { return furnitureRoots[kind] != "" && !used[part] })
}

func (b *Book) refer(properties *Element, role Role, id string) {
	reference := referenceIn(properties, role)
	if Attr(reference, "id") == id {
		return
	}
	Remove(reference)
	reference = Add(properties, New(role.Kind+"Reference"))
	Set(reference, "type", role.Pages)
	reference.CreateAttr("r:id", id)
	if root := b.Main.Root(); root.SelectAttr("xmlns:r") == nil {
		root.CreateAttr("xmlns:r", relationSpace)
	}
}

// dropRelated removes the parts that the main one refers to and that a test picks.
func (b *Book) dropRelated(picks func(kind string, part *Part) bool) {
	for _, link := range b.Main.links() {
		part := b.Main.target(link)
		if !picks(kindOf(link), part) {
			continue
		}
		Remove(link)
		if part != nil {
			part.drop()
		}
	}
}

var furnitureRoots = map[string]string{"header": "hdr", "footer": "ftr"}

// NewFurniture adds a header or footer that holds one empty paragraph. SetParts puts it to use.
func (b *Book) NewFurniture(kind string) *Part {
	root := New(furnitureRoots[kind])
	root.AddChild(New("p"))
	part := b.newPart(b.freeName(path.Join(path.Dir(b.Main.Name), kind+".xml")), root)
	part.setContentType(wordTypes + kind + "+xml")
	part.declareAll(b.Main)
	return part
}

// CopyFurniture adds a copy of one of the book's headers or footers. SetParts puts it to use.
func (b *Book) CopyFurniture(original *Part) *Part {
	part := b.newPart(b.freeName(original.Name), original.Root().Copy())
	part.setContentType(original.contentType())
	if links := b.Part(original.linksName()); links != nil {
		b.newPart(part.linksName(), links.Root().Copy())
	}
	b.disown(part.Root())
	return part
}
