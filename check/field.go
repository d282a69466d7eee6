package check

import (
	"slices"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/marc"
)

// field is a field under inspection.
type field struct {
	marc.Field
	record *record
	index  int
	// row is what the format says of the field or, for an 880, of its partner. It may be nil.
	row *constants.Field
}

func (r *record) field(i int) *field {
	return &field{Field: r.Fields[i], record: r, index: i, row: r.rows[i]}
}

// isAlternate reports whether the field repeats another in its original script.
func (f *field) isAlternate() bool { return f.Tag == f.record.table.Alternate }

// isTitle reports whether the field holds a title. A name does so only when a title follows it.
func (f *field) isTitle() bool {
	switch {
	case f.row == nil || f.row.CardOnly:
		return false
	case f.row.Access == constants.NameAccess:
		return f.row.Embeds != nil || f.has(constants.TitleSubfield)
	}
	return f.row.Access != constants.SubjectAccess
}

func (f *field) has(code byte) bool { return f.find(code) >= 0 }

// find returns the index of the first subfield with a code and some text, or -1.
func (f *field) find(code byte) int {
	return slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return s.Code == code && !isEmpty(s) })
}

func isEmpty(s marc.Subfield) bool { return clean(s.Value) == "" }

func (f *field) follows(c constants.Convention) bool { return f.row.Conventions&c != 0 }

// rule returns what the tables say of a subfield. Of the codes that they leave
// out, only the lower-case letters are text.
func (f *field) rule(code byte) constants.Subfield {
	for _, rules := range [...][]constants.Subfield{f.row.Subfields, f.row.TitlePortion, f.record.table.Control} {
		if i := slices.IndexFunc(rules, func(s constants.Subfield) bool { return s.Code == code }); i >= 0 {
			return rules[i]
		}
	}
	if 'a' <= code && code <= 'z' {
		return constants.Subfield{Code: code}
	}
	return constants.Subfield{Code: code, Use: constants.Hidden}
}

// findUse returns the index of the first subfield with a use and some text, or -1.
func (f *field) findUse(use constants.Use) int {
	return slices.IndexFunc(f.Subfields, func(s marc.Subfield) bool { return f.rule(s.Code).Use == use && !isEmpty(s) })
}

// isWording reports whether a subfield is part of the title's words, as against
// a control subfield, a standard number or the materials that the field applies to.
func (f *field) isWording(s marc.Subfield) bool {
	rule := f.rule(s.Code)
	return rule.Use.Shows() && rule.Kind != constants.IdentifierText && rule.Kind != constants.MaterialsText && !isEmpty(s)
}

// The methods below return mended copies of the field.

func (f *field) withSubfields(subfields []marc.Subfield) *marc.Field {
	mended := f.Field
	mended.Subfields = subfields
	return &mended
}

func (f *field) withValue(i int, value string) *marc.Field {
	mended := f.withSubfields(slices.Clone(f.Subfields))
	mended.Subfields[i].Value = value
	return mended
}

func (f *field) withIndicator(p position, value byte) *marc.Field {
	mended := f.Field
	if p.second {
		mended.Ind2 = value
	} else {
		mended.Ind1 = value
	}
	return &mended
}
