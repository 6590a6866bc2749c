package docx

import "fmt"

const (
	bodyStyle    = "BodyText"
	headingStyle = "TariffHeading"
	marginStyle  = "MarginText"
	cellStyle    = "TableText"
	columnStyle  = "TableHeading"
	tableStyle   = "TariffTable"
	headerStyle  = "Header"
	footerStyle  = "Footer"
)

func styles() string {
	const bold = `<w:b/>`
	paragraph := func(id, name, properties, font string) string {
		return fmt.Sprintf(`<w:style w:type="paragraph" w:styleId="%s"><w:name w:val="%s"/>`+
			`<w:pPr>%s</w:pPr><w:rPr>%s</w:rPr></w:style>`, id, name, properties, font)
	}
	spaced := fmt.Sprintf(`<w:spacing w:before="%d"/>`, paragraphGap)
	padded := fmt.Sprintf(`<w:spacing w:before="%[1]d" w:after="%[1]d"/>`, rowPadding)
	return `<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/>` +
		`<w:sz w:val="22"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>` +
		paragraph(bodyStyle, "Body Text", spaced, "") +
		paragraph(headingStyle, "Tariff Heading", `<w:keepNext/>`+spaced, bold) +
		paragraph(marginStyle, "Margin Text", spaced, "") +
		paragraph(cellStyle, "Table Text", padded, "") +
		paragraph(columnStyle, "Table Heading", `<w:keepNext/>`+padded, bold) +
		paragraph(headerStyle, "header", "", "") +
		paragraph(footerStyle, "footer", "", "") +
		fmt.Sprintf(`<w:style w:type="table" w:styleId="%s"><w:name w:val="Tariff Table"/><w:tblPr><w:tblCellMar>`+
			`<w:left w:w="%[2]d" w:type="dxa"/><w:right w:w="%[2]d" w:type="dxa"/></w:tblCellMar></w:tblPr></w:style>`,
			tableStyle, cellPadding)
}

// settings keeps Word out of its compatibility mode.
const settings = `<w:compat><w:compatSetting w:name="compatibilityMode" ` +
	`w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`
