package extract

import (
	"bytes"
	"context"
	"errors"
	"image"
	"image/color"
	"image/png"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdf"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdfium"
	"github.com/tariffcheck/tariffcheck/model"
)

// Pictures draws pages of a PDF, in the order given, until they take up a budget of bytes.
// A page that cannot be drawn is left out.
func Pictures(
	ctx context.Context,
	data []byte,
	pages []int,
	budget int,
	options Options,
) (map[int]model.Picture, error) {
	const dpi = 110
	start := pdf.Start(data)
	if start < 0 {
		return nil, errors.New("only a PDF has pictures of its pages")
	}
	doc, err := pdfium.Open(data[start:], options.Password)
	if err != nil {
		return nil, err
	}
	defer doc.Close()
	pictures := map[int]model.Picture{}
	for _, page := range pages {
		if _, drawn := pictures[page]; drawn || ctx.Err() != nil {
			continue
		}
		gray, used, err := doc.Render(page-1, dpi)
		if err != nil {
			continue
		}
		var file bytes.Buffer
		if err := png.Encode(&file, inFewShades(gray)); err != nil {
			return nil, err
		}
		budget -= file.Len()
		if budget < 0 {
			break
		}
		pictures[page] = model.Picture{
			PNG:    file.Bytes(),
			Width:  float32(gray.Rect.Dx()*72) / float32(used),
			Height: float32(gray.Rect.Dy()*72) / float32(used),
		}
	}
	return pictures, ctx.Err()
}

// inFewShades halves the size of the file, and text still looks smooth.
func inFewShades(gray *image.Gray) *image.Paletted {
	const shades = 8
	var palette color.Palette
	for i := range shades {
		palette = append(palette, color.Gray{Y: uint8(i * 255 / (shades - 1))})
	}
	few := image.NewPaletted(gray.Rect, palette)
	for i, y := range gray.Pix {
		few.Pix[i] = y / (256 / shades)
	}
	return few
}
