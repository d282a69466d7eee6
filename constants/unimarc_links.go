package constants

import "slices"

// unimarcLinks is the 4XX block of UNIMARC Bibliographic. The format leaves the
// wording of these notes to the receiver, so that each takes its field's name.
func unimarcLinks() []Field {
	subfields, embeds := plainLink(), embeddedLink()
	link := func(tag, label string) Field {
		return Field{
			Tag: tag, Name: name("field.linking_entry", label), Role: Note,
			Ind2: indicator("indicator.note_control", means('0', "indicator.no_note").so(NoNote), means('1', "indicator.display_note"), fill()),
			Once: "abdepuz0567", Repeatable: "cfghilmnoqrstvxy13", Required: "t1",
			Subfields: subfields, Embeds: embeds,
			Constant: named(label), End: Closed, Access: RecordAccess,
		}
	}
	joined := func(f Field, j Joint) Field {
		for i := range f.Ind2.Values {
			f.Ind2.Values[i].Joint = &j
		}
		return f
	}
	// The established form of a series is its added entry too.
	series := link("410", "label.series")
	series.Trace, series.Access = TraceSeries, SeriesAccess
	return []Field{
		series,
		link("411", "unimarc.subseries"),
		link("412", "unimarc.excerpt_from"),
		link("413", "unimarc.has_excerpt"),
		link("421", "unimarc.supplement"),
		link("422", "unimarc.parent_of_supplement"),
		link("423", "unimarc.issued_with"),
		link("424", "unimarc.updated_by"),
		link("425", "unimarc.updates"),
		link("430", "unimarc.continues"),
		link("431", "unimarc.continues_in_part"),
		link("432", "label.supersedes"),
		link("433", "unimarc.supersedes_in_part"),
		link("434", "unimarc.absorbed"),
		link("435", "unimarc.absorbed_in_part"),
		joined(link("436", "unimarc.formed_by_merger"), Joint{And: named("label.union_and")}),
		link("437", "unimarc.separated_from"),
		link("440", "unimarc.continued_by"),
		link("441", "unimarc.continued_in_part_by"),
		link("442", "label.superseded_by"),
		link("443", "unimarc.superseded_in_part_by"),
		link("444", "label.absorbed_by"),
		link("445", "unimarc.absorbed_in_part_by"),
		joined(link("446", "label.split_into"), Joint{And: named("unimarc.and_into")}),
		joined(link("447", "unimarc.merged_with"), Joint{
			And: named("label.and"), Result: named("unimarc.to_form"), Alone: ours("label.merged_to_form")}),
		link("448", "label.changed_back_to"),
		link("451", "unimarc.same_medium"),
		link("452", "unimarc.other_medium"),
		link("453", "label.translated_as"),
		link("454", "unimarc.translation_of"),
		link("455", "unimarc.reproduction_of"),
		link("456", "unimarc.reproduced_as"),
		link("461", "unimarc.set"),
		link("462", "unimarc.subset"),
		link("463", "unimarc.piece"),
		link("464", "unimarc.piece_analytic"),
		link("470", "unimarc.item_reviewed"),
		link("481", "unimarc.also_bound_with"),
		link("482", "unimarc.bound_with"),
		link("488", "unimarc.other_related_works"),
	}
}

// plainLink is a link in the technique of standard subfields.
func plainLink() []Subfield {
	detail := func(code byte, kind Kind, mark string) Subfield { return sub(code, kind, mark).only(InNote) }
	return []Subfield{
		sub('a', NameText, stop).after("tohil", slash), sub('t', TitleText, stop),
		enclosed('b', MediumText, brackets).only(InNote), sub('h', PartText, stop), unimarcPartName(),
		detail('l', TitleText, equals), detail('o', SubtitleText, colon),
		detail('f', ResponsibilityText, slash).after("fg", semicolon), detail('g', ResponsibilityText, semicolon),
		detail('e', PlainText, area), detail('c', PlainText, area).after("c", semicolon), detail('n', PlainText, area).after("cn", colon),
		detail('d', DateText, comma), detail('p', PlainText, area), enclosed('s', PlainText, parentheses).only(InNote),
		sub('v', NumberingText, semicolon).only(InTracing),
		number('m', "unimarc.ismn"), number('x', "label.issn"), number('y', "label.isbn"), number('z', "label.coden"),
		control('0', RecordID), control('1', EmbeddedField), control('3', Hidden), control('u', Address),
	}
}

// embeddedLink is a link in the technique of embedded fields. It reads as the
// other technique does: author, title, then the rest of the description.
func embeddedLink() []Embed {
	inNote := func(subfields []Subfield) []Subfield {
		subfields = slices.Clone(subfields)
		for i := range subfields {
			subfields[i].Use = max(subfields[i].Use, InNote)
		}
		return subfields
	}
	identifier := func(prefix string) []Subfield {
		return []Subfield{number('a', prefix), control('b', Hidden), control('d', Hidden), control('y', Hidden), control('z', Hidden)}
	}
	return []Embed{
		{"700", stop, unimarcPerson().subfields},
		{"710", stop, unimarcBody().subfields},
		{"720", stop, unimarcFamily().subfields},
		{"500", stop, unimarcUniformTitle()},
		{"200", stop, titleArea()},
		{"530", stop, with(titleArea(), enclosed('b', PartText, parentheses))},
		{"510", equals, inNote(titleArea())},
		{"701", slash, inNote(unimarcPerson().subfields)},
		{"711", slash, inNote(unimarcBody().subfields)},
		{"702", semicolon, inNote(unimarcPerson().subfields)},
		{"712", semicolon, inNote(unimarcBody().subfields)},
		{"205", area, inNote(editionArea())},
		{"210", area, inNote(publicationArea())},
		{"214", area, inNote(publicationArea())},
		{"215", area, inNote(extentArea())},
		{"225", area, inNote(seriesArea())},
		{"010", comma, identifier("label.isbn")},
		{"011", comma, identifier("label.issn")},
		{"013", comma, identifier("unimarc.ismn")},
		{"856", stop, []Subfield{control('u', Address)}},
	}
}
