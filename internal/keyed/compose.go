package keyed

import (
	"sync/atomic"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const firstAccent, lastAccent = 0x300, 0x36F

// composed returns s in NFC. Text from MARC-8 is all decomposed, nearly always as
// a plain letter and one accent, and x/text's general method would then take
// longer than all the rest of rendering.
func composed(s string) string {
	var room [256]byte
	out, done := room[:0], 0
	for i := plainPrefix(s); i < len(s); i += plainPrefix(s[i:]) {
		r, size := utf8.DecodeRuneInString(s[i:])
		switch {
		case r < firstAccent:
		case r > lastAccent || i == 0 || s[i-1] >= utf8.RuneSelf:
			return norm.NFC.String(s)
		default:
			letter := composition(s[i-1], r)
			if letter == noComposition {
				return norm.NFC.String(s)
			}
			out, done = utf8.AppendRune(append(out, s[done:i-1]...), letter), i+size
		}
		i += size
	}
	return string(append(out, s[done:]...))
}

const noComposition = -1

// compositions remembers x/text's answers. Zero stands for one not yet asked for.
var compositions [lastAccent - firstAccent + 1][utf8.RuneSelf]atomic.Int32

func composition(base byte, accent rune) rune {
	known := &compositions[accent-firstAccent][base]
	if known.Load() == 0 {
		text := norm.NFC.String(string([]rune{rune(base), accent}))
		letter, size := utf8.DecodeRuneInString(text)
		if size < len(text) {
			letter = noComposition
		}
		known.Store(letter)
	}
	return known.Load()
}
