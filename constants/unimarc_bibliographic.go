package constants

import "slices"

// unimarcBibliographic is UNIMARC Bibliographic.
func unimarcBibliographic() *Table {
	return &Table{
		Name:               "field.format_unimarc",
		Control:            []Subfield{control('3', AuthorityID), control('5', Institution), control('7', ScriptCode)},
		Unpunctuated:       true,
		NonSortMarks:       true,
		CatalogingLanguage: []Place{{Tag: "100", Code: 'a', Offset: 22}},
		ItemLanguage:       []Place{{Tag: "101", Code: 'g'}, {Tag: "101", Code: 'a'}},
		Fields:             slices.Concat(unimarcTitles(), unimarcRelatedTitles(), unimarcLinks(), unimarcResponsibility()),
	}
}

// significance says whether a title is to be an access point.
func significance() Indicator {
	return indicator("indicator.title_significance",
		means('0', "indicator.not_significant").so(NoTracing), means('1', "indicator.significant"), fill().so(NoTracing),
	).otherwise(NoTracing)
}

// titleArea is area 1 of ISBD. Its access point is the title proper.
func titleArea() []Subfield {
	other := func(code byte, kind Kind, mark string) Subfield { return sub(code, kind, mark).only(InNote) }
	return []Subfield{
		sub('a', TitleText, semicolon), enclosed('b', MediumText, brackets).only(InNote), other('c', TitleText, stop),
		other('d', TitleText, equals), other('e', SubtitleText, colon), other('f', ResponsibilityText, slash).after("fg", semicolon),
		other('g', ResponsibilityText, semicolon), sub('h', PartText, stop), unimarcPartName(),
		other('j', DateText, comma), enclosed('k', DateText, parentheses).only(InNote), other('r', PlainText, stop),
		sub('v', NumberingText, semicolon).only(InTracing), control('z', Hidden),
	}
}

func seriesArea() []Subfield {
	return with(titleArea(), sub('a', TitleText, stop), number('x', "label.issn"), control('y', Hidden))
}

func unimarcTitles() []Field {
	uniform := func(tag, nameID string, ind1, ind2 Indicator, once, repeatable string, subfields []Subfield) Field {
		return Field{
			Tag: tag, Name: name(nameID), Role: UniformTitle, Ind1: ind1, Ind2: ind2,
			Once: once, Repeatable: repeatable, Required: "a", Subfields: subfields,
			Label: named(nameID), Enclosure: brackets, End: Open, Trace: TraceEntry, Access: TitleAccess,
		}
	}
	mainEntry := indicator("indicator.primary_entry", means('0', "indicator.not_primary"), means('1', "indicator.primary"), fill())
	subdivided := with(unimarcUniformTitle(), subdivisions("jxyz")...)
	collective := uniform("501", "unimarc.collective_uniform_title", collectiveTitleType(), Indicator{}, "aekmuw2367", "bgjrsxyz", subdivided)
	collective.Trace = Untraced
	part := func(code byte, mark string) Subfield { return sub(code, PartText, mark) }
	return []Field{
		{
			Tag: "200", Name: name("field.title_and_responsibility"), Role: Title,
			Ind1: significance(),
			Once: "jkrv2567", Repeatable: "abcdefghiz", Required: "a",
			Subfields: titleArea(),
			Label:     ours("label.title"), Trace: TraceTitleProper, Access: TitleAccess,
		},
		{
			Tag: "225", Name: name("label.series"), Role: Series,
			Ind1: indicator("indicator.series_form",
				means('0', "indicator.differs_from_established"), means('1', "indicator.none_established"),
				means('2', "indicator.same_as_established"), fill()),
			Once: "a267", Repeatable: "defghivxyz", Required: "a",
			Subfields: seriesArea(),
			Label:     ours("label.series"), Enclosure: parentheses, End: Open, Access: SeriesAccess,
		},
		uniform("500", "label.uniform_title", significance(), mainEntry, "akmquvw2367", "bghijlnrsxyz", subdivided),
		collective,
		uniform("503", "unimarc.conventional_heading", significance(), Indicator{}, "abefghiklmno367", "dj", []Subfield{
			sub('a', TitleText, stop), part('b', stop), sub('d', DateText, stop), sub('e', NameText, stop), sub('f', NameText, comma),
			sub('h', NameText, comma), part('i', stop), sub('j', DateText, stop), part('k', stop), part('l', comma),
			part('m', stop), part('n', stop).after("m", comma), part('o', stop),
		}),
	}
}

// unimarcRelatedTitles are fields 510-545. The format prescribes no wording for
// their notes, so that each is introduced by the name of its field.
func unimarcRelatedTitles() []Field {
	subfields := []Subfield{
		sub('a', TitleText, stop), enclosed('b', PartText, parentheses), sub('e', SubtitleText, colon),
		sub('h', PartText, stop), unimarcPartName(), sub('j', DateText, comma).only(InNote),
		enclosed('n', PlainText, parentheses).only(InNote), sub('v', NumberingText, semicolon).only(InNote),
		number('x', "label.issn"), control('z', LanguageCode),
	}
	title := func(tag, label string) Field {
		return Field{
			Tag: tag, Name: name(label), Role: Note, Ind1: significance(),
			Once: "ajnz267", Repeatable: "ehi", Required: "a", Subfields: subfields,
			Constant: named(label), Trace: TraceTitle, Access: TitleAccess,
		}
	}
	// The note for a 517 is written out in field 312.
	other := title("517", "field.other_variant_titles")
	other.Role, other.Constant = "", ours("label.variant_title")

	key := title("530", "unimarc.key_title").having("bv")
	key.Ind1 = indicator("indicator.key_title_form", means('0', "indicator.same_as_title_proper"), means('1', "indicator.differs_from_title_proper"), fill())
	abbreviated := title("531", "unimarc.abbreviated_title").having("bv")
	abbreviated.Ind1 = Indicator{}
	key.Trace, abbreviated.Trace = Untraced, Untraced

	expanded := title("532", "unimarc.expanded_title")
	expanded.Ind2 = indicator("indicator.expansion_type", means('0', "indicator.initialism"), means('1', "indicator.numeral"),
		means('2', "indicator.abbreviation"), means('3', "indicator.other_symbol"), fill())
	return []Field{
		title("510", "unimarc.parallel_title"),
		title("511", "unimarc.half_title"),
		title("512", "unimarc.cover_title"),
		title("513", "unimarc.added_title_page_title"),
		title("514", "label.caption_title"),
		title("515", "label.running_title"),
		title("516", "unimarc.spine_title"),
		other,
		title("518", "unimarc.modern_spelling"),
		title("520", "unimarc.former_title").having("x"),
		key,
		abbreviated,
		expanded,
		title("540", "unimarc.additional_title"),
		title("541", "unimarc.translated_title"),
		title("545", "unimarc.section_title"),
	}
}

// unimarcResponsibility is the 7XX block, in which no field is a title.
func unimarcResponsibility() []Field {
	primary := Field{Name: name("field.primary_responsibility"), Role: Heading, Label: ours("label.author"), End: Open}
	added := func(nameID string) Field {
		return Field{Name: name(nameID), Label: ours("label.contributor"), End: Open, Trace: TraceEntry}
	}
	legal := heading{
		digits: "40", name: "field.legal_heading", access: NameAccess,
		ind2: indicator("indicator.name_form", means('1', "indicator.jurisdiction_name"), means('2', "indicator.direct_name"), fill()),
		once: "aeft", repeatable: "bciln",
		subfields: []Subfield{
			sub('a', NameText, stop), sub('b', NameText, stop), qualifier('c', NameText, semicolon), sub('e', NameText, stop),
			sub('f', DateText, stop), sub('i', PartText, stop), sub('l', PartText, stop), enclosed('n', PartText, parentheses),
			sub('t', TitleText, stop),
		},
	}
	var fields []Field
	for _, h := range []heading{unimarcPerson(), unimarcBody(), unimarcFamily(), legal} {
		h.once, h.repeatable = h.once+"p23567", h.repeatable+"or8"
		for level, f := range []Field{primary, added("field.alternative_responsibility"), added("field.secondary_responsibility")} {
			h.digits = h.digits[:1] + "012"[level:level+1]
			fields = append(fields, h.in("7", f))
		}
	}
	unstructured := heading{
		digits: "30", name: "label.name", access: NameAccess, once: "a67", repeatable: "4",
		ind1: indicator("indicator.name_type",
			means('0', "indicator.no_information"), means('1', "field.personal_name"), means('2', "indicator.not_personal_name"), fill()),
		subfields: []Subfield{sub('a', NameText, stop)},
	}
	return append(fields, unstructured.in("7", added("field.responsibility")))
}
