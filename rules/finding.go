package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// few is the most findings of one rule that are taken for separate slips, however short the book.
const few = 3

// widespread reports whether a fault is on so much of a book that a house style or a misreading is the likelier cause.
func widespread(count, total int) bool {
	const oneIn = 4
	return count > few && count*oneIn > total
}

// finding starts a finding of the running rule. The caller adds the fix, then reports it.
func (p *pass) finding(at model.Position, format string, args ...any) Finding {
	message := fmt.Sprintf(format, args...)
	return Finding{Rule: p.rule.Name, Severity: p.rule.Severity, Message: message, Place: p.place(at)}
}

func (f Finding) fix(format string, args ...any) Finding {
	f.Fix = fmt.Sprintf(format, args...)
	return f
}

func (f Finding) about(subject string) Finding {
	f.subject = subject
	return f
}

// atMost lowers the severity of a finding that is less than sure.
func (f Finding) atMost(severity Severity) Finding {
	if f.Severity.AtLeast(severity) {
		f.Severity = severity
	}
	return f
}

func (f Finding) see(place Place, message string) Finding {
	f.Related = append(f.Related, Related{message, place})
	return f
}

func (f Finding) restsOnOCR() bool {
	return f.At.OCR || slices.ContainsFunc(f.Related, func(r Related) bool { return r.At.OCR })
}

func (p *pass) place(at model.Position) Place { return placeIn(p.file, p.doc, at) }

func placeIn(file string, doc *model.Document, at model.Position) Place {
	place := Place{File: file, At: at, Text: strings.ReplaceAll(at.Excerpt.Words(), "\t", "  ")}
	if sheet := doc.SheetAt(at); sheet != nil && sheet.Number != "" {
		place.Sheet = sheet.Name()
	}
	if block := doc.BlockAt(at); block != nil && endOf(block).Compare(at) >= 0 {
		place.Section = doc.SectionNumber(block.Section)
	}
	return place
}

// endOf returns the place of a block's last line.
func endOf(block *model.Block) model.Position { return block.Lines[len(block.Lines)-1].At }

func (p *pass) report(findings ...Finding) {
	for _, f := range findings {
		if f.Severity == Error && f.restsOnOCR() {
			f.Severity, f.Message = Warning, f.Message+" (as read by OCR)"
		}
		f.detach()
		for i := range f.Related {
			f.Related[i].detach()
		}
		f.subject = strings.Clone(f.subject)
		p.result.Findings = append(p.result.Findings, f)
	}
}

// detach copies a place's strings, which would otherwise keep the whole filing's text alive.
func (p *Place) detach() {
	for _, text := range []*string{&p.Text, &p.Sheet, &p.Section, &p.At.Excerpt.Text} {
		*text = strings.Clone(*text)
	}
}

// reportEach reports the findings one by one, unless they are widespread: then they have one cause,
// and become one warning that says how many.
func (p *pass) reportEach(findings []Finding, total int, many string) {
	if !widespread(len(findings), total) {
		p.report(findings...)
		return
	}
	p.report(merge(findings, fmt.Sprintf("%d of %d %s", len(findings), total, many)).atMost(Warning))
}

// merge makes the first finding stand for them all, with the rest as related places.
func merge(findings []Finding, summary string) Finding {
	first := findings[0]
	if len(findings) > 1 {
		first.Message = summary + "; the first: " + first.Message
	}
	for _, other := range findings[1:] {
		first = first.see(other.Place, other.Message)
	}
	return first
}

// grouped gathers the findings that share a cause, in the order first met.
type grouped struct {
	order   []string
	byCause map[string][]Finding
}

func (g *grouped) add(cause string, f Finding) {
	if g.byCause == nil {
		g.byCause = map[string][]Finding{}
	}
	if g.byCause[cause] == nil {
		g.order = append(g.order, cause)
	}
	g.byCause[cause] = append(g.byCause[cause], f)
}

// report gives one finding for each cause. lead starts the message of one that occurs more than once.
func (g *grouped) report(p *pass, lead string) {
	for _, cause := range g.order {
		p.report(merge(g.byCause[cause], lead+" "+plural(len(g.byCause[cause]), "time")))
	}
}
