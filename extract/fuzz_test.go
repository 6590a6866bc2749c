package extract_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// FuzzWord varies the XML inside the archive, which is what our reader parses.
func FuzzWord(f *testing.F) {
	text := fixture.WordParagraph("", "Original Page 1")
	f.Add(fixture.WordParagraph(`<w:pStyle w:val="a"/><w:numPr><w:ilvl w:val="1"/><w:numId w:val="1"/></w:numPr><w:tabs><w:tab w:val="right" w:pos="90"/></w:tabs>`, "Rates\t$1.00")+wordSection, text,
		`<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="1"><w:start w:val="2"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1.%2"/></w:lvl></w:abstractNum>`+
			`<w:num w:numId="1"><w:abstractNumId w:val="1"/><w:lvlOverride w:ilvl="1"><w:startOverride w:val="9"/></w:lvlOverride></w:num>`,
		`<w:style w:styleId="a"><w:basedOn w:val="b"/></w:style><w:style w:styleId="b"><w:basedOn w:val="a"/></w:style>`)
	f.Add(`<w:tbl><w:tblGrid><w:gridCol w:w="9"/></w:tblGrid><w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/><w:vMerge/></w:tcPr>`+text+`</w:tc><w:tc>`+text+`</w:tc></w:tr></w:tbl>`+
		`<w:p><w:ins><w:r><w:br w:type="page"/><w:footnoteReference w:id="1"/><w:sym w:char="F0B7"/><w:pict><w:txbxContent>`+text+`</w:txbxContent></w:pict></w:r></w:ins></w:p>`+wordSection,
		`<w:p><w:r><w:fldChar w:fldCharType="begin"/><w:instrText>PAGE</w:instrText><w:fldChar w:fldCharType="separate"/><w:t>1</w:t><w:fldChar w:fldCharType="end"/></w:r></w:p>`, "", "")
	f.Fuzz(func(t *testing.T, body, header, numbering, styles string) {
		data := fixture.Word(body, map[string]string{"header1": header, "footer1": text, "numbering": numbering, "styles": styles})
		if filing, err := extract.Read(t.Context(), "f.docx", data, extract.Options{}); (filing == nil) == (err == nil) {
			t.Errorf("gave %v and %v", filing, err)
		}
	})
}
