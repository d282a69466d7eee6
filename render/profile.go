package render

import (
	"bytes"
	"errors"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/vedette-marc/vedette/internal/textfile"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// Profile is a library's own policy, where libraries disagree. The zero value
// follows the standard.
type Profile struct {
	Settings
	// Formats holds settings for one MARC format only. They add to the general
	// lists, and override the other general settings.
	Formats map[marc.Format]Settings
}

// Settings are the choices that a profile can make.
type Settings struct {
	// Labels replaces labels, by BCP 47 language tag and then by field.
	Labels map[string]map[Selector]string `toml:"labels"`
	// Hide lists fields and subfields that never show.
	Hide []Selector `toml:"hide"`
	// Show lists fields whose notes show though they are coded not to.
	Show []Selector `toml:"show"`
	// TreatAs gives local fields the rules of standard ones, as in "940": "740".
	TreatAs map[Selector]Selector `toml:"treat_as"`
	// Institution is the library's MARC code. A field whose $5 names another is hidden.
	Institution     string          `toml:"institution"`
	Numerals        Numerals        `toml:"numerals"`
	FirstScript     FirstScript     `toml:"first_script"`
	HeadingLanguage HeadingLanguage `toml:"heading_language"`
	Links           Links           `toml:"links"`
}

// Selector names fields or subfields:
//
//	246      a field
//	246/8    with this value in the indicator that chooses its label
//	246/1#   with these two indicators; # is a blank, and * any value
//	245$h    a subfield (in Hide only)
type Selector string

// Numerals is how tracings are numbered.
type Numerals string

// The ways to number tracings.
const (
	RomanNumerals  Numerals = "roman" // the default; subjects take arabic ones all the same
	ArabicNumerals Numerals = "arabic"
	NoNumerals     Numerals = "none"
)

// FirstScript is which of a field and its 880 comes first.
type FirstScript string

// The orders of scripts.
const (
	RomanizedFirst FirstScript = "romanized" // the default
	OriginalFirst  FirstScript = "original"
)

// HeadingLanguage is which form of an authority stands as its heading.
type HeadingLanguage string

// The choices of heading.
const (
	RecordHeading HeadingLanguage = "record" // the default
	ReaderHeading HeadingLanguage = "reader" // the parallel form in the reader's language, if there is one
)

// ParseProfile reads a profile in TOML. An unknown key or a bad value is a
// [*locales.Error] that names it, with the file's name and the line.
func ParseProfile(name string, data []byte) (Profile, error) {
	data, badLine := textfile.Decode(data)
	if badLine > 0 {
		return Profile{}, &locales.Error{File: name, Line: badLine, ID: "error.not_unicode"}
	}
	var file struct {
		Settings
		Formats map[string]Settings `toml:"marc"`
	}
	err := toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(&file)
	if err != nil {
		fault := tomlFault(err, data)
		fault.File = name
		return Profile{}, fault
	}
	p, err := newProfile(file.Settings, file.Formats)
	if fault, ok := errors.AsType[*locales.Error](err); ok {
		fault.File, fault.Line = name, textfile.KeyLine(data, fault.Args.Name)
		return Profile{}, fault
	}
	return p, err
}

func newProfile(general Settings, byName map[string]Settings) (Profile, error) {
	p := Profile{Settings: general, Formats: map[marc.Format]Settings{}}
	for name, settings := range byName {
		var format marc.Format
		if format.UnmarshalText([]byte(name)) != nil {
			return p, unknownFormat(name)
		}
		p.Formats[format] = settings
	}
	_, err := p.policies()
	return p, err
}

func tomlFault(err error, data []byte) *locales.Error {
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		first := &unknown.Errors[0]
		line, _ := first.Position()
		return &locales.Error{Line: line, ID: "error.profile_key", Args: locales.Args{Name: strings.Join(first.Key(), ".")}}
	}
	fault := &locales.Error{ID: "error.syntax", Args: locales.Args{Cause: strings.TrimPrefix(err.Error(), "toml: ")}}
	if bad, ok := errors.AsType[*toml.DecodeError](err); ok {
		fault.Line, _ = bad.Position()
		if key := bad.Key(); len(key) > 0 && strings.Contains(err.Error(), "cannot decode") {
			fault.ID, fault.Args.Name = "error.profile_type", strings.Join(key, ".")
		}
	}
	return fault
}
