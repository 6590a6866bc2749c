package csvfile

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// mostColumns is the width of a worksheet.
const mostColumns = 1 << 14

// worksheet streams the rows of one tab.
type worksheet struct {
	book *workbook
	xml  *xml.Decoder
	// width is the header's, once that is found. A note to the right of the table shifts no cell, and is left out.
	width int
	line  int
	cells []string
	ended bool
}

func (w *worksheet) next() (cells []string, line int, err error) {
	for {
		token, err := w.xml.RawToken()
		switch {
		case errors.Is(err, io.EOF) && w.ended:
			return nil, w.line, io.EOF
		case err != nil:
			return nil, w.line, cutShort(err)
		}
		switch element := token.(type) {
		case xml.StartElement:
			if err := w.begin(element); err != nil {
				return nil, w.line, err
			}
		case xml.EndElement:
			w.ended = strings.HasSuffix(element.Name.Local, "sheet")
			if element.Name.Local == "row" && !isBlank(w.cells) {
				return w.cells, w.line, nil
			}
		}
	}
}

// cutShort keeps an early end from passing for the end of the rows.
func cutShort(err error) error {
	if errors.Is(err, io.EOF) {
		return damaged(io.ErrUnexpectedEOF)
	}
	return damaged(err)
}

func (w *worksheet) begin(element xml.StartElement) error {
	switch element.Name.Local {
	case "row":
		number, _ := strconv.Atoi(attribute(element, "r"))
		w.line, w.cells = max(number, w.line+1), w.cells[:0]
	case "c":
		return w.readCell(element)
	}
	return nil
}

func (w *worksheet) readCell(element xml.StartElement) error {
	value, err := valueOf(w.xml, "c")
	if err != nil {
		return err
	}
	column := max(columnOf(attribute(element, "r")), len(w.cells))
	if column >= mostColumns {
		return damaged(fmt.Errorf("row %d has more than %d columns", w.line, mostColumns))
	}
	if w.width > 0 && column >= w.width {
		return nil
	}
	text, err := w.book.textOf(element, value)
	for len(w.cells) < column {
		w.cells = append(w.cells, "")
	}
	w.cells = append(w.cells, text)
	return err
}

// textOf writes a cell's value as a CSV file would have it.
func (b *workbook) textOf(cell xml.StartElement, value string) (string, error) {
	if value == "" {
		return "", nil
	}
	switch attribute(cell, "t") {
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(b.strings) {
			return "", damaged(fmt.Errorf("it has no shared string %q", value))
		}
		return b.strings[i], nil
	case "b":
		return strings.ToUpper(strconv.FormatBool(value != "0")), nil
	case "", "n":
		kind := plainNumber
		style, _ := strconv.Atoi(attribute(cell, "s"))
		if style >= 0 && style < len(b.styles) {
			kind = b.styles[style]
		}
		return kind.text(value, b.from1904), nil
	}
	return value, nil
}

// valueOf reads to the end of a cell or a shared string. It leaves out a formula, and a guide to pronunciation.
func valueOf(part *xml.Decoder, element string) (string, error) {
	var value []byte
	var inValue, inGuide bool
	for {
		token, err := part.RawToken()
		if err != nil {
			return "", cutShort(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			inValue = token.Name.Local == "v" || token.Name.Local == "t"
			inGuide = inGuide || token.Name.Local == "rPh"
		case xml.CharData:
			if inValue && !inGuide {
				value = append(value, token...)
			}
		case xml.EndElement:
			if token.Name.Local == element {
				return strings.ReplaceAll(string(value), "\n", " "), nil
			}
			inValue = false
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// columnOf turns a reference such as C7 into 2, and none into -1.
func columnOf(reference string) int {
	column := 0
	for _, letter := range reference {
		if letter < 'A' || letter > 'Z' || column > mostColumns {
			break
		}
		column = column*26 + int(letter-'A') + 1
	}
	return column - 1
}
