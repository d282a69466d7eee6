package marc

import (
	"fmt"
	"strings"
	"unicode"
)

// String returns the field as a cataloguer types it, such as
// "740 0# $aOld mill.$5DLC". A [Reader] reads that back as the same field, but
// for spaces around a value, which it takes as layout, and an opening $A. A field
// with letters in its tag may not be read back.
//
// The delimiter is ‡ if the text holds a $. A character that could not be read
// back, such as a line break, is written as a reference: "&#xA;".
func (f Field) String() string {
	if isControlTag(f.Tag) || f.Value != "" && len(f.Subfields) == 0 {
		return f.Tag + " " + escaped(f.Value, func(r rune) bool { return hasFixedPositions(f.Tag) && isBlankSign(r) })
	}
	content, unambiguous := f.delimited("$")
	if !unambiguous {
		content, _ = f.delimited("‡")
	}
	return strings.TrimRight(f.Tag+" "+typedIndicator(f.Ind1)+typedIndicator(f.Ind2)+" "+content, " ")
}

func typedIndicator(c byte) string {
	if c <= ' ' || c > '~' {
		return "#"
	}
	return string(rune(c))
}

// delimited writes the subfields, and reports whether a reader would take
// every sign, and nothing else, for a delimiter.
func (f Field) delimited(sign string) (content string, unambiguous bool) {
	var b strings.Builder
	starts := make([]int, len(f.Subfields))
	for i, s := range f.Subfields {
		starts[i] = b.Len()
		value := s.Value
		if isEmbeddedHead(s.Code, value) {
			value = strings.ReplaceAll(value, " ", "#")
		}
		b.WriteString(sign + string(rune(s.Code)) + escaped(value, func(r rune) bool { return r == '‡' || r == 'ǂ' }))
	}
	content = strings.TrimRight(b.String(), " ")
	unambiguous = strings.Count(content, sign) == len(starts)
	for _, i := range starts {
		unambiguous = unambiguous && opensSubfield(content, i, sign)
	}
	return content, unambiguous
}

func escaped(value string, isAmbiguous func(rune) bool) string {
	var b strings.Builder
	for i, r := range value {
		isControl := unicode.IsControl(r) && r != '\u0098' && r != '\u009C' || r == '\u2028' || r == '\u2029'
		if isControl || isAmbiguous(r) || strings.HasPrefix(value[i:], "&#") {
			fmt.Fprintf(&b, "&#x%X;", r)
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}
