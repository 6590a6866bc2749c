// Package ocr recognises the text of a page image with Tesseract.
package ocr

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/internal/program"
)

// DPI is the resolution that Tesseract reads best.
const DPI = 300

// Available reports whether Tesseract is on PATH.
func Available() bool { return program.Find("tesseract") != "" }

// ErrNoLanguage is returned when Tesseract is installed without the data that it reads by.
var ErrNoLanguage = errors.New("the English language file of Tesseract, eng.traineddata, is missing or damaged; " +
	"install it (apt install tesseract-ocr-eng), or set TESSDATA_PREFIX to its folder")

// Verdict is what an image turned out to hold.
type Verdict uint8

// The verdicts.
const (
	// Blank is an image with no ink but specks and rules.
	Blank Verdict = iota
	// Picture is a map, a logo or the like, with no writing to be found.
	Picture
	// Noise is ink that gives a mass of stray letters: a ruined scan, or a map's stipple.
	Noise
	// Illegible is writing that Tesseract makes gibberish of.
	Illegible
	Legible
)

// Result is the reading of one page.
type Result struct {
	Verdict Verdict
	// Glyphs are placed on the page as displayed. Only a legible page has any.
	Glyphs []glyphs.Glyph
	// Doubtful lists the amounts that Tesseract is unsure of.
	Doubtful []string
}

// Setting is how an image came to be on its page.
type Setting uint8

// The settings.
const (
	// Scanned is an image of a whole sheet, which may have been fed in any way up.
	Scanned Setting = iota
	// Framed is a figure between a typed header and footer. It may lie sideways, but not upside down.
	Framed
)

// Read recognises one page, whichever way up it lies. It draws on the image.
func Read(ctx context.Context, page *image.Gray, dpi int, setting Setting) (Result, error) {
	// Rules can join letters into one shape, and erasing them can take a tinted ground, so we look before and after.
	promising := mayHoldWriting(page, dpi)
	eraseRules(page, dpi)
	if isBlank(page, dpi) {
		return Result{Verdict: Blank}, nil
	}
	if !promising && !mayHoldWriting(page, dpi) {
		return Result{Verdict: Picture}, nil
	}
	best, err := bestReading(ctx, page, dpi, setting)
	switch {
	case err != nil:
		return Result{}, err
	case best.isLegible():
		return Result{Verdict: Legible, Glyphs: best.glyphs(), Doubtful: best.doubtfulAmounts()}, nil
	case standsInLines(page, dpi):
		return Result{Verdict: Illegible}, nil
	case best.isGibberish():
		return Result{Verdict: Noise}, nil
	}
	return Result{Verdict: Picture}, nil
}

// bestReading tries the page as it lies, and then turned, until one reading is clear.
func bestReading(ctx context.Context, page *image.Gray, dpi int, setting Setting) (reading, error) {
	best, err := recognise(ctx, page, dpi, 0)
	if err != nil || best.isClear() {
		return best, err
	}
	if setting == Framed && hasLevelLabels(page, dpi) {
		return best, nil
	}
	for _, turn := range turnsToTry(ctx, page, dpi) {
		other, err := recognise(ctx, page, dpi, turn)
		if err != nil || other.isClear() {
			return other, err
		}
		if other.sureLetters() > best.sureLetters() {
			best = other
		}
	}
	return best, nil
}

// turnsToTry puts first the turn that Tesseract's orientation detection finds.
// That needs a data file of its own and a few lines of text, so it may find none.
// It errs now and then, but a second guess is worth its time only where the ink looks like writing.
func turnsToTry(ctx context.Context, page *image.Gray, dpi int) []uint8 {
	turns := []uint8{1, 3, 2}
	report, err := tesseract(ctx, page, dpi, "--psm", "0")
	if err != nil {
		return turns
	}
	_, answer, _ := strings.Cut(report, "Orientation in degrees:")
	var degrees int
	if _, err := fmt.Sscan(answer, &degrees); err != nil {
		return turns
	}
	found := slices.Index(turns, uint8(degrees/90))
	switch writing := standsInLines(page, dpi); {
	case !writing && found < 0:
		return nil
	case !writing:
		return turns[found : found+1]
	case found > 0:
		turns[0], turns[found] = turns[found], turns[0]
	}
	return turns
}

// recognise reads a page whose text makes some clockwise quarter turns with it.
func recognise(ctx context.Context, page *image.Gray, dpi int, turn uint8) (reading, error) {
	// Mode 6 reads straight across the page, which keeps each table row together.
	table, err := tesseract(ctx, upright(page, turn), dpi, "--psm", "6", "-c", "tessedit_create_tsv=1")
	var failure *program.Failure
	if errors.As(err, &failure) && lacksLanguage(failure.Stderr) {
		err = ErrNoLanguage
	}
	scale := 72 / float32(dpi)
	return reading{
		lines: parse(table, scale), turn: turn,
		width: float32(page.Rect.Dx()) * scale, height: float32(page.Rect.Dy()) * scale,
	}, err
}

func lacksLanguage(stderr string) bool {
	return strings.Contains(stderr, "traineddata") || strings.Contains(stderr, "Failed loading language")
}

func tesseract(ctx context.Context, page *image.Gray, dpi int, args ...string) (string, error) {
	header := fmt.Sprintf("P5 %d %d 255\n", page.Rect.Dx(), page.Rect.Dy())
	output, err := program.Command{
		Path:    program.Find("tesseract"),
		Args:    append([]string{"stdin", "stdout", "--dpi", strconv.Itoa(dpi)}, args...),
		Env:     []string{"OMP_THREAD_LIMIT=1"}, // pages run in parallel already
		Stdin:   io.MultiReader(strings.NewReader(header), bytes.NewReader(page.Pix)),
		Timeout: 3 * time.Minute,
	}.Output(ctx)
	return string(output), err
}
