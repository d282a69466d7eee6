package marc

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/tagnum"
)

// parseTypedLine reads the tag and the indicators of a field as people type it
// and as cataloguing programs show it. The kind is textLine if s is no field.
func parseTypedLine(s string) line {
	if n := span(s, isLetter); n > 0 {
		content := strings.TrimLeftFunc(strings.TrimPrefix(s[n:], ":"), isPadding)
		if isLeaderTag(s[:n]) && len(content) < len(s[n:]) && mayBeLeader(content) {
			return line{kind: leaderLine, form: Lines, content: content}
		}
		return parseLocalLine(s)
	}
	if len(s) < 4 || tagnum.Of(s[:3]) < 0 {
		return line{kind: textLine}
	}
	l := line{kind: fieldLine, form: Lines, tag: s[:3], indicators: [2]byte{' ', ' '}}
	rest := s[3:]
	if rest[0] == ':' || rest[0] == '.' && at(rest, 1) == ' ' {
		rest = rest[1:]
	}
	content := strings.TrimLeftFunc(rest, isPadding)
	spaced := len(content) < len(rest)
	switch {
	case isControlTag(l.tag) && !spaced:
		l.kind = textLine
	case l.tag == "000" && mayBeLeader(content):
		l.kind, l.content = leaderLine, content
	case isControlTag(l.tag):
		l.content = content
	case l.openWithDelimiter(rest), l.openWithText(rest):
	case !spaced || content == "" || isFieldName(content):
		l.kind = textLine
	default:
		l.content, l.kind = content, kindWithoutIndicators(rest[:len(rest)-len(content)], content)
	}
	return l
}

// kindWithoutIndicators judges a line that has three digits, a gap and text.
func kindWithoutIndicators(gap, content string) lineKind {
	first, _ := utf8.DecodeRuneInString(content)
	switch {
	case findDelimiter(content) != "", utf8.RuneCountInString(gap) > 1, gap == "\t":
		return fieldLine
	case unicode.IsLower(first):
		return textLine
	}
	return doubtfulLine
}

// isFieldName knows the name of a field in a standard or a labelled display,
// such as "246 Variante du titre (R)" or "245 10 - TITLE STATEMENT".
func isFieldName(s string) bool {
	if _, name := scanIndicators(" " + s[:min(len(s), 10)]); strings.HasPrefix(name, "- ") || strings.HasPrefix(s, "- ") {
		return findDelimiter(s) == ""
	}
	s = strings.TrimRightFunc(s, isPadding)
	return (strings.HasSuffix(s, "(R)") || strings.HasSuffix(s, "(NR)")) && findDelimiter(s) == ""
}

// hasMistypedTag knows a line that is a field in all but its tag.
func hasMistypedTag(s string) bool {
	n := span(s, isAlnum)
	var l line
	return 2 <= n && n <= 4 && isDigit(s[0]) && l.openWithDelimiter(s[n:]) && l.content[len(l.delimiter)] == 'a'
}

func mayBeLeader(s string) bool {
	return utf8.RuneCountInString(strings.TrimRightFunc(s, isPadding)) <= leaderLength+2 && strings.ContainsAny(s, "0123456789") ||
		len(s) <= leaderLength && strings.ContainsAny(s, "#*-^_")
}

// parseLocalLine reads a field with a system's own tag, such as Aleph's CAT or
// Sudoc's E01, so that it is not taken for the rest of the field above.
func parseLocalLine(s string) line {
	if len(s) < 5 || !all(s[:3], func(c byte) bool { return isUpper(c) || isDigit(c) }) || !isSpace(s[3]) {
		return line{kind: textLine}
	}
	l := line{kind: fieldLine, form: Lines, tag: s[:3], indicators: [2]byte{' ', ' '}}
	// Without $a or a blank indicator, it could be an acronym that ends a subfield.
	if !l.openWithDelimiter(s[3:]) || l.content[len(l.delimiter)] != 'a' && !strings.Contains(s[:len(s)-len(l.content)], "#") {
		l.kind = textLine
	}
	return l
}

// An indicatorScan collects the signs between a tag and the first subfield.
type indicatorScan struct {
	signs  [2]rune
	count  int
	indent int // the spaces before the first sign
	tabs   int
}

// add takes the next character, and reports whether there is room for it.
func (s *indicatorScan) add(r rune) bool {
	switch {
	case isPadding(r) && s.count == 0:
		s.indent++
		if r == '\t' {
			s.tabs++
		}
	case isPadding(r):
	case s.count == len(s.signs):
		return false
	default:
		s.signs[s.count] = r
		s.count++
	}
	return true
}

// usual counts the signs that are digits or stand for a blank.
func (s *indicatorScan) usual() (n int) {
	for _, r := range s.signs[:s.count] {
		if '0' <= r && r <= '9' || r == '|' || isTypedBlank(r) {
			n++
		}
	}
	return n
}

// indicators places a lone sign by the room before it: "650  0" has a blank
// first indicator, and "246 3" a blank second one.
func (s *indicatorScan) indicators() [2]byte {
	indicators := [2]byte{' ', ' '}
	for i, r := range s.signs[:s.count] {
		if s.count == 1 && (s.indent == 2 || s.tabs == 2) {
			i = 1
		}
		if r > '~' && !isTypedBlank(r) {
			r = badIndicator
		}
		if !isTypedBlank(r) {
			indicators[i] = byte(r)
		}
	}
	return indicators
}

func isTypedBlank(r rune) bool { return isBlankSign(r) || strings.ContainsRune("bB-.Ø", r) }

// openWithDelimiter reads indicators that a delimiter follows. Since # and | are
// also indicators, the last delimiter that leaves room for them is the one.
func (l *line) openWithDelimiter(s string) bool {
	var scan indicatorScan
	framed := false // as in "245 [10]", which is only believed before $a
	for i, r := range s {
		if r == '[' || r == ']' || r == '(' || r == ')' || r == '/' || r == ':' {
			framed = true
			continue
		}
		if sign := delimiterAt(s[i:]); sign != "" && (!framed || s[i+len(sign)] == 'a') && opensFirstSubfield(s, i, sign, &scan) {
			l.indicators, l.delimiter, l.content = scan.indicators(), sign, s[i:]
			if !strings.Contains("#|_", sign) {
				break
			}
		}
		if !scan.add(r) {
			break
		}
	}
	return l.delimiter != ""
}

func opensFirstSubfield(s string, i int, sign string, scan *indicatorScan) bool {
	code, after := s[i+len(sign)], at(s, i+len(sign)+1)
	if scan.usual() < scan.count && code != 'a' && (scan.usual() == 0 || !isLower(code)) {
		return false // a short word, not mistyped indicators
	}
	switch sign {
	case "#":
		return isLower(code) && (code != 'b' || scan.count == 2 || after != ' ') ||
			isUpper(code) && after == '#' || isDigit(code) && scan.count == 2 && after != ' '
	case "_":
		return i > 0 && isSpace(s[i-1]) && (isLower(code) || isDigit(code) && (scan.count > 0 || scan.indent > 2) && after != ' ')
	case "|":
		return !isDigit(code) || scan.count > 0 || after != ' '
	case "$":
		// With no $a, a title may open with a price.
		return !isDigit(code) || !strings.ContainsAny(s, "‡ǂ")
	}
	return true
}

// openWithText reads indicators that the text of $a follows, as in Connexion.
func (l *line) openWithText(s string) bool {
	scan, content := scanIndicators(s)
	switch {
	case scan.count == 0:
		return false
	case scan.count == 1 && (content == "" || scan.indent == 0 || strings.ContainsRune("-.B", scan.signs[0])):
		return false
	case scan.indent >= 4 && scan.tabs == 0 && (l.tag[0] == '3' || l.tag[0] == '5'):
		return false // a note or an jsonPiece that opens with a number, in the column after blank indicators
	case (scan.indent == 0 || strings.HasPrefix(content, "- ")) && findDelimiter(content) == "":
		return false // a number of five digits, or the name of the field
	}
	l.indicators, l.content = scan.indicators(), content
	return true
}

// scanIndicators takes as many signs as it can that a space follows. Two signs
// may also run into a capital, and have one space between them.
func scanIndicators(s string) (found indicatorScan, content string) {
	var scan indicatorScan
	end := 0
	for i, r := range s[:min(len(s), 100)] + " " {
		endsSigns := isPadding(r) || scan.count == 2 && found.count == 0 && unicode.IsUpper(r)
		if endsSigns && scan.count > found.count {
			found, end = scan, i
		} else if r == ' ' && scan.count > 0 {
			break
		}
		if !scan.add(r) || scan.usual() < scan.count {
			break
		}
	}
	return found, strings.TrimFunc(s[min(end, len(s)):], isPadding)
}
