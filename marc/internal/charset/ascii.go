package charset

import (
	"encoding/binary"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/octets"
)

func word(text []byte) octets.Word { return octets.Word(binary.LittleEndian.Uint64(text)) }

// asciiLength counts the leading bytes that are ASCII.
func asciiLength(text []byte) int {
	rest := text
	or32 := func(b []byte) octets.Word { return word(b) | word(b[8:]) | word(b[16:]) | word(b[24:]) }
	for len(rest) > 64 && !(or32(rest[:32]) | or32(rest[32:64])).Any() {
		rest = rest[64:]
	}
	for ; len(rest) >= 8; rest = rest[8:] {
		if found := word(rest); found.Any() {
			return len(text) - len(rest) + found.First()
		}
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(text) - len(rest)
}

// plainLength counts the leading bytes that are ASCII and not ESC.
func plainLength(text []byte) int {
	rest := text
	for ; len(rest) >= 8; rest = rest[8:] {
		if found := word(rest) | word(rest).Is(escape); found.Any() {
			return len(text) - len(rest) + found.First()
		}
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf && rest[0] != escape {
		rest = rest[1:]
	}
	return len(text) - len(rest)
}

func isLower(b byte) bool  { return 'a' <= b && b <= 'z' }
func isUpper(b byte) bool  { return 'A' <= b && b <= 'Z' }
func isLetter(b byte) bool { return isLower(b | 0x20) }
