package pdf

import lib "github.com/ledongthuc/pdf"

const codesPerBlock = 256

// widthTable holds the widths of a two-byte font, in ems. A font may list thousands, which are slow to put in a map.
type widthTable struct {
	// usual is the width of a code that is not listed.
	usual float32
	// blocks holds the widths by a code's high byte. A block with no listed code is nil.
	blocks [256]*[codesPerBlock]float32
}

func (t *widthTable) of(code uint16) float32 {
	block := t.blocks[code/codesPerBlock]
	if block == nil {
		return t.usual
	}
	return block[code%codesPerBlock]
}

func (t *widthTable) set(code uint16, width float32) {
	block := &t.blocks[code/codesPerBlock]
	if *block == nil {
		*block = new([codesPerBlock]float32)
		for i := range *block {
			(*block)[i] = t.usual
		}
	}
	(*block)[code%codesPerBlock] = width
}

// read takes in a list whose entries are "first [width width ...]" or "first last width".
func (t *widthTable) read(list lib.Value) {
	budget := mostRangeCodes
	for i := 0; i+1 < list.Len(); i += 2 {
		first, next := int(list.Index(i).Int64()), list.Index(i+1)
		if next.Kind() == lib.Array {
			for j := range next.Len() {
				t.set(uint16(first+j), inEms(next.Index(j)))
			}
			continue
		}
		width := inEms(list.Index(i + 2))
		count := max(0, min(int(next.Int64())-first+1, budget))
		for j := range count {
			t.set(uint16(first+j), width)
		}
		budget -= count
		i++
	}
}

func inEms(width lib.Value) float32 { return float32(width.Float64() / unitsPerEm) }
