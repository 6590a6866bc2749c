package pdf

import "testing"

func TestUnlistedCodesHaveTheUsualWidth(t *testing.T) {
	widths := widthTable{usual: 1}
	widths.set(0x0141, 0.5)
	widths.set(0xffff, 0)
	for code, want := range map[uint16]float32{0x0141: 0.5, 0xffff: 0, 0x0142: 1, 0x0041: 1} {
		if got := widths.of(code); got != want {
			t.Errorf("code %#x is %v wide, want %v", code, got, want)
		}
	}
}
