package pdf

import "unicode/utf16"

// readCMap reads a ToUnicode map.
func readCMap(data []byte) map[uint16]string {
	text := map[uint16]string{}
	l := lexer{data: data}
	budget := 1 << 17 // two full ranges; more is a map built to waste time
	for t := l.next(); t.kind != tokenEnd; t = l.next() {
		switch string(t.text) {
		case "beginbfchar":
			for code := l.next(); code.kind == tokenString; code = l.next() {
				text[codeOf(code.text)] = fromUTF16(l.next().text, 0)
			}
		case "beginbfrange":
			for first := l.next(); first.kind == tokenString; first = l.next() {
				from, to, target := int(codeOf(first.text)), int(codeOf(l.next().text)), l.next()
				if target.kind == tokenOpen {
					for target = l.next(); target.kind == tokenString; target, from = l.next(), from+1 {
						text[uint16(from)] = fromUTF16(target.text, 0)
					}
					continue
				}
				for code := from; code <= to && budget > 0; code, budget = code+1, budget-1 {
					text[uint16(code)] = fromUTF16(target.text, code-from)
				}
			}
		}
	}
	return text
}

func codeOf(b []byte) (code uint16) {
	for _, c := range b {
		code = code<<8 | uint16(c)
	}
	return code
}

// fromUTF16 decodes big-endian text, with its last unit raised by offset. Text that means "unknown" comes back empty.
func fromUTF16(b []byte, offset int) string {
	units := make([]uint16, 0, 4)
	for i := 0; i < min(len(b), 16); i += 2 {
		units = append(units, codeOf(b[i:min(len(b), i+2)]))
	}
	if len(units) == 0 {
		return ""
	}
	if units[len(units)-1] += uint16(offset); units[0] == 0 || units[0] >= 0xfffd {
		return ""
	}
	return string(utf16.Decode(units))
}
