package web

import (
	"context"
	"encoding/base64"
	"html/template"
	"net/http"
	"slices"
	"strconv"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
)

// readingView is one leaf beside what was read from it.
type readingView struct {
	ID, File, Message string
	Leaves            []leaf
	// Leaf counts from 1, and Before and After are 0 at the ends.
	Leaf, Before, After int
	Place               model.Position

	Picture *leafPicture
	Lines   []leafLine

	Fields   []sheetField
	Prices   []priceView
	SetAside []model.SetAside
	Made     []model.Correction
	Problems []string
}

type leafPicture struct {
	URL           template.URL
	Width, Height float32
}

type priceView struct {
	*model.Rate
	// Named is how a correction names the price.
	Named     extract.Correction
	Corrected bool
}

// Width and Height are those of the price's box on the page.
func (p priceView) Width() float32  { return p.At.Box.Right - p.At.Box.Left }
func (p priceView) Height() float32 { return p.At.Box.Bottom - p.At.Box.Top }

func leafAsked(r *http.Request) int {
	number, _ := strconv.Atoi(r.URL.Query().Get(leafField))
	return max(number, 1)
}

func (j *job) readingView(ctx context.Context, number int, message string) readingView {
	filing := j.review.Filing
	view := readingView{ID: j.id, File: filing.File, Message: message, Leaves: leavesOf(filing)}
	view.Leaf = min(number, len(view.Leaves))
	view.Before = view.Leaf - 1
	if view.Leaf < len(view.Leaves) {
		view.After = view.Leaf + 1
	}
	shown := view.Leaves[view.Leaf-1]
	view.Place, view.Picture = shown.place(), j.draw(ctx, shown.start.Page)
	if view.Picture == nil {
		view.Lines = shown.lines(filing)
	}
	sheet := shown.sheet
	if sheet == nil {
		sheet = &model.Sheet{}
	}
	view.Fields, view.Made = sheetFields(sheet), slices.Clone(sheet.Corrections)
	for i := range filing.Documents {
		view.addPrices(&filing.Documents[i], shown)
	}
	for _, problem := range filing.Problems {
		if problem.Correction || !problem.At.IsZero() && shown.holds(problem.At) {
			view.Problems = append(view.Problems, onPage(problem.Message))
		}
	}
	return view
}

// Number gives the number of the leaf at some place in the list.
func (v readingView) Number(place int) int { return place + 1 }

func (v *readingView) addPrices(doc *model.Document, shown leaf) {
	for i := range doc.Rates {
		if rate := &doc.Rates[i]; shown.holds(rate.At) {
			corrected := slices.ContainsFunc(doc.Corrections, func(c model.Correction) bool { return c.At == rate.At })
			v.Prices = append(v.Prices, priceView{rate, extract.CorrectionOf(doc, rate), corrected})
		}
	}
	for _, aside := range doc.SetAside {
		if shown.holds(aside.At) {
			v.SetAside = append(v.SetAside, aside)
		}
	}
	for _, made := range doc.Corrections {
		if shown.holds(made.At) {
			v.Made = append(v.Made, made)
		}
	}
}

// draw returns nil for a page that cannot be drawn, whose text is then shown.
func (j *job) draw(ctx context.Context, page int) *leafPicture {
	if j.review.Filing.Format != model.FormatPDF {
		return nil
	}
	options := extract.Options{Password: j.password}
	pictures, _ := extract.Pictures(ctx, j.given.filing.data, []int{page}, review.PictureBudget, options)
	picture, drawn := pictures[page]
	if !drawn {
		return nil
	}
	address := "data:image/png;base64," + base64.StdEncoding.EncodeToString(picture.PNG)
	return &leafPicture{template.URL(address), picture.Width, picture.Height}
}
