package lexicon

import "iter"

// sieve finds the places in a text where one of some words may stand, at a shift and a mask for each byte. It is the
// shift-or search: it passes over no such word, and stops at few others.
//
// It looks through a window that starts one byte before the word. A mask has a byte for each place in the window, and
// in that byte a bit for each length of word. The bit is clear if a word of that length allows the byte in that place.
type sieve [256]uint64

const (
	windowSize   = 8
	bitsPerPlace = 8
	// noMatch is the least state whose last place has no clear bit.
	noMatch = (1<<bitsPerPlace - 1) << (bitsPerPlace * (windowSize - 1))
	// lag is how far a word's first byte is behind the last byte of its window.
	lag = windowSize - 2
)

func newSieve(words iter.Seq[string]) *sieve {
	var masks sieve
	// free holds what any byte satisfies, and border what any byte but one of a class does.
	var free uint64
	var border [sign + 1]uint64
	for word := range words {
		lane := uint64(1) << (min(len(word), bitsPerPlace) - 1)
		kind := classes[word[0]]
		isRun := kind == letter || kind == digit
		for place := range windowSize {
			bit := lane << (place * bitsPerPlace)
			switch {
			case place > 0 && place <= len(word):
				masks[word[place-1]] |= bit
			case isRun && place <= len(word)+1:
				border[kind] |= bit
			default:
				free |= bit
			}
		}
	}
	for c, kind := range classes {
		masks[c] |= free
		if kind != letter {
			masks[c] |= border[letter]
		}
		if kind != digit {
			masks[c] |= border[digit]
		}
		masks[c] = ^masks[c]
	}
	return &masks
}

// next returns the first offset from a given one at which a word may start, or len(s). The text is taken to start at
// origin, and to have spaces on both sides.
func (v *sieve) next(s string, origin, from int) int {
	const empty = ^uint64(0)
	before := byte(' ')
	if from > origin {
		before = s[from-1]
	}
	state := v.step(empty, before)
	for i, c := range []byte(s[from:]) {
		state = v.step(state, c)
		if state < noMatch {
			return from + i - lag
		}
	}
	for i := range lag {
		state = v.step(state, ' ')
		if state < noMatch {
			return len(s) + i - lag
		}
	}
	return len(s)
}

// step moves the window on by one byte.
func (v *sieve) step(state uint64, c byte) uint64 { return state<<bitsPerPlace | v[c] }
