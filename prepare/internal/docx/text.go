package docx

import "strings"

// What stands in a paragraph's text for things that are no letters.
const (
	PageBreak = "\f"
	// PageNumber stands for a field that counts pages, whose stored result means nothing.
	PageNumber = "\uF8FF"
)

// Runs returns the runs of a paragraph, those in links and content controls too, but not those in its text boxes.
func Runs(p *Element) (runs []*Element) {
	for child := range p.ChildElementsSeq() {
		switch {
		case Is(child, "r"):
			runs = append(runs, child)
		case !Is(child, "pPr", "sdtPr"):
			runs = append(runs, Runs(child)...)
		}
	}
	return runs
}

// Text returns what a paragraph says, without its automatic number, notes and text boxes.
func Text(p *Element) string { return TextOfRuns(Runs(p)) }

// TextOfRuns returns what some runs of one paragraph say.
func TextOfRuns(runs []*Element) string {
	var reading textReading
	for _, run := range runs {
		if field := run.Parent(); Is(field, "fldSimple") && countsPages(Attr(field, "instr")) {
			if run == Child(field, "r") {
				reading.text.WriteString(PageNumber)
			}
			continue
		}
		for content := range run.ChildElementsSeq() {
			reading.read(content)
		}
	}
	return reading.text.String()
}

type textReading struct {
	text strings.Builder
	// instructions holds that of each field that has begun and not ended.
	instructions []string
}

func (r *textReading) read(content *Element) {
	last := len(r.instructions) - 1
	inPageField := last >= 0 && countsPages(r.instructions[last])
	switch {
	case Attr(content, "fldCharType") == "begin":
		r.instructions = append(r.instructions, "")
	case Attr(content, "fldCharType") == "end" && last >= 0:
		r.instructions = r.instructions[:last]
		if inPageField {
			r.text.WriteString(PageNumber)
		}
	case Is(content, "instrText", "delInstrText") && last >= 0:
		r.instructions[last] += content.Text()
	case !inPageField:
		r.text.WriteString(textOf(content))
	}
}

func countsPages(instruction string) bool {
	name, _, _ := strings.Cut(strings.TrimSpace(instruction), " ")
	name, _, _ = strings.Cut(strings.ToUpper(name), `\`)
	return name == "PAGE" || name == "NUMPAGES" || name == "SECTIONPAGES"
}

// textOf returns what one child of a run says.
func textOf(content *Element) string {
	switch content.Tag {
	case "t", "delText":
		return content.Text()
	case "tab", "ptab":
		return "\t"
	case "noBreakHyphen":
		return "-"
	case "sym":
		return "&" + Attr(content, "char") + ";"
	case "pgNum":
		return PageNumber
	case "br", "cr":
		if Attr(content, "type") == "page" {
			return PageBreak
		}
		return "\n"
	}
	return ""
}

// IsBlank reports whether a paragraph shows nothing.
func IsBlank(p *Element) bool {
	return strings.TrimSpace(Text(p)) == "" && len(Find(p, "drawing", "pict", "object")) == 0
}

// TextBoxes returns the content of the text boxes under an element. A box that is stored in two forms is there twice.
func TextBoxes(e *Element) (boxes []*Element) {
	for child := range e.ChildElementsSeq() {
		if Is(child, "txbxContent") {
			boxes = append(boxes, child)
		} else {
			boxes = append(boxes, TextBoxes(child)...)
		}
	}
	return boxes
}
