package pdf

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/model"
)

// state is the part of the graphics state that places text.
type state struct {
	ctm                  matrix
	font                 *font
	size, leading, rise  float64
	charSpace, wordSpace float64
	stretch              float64
	mode                 int
}

// painter runs a page's content and records where each glyph lands.
type painter struct {
	doc  *document
	page glyphs.Page
	state
	saved          []state
	text, lineHead matrix
	pen            [2]float64
	// imageArea is the share of the page that images cover, and invisible counts the glyphs of an OCR layer.
	imageArea float64
	invisible int
	// marked is set when the page shows marks that could be writing: images, or letters drawn as outlines.
	marked bool
	// budget is the content left before the page counts as a bomb of nested forms.
	budget   int64
	operands []token
	buffer   []byte
}

// doubt is panicked when the page cannot be read with certainty.
type doubt string

func (p *painter) run(data []byte, res *resources, depth int) {
	if p.budget -= int64(len(data)) + 1024; p.budget < 0 {
		panic(p.doc.limits.TooMuchUnpacked())
	}
	l := lexer{data: data}
	p.operands = p.operands[:0]
	for {
		// Each token is read straight into its place among the operands. Copying it there costs as much as reading it.
		n := min(len(p.operands), mostOperands)
		p.operands = slices.Grow(p.operands[:n], 1)[:n+1]
		t := &p.operands[n]
		if t.kind, t.number, t.text = l.scan(); t.kind == tokenEnd {
			return
		} else if t.kind != tokenOperator {
			continue
		}
		p.operands = p.operands[:n]
		switch op := string(t.text); {
		case op == "ID":
			l.skipImage()
			p.addImage()
		case op == "Do" && len(p.operands) > 0:
			p.drawObject(res, string(p.operands[0].text), depth)
		case op == "Tf" && len(p.operands) > 1:
			p.font, p.size = res.font(p.doc, p.operands[0].text), p.number(1)
		case op[0] == 'T' || op == "BT" || op == "'" || op == `"`:
			p.textOperator(op)
		default:
			p.graphicsOperator(op)
		}
		p.operands = p.operands[:0]
	}
}

func (p *painter) number(i int) float64 {
	if i >= len(p.operands) {
		return 0
	}
	return p.operands[i].number
}

func (p *painter) matrix() matrix {
	return matrix{p.number(0), p.number(1), p.number(2), p.number(3), p.number(4), p.number(5)}
}

func (p *painter) graphicsOperator(op string) {
	switch op {
	case "q":
		if len(p.saved) < 1<<12 {
			p.saved = append(p.saved, p.state)
		}
	case "Q":
		if n := len(p.saved); n > 0 {
			p.state, p.saved = p.saved[n-1], p.saved[:n-1]
		}
	case "cm":
		p.ctm = p.matrix().times(p.ctm)
	case "m":
		p.pen = [2]float64{p.number(0), p.number(1)}
	case "l":
		p.addBar(p.pen[0], p.pen[1], p.number(0), p.number(1))
		p.pen = [2]float64{p.number(0), p.number(1)}
	case "re":
		p.addBar(p.number(0), p.number(1), p.number(0)+p.number(2), p.number(1)+p.number(3))
	}
}

func (p *painter) textOperator(op string) {
	switch op {
	case "BT":
		p.text, p.lineHead = identity, identity
	case "Tm":
		p.text, p.lineHead = p.matrix(), p.matrix()
	case "TD":
		p.leading = -p.number(1)
		p.newLine(p.number(0), p.number(1))
	case "Td":
		p.newLine(p.number(0), p.number(1))
	case "T*":
		p.newLine(0, -p.leading)
	case "Tc":
		p.charSpace = p.number(0)
	case "Tw":
		p.wordSpace = p.number(0)
	case "Tz":
		p.stretch = p.number(0) / 100
	case "TL":
		p.leading = p.number(0)
	case "Ts":
		p.rise = p.number(0)
	case "Tr":
		p.mode = int(p.number(0))
	case `"`:
		p.wordSpace, p.charSpace = p.number(0), p.number(1)
		p.operands = p.operands[min(2, len(p.operands)):]
		fallthrough
	case "'":
		p.newLine(0, -p.leading)
		fallthrough
	case "Tj", "TJ":
		p.show()
	}
}

func (p *painter) newLine(dx, dy float64) {
	p.lineHead[4], p.lineHead[5] = p.lineHead.apply(dx, dy)
	p.text = p.lineHead
}

const (
	strokedMode   = 2
	invisibleMode = 3
	mostOperands  = 1 << 16
	mostGlyphs    = 200_000
)

// show draws the strings among the operands, and moves by the numbers between them.
func (p *painter) show() {
	f := p.font
	if f == nil {
		panic(doubt("text is drawn with no font"))
	}
	m := p.text.times(p.ctm)
	unit := math.Sqrt(m[0]*m[0] + m[1]*m[1])
	direction := math.Copysign(1, p.size*p.stretch)
	g := glyphs.Glyph{
		Size: float32(math.Abs(p.size * (m[0]*m[3] - m[1]*m[2]) / unit)),
		Turn: glyphs.TurnOf(m[0]*direction, m[1]*direction), Bold: f.bold || p.mode == strokedMode,
	}
	step := 1
	if f.twoByte {
		step = 2
	}
	x := 0.0
	for i := range p.operands {
		operand := &p.operands[i]
		x -= operand.number / 1000 * p.size * p.stretch
		for s := operand.text; len(s) >= step; s = s[step:] {
			code := codeOf(s[:step])
			c := f.character(code)
			width := float64(c.width) * p.size * p.stretch
			p.place(g, c, m, x, width, unit)
			x += width + p.charSpace*p.stretch
			if code == ' ' && step == 1 {
				x += p.wordSpace * p.stretch
			}
		}
	}
	p.text[4], p.text[5] = p.text.apply(x, 0)
}

// place records one code's text, which a ligature spreads over several glyphs.
func (p *painter) place(g glyphs.Glyph, c character, m matrix, x, width, unit float64) {
	switch {
	case p.font.doubt != "" && c.text != " " && !p.font.ornament:
		panic(doubt(p.font.doubt))
	case c.text == "" && p.font.ornament:
		c.text = "•"
	case c.text == "" && c.width == 0:
		return
	case c.text == "":
		panic(doubt("a glyph has no known character"))
	case len(p.page.Glyphs) > mostGlyphs:
		panic(p.doc.limits.TooMuchUnpacked())
	}
	if len(c.text) > 1 {
		width /= float64(utf8.RuneCountInString(c.text))
	}
	for _, r := range c.text {
		if r > '~' || r < ' ' {
			r = printable(r)
		}
		pageX, pageY := m.apply(x, p.rise)
		g.Rune, g.X, g.Y, g.Width = r, float32(pageX), float32(pageY), float32(math.Abs(width)*unit)
		// Text off the page or of no size is never seen. The comparisons also reject NaN.
		if g.Size > 0.5 && g.Size < 2000 && g.Width < 2000 && g.X > -20 && g.X < p.page.Width && g.Y > 0 && g.Y < p.page.Height+g.Size {
			p.page.Glyphs = append(p.page.Glyphs, g)
			if p.mode == invisibleMode {
				p.invisible++
			}
		}
		x += width
	}
}

func printable(r rune) rune {
	switch {
	case unicode.IsSpace(r), unicode.IsControl(r), r == 0xf020:
		return ' '
	case unicode.Is(unicode.Co, r):
		return '•' // symbol fonts map into the private use area
	}
	return r
}

func (p *painter) addBar(x0, y0, x1, y1 float64) {
	x0, y0 = p.ctm.apply(x0, y0)
	x1, y1 = p.ctm.apply(x1, y1)
	if math.Abs(x1-x0) < 3 && math.Abs(y1-y0) > 6 && x0 > 0.8*float64(p.page.Width) && len(p.page.Bars) < 400 {
		p.page.Bars = append(p.page.Bars, model.Box{Left: float32(min(x0, x1)), Top: float32(min(y0, y1)), Right: float32(max(x0, x1)), Bottom: float32(max(y0, y1))})
	}
}

func (p *painter) addImage() {
	p.marked = true
	p.imageArea += math.Abs(p.ctm[0]*p.ctm[3]-p.ctm[1]*p.ctm[2]) / float64(p.page.Width*p.page.Height)
}

// drawObject draws an image or a form.
func (p *painter) drawObject(res *resources, name string, depth int) {
	object := res.value.Key("XObject").Key(name)
	if object.Key("Subtype").Name() != "Form" {
		p.addImage()
		return
	}
	if depth >= p.doc.limits.Depth {
		panic(p.doc.limits.TooDeep())
	}
	outer, stack := p.state, len(p.saved)
	if m := object.Key("Matrix"); m.Len() == len(identity) {
		p.ctm = matrixOf(m).times(p.ctm)
	}
	if own := object.Key("Resources"); own.Kind() == lib.Dict {
		res = &resources{value: own}
	}
	p.run(p.doc.content(nil, object), res, depth+1)
	p.state, p.saved = outer, p.saved[:min(stack, len(p.saved))]
}
