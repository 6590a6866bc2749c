package pdf

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// painter runs a page's content and records what prints, and where.
type painter struct {
	doc  *document
	page glyphs.Page
	// imageArea is the share of the page that images cover.
	imageArea float64
	// marked is set when the page shows marks that could be writing: images, or letters drawn as outlines.
	marked bool
	// upright is the last image that was drawn neither turned nor mirrored.
	upright *placedImage

	state
	saved          []state
	text, lineHead matrix
	path           path
	canvas         canvas
	sequences      sequences
	catalog        *catalog
	// unknown counts the glyphs for which their font gave no character.
	unknown int
	// amended is set when the text differs from what the page's own content spells out.
	amended bool

	// budget is the content left before the page counts as a bomb of nested forms.
	budget   int64
	depth    int
	operands []token
	buffer   []byte
}

// doubt is panicked when the page cannot be read with certainty.
type doubt string

const (
	mostOperands = 1 << 16
	// objectCost is charged to the budget for each form or annotation, however small.
	objectCost = 1024
)

func (p *painter) spend(size int) {
	p.doc.spend(objectCost) // the content itself was counted as it was unpacked
	p.budget -= int64(size) + objectCost
	if p.budget < 0 {
		panic(p.doc.limits.TooMuchUnpacked())
	}
}

// run interprets a content stream.
func (p *painter) run(data []byte, res *resources) {
	p.spend(len(data))
	l := lexer{data: data}
	p.operands = p.operands[:0]
	for {
		// Each token is read straight into its place among the operands. Copying it there costs as much as reading it.
		n := min(len(p.operands), mostOperands)
		if n == cap(p.operands) {
			p.operands = slices.Grow(p.operands, 1)
		}
		p.operands = p.operands[:n+1]
		t := &p.operands[n]
		t.kind, t.number, t.text = l.scan()
		if t.kind == tokenEnd {
			return
		}
		if t.kind == tokenOperator && !t.isConstant() {
			p.operands = p.operands[:n]
			p.operate(t.text, &l, res)
			p.operands = p.operands[:0]
		}
	}
}

func (p *painter) operate(op []byte, l *lexer, res *resources) {
	if op[0] == 'T' {
		p.textOperator(op, res)
		return
	}
	switch string(op) {
	case "BT", "'", `"`:
		p.textOperator(op, res)
	case "m", "l", "c", "v", "y", "h", "re", "W", "W*":
		p.buildPath(op)
	case "n", "f", "F", "f*", "S", "s", "B", "B*", "b", "b*":
		p.paintPath(op[0])
	case "g", "rg", "k", "cs", "sc", "scn":
		p.fill.set(op, p.operands, res)
	case "G", "RG", "K", "CS", "SC", "SCN":
		p.stroke.set(op, p.operands, res)
	case "sh":
		p.addPatch(patch{area: p.clip}, ink{alpha: p.fill.alpha})
	case "BMC", "BDC":
		p.beginSequence(res)
	case "EMC":
		p.endSequence()
	case "Do":
		p.drawObject(res.object(p, p.name(0)), res)
	case "ID":
		p.drawInlineImage(l)
	default:
		p.stateOperator(op, res)
	}
}

func (p *painter) number(i int) float64 {
	if i >= len(p.operands) {
		return 0
	}
	return p.operands[i].number
}

func (p *painter) name(i int) []byte {
	if i >= len(p.operands) {
		return nil
	}
	return p.operands[i].text
}

func (p *painter) matrix() matrix {
	return matrix{p.number(0), p.number(1), p.number(2), p.number(3), p.number(4), p.number(5)}
}

// entry returns the tokens from a key's value onward, in a dictionary that is written among the operands.
func (p *painter) entry(keys ...string) []token {
	for i := 0; i+1 < len(p.operands); i++ {
		for _, key := range keys {
			if p.operands[i].kind == tokenName && string(p.operands[i].text) == key {
				return p.operands[i+1:]
			}
		}
	}
	return absent
}

// absent is the entry of a key that is not there.
var absent = []token{{}}
