package symbols

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// clearDrawnBars removes the change bars of symbols that are going: lines drawn in the margin, bar tabs and paragraph
// borders. Only those from one such symbol down to the next symbol that stays are taken for theirs.
func (m *marker) clearDrawnBars(sheet *job.Sheet, stamps []*stamp) {
	going := map[*docx.Element]bool{}
	for _, s := range stamps {
		if beside, found := m.hostAt(s.at); found && !s.isBar() {
			stays := func(symbol model.Symbol) bool { return slices.Contains(s.kept, symbol) }
			going[beside.paragraph] = !slices.ContainsFunc(s.symbols, stays)
		}
	}
	isStale, pages := false, sheet.Range()
	for page := pages.First; page <= pages.Last; page++ {
		for _, p := range m.pages.paragraphs[page] {
			if isGoing, isMarked := going[p]; isMarked {
				isStale = isGoing
			}
			if isStale && m.clearBarsOf(p) {
				m.Did(sheet, job.Edit{Kind: job.Symbol, Old: "|", Beside: opening(docx.Text(p), mostWords)})
			}
		}
	}
}

// clearBarsOf removes a paragraph's change bars, and reports whether it had any.
func (m *marker) clearBarsOf(p *docx.Element) (found bool) {
	const marginWidth = inch / 2
	margin := m.pages.paperOf(p).textWidth() - marginWidth - m.pages.leftOf(p)
	borders := docx.Child(p, "pPr", "pBdr")
	if docx.Child(borders, "right") != nil && len(borders.ChildElements()) == 1 {
		docx.Remove(borders)
		found = true
	}
	if tabs := docx.Child(p, "pPr", "tabs"); tabs != nil {
		for _, tab := range docx.Members(tabs, "tab") {
			if docx.Attr(tab, "val") == "bar" && number(tab, "pos") > margin {
				docx.Remove(tab)
				found = true
			}
		}
		if len(tabs.ChildElements()) == 0 {
			docx.Remove(tabs)
		}
	}
	for _, run := range docx.Runs(p) {
		for _, content := range docx.Contents(run) {
			if left, isUpright := uprightLine(content); isUpright && left > margin {
				removeDrawing(content)
				found = true
			}
		}
	}
	return found
}

// uprightLine reports whether a drawing is one line down the page, and how far to the right it is.
func uprightLine(drawing *docx.Element) (left int, isUpright bool) {
	const thickest, twipsPerPoint = inch / 20, 20
	if len(tagged(drawing, "txbxContent", "blip", "imagedata", "wgp", "group")) > 0 {
		return 0, false
	}
	for _, anchor := range tagged(drawing, "anchor") {
		size, offset := docx.Child(anchor, "extent"), docx.Child(anchor, "positionH", "posOffset")
		if offset != nil {
			emus, _ := strconv.Atoi(offset.Text())
			width, height := number(size, "cx")/emusPerTwip, number(size, "cy")/emusPerTwip
			return emus / emusPerTwip, width < thickest && height > thickest
		}
	}
	for _, line := range tagged(drawing, "line") {
		from, _, _ := strings.Cut(docx.Attr(line, "from"), ",")
		to, _, _ := strings.Cut(docx.Attr(line, "to"), ",")
		points, err := strconv.ParseFloat(strings.TrimSuffix(from, "pt"), 64)
		if err == nil && from == to {
			return int(points * twipsPerPoint), true
		}
	}
	return 0, false
}
