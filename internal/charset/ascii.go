package charset

import (
	"encoding/binary"
	"unicode/utf8"
)

// Nearly all of a record is ASCII, so these look at several bytes at a time.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

func word(text []byte) uint64 { return binary.LittleEndian.Uint64(text) }

// asciiLength counts the leading bytes that are ASCII.
func asciiLength(text []byte) int {
	rest := text
	for len(rest) >= 32 && (word(rest)|word(rest[8:])|word(rest[16:])|word(rest[24:]))&highBits == 0 {
		rest = rest[32:]
	}
	for len(rest) >= 8 && word(rest)&highBits == 0 {
		rest = rest[8:]
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf {
		rest = rest[1:]
	}
	return len(text) - len(rest)
}

// plainLength counts the leading bytes that are ASCII and not ESC.
func plainLength(text []byte) int {
	rest := text
	for len(rest) >= 8 {
		// An ESC becomes zero, and taking one from zero sets the high bit.
		w := word(rest)
		if (w|((w^(lowBits*escape))-lowBits))&highBits != 0 {
			break
		}
		rest = rest[8:]
	}
	for len(rest) > 0 && rest[0] < utf8.RuneSelf && rest[0] != escape {
		rest = rest[1:]
	}
	return len(text) - len(rest)
}

func isLower(b byte) bool  { return 'a' <= b && b <= 'z' }
func isUpper(b byte) bool  { return 'A' <= b && b <= 'Z' }
func isLetter(b byte) bool { return isLower(b | 0x20) }
