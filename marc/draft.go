package marc

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/charset"
)

// The separators of ISO 2709.
const (
	recordTerminator  = 0x1D
	fieldTerminator   = 0x1E
	subfieldDelimiter = 0x1F
)

const escape = 0x1B

// A draft is a record on its way from any form to a [Record]. Each decoder
// writes the fields as ISO 2709 has them, after their tags. They are then
// mended in one way, and all their values are cut from one string.
type draft struct {
	policy *policy
	leader []byte
	text   []byte // for each field: tag, content, field terminator
	lines  []int  // for each field, in the forms that have lines
	fields int
	// skipping is true once the leader has shown that Detect can do without
	// the fields that the caller skips.
	skipping bool
	// encoding is that of text; nil if text is valid UTF-8.
	encoding *charset.Charset
	// converted is true if the text was not valid UTF-8 in the input.
	converted bool

	warnings  []Problem
	inherited int // how many of them came with the frame
	problem   *Problem

	// Storage that is reused from one record to the next.
	spare     []byte
	record    *Record
	subfields []Subfield
}

func (d *draft) reset(f *frame, p *policy) {
	d.policy, d.problem, d.encoding, d.converted = p, f.problem, f.encoding, f.encoding != nil
	d.text = slices.Grow(d.text[:0], min(len(f.data)+leaderLength, batchSize))
	d.warnings, d.inherited = append(d.warnings[:0], f.warnings...), len(f.warnings)
	d.restart()
}

// restart forgets what has been written, so that another way can be tried.
func (d *draft) restart() {
	d.leader, d.text, d.lines, d.warnings = d.leader[:0], d.text[:0], d.lines[:0], d.warnings[:d.inherited]
	d.fields, d.skipping = 0, false
}

// release gives up the storage of the last record, so that it can be kept.
func (d *draft) release() { d.record, d.subfields, d.warnings = nil, nil, nil }

// asUTF8 decodes a whole frame, for the forms whose syntax is itself text.
func (d *draft) asUTF8(data []byte) []byte {
	if d.encoding == nil {
		return data
	}
	d.spare = d.encoding.Append(d.spare[:0], data)
	d.encoding = nil
	return d.spare
}

func (d *draft) warn(p Problem) {
	same := func(q Problem) bool { return q.Code == p.Code && q.Tag == p.Tag && q.Line == p.Line }
	if len(d.warnings) < maxWarnings && !slices.ContainsFunc(d.warnings, same) {
		d.warnings = append(d.warnings, p)
	}
}

// fail gives the record up, for the first reason that is found.
func (d *draft) fail(p Problem) {
	if d.problem == nil {
		first := p
		d.problem = &first
	}
}

func (d *draft) setLeader(leader []byte) {
	d.leader = appendLeader(d.leader[:0], leader)
	d.skipping = d.policy.Skip != nil && isOrdinaryType(at(d.leader, 6))
}

// open starts a field, unless it is to be left out.
func (d *draft) open(tag []byte) bool {
	d.fields++
	n := tagNumber(tag)
	if n < 0 || d.fields > maxFields {
		return d.openOdd(tag)
	}
	if d.skipping && d.policy.skips(n, tag) {
		return false
	}
	d.text = append(d.text, tag[0], tag[1], tag[2])
	return true
}

func (d *draft) openOdd(tag []byte) bool {
	switch {
	case d.fields > maxFields:
		d.fail(Problem{Code: "too-many-fields", Count: maxFields})
	case len(tag) != 3 || !all(tag, isAlnum):
		d.warn(Problem{Code: "bad-tag", Value: excerpt(tag)})
	case !d.skipping || !d.policy.Skip(string(tag)):
		d.text = append(d.text, tag...)
		return true
	}
	return false
}

func (d *draft) close() { d.text = append(d.text, fieldTerminator) }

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

// subfield starts a subfield whose code was written on its own.
func (d *draft) subfield(code []byte) {
	c := byte(' ')
	if code = bytes.TrimSpace(code); len(code) == 1 && code[0] > ' ' {
		c = code[0]
	}
	d.text = append(d.text, subfieldDelimiter, c)
}

// write adds a value, without the bytes that would be taken for separators.
func (d *draft) write(value []byte) {
	if bytes.IndexByte(value, fieldTerminator) < 0 && bytes.IndexByte(value, subfieldDelimiter) < 0 {
		d.text = append(d.text, value...)
		return
	}
	for _, c := range value {
		if c != fieldTerminator && c != subfieldDelimiter {
			d.text = append(d.text, c)
		}
	}
}

// finish makes the record. If there is a problem, it has just what was read before.
func (d *draft) finish() *Record {
	if d.fields == 0 {
		d.fail(Problem{Code: "no-fields"})
	}
	switch {
	case d.encoding != nil:
		d.text, d.spare = d.encoding.Append(d.spare[:0], d.text), d.text
	case bytes.IndexByte(d.text, escape) >= 0:
		d.text, d.spare = charset.AppendUnescaped(d.spare[:0], d.text), d.text
		d.converted = true
	}
	d.text = append(d.text, d.leader...)
	text := string(d.text)
	text, leader := text[:len(text)-len(d.leader)], text[len(text)-len(d.leader):]

	if d.record == nil {
		d.record = new(Record)
	}
	r := d.record
	r.Leader, r.Fields = leader, d.cutFields(r.Fields[:0], text)
	d.mendText(r.Fields, text)
	if r.Warnings = nil; len(d.warnings) > 0 {
		r.Warnings = d.warnings
	}
	return r
}

func (d *draft) cutFields(fields []Field, text string) []Field {
	fieldCount, delimiters := strings.Count(text, "\x1e"), strings.Count(text, "\x1f")
	if delimiters > maxSubfields {
		d.fail(Problem{Code: "too-many-subfields", Count: maxSubfields})
		delimiters = 0
	}
	fields = slices.Grow(fields, fieldCount)
	d.subfields = slices.Grow(d.subfields[:0], delimiters)
	for {
		end := strings.IndexByte(text, fieldTerminator)
		if end < 0 {
			return fields
		}
		if d.converted && (end < 3 || !all(text[:3], isAlnum)) {
			// An encoding that shifts has swallowed the tag.
			d.warn(Problem{Code: "bad-tag", Value: excerpt(text[:end])})
			text = text[end+1:]
			continue
		}
		fields = append(fields, Field{})
		f := &fields[len(fields)-1]
		f.Tag, f.Line = text[:3], d.lineOf(len(fields)-1)
		content := text[3:end]
		text = text[end+1:]
		if isControlTag(f.Tag) {
			f.Value = controlValue(content)
		} else if d.problem == nil {
			d.cutSubfields(f, content)
		}
	}
}

func (d *draft) lineOf(field int) int {
	if field < len(d.lines) {
		return d.lines[field]
	}
	return 0
}

// controlValue drops the indicators and the code that danMARC, and some
// exports, put before the value of a control field.
func controlValue(content string) string {
	if len(content) >= 4 && content[2] == subfieldDelimiter && isAlnum(content[3]) {
		return content[4:]
	}
	return content
}

func (d *draft) cutSubfields(f *Field, content string) {
	first := len(d.subfields)
	if len(content) > 2 && content[2] == subfieldDelimiter && isIndicator(content[0]) && isIndicator(content[1]) {
		f.Ind1, f.Ind2, content = content[0], content[1], content[3:]
	} else {
		var head string
		head, content, _ = strings.Cut(content, "\x1f")
		d.mendHead(f, head)
	}
	for content != "" {
		sub := content
		content = ""
		if end := strings.IndexByte(sub, subfieldDelimiter); end >= 0 {
			sub, content = sub[:end], sub[end+1:]
		}
		switch {
		case sub == "":
		case ' ' < sub[0] && sub[0] <= '~':
			d.subfields = append(d.subfields, Subfield{sub[0], sub[1:]})
		default:
			d.addUncoded(f, strings.TrimPrefix(sub, " "))
		}
	}
	if last := len(d.subfields); last > first {
		f.Subfields = d.subfields[first:last:last]
	}
}

func isIndicator(c byte) bool { return c == ' ' || isDigit(c) }

// isBlankSign reports whether r is one of the ways to make a blank visible.
func isBlankSign(r rune) bool {
	switch r {
	case '#', '\\', '_', '^', '␣', '∅', 'ƀ', '␢', '□', '\u00A0':
		return true
	}
	return false
}

// mendHead reads whatever stands before the first delimiter of a data field.
func (d *draft) mendHead(f *Field, head string) {
	if !isDigit(f.Tag[0]) && !isIndicator(at(head, 0)) && len(head) > 0 {
		f.Value = head // a system's own control field, such as Aleph's FMT
		return
	}
	f.Ind1, f.Ind2 = ' ', ' '
	// Text in the place of the indicators is the first subfield.
	first, size := utf8.DecodeRuneInString(head)
	if utf8.RuneCountInString(head) > 3 && !isIndicator(head[0]) && !isBlankSign(first) && first != badIndicator {
		d.warn(Problem{Code: "bad-indicators", Tag: f.Tag, Line: f.Line})
		d.addUncoded(f, head)
		return
	}
	for _, indicator := range []*byte{&f.Ind1, &f.Ind2} {
		var r rune
		r, size = utf8.DecodeRuneInString(head)
		head = head[size:]
		switch {
		case isBlankSign(r):
		case ' ' <= r && r <= '~':
			*indicator = byte(r)
		default:
			d.warn(Problem{Code: "bad-indicators", Tag: f.Tag, Line: f.Line})
		}
	}
	if len(head) == 1 {
		d.warn(Problem{Code: "bad-indicators", Tag: f.Tag, Line: f.Line})
	} else {
		d.addUncoded(f, head)
	}
}

// addUncoded keeps text that has no subfield code, as $a.
func (d *draft) addUncoded(f *Field, value string) {
	if strings.TrimSpace(value) != "" {
		d.warn(Problem{Code: "missing-subfield-code", Tag: f.Tag, Line: f.Line, Value: excerpt(value)})
		d.subfields = append(d.subfields, Subfield{'a', value})
	}
}

// mendText decodes references and undoes a double encoding. The whole text is
// looked at first, because few records need either.
func (d *draft) mendText(fields []Field, text string) {
	lossy := d.converted && strings.Contains(text, "\uFFFD")
	doubled := !d.policy.verbatim && charset.MayBeDoubled(text)
	if !lossy && !doubled && !strings.Contains(text, "&#") {
		return
	}
	mend := func(f *Field, value *string) {
		if lossy && strings.Contains(*value, "\uFFFD") {
			d.warn(Problem{Code: "undecodable-character", Tag: f.Tag, Line: f.Line, Value: excerpt(*value)})
		}
		if doubled {
			var mended bool
			if *value, mended = charset.Undouble(*value); mended {
				d.warn(Problem{Code: "doubly-encoded"})
			}
		}
		*value = charset.Dereference(*value)
	}
	for i := range fields {
		f := &fields[i]
		mend(f, &f.Value)
		for j := range f.Subfields {
			mend(f, &f.Subfields[j].Value)
		}
	}
}
