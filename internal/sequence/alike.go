package sequence

// largestScored bounds the pairs that are scored at once.
const largestScored = 20_000

// Alike pairs the items of a stretch, in order, so that their scores add up to the most. A pair that scores 0 is not
// made. A long stretch is taken in halves, to bound the cost.
func Alike(s Stretch, score func(old, revised int) float64) (matches []Match) {
	n, m := s.OldEnd-s.Old, s.NewEnd-s.New
	if s.size() > largestScored && n > 1 && m > 1 {
		first := Stretch{s.Old, s.Old + n/2, s.New, s.New + m/2}
		second := Stretch{first.OldEnd, s.OldEnd, first.NewEnd, s.NewEnd}
		return append(Alike(first, score), Alike(second, score)...)
	}
	totals := make([]float64, (n+1)*(m+1))
	best := func(i, j int) *float64 { return &totals[i*(m+1)+j] }
	for i := n - 1; i >= 0; i-- {
		for j := m - 1; j >= 0; j-- {
			paired := score(s.Old+i, s.New+j) + *best(i+1, j+1)
			*best(i, j) = max(paired, *best(i+1, j), *best(i, j+1))
		}
	}
	for i, j := 0, 0; i < n && j < m; {
		switch *best(i, j) {
		case *best(i+1, j):
			i++
		case *best(i, j+1):
			j++
		default:
			matches = append(matches, Match{s.Old + i, s.New + j})
			i++
			j++
		}
	}
	return matches
}

// Walk goes through a stretch in order. It hands each match to pair, and what lies between them to gap.
func Walk(s Stretch, matches []Match, gap func(Stretch), pair func(Match)) {
	handOver := func(between Stretch) {
		if between.OldEnd > between.Old || between.NewEnd > between.New {
			gap(between)
		}
	}
	for _, m := range matches {
		handOver(Stretch{s.Old, m.Old, s.New, m.New})
		pair(m)
		s.Old, s.New = m.Old+1, m.New+1
	}
	handOver(s)
}
