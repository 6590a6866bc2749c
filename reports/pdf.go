package reports

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/marks"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// PDFOptions adjusts a marked PDF.
type PDFOptions struct {
	// Author is the name on the notes. It is tariffcheck if empty.
	Author string
	// ChangedOnly leaves out the pages with nothing to mark.
	ChangedOnly bool
	// Password opens an encrypted PDF. The copy keeps it.
	Password string
}

// DiffPDF writes the new filing's PDF, whose content is given, with each change highlighted and the old wording in a
// note. The highlights cover whole lines unless the filing was read with extract.Options.WordBoxes.
func DiffPDF(ctx context.Context, w io.Writer, r *diff.Result, content []byte, options PDFOptions) error {
	changes := marks.Changes(r)
	annotations := sheetNotes(r, changes)
	for i := range changes {
		annotations = append(annotations, changeAnnotations(&changes[i])...)
	}

	firstPage := 1
	if options.ChangedOnly && len(annotations) > 0 {
		firstPage = slices.MinFunc(annotations, func(a, b model.Annotation) int { return a.Page - b.Page }).Page
	}
	annotations = slices.Insert(annotations, 0, pageNote(firstPage, "Comparison", overview(r, options)))
	for i := range annotations {
		annotations[i].Author = cmp.Or(options.Author, "tariffcheck")
	}

	markup := extract.Markup{Annotations: mergeCoincident(annotations), MarkedOnly: options.ChangedOnly}
	marked, err := extract.Annotate(ctx, content, markup, extract.Options{Password: options.Password})
	if err != nil {
		return err
	}
	_, err = w.Write(marked)
	return err
}

func pageNote(page int, subject, text string) model.Annotation {
	return model.Annotation{Kind: model.AnnotationNote, Page: page, Subject: subject, Text: text}
}

// overview is the note that opens the file.
func overview(r *diff.Result, options PDFOptions) string {
	old, revised := wording.FileNames(r)
	title := "Changes from " + old + " to " + revised + "."
	lines := append([]string{title, wording.DiffSummary(r)}, wording.NoticesToSend(r)...)
	var cancelled []string
	for _, pair := range r.Pairs {
		if pair.New == nil {
			cancelled = append(cancelled, wording.LabelOrPlace(pair.Old))
		}
	}
	if len(cancelled) > 0 {
		lines = append(lines, "Cancelled: "+strings.Join(cancelled, "; ")+".")
	}
	if options.ChangedOnly {
		lines = append(lines, "Pages with no change are left out.")
	}
	const key = "New wording is highlighted, and a red caret shows where words were removed. " +
		"Open either to read the old wording."
	return strings.Join(append(lines, key), "\n")
}

// sheetNotes tells of each sheet that is added, and of each that is cancelled on the page that it would have followed.
func sheetNotes(r *diff.Result, changes []marks.Change) (notes []model.Annotation) {
	lost := map[*model.Sheet][]string{}
	for i := range changes {
		if c := &changes[i]; c.NewSheet == nil {
			lost[c.OldSheet] = append(lost[c.OldSheet], c.Wording(diff.Insert))
		}
	}
	page := 1
	for _, pair := range r.Pairs {
		if pair.New == nil {
			was := phrase.Labelled("Was:", strings.Join(lost[pair.Old], "\n"))
			text := phrase.JoinKnown("\n", wording.LabelOrPlace(pair.Old)+" is cancelled.", was)
			notes = append(notes, pageNote(page, "Sheet cancelled", text))
			continue
		}
		page = pair.New.Start.Page
		if pair.Old == nil {
			notes = append(notes, pageNote(page, "Sheet added", wording.LabelOrPlace(pair.New)+" is new."))
		}
	}
	return notes
}

// changeAnnotations returns a highlight for each page with new words, and a caret for each removal.
// A change with no place on its sheet becomes a note in the margin.
func changeAnnotations(c *marks.Change) (all []model.Annotation) {
	text := c.Note()
	for _, box := range c.Inserted {
		if len(all) == 0 || all[len(all)-1].Page != box.Page {
			all = append(all, model.Annotation{
				Kind: model.AnnotationHighlight, Page: box.Page, Subject: c.Title, Text: text,
			})
		}
		highlight := &all[len(all)-1]
		highlight.Boxes = append(highlight.Boxes, box.Box)
	}
	for _, caret := range c.Carets {
		all = append(all, model.Annotation{
			Kind: model.AnnotationCaret, Page: caret.Page, Boxes: []model.Box{caret.Box}, Subject: c.Title, Text: text,
		})
	}
	if len(all) == 0 && c.NewSheet != nil {
		return []model.Annotation{pageNote(c.NewSheet.Start.Page, c.Title, text)}
	}
	return all
}

// mergeCoincident makes one of the carets or notes that stand in one place, where only the last could be opened.
func mergeCoincident(annotations []model.Annotation) (merged []model.Annotation) {
	places := map[marks.PageBox]int{}
	for _, a := range annotations {
		place := marks.PageBox{Page: a.Page}
		if len(a.Boxes) > 0 {
			place.Box = a.Boxes[0]
		}
		if first, taken := places[place]; taken && a.Kind != model.AnnotationHighlight {
			merged[first].Text += "\n\n" + a.Text
			continue
		}
		places[place] = len(merged)
		merged = append(merged, a)
	}
	return merged
}
