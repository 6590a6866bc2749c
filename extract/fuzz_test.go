package extract_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

const (
	fuzzedList = `<w:abstractNum w:abstractNumId="1"><w:lvl w:ilvl="1"><w:start w:val="2"/>
		<w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1.%2"/></w:lvl></w:abstractNum>
		<w:num w:numId="1"><w:abstractNumId w:val="1"/>
		<w:lvlOverride w:ilvl="1"><w:startOverride w:val="9"/></w:lvlOverride></w:num>`
	fuzzedStyles = `<w:style w:styleId="Heading1"><w:basedOn w:val="b"/></w:style>
		<w:style w:styleId="b"><w:basedOn w:val="Heading1"/><w:rPr><w:b/></w:rPr></w:style>`
	fuzzedHeading = `<w:p><w:pPr><w:pStyle w:val="Heading1"/><w:numPr><w:ilvl w:val="1"/><w:numId w:val="1"/></w:numPr>
		<w:tabs><w:tab w:val="right" w:pos="90"/></w:tabs></w:pPr><w:r><w:t>Rates....</w:t><w:tab/></w:r>
		<w:r><w:rPr><w:strike/></w:rPr><w:t>$2</w:t></w:r><w:r><w:rPr><w:position w:val="8"/></w:rPr><w:t>1</w:t></w:r>
		</w:p><w:sectPr><w:headerReference r:id="header1"/><w:type w:val="oddPage"/>
		<w:pgNumType w:chapStyle="1" w:start="3"/></w:sectPr>`
	fuzzedTable = `<w:tbl><w:tblGrid><w:gridCol w:w="9"/></w:tblGrid>
		<w:tr><w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr><w:p><w:r><w:t>Line</w:t></w:r></w:p></w:tc></w:tr>
		<w:tr><w:tc><w:tcPr><w:vMerge/></w:tcPr><w:p/></w:tc><w:tc><w:tcPr><w:hMerge/></w:tcPr><w:p/></w:tc>
		<w:tc><w:p><w:r><w:lastRenderedPageBreak/><w:t>$1</w:t></w:r></w:p></w:tc></w:tr></w:tbl>`
	fuzzedDrawing = `<w:p><w:ins><w:r><w:br w:type="page"/><w:footnoteReference w:id="1"/>
		<w:sym w:font="Symbol" w:char="F0B7"/><mc:AlternateContent><mc:Choice Requires="v"><w:pict>
		<v:group style="width:9pt" coordsize="9,9"><v:shape style="left:3"><v:imagedata/>
		<w:txbxContent><w:p><w:r><w:t>(N)</w:t></w:r></w:p></w:txbxContent></v:shape></v:group></w:pict>
		</mc:Choice></mc:AlternateContent></w:r></w:ins><w:del><w:r><w:delText>old</w:delText></w:r></w:del></w:p>`
	fuzzedChunks = `<w:altChunk r:id="a.html"/><w:altChunk r:id="a.txt"/><w:altChunk r:id="a.docx"/>`
	fuzzedHTML   = `<h1>Fees</h1><table><tr><td rowspan=2 colspan=2>A<td><s>$1</s><tr><td>$2<sup>1</sup></table>`
)

// FuzzWord varies the XML inside the archive, a field's instruction and the embedded files.
func FuzzWord(f *testing.F) {
	text := fixture.WordParagraph("", "Original Page 1")
	f.Add(fuzzedHeading, text, fuzzedList, fuzzedStyles, `IF {= MOD({PAGE}, 2) * -3} < 1 "{STYLEREF 1 \w}" b`, "")
	f.Add(fuzzedHeading, text, fuzzedList, fuzzedStyles, `PAGE \* OrdText \* Caps`, "")
	f.Add(fuzzedTable+fuzzedDrawing+wordSection, text, "", "", `= {NUMPAGES} / 3 \# "0.0"`, "")
	f.Add(fuzzedChunks+wordSection, text, "", "", "SYMBOL 45 \\f Symbol", fuzzedHTML)
	f.Fuzz(func(t *testing.T, body, header, numbering, styles, instruction, chunk string) {
		field := "<w:p>" + fixture.WordField(instruction, "1") + "</w:p>"
		data := fixture.Word(field+body, map[string]string{
			"header1": header + field, "footer1": text, "numbering": numbering, "styles": styles,
			"footnotes": `<w:footnote w:id="1">` + header + "</w:footnote>",
			"a.html":    chunk, "a.txt": chunk, "a.docx": string(fixture.Word(body, nil)),
		})
		filing, err := extract.Read(t.Context(), "f.docx", data, extract.Options{})
		if (filing == nil) == (err == nil) {
			t.Errorf("gave %v and %v", filing, err)
		}
	})
}
