package pdf

import "testing"

// inPrice sets some operators between "$8" and ".40".
func inPrice(middle string) string {
	return "BT /F1 10 Tf 200 500 Td ($8) Tj " + middle + " /F1 10 Tf (.40) Tj ET "
}

const oddGlyph = " /Odd 10 Tf <01> Tj "

var spellingCases = []paintCase{
	{"actual text", inPrice("/Span << /ActualText (7) >> BDC" + oddGlyph + "EMC"), "$87.40"},
	{"actual text by name", inPrice("/Span /Seven BDC" + oddGlyph + "EMC"), "$87.40"},
	{"longer, in UTF-16", inPrice("/Span << /ActualText <FEFF00370035> >> BDC" + oddGlyph + "EMC"), "$875.40"},
	{"shorter", inPrice("/Span << /ActualText (7) >> BDC (ab) Tj EMC"), "$87.40"},
	{"in PDFDocEncoding", "/Span << /ActualText (5\\242) >> BDC BT /F1 10 Tf 200 500 Td (5c) Tj ET EMC", "5¢"},
	{"for a drawing", "/Span << /ActualText ($9.15) >> BDC q 25 0 0 7 200 500 cm /Stencil Do Q EMC", "$9.15"},
	{"figures spelt out", "/Span << /ActualText (sixty-one dollars) >> BDC " + fee + "EMC", "$61.75"},
	{"actual text of what is hidden", "1 g /Span << /ActualText ($5) >> BDC " + fee + "EMC", ""},
	{
		"unknown glyph on an amended page",
		inPrice(oddGlyph) + "BT 72 400 Td (a month) Tj ET 1 g " + fee,
		"$8\uFFFD.40 a month",
	},
	{"font set by gs", "BT /Serif gs 200 500 Td <0001006E0065> Tj ET", "fine"},

	{"image that holds its end mark", "BI /W 8 /H 1 /BPC 8 /CS /G ID  EI Q (x EI " + fee, "$61.75"},
	{"image of a stated length", "BI /F /RL /L 8 ID  EI Q (x EI " + fee, "$61.75"},
	{"image that touches its end mark", "BI /F /A85 ID 5sEIdq~>EI " + fee, "$61.75"},
	{"end mark before more data", "BI /F /Fl ID \x01 EI \x9c\xf0(\x02 EI " + fee, "$61.75"},
}

func TestSpelling(t *testing.T) {
	for _, c := range spellingCases {
		t.Run(c.name, func(t *testing.T) { expectPrinted(t, studio(caption+c.content, ""), c.want) })
	}
}

func TestDoubtsWhatItCannotFinish(t *testing.T) {
	for content, want := range map[string]string{
		"BI /F /Fl ID \x01\x02 " + fee: "an inline image has no end",
		inPrice(oddGlyph):              "a glyph has no known character",
	} {
		doc, err := open(studio(content, ""), "", testLimits)
		if err != nil {
			t.Fatal(err)
		}
		if err := (&painter{doc: doc}).paint(0); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
