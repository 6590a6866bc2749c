package pdf

import (
	"fmt"
	"strings"
	"testing"
)

func TestLexer(t *testing.T) {
	for source, want := range map[string]string{
		"12 -3.5 +.25 4. --2":               "12 -3.5 0.25 4 -2",
		"0.00-75 1.5.2 9":                   "0 1.5 9",
		strings.Repeat("9", 400) + " 1":     "0 1",
		`(a(b)c) (x\)\101\n) (open`:         `"a(b)c" "x)A\n" "open"`,
		"<41 4>/A#42/C % skipped\n72 Td(a)": `"A@" "AB" "C" 72 "Td" "a"`,
	} {
		var got []string
		l := lexer{data: []byte(source)}
		for next := l.next(); next.kind != tokenEnd; next = l.next() {
			if next.kind == tokenNumber {
				got = append(got, fmt.Sprint(next.number))
			} else {
				got = append(got, fmt.Sprintf("%q", next.text))
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%.40q: got %s, want %s", source, got, want)
		}
	}
}
