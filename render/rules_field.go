package render

import (
	"slices"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/marc"
)

// rule is one field's row of the table, ready to apply.
type rule struct {
	*constants.Field
	tag  string // differs from the row's for a local field
	rank int    // of its role
	// inView says that the view shows the field without being asked by a profile.
	inView bool
	// functionCodes says that $4 holds the codes of UNIMARC.
	functionCodes bool
	// coded says that it holds codes, and startsWithName that it may be a name/title.
	coded, startsWithName bool
	ind1, ind2            choices
	// parts are its subfields, and titleParts those of a name/title from the title on.
	parts, titleParts *parts
	embeds            []embed
	// controls lists the codes of the subfields that have each use which never shows.
	controls [32]string

	constant, serialConstant, label, workLabel, tracingWord string
	overrides                                               []override
}

// choices are the values of an indicator position. The last stands for all
// those that it does not list.
type choices []choice

type choice struct {
	constants.Value
	constant, label string
}

func (cs choices) of(code byte) *choice {
	if code == 0 {
		code = ' '
	}
	for i := range cs[:len(cs)-1] {
		if cs[i].Code == code {
			return &cs[i]
		}
	}
	return &cs[len(cs)-1]
}

// parts says how each subfield code shows.
type parts struct {
	index [256]uint8
	list  []part
}

type part struct {
	constants.Subfield
	prefix string
	// hidden marks a subfield that would show, had the profile not hidden it.
	hidden bool
}

func (ps *parts) of(code byte) *part { return &ps.list[ps.index[code]] }

type embed struct {
	tag, mark string
	parts     *parts
}

func (b *formatRules) newRule(tag string, f *constants.Field) *rule {
	r := &rule{
		Field: f, tag: tag, rank: rankOf(f.Role),
		ind1: b.newChoices(&f.Ind1), ind2: b.newChoices(&f.Ind2),
		constant: b.text(f.Constant), serialConstant: b.text(f.SerialConstant),
		label: b.text(f.Label), workLabel: b.text(f.WorkLabel), inView: b.view.shows(f), functionCodes: b.format == marc.Unimarc || b.format == marc.UnimarcAuthority, tracingWord: b.text(f.Trace.Constant()),
	}
	r.startsWithName = f.TitlePortion != nil || f.Access == constants.NameAccess
	var hidden string
	r.overrides, hidden = b.policy.overridesFor(tag, f, b.reader, b.lang)
	var unsaid string
	if b.view.labelsAll() {
		unsaid = f.Label.Message
	}
	r.parts = b.newParts(hidden, unsaid, f.Subfields, b.Control)
	if f.TitlePortion != nil {
		r.titleParts = b.newParts(hidden, unsaid, f.TitlePortion, f.Subfields, b.Control)
	}
	for _, e := range f.Embeds {
		r.embeds = append(r.embeds, embed{e.Tag, e.Mark, b.newParts(hidden, unsaid, e.Subfields)})
	}
	for _, p := range r.parts.list {
		r.coded = r.coded || p.Form == constants.LanguageCodes || p.Form == constants.ResourceType || p.Form == constants.TypeOfRecord
		if !p.Use.Shows() && p.Code != 0 && !p.hidden {
			r.controls[p.Use] += string(rune(p.Code))
		}
	}
	return r
}

// startsTitle reports whether a subfield starts the title portion of a name/title.
func (r *rule) startsTitle(code byte) bool {
	return r.startsWithName && (r.parts.of(code).Kind == constants.TitleText || r.titleParts != nil && r.titleParts.of(code).Kind == constants.TitleText)
}

func (b *formatRules) newChoices(ind *constants.Indicator) choices {
	cs := make(choices, 0, len(ind.Values)+1)
	for _, v := range ind.Values {
		cs = append(cs, choice{v, b.text(v.Constant), b.text(v.Label)})
	}
	return append(cs, choice{Value: constants.Value{Effect: ind.Otherwise}})
}

// These are for text that comes from no subfield of its own.
var (
	plainPart = part{Subfield: constants.Subfield{Kind: constants.PlainText, Mark: " "}}
	rolePart  = part{Subfield: constants.Subfield{Kind: constants.RelatorText, Mark: ", ", Generated: true}}
)

// newParts merges lists of subfields, of which the earlier win. hidden has the
// codes that the profile hides, and unsaid is a prefix that the label already gives.
func (b *formatRules) newParts(hidden, unsaid string, lists ...[]constants.Subfield) *parts {
	ps := &parts{list: []part{{Subfield: lookup.Subfield(0)}, {Subfield: lookup.Subfield('a')}}}
	add := func(s constants.Subfield) {
		if ps.index[s.Code] == 0 {
			ps.index[s.Code] = uint8(len(ps.list))
			ps.list = append(ps.list, part{Subfield: s})
			if s.Prefix != unsaid {
				ps.of(s.Code).prefix = b.text(constants.Constant{Message: s.Prefix})
			}
		}
	}
	for _, s := range slices.Concat(lists...) {
		add(s)
	}
	for _, code := range []byte(hidden) {
		add(lookup.Subfield(code))
		ps.of(code).hidden = true
	}
	// The codes that no list has share the first two parts: one never shows, and one is plain text.
	for code := range byte(utf8.RuneSelf) {
		if ps.index[code] == 0 && lookup.Subfield(code).Use.Shows() {
			ps.index[code] = 1
		}
	}
	return ps
}
