package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Books of rate schedules have no running outline. Instead each page is headed, over a
// few centred lines, by the schedule that it belongs to.

// titleLines counts the lines of a page's title.
func titleLines(lines []*layout.Line, listed map[*layout.Line]bool) int {
	const most = 5
	n := 0
	for n < min(len(lines), most) && !listed[lines[n]] && isTitleLine(lines[n]) && (n == 0 || len(lines[n].Cells) == 1) {
		n++
	}
	return n
}

func isTitleLine(line *layout.Line) bool {
	if marker, numbered := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower); numbered && (marker.Level != model.LevelDivision || marker.Noun == "section") {
		return false
	}
	if _, standard := scan.RoleOf(lexicon.Builtin(), line.Lower); standard || len(line.Cells) > 2 || strings.Contains(line.Text, "$") || scan.HasVerb(line.Lower) {
		return false
	}
	return centred(line) >= 0
}

// centred returns the index of the line's cell that is set in the middle of the page, or -1.
func centred(line *layout.Line) int {
	return slices.IndexFunc(line.Cells, func(c layout.Cell) bool {
		offset := (c.Left+c.Right)/2 - line.Width/2
		return line.Geometry.HasColumns() && max(offset, -offset) < line.Width*0.09 && scan.WordCount(c.Text) <= 12 && (c.Left > line.Width*0.2 || line.Strong || isCapitals(c.Text))
	})
}

func isCapitals(s string) bool { return len(s) > 3 && scan.HasLetter(s) && s == strings.ToUpper(s) }

// placeTitle starts a top-level section, unless the page goes on with the one that is open.
func (b *builder) placeTitle(p *Paragraph) {
	var parts []string
	var h heading
	for _, line := range p.Sources {
		text := line.Cells[centred(line)].Text
		if at := scan.Continued(lexicon.Builtin(), layout.Lower(text)); at != nil {
			text, h.continued = text[:at[0]], true
		}
		if text = CleanTitle(text); text != "" {
			parts = append(parts, text)
		}
	}
	h.title = strings.Join(parts, " - ")
	p.Kind = model.BlockHeading
	if len(b.stack) > 0 && (h.title == "" || sameTitle(b.doc.Section(b.stack[0].id).Title, h)) {
		p.Kind, p.Section, b.restated = model.BlockRepeat, b.stack[0].id, 1
		return
	}
	if len(b.stack) > 0 && (b.stack[0].marker.Noun == "section" || b.stack[0].marker.Level == model.LevelDecimal) {
		p.Kind = model.BlockRow // in a numbered tariff it is only a table's heading
		return
	}
	b.stack, h.continued = b.stack[:0], false
	b.open(p, h, model.Section{}, style{})
	b.stack[0].titled = true
	clear(b.numbered)
}

// sameTitle allows a later page to shorten the title, or to add a line to it.
func sameTitle(open string, h heading) bool {
	a, b := words.NewSet(words.Split(open)), words.NewSet(words.Split(h.title))
	shared := words.Shared(a, b)
	return shared == len(b) || shared == len(a) && (h.continued || len(a) > 4) || h.continued && words.Similarity(a, b) > 0.7
}

// capitalsHeading returns the title of "MONTHLY RATE" or "APPLICABILITY: To any...", where type is all that marks a heading.
func capitalsHeading(p *Paragraph) (h heading, ok bool) {
	line := p.Sources[0]
	if !line.Geometry.HasColumns() || !line.Geometry.HasRows() && line.Wraps || line.Left() > line.Width*0.25 {
		return h, false
	}
	if end := strings.Index(p.Text, ":"); p.Kind == model.BlockProse && end > 0 && end < 60 && isCapitals(p.Text[:end]) {
		return heading{title: p.Text[:end]}, true
	}
	if h = readHeading(p); p.Kind != model.BlockRow || !h.whole {
		return h, false
	}
	return h, isCapitals(h.title) && !scan.HasDigit(h.title) && !strings.Contains(h.title, ",") && len(h.title) >= 4
}
