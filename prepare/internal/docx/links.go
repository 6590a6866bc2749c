package docx

import (
	"fmt"
	"path"
	"strings"

	"github.com/beevik/etree"
)

const (
	typesPart     = "[Content_Types].xml"
	linksSpace    = "http://schemas.openxmlformats.org/package/2006/relationships"
	relationSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	wordTypes     = "application/vnd.openxmlformats-officedocument.wordprocessingml."
)

func (part *Part) linksName() string {
	folder, base := path.Split(part.Name)
	return folder + "_rels/" + base + ".rels"
}

// links returns the part's relationships.
func (part *Part) links() []*Element {
	if list := part.owner.Part(part.linksName()); list != nil {
		return list.Root().ChildElements()
	}
	return nil
}

func (part *Part) linkByID(id string) *Element {
	for _, link := range part.links() {
		if Attr(link, "Id") == id {
			return link
		}
	}
	return nil
}

// target returns the part that a link leads to. It is nil for a link to the outside.
func (part *Part) target(link *Element) *Part {
	if link == nil || Attr(link, "TargetMode") == "External" {
		return nil
	}
	name := Attr(link, "Target")
	if !strings.HasPrefix(name, "/") {
		name = path.Join(path.Dir(part.Name), name)
	}
	return part.owner.Part(name)
}

func kindOf(link *Element) string { return path.Base(Attr(link, "Type")) }

// Related returns the part of a kind, such as "styles", that this one refers to, or nil.
func (part *Part) Related(kind string) *Part {
	for _, link := range part.links() {
		if kindOf(link) == kind {
			return part.target(link)
		}
	}
	return nil
}

// addLink adds a relationship under an ID that is free, and returns the ID.
func (part *Part) addLink(link *Element) string {
	list := part.owner.Part(part.linksName())
	if list == nil {
		root := etree.NewElement("Relationships")
		root.CreateAttr("xmlns", linksSpace)
		list = part.owner.newPart(part.linksName(), root)
	}
	for n := len(list.Root().Child) + 1; ; n++ {
		if id := fmt.Sprint("rId", n); part.linkByID(id) == nil {
			link.CreateAttr("Id", id)
			list.Root().AddChild(link)
			return id
		}
	}
}

// linkTo adds a relationship to another part, and returns its ID.
func (part *Part) linkTo(other *Part, relation string) string {
	target, beside := strings.CutPrefix(other.Name, path.Dir(part.Name)+"/")
	if !beside {
		target = "/" + other.Name
	}
	link := etree.NewElement("Relationship")
	link.CreateAttr("Type", relation)
	link.CreateAttr("Target", target)
	return part.addLink(link)
}

func (p *Package) types() *Element {
	if part := p.Part(typesPart); part != nil {
		return part.Root()
	}
	p.Fail("it has no list of content types")
	return etree.NewElement("Types")
}

// override returns the entry that gives a part its own content type, or nil.
func (part *Part) override() *Element {
	for entry := range part.owner.types().ChildElementsSeq() {
		if name := Attr(entry, "PartName"); name != "" && part.owner.Part(name) == part {
			return entry
		}
	}
	return nil
}

func (part *Part) contentType() string {
	if entry := part.override(); entry != nil {
		return Attr(entry, "ContentType")
	}
	for entry := range part.owner.types().ChildElementsSeq() {
		if strings.EqualFold("."+Attr(entry, "Extension"), path.Ext(part.Name)) {
			return Attr(entry, "ContentType")
		}
	}
	return "application/octet-stream"
}

func (part *Part) setContentType(contentType string) {
	entry := part.owner.types().CreateElement("Override")
	entry.CreateAttr("PartName", "/"+part.Name)
	entry.CreateAttr("ContentType", contentType)
}

// drop takes a part out of the file, with its own relationships and its content type.
func (part *Part) drop() {
	if entry := part.override(); entry != nil {
		Remove(entry)
	}
	if list := part.owner.Part(part.linksName()); list != nil {
		part.owner.remove(list)
	}
	part.owner.remove(part)
}

// Embedded returns the content of the file that a w:altChunk of this part stands for.
func (part *Part) Embedded(chunk *Element) []byte {
	if target := part.target(part.linkByID(Attr(chunk, "id"))); target != nil {
		return target.Content()
	}
	return nil
}
