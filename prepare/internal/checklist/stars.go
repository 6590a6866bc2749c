package checklist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
)

// starStyle is how a book marks the sheets of a filing. It has no mark in a book that does not.
type starStyle struct {
	mark string
	// The mark follows a field, or else leads the entry. Gap is what stands between them.
	follows field
	gap     string
}

var (
	asterisk = lazy.Regexp(`\(\*\)|\*+`)
	// otherMark is a sign that may stand for an asterisk.
	otherMark    = lazy.Regexp(`[#+†‡•]`)
	speaksOfStar = lazy.Regexp(`(?i)\*|\basterisks?\b`)
)

// columnBreaks part the columns of a row, and blanks are all that may stand between a field and its star.
const (
	columnBreaks = "\t" + cellBreak
	blanks       = " \u00a0" + columnBreaks
	// padding is the least that keeps columns in line where they are typed with spaces.
	padding = "  "
)

// takeStars takes the stars out of the text of the rows, notes them on their entries, and returns their usual style.
func (l *list) takeStars() (usual starStyle) {
	shape := asterisk
	if !slices.ContainsFunc(l.entries, func(e *entry) bool { return e.Starred }) && l.marksFilingOtherwise() {
		shape = otherMark
	}
	uses := map[starStyle]int{}
	for _, r := range l.rows {
		for _, style := range r.takeStars(shape()) {
			uses[style]++
			if uses[style] > uses[usual] {
				usual = style
			}
		}
	}
	if usual.mark == "" && l.explainsStar() {
		return starStyle{mark: "*", follows: revisionField}
	}
	return usual
}

// marksFilingOtherwise reports whether another sign stands by the check sheet's own entry, as a filing's mark would.
func (l *list) marksFilingOtherwise() bool {
	find := l.finder()
	return slices.ContainsFunc(l.rows, func(r *row) bool {
		own := find(l.Draft.SheetAt(r.at))
		return own != nil && own.row != nil && otherMark().MatchString(own.row.drafted())
	})
}

// explainsStar reports whether the check sheet's first page says what a star means.
func (l *list) explainsStar() bool {
	at := model.Position{Page: l.entries[0].At.Page, Line: 1}
	for ; at.Page > 0 && at.Line <= len(l.Book.Pages[at.Page-1].Lines); at.Line++ {
		if text := l.Book.Line(at).Text; speaksOfStar().MatchString(text) && wordShape().MatchString(text) {
			return true
		}
	}
	return false
}

// takeStars returns the style of each star that it takes from a row.
func (r *row) takeStars(shape *regexp.Regexp) (styles []starStyle) {
	for i, e := range r.entries {
		e.Starred = false
		found := func(style starStyle) { e.Starred, styles = true, append(styles, style) }
		if before, mark, after := cutLast(r.gaps[i], shape); mark != "" {
			r.gaps[i] = before + strings.TrimLeft(after, " ")
			found(starStyle{mark: mark, gap: after})
		}
		last := noField
		take := func(text *string, leadsNext bool) {
			at := shape.FindStringIndex(*text)
			if at == nil || leadsNext && at[0] > 0 && at[1] == len(*text) {
				return
			}
			gap, mark, after := (*text)[:at[0]], (*text)[at[0]:at[1]], (*text)[at[1]:]
			*text = withoutStar(gap, mark, after)
			found(starStyle{mark: mark, follows: last, gap: gap})
		}
		for p := range e.parts {
			if e.parts[p].field != noField {
				last = e.parts[p].field
			} else {
				take(&e.parts[p].text, false)
			}
		}
		take(&r.gaps[i+1], i+1 < len(r.entries))
	}
	return styles
}

// cutLast cuts a text around a mark that only blanks follow. The mark is empty if there is none.
func cutLast(text string, shape *regexp.Regexp) (before, mark, after string) {
	for _, at := range shape.FindAllStringIndex(text, -1) {
		if strings.Trim(text[at[1]:], blanks) == "" {
			return text[:at[0]], text[at[0]:at[1]], text[at[1]:]
		}
	}
	return text, "", ""
}

// withoutStar closes the text around a mark, and keeps the columns in line.
func withoutStar(gap, mark, after string) string {
	if strings.HasPrefix(after, padding) {
		return gap + strings.Repeat(" ", len([]rune(mark))) + after
	}
	return strings.TrimRight(gap, " \u00a0") + after
}

// set returns an entry, with its star if it has one, between the texts around it.
func (s starStyle) set(before string, e *entry, after string) string {
	if !e.Starred {
		return before + e.text() + after
	}
	if s.follows == noField {
		return s.lead(before) + e.text() + after
	}
	end := slices.IndexFunc(e.parts, func(p part) bool { return p.field == s.follows }) + 1
	if end == 0 {
		end = len(e.parts)
	}
	head, tail := entry{parts: e.parts[:end]}, entry{parts: e.parts[end:]}
	return before + head.text() + s.follow(tail.text()+after)
}

// lead puts the mark at the end of the text before an entry, in its own column if there is one.
func (s starStyle) lead(before string) string {
	if rest, hasGap := strings.CutSuffix(before, s.gap); hasGap || !strings.ContainsAny(s.gap, columnBreaks) {
		return rest + s.mark + s.gap
	}
	return before + s.mark
}

// follow puts the mark at the start of the text after a field, in its own column if there is room for one.
func (s starStyle) follow(after string) string {
	star := s.gap + s.mark
	rest, hasGap := strings.CutPrefix(after, s.gap)
	switch {
	case !strings.ContainsAny(s.gap, columnBreaks):
		width := len([]rune(star))
		if strings.HasPrefix(after, strings.Repeat(" ", width)+padding) {
			return star + after[width:]
		}
		return star + after
	case hasGap && (rest == "" || strings.ContainsAny(rest[:1], blanks+"\n")):
		return star + rest
	case !strings.Contains(s.gap, cellBreak) && (after == "" || strings.ContainsAny(after[:1], cellBreak+"\n")):
		return star + after
	}
	return s.mark + after
}
