package text

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// ContinuationMismatch is the rule continuation-mismatch.
var ContinuationMismatch = engine.Rule{
	Name: "continuation-mismatch", Severity: engine.Warning,
	Summary: `"(Cont'd.)" under another number or title, or continuing nothing`,
	Doc:     `A continued heading repeats the number and title of a section that has begun. It may shorten the title.`,
	Example: engine.NewExample(continuedSection, "Payment of Bills (Cont'd.)", "Collection of Bills (Cont'd.)"),
	Run: inPass(func(p *pass) {
		headings := engine.Filter(p.numberedHeadings(), func(h model.Heading) bool { return h.Continued })
		var groups engine.ByCause
		var unplaced []model.Position
		for _, h := range headings {
			s := p.Doc.Section(h.Section)
			switch {
			case h.WrongNumber != "" && p.Doc.Partial:
				unplaced = append(unplaced, h.At)
			case h.WrongNumber != "":
				groups.Add(h.WrongNumber, misnumbered(p, h, s))
			case h.Repeat && isRetitled(s, h):
				groups.Add(s.Number+words.Key(h.Title), retitled(p, h, s))
			case h.Repeat:
			case p.Doc.Partial || s.Doubtful || s.Level == model.LevelItem || s.Named:
				unplaced = append(unplaced, h.At)
			default:
				groups.Add(s.Number, continuesNothing(p, h, s))
			}
		}
		if len(headings) > 0 {
			p.Examined("beginning found for", len(headings)-len(unplaced), len(headings), "continued heading")
		}
		p.skipPlaces(unplaced, "could not find the beginning of the section continued")
		groups.Report(p.Pass, "The same heading appears")
	}),
}

// numberedHeadings returns each printing of a heading that has a number, or says that none was read.
func (p *pass) numberedHeadings() []model.Heading {
	headings := engine.Filter(
		p.Doc.Headings,
		func(h model.Heading) bool { return p.Doc.Section(h.Section).Number != "" },
	)
	if len(headings) == 0 {
		p.Skip("could not read any numbered section")
		return nil
	}
	p.ExaminedAll(len(headings), "heading")
	return headings
}

func misnumbered(p *pass, h model.Heading, s *model.Section) engine.Finding {
	f := p.Finding(h.At, "%s continues under the number %s", titled("Section", s.Number), h.WrongNumber).
		WithFix("Number the heading %s.", s.Number).SeeAlso(p.Place(s.At), "where it began")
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

func retitled(p *pass, h model.Heading, s *model.Section) engine.Finding {
	return p.Finding(h.At, "%s continues as %q, but began as %q", titled("Section", s.Number), h.Title, s.Title).
		WithFix("Use one title in both places.").SeeAlso(p.Place(s.At), "where it began")
}

func continuesNothing(p *pass, h model.Heading, s *model.Section) engine.Finding {
	f := p.Finding(h.At, "%s is marked as continued, but this is its first heading", titled("Section", s.Number)).
		WithFix(`Remove "(Cont'd.)".`)
	previous := p.Doc.Section(s.Previous)
	if previous == nil || !areSimilar(previous.Title, s.Title) {
		return f
	}
	return f.WithFix("Head it %q, which it continues.", previous.Number+" "+previous.Title).
		SeeAlso(p.Place(previous.At), "the section before it")
}

// sameWording allows a title to be cut short, and "&" for "and".
func sameWording(full, other string) bool {
	a, b := titleWords(full), titleWords(other)
	n := min(len(a), len(b))
	return slices.Equal(a[:n], b[:n]) || strings.Join(a, "") == strings.Join(b, "")
}

func titleWords(title string) []string { return words.Split(strings.ReplaceAll(title, "&", " and ")) }

// ContinuationMissing is the rule continuation-missing.
var ContinuationMissing = engine.Rule{
	Name: "continuation-missing", Severity: engine.Warning,
	Summary: `A repeated heading without "(Cont'd.)"`,
	Doc: `Without the mark, a heading printed again reads as a second section of the same number. A tariff that seldom
uses the mark is left alone, as is the name of a schedule at the head of each of its pages.`,
	Example: engine.NewExample(continuedSection, "Bills (Cont'd.)", "Bills"),
	Run: inPass(func(p *pass) {
		headings := p.numberedHeadings()
		marked, unmarked := 0, map[model.Level]int{}
		for _, h := range headings {
			if h.Continued {
				marked++
			} else if h.Repeat {
				unmarked[p.Doc.Section(h.Section).Level]++
			}
		}
		// More omissions than these are the house style.
		const alwaysFew, oneIn = 2, 5
		mostOmissions := max(marked/oneIn, min(marked, alwaysFew))
		var groups engine.ByCause
		for _, h := range headings {
			s := p.Doc.Section(h.Section)
			isOmission := h.Repeat && !h.Continued && unmarked[s.Level] <= mostOmissions
			if isOmission && !s.Named && !s.Doubtful {
				f := p.Finding(h.At, `The heading of %s is repeated without "(Cont'd.)"`, titled("section", s.Number))
				groups.Add(s.Number, f.WithFix(`Add "(Cont'd.)".`).SeeAlso(p.Place(s.At), "where it began"))
			}
		}
		groups.Report(p.Pass, "The same heading appears")
	}),
}
