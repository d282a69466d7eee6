package constants

import "slices"

// bibliographicCard is the rest of a MARC 21 catalogue card: what is no title field.
func bibliographicCard() []Field {
	return slices.Concat(descriptionAreas(), cardNotes(), bibliographicNumbers(), marc21Subjects())
}

func descriptionAreas() []Field {
	plain := func(code byte, mark string) Subfield { return sub(code, PlainText, mark) }
	publication := []Subfield{
		plain('a', semicolon), plain('b', colon), sub('c', DateText, comma),
		qualifier('e', PlainText, semicolon), qualifier('f', PlainText, colon), qualifier('g', DateText, comma),
	}
	return []Field{
		cardLine("250", "field.edition", Description, plain('a', comma), sub('b', ResponsibilityText, slash)),
		cardLine("254", "field.material_details", Description),
		cardLine("255", "field.material_details", Description, plain('b', semicolon), enclosed('c', PlainText, parentheses)),
		cardLine("260", "field.publication", Description, publication...),
		cardLine("264", "field.publication", Description, publication...),
		cardLine("300", "field.physical_description", Description, plain('a', comma), plain('b', colon), plain('c', semicolon), plain('e', plus)),
	}
}

func cardNotes() []Field {
	// These notes may be for the staff alone.
	private := func(tag string) Field {
		f := cardNote(tag, Constant{})
		f.Ind1 = indicator("indicator.privacy", means('0', "indicator.private").so(NoNote))
		return f
	}
	byDefault := func(tag string, c Constant, more ...Value) Field {
		return cardNote(tag, c, append(more, selects(' ', c), noConstant('8'))...)
	}
	return append(
		plainNotes("362", "500", "501", "504", "506", "507", "513", "514", "515", "518", "525", "530", "534", "535",
			"536", "538", "540", "544", "545", "546", "547", "550", "552", "562", "563", "580", "584", "585"),
		cardNote("310", Constant{}).showing(sub('b', DateText, comma)),
		cardNote("502", Constant{}).showing(sub('b', PlainText, stop), sub('c', PlainText, comma), sub('d', DateText, comma)),
		cardNote("508", standard("card.credits")),
		cardNote("510", Constant{},
			selects('0', standard("card.indexed_by")),
			selects('1', standard("card.indexed_entirely_by")),
			selects('2', standard("card.indexed_selectively_by")),
			selects('3', standard("card.references")),
			selects('4', standard("card.references")),
		).showing(sub('b', DateText, comma), sub('c', PlainText, comma), number('x', "label.issn")),
		cardNote("511", Constant{}, noConstant('0'), selects('1', standard("card.cast"))),
		byDefault("516", named("card.type_of_file")),
		byDefault("520", named("card.summary"),
			selects('0', named("card.subject")),
			selects('1', named("card.review")),
			selects('2', named("card.scope_and_content")),
			selects('3', named("card.abstract")),
			selects('4', named("card.content_advice"))),
		byDefault("521", named("card.audience"),
			selects('0', named("card.reading_grade_level")),
			selects('1', named("card.interest_age_level")),
			selects('2', named("card.interest_grade_level")),
			selects('3', named("card.special_audience")),
			selects('4', named("card.motivation_level")),
		).showing(sub('a', PlainText, "; "), enclosed('b', PlainText, parentheses)),
		byDefault("522", named("card.geographic_coverage")),
		byDefault("524", named("card.cite_as")),
		cardNote("526", Constant{}, selects('0', named("card.reading_program")), noConstant('8')).showing(control('x', Hidden)),
		cardNote("532", Constant{},
			selects('0', named("card.accessibility_details")),
			selects('1', named("card.accessibility_features")),
			selects('2', named("card.accessibility_deficiencies")),
			noConstant('8')),
		cardNote("533", Constant{}).showing(sub('b', PlainText, stop), sub('c', PlainText, colon), sub('d', DateText, comma),
			sub('e', PlainText, stop), enclosed('f', PlainText, parentheses), sub('n', PlainText, stop), control('y', Hidden)),
		private("541"),
		private("561"),
		byDefault("555", standard("card.indexes"), selects('0', standard("card.finding_aids"))),
		byDefault("556", standard("card.documentation")),
		byDefault("565", named("card.file_size"), selects('0', named("card.case_file"))),
		byDefault("567", named("card.methodology")),
		byDefault("581", named("card.publications")),
		byDefault("586", named("card.awards")),
		cardNote("588", Constant{}, selects('0', named("card.source_of_description")), selects('1', named("card.latest_issue"))),
	)
}

func bibliographicNumbers() []Field {
	return []Field{
		standardNumber("020", "label.isbn", qualifier('q', PlainText, semicolon), control('c', Hidden), control('z', Hidden)),
		standardNumber("022", "label.issn", control('l', Hidden), control('m', Hidden), control('y', Hidden), control('z', Hidden)),
		callNumber("050", LCNumber, "card.lc_number", "ab"),
		callNumber("055", LCNumber, "card.lc_number", "ab"),
		callNumber("082", DeweyNumber, "card.dewey_number", "ab"),
		// 09X is local, and OCLC's use of it is the common one. Koha keeps a copy's number in 952.
		callNumber("090", ShelfMark, "card.call_number", "ab"),
		callNumber("092", ShelfMark, "card.call_number", "ab"),
		callNumber("099", ShelfMark, "card.call_number", "a"),
		callNumber("852", ShelfMark, "card.call_number", "hijklm"),
		callNumber("952", ShelfMark, "card.call_number", "o"),
	}
}
