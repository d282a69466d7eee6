package marc

import "github.com/vedette-marc/vedette/internal/enum"

// Input is a way of writing records in a file. The zero value lets a [Reader]
// detect it. A [Writer] takes the same values.
type Input uint8

// The forms of input.
const (
	ISO2709 Input = iota + 1 // the exchange format, or "binary MARC"
	MARCXML                  // also MarcXchange, and either inside OAI-PMH or SRU
	JSON                     // MARC-in-JSON
	MRK                      // MarcEdit's text
	Aleph                    // Aleph sequential
	Lines                    // typed or pasted fields, and YAZ's line format
)

var inputNames = enum.Names[Input]{
	List:    []string{"auto", "iso2709", "marcxml", "json", "mrk", "aleph", "lines"},
	Unknown: unknown("input form"),
}

// String returns the form's name, such as "marcxml".
func (in Input) String() string { return inputNames.String(in) }

// MarshalText returns the form's name.
func (in Input) MarshalText() ([]byte, error) { return inputNames.Marshal(in) }

// UnmarshalText sets in to the form with that name.
func (in *Input) UnmarshalText(name []byte) error { return inputNames.Set(in, string(name)) }
