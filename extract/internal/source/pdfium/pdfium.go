// Package pdfium reads and renders PDF pages with PDFium, compiled to WebAssembly.
package pdfium

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	engine "github.com/klippa-app/go-pdfium"
	engineErrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// ErrPassword is returned for an encrypted file whose password is missing or wrong.
var ErrPassword = errors.New("the PDF needs a password, or the one given is wrong; pass it with --password or TARIFFCHECK_PASSWORD")

// mostMemory bounds the sandbox, in bytes, so that a stream that unpacks without end fails there.
const mostMemory = 640 << 20

// pool compiles PDFium on first use. That takes seconds, so the result is cached on disk.
var pool = sync.OnceValues(func() (engine.Pool, error) {
	config := wazero.NewRuntimeConfig().WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling).WithMemoryLimitPages(mostMemory >> 16)
	if dir, err := os.UserCacheDir(); err == nil {
		if cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(dir, "tariffcheck")); err == nil {
			config = config.WithCompilationCache(cache)
		}
	}
	return webassembly.Init(webassembly.Config{
		Context: experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxIdle: 1, MaxTotal: runtime.GOMAXPROCS(0) + 1, RuntimeConfig: config,
		// An empty file system: the sandbox sees only the bytes that it is given.
		FSConfig: wazero.NewFSConfig(), Stdout: io.Discard, Stderr: io.Discard,
	})
})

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
	if d.handle, d.Pages = opened.Document, count.PageCount; d.Pages <= 0 {
		return errors.New("no pages")
	}
	return nil
}

// Close frees the document and its sandbox.
func (d *Document) Close() { _ = d.instance.Close() }

func (d *Document) page(i int) requests.Page {
	return requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: i}}
}

// Render draws page i, counted from 0, in shades of grey. It lowers the resolution of a huge page, and returns the one used.
func (d *Document) Render(i, dpi int) (*image.Gray, int, error) {
	const mostPixels = 30e6
	size, err := d.instance.GetPageSize(&requests.GetPageSize{Page: d.page(i)})
	if err != nil {
		return nil, 0, err
	}
	dpi = min(dpi, int(72*math.Sqrt(mostPixels/cmp.Or(size.Width*size.Height, 1))))
	rendered, err := d.instance.RenderPageInDPI(&requests.RenderPageInDPI{Page: d.page(i), DPI: dpi, ImageFormat: requests.RenderImageFormatGrayscale})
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
