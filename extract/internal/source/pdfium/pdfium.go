// Package pdfium reads and renders PDF pages with PDFium, compiled to WebAssembly.
package pdfium

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"math"
	"time"

	engine "github.com/klippa-app/go-pdfium"
	engineErrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/tariffcheck/tariffcheck/internal/setting"
)

// ErrPassword is returned for an encrypted file whose password is missing or wrong.
var ErrPassword = errors.New("the PDF needs a password, or the one given is wrong; " +
	"pass it with " + string(setting.Password))

// Document is an open PDF. It is for one goroutine at a time.
type Document struct {
	Pages    int
	instance engine.Pdfium
	handle   references.FPDF_DOCUMENT
}

// Open starts PDFium on a file.
func Open(data []byte, password string) (*Document, error) {
	p, err := pool()
	if err != nil {
		return nil, fmt.Errorf("PDFium could not start: %w", err)
	}
	instance, err := p.GetInstance(10 * time.Minute)
	if err != nil {
		return nil, fmt.Errorf("PDFium could not start: %w", err)
	}
	doc := &Document{instance: instance}
	if err := doc.load(data, password); err != nil {
		doc.Close()
		if err.Error() == engineErrors.ErrPassword.Error() {
			return nil, ErrPassword
		}
		return nil, errors.New("the PDF is damaged: its structure cannot be read")
	}
	return doc, nil
}

func (d *Document) load(data []byte, password string) error {
	opened, err := d.instance.OpenDocument(&requests.OpenDocument{File: &data, Password: &password})
	if err != nil {
		return err
	}
	count, err := d.instance.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: opened.Document})
	if err != nil {
		return err
	}
	d.handle, d.Pages = opened.Document, count.PageCount
	if d.Pages <= 0 {
		return errors.New("no pages")
	}
	return nil
}

// Close frees the document and its sandbox.
func (d *Document) Close() { _ = d.instance.Close() }

func (d *Document) page(i int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: i}}
}

// Render draws page i, counted from 0, in shades of grey.
// It lowers the resolution of a huge page, and returns the one used.
func (d *Document) Render(i, dpi int) (*image.Gray, int, error) { return d.render(d.page(i), dpi) }

func (d *Document) render(page requests.Page, dpi int) (*image.Gray, int, error) {
	const mostPixels = 30e6
	size, err := d.instance.GetPageSize(&requests.GetPageSize{Page: page})
	if err != nil {
		return nil, 0, err
	}
	dpi = min(dpi, int(72*math.Sqrt(mostPixels/cmp.Or(size.Width*size.Height, 1))))
	request := requests.RenderPageInDPI{Page: page, DPI: dpi, ImageFormat: requests.RenderImageFormatGrayscale}
	rendered, err := d.instance.RenderPageInDPI(&request)
	if err != nil {
		return nil, 0, err
	}
	defer rendered.Cleanup()
	source := rendered.Result.RenderedImage
	gray := image.NewGray(source.Bounds())
	if plain, ok := source.(*image.Gray); ok {
		for y := range gray.Rect.Dy() {
			copy(gray.Pix[y*gray.Stride:(y+1)*gray.Stride], plain.Pix[y*plain.Stride:])
		}
	} else {
		draw.Draw(gray, gray.Rect, source, image.Point{}, draw.Src)
	}
	return gray, dpi, nil
}
