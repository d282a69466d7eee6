package constants

// Refers is the kind of reference that an authority field makes.
type Refers string

// The kinds of reference.
const (
	See      Refers = "see"      // from a variant form to the heading
	SeeAlso  Refers = "see-also" // between two headings
	Parallel Refers = "parallel" // the heading in another language, script or file
)

// References says how to read the subfield that controls an authority
// reference: $w in MARC 21, $5 in UNIMARC.
//
// Deprecated: only Vedette's own packages need this.
type References struct {
	// Relations are the values of its first character.
	Relations []Value
	// The reference does not show if the character at HiddenAt is one of HiddenIf.
	HiddenAt int
	HiddenIf string
	// A parallel form does not show if its first character is one of ParallelHiddenIf.
	ParallelHiddenIf string
	// If the first character is Instruction, the field's own phrase leads from the
	// reference to the heading, and not the other way.
	Instruction byte
}
