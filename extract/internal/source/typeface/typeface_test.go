package typeface

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

func TestTablesLineUp(t *testing.T) {
	last, _ := place(lastUpper)
	symbols, dingbats := strings.Fields(symbolNames), strings.Fields(dingbatNames)
	for _, n := range []int{len(symbolText), len(symbolWidths), len(symbols), len(dingbats)} {
		if n != last+1 {
			t.Errorf("a table has %d entries, want %d", n, last+1)
		}
	}
	samples := map[string]string{"lessequal": "≤", "bullet": "•", "summation": "∑", "mu": "μ", "a19": "✓"}
	for name, want := range samples {
		if got := Dingbats.Named(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
}

func TestPrivateUse(t *testing.T) {
	for _, c := range []struct {
		font       string
		from, want rune
	}{
		{"QWERTY+SymbolMT", 0xf02d, '-'},
		{"Symbol,Bold", 0xf0b4, '×'},
		{"OpenSymbol", 0xf037, '7'},
		{"Wingdings-Regular", 0xf06e, '•'},
		{"Garamond", 0xf0b7, '•'},
		{"Garamond", 0xf735, '5'},
		{"Garamond", 0xf02d, layout.Undecoded},
		{"Symbol", 0xe123, layout.Undecoded},
		{"Symbol", '¢', '¢'},
	} {
		if got := Of(c.font).Resolve(c.from); got != c.want {
			t.Errorf("%U in %s is %q, want %q", c.from, c.font, got, c.want)
		}
	}
}
