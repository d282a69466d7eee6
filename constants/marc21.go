package constants

import (
	"slices"
	"sync"
)

// This file holds what the three MARC 21 formats share: the general sections
// X00, X10, X11 and X30 of the standard, and its appendix of control subfields.
// The lists that many rows use are made once, and must not be changed.

func marc21Control() []Subfield {
	return []Subfield{
		control('0', AuthorityID),
		control('1', Address),
		sub('3', MaterialsText, comma).only(InTracing),
		control('5', Institution),
		control('6', Linkage),
		control('w', RecordID),
	}
}

var marc21Names = sync.OnceValue(func() []heading {
	bodyType := indicator("indicator.name_type",
		means('0', "indicator.inverted_name"), means('1', "indicator.jurisdiction_name"), means('2', "indicator.direct_name"))
	title := with(uniformTitleParts(), sub('t', TitleText, stop))
	meeting := []Subfield{
		qualifier('n', NameText, colon), qualifier('d', DateText, colon), qualifier('c', NameText, colon),
		enclosed('g', NameText, parentheses), sub('k', NameText, stop), sub('u', PlainText, stop).only(InTracing),
	}
	return []heading{
		{
			digits: "00", name: "field.personal_name", access: NameAccess,
			ind1: indicator("indicator.name_type",
				means('0', "indicator.forename"), means('1', "indicator.surname"),
				means('2', "indicator.multiple_surname").obsolete('1'), means('3', "indicator.family_name")),
			once: "abdflqt", repeatable: "cegjknp",
			subfields: []Subfield{
				sub('a', NameText, stop), sub('b', NameText, space), sub('c', NameText, comma), sub('d', DateText, comma),
				sub('e', RelatorText, comma).only(InTracing), enclosed('g', NameText, parentheses), sub('j', NameText, comma),
				sub('k', NameText, stop), enclosed('q', NameText, parentheses), sub('u', PlainText, stop).only(InTracing),
			},
			titlePortion: title,
		},
		{
			digits: "10", name: "field.corporate_name", access: NameAccess, ind1: bodyType,
			once: "aflt", repeatable: "bcdegknp",
			subfields:    with(meeting, sub('a', NameText, stop), sub('b', NameText, stop), sub('e', RelatorText, comma).only(InTracing)),
			titlePortion: title,
		},
		{
			digits: "11", name: "field.meeting_name", access: NameAccess, ind1: bodyType,
			once: "aflqt", repeatable: "cdegjknp", retired: "b", never: "mor",
			subfields: with(meeting, sub('a', NameText, stop), sub('b', NameText, comma), sub('e', NameText, stop),
				sub('j', RelatorText, comma).only(InTracing), sub('q', NameText, stop)),
			titlePortion: title,
		},
	}
})

// uniformTitleParts are the subfields that follow a uniform title, alone or after a name.
var uniformTitleParts = sync.OnceValue(func() []Subfield {
	return []Subfield{
		enclosed('d', DateText, parentheses),
		sub('f', DateText, stop),
		enclosed('g', PartText, parentheses),
		medium(),
		sub('k', PartText, stop),
		sub('l', PartText, stop),
		sub('m', PartText, comma),
		sub('n', PartText, stop).after("mn", comma),
		sub('o', PartText, "; "),
		partName(),
		sub('r', PartText, comma),
		sub('s', PartText, stop),
	}
})

var uniformTitle = sync.OnceValue(func() []Subfield {
	return with(uniformTitleParts(), sub('a', TitleText, stop), sub('t', TitleText, stop))
})

// medium is the general material designation, which no added entry carries.
func medium() Subfield { return enclosed('h', MediumText, brackets).only(InNote) }

func partName() Subfield { return sub('p', PartText, stop).after("n", comma) }

// transcribedTitle is a title as it stands on the item, with its parts.
var transcribedTitle = sync.OnceValue(func() []Subfield {
	return []Subfield{
		sub('a', TitleText, stop), sub('b', SubtitleText, colon), sub('c', ResponsibilityText, slash).only(InNote),
		medium(), sub('n', PartText, stop), partName(),
	}
})

// titleStatement is field 245, whose access point is the title proper alone.
func titleStatement() []Subfield {
	return with(transcribedTitle(),
		sub('b', SubtitleText, colon).only(InNote),
		sub('f', DateText, comma).only(InNote),
		enclosed('g', DateText, parentheses).only(InNote),
		sub('k', TitleText, colon),
		sub('s', PartText, stop).only(InNote),
		enclosed('z', PlainText, brackets).only(InNote),
	)
}

// variantTitle is a title with the dates of its use, as in 246 and 247.
var variantTitle = sync.OnceValue(func() []Subfield {
	return with(transcribedTitle(),
		sub('f', DateText, comma).only(InNote).generated(),
		enclosed('g', PlainText, parentheses).only(InNote).generated(),
		control('i', LeadIn),
	)
})

// marc21Subjects are the subject added entries of a card.
func marc21Subjects() []Field {
	subject := Field{
		Name: name("field.subject"), CardOnly: true, Subfields: subdivisions("vxyz"), Trace: TraceSubject, Access: SubjectAccess,
	}
	title := heading{digits: "30", name: "field.uniform_title", ind1: nonfiling(), subfields: uniformTitle()}
	return inBlock(slices.Concat(marc21Names(), []heading{title}, marc21Terms()), "6", subject)
}

// marc21Terms are the headings that are neither names of agents nor titles.
func marc21Terms() []heading {
	term := func(digits, name string, access Access, once, repeatable string) heading {
		return heading{
			digits: digits, name: name, access: access, once: once, repeatable: repeatable,
			subfields: []Subfield{
				sub('a', NameText, stop), sub('b', NameText, stop), qualifier('c', NameText, colon), qualifier('d', DateText, colon),
				sub('e', RelatorText, comma).only(InTracing), enclosed('g', NameText, parentheses),
			},
		}
	}
	return []heading{
		term("47", "field.named_event", SubjectAccess, "ad", "cg"),
		term("48", "field.chronological_term", SubjectAccess, "a", ""),
		term("50", "field.topical_term", SubjectAccess, "ab", "g"),
		term("51", "field.geographic_name", NameAccess, "a", "g"),
		term("55", "field.genre_term", SubjectAccess, "a", ""),
	}
}
