package docx

const (
	drawingSchema = "http://schemas.openxmlformats.org/drawingml/2006/"
	shapeSchema   = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
	emusPerTwip   = 635
	// besideHeight has room for an old symbol above a new one.
	besideHeight = inch * 2 / 5

	// boxOpening takes the box's ID, left edge, width and height.
	boxOpening = `<w:r><w:drawing><wp:anchor xmlns:wp="` + drawingSchema + `wordprocessingDrawing" ` +
		`distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="%[1]d" behindDoc="0" locked="0" ` +
		`layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>` +
		`<wp:positionH relativeFrom="page"><wp:posOffset>%[2]d</wp:posOffset></wp:positionH>` +
		`<wp:positionV relativeFrom="paragraph"><wp:posOffset>0</wp:posOffset></wp:positionV>` +
		`<wp:extent cx="%[3]d" cy="%[4]d"/><wp:wrapNone/><wp:docPr id="%[1]d" name="Symbol %[1]d"/>` +
		`<a:graphic xmlns:a="` + drawingSchema + `main"><a:graphicData uri="` + shapeSchema + `">` +
		`<wps:wsp xmlns:wps="` + shapeSchema + `"><wps:cNvSpPr txBox="1"/><wps:spPr>` +
		`<a:xfrm><a:off x="0" y="0"/><a:ext cx="%[3]d" cy="%[4]d"/></a:xfrm>` +
		`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>` +
		`<wps:txbx><w:txbxContent>`
	boxClosing = `</w:txbxContent></wps:txbx><wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0"/></wps:wsp>` +
		`</a:graphicData></a:graphic></wp:anchor></w:drawing></w:r>`
)

// marginBox writes a text box beside a paragraph's first line. A framed paragraph would be simpler, but LibreOffice
// then shows the tracked changes around it as plain text.
func (w *writer) marginBox(p Paragraph, s setting) {
	w.boxes++
	w.printf(boxOpening, w.boxes, s.besideLeft*emusPerTwip, besideWidth*emusPerTwip, besideHeight*emusPerTwip)
	w.paragraph(Paragraph{Runs: p.Margin}, setting{style: marginStyle, size: s.size})
	w.WriteString(boxClosing)
}
