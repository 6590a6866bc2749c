package pdf

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// onFee and belowFee make an annotation that lies over the fee, and one clear of it.
func onFee(entries string) string    { return "<< /Rect [196 496 246 510] /Subtype " + entries + " >>" }
func belowFee(entries string) string { return "<< /Rect [196 400 296 430] /Subtype " + entries + " >>" }

// retyped is an appearance that whites out its rectangle and shows $58.20.
const retyped = " /AP << /N 16 0 R >>"

var annotationCases = []paintCase{
	{"field", onFee("/Widget /F 4 /FT /Tx /V (58.2)" + retyped), "$58.20"},
	{"typed text", onFee("/FreeText /F 4" + retyped), "$58.20"},
	{"stamp", belowFee("/Stamp /F 4" + retyped), "$61.75 $58.20"},
	{"no flags", onFee("/FreeText" + retyped), "$58.20"},
	{"only on paper", onFee("/FreeText /F 36" + retyped), "$58.20"},
	{"chosen state", onFee("/Widget /F 4 /AS /Yes /AP << /N << /Yes 16 0 R >> >>"), "$58.20"},
	{"white square", onFee("/Square /F 4 /IC [1 1 1]"), ""},

	{"field with no appearance", belowFee("/Widget /F 4 /Parent << /FT /Tx /V ($3.05) >>"), "$61.75 $3.05"},
	{"field with a background", onFee("/Widget /F 4 /V <FEFF00240033> /MK << /BG [1] >>"), "$3"},
	{"choice", belowFee("/Widget /F 4 /V (b) /Opt [[(a) (Daily)] [(b) (Monthly)]]"), "$61.75 Monthly"},
	{"unreadable appearance", belowFee("/Widget /F 4 /V ($3.05) /AP << /N 17 0 R >>"), "$61.75 $3.05"},
	{
		"typed text with no appearance",
		belowFee(`/FreeText /F 4 /DA (/Helv 8 Tf) /Contents (Due on the first day of each month\rin advance)`),
		"$61.75 Due on the first day of each month in advance",
	},

	{"hidden", onFee("/FreeText /F 6" + retyped), "$61.75"},
	{"only on the screen", onFee("/FreeText /F 0" + retyped), "$61.75"},
	{"on a hidden layer", onFee("/Stamp /F 4 /OC 6 0 R" + retyped), "$61.75"},
	{"other state", onFee("/Widget /F 4 /AS /Off /V /Off /AP << /N << /Yes 16 0 R >> >>"), "$61.75"},
	{"password", belowFee("/Widget /F 4 /Ff 8192 /V (secret)"), "$61.75"},
	{"sticky note", onFee("/Text /F 4 /Contents (Too high)" + retyped), "$61.75"},
	{"watermark", onFee("/Watermark /F 4" + retyped), "$61.75"},
	{"sheer square", onFee("/Square /F 4 /IC [1 1 0] /CA 0.4"), "$61.75"},
}

func TestAnnotations(t *testing.T) {
	for _, c := range annotationCases {
		t.Run(c.name, func(t *testing.T) { expectPrinted(t, studio(caption+fee, c.content), c.want) })
	}
}

func TestFormThatNeedsAppearances(t *testing.T) {
	for entries, want := range map[string]string{"": "$7.35", "/AA << /F << /S /JavaScript >> >>": "$58.20"} {
		annotation := onFee("/Widget /F 4 /V ($7.35) /AP << /N 6 0 R >> " + entries)
		file := fixture.PDFWithCatalog(
			"/AcroForm << /NeedAppearances true >>",
			[]fixture.PDFPage{{Content: caption, Entries: "/Annots [" + annotation + "]"}},
			fixture.Stream("/Subtype /Form /BBox [0 0 50 14]", "BT /F1 10 Tf 2 4 Td ($58.20) Tj ET"),
		)
		expectPrinted(t, file, want)
	}
}

func TestStrikeOuts(t *testing.T) {
	const twoLines = " /QuadPoints [10 700 90 700 10 690 90 690 10 680 50 680 10 670 50 670]"
	for annotation, want := range map[string]string{
		onFee("/StrikeOut /F 4" + twoLines): "[{10 92 90 102} {10 112 50 122}]",
		onFee("/StrikeOut /F 0"):            "[{196 282 246 296}]",
		onFee("/StrikeOut /F 2" + twoLines): "[]",
		onFee("/Highlight /F 4" + twoLines): "[]",
	} {
		if got := fmt.Sprint(paintFirst(t, studio(fee, annotation)).page.StrikeOuts); got != want {
			t.Errorf("%s: got %s", annotation, got)
		}
	}
}
