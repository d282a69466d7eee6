package charset

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Reference decodes the "&#xE9;" that opens text, MARC 21's way to write a
// character that MARC-8 lacks. The size is 0 if there is none.
func Reference[Text string | []byte](text Text) (r rune, size int) {
	const opening, longest = "&#x", len("&#x0010FFFF;")
	if len(text) <= len(opening) || !strings.EqualFold(string(text[:len(opening)]), opening) {
		return 0, 0
	}
	digits, _, closed := strings.Cut(string(text[len(opening):min(len(text), longest)]), ";")
	n, err := strconv.ParseUint(digits, 16, 31)
	if !closed || err != nil || !utf8.ValidRune(rune(n)) {
		return 0, 0
	}
	return rune(n), len(opening) + len(digits) + 1
}

// Dereference decodes every [Reference] in s.
func Dereference(s string) string {
	if !strings.Contains(s, "&#") {
		return s
	}
	var b strings.Builder
	for {
		i := strings.Index(s, "&#")
		if i < 0 {
			b.WriteString(s)
			return b.String()
		}
		r, size := Reference(s[i:])
		if size == 0 {
			r, size = '&', 1
		}
		b.WriteString(s[:i])
		b.WriteRune(r)
		s = s[i+size:]
	}
}
