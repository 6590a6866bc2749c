package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// clue is a line with whatever suggests that it is page furniture: a header, footer or stamp.
type clue struct {
	*layout.Line
	terms    []scan.LabelTerm
	captions []caption
	// claimed holds the offsets of dates taken by captions on other lines.
	claimed []int
	// furniture is the verdict.
	furniture bool
}

func newClue(line *layout.Line) *clue {
	return &clue{Line: line, terms: scan.LabelTerms(lexicon.Builtin(), line.Lower), captions: captions(line)}
}

func (c *clue) claims(date scan.DateMatch) bool {
	return slices.Contains(c.claimed, date.Start) ||
		slices.ContainsFunc(c.captions, func(k caption) bool { return k.value != nil && k.value.Start == date.Start })
}

func (c *clue) has(kinds ...scan.TermKind) bool {
	return slices.ContainsFunc(c.terms, func(t scan.LabelTerm) bool { return slices.Contains(kinds, t.Kind) })
}

func (c *clue) hasCaption(kind dateKind) bool {
	return slices.ContainsFunc(c.captions, func(k caption) bool { return k.kind == kind })
}

var (
	officerCaption = scan.NewPattern(`(?:^|\t|\d )(?:issued by|issuing officer|by)(?: ?:|\t|$)|(?:^|\t)issued by [^a]`)
	stamp          = scan.NewPattern(`^(?:administratively|(?:accepted|approved|received|filed)(?: for fil|:| *$|\t)|status: |(?:cancell?ed|suspended|effective date postponed) (?:by|to|effective) )`)
	footerPhrase   = scan.NewPattern(`\b\d{5}(?:-\d{4})?$|^\d+ [a-z0-9. ]+ (?:street|st|avenue|ave|road|rd|place|drive|dr|boulevard|blvd|way|parkway|pkwy|lane|plaza|center|circle|court)\b|^p\.? ?o\.? box|^suite |^office of|^(?:the )?[a-z ]{0,30}(?:public [a-z]+|corporation|commerce) comm?is+ion(?: of [a-z ]+)?$|\b(?:president|treasurer|counsel|director|manager|secretary|officer|administrator|cfo|ceo|regulatory affairs)\b|^\(?(?:advice|transmittal|docket|decision|case no|order no|amendment no|resolution|to be inserted|printed in|issued (?:under|pursuant|in compliance|by authority)|filed (?:pursuant|in compliance|under)|this page filed|stamps:)|^\(?continued (?:on|to|from)\b`)
)

func (c *clue) isOfficer() bool { return len(c.Lower) < 200 && officerCaption.Match(c.Lower) }

func (c *clue) isStamp() bool { return len(c.Lower) < 200 && stamp.Match(c.Lower) }

// suitsFooter reports whether the line is of a kind that keeps company with a footer.
func (c *clue) suitsFooter() bool {
	s := c.Lower
	switch {
	case len(s) > 200 || c.isContent():
		return false
	case len(s) <= 3 || footerPhrase.Match(s) || c.isOfficer() || c.isStamp():
		return true
	}
	if c.isOnlyDates() {
		return true
	}
	_, state, _ := strings.Cut(s, ", ")
	_, isState := model.ParseJurisdiction(state)
	return isState && scan.WordCount(s) <= 5
}

func (c *clue) isOnlyDates() bool {
	dates := scan.Dates(c.Lower)
	return len(dates) > 0 && onlyFiller(c.Lower[:dates[0].Start]) && !scan.HasLetter(c.Lower[dates[len(dates)-1].End:])
}

// isContent reports whether the line surely belongs to the body.
func (c *clue) isContent() bool {
	if c.Lower == "" {
		return false
	}
	if _, numbered := scan.MarkerAt(lexicon.Builtin(), c.Text, c.Lower); numbered && !c.has(scan.TermNumber, scan.TermRevision, scan.TermPart) {
		return true
	}
	return strings.Contains(c.Lower, "$") && !c.isStamp() || c.isNote() || scan.WordCount(c.Lower) > 6 && scan.HasVerb(c.Lower) && !strings.Contains(c.Lower, "to be inserted") && len(scan.Dates(c.Lower)) == 0
}

func (c *clue) isNote() bool {
	return len(c.Lower) > 12 && strings.IndexFunc(c.Lower, layout.IsNoteMark) == 0
}

// repeatKey is the line with its numbers blanked, so that running lines match from page to page.
func (c *clue) repeatKey() string {
	if len(c.Lower) > 160 {
		return ""
	}
	return lettersOf(c.Lower)
}

func lettersOf(lower string) string {
	return strings.Map(func(r rune) rune {
		if r >= 'a' && r <= 'z' {
			return r
		}
		return -1
	}, lower)
}

// canRun reports whether the line could be a running header or footer.
func (c *clue) canRun() bool {
	_, role := scan.RoleOf(lexicon.Builtin(), c.Lower)
	return !role && !c.isContent() && scan.Continued(lexicon.Builtin(), c.Lower) == nil
}
