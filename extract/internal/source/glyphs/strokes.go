package glyphs

import (
	"cmp"
	"slices"
	"sort"

	"github.com/tariffcheck/tariffcheck/model"
)

// Distances in points.
const (
	// sameTrack is how far to one side two pieces of a line may lie. The lines of a double strike are further apart.
	sameTrack = 0.3
	// widestBreak is the gap that may be left between two pieces of a line.
	widestBreak = 1.6
)

const (
	// elongated is the least ratio of a line's length to its thickness. A squarer piece is a corner or a dot.
	elongated = 1.5
	// mostTracks bounds the search in any one band, which only a hatched area fills.
	mostTracks = 32
)

// stroke is a level or upright line.
type stroke struct {
	// from and to are its ends, and near and far its sides.
	from, to, near, far float32
	// through is the text that it runs through, and under the text that it runs just below.
	through, under extent
	// height is how far above the baseline it runs through the text, in ems.
	height float32
	// ink is what it does to that text: nothing, if it is a rule.
	ink ink
}

func (s *stroke) middle() float32 { return (s.near + s.far) / 2 }

// track is the strokes that lie along one straight line, in order.
type track struct {
	at      float32
	strokes []stroke
}

// after returns the strokes that end at or beyond a place.
func (t *track) after(place float32) []stroke {
	return t.strokes[sort.Search(len(t.strokes), func(i int) bool { return t.strokes[i].to >= place }):]
}

// strokes is all the lines of one direction. The tracks are in order, and are slices of all.
type strokes struct {
	all    []stroke
	tracks []track
}

// joinStrokes sorts the pieces that a page draws into whole level and upright lines.
func (v *view) joinStrokes(pieces []model.Box) {
	level, upright := v.level.all[:0], v.upright.all[:0]
	for _, piece := range pieces {
		b := v.box(piece)
		width, height := b.Right-b.Left, b.Bottom-b.Top
		if height < elongated*width {
			level = append(level, stroke{from: b.Left, to: b.Right, near: b.Top, far: b.Bottom})
		}
		if width < elongated*height {
			upright = append(upright, stroke{from: b.Top, to: b.Bottom, near: b.Left, far: b.Right})
		}
	}
	v.level.join(level)
	v.upright.join(upright)
}

// join fills the set from pieces, whose room it takes over.
func (s *strokes) join(pieces []stroke) {
	slices.SortFunc(pieces, func(a, b stroke) int { return cmp.Compare(a.middle(), b.middle()) })
	s.all, s.tracks = pieces[:0], s.tracks[:0]
	for len(pieces) > 0 {
		at, n := pieces[0].middle(), 1
		for n < len(pieces) && pieces[n].middle()-at <= sameTrack {
			n++
		}
		start := len(s.all)
		s.all = append(s.all, joinEnds(pieces[:n])...)
		if len(s.all) > start {
			s.tracks = append(s.tracks, track{at, s.all[start:]})
		}
		pieces = pieces[n:]
	}
}

// joinEnds joins, in place, the pieces of one track that touch, and drops the dots that are left.
func joinEnds(pieces []stroke) []stroke {
	slices.SortFunc(pieces, func(a, b stroke) int { return cmp.Compare(a.from, b.from) })
	joined := pieces[:1]
	for _, piece := range pieces[1:] {
		last := &joined[len(joined)-1]
		if piece.from-last.to > widestBreak {
			joined = append(joined, piece)
			continue
		}
		last.to, last.near, last.far = max(last.to, piece.to), min(last.near, piece.near), max(last.far, piece.far)
	}
	return slices.DeleteFunc(joined, func(s stroke) bool { return s.to-s.from < elongated*(s.far-s.near) })
}

// between returns the tracks that lie in a band.
func (s *strokes) between(low, high float32) []track {
	start := sort.Search(len(s.tracks), func(i int) bool { return s.tracks[i].at >= low })
	end := start
	for end < len(s.tracks) && end-start < mostTracks && s.tracks[end].at <= high {
		end++
	}
	return s.tracks[start:end]
}

// spans reports whether a stroke in the band from low to high starts by from and ends no sooner than to.
func (s *strokes) spans(low, high, from, to float32) bool {
	for _, t := range s.between(low, high) {
		if rest := t.after(to); len(rest) > 0 && rest[0].from <= from {
			return true
		}
	}
	return false
}
