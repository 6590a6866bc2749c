package template

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// joint is the lines from:to between two bodies: one page's footer, then the next page's header.
type joint struct{ from, to int }

// statements counts how often some lines state each of a sheet's label and dates.
type statements struct{ labels, issued, effective int }

func (s statements) plus(facts cue.Facts) statements {
	return statements{
		s.labels + count(facts.Any(cue.Number)),
		s.issued + count(facts.Any(cue.Issued)),
		s.effective + count(facts.Any(cue.Effective)),
	}
}

func count(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

func (f *flow) statedIn(from, to int) (s statements) {
	for _, facts := range f.facts[from:to] {
		s = s.plus(facts)
	}
	return s
}

// repeats counts what a page with this header and footer would state twice. Either may add the superseded date.
func repeats(head, foot statements) int {
	effective := min(head.effective, 1) + min(foot.effective, 1)
	return max(head.labels+foot.labels-1, 0) + max(head.issued+foot.issued-1, 0) + max(effective-1, 0)
}

// joints finds the runs of furniture. One with no label or date counts if it is more than a lone line.
func (f *flow) joints() (joints []joint) {
	for i := 0; i < len(f.lines); i++ {
		if !f.furniture[i] {
			continue
		}
		j := joint{i, f.jointEnd(i)}
		if j.to-j.from > 1 || !f.isSilent(j) {
			joints = append(joints, j)
		}
		i = j.to - 1
	}
	return joints
}

func (f *flow) isSilent(j joint) bool { return f.statedIn(j.from, j.to) == statements{} }

// jointEnd returns the line after the furniture that starts at line i. Footers come scattered, so it reads past
// a stray line or two to reach the rest of one, and keeps displaced footnotes and symbols with the page before.
func (f *flow) jointEnd(i int) int {
	const mostStrays = 2
	end, strays := i, 0
	var stated cue.Facts
	for j := i; j < len(f.lines) && strays <= mostStrays; j++ {
		line := f.lines[j]
		// After strays, a label or a date already stated shows that they were a short page's body.
		if strays > 0 && (f.facts[j].Any(stated|cue.Number) || stated.Any(cue.Number) || !stated.Any(cue.Dated)) {
			break
		}
		stated |= f.facts[j]
		_, numbered := scan.MarkerAt(f.lex, line.Text, line.Lower)
		isDisplaced := len(line.Cells) == 0 || cue.IsNote(line.Line) && !numbered && !stated.Any(cue.Number)
		switch {
		case strays == 0 && (f.furniture[j] || isDisplaced), f.facts[j] != 0:
			end, strays = j+1, 0
		case f.furniture[j]:
		case numbered:
			return end
		default:
			strays++
		}
	}
	return end
}

// cut is one way to part a joint, with the best way to part those before it.
type cut struct {
	// at is the first line of the next page.
	at   int
	head statements
	cost int
	// before is the index of the previous joint's cut.
	before int
}

// pageStarts returns the first line of each page after the first. It parts all the joints together, so that
// no page states a thing twice, and so that each line falls on the side that it leans to.
func (f *flow) pageStarts() (starts []int) {
	const repeatCost = 1000
	joints := f.joints()
	if f.isSilent(joint{0, len(f.lines)}) {
		return nil
	}
	leans := f.learnLeans(joints[0], joints[len(joints)-1])
	choices := [][]cut{{{}}}
	for _, j := range joints {
		var cuts []cut
		for _, at := range f.cutsOf(j) {
			best := cut{at: at, head: f.statedIn(at, j.to), cost: -1}
			foot, own := f.statedIn(j.from, at), leans.cost(j, at)
			for k, before := range choices[len(choices)-1] {
				cost := before.cost + own + repeatCost*repeats(before.head, foot)
				if best.cost < 0 || cost < best.cost {
					best.cost, best.before = cost, k
				}
			}
			cuts = append(cuts, best)
		}
		choices = append(choices, cuts)
	}
	chosen := slices.MinFunc(choices[len(choices)-1], func(a, b cut) int { return a.cost - b.cost })
	starts = make([]int, len(joints))
	for i := len(joints) - 1; i >= 0; i-- {
		starts[i], chosen = chosen.at, choices[i][chosen.before]
	}
	return f.withoutNeedless(joints, starts)
}

// withoutNeedless drops the breaks at joints that state nothing, unless a page would then state a thing twice.
func (f *flow) withoutNeedless(joints []joint, starts []int) (kept []int) {
	var page statements
	from := 0
	for i, start := range starts {
		end := len(f.lines)
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		for _, facts := range f.facts[from:start] {
			page = page.plus(facts)
		}
		from = start
		if !f.isSilent(joints[i]) || repeats(page, f.statedIn(start, end)) > 0 {
			kept, page = append(kept, start), statements{}
		}
	}
	return kept
}

// cutsOf lists where a joint can be parted. The one that opens the document is all header,
// and the one that closes it all footer.
func (f *flow) cutsOf(j joint) (cuts []int) {
	const mostCuts = 60
	switch {
	case j.to == len(f.lines):
		return []int{j.to}
	case j.from == 0:
		return []int{0}
	}
	for at := j.from; at <= min(j.to, j.from+mostCuts); at++ {
		cuts = append(cuts, at)
	}
	return cuts
}
