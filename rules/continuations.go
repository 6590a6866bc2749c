package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var continuationMismatch = Rule{
	Name: "continuation-mismatch", Severity: Warning,
	Summary: `"(Cont'd.)" under another number or title, or continuing nothing`,
	Doc:     `A continued heading repeats the number and title of a section that has begun. It may shorten the title.`,
	Example: example(continuedSection, "Payment of Bills (Cont'd.)", "Collection of Bills (Cont'd.)"),
	run: func(p *pass) {
		headings := filter(p.numberedHeadings(), func(h model.Heading) bool { return h.Continued })
		var groups grouped
		var unplaced []model.Position
		for _, h := range headings {
			s := p.doc.Section(h.Section)
			switch {
			case h.WrongNumber != "" && p.doc.Partial:
				unplaced = append(unplaced, h.At)
			case h.WrongNumber != "":
				groups.add(h.WrongNumber, misnumbered(p, h, s))
			case h.Repeat && isRetitled(s, h):
				groups.add(s.Number+words.Key(h.Title), retitled(p, h, s))
			case h.Repeat:
			case p.doc.Partial || s.Doubtful || s.Level == model.LevelItem || s.Named:
				unplaced = append(unplaced, h.At)
			default:
				groups.add(s.Number, continuesNothing(p, h, s))
			}
		}
		if len(headings) > 0 {
			p.examined("beginning found for", len(headings)-len(unplaced), len(headings), "continued heading")
		}
		p.skipPlaces(unplaced, "could not find the beginning of the section continued")
		groups.report(p, "The same heading appears")
	},
}

// numberedHeadings returns each printing of a heading that has a number, or says that none was read.
func (p *pass) numberedHeadings() []model.Heading {
	headings := filter(p.doc.Headings, func(h model.Heading) bool { return p.doc.Section(h.Section).Number != "" })
	if len(headings) == 0 {
		p.skip("could not read any numbered section")
		return nil
	}
	p.examinedAll(len(headings), "heading")
	return headings
}

func misnumbered(p *pass, h model.Heading, s *model.Section) Finding {
	f := p.finding(h.At, "%s continues under the number %s", titled("Section", s.Number), h.WrongNumber).
		fix("Number the heading %s.", s.Number).see(p.place(s.At), "where it began")
	// A reader looks for the heading, and a waiver names it, by the number that it shows.
	f.Section = h.WrongNumber
	return f
}

// isRetitled reports whether a continued heading changes its section's title.
func isRetitled(s *model.Section, h model.Heading) bool {
	// A schedule's name may be followed by that of whichever of its parts goes on.
	return !sameWording(s.Title, h.Title) && (!s.Named || areSimilar(s.Title, h.Title))
}

func areSimilar(a, b string) bool {
	const leastSimilarity = 0.6
	return words.Similarity(words.Keywords(a, nil), words.Keywords(b, nil)) > leastSimilarity
}

func retitled(p *pass, h model.Heading, s *model.Section) Finding {
	return p.finding(h.At, "%s continues as %q, but began as %q", titled("Section", s.Number), h.Title, s.Title).
		fix("Use one title in both places.").see(p.place(s.At), "where it began")
}

func continuesNothing(p *pass, h model.Heading, s *model.Section) Finding {
	f := p.finding(h.At, "%s is marked as continued, but this is its first heading", titled("Section", s.Number)).
		fix(`Remove "(Cont'd.)".`)
	previous := p.doc.Section(s.Previous)
	if previous == nil || !areSimilar(previous.Title, s.Title) {
		return f
	}
	return f.fix("Head it %q, which it continues.", previous.Number+" "+previous.Title).
		see(p.place(previous.At), "the section before it")
}

// sameWording allows a title to be cut short, and "&" for "and".
func sameWording(full, other string) bool {
	a, b := titleWords(full), titleWords(other)
	n := min(len(a), len(b))
	return slices.Equal(a[:n], b[:n]) || strings.Join(a, "") == strings.Join(b, "")
}

func titleWords(title string) []string { return words.Split(strings.ReplaceAll(title, "&", " and ")) }

var continuationMissing = Rule{
	Name: "continuation-missing", Severity: Warning,
	Summary: `A repeated heading without "(Cont'd.)"`,
	Doc: `Without the mark, a heading printed again reads as a second section of the same number. A tariff that seldom
uses the mark is left alone, as is the name of a schedule at the head of each of its pages.`,
	Example: example(continuedSection, "Bills (Cont'd.)", "Bills"),
	run: func(p *pass) {
		headings := p.numberedHeadings()
		marked, unmarked := 0, map[model.Level]int{}
		for _, h := range headings {
			if h.Continued {
				marked++
			} else if h.Repeat {
				unmarked[p.doc.Section(h.Section).Level]++
			}
		}
		// More omissions than these are the house style.
		const alwaysFew, oneIn = 2, 5
		mostOmissions := max(marked/oneIn, min(marked, alwaysFew))
		var groups grouped
		for _, h := range headings {
			s := p.doc.Section(h.Section)
			isOmission := h.Repeat && !h.Continued && unmarked[s.Level] <= mostOmissions
			if isOmission && !s.Named && !s.Doubtful {
				f := p.finding(h.At, `The heading of %s is repeated without "(Cont'd.)"`, titled("section", s.Number))
				groups.add(s.Number, f.fix(`Add "(Cont'd.)".`).see(p.place(s.At), "where it began"))
			}
		}
		groups.report(p, "The same heading appears")
	},
}
