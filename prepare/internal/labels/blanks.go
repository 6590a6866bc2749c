package labels

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// placeholder is what a drafter leaves where a date is to go.
const placeholder = `_+(?:[_/, -]*(?:20)?_+)*(?:, \d{4})?|\[[^\]]*\]|<[^>]*>|\btb[ad]\b|` +
	`\b(?:xx?|mm)[/-](?:xx?|dd)[/-](?:x+|y+|\d+)|(?:click|select|enter)\b[a-z ]* date\.?`

var (
	// blankInLine passes over the rest of a caption, such as "for service on and after".
	blankInLine = lazy.Regexp(`(?i)^[a-z ]*?[:.]?[ \t]*(` + placeholder + `)`)
	blankAlone  = lazy.Regexp(`(?i)^\s*(` + placeholder + `)\s*$`)
	captionEnd  = lazy.Regexp(`(?i)^(?:[a-z ]* (?:after|on))?:?`)
)

// blankAfter finds the place for the date of a caption that has none, with the space that must lead up to it.
func blankAfter(caption docx.Span) (blank docx.Span, lead string, found bool) {
	p, text := caption.Paragraph, docx.Text(caption.Paragraph)
	rest := text[caption.End:]
	if at := blankInLine().FindStringSubmatchIndex(rest); at != nil {
		blank = docx.Span{Paragraph: p, Start: caption.End + at[2], End: caption.End + at[3]}
		if !strings.ContainsAny(text[blank.Start-1:blank.Start], " \t") {
			lead = " "
		}
		return blank, lead, true
	}
	end := caption.End + len(captionEnd().FindString(rest))
	if strings.TrimSpace(text[end:cellEnd(text, end)]) != "" {
		return blank, "", false
	}
	if near, found := blankNear(caption); found {
		return near, "", true
	}
	return docx.Span{Paragraph: p, Start: end, End: cellEnd(text, end)}, " ", true
}

// blankNear finds a blank under a caption, over it, or in the next cell.
func blankNear(caption docx.Span) (docx.Span, bool) {
	p := caption.Paragraph
	column := strings.Count(docx.Text(p)[:caption.Start], "\t")
	var beside *docx.Element
	if cell := docx.Enclosing(p, "tc"); cell != nil {
		beside = docx.Child(cell.NextSibling(), "p")
	}
	for _, near := range []*docx.Element{p.NextSibling(), p.PrevSibling(), beside} {
		if !docx.Is(near, "p") {
			continue
		}
		start := 0
		for i, cell := range strings.Split(docx.Text(near), "\t") {
			if i == column && blankAlone().MatchString(cell) {
				return docx.Span{Paragraph: near, Start: start, End: start + len(cell)}, true
			}
			start += len(cell) + 1
		}
	}
	return docx.Span{Paragraph: beside}, beside != nil && docx.Text(beside) == "" && docx.IsBlank(beside)
}
