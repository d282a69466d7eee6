package marc

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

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
	// Storage that is reused has room already, and a short text cannot pass the limit.
	if d.subfields = d.subfields[:0]; cap(d.subfields) == 0 || len(text) > maxSubfields {
		delimiters := strings.Count(text, "\x1f")
		if delimiters > maxSubfields {
			d.fail(Problem{Code: "too-many-subfields", Count: maxSubfields})
			delimiters = 0
		}
		fields, d.subfields = slices.Grow(fields, strings.Count(text, "\x1e")), slices.Grow(d.subfields, delimiters)
	}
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
		d.readIndicators(f, head)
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

// readIndicators reads whatever stands before the first delimiter of a data field.
func (d *draft) readIndicators(f *Field, head string) {
	if !isDigit(f.Tag[0]) && !isIndicator(at(head, 0)) && len(head) > 0 {
		f.Value = head // a system's own control field, such as Aleph's FMT
		return
	}
	f.Ind1, f.Ind2 = ' ', ' '
	// Text in the place of the indicators is the first subfield.
	first, _ := utf8.DecodeRuneInString(head)
	if utf8.RuneCountInString(head) > 3 && !isIndicator(head[0]) && !isBlankSign(first) && first != badIndicator {
		d.warn(Problem{Code: "bad-indicators", Tag: f.Tag, Line: f.Line})
		d.addUncoded(f, head)
		return
	}
	for _, indicator := range []*byte{&f.Ind1, &f.Ind2} {
		r, size := utf8.DecodeRuneInString(head)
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
			if d.dropsUndefined {
				*value = strings.ReplaceAll(*value, "\uFFFD", "")
			}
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
