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

	verdict
	// miscounted says that a wrong nonfiling count has been reported.
	miscounted bool
}

// readFields makes an entry of each field that the view has a rule for.
func (j *job) readFields() {
	var alternates, keyTitle bool
	for i := range j.record.Fields {
		f := &j.record.Fields[i]
		r, alternate := j.rule(f.Tag), false
		if r == nil && f.Tag == j.Alternate && j.Alternate != "" {
			link, ok := lookup.LinkOf(f)
			if !ok {
				j.warn("unlinked-alternate", f.Line, locales.Args{Tag: f.Tag})
			}
			r, alternate, alternates = j.rule(link.Tag), true, true
		}
		if r == nil {
			continue
		}
		j.entries = append(j.entries, entry{field: f, index: i, rule: r, ind1: r.ind1.of(f.Ind1), ind2: r.ind2.of(f.Ind2), alternate: alternate})
		if r.Access == constants.SeriesAccess && !alternate {
			j.series++
		}
		if r.ISSN.Tag != "" && !keyTitle {
			j.issn, keyTitle = excerpt(keyed.Clean(j.record.Field(r.ISSN.Tag).Subfield(r.ISSN.Code)).Value), true
		}
	}
	if alternates {
		j.pairAlternates()
	}
}

func (j *job) pairAlternates() {
	regular := map[lookup.Link]*entry{}
	for i := range j.entries {
		if e := &j.entries[i]; !e.alternate {
			if link, ok := lookup.LinkOf(e.field); ok && link.Occurrence > 0 {
				regular[lookup.Link{Tag: e.rule.tag, Occurrence: link.Occurrence}] = e
			}
		}
	}
	for i := range j.entries {
		if e := &j.entries[i]; e.alternate {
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
			if p := e.rule.parts.of(s.Code); p.Use == use && !p.withheld && !yield(keyed.Clean(s.Value).Value) {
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
		if e.rule.opensTitle(s.Code) && strings.TrimSpace(s.Value) != "" {
			return true
		}
	}
	return false
}

// lacksText reports whether a field has no subfield of a kind that shows.
func (e *entry) lacksText() bool {
	return !slices.ContainsFunc(e.field.Subfields, func(s marc.Subfield) bool { return e.rule.parts.of(s.Code).Use.Shows() })
}

// opensTitle reports whether a subfield starts the title portion of a name/title.
func (r *rule) opensTitle(code byte) bool {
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
