package html

import (
	"cmp"
	"encoding/base64"
	"fmt"
	"html/template"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/marks"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// Pictures holds the pages of each filing that have been drawn.
type Pictures struct{ Old, New map[int]model.Picture }

// spreadsView is the changed sheets, old beside new.
type spreadsView struct {
	Spreads []spread
	// Unchanged counts the sheets that are not shown, and Undrawn the pages of a PDF that are shown as text.
	Unchanged, Undrawn int
}

type spread struct {
	Title, Status string
	Old, New      leaf
}

// leaf is one side of a spread: a page's picture with marks, or else its text, or else why there is none.
type leaf struct {
	Side, Caption, Absent string
	Image                 template.URL
	Size                  rectangle
	Marks                 []leafMark
	Lines                 []leafLine
}

// stop ties what is shown of a change to its other parts, and to the list of changes.
type stop struct {
	// Step counts from 1, and is 0 on unchanged text.
	Step          int
	Anchor, Title string
}

type leafMark struct {
	stop
	Boxes []rectangle
	// Carets holds the corners of each.
	Carets []string
}

type leafLine struct {
	stop
	Class string
	Spans []diff.Span
}

// shownPairs returns the pairs of sheets that differ, or that a change runs on to.
func shownPairs(r *diff.Result, changes []marks.Change) (shown []diff.SheetPair) {
	touched := map[*model.Sheet]bool{}
	for i := range changes {
		for _, sheet := range changes[i].Sheets(r) {
			touched[sheet] = true
		}
	}
	delete(touched, nil)
	for _, pair := range r.Pairs {
		if pair.Changed || touched[pair.Old] || touched[pair.New] {
			shown = append(shown, pair)
		}
	}
	return shown
}

// DiffPagesToDraw lists the pages of each filing that the HTML comparison would show, if that filing is a PDF.
func DiffPagesToDraw(r *diff.Result) (old, revised []int) {
	for _, pair := range shownPairs(r, marks.Changes(r)) {
		if pair.Old != nil && marks.IsPDF(r.Old) {
			old = append(old, pair.Old.Start.Page)
		}
		if pair.New != nil && marks.IsPDF(r.New) {
			revised = append(revised, pair.New.Start.Page)
		}
	}
	return old, revised
}

// spreadsOf returns nil where there is no picture to show.
func spreadsOf(r *diff.Result, pictures Pictures) *spreadsView {
	if len(pictures.Old)+len(pictures.New) == 0 {
		return nil
	}
	changes := marks.Changes(r)
	old := newLeaves("Old", r.Old, pictures.Old, diff.Insert)
	revised := newLeaves("New", r.New, pictures.New, diff.Delete)
	stops := map[*diff.Passage]stop{}
	for i := range changes {
		c := &changes[i]
		at := stop{Step: i + 1, Anchor: c.Anchor, Title: c.Note()}
		old.mark(at, c.Removed, nil)
		revised.mark(at, c.Inserted, c.Carets)
		for _, p := range c.Passages {
			stops[p] = at
		}
	}
	for i := range r.Redline {
		p := &r.Redline[i]
		old.body[p.OldSheet] = append(old.body[p.OldSheet], p)
		revised.body[p.NewSheet] = append(revised.body[p.NewSheet], p)
	}

	view := &spreadsView{}
	for _, pair := range shownPairs(r, changes) {
		one := spread{Title: wording.LabelOrPlace(cmp.Or(pair.New, pair.Old))}
		one.Old, one.New = old.leaf(pair.Old, pair, stops), revised.leaf(pair.New, pair, stops)
		switch {
		case pair.Old == nil:
			one.Status, one.Old.Absent = "added", "This sheet is new."
		case pair.New == nil:
			one.Status, one.New.Absent = "cancelled", "This sheet is cancelled."
		}
		view.Spreads = append(view.Spreads, one)
	}
	view.Unchanged, view.Undrawn = len(r.Pairs)-len(view.Spreads), old.undrawn+revised.undrawn
	return view
}

// leaves makes one side of each spread.
type leaves struct {
	side     string
	filing   *model.Filing
	pictures map[int]model.Picture
	// other is the Op of the words that are only on the other side.
	other   diff.Op
	marks   map[int][]leafMark
	body    map[*model.Sheet][]*diff.Passage
	undrawn int
}

func newLeaves(side string, filing *model.Filing, pictures map[int]model.Picture, other diff.Op) *leaves {
	return &leaves{
		side: side, filing: filing, pictures: pictures, other: other,
		marks: map[int][]leafMark{}, body: map[*model.Sheet][]*diff.Passage{},
	}
}

func (l *leaves) mark(at stop, boxes, carets []marks.PageBox) {
	on := func(page int) *leafMark {
		if marks := l.marks[page]; len(marks) == 0 || marks[len(marks)-1].Step != at.Step {
			l.marks[page] = append(marks, leafMark{stop: at})
		}
		return &l.marks[page][len(l.marks[page])-1]
	}
	const padding = 1.5
	for _, b := range boxes {
		padded := rectangle{b.Left - padding, b.Top, b.Right - b.Left + 2*padding, b.Bottom - b.Top}
		mark := on(b.Page)
		mark.Boxes = append(mark.Boxes, padded)
	}
	for _, b := range carets {
		corners := fmt.Sprintf("%g,%g %g,%g %g,%g", (b.Left+b.Right)/2, b.Top, b.Right, b.Bottom, b.Left, b.Bottom)
		mark := on(b.Page)
		mark.Carets = append(mark.Carets, corners)
	}
}

func (l *leaves) leaf(sheet *model.Sheet, pair diff.SheetPair, stops map[*diff.Passage]stop) leaf {
	view := leaf{Side: l.side}
	if sheet == nil {
		return view
	}
	view.Caption = sheet.Start.String()
	if sheet.Number != "" {
		view.Caption = sheet.String() + ", " + view.Caption
	}
	if picture, drawn := l.pictures[sheet.Start.Page]; drawn {
		view.Image, view.Size = pictureURL(picture), rectangle{Width: picture.Width, Height: picture.Height}
		view.Marks = l.marks[sheet.Start.Page]
		return view
	}
	if marks.IsPDF(l.filing) {
		l.undrawn++
	}
	add := func(p *diff.Passage, class string) {
		spans := slices.DeleteFunc(slices.Clone(p.Spans), func(s diff.Span) bool { return s.Op == l.other })
		if len(spans) > 0 {
			view.Lines = append(view.Lines, leafLine{stops[p], class, spans})
		}
	}
	for i := range pair.Header {
		add(&pair.Header[i], "margin")
	}
	for _, p := range l.body[sheet] {
		add(p, string(p.Kind))
	}
	for i := range pair.Footer {
		add(&pair.Footer[i], "margin")
	}
	return view
}

func pictureURL(picture model.Picture) template.URL {
	return template.URL("data:image/png;base64," + base64.StdEncoding.EncodeToString(picture.PNG))
}
