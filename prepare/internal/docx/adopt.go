package docx

import (
	"slices"
	"strconv"
	"strings"
)

// firstID is above the IDs that Word gives to bookmarks and drawings.
const firstID = 1_000_000

// NextID returns an ID for a tracked change or a drawing.
func (b *Book) NextID() string {
	if b.lastID == 0 {
		b.lastID = b.highestID()
	}
	b.lastID++
	return strconv.Itoa(b.lastID)
}

// highestID looks for IDs that an earlier edit gave. Word's own random ones are far higher, and are left alone.
func (b *Book) highestID() int {
	highest := firstID
	for _, story := range b.Stories() {
		for e := range Descendants(story.Root()) {
			if id, err := strconv.Atoi(Attr(e, "id")); err == nil && id < 2*firstID {
				highest = max(highest, id)
			}
		}
	}
	return highest
}

// anchors tie other things to one place in a file, so a copy must not have them.
var anchors = []string{
	"bookmarkStart", "bookmarkEnd", "commentRangeStart", "commentRangeEnd", "commentReference", "permStart", "permEnd",
	"proofErr", "lastRenderedPageBreak",
}

// disown takes from a copy whatever must be unique in a file.
func (b *Book) disown(copied *Element) {
	for _, e := range slices.Collect(Descendants(copied)) {
		switch {
		case Is(e, anchors...), Is(e, "id") && Is(e.Parent(), "sdtPr"):
			Remove(e)
		case e.Tag == "docPr":
			e.CreateAttr("id", b.NextID())
		case Is(e, "p", "tr"):
			e.RemoveAttr("w14:paraId")
		}
	}
}

// Place is a part of a book.
type Place struct {
	Book *Book
	Part *Part
}

// Adopt copies an element of another book for use here, with the pictures, links and notes that it refers to.
// A section break comes without its headers and footers.
func (to Place) Adopt(e *Element, from Place) *Element {
	copied := e.Copy()
	to.Book.disown(copied)
	to.Part.declareAll(from.Part)
	for _, reference := range Find(copied, "headerReference", "footerReference", "printerSettings") {
		Remove(reference)
	}
	for inner := range Descendants(copied) {
		for i := range inner.Attr {
			if a := &inner.Attr[i]; a.Space == "r" || a.Key == "relid" {
				a.Value = to.Part.adoptLink(from.Part, a.Value)
			}
		}
	}
	for _, reference := range NoteReferences(copied) {
		to.Book.adoptNote(reference, from.Book)
	}
	return copied
}

// declareAll gives a part the namespaces of another.
func (part *Part) declareAll(other *Part) {
	root := part.Root()
	for _, a := range other.Root().Attr {
		switch own := root.SelectAttr(a.FullKey()); {
		case a.Key == "Ignorable":
			ignorable := strings.Fields(Attr(root, "Ignorable"))
			for name := range strings.FieldsSeq(a.Value) {
				if !slices.Contains(ignorable, name) {
					ignorable = append(ignorable, name)
				}
			}
			root.CreateAttr(a.FullKey(), strings.Join(ignorable, " "))
		case a.Space != "xmlns":
		case own == nil:
			root.CreateAttr(a.FullKey(), a.Value)
		case own.Value != a.Value:
			part.owner.Fail("the two files give the XML prefix %q different meanings", a.Key)
		}
	}
}

// adoptLink copies one relationship of a part in another file, and returns its ID here.
func (part *Part) adoptLink(from *Part, id string) string {
	link := from.linkByID(id)
	if link == nil {
		return id
	}
	target := from.target(link)
	if target == nil {
		return part.addLink(link.Copy())
	}
	if len(target.links()) > 0 {
		part.owner.Fail("a %s was removed, which cannot be carried over from the old file", kindOf(link))
	}
	copied := part.owner.add(&Part{Name: part.owner.freeName(target.Name), data: target.Content()})
	copied.setContentType(target.contentType())
	return part.linkTo(copied, Attr(link, "Type"))
}

// adoptNote copies the note that a reference cites in another book, and makes it cite the copy.
func (b *Book) adoptNote(reference *Element, from *Book) {
	note, source := from.Note(reference)
	if note == nil {
		Remove(reference)
		return
	}
	notes := b.Main.Related(note.Tag + "s")
	if notes == nil {
		notes = b.newPart(b.freeName(source.Name), New(note.Tag+"s"))
		notes.setContentType(source.contentType())
		b.Main.linkTo(notes, relationSpace+"/"+note.Tag+"s")
	}
	copied := Place{b, notes}.Adopt(note, Place{from, source})
	id := freeNoteID(notes)
	Set(copied, "id", id)
	Set(reference, "id", id)
	notes.Root().AddChild(copied)
}

// freeNoteID keeps to small numbers, as Word requires of notes. It passes over the two that the separators have.
func freeNoteID(notes *Part) string {
	highest := 1
	for note := range notes.Root().ChildElementsSeq() {
		id, _ := strconv.Atoi(Attr(note, "id"))
		highest = max(highest, id)
	}
	return strconv.Itoa(highest + 1)
}
