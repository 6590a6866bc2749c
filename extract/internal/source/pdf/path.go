package pdf

import "math"

// path is the outline being built, in the page's coordinates.
type path struct {
	points []point
	// bent says, for each point, whether a curve leads to it.
	bent     []bool
	subpaths []subpath
	// clips is set when the path is to narrow the clip once it is painted.
	clips bool
}

// subpath is a run of joined points, from first up to end.
type subpath struct {
	first, end int
	curved     bool
}

const mostPathPoints = 1 << 20

func (p *path) moveTo(to point) {
	if n := len(p.subpaths); n > 0 && p.subpaths[n-1].end-p.subpaths[n-1].first == 1 {
		p.points[len(p.points)-1] = to
		return
	}
	p.subpaths = append(p.subpaths, subpath{first: len(p.points), end: len(p.points)})
	p.extend(to, false)
}

func (p *path) extend(to point, bent bool) {
	if len(p.subpaths) == 0 {
		p.subpaths = append(p.subpaths, subpath{})
	}
	p.points, p.bent = append(p.points, to), append(p.bent, bent)
	last := &p.subpaths[len(p.subpaths)-1]
	last.end, last.curved = len(p.points), last.curved || bent
}

func (p *path) close() {
	if len(p.subpaths) == 0 {
		return
	}
	if start := p.points[p.subpaths[len(p.subpaths)-1].first]; start != p.points[len(p.points)-1] {
		p.extend(start, false)
	}
}

func (p *path) reset() {
	*p = path{points: p.points[:0], bent: p.bent[:0], subpaths: p.subpaths[:0]}
}

// bounds returns the area around a subpath, and whether the subpath fills it.
func (p *path) bounds(s subpath) (a area, exact bool) {
	points := p.points[s.first:s.end]
	return around(points...), !s.curved && isUpright(points)
}

// mayHaveHoles reports whether one subpath could cut into another, as in a frame.
func (p *path) mayHaveHoles() bool {
	const mostCompared = 64
	if len(p.subpaths) == 1 || len(p.subpaths) > mostCompared {
		return len(p.subpaths) > 1
	}
	earlier := make([]area, 0, mostCompared)
	for _, s := range p.subpaths {
		bounds, _ := p.bounds(s)
		for _, other := range earlier {
			if other.overlaps(bounds) {
				return true
			}
		}
		earlier = append(earlier, bounds)
	}
	return false
}

func (p *painter) buildPath(op []byte) {
	if len(p.path.points) > mostPathPoints {
		panic(doubt("a drawing is too intricate"))
	}
	x, y := p.number(0), p.number(1)
	switch op[0] {
	case 'm':
		p.path.moveTo(p.ctm.point(x, y))
	case 'l':
		p.path.extend(p.ctm.point(x, y), false)
	case 'c', 'v', 'y':
		// A curve stays within its control points, which is all that is asked of it.
		for i := 0; i+1 < min(len(p.operands), 6); i += 2 {
			p.path.extend(p.ctm.point(p.number(i), p.number(i+1)), true)
		}
	case 'h':
		p.path.close()
	case 'r':
		corners := p.ctm.corners(rectangle{x, y, x + p.number(2), y + p.number(3)})
		p.path.moveTo(corners[0])
		for _, corner := range corners[1:] {
			p.path.extend(corner, false)
		}
		p.path.close()
	case 'W':
		p.path.clips = true
	}
}

// paintPath ends the path with the painting operator that starts with a letter.
func (p *painter) paintPath(letter byte) {
	if letter == 's' || letter == 'b' {
		p.path.close()
	}
	switch letter {
	case 'f', 'F':
		p.fillPath()
	case 'S', 's':
		p.strokePath()
	case 'B', 'b':
		p.fillPath()
		p.strokePath()
	}
	if p.path.clips && len(p.path.subpaths) > 0 {
		_, exact := p.path.bounds(p.path.subpaths[0])
		p.clipTo(around(p.path.points...), exact && len(p.path.subpaths) == 1)
	}
	p.path.reset()
}

func (p *painter) fillPath() {
	holes := p.path.mayHaveHoles()
	for _, s := range p.path.subpaths {
		bounds, exact := p.path.bounds(s)
		// A border with mitred ends is no rectangle, but is a line all the same.
		plain := exact && !holes || bounds.thin() && !s.curved
		if p.addPatch(patch{area: bounds, plain: plain}, p.fill) && s.curved {
			p.addOutline(bounds)
		}
	}
}

// addOutline counts a filled shape that may be a letter.
func (p *painter) addOutline(bounds area) {
	p.canvas.outlines++
	p.canvas.pictured = p.canvas.pictured.union(bounds)
	p.marked = p.marked || p.canvas.outlines >= fewestOutlines
}

// fewestOutlines is more filled curves than a page's bullets make, and fewer than a line of writing.
const fewestOutlines = 12

func (p *painter) strokePath() {
	// The pen is round in the path's own space, so a matrix can make it wider one way than the other.
	m, half := &p.ctm, math.Abs(p.lineWidth)/2
	const hairline = 0.05
	halfX := float32(max(half*math.Sqrt(m[0]*m[0]+m[2]*m[2]), hairline))
	halfY := float32(max(half*math.Sqrt(m[1]*m[1]+m[3]*m[3]), hairline))
	for _, s := range p.path.subpaths {
		for i := s.first + 1; i < s.end; i++ {
			p.strokeSegment(around(p.path.points[i-1], p.path.points[i]), p.path.bent[i], halfX, halfY)
		}
	}
}

func (p *painter) strokeSegment(bounds area, bent bool, halfX, halfY float32) {
	// A line drawn by hand is still level if it drifts no more than this share of its length.
	const drift = 0.03
	level := !bent && bounds.thin() && bounds.height() <= drift*bounds.width()
	upright := !bent && bounds.thin() && bounds.width() <= drift*bounds.height()
	switch {
	case level && !upright:
		bounds = bounds.grown(0, halfY)
	case upright && !level:
		bounds = bounds.grown(halfX, 0)
	case 2*max(halfX, halfY) > thickestLine:
		p.addPatch(patch{area: bounds.grown(halfX, halfY)}, p.stroke)
		return
	default:
		return
	}
	p.addPatch(patch{area: bounds, plain: bounds.thin() || !p.dashed}, p.stroke)
}
