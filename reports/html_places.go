package reports

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// placeView is a place as a finding shows it: a strip of the page, or the words with some of their sentence.
type placeView struct {
	Where, Message       string
	Before, Words, After string
	// Link is the ID of the same spot on the whole page.
	Link  string
	Strip *strip
}

type strip struct {
	Picture, ViewBox string
	Box              rectangle
}

type rectangle struct{ X, Y, Width, Height float32 }

// spot is one marked place on a page.
type spot struct {
	ID, Finding, Label string
	Box                rectangle
	at                 model.Position
}

// pageView is a page, or a stretch of text, that has findings on it.
type pageView struct {
	Title, ID  string
	Image      template.URL
	Size       rectangle
	Spots      []spot
	Paragraphs []paragraphView

	doc   *model.Document
	sheet *model.Sheet
	start model.Position
}

type paragraphView struct {
	Class string
	Runs  []run
	at    model.Position
	text  string
	spots []spot
}

// run is some text, marked if it has a spot.
type run struct {
	Text string
	Spot *spot
}

// pageSet gathers the pages of one filing as its findings point at them.
type pageSet struct {
	Review
	id    string
	pages []*pageView
	spots int
}

func placeWords(p rules.Place) string {
	return sentence(joinKnown(", ", within(p), p.At.String()))
}

func documentAt(filing *model.Filing, at model.Position) *model.Document {
	n := sort.Search(len(filing.Documents), func(i int) bool { return filing.Documents[i].At.Compare(at) > 0 })
	return &filing.Documents[max(0, n-1)]
}

func (s *pageSet) place(p rules.Place, message string, f *findingView) placeView {
	view := placeView{Where: placeWords(p), Message: message}
	view.Before, view.Words, view.After = clip(p.At.Excerpt, 130)
	if p.File != s.Filing.File {
		view.Where = p.File + ", " + strings.ToLower(view.Where[:1]) + view.Where[1:]
		return view
	}
	page, box := s.pageAt(p.At), p.At.Box
	s.spots++
	const margin, reach = 3, 42
	one := spot{fmt.Sprintf("%sm%d", s.id, s.spots), f.ID, f.Message, rectangle{box.Left - 2*margin, box.Top - margin, box.Right - box.Left + 4*margin, box.Bottom - box.Top + 2*margin}, p.At}
	page.Spots, view.Link = append(page.Spots, one), one.ID
	if page.Image != "" && box.Right > box.Left {
		top := max(0, box.Top-reach)
		left, right := min(36, one.Box.X), max(page.Size.Width-24, box.Right+margin)
		view.Strip = &strip{page.ID, fmt.Sprintf("%g %g %g %g", left, top, right-left, min(page.Size.Height, box.Bottom+reach)-top), one.Box}
	}
	return view
}

func (s *pageSet) pageAt(at model.Position) *pageView {
	const linesTogether = 40
	doc := documentAt(s.Filing, at)
	sheet, start := doc.SheetAt(at), model.Position{Page: at.Page}
	if sheet != nil {
		start = sheet.Start
	} else if at.Page == 0 {
		start.Line = at.Line - at.Line%linesTogether
	}
	if i := slices.IndexFunc(s.pages, func(p *pageView) bool { return p.start.Compare(start) == 0 }); i >= 0 {
		return s.pages[i]
	}
	page := &pageView{ID: fmt.Sprintf("%sp%d", s.id, len(s.pages)+1), Title: "From " + start.String(), doc: doc, sheet: sheet, start: start}
	if at.Page > 0 {
		page.Title = fmt.Sprint("Page ", at.Page)
	}
	if sheet != nil && sheet.Number != "" {
		page.Title = sheet.String() + " (" + strings.ToLower(page.Title) + ")"
	}
	if picture, drawn := s.Pictures[at.Page]; drawn {
		page.Image, page.Size = pictureURL(picture), rectangle{Width: picture.Width, Height: picture.Height}
	}
	s.pages = append(s.pages, page)
	return page
}

func (s *pageSet) finish() []*pageView {
	slices.SortFunc(s.pages, func(a, b *pageView) int { return a.start.Compare(b.start) })
	for _, page := range s.pages {
		if page.Image == "" {
			page.setText()
		}
	}
	return s.pages
}

// setText sets out the paragraphs around the spots. A spot in a header or footer is in no paragraph, and brings its own line.
func (p *pageView) setText() {
	const reach = 8
	slices.SortStableFunc(p.Spots, func(a, b spot) int { return cmp.Or(a.at.Compare(b.at), a.at.Excerpt.Start-b.at.Excerpt.Start) })
	blocks := p.doc.Blocks
	index := func(at model.Position) int {
		return sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(at) > 0 })
	}
	for _, b := range blocks[max(0, index(p.Spots[0].at)-reach):min(len(blocks), index(p.Spots[len(p.Spots)-1].at)+reach)] {
		if b.At.Page == p.start.Page && p.doc.SheetAt(b.At) == p.sheet {
			p.Paragraphs = append(p.Paragraphs, paragraphView{Class: string(b.Kind), at: b.At, text: b.Text})
		}
	}
	for _, s := range p.Spots {
		i := sort.Search(len(p.Paragraphs), func(i int) bool { return p.Paragraphs[i].at.Compare(s.at) > 0 }) - 1
		if i < 0 || p.Paragraphs[i].text != s.at.Excerpt.Text {
			i++
			p.Paragraphs = slices.Insert(p.Paragraphs, i, paragraphView{Class: "margin", at: s.at, text: s.at.Excerpt.Text})
		}
		p.Paragraphs[i].spots = append(p.Paragraphs[i].spots, s)
	}
	for i := range p.Paragraphs {
		paragraph, from := &p.Paragraphs[i], 0
		for j, s := range paragraph.spots {
			start, end := max(from, s.at.Excerpt.Start), max(from, s.at.Excerpt.End)
			paragraph.Runs, from = append(paragraph.Runs, run{Text: paragraph.text[from:start]}, run{paragraph.text[start:end], &paragraph.spots[j]}), end
		}
		paragraph.Runs = append(paragraph.Runs, run{Text: paragraph.text[from:]})
	}
}
