package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// MayBeDoubled is a quick test for text that [Undouble] could change: an
// accented Latin-1 letter with another sign beyond ASCII right after it.
func MayBeDoubled(s string) bool {
	for {
		i := strings.IndexByte(s, 0xC3)
		if i < 0 || i+2 >= len(s) {
			return false
		}
		if next := s[i+2]; next >= utf8.RuneSelf && next != 0xC3 {
			return true
		}
		s = s[i+2:]
	}
}

// Undouble mends UTF-8 that was taken for Latin-1 or Windows-1252 and encoded
// again, as in "rÃ©sumÃ©". It leaves alone whatever could be meant as it stands.
func Undouble(s string) (mended string, ok bool) {
	if !MayBeDoubled(s) {
		return s, false
	}
	raw := make([]byte, 0, len(s))
	for _, r := range s {
		b, known := charmap.Windows1252.EncodeRune(r)
		if r <= unicode.MaxLatin1 {
			b, known = byte(r), true
		}
		if !known {
			return s, false
		}
		raw = append(raw, b)
	}
	if !utf8.Valid(raw) || !convincing(string(raw)) {
		return s, false
	}
	mended, _ = Undouble(string(raw))
	return mended, true
}

// convincing reports whether s is more than the accident of a word that ends
// in an accented letter before a sign, as in "CAFÉ»" or "Fuß“".
func convincing(s string) bool {
	for i, r := range s {
		if r < utf8.RuneSelf {
			continue
		}
		next, _ := utf8.DecodeRuneInString(s[i+utf8.RuneLen(r):])
		before, _ := utf8.DecodeLastRuneInString(s[:i])
		switch {
		case 0xA0 <= r && r <= unicode.MaxLatin1, unicode.Is(unicode.Pf, r), unicode.Is(unicode.Pi, r), unicode.Is(unicode.Pd, r):
			return true
		case r == nonSortBegin, r == '…', r == '€', unicode.Is(unicode.Mn, r) && unicode.IsLetter(before):
			return true
		case r < 0x180 || 0x218 <= r && r <= 0x21B || 0x1E00 <= r && r <= 0x1EFF:
			// The stray reading would put a capital or a sign inside a word.
			if unicode.IsLower(before) || unicode.IsLower(next) {
				return true
			}
		case unicode.IsLetter(r) && next >= utf8.RuneSelf && unicode.IsLetter(next):
			return true
		}
	}
	return false
}
