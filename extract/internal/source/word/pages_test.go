package word_test

import "testing"

var numbered = parts{"header1": p(field("PAGE", "0"))}

func TestPagesAreCounted(t *testing.T) {
	a, b, last := text("a"), text("b"), tag("sectPr", headed)
	next := func(kind, more string) string {
		return a + endSection(headed) + b + tag("sectPr", set("type", kind), more)
	}
	onTop := p(tag("pPr", "<w:pageBreakBefore/>"), run("", "b"))
	restarted := endSection(set("type", "continuous"), `<w:pgNumType w:start="6"/>`)
	requirePrinted(t, numbered, []example{
		{"empty page", a + pageBreak + pageBreak + b + last, "1 / a | 2 | 3 / b"},
		{"break before, at the top", a + pageBreak + onTop + last, "1 / a | 2 / b"},
		{"odd page", next("oddPage", ""), "1 / a |  | 3 / b"},
		{"even page", next("evenPage", ""), "1 / a | 2 / b"},
		{"odd page, restarted", next("oddPage", `<w:pgNumType w:start="1"/>`), "1 / a |  | 1 / b"},
		{"continuous", next("continuous", ""), "1 / a / b"},
		{"continuous, restarted", a + endSection(headed) + restarted + b, "1 / a | 7 / b"},
		{"ran out", p(run("", "a"), ranOut, run("", "b")) + last, "1 / a | 2 / b"},
		{"recorded after a break", a + pageBreak + p(ranOut, run("", "b")) + last, "1 / a | 2 / b"},
	})
}

func TestPicturePagesAreReported(t *testing.T) {
	picture := p(tag("r", tag("drawing", "<a:blip/>")))
	body := text("a") + picture + pageBreak + picture
	const message = " page 2 holds only a picture, and any text in it was not read"
	underHeader := read(t, body+tag("sectPr", headed), numbered)
	requireEqual(t, printed(underHeader), "1 / a | 2")
	requireEqual(t, problems(underHeader), "false"+message)
	requireEqual(t, problems(read(t, body, nil)), "true"+message)
}
