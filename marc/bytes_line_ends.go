package marc

import (
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/octets"
)

// line returns where the text of the line at start ends, and where the next
// line starts. Both are start if no whole line can be had. A field terminator
// ends a line too, if binary is true.
func (w *window) line(start int, binary bool) (end, next int) {
	for from := start; ; {
		rest := w.rest()
		end, next = lineEnd(rest, from, binary)
		// A carriage return may be followed by a line feed that has yet to come.
		if end < len(rest) && (next < len(rest) || rest[next-1] != '\r') {
			return end, next
		}
		from = max(start, end-2)
		if !w.more() {
			if w.ended() {
				return end, next
			}
			return start, start
		}
	}
}

// lineEnd finds the first line end at or after from, of any system's kind.
func lineEnd[T text](s T, from int, binary bool) (end, next int) {
	for i := from; i < len(s); i++ {
		// Most text is printable ASCII, which is passed eight bytes at a time.
		for ; i+8 < len(s); i += 8 {
			if w := wordAt(s[i:]); (w | w.Below(' ')).Any() {
				i += (w | w.Below(' ')).First()
				break
			}
		}
		switch c := s[i]; {
		case c >= ' ' && c < utf8.RuneSelf:
		case c == '\n', c == '\f', c == '\v', c == fieldTerminator && binary:
			return i, i + 1
		case c == '\r' && at(s, i+1) == '\r' && at(s, i+2) == '\n':
			return i, i + 3 // a Windows file converted for Windows once more
		case c == '\r' && at(s, i+1) == '\n':
			return i, i + 2
		case c == '\r':
			return i, i + 1
		case c == 0xE2 && at(s, i+1) == 0x80 && at(s, i+2)|1 == 0xA9: // U+2028, U+2029
			return i, i + 3
		case c == 0xC2 && at(s, i+1) == 0x85 && at(s, i-2) != 0xC3: // U+0085, unless in doubly encoded text
			return i, i + 2
		}
	}
	return len(s), len(s)
}

// wordAt is octets.At for bytes too.
func wordAt[T text](s T) octets.Word {
	_ = s[7]
	return octets.Word(s[0]) | octets.Word(s[1])<<8 | octets.Word(s[2])<<16 | octets.Word(s[3])<<24 |
		octets.Word(s[4])<<32 | octets.Word(s[5])<<40 | octets.Word(s[6])<<48 | octets.Word(s[7])<<56
}
