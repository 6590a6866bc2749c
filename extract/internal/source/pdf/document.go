package pdf

import (
	"errors"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// pageNode is a page with the attributes that it may inherit.
type pageNode struct{ page, resources, mediaBox, cropBox, rotate lib.Value }

func (d *document) collect(node lib.Value, inherited pageNode, depth int, visits *int) {
	*visits++
	if depth > d.limits.Depth || *visits > 4*d.limits.Pages {
		panic(doubt("the page tree is damaged"))
	}
	inherit := func(field *lib.Value, key string) {
		if v := node.Key(key); !v.IsNull() {
			*field = v
		}
	}
	inherit(&inherited.mediaBox, "MediaBox")
	inherit(&inherited.cropBox, "CropBox")
	inherit(&inherited.rotate, "Rotate")
	kids := node.Key("Kids")
	if kids.Kind() != lib.Array {
		inherited.page = node
		if len(d.pages) == d.limits.Pages {
			panic(d.limits.TooManyPages())
		}
		d.pages = append(d.pages, inherited)
		return
	}
	inherit(&inherited.resources, "Resources")
	for i := range kids.Len() {
		d.collect(kids.Index(i), inherited, depth+1, visits)
	}
}

// sheet returns the part of the page that prints: its crop box, as far as that lies on the paper.
func (n *pageNode) sheet() rectangle {
	media, crop := rectangleOf(n.mediaBox), rectangleOf(n.cropBox)
	both := rectangle{max(media[0], crop[0]), max(media[1], crop[1]), min(media[2], crop[2]), min(media[3], crop[3])}
	switch {
	case media.empty():
		return crop
	case both.empty():
		return media
	}
	return both
}

// paint runs page i, leaving what prints in the painter.
func (p *painter) paint(i int) (err error) {
	defer recovered(&err)
	node := &p.doc.pages[i]
	if node.page.Kind() != lib.Dict {
		return errors.New("the page is missing")
	}
	box := node.sheet()
	ctm, width, height := glyphs.Display(box[0], box[1], box[2], box[3], int(node.rotate.Int64()/90))
	if !(width > 1 && height > 1) {
		return errors.New("the page has no size")
	}
	start := newState(ctm, area{Right: width, Bottom: height})
	p.begin(glyphs.Page{Number: i + 1, Width: width, Height: height}, start)
	res := &resources{value: node.page.Key("Resources")}
	if res.value.IsNull() {
		res.value = node.resources
	}
	p.run(p.contents(node.page.Key("Contents")), res)
	p.endSequences()
	p.drawAnnotations(node.page.Key("Annots"), start, res)
	p.keepWhatPrints()
	if p.betterHandedOver() {
		return errors.New("a glyph has no known character")
	}
	return nil
}

// begin clears the painter for a page, and keeps its memory.
func (p *painter) begin(page glyphs.Page, start state) {
	page.Glyphs = p.page.Glyphs[:0]
	p.page, p.imageArea, p.marked, p.upright = page, 0, false, nil
	p.state, p.saved = start, p.saved[:0]
	p.text, p.lineHead = identity, identity
	p.path.reset()
	p.canvas.reset(page.Height)
	p.sequences = sequences{open: p.sequences.open[:0]}
	p.unknown, p.amended = 0, false
	p.budget, p.depth = p.doc.limits.Unpacked, 0
}

// contents joins a page's content streams.
func (p *painter) contents(streams lib.Value) []byte {
	p.buffer = p.buffer[:0]
	if streams.Kind() == lib.Stream {
		p.buffer = p.doc.content(p.buffer, streams)
	}
	for i := range streams.Len() {
		p.buffer = p.doc.content(p.buffer, streams.Index(i))
	}
	return p.buffer
}
