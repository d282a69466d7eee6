package charset

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Reference decodes the "&#xE9;" that opens text, MARC 21's way to write a
// character that MARC-8 lacks. The size is 0 if there is none.
func Reference[Text string | []byte](text Text) (r rune, size int) {
	return numericReference(text, "&#x", 16)
}

func numericReference[Text string | []byte](text Text, opening string, base int) (r rune, size int) {
	const longest = len("&#x0010FFFF;")
	if len(text) <= len(opening) || !strings.EqualFold(string(text[:len(opening)]), opening) {
		return 0, 0
	}
	digits, _, closed := strings.Cut(string(text[len(opening):min(len(text), longest)]), ";")
	if !closed {
		return 0, 0
	}
	n, err := strconv.ParseUint(digits, base, 31)
	if err != nil || !utf8.ValidRune(rune(n)) {
		return 0, 0
	}
	return rune(n), len(opening) + len(digits) + 1
}

// entities are the five that XML predefines.
var entities = [...]struct {
	name string
	char rune
}{{"&amp;", '&'}, {"&lt;", '<'}, {"&gt;", '>'}, {"&quot;", '"'}, {"&apos;", '\''}}

// AnyReference is like [Reference], and also knows what a careless export from
// XML leaves in text: the five named entities, and decimal numbers such as "&#39;".
func AnyReference(s string) (r rune, size int) {
	if !strings.HasPrefix(s, "&#") {
		for _, e := range entities {
			if strings.HasPrefix(s, e.name) {
				return e.char, len(e.name)
			}
		}
		return 0, 0
	}
	// Web pages mean Windows-1252 by the numbers of the control characters, so those stay.
	if r, size := numericReference(s, "&#", 10); ' ' <= r && r <= '~' || r >= 0xA0 {
		return r, size
	}
	return Reference(s)
}

// HasReference reports whether [Dereference] would change s.
func HasReference(s string) bool {
	start, _, _ := findReference(s, AnyReference)
	return start >= 0
}

// Dereference decodes what [AnyReference] knows. It does so once: "&amp;lt;" gives "&lt;".
func Dereference(s string) string { return DereferenceWith(s, AnyReference) }

// DereferenceWith calls decode at each "&" in s, and replaces what it decodes.
func DereferenceWith(s string, decode func(string) (r rune, size int)) string {
	var out []byte
	for {
		start, r, size := findReference(s, decode)
		switch {
		case start >= 0:
			out, s = utf8.AppendRune(append(out, s[:start]...), r), s[start+size:]
		case out == nil:
			return s
		default:
			return string(append(out, s...))
		}
	}
}

// findReference returns the first reference in s. Its start is -1 if there is none.
func findReference(s string, decode func(string) (rune, int)) (start int, r rune, size int) {
	for ; ; start++ {
		i := strings.IndexByte(s[start:], '&')
		if i < 0 {
			return -1, 0, 0
		}
		start += i
		if r, size := decode(s[start:]); size > 0 {
			return start, r, size
		}
	}
}
