package word

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"
)

// evaluate returns what a field prints. It is false where the stored result must stand.
func (p *inline) evaluate(in instruction) (string, bool) {
	on := cmp.Or(p.page, p.pageOf[p.source])
	switch in.name {
	case "SYMBOL":
		return symbolField(in)
	case "PAGE", "SECTION", "SECTIONPAGES", "NUMPAGES":
		if on == nil {
			p.asksForPage = true
			return "", false
		}
		return p.pageField(in, on), true
	case "STYLEREF":
		// In the body, Word leaves this as it was last updated.
		if p.page != nil && len(in.arguments) > 0 {
			return p.page.styleRef(p.styles.named(in.arguments[0]), in)
		}
	case "=":
		if on != nil {
			value, ok := calculate(strings.Join(in.arguments, " "), p.limits.Depth)
			return in.formatValue(value, ""), ok
		}
	case "IF":
		if on != nil {
			return p.choose(in)
		}
	}
	return "", false
}

func symbolField(in instruction) (string, bool) {
	if len(in.arguments) == 0 {
		return "", false
	}
	code, err := strconv.ParseUint(in.arguments[0], 0, 16)
	return symbolAt(rune(code), in.font), err == nil
}

func (p *inline) pageField(in instruction, on *page) string {
	count := func(n int, usual string) string { return in.formatValue(decimal.NewFromInt(int64(n)), usual) }
	switch in.name {
	case "SECTION":
		return count(on.section.number, "")
	case "SECTIONPAGES":
		return count(on.section.pages, "")
	case "NUMPAGES":
		return count(on.book.pages, "")
	}
	numbering := on.section.properties.child("pgNumType")
	return p.chapterPrefix(numbering, on) + count(on.number, numbering.attr("fmt"))
}

var chapterSeparators = map[string]string{"period": ".", "colon": ":"}

// chapterPrefix gives the "2-" of page 2-1.
func (p *inline) chapterPrefix(numbering *element, on *page) string {
	level := numbering.attr("chapStyle")
	if level == "" {
		return ""
	}
	heading := on.nearest(p.styles.named(level), false)
	if heading == nil || heading.page > on.index || heading.label.bare == "" {
		return ""
	}
	return heading.label.bare + cmp.Or(chapterSeparators[numbering.attr("chapSep")], "-")
}

// choose works out an IF field.
func (p *inline) choose(in instruction) (string, bool) {
	const fewest = 4 // two sides, their comparison and the first result
	if len(in.arguments) < fewest {
		return "", false
	}
	left, comparison, right := in.arguments[0], in.arguments[1], in.arguments[2]
	order, known := p.order(left, right)
	isTrue, isComparison := holds(comparison, order)
	results := in.arguments[3:]
	switch {
	case !known || !isComparison:
		return "", false
	case isTrue:
		return in.formatText(results[0]), true
	case len(results) > 1:
		return in.formatText(results[1]), true
	}
	return "", true
}

// order compares the sides of an IF, as numbers if both are.
// It is false where one is a bookmark, whose text is unknown.
func (p *inline) order(left, right string) (int, bool) {
	a, isNumber := calculate(left, p.limits.Depth)
	b, alsoNumber := calculate(right, p.limits.Depth)
	if isNumber && alsoNumber {
		return a.Cmp(b), true
	}
	if matched, _ := path.Match(right, left); matched {
		return 0, true
	}
	return strings.Compare(left, right), !p.hasBookmark(left) && !p.hasBookmark(right)
}

func (d *document) hasBookmark(name string) bool {
	if d.bookmarks == nil {
		d.bookmarks = map[string]bool{}
		d.findBookmarks(d.body)
	}
	return d.bookmarks[name]
}

func (d *document) findBookmarks(parent *element) {
	for _, e := range parent.all() {
		if e.name == "bookmarkStart" {
			d.bookmarks[e.attr("name")] = true
		}
		d.findBookmarks(e)
	}
}

// numberFormats gives the w:numFmt for each format switch.
var numberFormats = map[string]string{
	"arabic": "decimal", "arabicdash": "numberInDash", "roman": "Roman", "alphabetic": "Letter",
	"ordinal": "ordinal", "cardtext": "cardinalText", "ordtext": "ordinalText",
}

// formatValue writes a number as the switches ask, or else in its usual format.
func (in instruction) formatValue(value decimal.Decimal, usual string) string {
	if in.picture != "" {
		return in.formatText(pictured(value, in.picture))
	}
	format := usual
	for _, name := range in.formats {
		switch asked := numberFormats[strings.ToLower(name)]; {
		case asked != "Roman" && asked != "Letter":
			format = cmp.Or(asked, format)
		case name[0] >= 'a':
			format = "lower" + asked
		default:
			format = "upper" + asked
		}
	}
	if !value.IsInteger() {
		return value.Round(2).String()
	}
	text := formatNumber(int(value.IntPart()), format)
	if format != usual && strings.HasSuffix(format, "Text") {
		text = strings.ToLower(text)
	}
	return in.formatText(text)
}

// formatText applies the switches that change case.
func (in instruction) formatText(text string) string {
	for _, name := range in.formats {
		switch strings.ToLower(name) {
		case "upper":
			text = strings.ToUpper(text)
		case "lower":
			text = strings.ToLower(text)
		case "firstcap":
			text = capitalised(text)
		case "caps":
			words := strings.Split(text, " ")
			for i, word := range words {
				words[i] = capitalised(word)
			}
			text = strings.Join(words, " ")
		}
	}
	return text
}

// pictured writes a number by a picture such as "00" or "$0.00".
func pictured(value decimal.Decimal, picture string) string {
	picture, _, _ = strings.Cut(strings.ReplaceAll(picture, "'", ""), ";")
	first, last := strings.IndexAny(picture, "0#"), strings.LastIndexAny(picture, "0#")
	if first < 0 {
		return picture
	}
	const mostPlaces = 16
	whole, fraction, _ := strings.Cut(picture[first:last+1], ".")
	digits := value.Abs().StringFixed(int32(min(len(fraction), mostPlaces)))
	wholeDigits, _, _ := strings.Cut(digits, ".")
	digits = strings.Repeat("0", max(strings.Count(whole, "0")-len(wholeDigits), 0)) + digits
	if value.IsNegative() {
		digits = "-" + digits
	}
	return picture[:first] + digits + picture[last+1:]
}
