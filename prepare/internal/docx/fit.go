package docx

import "strings"

// FitBox lets the text box that a paragraph is in, if it is in one, grow with its text.
// A box that was drawn to fit the old words would cut the new ones off.
func FitBox(p *Element) {
	content := p.Parent()
	for content != nil && !Is(content, "txbxContent") {
		content = content.Parent()
	}
	if content == nil || content.Parent() == nil {
		return
	}
	holder := content.Parent()
	if holder.Tag == "textbox" {
		fitOldBox(holder)
		return
	}
	if body := Child(holder.Parent(), "bodyPr"); body != nil && Child(body, "spAutoFit") == nil {
		Remove(Child(body, "noAutofit"))
		Remove(Child(body, "normAutofit"))
		body.CreateElement("a:spAutoFit").CreateAttr("xmlns:a", drawingSpace)
	}
}

const drawingSpace = "http://schemas.openxmlformats.org/drawingml/2006/main"

// fitOldBox does the same in VML, the older form of a drawing.
func fitOldBox(textbox *Element) {
	const fitting = "mso-fit-shape-to-text:t"
	if style := Attr(textbox, "style"); !strings.Contains(style, fitting) {
		textbox.CreateAttr("style", strings.TrimPrefix(style+";"+fitting, ";"))
	}
}
