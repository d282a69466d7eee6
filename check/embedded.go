package check

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// embedded is a field that UNIMARC holds inside another, after a $1.
type embedded struct {
	// head is the $1: a tag, and then indicators or the value of a control field.
	head      string
	index     int
	subfields []marc.Subfield
}

func (e embedded) tag() string { return e.head[:min(3, len(e.head))] }

// indicators puts back the blanks that an export may have trimmed.
func (e embedded) indicators() (ind1, ind2 byte) {
	head := strings.ReplaceAll(e.head, "#", " ") + "  "
	return head[3], head[4]
}

func (e embedded) isMalformed() bool {
	tag := e.tag()
	return tagnum.Of(tag) < 0 || !strings.HasPrefix(tag, "00") && len(e.head) > len("200##")
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// split parts a field's own subfields from the fields that it embeds. A control
// subfield that ought to precede them is the field's own wherever it stands.
func (f *field) split() (own []marc.Subfield, embeds []embedded) {
	if f.row.Embeds == nil {
		return f.Subfields, nil
	}
	for i, s := range f.Subfields {
		switch {
		case isEmpty(s):
		case f.rule(s.Code).Use == constants.EmbeddedField:
			embeds = append(embeds, embedded{head: s.Value, index: i})
		case len(embeds) == 0 || f.mustLead(s):
			own = append(own, s)
		default:
			last := &embeds[len(embeds)-1]
			last.subfields = append(last.subfields, s)
		}
	}
	return own, embeds
}

// mustLead is true of the control subfields that precede the first $1.
func (f *field) mustLead(s marc.Subfield) bool {
	return f.follows(constants.ControlFirst) && '0' <= s.Code && s.Code <= '9' && lists(f.row.Once+f.row.Repeatable, s.Code) &&
		f.rule(s.Code).Use != constants.EmbeddedField && !isEmpty(s)
}

func (f *field) checkEmbedding() {
	own, embeds := f.split()
	if len(embeds) == 0 {
		if f.follows(constants.NameThenTitle) && f.has(constants.EntrySubfield) && !f.has(constants.TitleSubfield) {
			f.reportMissing(f.Tag, string(constants.TitleSubfield))
		}
		return
	}
	f.checkControlFirst(embeds[0].index)
	if i := slices.IndexFunc(own, f.isWording); i >= 0 {
		f.report(fault{embeddedField, Error, "check.embedded_mixed", locales.Args{Code: character(own[i].Code)}, nil})
	}
	switch i := slices.IndexFunc(embeds, embedded.isMalformed); {
	case i >= 0:
		f.report(fault{embeddedField, Error, "check.embedded_malformed", locales.Args{Value: excerpt(embeds[i].head)}, nil})
	case f.follows(constants.NameThenTitle): // a link may embed any field of the record that it leads to
		f.checkNameThenTitle(embeds)
	}
}

func (f *field) checkControlFirst(first int) {
	var late, rest []marc.Subfield
	for _, s := range f.Subfields[first:] {
		if f.mustLead(s) {
			late = append(late, s)
		} else {
			rest = append(rest, s)
		}
	}
	if len(late) > 0 {
		fix := f.withSubfields(slices.Concat(f.Subfields[:first], late, rest))
		f.report(fault{subfieldOrder, Error, "check.control_first", locales.Args{Code: character(late[0].Code)}, fix})
	}
}

func (f *field) checkNameThenTitle(embeds []embedded) {
	var allowed []string
	for _, e := range f.row.Embeds {
		allowed = append(allowed, e.Tag)
	}
	names, title := allowed[:len(allowed)-1], allowed[len(allowed)-1]
	args := locales.Args{Name: f.record.oneOf(names), Wanted: title}

	if i := slices.IndexFunc(embeds, func(e embedded) bool { return !slices.Contains(allowed, e.tag()) }); i >= 0 {
		args.Value = embeds[i].tag()
		f.report(fault{embeddedField, Error, "check.embedded_not_allowed", args, nil})
		return
	}
	if len(embeds) != 2 || embeds[0].tag() == title || embeds[1].tag() != title {
		f.report(fault{embeddedField, Error, "check.embedded_name_then_title", args, nil})
		return
	}
	name := embeds[0]
	if i := slices.IndexFunc(name.subfields, func(s marc.Subfield) bool { return f.rule(s.Code).Kind == constants.SubdivisionText }); i >= 0 {
		f.report(fault{subfieldOrder, Error, "check.subdivision_in_name", locales.Args{Code: character(name.subfields[i].Code), Wanted: title}, nil})
	}
	for _, e := range embeds {
		f.checkEmbedded(e)
	}
}

// checkEmbedded holds an embedded field against the row of its own tag.
func (f *field) checkEmbedded(e embedded) {
	row := f.record.table.Field(e.tag())
	ind1, ind2 := e.indicators()
	for i, p := range positions(row, ind1, ind2) {
		if _, defined := p.Value(p.code); defined {
			continue
		}
		x := fault{indicatorUndefined, Error, "check.embedded_indicator", f.record.indicatorArgs(p), nil}
		if x.args.Tag = row.Tag; p.Name == "" {
			x.fix = f.withValue(e.index, e.head[:3+i]+" "+e.head[4+i:])
		}
		f.report(x)
	}
	f.checkCodes(row, e.subfields)
	f.checkRequired(row, e.subfields)
}
