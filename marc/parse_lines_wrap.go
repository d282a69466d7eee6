package marc

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A long field is often wrapped, and the rest of it may begin with three digits:
//
//	245 14 The shore :|ba walk of
//	       500 miles along the sea /|cby Ann Roy.
//
// The rules here tell such a line from a new field. Where they could be wrong,
// the parser warns.

// canWrap reports whether there is a field above that a line could continue.
func (d *lineParser) canWrap() bool {
	return d.start > 0 && !isControlTag(d.field.tag) && d.field.form != Aleph
}

// isIndented reports whether l stands clearly to the right of the field above.
func (d *lineParser) isIndented(l line) bool { return l.indent > d.field.indent+1 }

// continues reports whether l, which looks like a field, is the rest of the field above.
func (d *lineParser) continues(l line) bool {
	switch {
	case l.form != Lines || l.delimiter != "" && !l.weak || !d.canWrap():
		return false
	case d.isIndented(l):
		return l.weak || startsWith(l.content, unicode.IsLower) && !holdsCodes(l.tag)
	case !l.weak || l.delimiter != "" || isControlTag(l.tag):
		return false
	case l.ungapped:
		// It is written unlike the fields above, and has no subfields to show.
		return d.hasGaps && findDelimiter(l.content) == ""
	}
	return startsWith(l.content, unicode.IsLower) && (d.field.delimiter != "" || !holdsCodes(l.tag))
}

// holdsCodes reports whether fields with the tag often begin with a small letter
// or end with no punctuation, as do "336 text", "101 fre" and "300 xii, 320 pages".
func holdsCodes(tag string) bool {
	return tag[0] == '0' || tag[0] == '3' || tag[0] == '9' || tag == "856" || "101" <= tag && tag <= "106"
}

// mayContinue reports whether l, which is taken as a field, follows one that
// breaks off after a word.
func (d *lineParser) mayContinue(l line) bool {
	if !l.weak || l.delimiter != "" || isControlTag(l.tag) || l.ungapped && !d.hasGaps || !d.canWrap() || holdsCodes(d.field.tag) {
		return false
	}
	above := d.field.content
	if len(d.wrapped) > 0 {
		above = d.wrapped[len(d.wrapped)-1]
	}
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRightFunc(above, isPadding))
	return unicode.IsLetter(last) || strings.ContainsRune(",:;/=", last)
}

// mayStandAlone reports whether a line that is joined to a field could as well
// be a remark or a mistyped field.
func (d *lineParser) mayStandAlone(l line, text string) bool {
	if l.kind.isField() && !d.isIndented(l) {
		return true
	}
	return d.field.content != "" && l.indent <= d.field.indent && (startsWith(text, unicode.IsUpper) || startsWith(text, unicode.IsDigit))
}
