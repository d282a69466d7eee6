package marc

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// String returns the field as a cataloguer types it, such as
// "740 0# $aOld mill.$5DLC". A [Reader] reads that back as the same field.
//
// The delimiter is ‡ if the text holds a $. A character that could not be read
// back, such as a line break, is written as a reference: "&#xA;".
func (f Field) String() string {
	var b strings.Builder
	b.WriteString(f.Tag + " ")
	if isControlTag(f.Tag) || f.Value != "" && len(f.Subfields) == 0 {
		writeValue(&b, f.Value, func(i int, r rune) bool {
			return i == 0 && isPadding(r) || f.Tag >= "006" && isBlankSign(r)
		})
		return b.String()
	}

	for _, indicator := range []byte{f.Ind1, f.Ind2} {
		if indicator <= ' ' || indicator > '~' {
			indicator = '#'
		}
		b.WriteByte(indicator)
	}
	b.WriteByte(' ')
	sign := "$"
	if !f.readsWithDollar() {
		sign = "‡"
	}
	for _, s := range f.Subfields {
		b.WriteString(sign + string(rune(s.Code)))
		writeValue(&b, s.Value, func(i int, r rune) bool {
			atEdge := i == 0 || i+len(string(r)) == len(s.Value)
			return r == '‡' || r == 'ǂ' || atEdge && isTypedSpace(r)
		})
	}
	return b.String()
}

// readsWithDollar reports whether no $ in the field could be taken for a price.
func (f Field) readsWithDollar() bool {
	return !slices.ContainsFunc(f.Subfields, func(s Subfield) bool {
		return strings.Contains(s.Value, "$") ||
			isDigit(s.Code) && (s.Value == "" || isPrice("$"+string(rune(s.Code))+s.Value, 0, false))
	}) && !f.hasBracketBeforeNumber()
}

func (f Field) hasBracketBeforeNumber() bool {
	for i := 1; i < len(f.Subfields); i++ {
		if last := f.Subfields[i-1].Value; isDigit(f.Subfields[i].Code) && (strings.HasSuffix(last, "(") || strings.HasSuffix(last, "[")) {
			return true
		}
	}
	return false
}

func writeValue(b *strings.Builder, value string, isAmbiguous func(i int, r rune) bool) {
	for i, r := range value {
		breaksLine := unicode.IsControl(r) && r != '\u0098' && r != '\u009C' || r == '\u2028' || r == '\u2029'
		if breaksLine || isAmbiguous(i, r) || strings.HasPrefix(value[i:], "&#") {
			fmt.Fprintf(b, "&#x%X;", r)
		} else {
			b.WriteRune(r)
		}
	}
}
