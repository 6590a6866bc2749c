package ocr

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// reading is what Tesseract made of a page, turned one way.
type reading struct {
	lines [][]word
	turn  uint8
	// width and height are those of the page as displayed.
	width, height float32
}

// word is measured in points, on the page turned upright.
type word struct {
	text                        string
	left, bottom, width, height float32
	// confidence runs from 0 to 100.
	confidence float32
}

// sure is the confidence that clean print reaches, and a misread word seldom does.
const sure = 80

// parse groups the words of Tesseract's table into its lines.
func parse(table string, scale float32) (lines [][]word) {
	const level, left, top, width, height, confidence, text = 0, 6, 7, 8, 9, 10, 11
	const lineLevel, wordLevel = "4", "5"
	for row := range strings.Lines(table) {
		fields := strings.Split(strings.TrimRight(row, "\r\n"), "\t")
		if len(fields) <= text {
			continue
		}
		number := func(i int) float32 {
			n, _ := strconv.ParseFloat(fields[i], 32)
			return float32(n)
		}
		if fields[level] == lineLevel {
			lines = append(lines, nil)
		}
		if fields[level] != wordLevel || len(lines) == 0 || strings.TrimSpace(fields[text]) == "" {
			continue
		}
		lines[len(lines)-1] = append(lines[len(lines)-1], word{
			text: mend(fields[text]), confidence: number(confidence),
			left: number(left) * scale, bottom: (number(top) + number(height)) * scale,
			width: number(width) * scale, height: number(height) * scale,
		})
	}
	return lines
}

// brokenAmount is a price with something else where a digit must be, as in $2O.50 or $4.l0.
var brokenAmount = regexp.MustCompile(`^\(?-?\$[\d,.]*[A-Za-z|!?\]]{1,2}(?:[\d,]*\.\d+|\d+)\)?$` +
	`|^\$\d+\.\d?[OoIlSB]{1,2}$`)

// mend corrects the shapes that Tesseract confuses in labels and symbols. It does not guess at a digit.
func mend(text string) string {
	switch text {
	case "Ist", "lst", "I1st", "1Ist":
		return "1st"
	case "(l)", "(|)", "(!)":
		return "(I)"
	}
	if !brokenAmount.MatchString(text) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune("0123456789$,.()-", r) {
			return r
		}
		return layout.Undecoded
	}, text)
}

// letters counts the letters and digits of the words that reach a confidence.
// One or two alone are left out, since any mark can pass for those.
func (r reading) letters(confidence float32) (count int) {
	const shortestWord = 3
	for _, w := range slices.Concat(r.lines...) {
		n := 0
		for _, c := range w.text {
			if unicode.IsLetter(c) || unicode.IsDigit(c) {
				n++
			}
		}
		if n >= shortestWord && w.confidence >= confidence {
			count += n
		}
	}
	return count
}

func (r reading) sureLetters() int { return r.letters(sure) }

// sureShare is the part of the text that Tesseract is sure of.
func (r reading) sureShare() float64 { return float64(r.sureLetters()) / float64(max(r.letters(0), 1)) }

// isClear reports whether no other turn could read better. Upside down, figures such as 000 still read well.
func (r reading) isClear() bool {
	const share, fewestLetters = 0.6, 20
	return r.sureShare() >= share && r.sureLetters() >= fewestLetters
}

// isLegible allows for a form with handwriting on it, and for leader dots that are read as letters.
func (r reading) isLegible() bool {
	const share, fewestLetters = 0.35, 5
	return r.sureShare() >= share && r.sureLetters() >= fewestLetters
}

// isGibberish reports a page's worth of letters with hardly a word among them. A map's labels give some words.
func (r reading) isGibberish() bool {
	const share, fewestLetters = 0.05, 300
	return r.sureShare() < share && r.letters(0) >= fewestLetters
}

var amountShape = regexp.MustCompile(`\$\S*\d|\d¢|^\(?-?[\d,]*\.\d{2,}\)?$`)

func (r reading) doubtfulAmounts() (amounts []string) {
	for _, w := range slices.Concat(r.lines...) {
		if w.confidence < sure && amountShape.MatchString(w.text) {
			amounts = append(amounts, w.text)
		}
	}
	return amounts
}

func (r reading) glyphs() (all []glyphs.Glyph) {
	for _, line := range r.lines {
		all = appendLine(all, line)
	}
	for i := range all {
		g := &all[i]
		g.Turn = r.turn
		g.X, g.Y = r.displayed(g.X, g.Y)
	}
	return all
}

// displayed takes a point of the upright page back to the page as displayed.
func (r reading) displayed(x, y float32) (float32, float32) {
	switch r.turn {
	case 1:
		return r.width - y, x
	case 2:
		return r.width - x, r.height - y
	case 3:
		return y, r.height - x
	}
	return x, y
}

// appendLine sets a line's words on one baseline, so that a crooked scan still gives straight lines.
func appendLine(out []glyphs.Glyph, line []word) []glyphs.Glyph {
	// Capitals are about 0.7 of the type size, and a tariff's type is seldom outside these sizes.
	const capitalHeight, smallest, largest = 0.7, 9, 14
	if len(line) == 0 {
		return out
	}
	var bottoms, heights []float32
	for _, w := range line {
		bottoms, heights = append(bottoms, w.bottom), append(heights, w.height)
	}
	g := glyphs.Glyph{Y: median(bottoms), Size: min(max(median(heights)/capitalHeight, smallest), largest)}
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

func median(values []float32) float32 {
	slices.Sort(values)
	return values[(len(values)-1)/2]
}
