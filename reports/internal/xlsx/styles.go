package xlsx

import (
	"fmt"
	"strings"
)

// The first cell styles. Each number format gets one after them.
const (
	headerStyle = iota + 1
	textStyle
	firstNumberStyle
)

// The parts of the style sheet that are the same in every workbook.
const (
	fonts = `<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
		`<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>`
	fills = `<fills count="3"><fill><patternFill patternType="none"/></fill>` +
		`<fill><patternFill patternType="gray125"/></fill>` +
		`<fill><patternFill patternType="solid"><fgColor rgb="FFE8F0FB"/></patternFill></fill></fills>`
	borders     = `<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>`
	baseFormat  = `<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>`
	namedStyles = `<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>`
)

// The formats of the cell styles, in the order of their numbers.
const (
	plainFormat  = `<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>`
	headerFormat = `<xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>`
	textFormat   = `<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1" ` +
		`applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`
	numberFormat = `<xf numFmtId="%d" fontId="0" fillId="0" borderId="0" xfId="0" ` +
		`applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>`
)

func (b *workbook) styles() string {
	const firstCustomFormat = 164
	var out strings.Builder
	fmt.Fprintf(&out, `<styleSheet %s><numFmts count="%d">`, sheetNamespace, len(b.formats))
	for i, format := range b.formats {
		fmt.Fprintf(&out, `<numFmt numFmtId="%d" formatCode="%s"/>`, firstCustomFormat+i, format)
	}
	out.WriteString(`</numFmts>` + fonts + fills + borders + baseFormat)
	fmt.Fprintf(&out, `<cellXfs count="%d">`, firstNumberStyle+len(b.formats))
	out.WriteString(plainFormat + headerFormat + textFormat)
	for i := range b.formats {
		fmt.Fprintf(&out, numberFormat, firstCustomFormat+i)
	}
	out.WriteString(`</cellXfs>` + namedStyles + `</styleSheet>`)
	return out.String()
}
