package lookup

import (
	"iter"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/marc"
)

// Embedded is a field that UNIMARC holds inside another, after a $1.
type Embedded struct {
	// Tag and Rest are the two parts of the $1. Rest is the indicators, or the
	// value of a control field.
	Tag, Rest string
	// Index is the place of the $1 among the outer field's subfields.
	Index     int
	Subfields []marc.Subfield
}

// FirstEmbedded returns the index of the first $1 that is not blank, or
// len(subfields). The subfields before it are the outer field's own.
func FirstEmbedded(subfields []marc.Subfield) int {
	for i, s := range subfields {
		if s.Code == constants.EmbedCode && strings.TrimSpace(s.Value) != "" {
			return i
		}
	}
	return len(subfields)
}

// EmbeddedFields yields the fields that a field's subfields embed.
func EmbeddedFields(subfields []marc.Subfield) iter.Seq[Embedded] {
	return func(yield func(Embedded) bool) {
		for start := FirstEmbedded(subfields); start < len(subfields); {
			end := start + 1 + FirstEmbedded(subfields[start+1:])
			head := strings.TrimLeft(subfields[start].Value, " ")
			cut := min(len(head), 3)
			if !yield(Embedded{head[:cut], head[cut:], start, subfields[start+1 : end]}) {
				return
			}
			start = end
		}
	}
}
