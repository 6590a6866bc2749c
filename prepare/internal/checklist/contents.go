package checklist

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

var anyRevision = lazy.Regexp(ordinalRevisionShape + `|\boriginal\b|\brev(?:ision|\.)\s*(?:no\.\s*)?\d+`)

// followInContents brings the revisions and serial numbers that a table of contents prints up to date.
func followInContents(j *job.Job) {
	if len(j.Draft.Contents) == 0 {
		return
	}
	replacing := map[string][]*job.Sheet{}
	for _, s := range j.Sheets {
		if s.Filed != nil && s.Filed.Number != "" {
			replacing[s.Filed.Key().Number] = append(replacing[s.Filed.Key().Number], s)
		}
	}
	for _, row := range j.Draft.Contents {
		for _, s := range replacing[model.Label{Number: row.Page}.Key().Number] {
			if pointsTo(j.Draft, row, s) {
				followRevision(j, row, s)
				followSerial(j, row, s)
			}
		}
	}
}

// pointsTo reports whether a row with a sheet's number means that sheet, and not one of another section.
func pointsTo(doc *model.Document, row model.ContentsEntry, s *job.Sheet) bool {
	own := s.Pages[0].Key()
	if row.Section != "" && own.Section != "" {
		return strings.HasPrefix(strings.ToLower(row.Section)+".", strings.ToLower(own.Section)+".")
	}
	return !slices.ContainsFunc(doc.Sheets, func(other model.Sheet) bool {
		return other.Number == s.Label.Number && other.Key().Count() != own.Count()
	})
}

func followRevision(j *job.Job, row model.ContentsEntry, s *job.Sheet) {
	revision := s.Label.Revision
	if row.Revision.IsZero() || revision.IsZero() || row.Revision == revision {
		return
	}
	var spans []docx.Span
	for _, p := range j.Book.Line(row.At).Paragraphs {
		for _, at := range anyRevision().FindAllStringIndex(docx.Text(p), -1) {
			spans = append(spans, docx.Span{Paragraph: p, Start: at[0], End: at[1]})
		}
	}
	if len(spans) != 1 || !mayChange(j, row.At) {
		j.Leave(s, "List it in the table of contents as %s, and file that sheet too.", revision)
		return
	}
	worded, ok := wording.Revision(revision.Int(), spans[0].Text())
	if !ok {
		worded = wordAsLabels(j, revision.Int(), spans[0].Text())
	}
	replace(j, row.At, spans[0], worded)
}

func followSerial(j *job.Job, row model.ContentsEntry, s *job.Sheet) {
	if !s.Pages[0].Serial {
		return
	}
	spans := j.Book.Line(row.At).Find(string(row.Page))
	isAssigned := s.Label.Key().Number != s.Filed.Key().Number
	if !isAssigned || len(spans) != 1 || !mayChange(j, row.At) {
		j.Leave(s, "Put its new number in the table of contents, and file that sheet too.")
		return
	}
	replace(j, row.At, spans[0], string(s.Label.Number))
}

// replace rewords a span of the line at a place, and records that.
func replace(j *job.Job, at model.Position, span docx.Span, text string) {
	did(j, at, job.Edit{Old: span.Text(), New: text, Beside: strings.Join(strings.Fields(j.Book.Line(at).Text), " ")})
	rewrite(span.Paragraph, span.Start, span.Text(), text, pieceShapes)
}
