package catalog

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/internal/pdf"
	"github.com/vedette-marc/vedette/locales"
)

// Order is the order of a catalogue's entries.
type Order uint8

// The orders.
const (
	ByAuthor Order = iota // by main entry, which may be a title
	ByTitle               // by title proper
	ByShelf               // by call number
)

var orders = choice[Order]{[]string{"author", "title", "shelf"}, "catalog.unknown_order"}

// String returns the order's name: "author", "title" or "shelf".
func (o Order) String() string { return orders.name(o) }

// MarshalText returns the order's name.
func (o Order) MarshalText() ([]byte, error) { return orders.marshal(o) }

// UnmarshalText sets o to the order with that name.
func (o *Order) UnmarshalText(name []byte) error { return orders.set(o, string(name)) }

// Format is a form in which a catalogue is written.
type Format uint8

// The formats.
const (
	Text     Format = iota
	Markdown        // CommonMark
	HTML            // one page that needs no other file
	PDF             // a book
	Cards           // a PDF of 75 × 125 mm cards, without preface or indexes
)

var formats = choice[Format]{[]string{"text", "markdown", "html", "pdf", "cards"}, "catalog.unknown_format"}

// String returns the format's name: "text", "markdown", "html", "pdf" or "cards".
func (f Format) String() string { return formats.name(f) }

// MarshalText returns the format's name.
func (f Format) MarshalText() ([]byte, error) { return formats.marshal(f) }

// UnmarshalText sets f to the format with that name.
func (f *Format) UnmarshalText(name []byte) error { return formats.set(f, string(name)) }

// Paper is a size of paper.
type Paper uint8

// The sizes of paper.
const (
	A4 Paper = iota
	Letter
	A5
)

var papers = choice[Paper]{[]string{"a4", "letter", "a5"}, "catalog.unknown_paper"}

// String returns the size's name: "a4", "letter" or "a5".
func (p Paper) String() string { return papers.name(p) }

// MarshalText returns the size's name.
func (p Paper) MarshalText() ([]byte, error) { return papers.marshal(p) }

// UnmarshalText sets p to the size with that name.
func (p *Paper) UnmarshalText(name []byte) error { return papers.set(p, string(name)) }

func (p Paper) size() pdf.Size {
	const mm, inch = pdf.Millimetre, 72
	return [...]pdf.Size{
		A4:     {Width: 210 * mm, Height: 297 * mm},
		Letter: {Width: 8.5 * inch, Height: 11 * inch},
		A5:     {Width: 148 * mm, Height: 210 * mm},
	}[p]
}

// Indexes is a set of indexes, such as TitleIndex|NameIndex. The zero value is
// the title index alone.
type Indexes uint8

// The indexes, in the order in which they are printed.
const (
	TitleIndex Indexes = 1 << iota
	NameIndex
	SubjectIndex
	SeriesIndex
	// NoIndex is the empty set. It cannot be combined with an index.
	NoIndex
)

// indexBits names the bits of Indexes.
var indexBits = choice[uint8]{[]string{"title", "name", "subject", "series", "none"}, "catalog.unknown_index"}

func (x Indexes) orDefault() Indexes {
	if x == 0 {
		return TitleIndex
	}
	return x
}

// String returns the names of the indexes, such as "title,name", or "none".
func (x Indexes) String() string {
	var names []string
	for bit := range uint8(8) {
		if x.orDefault()&(1<<bit) != 0 {
			names = append(names, indexBits.name(bit))
		}
	}
	return strings.Join(names, ",")
}

// MarshalText returns the names of the indexes.
func (x Indexes) MarshalText() ([]byte, error) {
	if x > NoIndex {
		return nil, indexBits.unknown(x.String())
	}
	return []byte(x.String()), nil
}

// UnmarshalText sets x to the indexes named in a list with commas.
func (x *Indexes) UnmarshalText(list []byte) error {
	var set Indexes
	for name := range strings.SplitSeq(string(list), ",") {
		var bit uint8
		if err := indexBits.set(&bit, strings.TrimSpace(name)); err != nil {
			return err
		}
		set |= 1 << bit
	}
	if set > NoIndex {
		return indexBits.unknown(string(list))
	}
	*x = set
	return nil
}

// choice gives the values of an option their names.
type choice[T ~uint8] struct {
	names   []string
	errorID string
}

func (c choice[T]) name(value T) string {
	if int(value) >= len(c.names) {
		return strconv.Itoa(int(value))
	}
	return c.names[value]
}

func (c choice[T]) marshal(value T) ([]byte, error) {
	if int(value) >= len(c.names) {
		return nil, c.unknown(c.name(value))
	}
	return []byte(c.name(value)), nil
}

func (c choice[T]) set(value *T, name string) error {
	i := slices.Index(c.names, strings.ToLower(name))
	if i < 0 {
		return c.unknown(name)
	}
	*value = T(i)
	return nil
}

func (c choice[T]) unknown(name string) error {
	return &locales.Error{ID: c.errorID, Args: locales.Args{Value: name, Wanted: strings.Join(c.names, ", ")}}
}
