package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Few is the most findings of one rule that are taken for separate slips, however short the book.
const Few = 3

// Widespread reports whether a fault is on so much of a book that a house style or a misreading is the likelier cause.
func Widespread(count, total int) bool {
	const oneIn = 4
	return count > Few && count*oneIn > total
}

// Finding starts a finding of the running rule. The caller adds the fix, then reports it.
func (p *Pass) Finding(at model.Position, format string, args ...any) Finding {
	message := fmt.Sprintf(format, args...)
	return Finding{Rule: p.Rule.Name, Severity: p.Rule.Severity, Message: message, Place: p.Place(at)}
}

// WithFix names the remedy.
func (f Finding) WithFix(format string, args ...any) Finding {
	f.Fix = fmt.Sprintf(format, args...)
	return f
}

// About gives the subject, which is part of the fingerprint.
func (f Finding) About(subject string) Finding {
	f.Subject = subject
	return f
}

// AtMost lowers the severity of a finding that is less than sure.
func (f Finding) AtMost(severity Severity) Finding {
	if f.Severity.AtLeast(severity) {
		f.Severity = severity
	}
	return f
}

// SeeAlso adds a related place.
func (f Finding) SeeAlso(place Place, message string) Finding {
	f.Related = append(f.Related, Related{message, place})
	return f
}

func (f Finding) restsOnOCR() bool {
	return f.At.OCR || slices.ContainsFunc(f.Related, func(r Related) bool { return r.At.OCR })
}

// Place adds the sheet, section and words to a position in this document.
func (p *Pass) Place(at model.Position) Place { return PlaceIn(p.File, p.Doc, at) }

// PlaceIn is Pass.Place for any document.
func PlaceIn(file string, doc *model.Document, at model.Position) Place {
	place := Place{File: file, At: at, Text: strings.ReplaceAll(at.Excerpt.Words(), "\t", "  ")}
	if sheet := doc.SheetAt(at); sheet != nil && sheet.Number != "" {
		place.Sheet = sheet.Name()
	}
	if block := doc.BlockAt(at); block != nil && EndOf(block).Compare(at) >= 0 {
		place.Section = doc.SectionNumber(block.Section)
	}
	return place
}

// EndOf returns the place of a block's last line.
func EndOf(block *model.Block) model.Position { return block.Lines[len(block.Lines)-1].At }

// Report records findings. One that rests on OCR is never an error.
func (p *Pass) Report(findings ...Finding) {
	for _, f := range findings {
		if f.Severity == Error && f.restsOnOCR() {
			f.Severity, f.Message = Warning, f.Message+" (as read by OCR)"
		}
		if p.Inferred {
			f = f.AtMost(Warning)
		}
		f.detach()
		for i := range f.Related {
			f.Related[i].detach()
		}
		f.Subject = strings.Clone(f.Subject)
		p.Record.Findings = append(p.Record.Findings, f)
	}
}

// detach copies a place's strings, which would otherwise keep the whole filing's text alive.
func (p *Place) detach() {
	for _, text := range []*string{&p.Text, &p.Sheet, &p.Section, &p.At.Excerpt.Text} {
		*text = strings.Clone(*text)
	}
}

// ReportEach reports the findings one by one, unless they are widespread: then they have one cause,
// and become one warning that says how many.
func (p *Pass) ReportEach(findings []Finding, total int, many string) {
	if !Widespread(len(findings), total) {
		p.Report(findings...)
		return
	}
	p.Report(Merge(findings, fmt.Sprintf("%d of %d %s", len(findings), total, many)).AtMost(Warning))
}

// Merge makes the first finding stand for them all, with the rest as related places.
func Merge(findings []Finding, summary string) Finding {
	first := findings[0]
	if len(findings) > 1 {
		first.Message = summary + "; the first: " + first.Message
	}
	for _, other := range findings[1:] {
		first = first.SeeAlso(other.Place, other.Message)
	}
	return first
}

// ByCause gathers the findings that share a cause, in the order first met.
type ByCause struct {
	Order   []string
	byCause map[string][]Finding
}

// Add files a finding under its cause.
func (g *ByCause) Add(cause string, f Finding) {
	if g.byCause == nil {
		g.byCause = map[string][]Finding{}
	}
	if g.byCause[cause] == nil {
		g.Order = append(g.Order, cause)
	}
	g.byCause[cause] = append(g.byCause[cause], f)
}

// Report gives one finding for each cause. lead starts the message of one that occurs more than once.
func (g *ByCause) Report(p *Pass, lead string) {
	for _, cause := range g.Order {
		p.Report(Merge(g.byCause[cause], lead+" "+words.Counted(len(g.byCause[cause]), "time")))
	}
}

// Place is a position with what a reader needs to find it.
type Place struct {
	File    string
	At      model.Position
	Sheet   string
	Section string
	// Text is the words at the position.
	Text string
}

// Related is another place that bears on a finding.
type Related struct {
	Message string
	Place
}

// Finding is one thing wrong.
type Finding struct {
	Rule     Name
	Severity Severity
	Message  string
	Fix      string
	Citation string
	Place
	Related []Related

	// Subject tells apart findings that share a place.
	Subject string
}
