package constants

import "strings"

// linkingEntries are fields 760-788 of MARC 21 Bibliographic.
func linkingEntries() []Field {
	detail := func(code byte, kind Kind, mark string) Subfield { return sub(code, kind, mark).only(InNote) }
	subfields := []Subfield{
		sub('a', NameText, stop), sub('s', TitleText, stop), sub('t', TitleText, stop),
		enclosed('c', PartText, parentheses),
		detail('b', PlainText, stop), detail('d', PlainText, stop), detail('g', NumberingText, comma).generated(),
		detail('h', PlainText, stop), detail('j', DateText, stop), enclosed('k', PlainText, parentheses).only(InNote),
		detail('m', PlainText, stop), detail('n', PlainText, stop), detail('o', IdentifierText, stop),
		detail('p', TitleText, stop), detail('r', IdentifierText, comma), detail('v', PlainText, stop),
		number('u', "label.strn"), number('x', "label.issn"), number('y', "label.coden"), number('z', "label.isbn"),
		control('i', LeadIn), control('e', LanguageCode), control('f', Hidden), control('l', Hidden), control('q', Hidden),
	}
	// link is the row of a field whose second indicator chooses its constant.
	link := func(tag string, c Constant, values ...Value) Field {
		return Field{
			Tag: tag, Name: name("field.linking_entry", c.Message), Role: Note,
			Ind1: noteControl(), Ind2: indicator("indicator.constant_control", values...),
			Once: "abcdhmstuxy67", Repeatable: "giklnorwz48",
			Subfields: subfields,
			Constant:  c, End: Closed, Access: RecordAccess,
		}
	}
	// simple is the row of a field with one constant, which an 8 turns off.
	simple := func(tag string, c Constant, more ...Value) Field {
		return link(tag, c, append([]Value{selects(' ', c), noConstant('8')}, more...)...)
	}

	otherForm := simple("776", standard("label.available_in_other_form"))
	otherForm.Ind2.Values[0].Constant, otherForm.SerialConstant = Constant{}, standard("label.issued_in_other_form")

	preceding := link("780", ours("label.earlier_title"),
		selects('0', standard("label.continues")),
		selects('1', standard("label.continues_in_part")),
		selects('2', standard("label.supersedes")),
		selects('3', standard("label.supersedes_in_part")),
		selects('4', standard("label.formed_by_union")).joined(Joint{And: standard("label.union_and")}),
		selects('5', standard("label.absorbed")),
		selects('6', standard("label.absorbed_in_part")),
		selects('7', standard("label.separated_from")))
	succeeding := link("785", ours("label.later_title"),
		selects('0', named("label.continued_by")),
		selects('1', named("label.continued_in_part_by")),
		selects('2', named("label.superseded_by")),
		selects('3', named("label.superseded_in_part_by")),
		selects('4', named("label.absorbed_by")),
		selects('5', named("label.absorbed_in_part_by")),
		selects('6', named("label.split_into")).joined(Joint{And: named("label.and")}),
		selects('7', named("label.merged_with")).joined(Joint{
			And: named("label.and"), Result: named("label.to_form"), Alone: ours("label.merged_to_form")}),
		selects('8', named("label.changed_back_to")))
	preceding.Ind2.Name, succeeding.Ind2.Name = "indicator.relationship_type", "indicator.relationship_type"

	return []Field{
		simple("760", standard("label.main_series")).lacking("kruz"),
		simple("762", standard("label.has_subseries")).lacking("kruz"),
		simple("765", standard("label.translation_of")),
		simple("767", standard("label.translated_as")),
		simple("770", standard("label.has_supplement")),
		simple("772", standard("label.supplement_to"), selects('0', named("label.parent"))),
		simple("773", named("label.in")).lacking("c").having("pq35"),
		simple("774", standard("label.constituent_unit")).having("5"),
		simple("775", standard("label.other_edition")).having("ef"),
		otherForm,
		simple("777", standard("label.issued_with")),
		preceding,
		succeeding,
		simple("786", named("label.data_source")).having("jpv"),
		simple("787", named("label.related_item")).having("5"),
		simple("788", named("label.parallel_description")).having("e5"),
	}
}

// having defines more subfields that may stand once.
func (f Field) having(codes string) Field { f.Once += codes; return f }

// lacking takes subfields out of those that are defined.
func (f Field) lacking(codes string) Field {
	drop := func(r rune) rune {
		if strings.ContainsRune(codes, r) {
			return -1
		}
		return r
	}
	f.Once, f.Repeatable = strings.Map(drop, f.Once), strings.Map(drop, f.Repeatable)
	return f
}
