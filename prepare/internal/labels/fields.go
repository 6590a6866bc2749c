package labels

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// workedOut matches the instruction of a field that Word works out for each page, whatever result is stored.
var workedOut = lazy.Regexp(`(?i)^\s*(STYLEREF\b|IF\b|=)`)

// refreshFields stores in such fields what they print on the page, so that its label and dates can be found.
func (p page) refreshFields() {
	places := p.Places
	more := []model.Position{places.Verb, places.Cancelled.Revision, places.Cancelled.Number, places.Superseded}
	for _, at := range slices.Concat(anchors(p.Sheet), more) {
		line := p.book.Line(at)
		for _, paragraph := range line.Paragraphs {
			if line.Part != p.book.Main && hasWorkedOutField(paragraph) {
				refresh(paragraph, line.Text)
			}
		}
	}
}

func hasWorkedOutField(e *docx.Element) bool {
	return slices.ContainsFunc(docx.Find(e, "instrText", "fldSimple"), func(field *docx.Element) bool {
		return workedOut().MatchString(field.Text() + docx.Attr(field, "instr"))
	})
}

// refresh matches a paragraph with the line that it prints. What its fixed text leaves over is its fields'.
func refresh(p *docx.Element, line string) {
	docx.Loosen(p)
	defer docx.Tighten(p)
	var fields [][]*docx.Element
	pattern := `(?i)(?:^|\t)`
	for runs := docx.Runs(p); len(runs) > 0; {
		group := runs[:max(docx.FieldLength(runs), 1)]
		runs = runs[len(group):]
		if slices.ContainsFunc(group, hasWorkedOutField) {
			fields, pattern = append(fields, group), pattern+`([^\t]*)`
		} else {
			pattern += fixedPattern(docx.TextOfRuns(group))
		}
	}
	shape, err := regexp.Compile(pattern + `(?:\t|$)`)
	if err != nil {
		return
	}
	if found := shape.FindStringSubmatch(line); found != nil {
		for i, field := range fields {
			store(field, strings.TrimSpace(found[i+1]))
		}
	}
}

var spaces = lazy.Regexp(`[\s\p{Zs}]+`)

func fixedPattern(text string) string {
	pattern := spaces().ReplaceAllLiteralString(regexp.QuoteMeta(text), `(?:\s+|^|$)`)
	return strings.ReplaceAll(pattern, docx.PageNumber, `\w+`)
}

// store gives a field another result.
func store(field []*docx.Element, result string) {
	if docx.TextOfRuns(field) == result {
		return
	}
	end, look := field[len(field)-1], field[0]
	hasResult := false
	for _, run := range field {
		hasResult = hasResult || docx.Attr(docx.Child(run, "fldChar"), "fldCharType") == "separate"
		if docx.IsText(run) {
			look = run
			docx.Remove(run)
		}
	}
	if hasResult {
		docx.InsertBefore(end, docx.NewRun(look, result))
	}
}
