package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/marc"
)

// writeEmbedded adds embedded fields in the order of the rule, so that they read
// as plain subfields would. A field that the rule does not list comes last,
// unless it holds codes and no words.
func (c *composer) writeEmbedded(w *fieldWriter, subfields []marc.Subfield) {
	embeds := w.rule.embeds
	for _, e := range embeds {
		for f := range lookup.EmbeddedFields(subfields) {
			if f.Tag == e.tag {
				c.writeSubfields(w, f.Subfields, e.parts, e.mark)
			}
		}
	}
	for f := range lookup.EmbeddedFields(subfields) {
		if (tagnum.Of(f.Tag) < 0 || f.Tag >= constants.FirstTextTag) && !slices.ContainsFunc(embeds, func(e embed) bool { return e.tag == f.Tag }) {
			c.writeSubfields(w, f.Subfields, w.rule.parts, embeds[0].mark)
		}
	}
}

// embeddedID returns the record number that a link gives as an embedded 001, or "".
func (e *entry) embeddedID() string {
	if e.rule.embeds != nil {
		for f := range lookup.EmbeddedFields(e.field.Subfields) {
			if f.Tag == constants.ControlNumberTag {
				return strings.TrimSpace(f.Rest)
			}
		}
	}
	return ""
}
