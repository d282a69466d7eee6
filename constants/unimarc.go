package constants

// This file holds what UNIMARC Bibliographic and UNIMARC Authorities share: the
// forms of names and titles. The format leaves their punctuation to each agency,
// and the marks here are those of French practice.

func unimarcPerson() heading {
	return heading{
		digits: "00", name: "field.personal_name", access: NameAccess,
		ind2: indicator("indicator.name_form", means('0', "indicator.direct_name"), means('1', "indicator.surname"), fill()),
		once: "abdfg", repeatable: "ck4",
		subfields: []Subfield{
			sub('a', NameText, stop), sub('b', NameText, comma), qualifier('c', NameText, semicolon), sub('d', NameText, space),
			qualifier('f', DateText, semicolon), qualifier('g', NameText, semicolon), qualifier('k', NameText, semicolon),
			control('o', Hidden), enclosed('p', PlainText, parentheses).only(InNote), sub('r', RelatorText, comma).only(InTracing),
			sub('t', TitleText, stop),
		},
	}
}

func unimarcBody() heading {
	return heading{
		digits: "10", name: "field.corporate_name", access: NameAccess,
		ind1: indicator("indicator.name_type", means('0', "field.corporate_name"), means('1', "field.meeting_name"), fill()),
		ind2: indicator("indicator.name_form",
			means('0', "indicator.inverted_name"), means('1', "indicator.jurisdiction_name"), means('2', "indicator.direct_name"), fill()),
		once: "afg", repeatable: "bcdeh4",
		subfields: []Subfield{
			sub('a', NameText, stop), sub('b', NameText, stop), qualifier('c', NameText, semicolon), qualifier('d', NameText, semicolon),
			qualifier('e', NameText, semicolon), qualifier('f', DateText, semicolon), enclosed('g', NameText, parentheses),
			sub('h', NameText, space), control('o', Hidden), enclosed('p', PlainText, parentheses).only(InNote),
			sub('r', RelatorText, comma).only(InTracing), sub('t', TitleText, stop),
		},
	}
}

func unimarcFamily() heading {
	return heading{
		digits: "20", name: "indicator.family_name", access: NameAccess,
		once: "acf", repeatable: "d4",
		subfields: []Subfield{
			sub('a', NameText, stop), qualifier('c', NameText, semicolon), qualifier('d', NameText, semicolon),
			qualifier('f', DateText, semicolon), control('o', Hidden), sub('t', TitleText, stop),
		},
	}
}

func unimarcUniformTitle() []Subfield {
	part := func(code byte) Subfield { return sub(code, PartText, stop) }
	return []Subfield{
		sub('a', TitleText, stop), enclosed('b', MediumText, brackets).only(InNote), part('e'), part('h'), unimarcPartName(),
		sub('k', DateText, stop), part('l'), part('m'), qualifier('n', PartText, semicolon), part('q'),
		part('r'), part('s'), part('u'), sub('v', NumberingText, semicolon).only(InTracing), part('w'),
	}
}

// unimarcWorkParts are the subfields of the access point of a work or an expression.
func unimarcWorkParts() []Subfield {
	qualified := func(code byte) Subfield { return qualifier(code, PartText, semicolon) }
	return with(unimarcUniformTitle(),
		qualified('c'), qualified('d'), qualified('e'), qualified('f'), qualified('k'), sub('o', DateText, stop), sub('v', PartText, stop))
}

// unimarcTerm is a heading that is a place, a trademark or a topic.
func unimarcTerm(digits, name string, access Access) heading {
	return heading{
		digits: digits, name: name, access: access, once: "af", repeatable: "bcd",
		subfields: []Subfield{
			sub('a', NameText, stop), sub('b', NameText, comma), qualifier('c', NameText, semicolon),
			qualifier('d', NameText, semicolon), qualifier('f', DateText, semicolon),
		},
	}
}

func unimarcPartName() Subfield { return sub('i', PartText, stop).after("h", comma) }

// fill is the character that stands where an agency did not know a code.
func fill() Value { return means('|', "indicator.fill") }
