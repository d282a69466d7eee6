package marc

import (
	"fmt"

	"github.com/vedette-marc/vedette/internal/enum"
)

// Format is one of the MARC formats. It decides what a tag means.
type Format uint8

// The MARC formats.
const (
	Auto             Format = iota // not stated: see Detect
	Bibliographic                  // MARC 21 Bibliographic
	Authority                      // MARC 21 Authority
	Community                      // MARC 21 Community Information
	Unimarc                        // UNIMARC Bibliographic
	UnimarcAuthority               // UNIMARC Authorities
)

var formatNames = enum.Names[Format]{
	List:    []string{"auto", "bibliographic", "authority", "community", "unimarc", "unimarc-authority"},
	Unknown: unknown("MARC format"),
}

func (f Format) isUnimarc() bool { return f == Unimarc || f == UnimarcAuthority }

// String returns the format's name, such as "unimarc-authority".
func (f Format) String() string { return formatNames.String(f) }

// MarshalText returns the format's name.
func (f Format) MarshalText() ([]byte, error) { return formatNames.Marshal(f) }

// UnmarshalText sets f to the format with that name.
func (f *Format) UnmarshalText(name []byte) error { return formatNames.Set(f, string(name)) }

// unknown makes the errors for the names of one kind of thing.
func unknown(what string) func(name, wanted string) error {
	return func(name, wanted string) error { return fmt.Errorf("unknown %s %q: use one of %s", what, name, wanted) }
}
