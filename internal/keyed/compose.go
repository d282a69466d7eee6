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
			switch letter := composition(s[i-1], r); letter {
			case staysApart:
			case intricate:
				return norm.NFC.String(s)
			default:
				out, done = utf8.AppendRune(append(out, s[done:i-1]...), letter), i+size
			}
		}
		i += size
	}
	return string(append(out, s[done:]...))
}

// What a letter and an accent may give in place of one character.
const (
	staysApart = -1
	intricate  = -2
)

// compositions remembers x/text's answers. Zero stands for one not yet asked for.
var compositions [lastAccent - firstAccent + 1][utf8.RuneSelf]atomic.Int32

func composition(base byte, accent rune) rune {
	known := &compositions[accent-firstAccent][base]
	if known.Load() == 0 {
		pair := string([]rune{rune(base), accent})
		text := norm.NFC.String(pair)
		letter, size := utf8.DecodeRuneInString(text)
		if text == pair {
			letter = staysApart
		} else if size < len(text) {
			letter = intricate
		}
		known.Store(letter)
	}
	return known.Load()
}
