package lookup

import (
	"strings"

	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/marc"
)

// Link is a $6 of MARC 21, such as "245-01/(3/r". It ties a field to the 880
// that repeats it in another script.
type Link struct {
	// Tag is that of the other field.
	Tag string
	// Occurrence is the same in both fields. It is 0 in an 880 that has no partner.
	Occurrence int
	// RTL says that the field is written from right to left.
	RTL bool
}

// LinkOf returns a field's link. It reports false if the field has no $6 that names a tag.
func LinkOf(f *marc.Field) (link Link, ok bool) {
	value := keyed.Clean(f.Subfield('6')).Value
	if len(value) < 3 {
		return Link{}, false
	}
	link.Tag, link.RTL = value[:3], strings.HasSuffix(value, "/r")
	for _, c := range []byte(strings.TrimLeft(value[3:], "- ")) {
		if c < '0' || c > '9' || link.Occurrence > 1e6 {
			break
		}
		link.Occurrence = link.Occurrence*10 + int(c-'0')
	}
	return link, true
}
