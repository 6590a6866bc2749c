// Package ocr recognises the text of a page image with Tesseract.
package ocr

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/internal/program"
)

// DPI is the resolution that Tesseract reads best.
const DPI = 300

// Available reports whether Tesseract is on PATH.
func Available() bool { return program.Find("tesseract") != "" }

// Read recognises one page.
func Read(ctx context.Context, page *image.Gray, dpi int) (glyphs.Page, error) {
	header := fmt.Sprintf("P5 %d %d 255\n", page.Rect.Dx(), page.Rect.Dy())
	eraseRules(page, dpi)
	table, err := program.Command{
		Path: program.Find("tesseract"),
		// Mode 6 reads straight across the page, which keeps each table row together.
		Args:  []string{"stdin", "stdout", "--dpi", strconv.Itoa(dpi), "--psm", "6", "-c", "tessedit_create_tsv=1"},
		Env:   []string{"OMP_THREAD_LIMIT=1"}, // pages run in parallel already
		Stdin: io.MultiReader(strings.NewReader(header), bytes.NewReader(page.Pix)), Timeout: 3 * time.Minute,
	}.Output(ctx)
	scale := 72 / float32(dpi)
	result := glyphs.Page{Width: float32(page.Rect.Dx()) * scale, Height: float32(page.Rect.Dy()) * scale, OCR: true}
	for _, line := range parse(string(table), scale) {
		result.Glyphs = appendLine(result.Glyphs, line)
	}
	return result, err
}

// eraseRules whitens table borders and underlines, which Tesseract would read as letters.
func eraseRules(page *image.Gray, dpi int) {
	var rules [][3]int
	find := func(lines, length, lineStep, step int) {
		for line := range lines {
			for i, start := 0, 0; i <= length; i++ {
				if i < length && page.Pix[line*lineStep+i*step] < 200 {
					continue
				}
				if i-start > dpi*2/5 {
					rules = append(rules, [3]int{line*lineStep + start*step, i - start, step})
				}
				start = i + 1
			}
		}
	}
	find(page.Rect.Dy(), page.Rect.Dx(), page.Stride, 1)
	find(page.Rect.Dx(), page.Rect.Dy(), 1, page.Stride)
	for _, rule := range rules {
		for i := range rule[1] {
			page.Pix[rule[0]+i*rule[2]] = 255
		}
	}
}

type word struct {
	text                        string
	left, bottom, width, height float32
}

// parse groups the words of Tesseract's table into its lines.
func parse(table string, scale float32) (lines [][]word) {
	const level, left, top, width, height, text = 0, 6, 7, 8, 9, 11
	for row := range strings.Lines(table) {
		fields := strings.Split(strings.TrimRight(row, "\r\n"), "\t")
		if len(fields) <= text {
			continue
		}
		points := func(i int) float32 {
			n, _ := strconv.Atoi(fields[i])
			return float32(n) * scale
		}
		if fields[level] == "4" {
			lines = append(lines, nil)
		} else if fields[level] == "5" && len(lines) > 0 && strings.TrimSpace(fields[text]) != "" {
			w := word{mend(fields[text]), points(left), points(top) + points(height), points(width), points(height)}
			lines[len(lines)-1] = append(lines[len(lines)-1], w)
		}
	}
	return lines
}

// mend corrects the shapes that Tesseract confuses in labels and symbols.
func mend(text string) string {
	switch text {
	case "Ist", "lst", "I1st", "1Ist":
		return "1st"
	case "(l)", "(|)", "(!)":
		return "(I)"
	}
	return text
}

// appendLine sets a line's words on one baseline, so that a crooked scan still gives straight lines.
func appendLine(out []glyphs.Glyph, line []word) []glyphs.Glyph {
	if len(line) == 0 {
		return out
	}
	var bottoms, heights []float32
	for _, w := range line {
		bottoms, heights = append(bottoms, w.bottom), append(heights, w.height)
	}
	slices.Sort(bottoms)
	slices.Sort(heights)
	// Capitals are about 0.7 of the type size.
	g := glyphs.Glyph{Y: bottoms[(len(line)-1)/2], Size: min(max(heights[(len(line)-1)/2]/0.7, 9), 14)}
	for _, w := range line {
		g.X, g.Width = w.left, w.width/float32(utf8.RuneCountInString(w.text))
		for _, r := range w.text {
			g.Rune = r
			out = append(out, g)
			g.X += g.Width
		}
		g.Rune, g.Width = ' ', 0.1
		out = append(out, g)
	}
	return out
}
