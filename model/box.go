package model

// IsEmpty reports whether a box has no area, as where the format measures nothing.
func (b Box) IsEmpty() bool { return b.Right <= b.Left || b.Bottom <= b.Top }

// Union returns the smallest box that holds two.
func (b Box) Union(c Box) Box {
	return Box{
		Left:   min(b.Left, c.Left),
		Top:    min(b.Top, c.Top),
		Right:  max(b.Right, c.Right),
		Bottom: max(b.Bottom, c.Bottom),
	}
}
