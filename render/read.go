package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// source is a record as the first stage has read it. Whatever a field needs from
// the rest of the record is found here once, so that the time for a record grows
// only in step with its fields.
type source struct {
	record   *marc.Record
	rules    *formatRules
	evidence marc.Evidence // of its format, if that was detected
	entries  []entry

	// unpunctuated says that the record leaves its marks to be generated.
	unpunctuated bool
	// language and catalogingLanguage are MARC codes, or "".
	language, catalogingLanguage string
	// agency is the code of the agency whose numbers the record uses.
	agency string
	// issn goes with a key title.
	issn string
	// series counts the series statements and added entries.
	series int

	diagnostics []Diagnostic
}

func (src *source) read(r *Renderer, record *marc.Record) {
	format := r.format
	if format == marc.Auto {
		format, src.evidence = marc.Detect(record)
	}
	rules := r.rulesFor(record, format).formats[format]()
	src.record, src.rules, src.unpunctuated = record, rules, rules.OmitsPunctuation(record)
	src.language = constants.LanguageAt(record, rules.ItemLanguage)
	if rules.NonSortMarks {
		src.catalogingLanguage = constants.LanguageAt(record, rules.CatalogingLanguage)
	}
	if rules.linked {
		if f := record.Field(constants.AgencyTag); f != nil {
			src.agency = strings.TrimSpace(f.Value)
		}
	}
	for i := range record.Warnings {
		src.diagnostics = append(src.diagnostics, diagnose(&record.Warnings[i], Warning, rules.messages))
	}
	src.readFields()
}

// entry is a field of the record, with its rule and what was decided about it.
type entry struct {
	field      *marc.Field
	index      int // in the record
	rule       *rule
	ind1, ind2 *choice

	// alternate marks an 880. Its partner, if it has one, is the field that it
	// repeats; that field's original points back at it.
	alternate         bool
	partner, original *entry

	decision
	// miscounted says that a wrong nonfiling count has been reported.
	miscounted bool
}

// readFields makes an entry of each field that the view has a rule for.
func (src *source) readFields() {
	var alternates, keyTitle bool
	for i := range src.record.Fields {
		f := &src.record.Fields[i]
		r, alternate := src.rules.rule(f.Tag), false
		if r == nil && f.Tag == src.rules.Alternate && src.rules.Alternate != "" {
			link, ok := lookup.LinkOf(f)
			if !ok {
				src.warn("unlinked-alternate", f.Line, locales.Args{Tag: f.Tag})
			}
			r, alternate, alternates = src.rules.rule(link.Tag), true, true
		}
		if r == nil {
			continue
		}
		src.entries = append(src.entries, entry{field: f, index: i, rule: r, ind1: r.ind1.of(f.Ind1), ind2: r.ind2.of(f.Ind2), alternate: alternate})
		if r.Access == constants.SeriesAccess && !alternate {
			src.series++
		}
		if r.ISSN.Tag != "" && !keyTitle {
			src.issn, keyTitle = excerpt(keyed.Clean(src.record.Field(r.ISSN.Tag).Subfield(r.ISSN.Code)).Value), true
		}
	}
	if alternates {
		src.pairAlternates()
	}
}

func (src *source) pairAlternates() {
	regular := map[lookup.Link]*entry{}
	for i := range src.entries {
		if e := &src.entries[i]; !e.alternate {
			if link, ok := lookup.LinkOf(e.field); ok && link.Occurrence > 0 {
				regular[lookup.Link{Tag: e.rule.tag, Occurrence: link.Occurrence}] = e
			}
		}
	}
	for i := range src.entries {
		if e := &src.entries[i]; e.alternate {
			link, _ := lookup.LinkOf(e.field)
			e.partner = regular[lookup.Link{Tag: link.Tag, Occurrence: link.Occurrence}]
			if e.partner != nil && e.partner.original == nil {
				e.partner.original = e
			}
		}
	}
}

// controls yields the entry's subfields that have a use, such as LeadIn.
func (e *entry) controls(use constants.Use) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		codes := e.rule.controls[use]
		if codes == "" {
			return
		}
		for _, s := range e.field.Subfields {
			if p := e.rule.parts.of(s.Code); p.Use == use && !p.hidden && !yield(keyed.Clean(s.Value).Value) {
				return
			}
		}
	}
}

// control returns the first of those subfields that is not empty, or "".
func (e *entry) control(use constants.Use) string {
	for value := range e.controls(use) {
		if value != "" {
			return value
		}
	}
	return ""
}

// labelledLike returns the entry whose label this one takes: itself or, for an
// 880 with no lead-in of its own, its partner.
func (e *entry) labelledLike() *entry {
	if p := e.partner; p != nil && p.original == e && p.noItem == 0 && e.leadIn == "" {
		return p
	}
	return e
}

// hasTitle reports whether a name field goes on to name a work.
func (e *entry) hasTitle() bool {
	for _, s := range e.field.Subfields {
		if e.rule.startsTitle(s.Code) && strings.TrimSpace(s.Value) != "" {
			return true
		}
	}
	return false
}

// lacksText reports whether a field has no subfield of a kind that shows.
func (e *entry) lacksText() bool {
	return !slices.ContainsFunc(e.field.Subfields, func(s marc.Subfield) bool { return e.rule.parts.of(s.Code).Use.Shows() })
}

// startsTitle reports whether a subfield starts the title portion of a name/title.
func (r *rule) startsTitle(code byte) bool {
	return r.titleParts != nil && r.titleParts.of(code).Kind == constants.TitleText
}

// nonfilingCount returns the count in the entry's nonfiling indicator, or 0.
func (e *entry) nonfilingCount() int {
	var digit byte
	switch {
	case e.rule.Ind1.Nonfiling:
		digit = e.field.Ind1
	case e.rule.Ind2.Nonfiling:
		digit = e.field.Ind2
	}
	if digit < '0' || digit > '9' {
		return 0
	}
	return int(digit - '0')
}

func (e *entry) effect() constants.Effect { return e.ind1.Effect | e.ind2.Effect }

// joint returns the words that join this field to others of its kind in one
// note. A field that brings its own lead-in stands alone.
func (e *entry) joint() *constants.Joint {
	if e.ind2.Joint == nil || e.leadIn != "" || e.partner != nil && e.partner.leadIn != "" {
		return nil
	}
	return e.ind2.Joint
}
