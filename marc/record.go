package marc

import "strings"

// Record is one MARC record. A program that keeps records in a store of its
// own can build one as a struct literal: only Fields is needed.
type Record struct {
	// Leader is the record's 24-character label, or empty if it has none.
	Leader string
	Fields []Field

	// Position is the record's rank in its input, counted from 1.
	Position int
	// Warnings lists what a [Reader] had to mend or leave out.
	Warnings []Problem
}

// Field is a control field, which has a Value, or a data field, which has
// indicators and subfields. A blank indicator is a space; zero means the same.
type Field struct {
	Tag        string
	Ind1, Ind2 byte
	Value      string
	Subfields  []Subfield
}

// Subfield is one coded part of a data field. Its value is UTF-8.
type Subfield struct {
	Code  byte
	Value string
}

// Field returns the first field with the tag, or nil.
func (r *Record) Field(tag string) *Field {
	for i := range r.Fields {
		if r.Fields[i].Tag == tag {
			return &r.Fields[i]
		}
	}
	return nil
}

// ID returns the record's control number (field 001), or "".
func (r *Record) ID() string {
	if f := r.Field("001"); f != nil {
		return strings.TrimSpace(f.Value)
	}
	return ""
}

// Subfield returns the value of the first subfield with the code, or "".
// A nil field has no subfields, so r.Field("245").Subfield('a') is always safe.
func (f *Field) Subfield(code byte) string {
	if f == nil {
		return ""
	}
	for _, s := range f.Subfields {
		if s.Code == code {
			return s.Value
		}
	}
	return ""
}
