package constants

import "slices"

// unimarcCard is the rest of a UNIMARC catalogue card: what is no title field.
func unimarcCard() []Field {
	return slices.Concat(
		[]Field{
			cardLine("205", "field.edition", Description, editionArea()...),
			cardLine("206", "field.material_details", Description),
			cardLine("207", "field.material_details", Description, sub('a', NumberingText, semicolon), control('z', Hidden)),
			cardLine("208", "field.material_details", Description, sub('d', PlainText, equals)),
			cardLine("210", "field.publication", Description, publicationArea()...),
			cardLine("214", "field.publication", Description, publicationArea()...),
			cardLine("215", "field.physical_description", Description, extentArea()...),
		},
		unimarcNotes(),
		[]Field{
			standardNumber("010", "label.isbn", enclosed('b', PlainText, parentheses), control('d', Hidden), control('z', Hidden)),
			standardNumber("011", "label.issn", enclosed('b', PlainText, parentheses), control('d', Hidden),
				control('f', Hidden), control('g', Hidden), control('y', Hidden), control('z', Hidden)),
			standardNumber("013", "unimarc.ismn", enclosed('b', PlainText, parentheses), control('d', Hidden), control('z', Hidden)),
			callNumber("676", DeweyNumber, "card.dewey_number", "a"),
			callNumber("680", LCNumber, "card.lc_number", "ab"),
			// French libraries exchange their shelf marks in 930 and 995.
			callNumber("852", ShelfMark, "card.call_number", "gjkl"),
			callNumber("930", ShelfMark, "card.call_number", "a"),
			callNumber("995", ShelfMark, "card.call_number", "k"),
		},
		unimarcSubjects())
}

func editionArea() []Subfield {
	return []Subfield{
		sub('a', PlainText, comma), sub('b', PlainText, comma), sub('d', PlainText, equals),
		sub('f', ResponsibilityText, slash), sub('g', ResponsibilityText, semicolon),
	}
}

func publicationArea() []Subfield {
	return []Subfield{
		sub('a', PlainText, semicolon), enclosed('b', PlainText, parentheses), sub('c', PlainText, colon), sub('d', DateText, comma),
		qualifier('e', PlainText, semicolon), qualifier('f', PlainText, comma), qualifier('g', PlainText, colon), qualifier('h', DateText, comma),
		sub('r', PlainText, stop), sub('s', PlainText, stop),
	}
}

func extentArea() []Subfield {
	return []Subfield{sub('a', PlainText, comma), sub('c', PlainText, colon), sub('d', PlainText, semicolon), sub('e', PlainText, plus)}
}

func unimarcNotes() []Field {
	plain := func(code byte, mark string) Subfield { return sub(code, PlainText, mark) }
	contents := cardNote("327", ours("unimarc.contents")).showing(
		plain('a', semicolon), plain('b', semicolon), plain('c', semicolon), plain('d', semicolon), plain('p', comma), plain('z', slash))
	return append(
		plainNotes("300", "301", "302", "303", "304", "305", "306", "307", "308", "310", "311", "312", "313", "314", "315",
			"316", "317", "320", "321", "322", "323", "324", "325", "332", "333", "334", "336", "337"),
		cardNote("326", Constant{}).showing(enclosed('b', DateText, parentheses)),
		contents,
		cardNote("328", Constant{}).showing(plain('b', colon), plain('c', colon), plain('d', colon), plain('e', colon), plain('t', stop)),
		cardNote("330", named("card.summary")).showing(control('z', LanguageCode)),
	)
}

func unimarcSubjects() []Field {
	as := func(digits string, h heading) heading { h.digits = digits; return h }
	term := []Subfield{sub('a', NameText, semicolon)}
	nameTitle := heading{digits: "04", name: "field.name_title", embeds: embeddedLink(), subfields: []Subfield{
		sub('a', NameText, stop), sub('t', TitleText, stop), control('1', EmbeddedField),
	}}
	return inBlock([]heading{
		as("00", unimarcPerson()), as("01", unimarcBody()), as("02", unimarcFamily()), nameTitle,
		{digits: "05", name: "field.uniform_title", subfields: unimarcUniformTitle()},
		{digits: "06", name: "field.topical_term", subfields: term},
		{digits: "07", name: "field.geographic_name", subfields: term},
		{digits: "08", name: "field.genre_term", subfields: term},
	}, "6", Field{
		Name: name("field.subject"), CardOnly: true, Subfields: subdivisions("jxyz"), Trace: TraceSubject, Access: SubjectAccess,
	})
}
