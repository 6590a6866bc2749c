package pdf

import (
	"bytes"
	"errors"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"
	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/ocr"
)

// placedImage is an image, and the part of the page that it fills.
type placedImage struct {
	stream lib.Value
	area
}

// mostPixels bounds an image and the page that it is drawn on. PDFium scales a larger one down.
const mostPixels = 30e6

var errUnusualImage = errors.New("the image is left to PDFium")

// keepsUpright reports whether an image's first row is drawn at the top, from left to right.
func (m *matrix) keepsUpright() bool { return m[0] > 0 && m[3] < 0 && m[1] == 0 && m[2] == 0 }

// soleImage returns the page's image if it is all that OCR needs to see: alone, upright, whole and uncovered.
func (p *painter) soleImage() *placedImage {
	c := &p.canvas
	isImage := func(p patch) bool { return p.image }
	at := slices.IndexFunc(c.patches, isImage)
	if at < 0 || p.upright == nil || c.outlines > 0 {
		return nil
	}
	drawn := c.patches[at]
	disturbs := func(later patch) bool { return later.image || later.overlaps(drawn.area) }
	const slack = 2 // points, since a scan often overhangs its page a little
	whole := drawn.solid && drawn.grown(slack, slack).contains(p.upright.area)
	if !whole || len(c.patches) == mostPatches || slices.ContainsFunc(c.patches[at+1:], disturbs) {
		return nil
	}
	return p.upright
}

// render draws an image on a blank page at the resolution of OCR, which spares starting PDFium.
func (d *document) render(placed *placedImage, width, height float32) (page *image.Gray, err error) {
	defer recovered(&err)
	const scale = ocr.DPI / 72.0
	if d.encrypted || width*scale*height*scale > mostPixels {
		return nil, errUnusualImage
	}
	pixel := func(points float32) int { return int(points*scale + 0.5) }
	target := image.Rect(pixel(placed.Left), pixel(placed.Top), pixel(placed.Right), pixel(placed.Bottom))
	// Shrinking by more than half would skip pixels, and thin strokes with them.
	columns, rows := placed.stream.Key("Width").Int64(), placed.stream.Key("Height").Int64()
	if columns > int64(2*target.Dx()) || rows > int64(2*target.Dy()) {
		return nil, errUnusualImage
	}
	source, err := d.decodeImage(placed.stream, image.Rect(0, 0, int(columns), int(rows)))
	if err != nil {
		return nil, err
	}
	page = image.NewGray(image.Rect(0, 0, pixel(width), pixel(height)))
	copy(page.Pix, bytes.Repeat([]byte{0xff}, len(page.Pix)))
	stretch(page, target, source)
	return page, nil
}

// decodeImage reads a JPEG, or plain or deflated samples, in shades of grey.
func (d *document) decodeImage(stream lib.Value, size image.Rectangle) (*image.Gray, error) {
	channels := channelsOf(stream.Key("ColorSpace"))
	plain := stream.Key("Decode").IsNull() && stream.Key("DecodeParms").IsNull()
	if channels == 0 || !plain || size.Empty() || size.Dx()*size.Dy() > mostPixels {
		return nil, errUnusualImage
	}
	raw, filter := d.data[offsetOf(stream):], stream.Key("Filter")
	if filter.Len() == 1 {
		filter = filter.Index(0)
	}
	bits := int(stream.Key("BitsPerComponent").Int64())
	switch {
	case filter.IsNull():
		return decodeSamples(bytes.NewReader(untilEnd(raw)), size, channels, bits)
	case filter.Name() == "DCTDecode":
		return decodeJPEG(raw, size)
	case filter.Name() == "FlateDecode":
		inflater, err := zlib.NewReader(bytes.NewReader(raw))
		if err != nil {
			return nil, err
		}
		return decodeSamples(inflater, size, channels, bits)
	}
	return nil, errUnusualImage
}

// channelsOf returns 1 for grey, 3 for red, green and blue, and 0 for any other colour space.
func channelsOf(space lib.Value) int {
	switch space.Name() + space.Index(0).Name() {
	case "DeviceGray", "CalGray":
		return 1
	case "DeviceRGB", "CalRGB":
		return 3
	case "ICCBased":
		if n := space.Index(1).Key("N").Int64(); n == 1 || n == 3 {
			return int(n)
		}
	}
	return 0
}

func decodeJPEG(data []byte, size image.Rectangle) (*image.Gray, error) {
	header, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err != nil || header.Width != size.Dx() || header.Height != size.Dy() {
		return nil, errUnusualImage
	}
	decoded, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	if colour, ok := decoded.(*image.YCbCr); ok {
		return &image.Gray{Pix: colour.Y, Stride: colour.YStride, Rect: size}, nil
	}
	gray := image.NewGray(size)
	draw.Draw(gray, size, decoded, image.Point{}, draw.Src)
	return gray, nil
}

func decodeSamples(samples io.Reader, size image.Rectangle, channels, bits int) (*image.Gray, error) {
	bilevel := bits == 1 && channels == 1
	if bits != 8 && !bilevel {
		return nil, errUnusualImage
	}
	gray, row := image.NewGray(size), make([]byte, (size.Dx()*channels*bits+7)/8)
	for shades := range slices.Chunk(gray.Pix, gray.Stride) {
		if _, err := io.ReadFull(samples, row); err != nil {
			return nil, err
		}
		for x := range shades {
			switch {
			case bilevel:
				shades[x] = 0xff * (row[x/8] >> (7 - x%8) & 1)
			case channels == 1:
				shades[x] = row[x]
			default:
				red, green, blue := int(row[3*x]), int(row[3*x+1]), int(row[3*x+2])
				shades[x] = uint8((30*red + 59*green + 11*blue) / 100)
			}
		}
	}
	return gray, nil
}

// blend is the two source pixels that a pixel lies between, and the second one's share in 256ths.
type blend struct{ first, second, share int }

func blendAt(i, length, sourceLength int) blend {
	centre := (float64(i)+0.5)*float64(sourceLength)/float64(length) - 0.5
	at := int(max(centre, 0) * 256)
	return blend{first: at / 256, second: min(at/256+1, sourceLength-1), share: at % 256}
}

func (b blend) mix(first, second uint8) uint8 {
	return uint8((int(first)*(256-b.share) + int(second)*b.share) >> 8)
}

// stretch scales an image to fill a rectangle, as far as that lies on the page.
func stretch(page *image.Gray, target image.Rectangle, source *image.Gray) {
	shown := target.Intersect(page.Rect)
	columns := make([]blend, shown.Dx())
	for x := range columns {
		columns[x] = blendAt(shown.Min.X+x-target.Min.X, target.Dx(), source.Rect.Dx())
	}
	for y := shown.Min.Y; y < shown.Max.Y; y++ {
		row := blendAt(y-target.Min.Y, target.Dy(), source.Rect.Dy())
		above, below := source.Pix[row.first*source.Stride:], source.Pix[row.second*source.Stride:]
		out := page.Pix[page.PixOffset(shown.Min.X, y):]
		for x, c := range columns {
			out[x] = row.mix(c.mix(above[c.first], above[c.second]), c.mix(below[c.first], below[c.second]))
		}
	}
}
