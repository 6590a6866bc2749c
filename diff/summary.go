package diff

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

func plainText(units []*unit) string {
	if len(units) == 1 && len(units[0].blocks) == 1 {
		return units[0].first().Text
	}
	return textOf(tokensOf(units))
}

// flatText is the text of some units with no tabs between cells.
func flatText(units []*unit) string { return strings.ReplaceAll(plainText(units), "\t", " ") }

func sheetName(s *model.Sheet) string {
	if s == nil {
		return ""
	}
	return s.Name()
}

func headingOf(u *unit) string {
	for s := u.doc.Section(u.first().Section); s != nil; s = u.doc.Section(s.Parent) {
		if s.Level != model.LevelItem && (s.Title != "" || s.Parent == model.NoSection) {
			return strings.TrimSpace(s.Number + " " + s.Title)
		}
	}
	return u.section
}

func placeOf(u *unit) string {
	switch {
	case u.section != "":
		return "section " + u.section
	case sheetName(u.sheet) != "":
		return "sheet " + sheetName(u.sheet)
	}
	return u.first().At.String()
}

func summarize(edits []edit) string {
	const most = 3
	var parts []string
	for _, e := range edits[:min(len(edits), most)] {
		switch before, after := brief(textOf(e.old)), brief(textOf(e.new)); {
		case before == "":
			parts = append(parts, `added "`+after+`"`)
		case after == "":
			parts = append(parts, `removed "`+before+`"`)
		default:
			parts = append(parts, `"`+before+`" became "`+after+`"`)
		}
	}
	if len(edits) > most {
		parts = append(parts, fmt.Sprintf("%d more edits", len(edits)-most))
	}
	text := strings.Join(parts, "; ")
	return strings.ToUpper(text[:1]) + text[1:]
}

func brief(text string) string {
	const most = 12
	fields := strings.Fields(text)
	if len(fields) > most {
		return strings.Join(fields[:most], " ") + "..."
	}
	return strings.Join(fields, " ")
}
