package pdf

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/typeface"
)

// renderMode says how letters are painted. Adding clipMode to a mode makes them clip as well.
type renderMode uint8

const (
	fillMode renderMode = iota
	strokeMode
	fillAndStrokeMode
	invisibleMode
	clipMode
)

const (
	mostGlyphs = 200_000
	// Text outside these sizes, in points, cannot be read.
	smallestText, largestText = 0.5, 2000
)

func (p *painter) textOperator(op []byte, res *resources) {
	switch string(op) {
	case "BT":
		p.text, p.lineHead = identity, identity
	case "Tf":
		if len(p.operands) > 1 {
			p.font, p.size = res.font(p.doc, p.name(0)), p.number(1)
		}
	case "Tm":
		p.lineHead = p.matrix()
		p.text = p.lineHead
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
		p.mode = renderMode(int(p.number(0)) & 7)
	case `"`:
		p.wordSpace, p.charSpace = p.number(0), p.number(1)
		p.newLine(0, -p.leading)
		p.show(p.operands[min(2, len(p.operands)):])
	case "'":
		p.newLine(0, -p.leading)
		p.show(p.operands)
	case "Tj", "TJ":
		p.show(p.operands)
	}
}

func (p *painter) newLine(dx, dy float64) {
	p.lineHead[4], p.lineHead[5] = p.lineHead.apply(dx, dy)
	p.text = p.lineHead
}

// baseline is the line along which one operator sets its glyphs.
type baseline struct {
	toPage matrix
	// unit is the length on the page of one unit along the line.
	unit float64
	// along is the direction of writing, of length 1.
	along point
	// model holds what the glyphs have in common.
	model glyphs.Glyph
}

// setBaseline fills in a baseline from the text state. Returning one would copy it for every string.
func (p *painter) setBaseline(line *baseline) {
	m := &line.toPage
	*m = p.text.times(&p.ctm)
	m[4], m[5] = m.apply(0, p.rise)
	line.unit = math.Sqrt(m[0]*m[0] + m[1]*m[1])
	direction := math.Copysign(1/line.unit, p.size*p.stretch)
	dx, dy := m[0]*direction, m[1]*direction
	line.along = point{float32(dx), float32(dy)}
	line.model.Size = float32(math.Abs(p.size*direction) * m.scale())
	line.model.Turn = glyphs.TurnOf(dx, dy)
	line.model.Bold = p.font.bold || p.mode%clipMode == fillAndStrokeMode
}

// show draws the strings among the operands, and moves by the numbers between them.
func (p *painter) show(operands []token) {
	f := p.font
	if f == nil {
		panic(doubt("text is drawn with no font"))
	}
	var line baseline
	p.setBaseline(&line)
	first := len(p.page.Glyphs)
	legible := line.model.Size > smallestText && line.model.Size < largestText
	wanted := legible && !p.sequences.hidden()
	step := 1
	if f.twoByte {
		step = 2
	}
	x, em := 0.0, p.size*p.stretch
	for i := range operands {
		x -= operands[i].number / 1000 * em
		for s := operands[i].text; len(s) >= step; s = s[step:] {
			code := codeOf(s[:step])
			c := f.character(code)
			width := float64(c.width) * em
			switch {
			case !wanted:
			case f.doubt == "" && isPlain(c.text):
				p.addGlyph(&line, rune(c.text[0]), x, width)
			default:
				p.place(&line, c.text, x, width)
			}
			x += width + p.charSpace*p.stretch
			if code == ' ' && step == 1 {
				x += p.wordSpace * p.stretch
			}
		}
	}
	p.text[4], p.text[5] = p.text.apply(x, 0)
	p.addPhrase(first, line.along)
}

// isPlain reports whether text is one printable ASCII character, as nearly all is.
func isPlain(text string) bool { return len(text) == 1 && text[0] >= ' ' && text[0] <= '~' }

// place records one code's text, which a ligature spreads over several glyphs.
func (p *painter) place(line *baseline, text string, x, width float64) {
	switch f := p.font; {
	case f.doubt != "" && text != " " && !f.ornament:
		panic(doubt(f.doubt))
	case text != "":
	case f.ornament:
		text = "•"
	case width == 0:
		return
	default:
		text = undecoded
		p.unknown++
	}
	p.spread(line, text, x, width)
}

// spread sets text over a stretch of a baseline, with an equal share for each character.
func (p *painter) spread(line *baseline, text string, x, width float64) {
	width /= float64(utf8.RuneCountInString(text))
	for _, r := range text {
		p.addGlyph(line, printable(r), x, width)
		x += width
	}
}

func (p *painter) addGlyph(line *baseline, r rune, x, width float64) {
	n := len(p.page.Glyphs)
	if n == mostGlyphs {
		panic(p.doc.limits.TooMuchUnpacked())
	}
	p.page.Glyphs = append(p.page.Glyphs, line.model)
	g, m := &p.page.Glyphs[n], &line.toPage
	g.Rune, g.X, g.Y = r, float32(m[0]*x+m[4]), float32(m[1]*x+m[5])
	g.Width = float32(math.Abs(width) * line.unit)
}

func printable(r rune) rune {
	if unicode.IsSpace(r) || unicode.IsControl(r) {
		return ' '
	}
	return typeface.Letters.Resolve(r)
}

// addPhrase records how the glyphs from first onward were painted, and drops those outside the clip.
func (p *painter) addPhrase(first int, along point) {
	if first == len(p.page.Glyphs) {
		return
	}
	bounds := reach(p.page.Glyphs[first:], along)
	if bounds.empty() || !p.clip.contains(bounds) {
		kept := slices.DeleteFunc(p.page.Glyphs[first:], func(g glyphs.Glyph) bool {
			return p.clip.empty() || !p.clip.overlaps(core(&g, along))
		})
		p.amended = p.amended || first+len(kept) < len(p.page.Glyphs)
		p.page.Glyphs = p.page.Glyphs[:first+len(kept)]
		if len(kept) == 0 {
			return
		}
		bounds = reach(kept, along)
	}
	tone, shows := p.textColour()
	if p.mode >= clipMode {
		p.ragged, p.stenciled = true, true
		p.canvas.stencils = append(p.canvas.stencils, len(p.canvas.phrases))
	}
	p.canvas.phrases = append(p.canvas.phrases, phrase{
		first: first, bounds: bounds, along: along, order: len(p.canvas.patches), colour: tone, invisible: !shows,
	})
}

// textColour returns the one colour that letters are painted in, if there is one, and whether they are painted at all.
func (s *state) textColour() (tone colour, shows bool) {
	mode := s.mode % clipMode
	filled := (mode == fillMode || mode == fillAndStrokeMode) && s.shows(s.fill)
	stroked := (mode == strokeMode || mode == fillAndStrokeMode) && s.shows(s.stroke)
	twoTone := filled && stroked && s.fill.colour != s.stroke.colour
	switch {
	case !filled && !stroked:
		return colour{}, false
	case twoTone, s.blended:
		return colour{}, true
	case filled:
		return s.fill.colour, true
	}
	return s.stroke.colour, true
}

// core is the middle of a glyph, which must show for it to be read.
func core(g *glyphs.Glyph, along point) area {
	return around(coreStart(g, along), coreEnd(g, along))
}

// The sides of a core are shares of the glyph's width, and its foot and head of the glyph's size.
const coreLeft, coreRight, coreFoot, coreHead = 0.25, 0.75, 0.1, 0.55

func coreStart(g *glyphs.Glyph, along point) point {
	return offsetFrom(g, along, coreLeft*g.Width, coreFoot*g.Size)
}

func coreEnd(g *glyphs.Glyph, along point) point {
	return offsetFrom(g, along, coreRight*g.Width, coreHead*g.Size)
}

func offsetFrom(g *glyphs.Glyph, along point, forward, up float32) point {
	return point{g.X + along.x*forward + along.y*up, g.Y + along.y*forward - along.x*up}
}

// reach bounds the cores of glyphs that stand on one baseline.
func reach(list []glyphs.Glyph, along point) area {
	hindmost, foremost := 0, 0
	least, most := float32(math.MaxFloat32), float32(-math.MaxFloat32)
	for i := range list {
		distance := list[i].X*along.x + list[i].Y*along.y
		if distance < least {
			hindmost, least = i, distance
		}
		if distance > most {
			foremost, most = i, distance
		}
	}
	first, last := &list[hindmost], &list[foremost]
	return around(coreStart(first, along), coreEnd(first, along), coreStart(last, along), coreEnd(last, along))
}
