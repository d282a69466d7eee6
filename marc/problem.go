package marc

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Problem is something wrong with the input. It is plain data: package render
// puts it into words, in the reader's language.
type Problem struct {
	// Code names the kind of problem, such as "wrong-record-length".
	Code string
	// Position and ID name the record, where they are known.
	Position int
	ID       string
	// Line is the line of the problem, counted from 1, in typed lines, MarcEdit
	// text and Aleph sequential. It is 0 in the other forms.
	Line int
	// Offset is the number of bytes before the record, once the input has been
	// decompressed and UTF-16 decoded.
	Offset int64
	// Tag names the field, where there is one.
	Tag string
	// Value is the piece of input, or the name, that the problem is about.
	Value string
	// Count is the number that the problem is about: lines skipped, or a limit.
	Count int

	cause error
}

// Error describes the problem tersely, in English.
func (p *Problem) Error() string {
	var parts []string
	switch {
	case p.Position > 0 && p.ID != "":
		parts = append(parts, fmt.Sprintf("record %d (%s)", p.Position, p.ID))
	case p.Position > 0:
		parts = append(parts, fmt.Sprintf("record %d", p.Position))
	}
	if p.Line > 0 {
		parts = append(parts, fmt.Sprintf("line %d", p.Line))
	}
	if p.Tag != "" {
		parts = append(parts, "field "+p.Tag)
	}
	parts = append(parts, strings.NewReplacer("-", " ", "marc", "MARC", "xml", "XML", "json", "JSON").Replace(p.Code))
	if p.Value != "" {
		parts = append(parts, fmt.Sprintf("%q", p.Value))
	}
	return strings.Join(parts, ": ")
}

// Unwrap returns the error of a failed read, or nil.
func (p *Problem) Unwrap() error { return p.cause }

// excerpt returns the start of a piece of input, fit to quote in a message.
func excerpt[T text](piece T) string { return shortened(piece, 60) }

// shortened returns about the first bytes of a piece of input, on one line and
// with no control characters.
func shortened[T text](piece T, longest int) string {
	var b strings.Builder
	for i, r := range strings.TrimSpace(string(piece[:min(len(piece), 4*longest)])) {
		switch {
		case i >= longest:
			return b.String() + "…"
		case r == '\t' || r == '\n' || r == '\r':
			r = ' '
		case r < ' ' || 0x7F <= r && r < 0xA0:
			r = utf8.RuneError
		}
		b.WriteRune(r)
	}
	return b.String()
}

// LostText tells a warning after which something of the input is missing from one
// after which it is all there, mended.
func (p *Problem) LostText() bool {
	switch p.Code {
	case "end-missing", "text-skipped", "lines-skipped", "bad-tag", "json-value-skipped", "separator-dropped":
		return true
	}
	return false
}
