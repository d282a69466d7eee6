package constants

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/marc"
)

// Tags is what a format says of its title fields as a set.
//
// Deprecated: only Vedette's own packages need this.
type Tags struct {
	// Mandatory is the title field that every record has, if there is one.
	Mandatory string
	// Single lists the title fields that do not repeat.
	Single []string
	// OneHeading says that a record has no more than one field in the role [Heading].
	OneHeading bool
	// Obsolete lists the title fields that are no longer defined, whether or not a display uses them.
	Obsolete []ObsoleteTag
	// OriginalLanguage is where a record gives the languages that the item was
	// translated from, in which its uniform and related titles may be.
	OriginalLanguage []Place

	// In these ranges stand title fields, of this format or of one that is mistaken
	// for it, and no other field that the format defines.
	ranges []tagRange
}

// ObsoleteTag is a tag with those that took its place.
//
// Deprecated: only Vedette's own packages need this.
type ObsoleteTag struct {
	Tag     string
	Instead []string
}

type tagRange struct{ first, last string }

// TagsOf returns the title fields of a format as a set. Each call makes a new one.
//
// Deprecated: only Vedette's own packages need this.
func TagsOf(format marc.Format) *Tags {
	switch format {
	case marc.Authority:
		return authorityTags()
	case marc.Community:
		return communityTags()
	case marc.Unimarc:
		return unimarcTags()
	case marc.UnimarcAuthority:
		return unimarcAuthorityTags()
	}
	return bibliographicTags()
}

// AmongTitles reports whether a tag is one that would be taken for a title
// field's. A tag with a 9 in it is local, unless the format defines it.
func (t *Tags) AmongTitles(tag string) bool {
	return strings.Trim(tag, "012345678") == "" &&
		slices.ContainsFunc(t.ranges, func(r tagRange) bool { return r.first <= tag && tag <= r.last })
}

func bibliographicTags() *Tags {
	return &Tags{
		Mandatory: "245", Single: []string{"130", "240", "243", "245"}, OneHeading: true,
		Obsolete: []ObsoleteTag{
			{"211", []string{"246"}}, {"212", []string{"246"}}, {"214", []string{"246"}}, {"241", []string{"245", "880"}},
			{"400", []string{"490", "800"}}, {"410", []string{"490", "810"}}, {"411", []string{"490", "811"}},
			{"440", []string{"490", "830"}}, {"840", []string{"830"}},
		},
		OriginalLanguage: []Place{{Tag: "041", Code: 'h'}},
		ranges:           []tagRange{{"200", "248"}, {"400", "488"}, {"731", "750"}, {"760", "788"}, {"800", "840"}},
	}
}

func authorityTags() *Tags {
	return &Tags{
		Single: []string{"130"}, OneHeading: true,
		ranges: []tagRange{{"131", "146"}, {"210", "248"}, {"431", "446"}, {"531", "546"}, {"731", "746"}},
	}
}

func communityTags() *Tags {
	return &Tags{
		Single: []string{"245"},
		ranges: []tagRange{{"130", "130"}, {"210", "244"}, {"248", "248"}, {"731", "748"}, {"760", "788"}, {"830", "830"}},
	}
}

func unimarcTags() *Tags {
	return &Tags{
		Mandatory: "200", Single: []string{"200"},
		ranges: []tagRange{{"240", "248"}, {"400", "488"}, {"500", "505"}, {"510", "545"}},
	}
}

func unimarcAuthorityTags() *Tags {
	return &Tags{
		ranges: []tagRange{
			{"233", "238"}, {"244", "248"}, {"433", "438"}, {"444", "448"}, {"533", "538"}, {"544", "548"}, {"733", "738"}, {"744", "748"},
		},
	}
}
