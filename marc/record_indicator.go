package marc

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

func isIndicator(c byte) bool { return c == ' ' || isDigit(c) }

// isBlankSign reports whether r is one of the ways to make a blank visible.
func isBlankSign(r rune) bool {
	switch r {
	case '#', '\\', '_', '^', '␣', '∅', 'ƀ', '␢', '□', '\u00A0':
		return true
	}
	return false
}

// indicatorByte reads an indicator that was written on its own, as in XML and JSON.
func indicatorByte(value []byte) byte {
	value = bytes.TrimSpace(value)
	switch r, size := utf8.DecodeRune(value); {
	case size == len(value) && ' ' < r && r <= '~':
		return value[0]
	case size == len(value) && (size == 0 || isBlankSign(r)):
		return ' '
	}
	return badIndicator
}

// badIndicator stands for one that is not a single ASCII character.
const badIndicator = 0x7F

// blanked returns s with spaces for the signs that stand for blanks.
func blanked(s string) string {
	return strings.Map(func(r rune) rune {
		if isBlankSign(r) {
			return ' '
		}
		return r
	}, s)
}
