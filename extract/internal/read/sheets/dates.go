package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

// candidate is a caption that may give one of the sheet's dates.
type candidate struct {
	cue.Caption
	// date is nil where the caption leads to none.
	date *cue.Date
	at   model.Position
	// underCancels is set in the column of the label that the sheet replaces.
	underCancels bool
	// paired is set where the same header or footer gives both dates, as a stamp does not.
	paired bool
}

// rank orders the candidates for one date by the strongest sign that differs.
func (c candidate) rank() (rank int) {
	signs := [...]bool{
		c.date != nil,
		!c.underCancels,
		c.Role == cue.RoleIssued || c.Role == cue.RoleFirstEffective,
		!c.Loose,
		c.paired,
		c.date != nil && c.date.Month.IsZero(),
	}
	for _, sign := range signs {
		rank *= 2
		if sign {
			rank++
		}
	}
	return rank
}

func (r *reading) readDates(lex *lexicon.Lexicon) {
	all := slices.Concat(
		candidatesIn(lex, r.page.Header),
		candidatesIn(lex, r.page.Footer),
		candidatesIn(lex, r.page.Strays),
	)
	issued, effective := best(all, cue.Issued), best(all, cue.Effective)
	if issued != nil {
		r.IssuedAt = issued.at
		r.Issued, r.IssuedMonth = r.valueOf(issued)
	}
	if effective != nil {
		r.EffectiveAt = effective.at
		r.Effective, r.EffectiveMonth = r.valueOf(effective)
	}
	for _, c := range all {
		if c.date == nil {
			continue
		}
		r.used = append(r.used, c.date)
		switch {
		case c.Role == cue.RoleExpires:
			r.Expires = c.date.Day
		case c.Role == cue.RoleSuperseded, c.underCancels && c.Role == cue.RoleEffective && c.date != effective.date:
			r.Superseded, r.Places.Superseded = c.date.Day, c.at
		}
	}
}

func (r *reading) valueOf(c *candidate) (model.Date, model.Month) {
	if c.date != nil {
		if c.date.Day.IsZero() && c.date.Month.IsZero() {
			r.impossible = append(r.impossible, c.at)
		}
		return c.date.Day, c.date.Month
	}
	if c.Open && !c.Wraps {
		r.emptyCaptions |= c.Role.Fact()
	}
	return model.Date{}, model.Month{}
}

func best(all []candidate, fact cue.Facts) (chosen *candidate) {
	for i, c := range all {
		if c.Role.Fact() == fact && (chosen == nil || c.rank() > chosen.rank()) {
			chosen = &all[i]
		}
	}
	return chosen
}

func candidatesIn(lex *lexicon.Lexicon, lines []*cue.Line) (found []candidate) {
	var stated cue.Facts
	for i, line := range lines {
		for _, caption := range line.Captions {
			c := candidate{Caption: caption, at: line.Locate(caption.Start, caption.End)}
			value := cue.Tie(lex, lines, i, caption)
			date := value.Date
			if date != nil {
				c.date, c.at = date, lines[value.Line].Locate(date.Start, date.End)
				stated |= c.Role.Fact()
			}
			// "Filed" with nothing after it is a box for the commission to fill.
			if date == nil && (c.Role == cue.RoleFiled || c.Loose) {
				continue
			}
			c.underCancels = caption.Role == cue.RoleEffective && isUnderCancels(lines[:i], line, caption)
			found = append(found, c)
		}
	}
	// Under a cancelled label, a date is the sheet's own only if it has no other place for one.
	hasOwn := slices.ContainsFunc(
		found,
		func(c candidate) bool { return c.Role == cue.RoleEffective && !c.underCancels },
	)
	for i := range found {
		found[i].paired = stated == cue.Dated
		if found[i].underCancels && hasOwn {
			found[i].Role = cue.RoleSuperseded
		}
	}
	return found
}

// isUnderCancels reports whether the label nearest over a caption opens with a word such as "Superseding".
func isUnderCancels(above []*cue.Line, line *cue.Line, caption cue.Caption) bool {
	const reach = 3
	column := line.Span(line.Cell(caption.Start))
	for _, upper := range slices.Backward(above[max(0, len(above)-reach):]) {
		for _, term := range upper.Terms {
			// The rest of a wrapped label says nothing of whose it is.
			isOver := upper.Span(upper.Cell(term.Start)).Overlap(column) > 0
			if isOver && (term.Kind == scan.TermCancels || term.Kind == scan.TermRevision) {
				return term.Kind == scan.TermCancels
			}
		}
	}
	return false
}
