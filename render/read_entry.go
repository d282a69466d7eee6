package render

import (
	"cmp"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/marc"
)

// entry is a field of the record, with its rule and what was decided about it.
type entry struct {
	field *marc.Field
	// index is the field's place in the record, or -1 for the leader.
	index      int
	rule       *rule
	ind1, ind2 *choice
	// effect is that of both indicators.
	effect constants.Effect
	// first is its first subfield that shows, and has no code if none does.
	first marc.Subfield
	// uses has a bit for each use that one of its subfields has.
	uses uint32
	// hasTitle says that a name goes on to name a work.
	hasTitle bool

	// alternate marks an 880. Its partner, if it has one, is the field that it
	// repeats; that field's original points back at it.
	alternate         bool
	partner, original *entry
	// substituted says that field is not the record's own, and absorbed that
	// another entry has taken over its text.
	substituted, absorbed bool

	decision
	// miscounted says that a wrong nonfiling count has been reported.
	miscounted bool
}

// scan notes what the later stages ask about the field's subfields.
func (e *entry) scan() {
	r, subfields := e.rule, e.field.Subfields
	first := -1
	e.uses, e.hasTitle = 0, false
	for i := range subfields {
		s := &subfields[i]
		use := r.parts.of(s.Code).Use
		if e.uses |= 1 << use; first < 0 && use.Shows() {
			first, e.first = i, *s
		}
		if r.startsWithName && r.startsTitle(s.Code) && strings.TrimSpace(s.Value) != "" {
			e.hasTitle = true
		}
	}
}

// isBareName reports whether the field names a person or a body, and no work.
func (e *entry) isBareName() bool {
	return e.rule.Access == constants.NameAccess && !e.hasTitle && e.rule.embeds == nil
}

// controls yields the entry's subfields that have a use, such as LeadIn.
func (e *entry) controls(use constants.Use) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		if !e.has(use) {
			return
		}
		for _, s := range e.field.Subfields {
			if p := e.rule.parts.of(s.Code); p.Use == use && !p.hidden && !yield(keyed.Clean(s.Value).Value) {
				return
			}
		}
	}
}

func (e *entry) has(use constants.Use) bool { return e.uses&(1<<use) != 0 }

// control returns the first of those subfields that is not empty, or "".
func (e *entry) control(use constants.Use) string {
	if !e.has(use) {
		return ""
	}
	return e.firstControl(use)
}

func (e *entry) firstControl(use constants.Use) string {
	for value := range e.controls(use) {
		if value != "" {
			return value
		}
	}
	return ""
}

// labelledLike returns the entry whose label this one takes: itself or, for an
// 880 with no lead-in of its own, the one that shows its partner.
func (e *entry) labelledLike() *entry {
	if p := e.shownPartner(); p != nil && e.leadIn == "" {
		return p
	}
	return e
}

// shownPartner returns the entry whose item has the field that an 880 repeats, or nil.
func (e *entry) shownPartner() *entry {
	if e.partner == nil || e.partner.original != e {
		return nil
	}
	if p := cmp.Or(e.partner.head, e.partner); p.noItem == 0 {
		return p
	}
	return nil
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

// joint returns the words that join this field to others of its kind in one
// note. A field that brings its own lead-in stands alone.
func (e *entry) joint() *constants.Joint {
	if e.ind2.Joint == nil || e.leadIn != "" || e.partner != nil && e.partner.leadIn != "" {
		return nil
	}
	return e.ind2.Joint
}
