package table

import "slices"

// straighten mends rows that were typed with tabs. The width of their text is only estimated, so a long label can
// seem to pass its tab stop and push every value one column on.
func straighten(run []*Row) {
	const reach = 8 // rows
	for i, r := range run {
		if !isTyped(r) {
			continue
		}
		near := run[max(i-reach, 0):min(i+reach, len(run))]
		at := slices.IndexFunc(near, func(model *Row) bool { return isTyped(model) && isPushed(r, model) })
		if at < 0 {
			continue
		}
		for j := 1; j < len(r.Cells); j++ {
			r.Cells[j].Left, r.Cells[j].Right = near[at].Cells[j].Left, near[at].Cells[j].Right
		}
	}
}

func isTyped(r *Row) bool {
	return r.hasValues() && !r.exact && r.measured() && !r.first.Geometry.HasRows() && !r.first.Wraps
}

// isPushed reports whether a row has the cells of another, further right, after text that nearly reaches their place.
func isPushed(r, model *Row) bool {
	const nearly = 48 // points, which allows for a dollar sign at a stop of its own
	if len(r.Cells) != len(model.Cells) || r.Cells[0].Value != nil {
		return false
	}
	for j := 1; j < len(r.Cells); j++ {
		if r.Cells[j].Left >= model.Cells[j].Right {
			return r.Cells[j-1].Right > model.Cells[j].Left-nearly
		}
	}
	return false
}
