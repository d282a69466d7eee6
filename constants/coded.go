package constants

// The coded data of UNIMARC's $7, which gives a script, a direction and a
// transliteration for the catalogue, and then for the heading.
//
// Deprecated: only Vedette's own packages need these.
const (
	OtherScript      = "zz"
	Directions       = "01"
	Transliterations = "abcdefghy"
	// Fill stands for each character of a code that an agency did not know.
	Fill = '|'
)

// MARC 21's $8 ends in one of these types of field link.
//
// Deprecated: only Vedette's own packages need this.
const FieldLinkTypes = "acprux"

// ISBDPunctuation lists the codes of Leader/18 by which a MARC 21 record says that it holds its marks.
//
// Deprecated: only Vedette's own packages need this.
const ISBDPunctuation = "ai"

// The control subfields that no display reads.
//
// Deprecated: only Vedette's own packages need these.
const (
	// FieldLink is MARC 21's $8.
	FieldLink = '8'
	// LocalSubfield is left to each library, in MARC 21 and in UNIMARC.
	LocalSubfield = '9'
)

// The two parts of a name/title field, in MARC 21 and in UNIMARC.
//
// Deprecated: only Vedette's own packages need these.
const (
	EntrySubfield = 'a'
	TitleSubfield = 't'
)

// Tags that mean the same in every format that has them.
//
// Deprecated: only Vedette's own packages need these.
const (
	ControlNumberTag = "001"
	// AgencyTag names the agency whose numbers a record uses.
	AgencyTag = "003"
	// FirstTextTag is the first of UNIMARC's fields that hold words and not codes.
	FirstTextTag = "200"
)

// EmbedCode is the subfield that opens an embedded field in UNIMARC. It holds a
// tag and two indicators, or a control field's tag and value, and the field's
// subfields follow it.
//
// Deprecated: only Vedette's own packages need this.
const EmbedCode = '1'
