package punct

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// EndsInDash reports whether s ends with the dash between two parts of a contents note.
func EndsInDash(s string) bool {
	return strings.HasSuffix(s, "--") || strings.HasSuffix(s, " —") || strings.HasSuffix(s, " –")
}

// CutAtDash splits a contents note at its first dash between two parts. The dash
// has the spaces around it, and is "" if there is none. A single hyphen counts only
// after a full stop, and no dash does between two digits or in a web address.
func CutAtDash(s string) (before, dash, after string) {
	for end := 0; ; {
		i := strings.IndexAny(s[end:], "-–—")
		if i < 0 {
			return s, "", ""
		}
		start := end + i
		end = len(s) - len(strings.TrimLeft(s[start:], "-–—"))
		before, after = strings.TrimRightFunc(s[:start], isSpace), strings.TrimLeftFunc(s[end:], isSpace)
		spaced := len(before) < start && (len(after) < len(s)-end || after == "")
		next, _ := utf8.DecodeRuneInString(after)
		switch dash = s[start:end]; {
		case !spaced && unicode.IsDigit(last(before)) && unicode.IsDigit(next):
		case strings.HasPrefix(dash, "--") && !EndsInAddress(s[max(0, start-200):start]),
			dash != "-" && spaced,
			last(before) == '.' && (spaced || unicode.IsUpper(next) && !EndsInAbbreviation(before) || isSpace(last(s[:len(s)-len(after)]))):
			return before, s[len(before) : len(s)-len(after)], after
		}
	}
}
