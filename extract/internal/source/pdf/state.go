package pdf

import lib "github.com/ledongthuc/pdf"

// state is the part of the graphics state that decides where marks fall and whether they show.
type state struct {
	ctm                  matrix
	font                 *font
	size, leading, rise  float64
	charSpace, wordSpace float64
	stretch              float64
	mode                 renderMode

	fill, stroke ink
	lineWidth    float64
	dashed       bool

	// clip bounds the clipping path, which is ragged when it does not fill those bounds.
	clip   area
	ragged bool
	// stenciled is set when letters are part of the clipping path.
	stenciled bool

	// Each of these lets what lies beneath show through the paint.
	blended, masked, overprinted bool
	// groupAlpha and groupSheer come from the transparency groups around the content.
	groupAlpha float32
	groupSheer bool
}

func newState(ctm matrix, clip area) state {
	pen := ink{colour: black, alpha: 1}
	return state{ctm: ctm, clip: clip, stretch: 1, lineWidth: 1, groupAlpha: 1, fill: pen, stroke: pen}
}

// faintest is the least alpha that leaves a mark, and the least short of full that lets one through.
const faintest = 0.02

func (s *state) shows(i ink) bool { return i.alpha*s.groupAlpha >= faintest }

func (s *state) sheer() bool { return s.blended || s.masked || s.overprinted || s.groupSheer }

// hides reports whether paint wipes out all that lies beneath it within the clip's bounds.
func (s *state) hides(i ink) bool {
	opaque := i.alpha*s.groupAlpha > 1-faintest && i.space != patternSpace
	return opaque && !s.sheer() && !s.ragged
}

func (s *state) clipTo(bounds area, exact bool) {
	s.ragged = s.ragged || !exact
	s.clip = s.clip.intersect(bounds)
}

// enterGroup starts content that is put together first, and then laid on the page as one.
func (s *state) enterGroup() {
	s.groupAlpha *= s.fill.alpha
	s.groupSheer = s.sheer()
	s.fill.alpha, s.stroke.alpha = 1, 1
}

const mostSavedStates = 1 << 12

func (p *painter) stateOperator(op []byte, res *resources) {
	switch string(op) {
	case "q":
		if len(p.saved) < mostSavedStates {
			p.saved = append(p.saved, p.state)
		}
	case "Q":
		if n := len(p.saved); n > 0 {
			p.state, p.saved = p.saved[n-1], p.saved[:n-1]
		}
	case "cm":
		m := p.matrix()
		p.ctm = m.times(&p.ctm)
	case "w":
		p.lineWidth = p.number(0)
	case "d":
		p.dashed = len(p.operands) > 1 && p.operands[1].kind == tokenNumber
	case "gs":
		for _, change := range res.changes(p.doc, p.name(0)) {
			change(&p.state)
		}
	}
}

// stateChange is one entry of a graphics state dictionary.
type stateChange func(*state)

func (d *document) stateChanges(dictionary lib.Value) []stateChange {
	var changes []stateChange
	for _, key := range dictionary.Keys() {
		if change := d.stateChange(dictionary, key); change != nil {
			changes = append(changes, change)
		}
	}
	return changes
}

func (d *document) stateChange(dictionary lib.Value, key string) stateChange {
	switch key {
	case "ca":
		alpha := float32(dictionary.Key(key).Float64())
		return func(s *state) { s.fill.alpha = alpha }
	case "CA":
		alpha := float32(dictionary.Key(key).Float64())
		return func(s *state) { s.stroke.alpha = alpha }
	case "LW":
		width := dictionary.Key(key).Float64()
		return func(s *state) { s.lineWidth = width }
	case "BM":
		mode := firstName(dictionary.Key(key))
		return func(s *state) { s.blended = mode != "Normal" && mode != "Compatible" }
	case "SMask":
		masked := dictionary.Key(key).Kind() == lib.Dict
		return func(s *state) { s.masked = masked }
	case "OP", "op":
		overprinted := dictionary.Key(key).Bool()
		return func(s *state) { s.overprinted = overprinted }
	case "Font":
		pair := dictionary.Key(key)
		f, size := d.decodeFont(pair.Index(0)), pair.Index(1).Float64()
		return func(s *state) { s.font, s.size = f, size }
	}
	return nil
}

// firstName reads a name, or an array that starts with one.
func firstName(v lib.Value) string {
	if v.Kind() == lib.Array {
		v = v.Index(0)
	}
	return v.Name()
}
