package render

import (
	"iter"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/marc"
)

// embeddedField is a field that stands inside another.
type embeddedField struct {
	tag, rest string
	subfields []marc.Subfield
}

func nextEmbedded(subfields []marc.Subfield, from int) int {
	for from < len(subfields) && subfields[from].Code != constants.EmbedCode {
		from++
	}
	return from
}

func embeddedFields(subfields []marc.Subfield) iter.Seq[embeddedField] {
	return func(yield func(embeddedField) bool) {
		for start := nextEmbedded(subfields, 0); start < len(subfields); {
			end := nextEmbedded(subfields, start+1)
			head := strings.TrimLeft(subfields[start].Value, " ")
			cut := min(len(head), 3)
			if !yield(embeddedField{head[:cut], head[cut:], subfields[start+1 : end]}) {
				return
			}
			start = end
		}
	}
}

// writeEmbedded adds embedded fields in the order of the rule, so that they read
// as plain subfields would. A field that the rule does not list comes last,
// unless it holds codes and no words.
func (j *job) writeEmbedded(rd *reading, subfields []marc.Subfield) {
	embeds := rd.rule.embeds
	for _, e := range embeds {
		for f := range embeddedFields(subfields) {
			if f.tag == e.tag {
				j.writeSubfields(rd, f.subfields, e.parts, e.mark)
			}
		}
	}
	for f := range embeddedFields(subfields) {
		if (tagnum.Of(f.tag) < 0 || f.tag >= constants.FirstTextTag) && !slices.ContainsFunc(embeds, func(e embed) bool { return e.tag == f.tag }) {
			j.writeSubfields(rd, f.subfields, rd.rule.parts, embeds[0].mark)
		}
	}
}

// embeddedID returns the record number that a link gives as an embedded 001, or "".
func (e *entry) embeddedID() string {
	if e.rule.embeds != nil {
		for f := range embeddedFields(e.field.Subfields) {
			if f.tag == constants.ControlNumberTag {
				return strings.TrimSpace(f.rest)
			}
		}
	}
	return ""
}
