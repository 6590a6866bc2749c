package html

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/marks"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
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
	return phrase.Sentence(phrase.JoinKnown(", ", wording.SheetAndSection(p), p.At.String()))
}

func (s *pageSet) place(p rules.Place, message string, f *findingView) placeView {
	view := placeView{Where: placeWords(p), Message: message}
	const reach = 130 // bytes of the sentence on each side
	view.Before, view.Words, view.After = phrase.Clip(p.At.Excerpt, reach)
	if p.File != s.Filing.File {
		view.Where = p.File + ", " + strings.ToLower(view.Where[:1]) + view.Where[1:]
		return view
	}
	s.spots++
	one := spot{
		ID:      fmt.Sprintf("%sm%d", s.id, s.spots),
		Finding: f.ID,
		Label:   f.Message,
		Box:     frameAround(p.At.Box),
		at:      p.At,
	}
	page := s.pageAt(p.At)
	page.Spots = append(page.Spots, one)
	view.Link = one.ID
	view.Strip = page.stripAround(p.At.Box)
	return view
}

// framePadding, in points, keeps a frame clear of the words in it.
const framePadding = 3

func frameAround(box model.Box) rectangle {
	return rectangle{
		X:      box.Left - 2*framePadding,
		Y:      box.Top - framePadding,
		Width:  box.Right - box.Left + 4*framePadding,
		Height: box.Bottom - box.Top + 2*framePadding,
	}
}

// stripAround cuts a few lines out of the page's picture, less its margins. It is nil without a picture or a box.
func (p *pageView) stripAround(box model.Box) *strip {
	if p.Image == "" || box.Right <= box.Left {
		return nil
	}
	const reach, leftMargin, rightMargin = 42, 36, 24 // points
	frame := frameAround(box)
	top, bottom := max(0, box.Top-reach), min(p.Size.Height, box.Bottom+reach)
	left, right := min(leftMargin, frame.X), max(p.Size.Width-rightMargin, box.Right+framePadding)
	return &strip{Picture: p.ID, ViewBox: fmt.Sprintf("%g %g %g %g", left, top, right-left, bottom-top), Box: frame}
}

func (s *pageSet) pageAt(at model.Position) *pageView {
	const linesTogether = 40
	doc := marks.DocumentAt(s.Filing, at)
	sheet, start := doc.SheetAt(at), model.Position{Page: at.Page}
	if sheet != nil {
		start = sheet.Start
	} else if at.Page == 0 {
		start.Line = at.Line - at.Line%linesTogether
	}
	if i := slices.IndexFunc(s.pages, func(p *pageView) bool { return p.start.Compare(start) == 0 }); i >= 0 {
		return s.pages[i]
	}
	page := &pageView{
		ID:    fmt.Sprintf("%sp%d", s.id, len(s.pages)+1),
		Title: "From " + start.String(),
		doc:   doc,
		sheet: sheet,
		start: start,
	}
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

// setText sets out the paragraphs around the spots.
func (p *pageView) setText() {
	slices.SortStableFunc(p.Spots, func(a, b spot) int {
		return cmp.Or(a.at.Compare(b.at), a.at.Excerpt.Start-b.at.Excerpt.Start)
	})
	p.Paragraphs = p.paragraphsNearSpots()
	for _, s := range p.Spots {
		p.attach(s)
	}
	for i := range p.Paragraphs {
		p.Paragraphs[i].splitIntoRuns()
	}
}

func (p *pageView) paragraphsNearSpots() (paragraphs []paragraphView) {
	const reach = 8 // blocks before the first spot and after the last
	blocks := p.doc.Blocks
	blockAfter := func(s spot) int {
		return sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(s.at) > 0 })
	}
	from := max(0, blockAfter(p.Spots[0])-reach)
	to := min(len(blocks), blockAfter(p.Spots[len(p.Spots)-1])+reach)
	for _, b := range blocks[from:to] {
		if b.At.Page == p.start.Page && p.doc.SheetAt(b.At) == p.sheet {
			paragraphs = append(paragraphs, paragraphView{Class: string(b.Kind), at: b.At, text: b.Text})
		}
	}
	return paragraphs
}

// attach gives a spot to its paragraph. One in a header or footer is in no paragraph, and brings its own line.
func (p *pageView) attach(s spot) {
	i := sort.Search(len(p.Paragraphs), func(i int) bool { return p.Paragraphs[i].at.Compare(s.at) > 0 }) - 1
	if i < 0 || p.Paragraphs[i].text != s.at.Excerpt.Text {
		i++
		own := paragraphView{Class: "margin", at: s.at, text: s.at.Excerpt.Text}
		p.Paragraphs = slices.Insert(p.Paragraphs, i, own)
	}
	p.Paragraphs[i].spots = append(p.Paragraphs[i].spots, s)
}

// splitIntoRuns cuts the text at its spots. Where two overlap, the earlier keeps the words.
func (p *paragraphView) splitIntoRuns() {
	from := 0
	for i, s := range p.spots {
		start, end := max(from, s.at.Excerpt.Start), max(from, s.at.Excerpt.End)
		p.Runs = append(p.Runs, run{Text: p.text[from:start]}, run{Text: p.text[start:end], Spot: &p.spots[i]})
		from = end
	}
	p.Runs = append(p.Runs, run{Text: p.text[from:]})
}

// mostPictured is how many of a finding's related places get a picture.
const mostPictured = 3

// PagesToDraw lists the pages of a file that the HTML report would show, the most needed first.
func PagesToDraw(result *rules.Result, file string) (pages []int) {
	for _, severity := range wording.GravestFirst {
		var related []int
		for _, f := range result.Findings {
			if f.File != file || f.Severity != severity || f.At.Page == 0 {
				continue
			}
			pages = append(pages, f.At.Page)
			for _, r := range f.Related[:min(len(f.Related), mostPictured)] {
				if r.File == file && r.At.Page > 0 {
					related = append(related, r.At.Page)
				}
			}
		}
		pages = append(pages, related...)
	}
	return pages
}
