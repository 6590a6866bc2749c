package pdf

import (
	"fmt"
	"strings"
	"sync"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// pageNode is a page with the attributes that it may inherit.
type pageNode struct{ page, resources, mediaBox, cropBox, rotate lib.Value }

func (d *document) collect(node lib.Value, inherited pageNode, depth int, visits *int) {
	if *visits++; depth > d.limits.Depth || *visits > 4*d.limits.Pages {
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
		if inherited.page = node; len(d.pages) == d.limits.Pages {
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

// paint runs page i, leaving its glyphs in the painter, whose buffers it reuses.
func (p *painter) paint(i int) (err error) {
	defer recovered(&err)
	node := p.doc.pages[i]
	if node.page.Kind() != lib.Dict {
		return fmt.Errorf("the page is missing")
	}
	box := matrixOf(node.cropBox)
	if node.cropBox.Len() != 4 {
		box = matrixOf(node.mediaBox)
	}
	ctm, width, height := glyphs.Display(box[0], box[1], box[2], box[3], int(node.rotate.Int64()/90))
	if !(width > 1 && height > 1) {
		return fmt.Errorf("the page has no size")
	}
	*p = painter{
		doc: p.doc, operands: p.operands, buffer: p.buffer[:0], budget: p.doc.limits.Unpacked,
		page:  glyphs.Page{Number: i + 1, Width: width, Height: height, Glyphs: p.page.Glyphs[:0]},
		state: state{ctm: ctm, stretch: 1}, text: identity, lineHead: identity,
	}
	contents := node.page.Key("Contents")
	if contents.Kind() == lib.Stream {
		p.buffer = p.doc.content(p.buffer, contents)
	}
	for j := range contents.Len() {
		p.buffer = p.doc.content(p.buffer, contents.Index(j))
	}
	res := &resources{value: node.page.Key("Resources")}
	if res.value.IsNull() {
		res.value = node.resources
	}
	p.run(p.buffer, res, 0)
	p.page.OCR = p.invisible*2 > len(p.page.Glyphs)
	return nil
}

// resources finds the fonts that a content stream names.
type resources struct {
	value, fontList lib.Value
	// listing is the font dictionary as text, which shows the object behind each name.
	listing string
	byName  map[string]*font
}

func (r *resources) font(d *document, name []byte) *font {
	if f := r.byName[string(name)]; f != nil {
		return f
	}
	if r.byName == nil {
		r.byName, r.fontList = map[string]*font{}, r.value.Key("Font")
		r.listing = r.fontList.String()
	}
	key := string(name)
	decode := sync.OnceValue(func() *font { return d.decodeFont(r.fontList.Key(key)) })
	if _, rest, found := strings.Cut(r.listing, "/"+key+" "); found && strings.Count(r.listing, "<<") == 1 {
		object, _, _ := strings.Cut(rest, " R")
		shared, _ := d.fonts.LoadOrStore(object, decode)
		decode, _ = shared.(func() *font)
	}
	r.byName[key] = decode()
	return r.byName[key]
}
