package sheets

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

type dateKind uint8

const (
	issued dateKind = iota
	effective
)

// caption is the words that announce a sheet's date, with the date when it is on the same line.
type caption struct {
	kind dateKind
	// rank prefers "Issued" to "Filed", and "Initial Effective Date" to a stamp's "Effective Date".
	rank       int
	start, end int
	colon      bool
	value      *scan.DateMatch
}

var (
	captionWords = scan.NewPattern(`\b(?:(date of issue|date of issuance|date issued|issuance date|issued? date|issued?)|(date submitted|date filed|filing date|filed|submitted)|((?:initial |proposed )?effective(?: date)?|date effective|for (?:service|bills) rendered))\b`)
	// filler may stand between a caption and its date.
	filler = words.Of(`for service services furnished rendered provided on and or after with bills bill billing
		billings usage meter meters reading readings read beginning starting as of date consumption gas electric
		taken all the in cycle`)
)

func onlyFiller(s string) bool {
	// Kerning can open a gap inside a word: "Af ter".
	for _, word := range words.Split(strings.ReplaceAll(s, "af ter", "after")) {
		if !filler.Has(word) {
			return false
		}
	}
	return true
}

// captions finds the date captions of a line. A sentence that starts
// "Effective June 1, 2020, this service..." has none.
func captions(line *layout.Line) []caption {
	s := line.Lower
	if len(s) > 260 {
		return nil
	}
	matches := captionWords.All(s)
	if matches == nil {
		return nil
	}
	dates := scan.Dates(s)
	var found []caption
	previousEnd := 0
	for i, m := range matches {
		c := caption{start: m[0], end: m[1], rank: 1, colon: strings.HasPrefix(strings.TrimLeft(s[m[1]:], " "), ":")}
		switch {
		case m[4] >= 0:
			c.rank = 0
		case m[6] >= 0:
			c.kind = effective
			if strings.HasPrefix(s[m[0]:], "initial") {
				c.rank = 2
			}
		}
		if strings.HasPrefix(s[c.start:], "for") && len(found) > 0 && found[len(found)-1].kind == effective {
			continue
		}
		_, cellStart := line.CellAt(c.start)
		if lead := s[max(cellStart, min(previousEnd, c.start)):c.start]; scan.HasLetter(lead) && (!c.colon || scan.HasVerb(lead) || strings.HasSuffix(lead, "tariff ")) {
			continue
		}
		limit := len(s)
		if i+1 < len(matches) && !strings.HasPrefix(s[matches[i+1][0]:], "for") {
			limit = matches[i+1][0]
		}
		if c.readValue(s[:limit], dates) {
			found, previousEnd = append(found, c), c.end
		}
	}
	return found
}

// readValue reports whether what follows the caption, to the end of s, suits one.
func (c *caption) readValue(s string, dates []scan.DateMatch) bool {
	for i, date := range dates {
		if date.Start < c.end || date.End > len(s) || !onlyFiller(s[c.end:date.Start]) {
			continue
		}
		tail, _, _ := strings.Cut(s[date.End:], "\t")
		c.value, c.end = &dates[i], date.End
		return !scan.HasLetter(tail) || strings.HasPrefix(strings.TrimLeft(tail, " ,"), "by") || c.colon && scan.WordCount(tail) <= 12 && !scan.HasVerb(tail)
	}
	rest, _, _ := strings.Cut(strings.TrimLeft(s[c.end:], " :"), "\t")
	return onlyFiller(rest) || c.colon && scan.WordCount(rest) <= 8 && !scan.HasVerb(rest)
}

// nearbyValue finds a caption's date on the lines under it, or failing that above it.
func nearbyValue(lines []*clue, i int, c caption) (*clue, *scan.DateMatch) {
	at := lines[i].Span(c.start, c.end)
	for _, j := range [...]int{i + 1, i + 2, i - 1} {
		if j < 0 || j >= len(lines) {
			continue
		}
		other := lines[j]
		// Wrapped text puts the date at the start of the next line, however far right its caption stands.
		wrapped := j == i+1 && c.colon && c.end >= len(lines[i].Lower)-2 && !other.Geometry.HasRows() && len(other.Cells) == 1 && len(lines[i].Cells) == 1
		var best *scan.DateMatch
		var bestOverlap float32
		dates := scan.Dates(other.Lower)
		for k, date := range dates {
			_, cellStart := other.CellAt(date.Start)
			if k > 0 {
				cellStart = max(cellStart, dates[k-1].End)
			}
			span := other.Span(date.Start, date.End)
			if other.claims(date) || !onlyFiller(other.Lower[cellStart:date.Start]) || span.Right < at.Left && !wrapped {
				continue
			}
			if overlap := span.Overlap(at); (best == nil || overlap > bestOverlap) && (overlap > -150 || wrapped) {
				best, bestOverlap = &dates[k], overlap
			}
		}
		if best != nil {
			other.claimed = append(other.claimed, best.Start)
			return other, best
		}
	}
	return nil, nil
}
