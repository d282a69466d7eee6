// Package fonts finds a font for each character and makes the subsets that a
// PDF embeds.
//
// Liberation Serif is built in. Other scripts come from the caller's font
// files and from the system's, which are not looked at until one is needed.
package fonts

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// Style is a weight and a slope. Bold and Italic combine.
type Style uint8

// The styles of a family.
const (
	Regular Style = 0
	Bold    Style = 1
	Italic  Style = 2
)

// Font is one parsed font. It is safe for concurrent use.
type Font struct {
	data   *font.Font
	family string
	style  Style
	// variable is set if the font has every weight, and not only that of its style.
	variable bool
	// notices are the entries of the name table that go with every subset.
	notices notices
}

type notices struct{ postScriptName, copyright, licence, licenceURL string }

// Entries of the OpenType name table.
const (
	nameCopyright  tables.NameID = 0
	namePostScript tables.NameID = 6
	nameLicence    tables.NameID = 13
	nameLicenceURL tables.NameID = 14
)

// Reasons why a font file cannot be used.
var (
	ErrNotAFont   = errors.New("not a TrueType or OpenType font with outlines")
	ErrRestricted = errors.New("the font's licence forbids embedding")
)

// Parse reads a TrueType or OpenType file, or a collection of them.
func Parse(file []byte) (_ []*Font, err error) {
	defer recoverAsError(&err)
	loaders, err := opentype.NewLoaders(bytes.NewReader(file))
	if err != nil || len(loaders) == 0 {
		return nil, ErrNotAFont
	}
	parsed := make([]*Font, len(loaders))
	for i, loader := range loaders {
		if parsed[i], err = load(loader); err != nil {
			return nil, err
		}
	}
	return parsed, nil
}

// recoverAsError turns a panic into an error. The parser trusts the offsets in a font,
// so a file that was cut short makes it panic.
func recoverAsError(err *error) {
	if recover() != nil {
		*err = ErrNotAFont
	}
}

func load(loader *opentype.Loader) (*Font, error) {
	if err := embeddable(loader); err != nil {
		return nil, err
	}
	data, err := font.NewFont(loader)
	if err != nil {
		return nil, fmt.Errorf("%w: %v", ErrNotAFont, err)
	}
	// A font without a readable name table has no notices to pass on.
	names, _, _ := tables.ParseName(table(loader, "name"))
	description := data.Describe()
	return &Font{
		data:     data,
		family:   description.Family,
		style:    styleOf(description.Aspect),
		variable: table(loader, "fvar") != nil,
		notices: notices{
			postScriptName: names.Name(namePostScript),
			copyright:      names.Name(nameCopyright),
			licence:        names.Name(nameLicence),
			licenceURL:     names.Name(nameLicenceURL),
		},
	}, nil
}

func embeddable(loader *opentype.Loader) error {
	has := func(tag string) bool { return loader.HasTable(opentype.MustNewTag(tag)) }
	if !has("glyf") && !has("CFF ") && !has("CFF2") {
		return ErrNotAFont
	}
	// The low bits of OS/2 fsType give the embedding rights.
	const fsType, rights, restricted = 8, 0x000F, 0x0002
	if os2 := table(loader, "OS/2"); len(os2) >= fsType+2 && binary.BigEndian.Uint16(os2[fsType:])&rights == restricted {
		return ErrRestricted
	}
	return nil
}

// table returns one of a font's tables, or nil if it has none of that name.
func table(loader *opentype.Loader, tag string) []byte {
	data, _ := loader.RawTable(opentype.MustNewTag(tag))
	return data
}

func styleOf(aspect font.Aspect) Style {
	style := Regular
	if aspect.Weight >= font.WeightSemibold {
		style |= Bold
	}
	if aspect.Style == font.StyleItalic {
		style |= Italic
	}
	return style
}

func (s Style) weight() font.Weight {
	if s&Bold != 0 {
		return font.WeightBold
	}
	return font.WeightNormal
}
