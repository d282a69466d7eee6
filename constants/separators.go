package constants

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/marc"
)

// Separators returns the marks of which one must end the text before a subfield,
// in a record that has ISBD punctuation. previous is the code of that text's
// subfield. Each mark is written with the space that precedes it, if any. There
// are none where the format leaves the choice open.
//
// Deprecated: only Vedette's own packages need this.
func Separators(format marc.Format, tag string, previous, code byte) []string {
	if format != marc.Bibliographic {
		return nil
	}
	for _, row := range separators {
		if row.code == code && slices.Contains(row.tags, tag) && (row.after == "" || strings.IndexByte(row.after, previous) >= 0) {
			return slices.Clone(row.marks)
		}
	}
	return nil
}

// The first row that fits applies.
var separators = []struct {
	tags  []string
	code  byte
	after string // the codes of the previous subfield, or "" for any
	marks []string
}{
	{[]string{"242", "245", "246", "247"}, 'b', "", []string{" :", " =", " ;"}},
	{[]string{"242", "245"}, 'c', "", []string{" /"}},

	// The parts of a transcribed title. Two numbers of one part may have a comma between them.
	{transcribedTags, 'n', "n", []string{".", ","}},
	{transcribedTags, 'n', "", []string{"."}},
	{transcribedTags, 'p', "n", []string{","}},
	{transcribedTags, 'p', "", []string{"."}},

	// Those of a uniform title, in which the number of a musical work follows a comma.
	{uniformTags, 'n', "", []string{".", ","}},
	{uniformTags, 'p', "n", []string{",", "."}},
	{uniformTags, 'p', "", []string{"."}},
	{uniformTags, 'l', "", []string{"."}},

	// The numbering of a series.
	{[]string{"440", "490", "800", "810", "811", "830"}, 'v', "anptx", []string{" ;"}},
}

var (
	transcribedTags = []string{"242", "245", "246", "247", "440", "740"}
	uniformTags     = []string{"130", "240", "243", "730", "830"}
)
