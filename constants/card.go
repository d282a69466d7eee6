package constants

// This file holds the shapes of the rows that only a card shows.

// plainNotes are notes that a card shows as they were keyed.
func plainNotes(tags ...string) []Field {
	fields := make([]Field, len(tags))
	for i, tag := range tags {
		fields[i] = cardNote(tag, Constant{})
	}
	return fields
}

// cardNote is a note of a card, whose first indicator may choose its constant.
func cardNote(tag string, c Constant, values ...Value) Field {
	f := Field{Tag: tag, Name: name("field.note"), Role: Note, CardOnly: true, Constant: c}
	if len(values) > 0 {
		f.Ind1 = indicator("indicator.constant_control", values...)
	}
	return f
}

// cardLine is a field of a card that is not a note in words: an area of the
// description, or a number.
func cardLine(tag, nameID string, role Role, subfields ...Subfield) Field {
	return Field{Tag: tag, Name: name(nameID), Role: role, CardOnly: true, Subfields: subfields}
}

// standardNumber is an ISBN or the like, which takes no full stop. The
// price and any cancelled number are for the staff.
func standardNumber(tag, prefix string, subfields ...Subfield) Field {
	f := cardLine(tag, prefix, Note, with(subfields, Subfield{Code: 'a', Kind: IdentifierText, Mark: comma, Prefix: prefix})...)
	f.End, f.Required, f.Last = Open, "a", true
	return f
}

// callNumber is a class number or a shelf mark, made of the subfields with the codes.
func callNumber(tag string, scheme Access, label, codes string) Field {
	f := cardLine(tag, label, Note)
	for code := byte('a'); code <= 'z'; code++ {
		f.Subfields = append(f.Subfields, control(code, Hidden))
	}
	for _, code := range []byte(codes) {
		f.Subfields[code-'a'] = sub(code, IdentifierText, space)
	}
	f.Constant, f.End, f.Access, f.Last = ours(label), Open, scheme, true
	return f
}

func (f Field) showing(subfields ...Subfield) Field { f.Subfields = subfields; return f }
